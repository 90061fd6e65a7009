"""Compressed files and archives. Nothing is written to disk, and no layer may unpack past the size limit."""

import bz2
import io
import lzma
import re
import stat
import tarfile
import zipfile
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import PurePosixPath
from typing import Self, TypeAlias, TypeVar

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.collector import shown
from ecss.formats.decode import inflate
from ecss.wording import listing

_Member = TypeVar("_Member")
_Given = TypeVar("_Given")
_Result = TypeVar("_Result")
Reader: TypeAlias = Callable[[int], bytes]  # gives a file's first so many bytes

ZIP = b"PK\x03\x04"
_GZIP, _BZIP2, _XZ = b"\x1f\x8b", re.compile(rb"BZh\d1AY&SY"), b"\xfd7zXZ\x00"
_ZIP_ENTRY = b"PK\x01\x02"
_LONGEST_TAR_HEADER = 5_000  # bytes; Python 3.11 takes quadratic time on an extended header
_DAMAGED = "The archive or workbook is damaged, cut short or encrypted."
_USUAL = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED  # zipfile cannot limit what the others unpack to
_UNUSUAL = "The zip archive has an unusual compression. Unpack it first."

_ABOUT = "readme|licen[cs]e|copying|citation"
_NEVER_A_GRAPH = re.compile(rf"(?i)(^|/)(__MACOSX/|\.[^/]*$|({_ABOUT})(\.(txt|md|rst|html?|pdf|cff|bib))?$)")
_SELDOM_A_GRAPH = re.compile(rf"(?i)(^|/)(({_ABOUT}|licen[cs]es)(?![a-z])|meta\.|ent\.)[^/]*$")


def is_packed(data: bytes) -> bool:
    return data.startswith((_GZIP, _XZ, ZIP)) or bool(_BZIP2.match(data)) or _is_tar(data)


def _is_tar(data: bytes) -> bool:
    return data[257:263] in (b"ustar\x00", b"ustar ")


def is_archive(data: bytes) -> bool:
    return data.startswith(ZIP) or _is_tar(data)


def decompressed(data: bytes) -> bytes:
    if data.startswith(_GZIP):
        return inflate(data, "compressed file")
    if _BZIP2.match(data):
        return inflate(data, "bzip2 file", bz2.BZ2Decompressor)
    return inflate(data, "xz file", lambda: lzma.LZMADecompressor(memlimit=2 * limits.BYTES))


def unpack(data: bytes, name: str, notices: list[str]) -> tuple[bytes, str]:
    """The one file inside, and its name. A workbook comes back whole, and is then the only zip file that does."""
    for _ in range(5):
        if not is_packed(data):
            return data, re.sub(r"(?i)\.(gz|bz2|xz)$", "", name)
        if not is_archive(data):
            data = decompressed(data)
        else:
            inner = _guarded(_unzipped if data.startswith(ZIP) else _untarred, data)
            if inner is None:
                return data, name
            data, name = inner[0], PurePosixPath(inner[1]).name
            limits.require(len(data), limits.BYTES, "bytes once unpacked")
            notices.append(f"Took {shown(name)} from the archive.")
    raise ReadError("The archives are nested too deeply.")


def _unzipped(data: bytes) -> tuple[bytes, str] | None:
    limits.require(data.count(_ZIP_ENTRY), limits.MEMBERS, "files in an archive")  # before zipfile lists them all
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if any(entry.compress_type not in _USUAL for entry in archive.infolist()):
            raise ReadError(_UNUSUAL)
        if "xl/workbook.xml" in (names := archive.namelist()):
            return None
        if "mimetype" in names or "[Content_Types].xml" in names:
            raise ReadError("This is an office document but not an .xlsx workbook. Save it as .xlsx or .csv.")
        files = {entry.filename: entry for entry in archive.infolist() if _is_file(entry)}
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
    files = dict(_tar_files(data))
    name = _only({name: name for name in files}, "tar")
    return files[name](limits.BYTES + 1), name


def _tar_files(data: bytes) -> list[tuple[str, Reader]]:
    archive = tarfile.open(fileobj=io.BytesIO(data), mode="r:", tarinfo=_CheckedHeader)  # noqa: SIM115 (in memory)

    def read(member: tarfile.TarInfo, most: int) -> bytes:
        file = archive.extractfile(member)
        return file.read(most) if file else b""

    files: list[tuple[str, Reader]] = []
    for number, member in enumerate(archive, 1):
        limits.require(number, limits.MEMBERS, "files in an archive")
        if member.size < 0:  # tarfile would go back, and read the same headers for ever
            raise ReadError(_DAMAGED)
        if member.isfile():
            files.append((member.name, partial(read, member)))
    if any(data[archive.offset : archive.offset + tarfile.BLOCKSIZE]):  # tarfile takes a bad header for the end
        raise ReadError(_DAMAGED)
    return files


def files_in(data: bytes) -> list[tuple[str, Reader]]:
    """Every file of a zip or a tar archive. A reader raises `ReadError` only for its own file."""

    def read(entry: zipfile.ZipInfo, most: int) -> bytes:
        if entry.compress_type not in _USUAL:
            raise ReadError(_UNUSUAL)
        with archive.open(entry) as file:
            return file.read(most)

    if not data.startswith(ZIP):
        files = _guarded(_tar_files, data)
    else:
        if data.count(_ZIP_ENTRY) > 20 * limits.MEMBERS:  # those of stored zips inside it count here too
            limits.require(data.count(_ZIP_ENTRY), limits.MEMBERS, "files in an archive")
        archive = _guarded(zipfile.ZipFile, io.BytesIO(data))
        files = [(entry.filename, partial(read, entry)) for entry in archive.infolist() if _is_file(entry)]
        limits.require(len(files), limits.MEMBERS, "files in an archive")
    return [(name, partial(_guarded, reader)) for name, reader in files]


def _guarded(action: Callable[[_Given], _Result], given: _Given) -> _Result:
    try:
        return action(given)
    except ReadError:
        raise
    except Exception:  # zipfile and tarfile raise many kinds, most of them undocumented
        raise ReadError(_DAMAGED) from None


def _is_file(entry: zipfile.ZipInfo) -> bool:
    return not entry.is_dir() and not stat.S_ISLNK(entry.external_attr >> 16)


def _only(files: Mapping[str, _Member], kind: str) -> _Member:
    """The file with the graph. Notes beside it do not count."""
    possible = [name for name in files if not _NEVER_A_GRAPH.search(name)]
    likely = [name for name in possible if not _SELDOM_A_GRAPH.search(name)] or possible
    if len(likely) != 1:
        held = listing([shown(name) for name in likely]) or "no graph file"
        raise ReadError(f"The {kind} archive holds {held}. Unpack it, and bring the one file with the edges.")
    return files[likely[0]]
