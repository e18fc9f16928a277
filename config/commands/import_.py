"""Import an exported project of any size, with no upload."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from config import start_django, using_the_database
from materials.errors import InputError, quoted


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="an .alucheck file")
    parser.add_argument("--owner", required=True, metavar="USERNAME", help="the account that will own the project")


def execute(options: Namespace) -> int:
    start_django()
    from django.contrib.auth.models import User

    from checks.storage.importing import import_project
    from config.backups import migrate

    with using_the_database(), options.file.open("rb") as file:
        migrate()
        if not (owner := User.objects.filter(username=options.owner).first()):
            raise InputError(f"No account has the username {quoted(options.owner)}.")
        print(f"Imported {import_project(file, owner, print).name}.")
    return 0
