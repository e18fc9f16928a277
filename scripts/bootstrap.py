"""What start.py and test.py share: the virtual environment and the system packages. Standard library only."""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")

# By package manager: its command, and the things that Alucheck needs for which it has other names.
MANAGERS = {
    "apt-get": (
        "apt-get install -y",
        {"pango": "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0", "nginx": "nginx-light"},
    ),
    "dnf": ("dnf install -y", {"postgresql": "postgresql-server"}),
    "pacman": ("pacman -S --noconfirm --needed", {}),
    "apk": ("apk add", {"pango": "pango harfbuzz-subset"}),
    "brew": ("brew install", {"chromium": "--cask google-chrome", "postgresql": "postgresql@17"}),
}
WINDOWS = {
    "pango": "winget install MSYS2.MSYS2; "
    'C:\\msys64\\usr\\bin\\bash -lc "pacman -S --noconfirm mingw-w64-x86_64-pango"',
    "chromium": "winget install Google.Chrome",
}
BROWSERS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)


def run(program: str, *arguments: str) -> int:
    """Runs a program of the virtual environment, from the project's root."""
    return subprocess.call([str(BIN / program), *arguments], cwd=ROOT)


def install_python_packages(*requirements: str) -> None:
    """Makes .venv and installs the pinned packages, unless it already has exactly these."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Alucheck needs Python 3.11 or later.")
    if not shutil.which("pip", path=BIN):
        venv.create(VENV, with_pip=True)
    for name in requirements:
        stamp = VENV / f"{name}.installed"
        wanted = hashlib.sha256(b"".join((ROOT / file).read_bytes() for file in (name, "pyproject.toml"))).hexdigest()
        if not stamp.exists() or stamp.read_text() != wanted:
            print(f"Installing {name} into .venv", flush=True)
            if run("python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", name, "-e", "."):
                sys.exit("The Python packages could not be installed; pip's message is above.")
            stamp.write_text(wanted)
    run("python", "-m", "compileall", "-q", "config", "checks", "materials")


def install_system_package(need: str, purpose: str) -> bool:
    """Installs it if that takes no password. Otherwise prints the command to run."""
    # On Windows, a pacman on the path is MSYS2's, whose packages have other names.
    manager = next((name for name in MANAGERS if sys.platform != "win32" and shutil.which(name)), None)
    if manager is None:
        known = WINDOWS if sys.platform == "win32" else {}
        command = known.get(need, f"(your package manager's command to install {need})")
    else:
        command = f"{MANAGERS[manager][0]} {MANAGERS[manager][1].get(need, need)}"
        sudo = [] if manager == "brew" or os.geteuid() == 0 else ["sudo", "-n"]
        if not sudo or shutil.which("sudo"):
            print(f"Installing {need}, {purpose}", flush=True)
            quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
            if manager == "apt-get":
                subprocess.call([*sudo, "apt-get", "update", "-qq"])
            if subprocess.call([*sudo, *command.split()], env=quiet, stdout=subprocess.DEVNULL) == 0:
                return True
        command = f"sudo {command}" if sudo else command
    print(f"Alucheck needs {need}, {purpose}. Install it with:\n\n    {command}\n", flush=True)
    return False


def ensure_pango() -> bool:
    probe = (
        "import sys, checks.reports.homebrew as homebrew; homebrew.find_libraries(); import weasyprint.text.ffi as ffi;"
        "sys.exit(sys.platform == 'linux' and not ffi.harfbuzz_subset)"
    )
    found = subprocess.run([str(BIN / "python"), "-c", probe], capture_output=True, check=False).returncode == 0
    return found or install_system_package("pango", "to print PDFs")


def find_browser() -> str | None:
    return os.environ.get("ALUCHECK_BROWSER") or next(filter(None, map(shutil.which, BROWSERS)), None)


def ensure_browser() -> bool:
    return bool(find_browser()) or install_system_package("chromium", "for the browser tests")
