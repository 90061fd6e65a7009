"""What the browser needs besides the scenes: the scripts and the styles."""

import json
import posixpath
import re
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from typing import Any

from ecss.export.paths import SITE

_IMPORT = re.compile(r'^import \{([\w\s,]*)\} from "(\.[^"]*)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:async )?(?:function|class|const) (\w+))", re.MULTILINE)
_OTHER_MODULE_SYNTAX = re.compile(r"^\s*(?:import\b|export (?!default ))|\bimport\s*[(.]", re.MULTILINE)


@cache
def asset(name: str) -> str:
    return (SITE / "assets" / "web" / name).read_text(encoding="utf-8")


@cache
def script(entry: str) -> str:
    """One self-contained script: vis-network as pyvis ships it, and then the entry with its modules."""
    vis = (files("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js").read_text(encoding="utf-8")
    return re.sub(r"(?m)^//# sourceMappingURL.*", "", vis) + "\n;" + linked(entry, asset)


def linked(entry: str, read: Callable[[str], str]) -> str:
    """A module after all that it imports, each in a scope of its own. A user then needs no bundler.

    Only `import { a, b } from "./path.js";` and exported declarations are understood. Anything else raises
    `ImportError`, and so do a missing file, a missing name and a cycle.
    """
    scopes: dict[str, str] = {}
    exports: dict[str, list[str]] = {}

    def code_of(path: str, importers: tuple[str, ...]) -> str:
        def replacement(found: re.Match[str]) -> str:
            other = posixpath.normpath(posixpath.join(posixpath.dirname(path), found[2]))
            if other in importers:
                raise ImportError(f"{path} and {other} import each other.")
            if other not in scopes:
                body = code_of(other, (*importers, other))
                names = ", ".join(exports[other])
                scopes[other] = f'modules["{other}"] = (() => {{\n{body}\nreturn {{ {names} }};\n}})();'
            if missing := {name.strip() for name in found[1].split(",")} - {"", *exports[other]}:
                raise ImportError(f"{path} imports {', '.join(sorted(missing))}, which {other} does not export.")
            return f'const {{{found[1]}}} = modules["{other}"];'

        try:
            source = read(path)
        except OSError:
            raise ImportError(f"There is no script {path}.") from None
        exports[path] = _EXPORT.findall(source)
        code = _EXPORT.sub("", _IMPORT.sub(replacement, source))
        if unknown := _OTHER_MODULE_SYNTAX.search(re.sub(r"(?s)/\*\*.*?\*/", "", code)):  # JSDoc may import types
            raise ImportError(f"{path} uses “{unknown[0].strip()}” in a form that cannot be linked.")
        return code

    main = code_of(entry, (entry,))
    return "\n".join(["const modules = {};", *scopes.values(), main])


@cache
def camera_options() -> dict[str, Any]:
    """For vis-network, which pans and zooms. It gets no nodes: paint.js draws the marks on its canvas."""
    from pyvis.network import Network  # loads IPython, which is slow

    network = Network()
    network.toggle_physics(False)
    network.toggle_drag_nodes(False)
    options = json.loads(network.options.to_json())
    return {"physics": {"enabled": options["physics"]["enabled"]}, "interaction": options["interaction"]}
