"""What users store. All of it is in the database, so that a process keeps no state of its own."""

from checks.models.attempts import Attempt
from checks.models.blobs import Blob
from checks.models.calculations import Calculation, Revision
from checks.models.force_tables import ForceTable
from checks.models.items import Attachment, Item
from checks.models.jobs import Job
from checks.models.packages import Package, Piece
from checks.models.projects import Form, Paper, Project
from checks.models.reviews import Comment, Confirmation, Confirmed, RevisionNote
from checks.models.teams import Invitation, Membership, Role
from checks.models.tokens import ApiToken

__all__ = [
    "ApiToken",
    "Attachment",
    "Attempt",
    "Blob",
    "Calculation",
    "Comment",
    "Confirmation",
    "Confirmed",
    "ForceTable",
    "Form",
    "Invitation",
    "Item",
    "Job",
    "Membership",
    "Package",
    "Paper",
    "Piece",
    "Project",
    "Revision",
    "RevisionNote",
    "Role",
]
