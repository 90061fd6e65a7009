"""Names in DOT, as Graphviz has them. In quotation marks \" stands for ", and other backslashes all stay."""

import re

_STRANDED = re.compile(r'(?<!\\)((?:\\\\)*+)\\(?="|\Z)')  # this backslash would escape the quotation mark after it
_OLD_NAME = r'"(?:[^"\\\n]|\\["\\])++"'
_OLD_DOWNLOAD = re.compile(
    rf'graph \{{\n(?:  {_OLD_NAME}(?: \[pos="[^"]++"\])?;\n)++'
    rf'(?:  {_OLD_NAME} -- {_OLD_NAME}(?: \[weight="[^"]++"\])?;\n)*+\}}\n'
)


def spell(name: str) -> str:
    """Angle brackets hold what quotation marks cannot: the whole name if they can, or else its stranded backslash."""
    if _STRANDED.search(name) and not re.search("[<>&]", name):
        return f"<{name}>"
    pieces = _STRANDED.sub("\\1\n", name).replace('"', '\\"').split("\n")
    return " + <\\> + ".join(f'"{piece}"' for piece in pieces)


def label(name: str) -> str | None:
    """What makes Graphviz draw the name as it stands, if it would not: it expands \\n and &lt;, and renames %1."""
    return name.replace("\\", "\\\\").replace("&", "&amp;") if re.search(r"[\\&]|^%", name) else None


def doubles_backslashes(text: str) -> bool:
    """Whether ecss 0.1.0 wrote this. It doubled them, and wrote no label, which any name with one now has."""
    return "\\\\" in text and _OLD_DOWNLOAD.fullmatch(text) is not None


def unquoted(token: str, doubled: bool) -> str:
    meanings = {'\\"': '"', "\\\n": "", "\\\\": "\\" if doubled else "\\\\"}
    return re.sub(r'\\["\n\\]', lambda found: meanings[found[0]], token[1:-1])
