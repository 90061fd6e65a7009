"""Install ecss into .venv, if need be, and start the app. Arguments go to `ecss`."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BIN = ROOT / ".venv" / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(BIN / "python")


def install(extras: str = "") -> None:
    """Skipped once done for this pyproject.toml, so that later starts need no network."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("ecss needs Python 3.11 or later.")
    stamp = (
        BIN / f"installed-{hashlib.sha256((ROOT / 'pyproject.toml').read_bytes() + extras.encode()).hexdigest()[:12]}"
    )
    if not stamp.exists():
        print("Installing into .venv. The first time, this takes a minute or two.", flush=True)
        venv.create(BIN.parent, with_pip=True, symlinks=os.name != "nt")
        if subprocess.call([PYTHON, "-m", "pip", "install", "--quiet", "--editable", f".{extras}"], cwd=ROOT):
            sys.exit("The installation failed; see pip's message above.")
        stamp.touch()


if __name__ == "__main__":
    install()
    try:
        sys.exit(subprocess.call([PYTHON, "-m", "ecss", *sys.argv[1:]]))
    except KeyboardInterrupt:
        sys.exit(130)
