"""From bytes to text with plain line ends, whatever program saved it."""

import codecs
import lzma
import re
import zlib
from collections.abc import Callable
from typing import Any

from ecss.errors import ReadError
from ecss.formats import limits

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
OTHER_ARCHIVE = rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd"  # how the kinds begin that we cannot unpack
_BINARY = {
    rb"%PDF": "a PDF document",
    rb"\x89PNG|\xff\xd8\xff": "a picture",
    rb"\xd0\xcf\x11\xe0": "an old Office file; save it as .xlsx or .csv",
    OTHER_ARCHIVE: "a 7z, RAR or Zstandard archive; unpack it first",
    rb"\x93NUMPY|MATLAB \d\.\d MAT|\x80[\x02-\x05]|PAR1\x15": "saved by NumPy, MATLAB, pickle or Parquet; export text",
    rb">>(multi|planar)_code|[\x03-\x08\x0e-\x1f][\x00-\x1f]{5}": "in multicode or planar code; take graph6 instead",
}
_DECLARED = re.compile(rb"""<\?xml[^>]{0,100}encoding=["']([\w-]+)""")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def inflate(data: bytes, what: str, opener: Callable[[], Any] = lambda: zlib.decompressobj(47)) -> bytes:
    """Undo zlib, gzip or the opener's compression, without ever holding more than the size limit."""
    result = b""
    for _ in range(1000):  # a gzip file may have several members
        stream = opener()
        try:
            result += stream.decompress(data, limits.BYTES + 1 - len(result))
        except (zlib.error, lzma.LZMAError, OSError):
            break
        limits.require(len(result), limits.BYTES, "bytes once unpacked")
        if not stream.eof:
            break
        if not (data := stream.unused_data.lstrip(b"\0")):  # xz and gzip allow zeros as padding
            return bytes(result)
    raise ReadError(f"The {what} is damaged or cut short.")


def decode(data: bytes, encoding: str | None, notices: list[str]) -> str:
    for mark, kind in _BINARY.items():
        if re.match(mark, data) and not (encoding and "code" in kind):
            raise ReadError(f"This file cannot be read: it is {kind}.")
    try:
        text = data.decode(encoding) if encoding else _guess(data, notices)
        text.encode()
    except LookupError:
        raise ReadError(f"Unknown encoding {encoding!r}.") from None
    except ValueError as error:
        raise ReadError(f"The text is damaged, or not in the encoding that it should be in: {error}.") from None
    text = (
        text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")
    )
    if found := _CONTROL.search(text):
        raise ReadError(f"Line {text.count(chr(10), 0, found.start()) + 1}: binary data, where text was expected.")
    return text


def _guess(data: bytes, notices: list[str]) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 > min(even, odd):
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    declared = _DECLARED.match(data)
    for encoding in ["utf-8", *([declared[1].decode()] if declared else [])]:
        try:
            return data.decode(encoding)
        except (ValueError, LookupError):
            continue
    notices.append("The text is not UTF-8, so it was read as Windows-1252. If names look wrong, choose its encoding.")
    try:
        return data.decode("cp1252")
    except UnicodeError:
        return data.decode("latin-1")
