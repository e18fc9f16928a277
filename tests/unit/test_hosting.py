"""A job may be stopped and run again only while it has stored nothing."""

import pytest
from django.core.signals import request_started
from django.db import connection, connections

from config.hosting import _as_a_request


@pytest.mark.parametrize(
    ("sql", "in_a_transaction", "stores"),
    [
        ("SELECT 1", False, False),
        ("(SELECT 1) UNION (SELECT 2)", False, False),
        ("SELECT 1 FOR UPDATE", True, True),
        ("BEGIN IMMEDIATE", False, True),
        ("INSERT INTO a SELECT 1", False, True),
        ("UPDATE a SET b = 1", False, True),
        ("DELETE FROM a", False, True),
    ],
)
def test_a_job_begins_as_a_request_and_is_pinned_before_it_stores(monkeypatch, sql, in_a_transaction, stores):
    events = []
    monkeypatch.setattr(request_started, "send", lambda sender: events.append("started"))
    monkeypatch.setattr(connections["default"], "in_atomic_block", in_a_transaction)
    with _as_a_request(lambda: events.append("pinned")):
        (guard,) = connection.execute_wrappers
        guard(lambda *_: events.append("executed"), sql, (), False, {})
    assert events == ["started", *["pinned"] * stores, "executed"]
