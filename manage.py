#!/usr/bin/env python
"""Django's administrative commands. Run with any Python, it uses the .venv that scripts/start.py made."""

import os
import subprocess
import sys
from pathlib import Path

VENV = Path(__file__).resolve().parent / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def main() -> int | str:
    if sys.prefix == sys.base_prefix and PYTHON.exists():
        return subprocess.call([str(PYTHON), __file__, *sys.argv[1:]])
    try:
        from django.core.management import execute_from_command_line
    except ImportError:
        return "Alucheck is not installed for this Python. Run scripts/start.py once, which installs it in .venv."
    from config import start_django
    from materials.errors import InputError

    try:
        start_django()
    except InputError as error:
        return f"alucheck: {error}"
    execute_from_command_line(sys.argv)
    return 0


if __name__ == "__main__":
    sys.exit(main())
