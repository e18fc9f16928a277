from typing import Any

from django.apps import AppConfig, apps
from django.core.signals import request_started
from django.db import connections
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_delete, post_migrate, post_save


def _load_after_migrating(using: str, **_: Any) -> None:
    from materials.stored import load_library

    executor = MigrationExecutor(connections[using])
    if not executor.migration_plan(executor.loader.graph.leaf_nodes("materials")):
        load_library()


class MaterialsConfig(AppConfig):
    name = "materials"
    verbose_name = "Library"

    def ready(self) -> None:
        post_migrate.connect(_load_after_migrating, sender=self)
        if not apps.is_installed("django_tasks"):  # Only a PDF is being printed, with no database.
            return
        from django_tasks.signals import task_started

        from materials.stored import look_again, publish_a_change

        request_started.connect(look_again)
        task_started.connect(look_again)
        for name in ("Alloy", "Temper", "Strength", "Section", "Fastener"):
            post_save.connect(publish_a_change, sender=self.get_model(name))
            post_delete.connect(publish_a_change, sender=self.get_model(name))
