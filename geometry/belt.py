"""A belt on its path, and the cross-section of each family."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from beltwright.calc.belts.drive import Drive
from beltwright.calc.belts.path import Loop
from beltwright.calc.numbers import plain
from beltwright.calc.vbelt.belt import VBeltSet
from beltwright.geometry.members import Member, Prism
from beltwright.geometry.model import Colour, Shape
from beltwright.geometry.outline import Arc, Edge, Line, Outline, polyline, rectangle
from beltwright.geometry.place import HERE, Place
from beltwright.geometry.steelwork import RUBBER

if TYPE_CHECKING:
    import cadquery as cq

    from beltwright.calc.flat.belt import FlatWidth
    from beltwright.calc.ribbed.belt import RibbedWidth

BLACK, LEATHER = (0.10, 0.10, 0.11), (0.45, 0.28, 0.14)


def path_outline(loop: Loop) -> Outline:
    """Each pulley's arc and then the span that leaves it, in the order of travel."""
    edges: list[Edge] = []
    for index, (circle, span) in enumerate(zip(loop.circles, loop.spans, strict=True)):
        arrives = cmath.phase(loop.spans[index - 1].end - circle.centre)
        sweep = circle.turn * math.radians(loop.wraps_deg[index])
        edges += [Arc(circle.centre, circle.diameter_mm / 2, arrives, sweep), Line(span.start, span.end)]
    return tuple(edges)


@dataclass(frozen=True)
class BeltShape(Shape):
    """One belt, about the XY plane. In its cross-section x is across it, and y runs from the path towards its back.

    `seats_mm` is where each belt of the set lies, from the middle of the pulleys.
    """

    words: str
    stuff: str
    path: Outline
    turn: int  # that of the path round a pulley inside it
    cross_section: Outline
    weighs_kg: float
    seats_mm: tuple[float, ...] = (0,)
    is_crossed: bool = False

    is_made = False

    @property
    def colour(self) -> Colour:
        return LEATHER if self.stuff.startswith("Leather") else BLACK

    @property
    def designation(self) -> str:
        return self.words

    @property
    def material(self) -> str:
        return self.stuff

    @property
    def mass_kg(self) -> float:
        return self.weighs_kg

    @property
    def width_mm(self) -> float:
        return 2 * max(edge.start.real for edge in self.cross_section)

    def faces(self) -> list[Outline]:
        """Its back and its inner face, seen along the shafts."""
        heights = [edge.start.imag for edge in self.cross_section]
        return [tuple(self._offset(edge, out) for edge in self.path) for out in (max(heights), min(heights))]

    def _offset(self, edge: Edge, out_mm: float) -> Edge:
        if isinstance(edge, Line):
            return edge.moved(1, -1j * self.turn * out_mm * (edge.end - edge.start) / edge.length)
        return Arc(edge.centre, edge.radius + math.copysign(1, edge.sweep) * self.turn * out_mm, edge.angle, edge.sweep)

    def stand_ins(self) -> list[tuple[Member, Place]]:
        stretches = (
            (back, Line(back.end, inner.end), inner.reversed(), Line(inner.start, back.start))
            for back, inner in zip(*self.faces(), strict=True)
        )
        return [(Member("", RUBBER.painted(self.colour), Prism(each, self.width_mm)), HERE) for each in stretches]

    def solid(self) -> cq.Solid:
        from beltwright.geometry.solids.belt import belt_solid

        return belt_solid(self)


def v_belt(drive: Drive[VBeltSet]) -> BeltShape:
    """A bent belt's flanks close up to the groove's angle. The model fits every groove, and cuts into none."""
    belt, layout = drive.capacity.belt, drive.layout
    section, grooves = belt.section, [belt.groove(shaft) for shaft in layout.shafts if not shaft.is_flat]
    top = section.above_datum_mm
    foot = top - section.height_mm
    heights = [foot, top]
    first, second = (min(grooves, key=lambda groove: groove.width_mm(height)) for height in heights)
    below, above = (first.width_mm(height) - second.width_mm(height) for height in heights)
    if below * above < -1e-9:
        heights.insert(1, foot + section.height_mm * below / (below - above))
    flank = [complex(min(groove.width_mm(height) for groove in grooves) / 2, height) for height in heights]
    belts, pitch = drive.capacity.belts, grooves[0].pitch_mm
    return BeltShape(
        f"V-belt {section.designation(drive.length_mm)}", "Rubber", path_outline(layout.loop), layout.turn,
        polyline(*flank, *(-point.conjugate() for point in reversed(flank)), flank[0]),
        section.mass_kg_m * drive.length_mm / 1000, tuple((index - (belts - 1) / 2) * pitch for index in range(belts)),
    )  # fmt: skip


def ribbed_belt(drive: Drive[RibbedWidth]) -> BeltShape:
    """The ribs bear on the grooves' flanks, and are cut off flat where the root radius starts."""
    width, profile = drive.capacity, drive.capacity.belt.profile
    depth = min(profile.rib_depth_mm, profile.depth_mm - profile.root_radius_mm * (1 - math.sin(profile.half_rad)))
    tip, half = (profile.root_apex_mm - depth) * math.tan(profile.half_rad), width.ribs * profile.pitch_mm / 2
    rib = (complex(-tip, -depth), complex(tip, -depth), complex(profile.pitch_mm / 2, profile.tip_apex_mm))
    back = complex(half, profile.belt_height_mm - profile.rib_depth_mm)
    points = [(index + 0.5) * profile.pitch_mm - half + point for index in range(width.ribs) for point in rib]
    start = complex(-half, profile.tip_apex_mm)
    return BeltShape(
        f"Ribbed belt {width.designation}", "Polyurethane" if width.belt.ratings.material == "pu" else "Rubber",
        path_outline(drive.layout.loop), drive.layout.turn, polyline(start, *points, back, -back.conjugate(), start),
        width.mass_kg_m * (width.free_length_mm or drive.length_mm) / 1000,
    )  # fmt: skip


def flat_belt(drive: Drive[FlatWidth]) -> BeltShape:
    """It stays flat, and so touches a crown at its top."""
    width, layout, thickness = drive.capacity, drive.layout, drive.capacity.belt.thickness_mm
    middle = layout.loop_of([shaft.diameter_mm + thickness for shaft in layout.shafts])
    corner = complex(width.count, thickness) / 2
    return BeltShape(
        f"Flat belt {plain(width.count)} × {plain(thickness)}, {drive.length_mm:.0f} tensioned", width.belt.grade.name,
        path_outline(middle), layout.turn, rectangle(-corner, corner), width.mass_kg_m * drive.length_mm / 1000,
        is_crossed=layout.is_crossed,
    )  # fmt: skip
