"""Matrix Market. scipy's reader would allocate whatever the header declares, and refuses a count that is off."""

from ecss.formats.collector import Collector, number, shown


def read(text: str, out: Collector) -> None:
    banner = text.lstrip()[:200].split("\n")[0].lower()
    lines = out.lines(text, ("%", "#"))
    size = [out.integer(word, "the matrix's size") for word in next(lines, "").split()[:3]]
    dense = "array" in banner
    if len(size) < 3 - dense:
        raise out.error("Matrix Market needs a line with the numbers of rows, columns and entries")
    if size[0] != size[1]:
        raise out.error(f"a {size[0]} × {size[1]} matrix is not square, so it is not an adjacency matrix")
    n, out.mirrored, zeros = size[0], True, 0
    out.numbered_nodes(n)
    if "general" in banner:
        out.notices.append("The matrix is stored as general; ignored the directions.")
    below = 1 if "skew" in banner else 0
    cells = ((u, v) for v in range(1, n + 1) for u in range(1 if "general" in banner else v + below, n + 1))
    for line in lines:
        words = line.split()
        if dense:
            ends = next(cells, None)
        else:
            ends = (out.numbered(words.pop(0)), out.numbered(words.pop(0))) if len(words) > 1 else None
        values = [number(word) for word in words]
        if ends is None or None in values:
            raise out.error(f"{shown(line)} is not an entry of this matrix")
        if values and not any(values):
            zeros += 1
        else:
            out.edge(*ends, values[0] if len(values) == 1 else None)
    if dense and next(cells, None):
        raise out.error("the matrix is cut short")
    if not dense:
        out.expect_edges(size[2] - zeros)
        out.notices += [f"Took the stored zeros ({zeros:,}) as no edge."] if zeros else []
