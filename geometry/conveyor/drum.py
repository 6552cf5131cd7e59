"""A drum and its shaft, on the Z axis with their middle at the origin; and its bearing housings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from beltwright.calc.conveyor.drums import FLAT_MM, Drum
from beltwright.calc.conveyor.housings import Housing
from beltwright.calc.numbers import plain
from beltwright.calc.shafts import Key
from beltwright.geometry import steelwork
from beltwright.geometry.members import Cut, Group, Member, Prism, Stock, Turned, Unit, listed, put
from beltwright.geometry.model import Colour, Heading, Item, Shape
from beltwright.geometry.outline import Arc, Corner, Outline, area, polygon, polyline
from beltwright.geometry.place import ALONG_Y, HALF_TURN, HERE, UPSIDE_DOWN, Place, at
from beltwright.geometry.steelwork import BRIGHT, RED, RUBBER, box, closed, hole, ring

if TYPE_CHECKING:
    import cadquery as cq

    from beltwright.geometry.drawings.sheet import Sheet

SEAT_OVER_MM = 5.0  # a seat is longer than its hub by this at each end
CHAMFER_MM = 2.0
FILLET_MM = 2.5
END_FILLET_MM = 1.0
HUB_STEEL = Stock("S355", 7850, RED.colour)
CASTING = Stock("Cast iron", 7200, (0.10, 0.30, 0.16))
BEARING = Stock("", 4000, BRIGHT.colour)  # own rule for the mean density of a bearing, its sleeve and its seals


@dataclass(frozen=True)
class Keyway:
    key: Key
    middle_mm: float
    length_mm: float

    @property
    def designation(self) -> str:
        return "Key DIN 6885 A " + " × ".join(map(plain, (self.key.width_mm, self.key.height_mm, self.length_mm)))


@dataclass(frozen=True)
class ShaftPart(Shape):
    """Its keyways face +Y and, where there are two, -Y. Its flats face ±X."""

    drum: Drum

    @property
    def colour(self) -> Colour:
        return BRIGHT.colour

    @property
    def designation(self) -> str:
        return f"Drum shaft Ø{plain(self.drum.journal_mm)}/{plain(self.drum.seat_mm)} × {plain(self.length_mm)}"

    @property
    def material(self) -> str:
        return BRIGHT.name

    @property
    def length_mm(self) -> float:
        return self.drum.shaft_end_mm(1) + self.drum.shaft_end_mm(-1)

    @property
    def seat_span(self) -> tuple[float, float]:
        reach = self.drum.hub_length_mm / 2 + SEAT_OVER_MM
        return self.drum.hub_centre_mm - reach, self.drum.hub_centre_mm + reach

    @property
    def driven_sides(self) -> tuple[int, ...]:
        return (1, -1)[: self.drum.drives]

    @property
    def across_flats_mm(self) -> float:
        """As in tables 9 to 15: 10 mm under the diameter, or 15 mm from Ø80."""
        return self.drum.journal_mm - (10 if self.drum.journal_mm < 80 else 15)

    def _half(self, side: int) -> list[Corner]:
        drum, (inner, outer) = self.drum, self.seat_span
        journal, seat, end = drum.journal_mm / 2, drum.seat_mm / 2, drum.shaft_end_mm(side)
        steps: list[tuple[float, float, float, float]]  # z, radius, fillet and chamfer
        steps = [(inner - 2, drum.body_mm / 2, 0, 0), (inner, seat, 0, 0), (outer, seat, 0, CHAMFER_MM)]
        steps.append((outer, journal, FILLET_MM, 0))
        if side in self.driven_sides:
            steps += [(drum.journal_end_mm, journal, 0, 1), (drum.journal_end_mm, drum.end_mm / 2, END_FILLET_MM, 0)]
        steps += [(end, steps[-1][1], 0, CHAMFER_MM), (end, 0, 0, 0)]
        return [Corner(complex(side * z, radius), fillet, chamfer) for z, radius, fillet, chamfer in steps]

    @cached_property
    def outline(self) -> Outline:
        return polygon([*self._half(1), *reversed(self._half(-1))])

    @cached_property
    def keyways(self) -> list[Keyway]:
        """Under the hubs, and then in the driven ends."""
        drum, seat, end = self.drum, Key.for_shaft(self.drum.seat_mm), Key.for_shaft(self.drum.end_mm)
        ways = [Keyway(seat, side * drum.hub_centre_mm, seat.length_mm(drum.hub_length_mm - 5)) for side in (1, -1)]
        middle, length = drum.journal_end_mm + drum.end_length_mm / 2, end.length_mm(drum.end_length_mm - 5)
        return ways + [Keyway(end, side * middle, length) for side in self.driven_sides]

    @cached_property
    def member(self) -> Member:
        cuts = []
        for way in self.keyways:
            key, radius, outline = way.key, way.key.shaft_mm / 2, steelwork.slot(0, way.length_mm, way.key.width_mm)
            place = Place((0, radius, way.middle_mm), (0, 0, 1), (0, 1, 0))
            volume = area(outline) * (key.shaft_depth_mm - key.width_mm**2 / (24 * radius))
            tool = Prism(outline, 2 * key.shaft_depth_mm)
            cuts += [Cut(tool, turn @ place, volume) for turn in (HERE, HALF_TURN)[: self.drum.keys]]
        if not self.drum.drives:
            end = self.drum.shaft_end_mm(1)
            cuts += steelwork.flats(self.drum.journal_mm, self.across_flats_mm, end - FLAT_MM, end)
        return Member(self.designation, BRIGHT, Turned(self.outline), tuple(cuts), f"Round Ø{plain(self.drum.seat_mm)}")

    @property
    def mass_kg(self) -> float:
        return self.member.mass_kg

    def solid(self) -> cq.Solid:
        return self.member.solid()

    def simplified(self) -> Member:
        return self.member.simplified()

    def sheet(self, heading: Heading) -> Sheet:
        from beltwright.geometry.drawings.conveyor.shaft import shaft_sheet

        return shaft_sheet(self, heading)


@dataclass(frozen=True)
class DrumUnit(Unit):
    drum: Drum
    is_housed: bool = False

    @property
    def designation(self) -> str:
        drum = self.drum
        finish = ", lagged" * bool(drum.lagging_mm) + ", crowned" * drum.is_crowned
        return f"{drum.role.capitalize()} drum Ø{plain(drum.diameter_mm)} × {plain(drum.face_mm)}{finish}"

    @cached_property
    def shaft(self) -> ShaftPart:
        return ShaftPart(self.drum)

    @property
    def land_mm(self) -> float:
        """Own rule: a crowned face is straight over its middle half, and tapers from there."""
        return 10 * round(self.drum.face_mm / 20)

    def surface(self, under_mm: float = 0) -> list[complex]:
        """The face from -Z to +Z, or the shell so far under it."""
        half, radius = self.drum.face_mm / 2, self.drum.radius_mm - under_mm
        right = [complex(self.land_mm / 2, radius), complex(half, radius - self.drum.crown_mm)]
        return [*(-point.conjugate() for point in reversed(right)), *right]

    @cached_property
    def shell(self) -> Member:
        drum, inside = self.drum, self.drum.shell_inside_mm / 2
        outline = closed(
            *self.surface(drum.lagging_mm), *(complex(side * drum.face_mm / 2, inside) for side in (1, -1))
        )
        name = f"Tube Ø{plain(drum.diameter_mm - 2 * drum.lagging_mm)} × {plain(drum.shell_mm)}"
        return Member(f"{name} × {plain(drum.face_mm)}", RED, Turned(outline), section=name)

    @cached_property
    def lagging(self) -> Member:
        outline = closed(*self.surface(), *reversed(self.surface(self.drum.lagging_mm)))
        return Member(f"Lagging {plain(self.drum.lagging_mm)} thick", RUBBER, Turned(outline))

    @cached_property
    def disc(self) -> Member:
        drum, name = self.drum, f"Plate {plain(self.drum.disc_mm)}"
        body = ring(drum.hub_mm, drum.shell_inside_mm, -drum.disc_mm / 2, drum.disc_mm / 2)
        return Member(f"{name}, Ø{plain(drum.shell_inside_mm)}/{plain(drum.hub_mm)}", RED, body, section=name)

    @cached_property
    def hub(self) -> Member:
        drum, key, half = self.drum, Key.for_shaft(self.drum.seat_mm), self.drum.hub_length_mm / 2
        corners = ((-half, drum.seat_mm), (half, drum.seat_mm), (half, drum.hub_mm), (-half, drum.hub_mm))
        outline = polygon([Corner(complex(z, size / 2), chamfer=CHAMFER_MM) for z, size in corners])
        tool = Prism(box(key.width_mm, key.roof_mm, 0.5j * key.roof_mm), 2 * half + 2)
        volume = 2 * half * key.width_mm * (key.hub_depth_mm + key.width_mm**2 / (12 * drum.seat_mm))
        cuts = tuple(Cut(tool, turn, volume) for turn in (HERE, HALF_TURN)[: drum.keys])
        name = f"Round Ø{plain(drum.hub_mm)}"
        return Member(f"{name} × {plain(2 * half)}", HUB_STEEL, Turned(outline), cuts, name)

    def members(self) -> Iterator[Item]:
        drum, places = self.drum, [at(z=side * self.drum.hub_centre_mm) for side in (1, -1)]
        yield put(f"{drum.role}-shell", self.shell)
        yield put(f"{drum.role}-disc", self.disc, *places)
        yield put(f"{drum.role}-hub", self.hub, *places)
        yield put(f"{drum.role}-shaft", self.shaft)
        if drum.lagging_mm:
            yield put(f"{drum.role}-lagging", self.lagging)
        yield listed(f"{drum.role}-hub-key", self.shaft.keyways[0].designation, 2 * drum.keys)
        yield listed(
            f"{drum.role}-end-key",
            self.shaft.keyways[-1].designation,
            drum.drives * drum.keys * (not drum.wheel_end_mm),
        )
        yield from [_housings(drum)] * self.is_housed

    def simplified(self) -> Shape:
        """One solid with its shaft."""
        if self.is_housed:
            return mounted(self.drum).simplified()
        drum, half = self.drum, self.drum.face_mm / 2

        def end(side: int) -> list[complex]:
            steps = [(half, drum.journal_mm), (drum.journal_end_mm, drum.journal_mm)]
            size = drum.end_mm if side in self.shaft.driven_sides else drum.journal_mm
            steps += [(drum.journal_end_mm, size), (drum.shaft_end_mm(side), size), (drum.shaft_end_mm(side), 0)]
            return [complex(side * z, size / 2) for z, size in steps]

        outline = closed(*dict.fromkeys([*reversed(end(-1)), *self.surface(), *end(1)]))
        return Member(self.designation, RUBBER if drum.lagging_mm else RED, Turned(outline))

    def sheet(self, heading: Heading) -> Sheet:
        from beltwright.geometry.drawings.conveyor.drum import drum_sheet

        return drum_sheet(self, heading)


@dataclass(frozen=True)
class HousingUnit(Unit):
    """On the Z axis, standing on -Y. It has the catalogue's outer sizes, and no inner detail."""

    housing: Housing

    is_made = False

    @property
    def designation(self) -> str:
        return self.housing.name

    def members(self) -> Iterator[Item]:
        housing = self.housing
        cap, half, base = housing.total_height_mm - housing.height_mm, housing.length_mm / 2, -housing.height_mm
        right = [complex(half, base), complex(half, base + housing.foot_mm), complex(cap, base + housing.foot_mm), cap]
        sides = polyline(*(-point.conjugate() for point in reversed(right)), *right)
        bore, opening = 1.6 * cap, steelwork.slot(0, housing.slot_length_mm, housing.slot_width_mm)
        feet = [at(side * housing.bolts_apart_mm / 2, base + housing.foot_mm / 2) @ ALONG_Y for side in (1, -1)]
        body = Prism((*sides, Arc(0, cap, 0, math.pi)), housing.base_width_mm, (hole(0, bore),))
        cuts = tuple(steelwork.through(opening, place, housing.foot_mm, "") for place in feet)
        yield put("housing-body", Member(housing.name, CASTING, body, cuts))
        bearing = ring(housing.shaft_mm, bore, -housing.width_mm / 2, housing.width_mm / 2)
        yield put(
            "housing-bearing", Member(f"Bearing and seals of {housing.name.partition(' with')[0]}", BEARING, bearing)
        )
        yield listed("housing-bolt", f"Bolt M{plain(housing.bolt_mm)}, nut and washers", 2)


def _housings(drum: Drum) -> Item:
    return put("housing", HousingUnit(drum.housing), *(at(z=side * drum.centres_mm / 2) for side in (1, -1)))


def mounted(drum: Drum) -> Group:
    """A drum in its housings, which stand on -Y."""
    parts = put(f"{drum.role}-drum", DrumUnit(drum)), _housings(drum)
    return Group(f"{DrumUnit(drum).designation}, in its housings", parts)


# From a drum's own frame to the conveyor's. Its +Z, and so a single gearbox, is on the left, at +Y.
UPRIGHT = HALF_TURN @ ALONG_Y
HANGING = UPSIDE_DOWN @ UPRIGHT
