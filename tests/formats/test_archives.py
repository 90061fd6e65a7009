"""Archives that are odd, damaged or made to be slow."""

import bz2
import gzip
import io
import lzma
import tarfile
import zipfile

import pytest

from ecss import ReadError
from ecss.formats import limits
from ecss.saving.opening import read_bytes
from ecss.ui import computing

TRIANGLE = b"a b\nb c\nc a\n"


def zipped(*names):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name in names:
            archive.writestr(name, TRIANGLE)
    return file.getvalue()


def header(name, size=0, kind=tarfile.REGTYPE, link=""):
    info = tarfile.TarInfo(name)
    info.size, info.type, info.linkname = size, kind, link
    return info.tobuf(tarfile.GNU_FORMAT)


GRAPH, END = header("graph.txt", len(TRIANGLE)) + TRIANGLE.ljust(512, b"\0"), bytes(1024)


@pytest.mark.parametrize(
    "data",
    [
        zipped("licensees.txt"),
        zipped("data/citations.txt", "README.md", "LICENSE", "LICENSE-MIT"),
        zipped("citation-network.txt", "readme.txt"),
        zipped("out.net", "meta.net", "README.net"),
        lzma.compress(TRIANGLE) + bytes(8),
        lzma.compress(TRIANGLE[:4]) + bytes(4) + lzma.compress(TRIANGLE[4:]),
        gzip.compress(TRIANGLE) + bytes(500),
        GRAPH + header("graph.txt", kind=tarfile.SYMTYPE, link="nowhere") + END,
        GRAPH + header("graph.txt", kind=tarfile.LNKTYPE, link="nowhere") + END,
    ],
    ids=range(9),
)
def test_the_one_graph_is_found(data):
    assert read_bytes(data).work.network.nodes == ("a", "b", "c")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (GRAPH + header("back", -512) + END, "damaged"),
        (GRAPH + header("pax", 22, tarfile.XHDTYPE) + b"22 size=-000000001536\n".ljust(512, b"\0") + GRAPH, "damaged"),
        (header("pax", 2**20, tarfile.XHDTYPE) + b"1" * 2**20 + GRAPH + END, "damaged"),
        (GRAPH + b"x" * 512 + GRAPH + END, "damaged"),
        (header("README") * (limits.MEMBERS + 1) + END, "1,000 files"),
        (zipped(*map(str, range(limits.MEMBERS + 1))), "1,000 files"),
        (zipped("README.md"), "no graph file"),
        (zipped("licensees.txt", "edges.txt"), "licensees.txt"),
    ],
    ids=range(8),
)
def test_a_refusal_names_the_cause(data, cause):
    with pytest.raises(ReadError, match=cause):
        read_bytes(data)


def test_the_app_reads_no_archive_inside_the_server():
    for data in (zipped("a"), GRAPH, *(module.compress(TRIANGLE) for module in (bz2, gzip, lzma))):
        assert computing.reading(data) is not None
    assert computing.reading(TRIANGLE) is None
