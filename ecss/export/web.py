"""What the browser needs besides the scenes: the scripts and the styles."""

import json
import re
from functools import cache
from importlib.resources import files
from typing import Any

from ecss.export.paths import SITE

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./(\w+)\.js";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?:async )?(?:function|class|const) (\w+)", re.MULTILINE)


@cache
def asset(name: str) -> str:
    return (SITE / "assets" / "web" / name).read_text(encoding="utf-8")


@cache
def script(entry: str) -> str:
    """One self-contained script: vis-network as pyvis ships it, then `entry` after the modules that it imports."""
    modules: dict[str, str] = {}

    def linked(name: str) -> str:
        for _, imported in _IMPORT.findall(asset(f"{name}.js")):
            if imported not in modules:  # each in a scope of its own, as a module is
                body = linked(imported)
                exported = ", ".join(_EXPORT.findall(body))
                code = re.sub(r"(?m)^export ", "", body)
                modules[imported] = f"const ${imported} = (() => {{\n{code}\nreturn {{ {exported} }};\n}})();"
        return _IMPORT.sub(r"const \1 = $\2;", asset(f"{name}.js"))

    main = linked(entry.removesuffix(".js"))
    vis = (files("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js").read_text(encoding="utf-8")
    return "\n;".join([re.sub(r"(?m)^//# sourceMappingURL.*", "", vis), *modules.values(), main])


@cache
def camera_options() -> dict[str, Any]:
    """For vis-network, which pans and zooms. It gets no nodes: paint.js draws the marks on its canvas."""
    from pyvis.network import Network  # loads IPython, which is slow

    network = Network()
    network.toggle_physics(False)
    network.toggle_drag_nodes(False)
    options = json.loads(network.options.to_json())
    return {"physics": {"enabled": options["physics"]["enabled"]}, "interaction": options["interaction"]}
