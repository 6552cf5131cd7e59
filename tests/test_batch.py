"""Batches: their files as people save them, their bad rows, reruns, and workers."""

import csv
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openpyxl
import pytest

import beltwright.plugin as bw
from beltwright.plugin.batches import pool, work
from beltwright.plugin.batches.names import jobs_of
from beltwright.plugin.batches.table import read_rows

CLEAN = "kind,name,section,diameter,grooves,bore\nsheave,Lüfter,B,254,4,42.5\nsheave,b,SPZ,101.6,2,\n"
TYPED = {
    "bom": ("\ufeff" + CLEAN).encode(),
    "utf-16, tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "windows": CLEAN.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("cp1252"),
    "quoted commas": CLEAN.replace("42.5", '"42,5"').encode(),
    "title and gaps": ("Sheaves, week 3\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n") + "# the end\n").encode(),
    "sep line": ("sep=;\n" + CLEAN.replace(",", ";")).encode(),
    "case and spaces": CLEAN.replace("kind,name,section", " KIND , Name,Section")
    .replace("sheave,", "Sheave, ")
    .encode(),
    "units above": CLEAN.replace("diameter", "Diameter (in)").replace("254", "10").replace("101.6", "4").encode(),
    "units under": CLEAN.replace("bore\n", "bore\n,,,cm,-,[mm]\n")
    .replace("254", "25.4")
    .replace("101.6", "10.16")
    .encode(),
    "units twice": CLEAN.replace("diameter", "diameter (mm)").replace("bore\n", "bore\n-,-,-,mm,-,mm\n").encode(),
    "units within": CLEAN.replace("254", "10 in").replace(",B,", ",B/17,").encode(),
    "remarks": CLEAN.replace("bore\n", "bore,Comment\n").replace("42.5", "42.5,urgent").encode(),
    "trailing commas": CLEAN.replace("\n", ",,\n").encode(),
}
HEAD = "kind,name,section,diameter,bore\n"


def read(path):
    return [job.inputs or job.row.faults for job in jobs_of(read_rows(path), None)]


def saved(text, name="list.csv"):
    Path(name).write_text(text, encoding="utf-8")
    return name


def summary(folder="out/list"):
    return list(csv.DictReader(Path(folder, "summary.csv").read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize("way", TYPED)
def test_a_list_reads_the_same_however_it_is_saved(tmp_path, way):
    (tmp_path / "list.csv").write_bytes(TYPED[way])
    assert read(tmp_path / "list.csv") == [
        {"kind": "sheave", "name": "Lüfter", "section": "B", "diameter": 254, "grooves": 4, "bore": 42.5},
        {"kind": "sheave", "name": "b", "section": "SPZ", "diameter": 101.6, "grooves": 2},
    ]


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Drives")
    header = ["Kind", "Power [hp]", "Driver speed", "Driven speed", "Section", "Speed tolerance", "Drawn by"]
    for row in (["Plant list"], [], header, ["vbelt", 10, 1450.0, 725, 17, 0.05, "AB"], ["vbelt", "=B4*2", 1450, 725]):
        sheet.append(row)
    sheet["F4"].number_format = "0%"
    book.save(tmp_path / "list.xlsx")
    good, (bad,) = read(tmp_path / "list.xlsx")
    assert (good["power"], good["section"], good["speed_tolerance"]) == (pytest.approx(7.457, abs=1e-3), "B", 5)
    assert good["title"] == {"drawn_by": "AB"}
    assert bad.startswith("row 5, column B (Power [hp]): power: the formula '=B4*2' has no saved value")


def test_segments_take_numbered_columns(tmp_path):
    text = "kind,capacity,material,segment[1].length,segment 2 length (ft),segment.2.angle\nconveyor,99,coal,20,100,5\n"
    (tmp_path / "list.csv").write_text(text)
    assert read(tmp_path / "list.csv")[0]["segment"] == ({"length": 20}, {"length": 30.48, "angle": 5})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD + 'sheave,a,B,"1,450",42\n', "row 2, column D (diameter): diameter = '1,450': it is ambiguous"),
        ("kind;section;diameter;bore\nsheave;B;1.450;42,5\n", "column C (diameter): diameter = '1.450': among decimal"),
        (HEAD + "sheave,a,B,250,42\nsheave,b,B,250,42,5\n", "row 3: it has 6 cells under 5 headings"),
        (
            HEAD.replace("bore", "bor") + "sheave,a,B,250,42\n",
            "column E (bor): bor = '42': no such key; did you mean bore?",
        ),
        (HEAD + "sheave,a,B,,42\n", "row 2, column D (diameter): diameter is missing"),
        (HEAD + "gear,a,B,250,42\n", "row 2, column A (kind): kind = 'gear'"),
        (HEAD + "sheave,a,B,125,120\n", "row 2, column E (bore): bore = 120"),
        (HEAD + "sheave,Summary.CSV,B,250,42\n", "collides with the summary"),
        ("kind,diameter,Diameter (in)\nsheave,1,2\n", "columns B and C are both diameter"),
        ("a,b\n1,2\n", "no header"),
        (HEAD, "no rows"),
        (HEAD + "sheave,,B,250,42\n" * 20001, "may have 20000"),
    ],
    ids=range(12),
)
def test_what_is_wrong_is_told_with_its_place(beltwright, text, words):
    run = beltwright("batch", saved(text), "--format", "svg", "-j", 1)
    assert run.status == 2 and words in run.err


def test_bad_rows_cost_no_others_and_a_rerun_skips_what_is_unchanged(beltwright):
    rows = (
        "sheave,a,B,250,42\nsheave,../=b,A,100,\nsheave,c,Q,-1,\nsheave,Twin,Z,80,\nsheave,twin,Z,90,\nsheave,,Z,71,\n"
    )
    command = "batch", saved(HEAD + rows), "--format", "svg", "--jobs", 1
    run = beltwright(*command)
    assert run.status == 2 and "3 built, 3 refused" in run.err
    assert all(words in run.err for words in ("row 4, column C", "row 4, column D", "collides with row 5"))
    assert [(row["name"], row["status"]) for row in summary()][:3] == [
        ("a", "built"),
        ("../=b", "built"),
        ("c", "refused"),
    ]
    assert {path.parent.name for path in Path().rglob("*.svg")} == {"a", "=b", "sheave-Z-71"}
    assert summary()[1]["folder"] == "'=b"

    times = {path: path.stat().st_mtime_ns for path in Path("out/list/a").iterdir()}
    Path("out/list/sheave-Z-71/bom.csv").unlink()
    saved(HEAD + rows.replace("A,100", "A,112").replace("Q,-1", "Z,63").replace("twin", "other"))
    run = beltwright(*command)
    assert run.status == 0 and "1 unchanged, 5 built" in run.err
    assert times == {path: path.stat().st_mtime_ns for path in Path("out/list/a").iterdir()}
    assert "6 unchanged" in beltwright(*command).err and "6 built" in beltwright(*command[:3], "dxf", "-j", 1).err


def test_a_failing_or_infeasible_row_exits_1_on_every_run(beltwright):
    text = "power,driver_speed,driven_speed,section,driver_diameter,driven_diameter,belts\n"
    text += "7.5,1450,,B,160,315,1\n900,1450,700,Z\n"
    for _ in range(2):
        run = beltwright("batch", saved(text), "--kind", "vbelt", "--format", "svg", "-j", 1)
        assert run.status == 1 and [row["status"] for row in summary()] == ["fails", "infeasible"]


ROWS = [{"kind": "sheave", "name": f"s{size}", "section": "Z", "diameter": size} for size in (63, 71, 80, 90)]


def test_any_executor_gives_the_same_files(tmp_path):
    told = []
    with ThreadPoolExecutor(2) as executor:
        threads = bw.batch(
            ROWS, tmp_path / "threads", "dxf", executor=executor, progress=lambda *done: told.append(done)
        )
        assert executor.submit(int).result() == 0  # it is left open
    processes = bw.batch(ROWS, tmp_path / "processes", "dxf", jobs=2)
    assert told == [(1, 4), (2, 4), (3, 4), (4, 4)] and all(row.ok for row in threads + processes)
    for first, second in zip(threads, processes, strict=True):
        assert [p.read_bytes() for p in sorted(first.folder.iterdir())] == [
            p.read_bytes() for p in sorted(second.folder.iterdir())
        ]


def test_a_dead_worker_costs_only_its_own_row_and_leaves_nothing_half_written(tmp_path, monkeypatch):
    def build(task):
        if task.inputs["diameter"] == 72:
            from beltwright.plugin import export

            export._report = lambda *_: os.kill(os.getpid(), signal.SIGKILL if os.name == "posix" else signal.SIGTERM)
        return work.build(task)

    bw.batch(ROWS[1:2], tmp_path, "svg", jobs=1)
    earlier = {path: path.read_bytes() for path in (tmp_path / "s71").iterdir()}
    monkeypatch.setattr(pool, "build", build)
    rows = bw.batch([ROWS[0], ROWS[1] | {"diameter": 72}, *ROWS[2:]], tmp_path, "svg", jobs=2)
    assert [row.status for row in rows] == ["built", "error", "built", "built"] and "worker died" in rows[1].messages[0]
    assert {path: path.read_bytes() for path in (tmp_path / "s71").iterdir()} == earlier
    assert not list(tmp_path.rglob(".beltwright-stage*"))


@pytest.mark.skipif(os.name != "posix", reason="it signals a process group")
def test_ctrl_c_leaves_only_whole_rows(tmp_path):
    (tmp_path / "list.csv").write_text(HEAD + "".join(f"sheave,s{size},B,{size},42\n" for size in range(200, 400)))
    command = [
        sys.executable,
        "-m",
        "beltwright.plugin",
        "batch",
        "list.csv",
        "--format",
        "dxf",
        "-o",
        "out",
        "-j",
        "2",
    ]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        while len(list(tmp_path.glob("out/*/result.json"))) < 4 and process.poll() is None:
            time.sleep(0.05)
        os.killpg(process.pid, signal.SIGINT)
        assert "Traceback" not in process.communicate()[1] and process.returncode == 130
    folders = list((tmp_path / "out").iterdir())
    assert 4 <= len(folders) < 200 and {len(list(folder.iterdir())) for folder in folders} == {5}
