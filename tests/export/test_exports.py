import io
import os
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pypdfium2
import pytest
from defusedxml import ElementTree
from every_mark import assert_probes, every_mark, page_probes
from PIL import Image, ImageColor

from ecss.cli import main
from ecss.drawing.palette import SERIES, THEMES
from ecss.export.files import export
from ecss.export.page import HEIGHT
from ecss.graphs.network import Network
from ecss.lessons.catalogue import slideshow_of
from ecss.saving.opening import read_bytes
from ecss.work import Work

MARKUP = Path(__file__).parents[1] / "data" / "awkward" / "markup-names.csv"
NAMES = ["</script><b>x", "<a href=x>y</a>", "=1+1", "$a_b^{%&}$"]
needs_tex = pytest.mark.skipif(
    not shutil.which("pdflatex") and "CI" not in os.environ, reason="needs pdflatex and TikZ"
)


def compile_tex(source, folder):
    (folder / "step.tex").write_bytes(source)
    command = ["pdflatex", "-halt-on-error", "step.tex"]
    assert (
        b"step.pdf (1 page" in subprocess.run(command, cwd=folder, capture_output=True, stdin=subprocess.DEVNULL).stdout
    )


def test_pdf_and_gif_have_every_step_and_report_progress():
    whole, reports = slideshow_of(Work(Network.from_graph(nx.cycle_graph(NAMES)))), []
    lesson = replace(whole, scenes=whole.scenes[4:7])
    pdf = export(lesson, "pdf", progress=lambda _, done: reports.append(done))
    assert len(re.findall(rb"/Type /Page\b", pdf)) == len(reports) == 3
    assert Image.open(io.BytesIO(export(lesson, "gif"))).n_frames == 3
    on_trips = sum(len(trip.scenes) for scene in lesson.scenes for trip in scene.trips)
    assert len(re.findall(rb"/Type /Page\b", export(lesson, "pdf", trips=True))) == 3 + on_trips > 3


@pytest.mark.parametrize("theme", THEMES)
def test_matplotlib_draws_every_kind_of_mark(theme):
    image = Image.open(io.BytesIO(export(every_mark(), "png", theme=theme, captions=False))).convert("RGB")
    assert_probes(lambda x, y: image.getpixel((1.5 * x, 1.5 * (HEIGHT - y))), page_probes(), theme)


def test_the_pdf_draws_every_kind_of_mark():
    image = (
        pypdfium2.PdfDocument(export(every_mark(), "pdf", captions=False))[0].render(scale=1.5).to_pil().convert("RGB")
    )
    assert_probes(lambda x, y: image.getpixel((1.5 * x, 1.5 * (HEIGHT - y))), page_probes(), "light")


@needs_tex
def test_tikz_draws_every_kind_of_mark(tmp_path):
    compile_tex(export(every_mark(), "tex", captions=False), tmp_path)
    page = pypdfium2.PdfDocument(tmp_path / "step.pdf")[0]
    image = page.render(scale=1920 / page.get_width()).to_pil().convert("RGB")
    assert_probes(lambda x, y: image.getpixel((1.5 * x, 1.5 * (HEIGHT - y))), page_probes(), "light")


def test_saved_work_from_the_command_line_has_positions_and_the_chosen_step(tmp_path):
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "work.json"), "--ears", "splices", "--step", "3"]) == 0
    work = read_bytes((tmp_path / "work.json").read_bytes()).work
    assert len(set(work.positions)) == len(work.network.nodes) and work.start and work.place == "problem/plan"


def test_names_stay_text_in_svg(tmp_path):
    assert main(["export", str(MARKUP), "-o", str(tmp_path / "step.svg"), "--step", "1"]) == 0
    assert set(NAMES) <= {text.text for text in ElementTree.parse(tmp_path / "step.svg").iterfind(".//{*}text")}


@needs_tex
def test_tikz_compiles_whatever_the_names(tmp_path):
    lesson = slideshow_of(Work(Network.from_graph(nx.wheel_graph([*NAMES, "\\input{x}", "Sebő ~#|", "東京", "ßøí"]))))
    for place in ("", "ears/1", "alpha/1", "trip phi/2", "proof/sum", "result/gains"):
        compile_tex(export(lesson, "tex", place), tmp_path)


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
