"""Bring the database and the library up to date, and serve the web application."""

import os
import time
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from typing import Any

from config import start_django, using_the_database
from config.commands.worker import work

LOOPBACK = ("127.0.0.1", "localhost", "::1")
EVERY_ADDRESS = ("0.0.0.0", "::", "*")
CONNECTIONS = 400


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s, this machine alone")
    parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    parser.add_argument("--no-worker", action="store_true", help="leave background tasks to `alucheck worker`")


def _keep_a_worker() -> None:
    """A process of its own, so that a package build slows no page. It ends when this one does."""
    from multiprocessing import get_context

    from checks.pool.processes import START_METHOD

    context: Any = get_context(START_METHOD)
    while True:
        process = context.Process(target=work, daemon=True)
        process.start()
        process.join()
        time.sleep(2)


def _announce(site: str, beyond_localhost: bool) -> None:
    from django.conf import settings
    from django.contrib.auth.models import User
    from django.db import connection
    from django.urls import reverse

    from checks.views.accounts import setup_code

    shared, name = connection.vendor == "postgresql", connection.settings_dict["NAME"]
    lines = [f"Alucheck is at {site}/ with its data in {f'the PostgreSQL database {name}' if shared else name}"]
    if shared and not os.environ.get("ALUCHECK_SECRET_KEY"):
        lines.append("Before you serve from a second machine, give every process the same ALUCHECK_SECRET_KEY.")
    if (beyond_localhost or settings.PUBLIC_URL) and not User.objects.exists():
        link = f"{settings.PUBLIC_URL or site}{reverse('login')}?code={setup_code()}"
        lines.append(f"Create the owner's account at {link}")
    print("\n".join(lines), flush=True)


def execute(options: Namespace) -> int:
    import socket
    from threading import Thread

    name = socket.gethostname() if options.host in EVERY_ADDRESS else options.host
    name = f"[{name}]" if ":" in name else name
    os.environ["ALUCHECK_HOSTS"] = f"{os.environ.get('ALUCHECK_HOSTS', '')} {name}"
    start_django()
    from config.hosting import begin_preloading, new_pool

    begin_preloading()
    from django.conf import settings
    from django.db import connection
    from waitress import create_server

    from config.backups import migrate
    from config.dispatch import Dispatcher

    with using_the_database():
        migrate()
    connection.settings_dict["CONN_MAX_AGE"] = 0  # Or each of the many web threads would keep a connection.
    pool = new_pool(standing=True)
    try:
        server = create_server(
            Dispatcher(pool),
            host=options.host,
            port=options.port,
            threads=CONNECTIONS,  # They only wait for the pool, so none need wait for another.
            ident="Alucheck",
            connection_limit=CONNECTIONS,
            channel_request_lookahead=1,  # So that a closed connection is noticed.
            max_request_body_size=settings.UPLOAD_LIMIT * 10**6,
            clear_untrusted_proxy_headers=False,  # They tell a proxied stranger from a visitor on this machine.
        )
    except (OSError, OverflowError, ValueError) as error:
        raise OSError(f"cannot listen on {options.host}:{options.port} ({error}). Try another --port.") from None
    _announce(f"http://{name}:{getattr(server, 'effective_port', options.port)}", options.host not in LOOPBACK)
    if not options.no_worker:
        Thread(target=_keep_a_worker, daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run()
    pool.close()
    return 0
