"""A group of marks under construction, which finds free paper for labels."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from beltwright.geometry.drawings.footprint import footprint, lines_through, pairs, regions_within
from beltwright.geometry.drawings.marks import Ink, Layer, Mark, Stroke, Text, ink_of
from beltwright.geometry.outline import Edge, Outline, Point, mirrored, moved

MARGIN_MM = 0.6
CROSSING_COST = 9  # costs are in mm of leader
ON_PART_COST = 60
MOST_AT_ONCE = 64


class CrowdedError(Exception):
    """A label has no free place at this scale."""


class Option(NamedTuple):
    """One way to place a label. `box` is paper that it needs to itself, and `trail` the line that leads to it."""

    cost: float
    marks: Iterable[Mark]  # read only if this option is taken, so a generator saves making the rest
    box: Sequence[Point]
    trail: Sequence[Point] = ()
    shy: bool = False  # of the paper that the canvas shuns


@dataclass(frozen=True)
class Projection:
    """From true sizes to paper. With `flipped`, x runs to the left."""

    scale: float
    origin: Point = 0
    flipped: bool = False

    def __call__(self, x: Point, y: float = 0) -> Point:
        point = complex(x) + 1j * y
        return (-point.conjugate() if self.flipped else point) * self.scale + self.origin

    def edges(self, edges: Iterable[Edge]) -> Outline:
        if self.flipped:
            return moved(mirrored(edges), -self.scale, self.origin)
        return moved(edges, self.scale, self.origin)


class Canvas:
    """Lines go down first and labels last, so that no line is drawn through a label."""

    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self._inked: list[BaseGeometry] = []
        self._unmeasured: list[Ink] = []  # joins the inked when a label needs it
        self._lettered: list[BaseGeometry] = []
        self._parts: list[BaseGeometry] = []
        self._waiting: list[Callable[[], Iterable[Option]]] = []

    def add(self, *marks: Mark) -> None:
        self.marks += marks
        self.reserve(*marks)

    def draw(self, layer: Layer, edges: Iterable[Edge]) -> None:
        if drawn := tuple(edges):
            self.add(Stroke(drawn, layer))

    def reserve(self, *marks: Mark) -> None:
        """Keep labels off marks that will be added later."""
        for ink in ink_of(marks):
            if isinstance(ink, Text):
                self._lettered.append(footprint(ink, MARGIN_MM))
            else:
                self._unmeasured.append(ink)

    def shun(self, part: BaseGeometry) -> None:
        """Shy labels go on this paper only if the rest is far away."""
        self._parts.append(part)

    def label(self, options: Callable[[], Iterable[Option]]) -> None:
        """Queue a label. Its options must come cheapest first."""
        self._waiting.append(options)

    def finish(self) -> list[Mark]:
        """Place the queued labels in turn. Raises CrowdedError if one has no place."""
        while self._waiting:
            best = self._best(self._waiting.pop(0)())
            self.add(*best.marks)
            self._lettered.append(shapely.Polygon(pairs(best.box)))
        return self.marks

    def _best(self, options: Iterable[Option]) -> Option:
        """Options are tested in ever larger lots, as a call to Shapely costs more than the test."""
        self._inked += map(footprint, self._unmeasured)
        self._unmeasured.clear()
        inked, lettered, parts = (shapely.STRtree(shapes) for shapes in (self._inked, self._lettered, self._parts))
        best, least, waiting, size = None, math.inf, iter(options), 2

        def may_win(option: Option) -> bool:
            return option.cost < least

        while lot := list(takewhile(may_win, islice(waiting, size))):
            boxes = regions_within(option.box for option in lot)
            costs = np.array([option.cost for option in lot], float)
            costs += ON_PART_COST * (_hits(parts, boxes) > 0) * [option.shy for option in lot]
            free = np.flatnonzero(costs < least)
            for taken in (lettered, inked):
                free = free[_hits(taken, boxes[free]) == 0]
            if led := [index for index in free if lot[index].trail]:
                trails = lines_through(lot[index].trail for index in led)
                costs[led] += np.where(_hits(lettered, trails), math.inf, CROSSING_COST * _hits(inked, trails))
            if free.size and costs[free].min() < least:
                best, least = lot[int(free[costs[free].argmin()])], costs[free].min()
            size = min(2 * size, MOST_AT_ONCE)
        if best is None:
            raise CrowdedError
        return best


def _hits(tree: shapely.STRtree, shapes: np.ndarray) -> np.ndarray:
    """How many of the tree's shapes each one meets."""
    return np.bincount(tree.query(shapes, "intersects")[0], minlength=len(shapes))
