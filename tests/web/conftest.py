import pytest
from django.test import Client
from django_tasks_db.models import DBTaskResult

from checks.kinds import get_kind
from checks.models import Calculation, Project, Role
from checks.storage.saving import save_calculation
from checks.views.check_form import CheckForm
from config.worker import ResumingWorker
from materials.stored import look_again


@pytest.fixture(autouse=True)
def _database(db):
    """Every page reads the library."""
    yield
    look_again()  # What the test added to it is rolled back.


@pytest.fixture
def log_in(django_user_model):
    """Makes a user, and returns a client that is logged in as that user."""

    def make(username):
        client = Client()
        client.user = django_user_model.objects.create_user(username, password="a long pass phrase")
        client.force_login(client.user)
        return client

    return make


@pytest.fixture
def owner(log_in):
    return log_in("owner")


@pytest.fixture
def stranger(log_in):
    return log_in("stranger")


@pytest.fixture
def project(owner):
    return Project.create_for(owner.user, name="Canopy", number="26-104", firm="North & Co", author="AB")


@pytest.fixture
def editor(log_in, project):
    client = log_in("editor")
    project.memberships.create(user=client.user, role=Role.EDITOR)
    return client


@pytest.fixture
def viewer(log_in, project):
    client = log_in("viewer")
    project.memberships.create(user=client.user, role=Role.VIEWER)
    return client


@pytest.fixture
def run_tasks():
    """Runs what is queued, as a worker would. No task may raise."""

    def run():
        while task := DBTaskResult.objects.ready().first():
            task.claim("test")
            ResumingWorker().run_task(task)
            assert not task.traceback, task.traceback

    return run


@pytest.fixture
def beam_form():
    """The values that the member form opens on."""
    kind = get_kind("member")
    return kind.inputs.to_form(kind.example) | {"check": "member", "title": "Beam B1"}


@pytest.fixture
def calculation(owner, project, beam_form):
    form, saved = CheckForm(get_kind("member"), beam_form), Calculation(project=project)
    save_calculation(saved, form.file, owner.user)
    return saved
