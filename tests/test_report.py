"""report.html, in Chromium and on paper."""

import base64
import html
import io
import os
import re
import subprocess

import numpy as np
import pypdf
import pytest
from PIL import Image
from pytest import approx
from support.conveyors import BUILT
from support.samples import REFERENCE, SHEAVES

import beltwright.plugin as bw
from beltwright.plugin.report.page import report_html

NAME = "<script>alert(1)</script> & Шкив"
PROBE = """<script>onload = () => { document.title = [
  document.documentElement.scrollWidth - document.documentElement.clientWidth,
  [...document.images].filter(image => !image.naturalWidth).length, document.scripts.length - 1,
  performance.getEntriesByType("resource").length].join() }</script>"""
QUIET = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
QUIET += " --disable-component-update --disable-sync"
NO_LOOKUPS = "--host-resolver-rules=MAP * ~NOTFOUND"  # at every start it would look up its maker's hosts


@pytest.fixture
def chromium(program, tmp_path):
    def run(page, *options):
        (tmp_path / "page.html").write_text(page, encoding="utf-8")
        root = ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
        command = [program("chromium", "chromium"), *QUIET.split(), *root, f"--user-data-dir={tmp_path / 'profile'}"]
        command += [NO_LOOKUPS, *options, (tmp_path / "page.html").as_uri()]
        return subprocess.run(command, capture_output=True, check=True, text=True, timeout=120).stdout

    return run


@pytest.mark.parametrize(
    ("kind", "keys", "plots"),
    [
        ("vbelt", REFERENCE | {"belts": 2, "name": NAME}, ["The drive's layout"]),
        ("conveyor", BUILT["narrow-level"], ["Belt tension, running", "loaded cross-section", "discharge trajectory"]),
    ],
)
def test_the_report_shows_and_prints_whole(chromium, tmp_path, kind, keys, plots):
    design = bw.size(kind, **keys)
    page = report_html(design)
    assert not re.search(r"""(src|href)=["'](?!data:)|url\(|@import""", page)
    probed = re.sub("<meta http-equiv[^>]*>", PROBE, page)
    for width in (500, 1200):  # nothing overflows, no image is broken, no script is the user's, nothing is fetched
        assert "<title>0,0,0,0</title>" in chromium(probed, "--dump-dom", f"--window-size={width},800")

    chromium(page, f"--print-to-pdf={tmp_path / 'page.pdf'}", "--no-pdf-header-footer")
    pages = pypdf.PdfReader(tmp_path / "page.pdf").pages
    text = (
        "".join("".join(each.extract_text() for each in pages).split()).replace("\ufb01", "fi").replace("\ufb02", "fl")
    )
    wanted = [*plots, design.name, "Signature", "Bill of materials", *(check.name for check in design.checks)]
    assert [words for words in wanted if "".join(words.split()) not in text.replace("\ufb00", "ff")] == []
    assert ("Donotmakeit" in text) == (not design.ok)
    assert sum(each.mediabox.width > each.mediabox.height for each in pages) == (3 if kind == "vbelt" else 1)
    assert all(step.formula in html.unescape(page) for step in design.steps)


def test_the_picture_has_the_outline_of_the_solid():
    """Against the box round the kernel's mesh, seen from the same side."""
    design = bw.size("sheave", **SHEAVES["holes"])
    image = Image.open(io.BytesIO(base64.b64decode(re.search('png;base64,([^"]*)', report_html(design))[1])))
    inked = np.asarray(image.convert("L")) < 255
    eye, points = np.array([0.5, 0.35, 1]), np.array([point.toTuple() for point in design.solid().tessellate(0.5)[0]])
    right = np.cross((0, 1, 0), eye)
    across, up = (np.ptp(points @ axis / np.linalg.norm(axis)) for axis in (right, np.cross(eye, right)))
    assert inked.any(axis=0).sum() / inked.any(axis=1).sum() == approx(across / up, rel=0.01)
    assert 0.6 < inked.mean() < 0.8  # a disc, less what shows through its holes
