"""Finds the hand-ins in files, folders and archives, by their contents."""

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from ecss.errors import EcssError, ReadError
from ecss.formats import archives, limits
from ecss.formats.collector import clean
from ecss.formats.decode import OTHER_ARCHIVE
from ecss.formats.json_text import SHEET
from ecss.homework.sheet import MOST_BYTES, HandIn, hand_in_from, is_marked, parsed

_DEEPEST = 5  # archives within one another
_LITTER = re.compile(r"(^|/)(__MACOSX/|\._[^/]*$)")


@dataclass
class Found:
    hand_ins: list[tuple[str, HandIn]] = field(default_factory=list)  # each with its whole path
    problems: list[tuple[str, str, str]] = field(default_factory=list)  # a path, the cause, and the sheet if it shows
    others: int = 0  # files that were passed over


class _Allowance:
    """What one student's archive may unpack to, with all archives inside it."""

    def __init__(self) -> None:
        self.bytes = self.files = 0

    def spend(self, size: int, files: int = 0) -> None:
        self.bytes += size
        self.files += files
        if self.is_spent:
            raise ReadError(f"It unpacks to more than the limit of {limits.BYTES:,} bytes or {limits.MEMBERS:,} files.")

    @property
    def is_spent(self) -> bool:
        return self.bytes > limits.BYTES or self.files > limits.MEMBERS


def find_hand_ins(paths: Iterable[Path]) -> Found:
    found, seen = Found(), set()
    for given in paths:
        if not given.exists():
            raise EcssError(f"There is no file or folder {given}.")
        below = (Path(root, name) for root, _, names in os.walk(given) for name in names)
        for path in sorted(below) if given.is_dir() else [given]:
            if path.is_file() and path.resolve() not in seen:
                seen.add(path.resolve())
                _look(path.as_posix(), partial(_read, path), found, 0, None)
    return found


def _read(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise ReadError(f"It cannot be read: {error.strerror}.") from None


def _look(path: str, read: archives.Reader, found: Found, depth: int, allowance: _Allowance | None) -> None:
    """A fault in one file never stops the search."""
    head = b""
    try:
        if _LITTER.search(path):
            found.others += 1
        elif archives.is_packed(head := read(MOST_BYTES + 1)):
            _unpack(path, read(limits.BYTES + 1), found, depth, allowance)
        else:
            if allowance:
                allowance.spend(len(head))
            _take(path, head, found)
    except ReadError as error:
        code = re.search(rb'"sheet"\s*:\s*"(\w{1,20})"', head.replace(b"\0", b""))
        found.problems.append((clean(path), str(error), code[1].decode().upper() if code else ""))


def _unpack(path: str, data: bytes, found: Found, depth: int, allowance: _Allowance | None) -> None:
    limits.require(len(data), limits.BYTES, "bytes in an archive. Unpack it first")
    if depth == _DEEPEST:
        raise ReadError("The archives are nested too deeply.")
    if allowance:
        allowance.spend(len(data))
    if not archives.is_archive(data):
        inner = archives.decompressed(data)
        _look(path, lambda most: inner[:most], found, depth + 1, allowance)
        return
    files = archives.files_in(data)
    if any(name in ("[Content_Types].xml", "mimetype") for name, _ in files):  # an office document
        found.others += 1
        return
    if allowance:
        allowance.spend(0, len(files))
    for name, read in files:
        _look(f"{path}/{name}", read, found, depth + 1, allowance or _Allowance())
        if allowance and allowance.is_spent:
            return


def _take(path: str, data: bytes, found: Found) -> None:
    if re.match(OTHER_ARCHIVE, data):
        raise ReadError("It is a 7z, RAR or Zstandard archive. Unpack it first.")
    ending = path.rpartition(".")[2].lower()
    if not is_marked(data):
        if ending == "zip":
            raise ReadError("The archive is damaged, cut short or empty.")
        if ending != "json":
            found.others += 1
            return
    if not data.strip():
        raise ReadError("The file is empty.")
    content = parsed(data)
    if hand_in := hand_in_from(content):
        found.hand_ins.append((clean(path), hand_in))
    elif isinstance(content, dict) and content.get("format") == SHEET:
        raise ReadError("It is the sheet itself, which holds no answers.")
    else:
        found.others += 1
