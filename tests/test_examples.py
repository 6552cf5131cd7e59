"""Every example, and every block of code in the docs."""

import ast
import json
import re
import shlex
import shutil
from pathlib import Path

import cadquery as cq
import pytest
from cadquery import cqgi
from support import EXAMPLES, ROOT

import beltwright.plugin as bw

DOCS = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
PAGES = [page for page in DOCS if "```" in page.read_text("utf-8")]


@pytest.mark.parametrize("script", sorted(EXAMPLES.glob("*.py")), ids=lambda path: path.stem)
def test_a_script_gives_cq_editor_something_to_show(script):
    built = cqgi.parse(script.read_text()).build()
    assert built.success, built.exception
    shapes = [
        each.shape.toCompound() if isinstance(each.shape, cq.Assembly) else each.shape.val() for each in built.results
    ]
    assert shapes and all(shape.Volume() > 0 for shape in shapes)


def test_each_cell_of_the_notebook_shows_a_picture_and_a_sheet():
    names = {}
    for cell in (
        cell for cell in json.loads((EXAMPLES / "drive.ipynb").read_text())["cells"] if cell["cell_type"] == "code"
    ):
        *statements, last = map(ast.unparse, ast.parse("".join(cell["source"])).body)
        exec("\n".join(statements), names)
        assert re.findall("data:image/([^;]*)", eval(last, names)._repr_html_()) == ["png", "svg+xml"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_block_in_the_docs_runs(beltwright, page):
    """A command that builds is cut to SVG, for speed. The tests, the benchmark and the sweep are not run."""
    shutil.copytree(EXAMPLES, "examples")
    names = {}
    for language, block in re.findall(r"```(\w*)\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
        if language == "python":
            exec(block, names)
        elif language == "toml":
            Path("block.toml").write_text(block, encoding="utf-8")
            assert bw.load("block.toml").ok
        elif language == "csv":
            Path("block.csv").write_text(block, encoding="utf-8")
            assert all(row.ok for row in bw.batch("block.csv", "out/block", "svg", jobs=1))
        else:
            assert language == "sh"
            for line in block.splitlines():
                run_command(beltwright, shlex.split(line.replace("python run.py", "beltwright"), comments=True))


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.stem)
def test_each_link_and_path_in_the_docs_leads_somewhere(page):
    text = page.read_text("utf-8")
    for name, heading in re.findall(r"\]\((?!http)([^)#]+)#?([^)]*)\)", text):
        assert (page.parent / name).is_file(), name
        if heading:
            headings = re.findall(r"^#+ (.*)", (page.parent / name).read_text("utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w-]", "", each.lower().replace(" ", "-")) for each in headings]
    for path in re.findall(r"`((?:calc|geometry|plugin|tests|docs|examples)/[\w./-]*)`", text):
        assert (ROOT / path).exists(), path


def run_command(beltwright, words):
    if words[1] in ("test", "benchmark", "sweep"):
        return
    target = words[-1] if ">" in words else None
    arguments = words[1 : -2 if target else None]
    run = beltwright(
        *arguments, *["--format", "svg"] * (words[1] in ("build", "part", "batch") and "--format" not in words)
    )
    assert run.status == 0, run.err
    if target:
        Path(target).write_text(run.out)
