"""The `alucheck` command. Each module of `config.commands` is a subcommand."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules

from checks import __version__
from config import commands
from materials.errors import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="alucheck", description="Checks aluminum members and connections.")
    parser.add_argument("--version", action="version", version=f"alucheck {__version__}")
    subcommands = parser.add_subparsers(required=True, metavar="COMMAND")
    for found in iter_modules(commands.__path__):
        module = import_module(f"{commands.__name__}.{found.name}")
        subparser = subcommands.add_parser(found.name.rstrip("_"), help=module.__doc__, description=module.__doc__)
        module.add_arguments(subparser)
        subparser.set_defaults(execute=module.execute)
    options = parser.parse_args(arguments)
    try:
        return int(options.execute(options))
    except (InputError, OSError) as error:
        print(f"alucheck: {error}", file=sys.stderr)
        return 2
