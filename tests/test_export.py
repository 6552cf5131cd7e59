"""Nothing is lost when a write fails, and a user's text stays text."""

import csv
import errno
import html
import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pypdf
import pytest
from support import EXAMPLES
from support.samples import REFERENCE, SHEAVES
from support.step import read_tree

import beltwright.plugin as bw
from beltwright.geometry.solids import files


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.fixture
def earlier(tmp_path):
    bw.size("vbelt", **REFERENCE).export(tmp_path, "dxf")
    return contents(tmp_path)


@pytest.mark.parametrize(
    ("fault", "raised"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), bw.OutputError),
        (KeyboardInterrupt(), KeyboardInterrupt),
        (None, bw.OutputError),  # the kernel writes nothing, and says nothing
    ],
)
def test_a_failed_write_leaves_earlier_files_whole(tmp_path, earlier, monkeypatch, fault, raised):
    def write(scene, path):
        if fault:
            path.write_text("half")
            raise fault

    monkeypatch.setitem(files.WRITERS, "step", write)
    with pytest.raises(raised):
        bw.size("vbelt", belts=4, **REFERENCE).export(tmp_path, "dxf,step")
    assert contents(tmp_path) == earlier


def test_a_failed_rename_puts_back_what_was_replaced(tmp_path, earlier):
    (tmp_path / "parts/driven-sheave.svg").mkdir()
    before = contents(tmp_path)
    with pytest.raises(bw.OutputError, match=r"driven-sheave\.svg: a folder has that name"):
        bw.size("vbelt", belts=4, **REFERENCE).export(tmp_path, "dxf,svg")
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "name", ["../../up", 'Jo\'s "best" \\ <b>&', "=1+1", "%%c \\P ^J {x}", "Шкив Ø250 带轮", "CON", "@0"]
)
def test_a_name_stays_text_in_every_file(tmp_path, name):
    folder = tmp_path / "deep/out"
    paths = bw.size("sheave", name=name, **SHEAVES["smallest"]).export(folder, "step,dxf,pdf,svg")
    step, drawing, pdf, svg, bom, _, report = paths
    assert {path for path in tmp_path.rglob("*") if path.is_file()} == {*paths, folder / ".beltwright.json"}
    assert {path.parent for path in paths} == {folder} and step.stem.upper() != "CON"

    assert step.read_bytes().isascii() and read_tree(step)[0] == name
    shown = [text.dxf.text for text in ezdxf.readfile(drawing).modelspace().query("TEXT")]
    assert name.replace("%", "%%%").replace("^", "^ ") in shown  # DXF's spellings of a plain % and ^
    assert name in ElementTree.parse(svg).getroot().itertext()
    assert name.removesuffix(" 带轮") in pypdf.PdfReader(pdf).pages[0].extract_text()
    (row,) = csv.DictReader(Path(bom).read_text(encoding="utf-8-sig").splitlines())
    assert f"<h1>{name}</h1>" in html.unescape(report.read_text("utf-8")) and "<b>" not in report.read_text("utf-8")
    assert row["name"] == ("'" + name if name[0] in "=@" else name)


def test_the_date_follows_source_date_epoch(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    texts = bw.size("sheave", **SHEAVES["smallest"]).drawing().modelspace().query("TEXT")
    assert "1970-01-02" in [text.dxf.text for text in texts]


def test_a_rebuilt_design_leaves_nothing_stale_and_touches_only_its_own_files(tmp_path, caplog):
    bw.size("vbelt", name="drive", **REFERENCE).export(tmp_path, "svg")
    bw.size("vbelt", name="drive", **REFERENCE).export(tmp_path, "dxf")
    assert (tmp_path / "drive.svg").exists()  # still true of the design
    bw.size("sheave", name="spare", **SHEAVES["smallest"]).export(tmp_path, "dxf")
    for name in ("parts/mine.dxf", "parts/driver-sheave.dxf", "drive.dxf"):
        (tmp_path / name).write_text("my work")
    bw.size("ribbed", name="drive", power=2, driver_speed=2900, driven_speed=1450, section="PJ").export(tmp_path, "dxf")
    assert {path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*.???") if path.suffix != ".csv"} == {
        "drive.dxf", "parts/driver-pulley.dxf", "parts/driven-pulley.dxf", "spare.dxf",
        "drive.edited.dxf", "parts/mine.dxf", "parts/driver-sheave.dxf",
    }  # fmt: skip
    assert (tmp_path / "drive.edited.dxf").read_text() == "my work" and "had been edited" in caplog.text


def test_another_s_file_is_replaced_only_by_force(tmp_path):
    (tmp_path / "bom.csv").write_text("mine")
    design = bw.size("sheave", **SHEAVES["smallest"])
    with pytest.raises(bw.OutputError, match=r"bom\.csv was not written by Beltwright"):
        design.export(tmp_path, "dxf")
    assert contents(tmp_path) == {tmp_path / "bom.csv": b"mine"}
    design.export(tmp_path, "dxf", force=True)
    assert "Sheave" in (tmp_path / "bom.csv").read_text("utf-8")


def test_a_changed_list_of_files_reaches_nothing_outside_its_folder(tmp_path):
    folder, outside = tmp_path / "out", tmp_path / "outside.dxf"
    (drawing, *_) = bw.size("sheave", name="a", **SHEAVES["smallest"]).export(folder, "dxf")
    outside.write_bytes(drawing.read_bytes())
    listed = json.loads((folder / ".beltwright.json").read_text())
    listed["files"] |= dict.fromkeys(("../outside.dxf", str(outside)), listed["files"]["a.dxf"])
    (folder / ".beltwright.json").write_text(json.dumps(listed))
    bw.size("sheave", name="a", **SHEAVES["plain"]).export(folder, "svg")
    assert outside.exists() and not drawing.exists()


def test_the_same_input_gives_the_same_bytes_in_another_process(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    formats, example = "step,dxf,pdf,svg", EXAMPLES / "chain-drive.toml"
    bw.load(example).export(tmp_path / "first", "step")  # so that this process has a past
    paths = bw.load(example).export(tmp_path / "here", formats)
    command = [
        sys.executable,
        "-m",
        "beltwright.plugin",
        "build",
        example,
        "--format",
        formats,
        "-o",
        tmp_path / "there",
    ]
    subprocess.run(
        command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    )
    twins = {path: tmp_path / "there" / path.relative_to(tmp_path / "here") for path in paths}
    assert [path.name for path, twin in twins.items() if path.read_bytes() != twin.read_bytes()] == []
    assert "'2023-11-14T22:13:20'" in paths[0].read_text() and not ezdxf.readfile(paths[1]).audit().errors


@pytest.mark.parametrize("fault", [None, "raises", "dies"])
def test_sheets_drawn_in_a_second_process_are_the_same_even_if_it_fails(beltwright, monkeypatch, fault):
    def broken(*arguments):
        return os._exit(1) if fault == "dies" else 1 / 0

    monkeypatch.setattr("loky.cpu_count", lambda: 2)
    monkeypatch.setattr("beltwright.plugin.export.MOST_SHEETS_ALONE", 0)
    alone = bw.load(EXAMPLES / "fan-drive.toml").export("alone", "stl,dxf,pdf")
    if fault:
        monkeypatch.setattr("beltwright.plugin.sheet_files._draw", broken)
    else:
        monkeypatch.setattr("beltwright.plugin.export.sheet_bytes", broken)
    assert beltwright("build", EXAMPLES / "fan-drive.toml", "-o", "two", "--format", "stl,dxf,pdf").status == 0
    assert [path for path in alone if path.read_bytes() != Path("two", *path.parts[1:]).read_bytes()] == []
