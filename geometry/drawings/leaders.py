"""Leader lines, and the notes, frames and balloons that they carry."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from operator import itemgetter

from beltwright.calc.numbers import plain
from beltwright.geometry.drawings import symbols
from beltwright.geometry.drawings.canvas import Canvas, Option
from beltwright.geometry.drawings.footprint import bounds
from beltwright.geometry.drawings.lettering import HEADING_MM, LINE_PITCH, TEXT_MM, text_width
from beltwright.geometry.drawings.marks import Mark, Stroke, Text, arrowhead, centred, line, shifted
from beltwright.geometry.outline import Point, circle, polar, rectangle, unit

LAYER = symbols.LAYER
LENGTHS_MM = (7, 10, 13, 17, 21, 26, 32, 38, 45, 53, 62, 72, 84, 98, 115, 135, 160, 190, 230)
SLANTS_DEG = (45, 135, 60, 120, 30, 150, 75, 105, 15, 165)
ANY_WAY_DEG = (*SLANTS_DEG, *(-slant for slant in SLANTS_DEG))


@dataclass(frozen=True)
class Tag:
    """What a leader carries. The leader meets it at the origin or at `width` along the X axis."""

    marks: Sequence[Mark]
    width: float
    shoulder: float = 0
    ringed: bool = False  # at the elbow, for "all round"


@dataclass(frozen=True)
class Target:
    """Where a leader's arrow may point, and the ways that it may leave. It first runs along `approach`."""

    at: Point
    ways_deg: Sequence[float] = ANY_WAY_DEG
    approach: Point = 0
    is_inside: bool = False  # a part's outline, so the leader ends in a dot

    @classmethod
    def radial(cls, centre: Point, at: Point, *, inward: bool = False) -> "Target":
        """A point on a circle, which the leader meets square."""
        return cls(at, [math.degrees(cmath.phase(at - centre)) + 180 * inward])


def note(*lines: str, height: float = TEXT_MM) -> Tag:
    """Text on a shelf."""
    width = max(text_width(text, height) for text in lines) + 2
    rows = [
        Text(text, complex(width / 2, 1.1 + row * LINE_PITCH * height), height, "centre", layer=LAYER)
        for row, text in enumerate(reversed(lines))
    ]
    return Tag([line(LAYER, 0, width), *reversed(rows)], width)


def letter(name: str) -> Tag:
    """The name of a detail."""
    return note(name, height=HEADING_MM)


def texture(ra_um: float) -> Tag:
    symbol = symbols.roughness(ra_um, 3)
    width = bounds(symbol)[1].real
    return Tag([line(LAYER, 0, width), *symbol], width)


def run_out(tolerance_mm: float, ra_um: float | None = None) -> Tag:
    """A run-out frame, with the surface's texture standing on it if that is given."""
    frame = symbols.tolerance_frame("run-out", tolerance_mm)
    above = symbols.roughness(ra_um, 2.5 + 0.5j * symbols.FRAME_MM) if ra_um else []
    return Tag([*frame, *above], bounds(frame)[1].real, shoulder=3)


def weld(throat_mm: float, *, all_round: bool = False, both_sides: bool = False) -> Tag:
    """A fillet weld, after ISO 2553 system A. One on both sides has no dashed line."""
    words = Text(f"a{plain(throat_mm)}", 4 + 1.1j, layer=LAYER)
    start = 5.5 + text_width(words.text)
    marks: list[Mark] = [line(LAYER, 0, start + 8), words, line(LAYER, start, start + 3.5j, start + 3.5)]
    if both_sides:
        marks.append(line(LAYER, start, start - 3.5j, start + 3.5))
    else:
        marks += [line(LAYER, complex(x, -1), complex(x + 2, -1)) for x in range(3, int(start + 6), 3)]
    return Tag(marks, start + 8, ringed=all_round)


def balloons(*numbers: int) -> Tag:
    """Item numbers, side by side."""
    marks: list[Mark] = []
    for index, number in enumerate(numbers):
        middle, height = 4 + 8 * index, HEADING_MM if number < 10 else 3
        marks += [Stroke((circle(middle, 8),), LAYER), centred(str(number), middle, height, LAYER)]
    return Tag(marks, 8 * len(numbers), shoulder=2)


@lru_cache(maxsize=64)
def _runs(ways_deg: tuple[float, ...]) -> list[tuple[float, int, Point, float]]:
    """Each leader's length, the rank of its way, its vector, and the side to which its tag lies."""
    return [
        (length, turn, polar(length, way), side)
        for (turn, way), length in product(enumerate(ways_deg), LENGTHS_MM)
        for side in ((1, -1) if way % 180 == 90 else (math.copysign(1, polar(1, way).real),))
    ]


def lead(canvas: Canvas, tag: Tag, targets: Sequence[Target]) -> None:
    """Queue a leader from the best of `targets`; earlier targets and ways are slightly preferred."""
    low, high = bounds(tag.marks)
    room = [side.start for side in rectangle(low - 1 - 1j, high + 1 + 1j)]

    def options() -> Iterator[Option]:
        choices = [
            (length + 0.5 * rank + 0.3 * turn, target, run, side)
            for rank, target in enumerate(targets)
            for length, turn, run, side in _runs(tuple(target.ways_deg))
        ]
        for cost, target, run, side in sorted(choices, key=itemgetter(0)):
            bend = target.at + target.approach
            elbow = bend + run
            meets = elbow + side * tag.shoulder
            origin = meets if side > 0 else meets - tag.width
            points = list(dict.fromkeys((target.at, bend, elbow, meets)))
            first = points[1] - points[0]
            box = [corner + origin for corner in room]
            trail = [target.at + unit(first) * 0.3, *points[1:]]
            yield Option(cost, marks(target, points, elbow, origin), box, trail, shy=True)

    def marks(target: Target, points: list[Point], elbow: Point, origin: Point) -> Iterator[Mark]:
        yield line(LAYER, *points)
        if target.is_inside:
            yield Stroke((circle(target.at, 0.3), circle(target.at, 0.7)), LAYER)
        else:
            yield arrowhead(target.at, points[0] - points[1], LAYER)
        if tag.ringed:
            yield Stroke((circle(elbow, 2.4),), LAYER)
        yield from shifted(tag.marks, origin)

    canvas.label(options)
