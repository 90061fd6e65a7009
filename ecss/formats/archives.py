"""Compressed files and archives. Nothing is written to disk, and no layer may unpack past the size limit."""

import bz2
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from pathlib import PurePosixPath

from ecss.errors import ReadError
from ecss.formats import limits
from ecss.formats.collector import shown
from ecss.formats.decode import inflate
from ecss.wording import listing

ZIP = b"PK\x03\x04"
_BESIDE = re.compile(r"(?i)(^|/)(__MACOSX/|\.[^/]*$|(readme|licen[cs]e|copying|citation|meta\.|ent\.)[^/]*$)")


def unpack(data: bytes, name: str, notices: list[str]) -> tuple[bytes, str]:
    """The one file inside, and its name. A workbook comes back whole, and is then the only zip file that does."""
    for _ in range(5):
        if data.startswith(b"\x1f\x8b"):
            data = inflate(data, "compressed file")
        elif re.match(rb"BZh\d1AY&SY", data):
            data = inflate(data, "bzip2 file", bz2.BZ2Decompressor)
        elif data.startswith(b"\xfd7zXZ\x00"):
            data = inflate(data, "xz file", lambda: lzma.LZMADecompressor(memlimit=2 * limits.BYTES))
        elif data.startswith(ZIP) or data[257:263] in (b"ustar\x00", b"ustar "):
            try:
                inner = _unzipped(data) if data.startswith(ZIP) else _untarred(data)
            except ReadError:
                raise
            except (zipfile.BadZipFile, tarfile.TarError, zlib.error, EOFError, RuntimeError, ValueError, OSError):
                raise ReadError("The archive or workbook is damaged, cut short or encrypted.") from None
            if inner is None:
                return data, name
            data, name = inner[0], PurePosixPath(inner[1]).name
            limits.require(len(data), limits.BYTES, "bytes once unpacked")
            notices.append(f"Took {shown(name)} from the archive.")
        else:
            return data, re.sub(r"(?i)\.(gz|bz2|xz)$", "", name)
    raise ReadError("The archives are nested too deeply.")


def _unzipped(data: bytes) -> tuple[bytes, str] | None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in archive.infolist()):
            raise ReadError("The zip archive has an unusual compression. Unpack it first.")  # zipfile cannot limit it
        if "xl/workbook.xml" in (names := archive.namelist()):
            return None
        if "mimetype" in names or "[Content_Types].xml" in names:
            raise ReadError("This is an office document but not an .xlsx workbook. Save it as .xlsx or .csv.")
        with archive.open(name := _only([name for name in names if not name.endswith("/")], "zip")) as file:
            return file.read(limits.BYTES + 1), name


def _untarred(data: bytes) -> tuple[bytes, str]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        file = archive.extractfile(name := _only([entry.name for entry in archive if entry.isfile()], "tar"))
        return file.read(limits.BYTES + 1) if file else b"", name


def _only(names: list[str], kind: str) -> str:
    files = [name for name in names if not _BESIDE.search(name)]
    if len(files) != 1:
        held = listing([shown(name) for name in files]) or "no graph file"
        raise ReadError(f"The {kind} archive holds {held}. Unpack it, and bring the one file with the edges.")
    return files[0]
