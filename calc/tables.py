"""Reading the CSV tables, and interpolating inside them."""

import csv
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

Row = dict[str, str]


@cache
def table(name: str) -> tuple[Row, ...]:
    """Every row of `calc/data/<name>.csv`."""
    text = files("beltwright.calc.data").joinpath(f"{name}.csv").read_text(encoding="utf-8")
    return tuple(csv.DictReader(text.splitlines()))


@cache
def rows(name: str, **where: str) -> tuple[Row, ...]:
    """The rows whose columns equal the given values."""
    return tuple(_index(name, tuple(where)).get(tuple(where.values()), ()))


@cache
def _index(name: str, columns: tuple[str, ...]) -> dict[tuple[str, ...], list[Row]]:
    index: dict[tuple[str, ...], list[Row]] = {}
    for row in table(name):
        index.setdefault(tuple(row[column] for column in columns), []).append(row)
    return index


@cache
def curve(name: str, x: str, y: str, **where: str) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Two numeric columns of the matching rows."""
    found = rows(name, **where)
    return tuple(float(row[x]) for row in found), tuple(float(row[y]) for row in found)


def series(cell: str) -> tuple[float, ...]:
    """The numbers of a cell that lists them with spaces between."""
    return tuple(map(float, cell.split()))


def bracket(xs: Sequence[float], x: float) -> list[tuple[int, float]]:
    """Index and weight of the one or two entries of rising `xs` around `x`; empty when `x` lies outside."""
    if not xs or not xs[0] <= x <= xs[-1]:
        return []
    above = bisect_left(xs, x)
    if xs[above] == x:
        return [(above, 1.0)]
    share = (x - xs[above - 1]) / (xs[above] - xs[above - 1])
    return [(above - 1, 1 - share), (above, share)]


def interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float | None:
    """Linear interpolation. None outside the table, which is never extrapolated.

    >>> interpolate((1, 3), (10, 20), 2), interpolate((1, 3), (10, 20), 4)
    (15.0, None)
    """
    weights = bracket(xs, x)
    return sum(ys[index] * weight for index, weight in weights) if weights else None
