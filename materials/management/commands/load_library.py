from typing import Any

from django.core.management import BaseCommand

from materials.stored import load_library


class Command(BaseCommand):
    help = "Loads the bundled library, and keeps the firm's entries. `migrate` does this too."

    def handle(self, *args: Any, **options: Any) -> None:
        load_library()
