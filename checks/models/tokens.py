"""Personal tokens for the API."""

import secrets
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.utils import timezone

from checks.models.fields import digest_of


class ApiToken(models.Model):
    """Only the hash of the secret is kept."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="api_tokens")
    name = models.CharField(max_length=60)
    digest = models.CharField(max_length=64, unique=True)
    created = models.DateTimeField(default=timezone.now)
    used = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def make(cls, user: User, name: str) -> str:
        """Returns the secret, which cannot be had again."""
        secret = f"alucheck_{secrets.token_urlsafe(32)}"
        cls.objects.create(user=user, name=name, digest=digest_of(secret))
        return secret

    @classmethod
    def holder_of(cls, secret: str) -> User | None:
        token = cls.objects.select_related("user").filter(digest=digest_of(secret), user__is_active=True).first()
        if token and (not token.used or timezone.now() - token.used > timedelta(minutes=1)):  # Spares most writes.
            cls.objects.filter(pk=token.pk).update(used=timezone.now())
        return token.user if token else None


@receiver(post_save, sender=User)
def _revoke_with_the_password(instance: User, created: bool, **_: Any) -> None:
    """Whoever knew the old password could have made a token. Rehashing the same password at a login revokes none."""
    if not created and getattr(instance, "_password", None) is not None:
        ApiToken.objects.filter(user=instance).delete()
