"""A design as readable text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from rich.console import Console
from rich.table import Table
from rich.text import Text

from beltwright.calc.record import Value, split_key
from beltwright.plugin.design import Design
from beltwright.plugin.presentation import figure, result_rows

if TYPE_CHECKING:
    from beltwright.plugin.batches.run import BatchRow

_STYLES = {"pass": "green", "warn": "yellow", "fail": "bold red"}


def _console() -> Console:
    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = max(console.width, 120)
    return console


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """On standard error, if that is a terminal."""
    from rich import progress

    columns = progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn()
    console = Console(stderr=True)
    with progress.Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def show_batch(rows: Sequence[BatchRow]) -> None:
    def cells(row: BatchRow) -> tuple[str | Text, ...]:
        status, name = Text(row.status, _STYLES["pass" if row.ok else "fail"]), row.name
        return str(row.row), name if name.isprintable() else repr(name), status, row.design, figure(row.mass_kg, "kg")

    _console().print(_table(map(cells, rows), ("row", "name", "status", "design", "mass")))


def show(design: Design, *, steps: bool = False) -> None:
    console = _console()
    console.print(Text(f"{design.name}: {design._headline}", "bold"))
    blocks = [(heading, _table(*result_rows(design, keys))) for heading, keys in design._kind.shown.items()]
    tables = ((name, design.tables[name]) for name in design._kind.shown_tables)
    blocks += [(name.replace("_", " ").capitalize(), _rows(rows)) for name, rows in tables if rows]
    blocks += [("Checks", _checks(design))] if design.checks else []
    if design.alternatives:
        blocks.append(("Runners-up", _rows(design.alternatives)))
    if steps:
        blocks.append(("Calculation", _steps(design)))
    blocks.append(("Notes", _table(("-", note) for note in design.notes)))
    for heading, table in blocks:
        console.print(Text(f"\n{heading}", "bold"))
        console.print(table)


def _table(rows: Iterable[Sequence[str | Text]], header: Sequence[str] = ()) -> Table:
    table = Table(*header, box=None, show_header=bool(header), header_style="dim", padding=(0, 0, 0, 2))
    for row in rows:
        table.add_row(*row)
    for column in table.columns:
        column.overflow = "fold"  # a figure is never cut short
    return table


def _checks(design: Design) -> Table:
    return _table(
        (
            Text(check.status, _STYLES[check.status]),
            check.name,
            figure(check.value, check.unit),
            ("at most " if check.relation == "<=" else "at least ") + figure(check.limit, check.unit),
        )
        for check in design.checks
    )


def _rows(rows: Sequence[Mapping[str, Value]]) -> Table:
    """Each heading is cut to one word, so that the table fits 80 columns."""
    columns = [split_key(key) for key in rows[0]]
    header = [f"{_SHORT.get(words, words)}\n{unit}" for words, unit in columns]
    return _table(([figure(value) for value in row.values()] for row in rows), header)


_SHORT = {
    "rank": "#",
    "driver diameter": "driver",
    "driven diameter": "driven",
    "belt length": "length",
    "centre distance": "centres",
    "driven speed": "speed",
    "estimated mass": "mass",
    "envelope": "space",
    "belt width": "width",
    "belt speed": "speed",
    "motor power": "motor",
    "highest tension": "tension",
    "least radius": "least",
    "resting load": "at rest",
    "running load": "running",
    "thickness": "thick",
    "driver teeth": "driver",
    "driven teeth": "driven",
}


def _steps(design: Design) -> Table:
    rows = []
    for step in design.steps:
        inputs = ", ".join(f"{name} = {figure(value)}" for name, value in step.inputs.items())
        working = "\n".join(part for part in (step.formula, inputs, step.table and f"({step.table})") if part)
        rows.append((step.name, figure(step.value, step.unit), working))
    return _table(rows)
