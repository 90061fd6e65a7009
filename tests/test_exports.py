import io
import os
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest
from defusedxml import ElementTree
from PIL import Image, ImageColor

from ecss.cli import main
from ecss.drawing.layout import placed
from ecss.drawing.palette import SERIES, THEMES
from ecss.examples.designed import one_end
from ecss.export.files import export
from ecss.export.slide import HEIGHT, Slides
from ecss.graphs.network import Network
from ecss.story.tell import tell
from ecss.work import Work

MARKUP = Path(__file__).parent / "data" / "awkward" / "markup-names.csv"
NAMES = ["</script><b>x", "<a href=x>y</a>", "=1+1", "$a_b^{%&}$"]


def test_pdf_and_gif_have_every_step_and_report_progress():
    work, reports = placed(Work(Network.from_graph(nx.cycle_graph(NAMES)))), []
    story = tell(work)
    pdf = export(work, story, "pdf", progress=lambda _, done: reports.append(done))
    assert len(re.findall(rb"/Type /Page\b", pdf)) == len(reports) == len(story.steps)
    assert Image.open(io.BytesIO(export(work, story, "gif"))).n_frames == len(story.steps)


@pytest.mark.parametrize("theme", THEMES)
def test_a_picture_has_the_positions_and_colours_of_its_step(theme):
    work = placed(one_end())
    work = replace(work, positions=((400, -700), *work.positions[1:]), step=7)
    story = tell(work)
    image = Image.open(io.BytesIO(export(work, story, "png", theme=theme, captions=False))).convert("RGB")
    at, look = Slides(work, story, theme, False).at, list(story.looks())[7]
    assert at[0][1] == min(y for _, y in at)
    edge = work.network.edge_ids([("1", "2")])[0]
    x, y = ((at[0][axis] + at[1][axis]) / 2 for axis in (0, 1))
    assert image.getpixel((1.5 * x, 1.5 * (HEIGHT - y))) == ImageColor.getrgb(
        THEMES[theme][look.edges[edge].split(":")[1]]
    )


def test_names_stay_text_in_svg(tmp_path):
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "step.svg")]) == 0
    assert set(NAMES) <= {text.text for text in ElementTree.parse(tmp_path / "step.svg").iterfind(".//{*}text")}


@pytest.mark.skipif(not shutil.which("pdflatex") and "CI" not in os.environ, reason="needs pdflatex with TikZ")
def test_tikz_compiles_whatever_the_names(tmp_path):
    work = placed(Work(Network.from_graph(nx.wheel_graph([*NAMES, "\\input{x}", "Sebő ~#|", "東京", "ßøí"]))))
    story = tell(work)
    for step in (0, 3, 5, len(story.steps) - 5, len(story.steps) - 1):
        (tmp_path / "step.tex").write_bytes(export(replace(work, step=step), story, "tex"))
        log = subprocess.run(
            ["pdflatex", "-halt-on-error", "step.tex"], cwd=tmp_path, capture_output=True, stdin=subprocess.DEVNULL
        )
        assert b"step.pdf (1 page" in log.stdout


def test_bad_requests(tmp_path, capsys):
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "out.doc")]) == 2
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "out.svg"), "--step", "999"]) == 2
    assert "no step 999" in capsys.readouterr().err
    assert main(["export", str(MARKUP.with_name("two-rings.txt")), "-o", str(tmp_path / "out.svg")]) == 1
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("theme", THEMES)
def test_ears_stand_out_from_the_paper_in_greyscale(theme):
    def grey(tone):
        return ImageColor.getcolor(THEMES[theme][tone], "L")

    assert all(abs(grey(tone) - grey("paper")) > 80 for tone in SERIES)
