"""A finished sheet, and the choice of its paper and scale."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Self

from beltwright.calc.errors import OutputError
from beltwright.geometry.drawings import panels, title_block
from beltwright.geometry.drawings.canvas import CrowdedError
from beltwright.geometry.drawings.footprint import bounds
from beltwright.geometry.drawings.marks import Dimension, Mark, shifted
from beltwright.geometry.drawings.packing import Box, Preference, places, spread
from beltwright.geometry.drawings.paper import PAPERS, SCALES, Paper, scale_for
from beltwright.geometry.drawings.title_block import Subject
from beltwright.geometry.model import Heading
from beltwright.geometry.outline import Point

MARGIN_MM = 4.0  # inside the frame
NOTE_WIDTHS_MM = (172, 140, 115, 95, 78)
TRIED_PLACES = 5  # for each block, before the sheet is given up
TRIED_IN_ALL = 400


@dataclass(frozen=True)
class Sheet:
    """`origin` is where on the paper the main view has the model's origin."""

    paper: Paper
    scale: float
    origin: Point
    heading: Heading
    marks: tuple[Mark, ...]
    least_scale: float  # that reads well; a smaller one is the last resort

    @property
    def dimensions(self) -> list[Dimension]:
        return [mark for mark in self.marks if isinstance(mark, Dimension)]


@dataclass(frozen=True)
class Scale:
    """A standard scale, on a sheet whose lettering is enlarged. Views are drawn small, then enlarged with it."""

    stated: float
    lettering: float = 1

    @classmethod
    def showing(cls, true_mm: float, on_paper_mm: float, lettering: float) -> Self:
        """The smallest that shows a size at least so large, before the lettering's enlargement."""
        return cls(scale_for(true_mm, on_paper_mm * lettering), lettering)

    @property
    def drawn(self) -> float:
        return self.stated / self.lettering


@dataclass(frozen=True)
class Content:
    """All that goes on a sheet.

    `views` gives the main view and then any details, each as its versions with the best first. `extent` is the
    true size of what the main view shows.
    """

    subject: Subject
    views: Callable[[Scale], Sequence[Sequence[Sequence[Mark]]]]
    extent: Point
    least_scale: float  # that reads well
    notes: Sequence[str]
    tables: Sequence[Sequence[Mark]] = ()
    on_title: Sequence[Mark] = field(default_factory=list)  # stands on the title block
    only_scale: bool = False  # the views are made for `least_scale`, and too slow to try at others


@dataclass(frozen=True)
class _Block:
    marks: Sequence[Mark]

    @cached_property
    def box(self) -> Box:
        return Box(*bounds(self.marks))


def compose(heading: Heading, content: Content) -> Sheet:
    """The content on the smallest paper that takes it at a scale that reads well, as large as that paper allows."""

    @cache
    def views(scale: Scale) -> list[list[_Block]]:
        try:
            return [[_Block(marks) for marks in versions] for versions in content.views(scale)]
        except CrowdedError:
            return []

    remarks = [*content.notes, *(f"WARNING: {warning}." for warning in heading.warnings)]
    texts = [[_Block(panels.notes(remarks, width)) for width in NOTE_WIDTHS_MM]]
    if heading.failures:
        texts.insert(0, [_Block(panels.stamp(heading.failures, width)) for width in NOTE_WIDTHS_MM])
    tables = [[_Block(table)] for table in content.tables]
    for paper, scale in _trials(content):
        if drawn := views(Scale(scale, paper.lettering)):
            sheet = _arrange(heading, content, paper, scale, drawn, texts, tables)
            if sheet:
                return sheet
    raise OutputError(f"{content.subject.designation} fits no sheet up to A0. Please report this design")


def _trials(content: Content) -> Iterator[tuple[Paper, float]]:
    readable = [(paper, scale) for paper in PAPERS for scale in SCALES if scale >= content.least_scale]
    too_small = [(paper, scale) for scale in SCALES if scale < content.least_scale for paper in PAPERS]
    fixed = [(paper, content.least_scale) for paper in PAPERS[3:]]
    for paper, scale in fixed if content.only_scale else readable + too_small:
        low, high = paper.inside
        spare = high - low - content.extent * scale
        if spare.real > 60 and spare.imag > 40:
            yield paper, scale


def _arrange(
    heading: Heading,
    content: Content,
    paper: Paper,
    scale: float,
    views: list[list[_Block]],
    texts: list[list[_Block]],
    tables: list[list[_Block]],
) -> Sheet | None:
    low, high = (corner / paper.lettering for corner in paper.inside)
    space = Box(low + MARGIN_MM * (1 + 1j), high - MARGIN_MM * (1 + 1j))
    corner = complex(high.real - title_block.SIZE.real, low.imag)
    fixed = [_Block(shifted(title_block.title_block(heading, content.subject, paper, scale), corner))]
    if content.on_title:
        left, right = bounds(content.on_title)
        foot = complex(right.real, left.imag)
        inset = 0 if right.real - left.real > title_block.SIZE.real - 1 else -MARGIN_MM + 2j
        fixed.append(_Block(shifted(content.on_title, corner + title_block.SIZE - foot + inset)))

    def top_left(box: Box) -> tuple[float, ...]:
        return -round(box.high.imag), box.low.real

    def top_right(box: Box) -> tuple[float, ...]:
        return -round(box.high.real), -round(box.high.imag, 3)

    def bottom_left(box: Box) -> tuple[float, ...]:
        return round(box.low.imag), box.low.real

    wanted: list[tuple[list[_Block], Preference]] = [
        *((versions, top_left) for versions in views),
        *((versions, bottom_left) for versions in texts[::-1]),
        *((versions, top_right) for versions in tables),
    ]
    found = _fit(wanted, space, [block.box for block in fixed], iter(range(TRIED_IN_ALL)))
    if found is None:
        return None
    blocks = [block for block, _ in found]
    boxes = [box for _, box in found] + [block.box for block in fixed]
    for index in range(len(views) + len(texts), len(blocks)):  # the tables rise into any room that is left
        others = boxes[:index] + boxes[index + 1 :]
        boxes[index] = min([boxes[index], *places(boxes[index].size, space, others, top_right)], key=top_right)
    boxes = spread(boxes, range(len(views)), space)
    shifts = [box.low - block.box.low for block, box in zip(blocks, boxes, strict=False)]
    marks = [mark for block, shift in zip(blocks, shifts, strict=True) for mark in shifted(block.marks, shift)]
    marks += [mark for block in fixed for mark in block.marks]
    placed = (*shifted(marks, 0, paper.lettering), *paper.frame())
    return Sheet(paper, scale, shifts[0] * paper.lettering, heading, placed, content.least_scale)


def _fit(
    wanted: list[tuple[list[_Block], Preference]], space: Box, taken: list[Box], tries: Iterator[int]
) -> list[tuple[_Block, Box]] | None:
    """A place for one version of each block, by backtracking."""
    if not wanted:
        return []
    if next(tries, None) is None:
        return None
    if not all(any(places(block.box.size, space, taken, best) for block in versions) for versions, best in wanted[1:]):
        return None
    versions, preference = wanted[0]
    for block in versions:
        for box in places(block.box.size, space, taken, preference)[:TRIED_PLACES]:
            if (rest := _fit(wanted[1:], space, [*taken, box], tries)) is not None:
                return [(block, box), *rest]
    return None
