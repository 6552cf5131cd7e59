"""Linear and angular dimensions, after ISO 129. The figure is measured from the points that are drawn."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from beltwright.calc.numbers import plain
from beltwright.geometry.drawings.canvas import MARGIN_MM, Canvas, Option
from beltwright.geometry.drawings.lettering import TEXT_MM, text_width
from beltwright.geometry.drawings.marks import (
    ARROW_MM,
    Dimension,
    Layer,
    Measure,
    Stroke,
    Text,
    Triangle,
    arrowhead,
    line,
)
from beltwright.geometry.outline import Arc, Line, Point, dot, polar, unit

LAYER = Layer.DIMENSIONS
STEP_MM = 7.0  # between stacked dimension lines
GAP_MM = 0.8  # between a feature and its extension line
OVERRUN_MM = 1.5  # of an extension line, past the dimension line
LIFT_MM = 1.0  # of the baseline, over the dimension line
LEAST_INSIDE_MM = 2 * ARROW_MM + 1  # in a shorter span the arrows stand outside


@dataclass
class Stack:
    """The levels of parallel dimension lines, handed out from the view outwards."""

    level: float
    step: float = STEP_MM
    blocked: Sequence[float] = ()  # levels of other lines, which a dimension line and its text keep clear of

    def take(self) -> float:
        while any(-2 < other - self.level < LIFT_MM + TEXT_MM + 1 for other in self.blocked):
            self.level += math.copysign(0.5, self.step)
        self.level += self.step
        return self.level - self.step


@dataclass(frozen=True)
class Dimensioner:
    """Dimensions one view. Points and levels are on paper; `{}` in a pattern stands for the figure."""

    canvas: Canvas
    scale: float

    def across(self, name: str, a: Point, b: Point, y: float, pattern: str = "{}", decimals: int = 3) -> Line:
        return self.along(name, a, b, 1j * y, 0, pattern, decimals)

    def upright(self, name: str, a: Point, b: Point, x: float, pattern: str = "{}", decimals: int = 3) -> Line:
        return self.along(name, a, b, x, 90, pattern, decimals)

    def along(
        self, name: str, a: Point, b: Point, through: Point, degrees: float, pattern: str = "{}", decimals: int = 3
    ) -> Line:
        """Dimension from `a` to `b`. Returns the dimension line, which runs rightwards or upwards."""
        degrees = _readable(degrees)
        way = polar(1, degrees)
        a, b = sorted((a, b), key=lambda point: dot(point, way))
        span = Line(*(through + way * dot(point - through, way) for point in (a, b)))
        value = span.length / self.scale
        measure = Measure(value, plain(value, decimals), pattern)
        outside = span.length < LEAST_INSIDE_MM
        tail = way * (ARROW_MM + 1) * outside
        inward = -way if outside else way
        lines: list[Stroke | Triangle] = [
            line(LAYER, span.start - tail, span.end + tail),
            arrowhead(span.start, -inward, LAYER),
            arrowhead(span.end, inward, LAYER),
            *_extension(a, span.start),
            *_extension(b, span.end),
        ]
        self.canvas.reserve(*lines)

        def options() -> Iterator[Option]:
            for cost, middle, trail in _label_places(span, abs(tail), text_width(measure.text)):
                label = Text(measure.text, middle + 1j * way * LIFT_MM, TEXT_MM, "centre", degrees, LAYER)
                dimension = Dimension(
                    name, measure, (a, b), span.end, label, (*lines,), self.scale, degrees, None, trail
                )
                yield Option(cost, [dimension], label.corners(MARGIN_MM), trail.edges[0].points() if trail else ())

        self.canvas.label(options)
        return span

    def angle(
        self, name: str, vertex: Point, a: Point, b: Point, radius: float, pattern: str = "{}", decimals: int = 1
    ) -> None:
        """Dimension the angle anticlockwise from `a` to `b`, with its arc at `radius`."""
        arc = Arc(vertex, radius, cmath.phase(a - vertex), cmath.phase((b - vertex) / (a - vertex)) % math.tau)
        value = math.degrees(arc.sweep)
        measure = Measure(value, plain(value, decimals) + "°", pattern)
        head = ARROW_MM / arc.length
        lines: list[Stroke | Triangle] = [
            Stroke((arc,), LAYER),
            arrowhead(arc.start, arc.start - arc.at(head), LAYER),
            arrowhead(arc.end, arc.end - arc.at(1 - head), LAYER),
            *_extension(a, arc.start),
            *_extension(b, arc.end),
        ]
        self.canvas.reserve(*lines)

        def options() -> Iterator[Option]:
            for step in sorted(range(-8, 9), key=abs):
                on_arc = arc.at(0.5 + step / 20)
                outward = unit(on_arc - vertex)
                degrees = _readable(math.degrees(cmath.phase(outward)) - 90)
                upright = dot(outward, polar(1, degrees + 90)) > 0
                at = on_arc + outward * (LIFT_MM if upright else LIFT_MM + TEXT_MM)
                label = Text(measure.text, at, TEXT_MM, "centre", degrees, LAYER)
                dimension = Dimension(name, measure, (a, b), arc.at(0.5), label, tuple(lines), self.scale, 0, vertex)
                yield Option(abs(step), [dimension], label.corners(MARGIN_MM))

        self.canvas.label(options)


def _readable(degrees: float) -> float:
    """The same line's direction, such that text on it reads from below or from the right."""
    return round(90 - (90 - round(degrees, 9)) % 180, 9)


def _extension(feature: Point, foot: Point) -> list[Stroke]:
    if abs(foot - feature) <= GAP_MM:
        return []
    way = unit(foot - feature)
    return [line(LAYER, feature + way * GAP_MM, foot + way * OVERRUN_MM)]


def _label_places(span: Line, tail: float, width: float) -> Iterator[tuple[float, Point, Stroke | None]]:
    """A cost, the label's middle, and the line that carries it there: inside the span, then beyond each end."""
    way, slack = unit(span.end - span.start), (span.length - width) / 2 - MARGIN_MM
    for step in range(41 if slack >= 0 else 0):
        for side in (1, -1):
            yield step / 10, span.at(0.5) + side * way * slack * step / 40, None
    for away in range(0, 120, 2):
        for end, outward in ((span.end, way), (span.start, -way)):
            near = end + outward * (max(tail, 1.5) + away)
            start = end + outward * max(tail, 0.01)
            yield 5 + away, near + outward * width / 2, line(LAYER, start, near + outward * width)
