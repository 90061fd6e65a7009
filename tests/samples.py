"""One graph, the square 1 2 3 4 with the chord 1–3, written in every way that should be understood."""

import io

import openpyxl

EDGES = [(1, 2), (2, 3), (3, 4), (4, 1), (1, 3)]


def each(line, between="\n"):
    return between.join(line.format(u=u, v=v, w=u + v + 0.5, i=i) for i, (u, v) in enumerate(EDGES, 1))


def nodes(line, between="\n"):
    return between.join(line.format(v=v) for v in range(1, 5))


def workbook(*sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


TABLES = {
    "spaces": each("{u} {v}"),
    "tabs lined up": each("{u}\t\t{v}\t"),
    "commas": each("{u}, {v}"),
    "pipes": each("{u}|{v}"),
    "mixed separators": "1 2\n2,3\n3\t4\n4;1\n1 - 3",
    "one stray separator": "1,2\n2,3\n3 4\n4,1\n1-3",
    "comments": "# a square\n" + each("{u} {v}  # an edge"),
    "pairs on a line": each("{u} {v}", ", "),
    "dashes": each("{u}-{v}"),
    "dashes on a line": each("{u}-{v}", " "),
    "dashes in pairs": "1-2, 2-3\n3-4, 4-1\n1-3",
    "dashes under a title": "Edges of my graph:\n" + each("{u} - {v}"),
    "a chain": "1-2-3-4-1-3",
    "arrows": each("{u} -> {v};"),
    "arrows to several": "1 -> 2, 3\n2 -> 3\n3 -> 4\n4 -> 1",
    "linking word": each("{u} to {v}"),
    "header": "Source,Target\n" + each("{u},{v}"),
    "header in capitals": "FROM TO\n" + each("{u} {v}"),
    "header of letters": "u v\n" + each("{u} {v}"),
    "header with an id": "id,type,target,source\n" + each("e{i},Undirected,{v},{u}"),
    "header of pandas": ",node1,node2\n" + each("{i},{u},{v}"),
    "header of R": '"from" "to"\n' + each('"{i}" "{u}" "{v}"'),
    "header unknown": "Gare;Correspondance\n" + each("{u};{v}"),
    "title and header": "Links, 2024 edition\n\nExported by hand\nsource,target\n" + each("{u},{v}"),
    "title alone": "My little graph\n" + each("{u} {v}"),
    "offset in a sheet": ",,\n,from,to\n" + each(",{u},{v},"),
    "totals": "from,to,weight\n" + each("{u},{v},1") + "\nTotal,,5",
    "fenced": "```text\n" + each("{u} {v}") + "\n```",
    "sep line": "sep=;\n" + each("{u};{v}"),
    "counts": "4 5\n" + each("{u} {v}"),
    "counts on two lines": "4\n5\n" + each("{u} {v}"),
    "counts that disagree": "4 7\n" + each("{u} {v}"),
    "networkx attributes": each("{u} {v} {{}}"),
    "adjacency with colons": "1: 2, 3, 4\n2: 1, 3\n3: [1, 2, 4]\n4:",
    "adjacency of networkx": "1 2 4 3\n2 3\n3 4\n4",
    "adjacency in CSV": "1,2,3,4\n2,1,3,\n3,1,2,4\n4,1,3,",
    "matrix": ",1,2,3,4\n1,0,1,1,1\n2,1,0,1,0\n3,1,1,0,1\n4,1,0,1,0",
    "matrix without a corner": "1 2 3 4\n1 0 1 1 1\n2 1 0 1 0\n3 1 1 0 1\n4 1 0 1 0",
    "matrix in another order": "x\t4\t3\t2\t1\n1\t1\t1\t1\t0\n2\t0\t1\t0\t1\n3\t1\t0\t1\t1\n4\t0\t1\t0\t1",
    "matrix with blanks": "Ties;;;;\n;1;2;3;4\n1;;x;x;x\n2;;;x;\n3;;;;x\n4;;;;",
    "matrix with only a header": "1,2,3,4\n0,1,1,1\n1,0,1,0\n1,1,0,1\n1,0,1,0",
}
WEIGHTED = {
    "weights": each("{u} {v} {w}"),
    "weights with commas": each("{u} {v} {w}").replace(".", ","),
    "weights with semicolons": "von;nach;km\n" + each("{u};{v};{w}").replace(".", ","),
    "weights quoted": "source,target,year,weight\n" + each('{u},{v},1999,"{w}"'),
    "weights after dashes": each("{u}-{v}: {w}"),
    "weights under counts": "4 5\n" + each("{u} {v} {w}"),
    "weights of networkx": each("{u} {v} {{'weight': {w}, 'a': 1}}"),
    "python triples": f"edges = [{each('({u}, {v}, {w})', ', ')}]",
    "python views": "EdgeDataView([" + each("({u}, {v}, {{'weight': np.float64({w})}})", ", ") + "])",
    "python nested dicts": "{1: {2: 3.5, 3: 4.5, 4: 5.5}, 2: {3: {'weight': 5.5}}, 3: [(4, 7.5)]}",
    "graphml": '<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd"><graphml>'
    '<key id="d0" for="edge" attr.name="weight"/><graph edgedefault="undirected">\n'
    + nodes('<node id="{v}"/>')
    + each('<edge source="{u}" target="{v}"><data key="d0">{w}</data></edge>')
    + "</graph></graphml>",
    "gexf": "<gexf><graph><nodes>"
    + nodes('<node id="n{v}" label="{v}"/>')
    + "</nodes><edges>"
    + each('<edge source="n{u}" target="n{v}" weight="{w}"/>')
    + "</edges></graph></gexf>",
    "gml": 'Creator "x"\ngraph\n[\n'
    + nodes('node [ id {v}0 label "{v}" graphics [ x {v} y 0 ] ]')
    + each("\nedge [ source {u}0 target {v}0 weight {w} ]")
    + "]",
    "dot": "/* x */ strict graph G {\n" + each('{u}:n -- "{v}" [weight={w}, label=<<b>x</b>>]') + "}",
    "pajek": "% x\n*Vertices 4\n" + nodes('{v} "{v}" 0.{v} 0.5') + "\n*Edges\n" + each("{u} {v} {w}"),
    "dimacs arcs": "c x\np sp 4 5\n" + each("a {u} {v} {w}"),
    "stp": "SECTION Graph\nNodes 4\nEdges 5\n" + each("E {u} {v} {w}") + "\nEND\nEOF",
    "matrix market": "%%MatrixMarket matrix coordinate real symmetric\n4 4 5\n" + each("{u} {v} {w}"),
    "node-link": '{"nodes": ['
    + nodes('{{"id": {v}}}', ",")
    + '], "edges": ['
    + each('{{"source": {u}, "target": "{v}", "weight": {w}}}', ",")
    + "]}",
}
OTHERS = {
    "python list": str(EDGES),
    "python sets": "E = {" + each("{{{u},{v}}}", ", ") + "}",
    "python pairs without a list": each("({u}, {v})"),
    "python dict": "graph = {\n  '1': ['2', '3', '4'],  # hub\n  '2': {'3'},\n  '3': ('4',),\n}",
    "json dict": '{"1": [2, 3, 4], "2": [3], "3": [4]}',
    "json by position": '{"nodes": ['
    + nodes('{{"name": "{v}"}}', ",")
    + '], "links": ['
    + ",".join(f'{{"source": {u - 1}, "target": {v - 1}}}' for u, v in EDGES)
    + "]}",
    "cytoscape": '{"elements": ['
    + nodes('{{"data": {{"id": "{v}"}}, "position": {{"x": {v}, "y": 1}}}},', "")
    + each('{{"data": {{"id": "e{i}", "source": "{u}", "target": "{v}"}}}}', ",")
    + "]}",
    "dot clusters": "digraph { rankdir=LR; subgraph cluster_a { 2 -> 3 -> 4 } 1 -> {2 3; 4} node [shape=box] }",
    "pajek lists": '*Network x\n*vertices 4\n*arcslist\n1 2 3 4\n*edges :1 "y"\n1: 2 3\n3 4\n'
    "*Partition p\n*Vertices 4\n1\n1\n2\n2",
    "pajek matrix": "*Vertices 4\n*Matrix\n0 1 1 1\n0 0 1 0\n0 0 0 1\n0 0 0 0",
    "dimacs": "c x\np edge 4 5\n" + each("e {u} {v}"),
    "pace": "p tw 4 5\n" + each("{u} {v}"),
    "tsplib": "NAME : x\nTYPE : HCP\nDIMENSION : 4\nEDGE_DATA_SECTION\n"
    + each("{u} {v}")
    + "\n-1\nFIXED_EDGES :\n2 4\n-1",
    "tsplib lists": "DIMENSION: 4\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 4 -1\n3 2 4 -1\n-1\nEOF",
    "dense matrix market": "%%MatrixMarket matrix array integer symmetric\n4 4\n" + "\n".join("0111010010"),
    "sndlib": "?SNDlib native\nNODES (\n"
    + nodes("{v} ( 0 {v} )")
    + "\n)\nLINKS (\n"
    + each("L{i} ( {u} {v} ) 0")
    + "\n)\nDEMANDS (\nD ( 2 4 ) 1\n)",
    "sndlib xml": "<network><links>"
    + each("<link><source>{u}</source><target>{v}</target></link>")
    + "</links><demand><source>2</source><target>4</target></demand></network>",
}
TEXTS = TABLES | WEIGHTED | OTHERS
