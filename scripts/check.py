"""Install what the tests need, then run ruff, mypy, ESLint and pytest. Arguments go to pytest."""

import os
import shutil
import subprocess
import sys

from start import BIN, PYTHON, ROOT, install

ENVIRONMENT = os.environ | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}"}


def run(*command: str) -> None:
    print("$", *command, flush=True)
    program = shutil.which(command[0], path=ENVIRONMENT["PATH"]) or command[0]
    if code := subprocess.call([program, *command[1:]], cwd=ROOT, env=ENVIRONMENT):
        sys.exit(code)


def has_chromium() -> bool:
    return "ECSS_CHROMIUM" in os.environ or shutil.which("chromium") is not None


def install_programs() -> None:
    """Chromium and pdflatex: from Debian's packages if we may install those, or else Chromium by Playwright."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        wanted = [] if has_chromium() else ["chromium"]
        if not shutil.which("kpsewhich") or subprocess.call(["kpsewhich", "tikz.sty"]):
            wanted += ["texlive-latex-base", "texlive-pictures"]
        if wanted:
            subprocess.call(["apt-get", "update", "-qq"])
            quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
            subprocess.call(["apt-get", "install", "-y", "-qq", "--no-install-recommends", *wanted], env=quiet)
    if not has_chromium():
        run(PYTHON, "-m", "playwright", "install", "chromium")


if __name__ == "__main__":
    install("[dev]")
    install_programs()
    run("npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error")
    run("ruff", "check", ".")
    run("ruff", "format", "--check", ".")
    run("mypy")
    run("node", "node_modules/eslint/bin/eslint.js", "assets/web")
    run("pytest", "-n", "2", *sys.argv[1:])
