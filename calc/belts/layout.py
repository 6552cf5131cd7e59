"""Pulleys in their places with a belt round them, and the sliding of one to suit a belt's length."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from beltwright.calc.belts.path import Circle, Loop, NoTangentError
from beltwright.calc.errors import InputError
from beltwright.calc.numbers import plain
from beltwright.calc.pulley.options import PulleyOptions

CLOCKWISE, ANTICLOCKWISE = -1, 1


@dataclass(frozen=True)
class Shaft:
    """One pulley as the user states it. `role` starts its keys in the results; `name` is what people read."""

    role: str
    name: str
    diameter_mm: float
    share: float  # of the power: 1 for the driver, 0 for an idler
    options: PulleyOptions
    centre: complex = 0
    is_back: bool = False
    is_flat: bool = False
    prefix: str = ""  # of its keys in the design file


@dataclass(frozen=True)
class Seat:
    """How a belt lies on a pulley, as diameters."""

    line_mm: float  # on which the belt's length is measured
    pitch_mm: float  # that gives the speed
    outside_mm: float  # over the pulley or the belt, whichever is larger


@dataclass(frozen=True)
class Layout:
    """The driver comes first, and the belt meets the rest in order. One of them has slid `travel_mm` along `way`."""

    shafts: tuple[Shaft, ...]
    seats: tuple[Seat, ...]
    turn: int = CLOCKWISE
    slider: int = 1
    way: complex = 1
    travel_mm: float = 0
    is_crossed: bool = False

    @cached_property
    def centres(self) -> list[complex]:
        return [
            shaft.centre + self.way * self.travel_mm * (index == self.slider) for index, shaft in enumerate(self.shafts)
        ]

    @cached_property
    def loop(self) -> Loop:
        return self.loop_of([seat.line_mm for seat in self.seats])

    def loop_of(self, diameters_mm: Sequence[float]) -> Loop:
        """The path of another line in the belt."""
        against = [shaft.is_back or (self.is_crossed and index == 1) for index, shaft in enumerate(self.shafts)]
        turns = (-self.turn if each else self.turn for each in against)
        return Loop(*map(Circle, self.centres, diameters_mm, turns))

    @property
    def is_pair(self) -> bool:
        return len(self.shafts) == 2

    @property
    def loaded(self) -> list[int]:
        """The pulleys that pass power."""
        return [index for index, shaft in enumerate(self.shafts) if shaft.share]

    @property
    def centres_mm(self) -> float:
        """From the driver to the first driven pulley."""
        return abs(self.centres[self.loaded[1]] - self.centres[0])

    @property
    def wrap_deg(self) -> float:
        """The least on a pulley that passes power."""
        return min(self.loop.wraps_deg[index] for index in self.loaded)

    @property
    def span_mm(self) -> float:
        """The longest, on which the tension is measured."""
        return max(span.length_mm for span in self.loop.spans)

    @property
    def gap_mm(self) -> float:
        """The least between two rims."""
        return min(self._gap(a, b) for a, b in combinations(range(len(self.shafts)), 2))

    def _gap(self, a: int, b: int) -> float:
        return abs(self.centres[a] - self.centres[b]) - (self.seats[a].outside_mm + self.seats[b].outside_mm) / 2

    def at(self, travel_mm: float) -> "Layout":
        return replace(self, travel_mm=travel_mm)

    def fault(self) -> str:
        """Why no belt can run so; empty if one can."""
        names = [shaft.name for shaft in self.shafts]
        for a, b in combinations(range(len(names)), 2):
            if (gap := self._gap(a, b)) <= 0:
                return f"{names[a]} and {names[b]}, with the belt on them, overlap by {plain(-gap, 1)} mm"
        try:
            loop = self.loop
        except NoTangentError:
            return "two pulleys leave the belt no room between them"
        if self.is_pair:
            return ""

        def span(index: int) -> str:
            return f"from {names[index]} to {names[(index + 1) % len(names)]}"

        if loop.turns != self.turn:
            index = max(range(len(names)), key=lambda index: loop.wraps_deg[index])
            return f"the belt would miss {names[index]}, or have to loop right round it"
        if crossing := loop.crossing():
            return f"the belt {span(crossing[0])} crosses itself {span(crossing[1])}"
        for index, each in enumerate(loop.spans):
            for other, (centre, seat) in enumerate(zip(self.centres, self.seats, strict=True)):
                if (other - index) % len(names) > 1 and each.distance_mm(centre) < seat.outside_mm / 2:
                    return f"the belt {span(index)} runs into {names[other]}"
        return ""

    def towards_length(self, length_mm: float) -> "Layout":
        """Slide, by Newton's method, until the path is this long or can come no nearer to it."""
        layout, stride = self, length_mm / 4
        for _ in range(60):
            short = length_mm - layout.loop.length_mm
            rate = -(layout.loop.pull(self.slider) / self.way).real
            if abs(short) < 1e-10 * length_mm or abs(rate) < 1e-6:
                break
            step = min(max(short / rate, -stride), stride)
            if self.is_pair and short < 0 and abs(rate) > 1:  # no further than to where the rims touch
                step = math.copysign(min(abs(step), max(0, layout.gap_mm - 1e-4)), step)
            while abs(step) > 1e-9:
                moved = layout.at(layout.travel_mm + step)
                if moved.fault():
                    stride = abs(step) / 2
                elif abs(length_mm - moved.loop.length_mm) < abs(short):
                    break
                step /= 2
            if abs(step) <= 1e-9:
                break
            layout = moved
            if abs(step) < 1e-3 < abs(short / rate) / 4:  # held back by a fault
                break
        return layout


def threaded(layout: Layout, turns: Sequence[int], slide_deg: float | None) -> Layout:
    """The shorter of the ways round that a belt can take. Unless told, the slider moves against the belt's pull."""
    tried = [replace(layout, turn=turn) for turn in turns]
    sound = [each for each in tried if not each.fault()]
    if not sound:
        corners = [centre for centre, shaft in zip(layout.centres, layout.shafts, strict=True) if not shaft.is_back]
        area = sum((corners[index - 1].conjugate() * corner).imag for index, corner in enumerate(corners))
        meant = max(tried, key=lambda each: each.turn * area)
        raise InputError(
            f"pulley: {meant.fault()}. List the pulleys in the order that the belt meets them, and check each one's "
            "x, y, diameter and side"
        )
    best = min(sound, key=lambda each: round(each.loop.length_mm, 6))
    pull = best.loop.pull(best.slider)
    if abs(pull) < 1e-3:
        raise InputError(f"pulley: the belt only grazes {best.shafts[best.slider].name}; move it into the belt")
    return replace(best, way=-pull / abs(pull) if slide_deg is None else cmath.rect(1, math.radians(slide_deg)))
