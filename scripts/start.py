"""Install ecss into .venv, if need be, and start the app. Arguments go to `ecss`."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BIN = ROOT / ".venv" / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(BIN / "python")


def install(extras: str = "", *more: str, programs: Path = BIN, python: str = sys.executable) -> None:
    """Skipped once done for this pyproject.toml, so that later starts need no network. `more` goes to pip."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("ecss needs Python 3.11 or later.")
    arguments = ["--editable", f".{extras}", *more]
    project = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = programs / f"installed-{hashlib.sha256(' '.join(arguments).encode()).hexdigest()[:12]}"
    if stamp.exists() and stamp.read_text() == project:
        return
    print(
        f"Installing into {programs.parent.relative_to(ROOT)}. The first time, this takes a minute or two.", flush=True
    )
    for old in programs.glob("installed-*"):
        if old.read_text() != project:
            old.unlink()
    if subprocess.call([python, "-m", "venv", programs.parent]):
        sys.exit("The environment could not be made; see the message above.")
    if subprocess.call([programs / "python", "-m", "pip", "install", "--quiet", *arguments], cwd=ROOT):
        sys.exit("The installation failed; see pip's message above.")
    stamp.write_text(project)


if __name__ == "__main__":
    install()
    try:
        sys.exit(subprocess.call([PYTHON, "-m", "ecss", *sys.argv[1:]]))
    except KeyboardInterrupt:
        sys.exit(130)
