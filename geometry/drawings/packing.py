"""Finding room on a sheet for rectangular blocks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

from beltwright.geometry.outline import Point

GAP_MM = 5.0
_DUST = 1e-6


@dataclass(frozen=True)
class Box:
    low: Point
    high: Point

    @property
    def size(self) -> Point:
        return self.high - self.low

    def moved(self, shift: Point) -> "Box":
        return Box(self.low + shift, self.high + shift)

    def swapped(self) -> "Box":
        """With x and y exchanged."""
        return Box(1j * self.low.conjugate(), 1j * self.high.conjugate())

    def level_with(self, other: "Box") -> bool:
        """True if the two would come within the gap of each other on sliding sideways."""
        return min(self.high.imag - other.low.imag, other.high.imag - self.low.imag) > _DUST - GAP_MM


Preference = Callable[[Box], tuple[float, ...]]  # the least is best


def places(size: Point, space: Box, taken: Sequence[Box], preference: Preference) -> list[Box]:
    """The free places for a block that lie against the edges of the space or of other blocks, best first."""
    xs = _starts(size.real, space, taken)
    ys = _starts(size.imag, space.swapped(), [box.swapped() for box in taken]) if xs else {}
    free = (complex(x, y) for x, y in product(xs, ys) if xs[x].isdisjoint(ys[y]))
    return sorted((Box(low, low + size) for low in free), key=preference)


def _starts(width: float, space: Box, taken: Sequence[Box]) -> dict[float, set[int]]:
    """Each x that is worth trying, and the boxes that a block there would crowd if it were level with them."""
    first, last = space.low.real, space.high.real - width
    beside = (x for box in taken for x in (box.high.real + GAP_MM, box.low.real - GAP_MM - width))
    spans = [(box.low.real - width - GAP_MM + _DUST, box.high.real + GAP_MM - _DUST) for box in taken]
    xs = sorted({x for x in (first, last, *beside) if first - _DUST <= x <= last + _DUST})
    return {x: {index for index, (low, high) in enumerate(spans) if low < x < high} for x in xs}


def spread(boxes: list[Box], free: Sequence[int], space: Box) -> list[Box]:
    """Slide each of the `free` boxes to the middle of the room round it."""
    for _ in range(12):
        for index in free:
            box = boxes[index]
            level = [other for other in boxes if other is not box and box.level_with(other)]
            left = max((o.high.real + GAP_MM for o in level if o.low.real < box.low.real), default=space.low.real)
            right = min((o.low.real - GAP_MM for o in level if o.low.real > box.low.real), default=space.high.real)
            boxes[index] = box.moved((left + right - box.low.real - box.high.real) / 2)
        boxes, space = [box.swapped() for box in boxes], space.swapped()
    return boxes
