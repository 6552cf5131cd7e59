"""The paper that marks cover, as Shapely geometry."""

import math
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from beltwright.geometry.drawings.marks import Hatch, Ink, Mark, Stroke, Text, ink_of
from beltwright.geometry.outline import Outline, Point


def pairs(points: Iterable[Point]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def region(outline: Outline) -> shapely.Polygon:
    """What a closed outline encloses."""
    return shapely.Polygon(pairs(point for edge in outline for point in edge.points()[:-1]))


def _gathered(runs: Iterable[Sequence[Point]]) -> dict[str, Any]:
    listed = list(runs)
    coordinates = np.array(list(chain.from_iterable(listed)), complex).view(float).reshape(-1, 2)
    return {"coords": coordinates, "indices": np.repeat(np.arange(len(listed)), list(map(len, listed)))}


def lines_through(runs: Iterable[Sequence[Point]]) -> np.ndarray:
    """A LineString for each, made in one call."""
    return np.asarray(shapely.linestrings(**_gathered(runs)))


def regions_within(rings: Iterable[Sequence[Point]]) -> np.ndarray:
    """Likewise, a Polygon for each."""
    return np.asarray(shapely.polygons(shapely.linearrings(**_gathered(rings))))


def footprint(ink: Ink, margin: float = 0) -> BaseGeometry:
    """`margin` is left round text only."""
    if isinstance(ink, Stroke):
        if not ink.edges:
            return shapely.MultiLineString()
        return cast(BaseGeometry, shapely.multilinestrings(lines_through(edge.points() for edge in ink.edges)))
    if isinstance(ink, Hatch):
        return region(ink.outline)
    return shapely.polygons(pairs(ink.corners(margin) if isinstance(ink, Text) else ink.corners))


def bounds(marks: Iterable[Mark]) -> tuple[Point, Point]:
    """The lower left and upper right of the box round the marks."""
    points: list[Point] = []
    for ink in ink_of(marks):
        if isinstance(ink, Stroke | Hatch):
            for edge in ink.edges if isinstance(ink, Stroke) else ink.outline:
                points += edge.points()
        else:
            points += ink.corners() if isinstance(ink, Text) else ink.corners
    xs, ys = [point.real for point in points] or [math.nan], [point.imag for point in points] or [math.nan]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
