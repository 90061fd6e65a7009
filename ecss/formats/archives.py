"""Compressed files and archives. Nothing is written to disk, and no layer may unpack past the size limit."""

import bz2
import io
import lzma
import re
import stat
import tarfile
import zipfile
from collections.abc import Mapping
from pathlib import PurePosixPath
from typing import Self, TypeVar

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.collector import shown
from ecss.formats.decode import inflate
from ecss.wording import listing

_Member = TypeVar("_Member")

ZIP = b"PK\x03\x04"
_GZIP, _BZIP2, _XZ = b"\x1f\x8b", re.compile(rb"BZh\d1AY&SY"), b"\xfd7zXZ\x00"
_ZIP_ENTRY = b"PK\x01\x02"
_LONGEST_TAR_HEADER = 5_000  # bytes; Python 3.11 takes quadratic time on an extended header
_DAMAGED = "The archive or workbook is damaged, cut short or encrypted."

_ABOUT = "readme|licen[cs]e|copying|citation"
_NEVER_A_GRAPH = re.compile(rf"(?i)(^|/)(__MACOSX/|\.[^/]*$|({_ABOUT})(\.(txt|md|rst|html?|pdf|cff|bib))?$)")
_SELDOM_A_GRAPH = re.compile(rf"(?i)(^|/)(({_ABOUT}|licen[cs]es)(?![a-z])|meta\.|ent\.)[^/]*$")


def is_packed(data: bytes) -> bool:
    return data.startswith((_GZIP, _XZ, ZIP)) or bool(_BZIP2.match(data)) or _is_tar(data)


def _is_tar(data: bytes) -> bool:
    return data[257:263] in (b"ustar\x00", b"ustar ")


def unpack(data: bytes, name: str, notices: list[str]) -> tuple[bytes, str]:
    """The one file inside, and its name. A workbook comes back whole, and is then the only zip file that does."""
    for _ in range(5):
        if not is_packed(data):
            return data, re.sub(r"(?i)\.(gz|bz2|xz)$", "", name)
        if data.startswith(_GZIP):
            data = inflate(data, "compressed file")
        elif _BZIP2.match(data):
            data = inflate(data, "bzip2 file", bz2.BZ2Decompressor)
        elif data.startswith(_XZ):
            data = inflate(data, "xz file", lambda: lzma.LZMADecompressor(memlimit=2 * limits.BYTES))
        else:
            try:
                inner = _unzipped(data) if data.startswith(ZIP) else _untarred(data)
            except ReadError:
                raise
            except Exception:  # zipfile and tarfile raise many kinds, most of them undocumented
                raise ReadError(_DAMAGED) from None
            if inner is None:
                return data, name
            data, name = inner[0], PurePosixPath(inner[1]).name
            limits.require(len(data), limits.BYTES, "bytes once unpacked")
            notices.append(f"Took {shown(name)} from the archive.")
    raise ReadError("The archives are nested too deeply.")


def _unzipped(data: bytes) -> tuple[bytes, str] | None:
    limits.require(data.count(_ZIP_ENTRY), limits.MEMBERS, "files in an archive")  # before zipfile lists them all
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in archive.infolist()):
            raise ReadError("The zip archive has an unusual compression. Unpack it first.")  # zipfile cannot limit it
        if "xl/workbook.xml" in (names := archive.namelist()):
            return None
        if "mimetype" in names or "[Content_Types].xml" in names:
            raise ReadError("This is an office document but not an .xlsx workbook. Save it as .xlsx or .csv.")
        files = {
            entry.filename: entry
            for entry in archive.infolist()
            if not entry.is_dir() and not stat.S_ISLNK(entry.external_attr >> 16)
        }
        entry = _only(files, "zip")
        with archive.open(entry) as file:
            return file.read(limits.BYTES + 1), entry.filename


class _CheckedHeader(tarfile.TarInfo):
    @classmethod
    def frombuf(cls, buf: bytes | bytearray, encoding: str, errors: str) -> Self:
        header = super().frombuf(buf, encoding, errors)
        extended = header.type in (tarfile.XHDTYPE, tarfile.XGLTYPE, tarfile.SOLARIS_XHDTYPE)
        if header.size < 0 or (extended and header.size > _LONGEST_TAR_HEADER):
            raise ReadError(_DAMAGED)
        return header


def _untarred(data: bytes) -> tuple[bytes, str]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:", tarinfo=_CheckedHeader) as archive:
        files = {}
        for number, member in enumerate(archive, 1):
            limits.require(number, limits.MEMBERS, "files in an archive")
            if member.size < 0:  # tarfile would go back, and read the same headers for ever
                raise ReadError(_DAMAGED)
            if member.isfile():
                files[member.name] = member
        if any(data[archive.offset : archive.offset + tarfile.BLOCKSIZE]):  # tarfile takes a bad header for the end
            raise ReadError(_DAMAGED)
        member = _only(files, "tar")
        file = archive.extractfile(member)
        return file.read(limits.BYTES + 1) if file else b"", member.name


def _only(files: Mapping[str, _Member], kind: str) -> _Member:
    """The file with the graph. Notes beside it do not count."""
    possible = [name for name in files if not _NEVER_A_GRAPH.search(name)]
    likely = [name for name in possible if not _SELDOM_A_GRAPH.search(name)] or possible
    if len(likely) != 1:
        held = listing([shown(name) for name in likely]) or "no graph file"
        raise ReadError(f"The {kind} archive holds {held}. Unpack it, and bring the one file with the edges.")
    return files[likely[0]]
