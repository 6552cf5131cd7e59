"""What a sheet is made of. Lengths are mm of paper, and y runs upwards."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from typing import Literal

from beltwright.geometry.drawings.lettering import DESCENT, TEXT_MM, text_width
from beltwright.geometry.outline import Outline, Point, moved, polar, polyline, unit

ARROW_MM = 2.5
HATCH_PITCH_MM = 2.0


class Layer(Enum):
    """A layer's name, ISO 128 line width, and dashes and gaps."""

    OUTLINE = ("OUTLINE", 0.5)
    THIN = ("THIN", 0.25)
    CENTRE = ("CENTRE", 0.25, (6.0, 0.75, 0.25, 0.75))
    PHANTOM = ("PHANTOM", 0.25, (3.0, 0.6, 0.2, 0.6, 0.2, 0.6))
    HATCH = ("HATCH", 0.25)
    DIMENSIONS = ("DIMENSIONS", 0.25)
    SYMBOLS = ("SYMBOLS", 0.25)
    TEXT = ("TEXT", 0.25)
    TABLES = ("TABLES", 0.35)
    FRAME = ("FRAME", 0.7)
    BORDER = ("BORDER", 0.35)
    STAMP = ("STAMP", 0.7)

    def __init__(self, _: str, weight_mm: float, dashes: tuple[float, ...] = ()) -> None:
        self.weight_mm = weight_mm
        self.dashes = dashes

    @property
    def is_red(self) -> bool:
        return self is Layer.STAMP


@dataclass(frozen=True)
class Stroke:
    """Lines and arcs, which need not join."""

    edges: Outline
    layer: Layer

    def moved(self, factor: float, shift: Point) -> "Stroke":
        return Stroke(moved(self.edges, factor, shift), self.layer)


@dataclass(frozen=True)
class Triangle:
    """A filled arrowhead or datum foot."""

    corners: tuple[Point, ...]
    layer: Layer

    def moved(self, factor: float, shift: Point) -> "Triangle":
        return Triangle(tuple(corner * factor + shift for corner in self.corners), self.layer)


@dataclass(frozen=True)
class Hatch:
    """A cut face."""

    outline: Outline
    pitch: float = HATCH_PITCH_MM
    degrees: float = 45

    def moved(self, factor: float, shift: Point) -> "Hatch":
        return Hatch(moved(self.outline, factor, shift), self.pitch * factor, self.degrees)


@dataclass(frozen=True)
class Text:
    """One line. `at` is on the baseline, and `height` is that of a capital."""

    text: str
    at: Point
    height: float = TEXT_MM
    align: Literal["left", "centre", "right"] = "left"
    degrees: float = 0
    layer: Layer = Layer.TEXT

    @property
    def lead(self) -> float:
        """The share of the width that lies before `at`."""
        return {"left": 0, "centre": 0.5, "right": 1}[self.align]

    def corners(self, margin: float = 0) -> list[Point]:
        width = text_width(self.text, self.height)
        left, right = -self.lead * width - margin, (1 - self.lead) * width + margin
        low, high = -DESCENT * self.height, self.height + margin
        box = (complex(left, low), complex(right, low), complex(right, high), complex(left, high))
        turn = polar(1, self.degrees)
        return [self.at + corner * turn for corner in box]

    def moved(self, factor: float, shift: Point) -> "Text":
        return Text(self.text, self.at * factor + shift, self.height * factor, self.align, self.degrees, self.layer)


Ink = Stroke | Triangle | Hatch | Text


@dataclass(frozen=True)
class Measure:
    """What a dimension says. `{}` in `pattern` stands for the figure."""

    value: float
    figure: str
    pattern: str

    @property
    def text(self) -> str:
        return self.pattern.replace("{}", self.figure)


@dataclass(frozen=True)
class Dimension:
    """A length between `ends` along `degrees` or, with a `vertex`, the angle anticlockwise between them."""

    name: str
    measure: Measure
    ends: tuple[Point, Point]
    through: Point  # a point on the dimension line
    label: Text
    lines: tuple[Stroke | Triangle, ...]
    scale: float  # paper over true length
    degrees: float = 0
    vertex: Point | None = None
    trail: Stroke | None = None  # carries a label that stands beyond the span

    def moved(self, factor: float, shift: Point) -> "Dimension":
        return replace(
            self,
            ends=(self.ends[0] * factor + shift, self.ends[1] * factor + shift),
            through=self.through * factor + shift,
            label=self.label.moved(factor, shift),
            lines=tuple(line.moved(factor, shift) for line in self.lines),
            scale=self.scale * factor,
            vertex=None if self.vertex is None else self.vertex * factor + shift,
            trail=self.trail and self.trail.moved(factor, shift),
        )


Mark = Ink | Dimension


def ink_of(marks: Iterable[Mark]) -> Iterator[Ink]:
    """The marks, with each dimension as its lines and label."""
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from filter(None, (*mark.lines, mark.trail, mark.label))
        else:
            yield mark


def shifted(marks: Iterable[Mark], shift: Point, factor: float = 1) -> list[Mark]:
    return [mark.moved(factor, shift) for mark in marks]


def line(layer: Layer, *points: Point) -> Stroke:
    return Stroke(polyline(*points), layer)


def arrowhead(tip: Point, heading: Point, layer: Layer, length: float = ARROW_MM) -> Triangle:
    back = -unit(heading) * length
    return Triangle((tip, tip + back * (1 + 0.17j), tip + back * (1 - 0.17j)), layer)


def centred(text: str, middle: Point, height: float = TEXT_MM, layer: Layer = Layer.TEXT) -> Text:
    return Text(text, middle - 0.5j * height, height, "centre", layer=layer)
