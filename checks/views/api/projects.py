"""Projects."""

from typing import Any

from django.forms import model_to_dict, modelform_factory
from django.http import HttpRequest
from ninja import Field, ModelSchema, Router, Schema, Status
from pydantic import ConfigDict

from checks.inputs.site import read_site, read_values
from checks.models import Project, Role
from checks.storage.updating import accept_update, plan_update
from checks.views.access import get_project, projects_of, role_in, user_of
from materials.errors import InputError, at_field

FIELDS = [*Project.TITLE_BLOCK, "criteria", "paper", "form"]

router = Router(tags=["Projects"])


class ProjectChanges(ModelSchema):
    model_config = ConfigDict(extra="forbid")

    site: dict[str, Any] = Field(default_factory=dict, description="The site and the defaults, as a whole.")
    values: dict[str, Any] = Field(default_factory=dict, description="Named values, as a whole.")

    class Meta:
        model = Project
        fields = FIELDS
        fields_optional = "__all__"


class ProjectRecord(ModelSchema):
    role: str
    site: dict[str, str]
    values: dict[str, str]

    class Meta:
        model = Project
        fields = ["id", *FIELDS, "created"]

    @staticmethod
    def resolve_role(project: Project, context: Any) -> str:
        return role_in(context["request"], project).label.lower()


class MoveRecord(Schema):
    id: int = Field(alias="calculation.pk")
    mark: str = Field(alias="calculation.mark")
    title: str = Field(alias="calculation.title")
    reason: str
    status_before: str = Field(alias="before.result.status")
    ratio_before: float | None = Field(alias="before.result.ratio")
    status: str = Field(alias="after.result.status")
    ratio: float | None = Field(alias="after.result.ratio")
    errors: dict[str, str] = Field(alias="result.errors")


class UpdateRecord(Schema):
    token: str
    moves: list[MoveRecord]


def _cleaned(project: Project, changes: ProjectChanges) -> dict[str, Any]:
    """By the rules of the project's own form."""
    values = model_to_dict(project, FIELDS) | changes.model_dump(exclude_unset=True)
    form = modelform_factory(Project, fields=FIELDS)(values)
    if not form.is_valid():
        raise InputError({name: " ".join(map(str, messages)) for name, messages in form.errors.items()})
    for name, read in (("site", read_site), ("values", read_values)):
        with at_field(name):
            form.cleaned_data[name] = read(getattr(changes, name))
    return {name: form.cleaned_data[name] for name in changes.model_fields_set}


@router.get("/projects", response=list[ProjectRecord])
def list_projects(request: HttpRequest) -> Any:
    return projects_of(request)


@router.post("/projects", response={201: ProjectRecord})
def create_project(request: HttpRequest, changes: ProjectChanges) -> Any:
    """`name` is required. You become its owner."""
    return Status(201, Project.create_for(user_of(request), **_cleaned(Project(), changes)))


@router.get("/projects/{int:pk}", response=ProjectRecord)
def read_project(request: HttpRequest, pk: int) -> Project:
    return get_project(request, pk)


@router.patch("/projects/{int:pk}", response=ProjectRecord)
def change_project(request: HttpRequest, pk: int, changes: ProjectChanges) -> Project:
    project = get_project(request, pk)
    cleaned = _cleaned(project, changes)
    vars(project).update(cleaned)
    project.save(update_fields=cleaned)
    return project


@router.delete("/projects/{int:pk}", response={204: None})
def delete_project(request: HttpRequest, pk: int) -> Any:
    """Moves it to the trash. Only an owner may."""
    get_project(request, pk, Role.OWNER).move_to_bin()
    return Status(204, None)


@router.get("/projects/{int:pk}/update", response=UpdateRecord)
def read_update(request: HttpRequest, pk: int) -> Any:
    """What would move if the calculations that are out of date were recomputed. It saves nothing."""
    return plan_update(get_project(request, pk))._asdict()


@router.post("/projects/{int:pk}/update", response=list[MoveRecord])
def accept_the_update(request: HttpRequest, pk: int, token: str | None = None) -> Any:
    """Saves each as a new revision. With the `token` that you read, it is refused if the project has changed since."""
    return accept_update(get_project(request, pk), user_of(request), token)
