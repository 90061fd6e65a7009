"""Install what the tests need, then run the linters and pytest. Arguments go to pytest.

With --all, or in CI, the tests then run in Firefox and WebKit, and again at the lowest versions.
With --lowest before any arguments, that last run is the only one.
"""

import os
import re
import shutil
import subprocess
import sys

from start import BIN, PYTHON, ROOT, install

ENVIRONMENT = os.environ | {"PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}"}
LOWEST = BIN.parent / "lowest" / BIN.name  # inside .venv, which git, ruff and the sdist all leave out
OLD_PYTHONS = ("3.11", "3.12")  # those for which the lowest versions have wheels


def run(*command: str) -> None:
    print("$", *command, flush=True)
    program = shutil.which(command[0], path=ENVIRONMENT["PATH"]) or command[0]
    if code := subprocess.call([program, *command[1:]], cwd=ROOT, env=ENVIRONMENT):
        sys.exit(code)


def has_chromium() -> bool:
    return "ECSS_CHROMIUM" in os.environ or shutil.which("chromium") is not None


def install_packages(*packages: str) -> None:
    """From Debian, if we may install its packages."""
    if packages and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.call(["apt-get", "update", "-qq"])
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.call(["apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages], env=quiet)


def install_programs() -> None:
    """Chromium, pdflatex and a Chinese font. Without Debian's packages, Playwright fetches Chromium."""
    wanted = [] if has_chromium() else ["chromium"]
    if not shutil.which("kpsewhich") or subprocess.call(["kpsewhich", "tikz.sty"]):
        wanted += ["texlive-latex-base", "texlive-pictures"]
    if not shutil.which("fc-list") or not subprocess.check_output(["fc-list", ":lang=zh"]):
        wanted += ["fontconfig", "fonts-wqy-microhei"]
    install_packages(*wanted)
    if not has_chromium():
        run(PYTHON, "-m", "playwright", "install", "chromium")


def lowest_pins(pyproject: str) -> list[str]:
    """Each runtime dependency, held at the least version that it allows."""
    import tomllib  # not at the top, so that an old Python still gets the message of `install`

    pins = []
    for requirement in tomllib.loads(pyproject)["project"]["dependencies"]:
        found = re.fullmatch(r"([\w.\[\],-]+)[^;]*?[>=~]= *([\w.]+)[^;]*(;.*)?", requirement)
        if not found:
            sys.exit(f"pyproject.toml gives no lowest version in {requirement!r}.")
        pins.append(f"{found[1]}=={found[2]}{found[3] or ''}")
    return pins


def check_lowest(*arguments: str) -> None:
    """The tests that need no browser, in an environment of their own."""
    python: str | None = sys.executable
    if f"{sys.version_info.major}.{sys.version_info.minor}" not in OLD_PYTHONS:
        python = next(filter(None, (shutil.which(f"python{version}") for version in OLD_PYTHONS)), None)
    if python is None:
        print(f"The lowest versions were not tested: they need Python {' or '.join(OLD_PYTHONS)} on the PATH.")
        sys.exit("CI" in os.environ)
    pins = lowest_pins((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    install("[test]", *pins, programs=LOWEST, python=python)
    run(str(LOWEST / "python"), "-m", "pytest", "--ignore=tests/browser", *(arguments or ("-n", "2")))


def check(*arguments: str) -> None:
    install("[dev]")
    install_programs()
    run("npm", "install", "--no-package-lock", "--no-audit", "--no-fund", "--loglevel=error")
    run("ruff", "check", ".")
    run("ruff", "format", "--check", ".")
    run("mypy")
    run("lint-imports")
    run("node", "node_modules/eslint/bin/eslint.js", "assets/web", "scripts")
    run("node", "node_modules/stylelint/bin/stylelint.mjs", "assets/web/**/*.css")
    run("node", "node_modules/typescript/bin/tsc")
    run("pytest", "-n", "2", *arguments)


def check_other_browsers() -> None:
    install("[browsers]")
    needed = {"firefox-esr": "firefox-esr", "WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb", "xauth": "xauth"}
    install_packages(*(package for program, package in needed.items() if not shutil.which(program)))
    run("pytest", "-m", "other_browsers", "tests/browser")


if __name__ == "__main__":
    words = sys.argv[1:]
    if words[:1] == ["--lowest"]:
        check_lowest(*words[1:])
    else:
        check(*(word for word in words if word != "--all"))
        if "--all" in words or ("CI" in os.environ and not words):
            check_other_browsers()
            check_lowest()
