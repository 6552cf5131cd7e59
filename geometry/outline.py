"""Plane outlines made of lines and arcs. A point is a complex number, x + y j."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from beltwright.calc.errors import PartError

Point = complex
TOUCHING = 1e-7


def polar(radius: float, degrees: float) -> Point:
    return cmath.rect(radius, math.radians(degrees))


def either_hand(point: Point) -> tuple[Point, Point]:
    """A point's mirror image in the Y axis, and the point."""
    return -point.conjugate(), point


def unit(vector: Point) -> Point:
    return vector / abs(vector)


def cross(first: Point, second: Point) -> float:
    return first.real * second.imag - first.imag * second.real


def dot(first: Point, second: Point) -> float:
    return first.real * second.real + first.imag * second.imag


@dataclass(frozen=True, slots=True)
class Line:
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def at(self, share: float) -> Point:
        return self.start + (self.end - self.start) * share

    def points(self) -> list[Point]:
        return [self.start, self.end]

    def moved(self, factor: complex = 1, shift: Point = 0) -> "Line":
        """Scaled and turned about the origin by `factor`, then shifted."""
        return Line(self.start * factor + shift, self.end * factor + shift)

    def mirrored(self) -> "Line":
        """Mirrored in the X axis."""
        return Line(self.start.conjugate(), self.end.conjugate())

    def reversed(self) -> "Line":
        return Line(self.end, self.start)


@dataclass(frozen=True, slots=True)
class Arc:
    """Angles are in radians; a positive sweep runs anticlockwise."""

    centre: Point
    radius: float
    angle: float
    sweep: float

    @classmethod
    def between(cls, centre: Point, start: Point, end: Point) -> "Arc":
        """The shorter arc from `start` to `end`."""
        sweep = cmath.phase((end - centre) / (start - centre))
        return cls(centre, abs(start - centre), cmath.phase(start - centre), sweep)

    @property
    def is_circle(self) -> bool:
        return abs(self.sweep) >= math.tau - TOUCHING

    @property
    def start(self) -> Point:
        return self.at(0)

    @property
    def end(self) -> Point:
        return self.at(1)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    def at(self, share: float) -> Point:
        return self.centre + cmath.rect(self.radius, self.angle + self.sweep * share)

    def points(self) -> list[Point]:
        """A polyline within about 0.1 of the arc."""
        steps = max(2, math.ceil(abs(self.sweep) * max(1.5, math.sqrt(self.radius / 0.8))))
        return [self.at(step / steps) for step in range(steps + 1)]

    def moved(self, factor: complex = 1, shift: Point = 0) -> "Arc":
        return Arc(
            self.centre * factor + shift, self.radius * abs(factor), self.angle + cmath.phase(factor), self.sweep
        )

    def mirrored(self) -> "Arc":
        return Arc(self.centre.conjugate(), self.radius, -self.angle, -self.sweep)

    def reversed(self) -> "Arc":
        return Arc(self.centre, self.radius, self.angle + self.sweep, -self.sweep)


Edge = Line | Arc
Outline = tuple[Edge, ...]  # end to end, and closed unless said otherwise


def circle(centre: Point, diameter: float) -> Arc:
    return Arc(centre, diameter / 2, 0, math.tau)


def polyline(*points: Point) -> Outline:
    return tuple(Line(start, end) for start, end in pairwise(points))


def rectangle(low: Point, high: Point) -> Outline:
    return polyline(low, complex(high.real, low.imag), high, complex(low.real, high.imag), low)


def moved(edges: Iterable[Edge], factor: complex = 1, shift: Point = 0) -> Outline:
    return tuple(edge.moved(factor, shift) for edge in edges)


def mirrored(edges: Iterable[Edge]) -> Outline:
    return tuple(edge.mirrored() for edge in edges)


@dataclass(frozen=True)
class Corner:
    """A polygon's vertex, left sharp, rounded or chamfered."""

    at: Point
    radius: float = 0
    chamfer: float = 0


def polygon(corners: Sequence[Corner]) -> Outline:
    """The closed outline through `corners`. Raises PartError if their radii and chamfers do not fit."""
    cuts = [
        _cut(corners[index - 1].at, corner, corners[(index + 1) % len(corners)].at)
        for index, corner in enumerate(corners)
    ]
    edges: list[Edge] = []
    for index, (_, leaves, edge) in enumerate(cuts):
        following = (index + 1) % len(cuts)
        arrives = cuts[following][0]
        if dot(arrives - leaves, unit(corners[following].at - corners[index].at)) < -TOUCHING:
            raise PartError(f"the fillets and chamfers do not fit between {leaves:.2f} and {arrives:.2f}")
        edges += [edge] if edge else []
        edges += [Line(leaves, arrives)] if abs(arrives - leaves) > TOUCHING else []
    return tuple(edges)


def _cut(before: Point, corner: Corner, after: Point) -> tuple[Point, Point, Edge | None]:
    """Where the outline arrives at a corner, where it leaves, and what joins the two."""
    back, forth = unit(before - corner.at), unit(after - corner.at)
    half = abs(cmath.phase(forth / back)) / 2
    reach = corner.radius / math.tan(half) if corner.radius else corner.chamfer
    arrives, leaves = corner.at + back * reach, corner.at + forth * reach
    if corner.radius:
        centre = corner.at + unit(back + forth) * corner.radius / math.sin(half)
        return arrives, leaves, Arc.between(centre, arrives, leaves)
    return arrives, leaves, Line(arrives, leaves) if reach else None


# Five-point Gauss-Legendre on 0..1: exact for lines, and good to 1e-9 on a quarter of an arc.
_GAUSS = tuple(
    ((1 + side * node) / 2, weight / 2)
    for node, weight, sides in (
        (0.0, 128 / 225, (1,)),
        (0.5384693101056831, 0.4786286704993665, (-1, 1)),
        (0.9061798459386640, 0.2369268850561891, (-1, 1)),
    )
    for side in sides
)


def _moment(outline: Outline, power: int) -> float:
    """The integral of y^power over the enclosed region, by Green's theorem."""
    total = 0.0
    for edge in outline:
        pieces = 1 if isinstance(edge, Line) else 4
        for piece in range(pieces):
            for node, weight in _GAUSS:
                point = edge.at((piece + node) / pieces)
                rate = edge.end - edge.start if isinstance(edge, Line) else 1j * edge.sweep * (point - edge.centre)
                total += weight / pieces * point.imag ** (power + 1) / (power + 1) * rate.real
    return abs(total)


@lru_cache(maxsize=256)
def area(outline: Outline) -> float:
    """The area enclosed.

    >>> round(area((circle(3j, 2),)), 6)
    3.141593
    """
    return _moment(outline, 0)


def revolved_volume(outline: Outline) -> float:
    """The volume swept by an outline above the X axis, in one turn about it."""
    return math.tau * _moment(outline, 1)


def crossings(centre: Point, radius: float, other: Point, other_radius: float) -> tuple[Point, Point]:
    """Where two circles cross, in anticlockwise order round the first."""
    apart = abs(other - centre)
    angle = math.acos((apart**2 + radius**2 - other_radius**2) / (2 * apart * radius))
    toward = unit(other - centre) * radius
    return centre + toward * cmath.rect(1, -angle), centre + toward * cmath.rect(1, angle)


def outside_circles(line: Line, circles: Iterable[tuple[Point, float]]) -> Line:
    """A line without its ends, where these lie inside circles given by centre and radius."""
    along, start, end = unit(line.end - line.start), line.start, line.end
    for centre, radius in circles:
        half_chord = math.sqrt(max(0, radius**2 - cross(along, centre - start) ** 2))
        foot = start + along * dot(along, centre - start)
        start = foot + along * half_chord if abs(start - centre) < radius else start
        end = foot - along * half_chord if abs(end - centre) < radius else end
    return Line(start, end)
