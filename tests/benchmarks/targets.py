"""One function for each target. Each yields its rows of the table."""

import csv
import re
import tomllib
from dataclasses import dataclass
from itertools import count, cycle, islice
from pathlib import Path

from support import EXAMPLES

from benchmarks.measure import BELTWRIGHT, IMPORT, inside, output_of, side_by_side, watched
from benchmarks.peers import peer

SHEAVE = (*BELTWRIGHT, "part", "sheave", "--section", "B", "--diameter", 250, "--grooves", 4, "--bore", 42)
_NUMBERS = count()


@dataclass
class Row:
    """With `is_gain` the ratio is theirs over ours, and must reach the target. Otherwise it is ours over theirs."""

    work: str
    against: str
    ours: float
    theirs: float
    unit: str
    target: float
    is_gain: bool = False

    @property
    def ratio(self):
        return self.theirs / self.ours if self.is_gain else self.ours / self.theirs

    @property
    def is_met(self):
        return self.ratio >= self.target if self.is_gain else self.ratio <= self.target


@dataclass
class Setting:
    folder: Path
    peers: Path

    def fresh(self):
        """A new folder, so that no run finds the files of the last."""
        return self.folder / str(next(_NUMBERS))


def size(setting):
    def is_bare(path):
        return not any(re.match(r"[\d.]+ [a-zA-Z]", str(value)) for value in tomllib.loads(path.read_text()).values())

    files = [path for path in sorted(EXAMPLES.glob("*.toml")) if is_bare(path)]
    theirs, *times = side_by_side(7, IMPORT, *([*BELTWRIGHT, "size", path] for path in files))
    for path, ours in zip(files, times, strict=True):
        yield Row(f"size {path.stem}", "import cadquery", ours, theirs, "s", 0.3)


def sheet(setting):
    def ours():
        return [*SHEAVE, "--format", "dxf", "--output", setting.fresh()]

    output_of([*SHEAVE, "--format", "step", "--output", setting.folder / "sheave"])
    (step,), (programs, name) = (setting.folder / "sheave").glob("*.step"), peer(setting.peers, "draftwright")
    yield Row("a sheave's DXF", "import cadquery", *side_by_side(7, ours, IMPORT), "s", 0.45)
    yield Row("its memory", "the limit", watched(ours())[1], 150, "MB", 1)
    theirs = [programs / "draftwright", step, "--format", "dxf", "--out-dir", setting.folder / "sheave"]
    yield Row("the same sheet", name, *side_by_side(1, ours, theirs), "s", 15, True)


def sheave(setting):
    yield Row("a six-groove keyed sheave", "grooves cut one by one", *inside("sheave"), "s", 4, True)


def sprockets(setting):
    programs, name = peer(setting.peers, "bd_warehouse")
    for teeth in (19, 57):
        times = inside("sprocket", teeth), inside("peer_sprocket", teeth, python=programs / "python")
        yield Row(f"a {teeth}-tooth sprocket", name, *times, "s", 10, True)


def step(setting):
    found = inside("step", EXAMPLES / "overland-conveyor.toml", setting.folder)
    yield Row("the 3 km conveyor's STEP", "cq.Assembly.export", *found[:2], "s", 5, True)
    yield Row("its size", "cq.Assembly.export", *found[2:], "MB", 5, True)


def conveyor(setting):
    def ours():
        return [*BELTWRIGHT, "build", EXAMPLES / "sand-conveyor.toml", "--output", setting.fresh()]

    yield Row("the 50 m conveyor, every file", "import cadquery", *side_by_side(3, ours, IMPORT), "s", 6)
    yield Row("its memory", "the limit", watched(ours(), 0.05)[1], 1500, "MB", 1)


def batch(setting):
    one, two = side_by_side(1, _batch(setting, 200, 1), _batch(setting, 200, 2))
    yield Row("200 sheaves, --jobs 2", "--jobs 1", two, one, "s", 1.7, True)


def memory(setting):
    """By our own rule, flat is within a tenth."""
    few, many = (watched(_batch(setting, rows, 2), 0.25)[1] for rows in (200, 2000))
    yield Row("memory for 2,000 sheaves", "that for 200", many, few, "MB", 1.1)


def _batch(setting, rows, jobs):
    """Every row is another sheave."""
    path, folder = setting.folder / f"{rows}.csv", setting.fresh()
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(("kind", "name", "section", "diameter", "grooves", "bore"))
        sizes = zip(cycle(("SPZ", "A", "SPA", "B", "SPB")), cycle(range(160, 361)), cycle(range(1, 7)), cycle((28, 42)))
        table.writerows(("sheave", f"sheave-{n}", *size) for n, size in enumerate(islice(sizes, rows)))
    return [*BELTWRIGHT, "batch", path, "--format", "step,dxf", "--jobs", jobs, "--output", folder]


TARGETS = {each.__name__: each for each in (size, sheet, sheave, sprockets, step, conveyor, batch, memory)}
