"""The ground, the legs, and the frames under the drums. Their proportions are our own rules."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import pairwise

from beltwright.calc.conveyor.beds import Bed, loaded
from beltwright.calc.conveyor.curves import Curve
from beltwright.calc.conveyor.drum_set import DrumSet
from beltwright.calc.conveyor.duty import ConveyorDuty
from beltwright.calc.conveyor.factors import G
from beltwright.calc.conveyor.layout import PLATE_DROP_MM, Layout
from beltwright.calc.conveyor.route import BeltLine, Piece
from beltwright.calc.conveyor.take_up import SLIDE_MM, TakeUp
from beltwright.calc.conveyor.trestles import LOWEST_TIE_MM, Support, Trestle, least_post_mm, tie_levels
from beltwright.calc.numbers import down, up, up_to
from beltwright.calc.record import OWN_RULE, at_least, require
from beltwright.calc.steel import CHANNELS

UNDER_MM = 300.0  # from the lowest part to the ground
TALLEST_ON_LEVEL_M = 8.0  # over more relief than this, the ground is taken to follow the route
PLATE_MM = 10.0  # the legs' head plates
APART_MM = 450.0  # between trestles
FIRST_POST = CHANNELS["UPN80"]


def ground_follows(duty: ConveyorDuty) -> bool:
    return duty.ground == "follows" if duty.ground else duty.route.relief_m > TALLEST_ON_LEVEL_M


@dataclass(frozen=True)
class Ground:
    """Level, `height_mm` under the belt line's lowest point; or following it, that far under every point."""

    line: BeltLine
    follows: bool
    height_mm: float

    def under(self, along_mm: float, x_mm: float) -> float:
        """Its level at `x_mm`, near a place on the line."""
        if not self.follows:
            return self.line.levels_mm[0] - self.height_mm
        point = self.line.at(along_mm)
        return point.imag + (x_mm - point.real) * math.tan(self.line.slope_at(along_mm)) - self.height_mm


@dataclass(frozen=True)
class Site:
    """Works out what stands on the ground."""

    layout: Layout
    take_up: TakeUp
    curves: Sequence[Curve]
    head_pull_n: float  # the most, starting too
    tail_pull_n: float

    def __post_init__(self) -> None:
        if pinned := self.duty.leg_section:
            change = "the bracing would not fit between its flanges: choose a deeper leg_section"
            least = least_post_mm(self.drums.deck.tie)
            require(at_least("post depth", CHANNELS[pinned].height_mm, least, "mm", change, OWN_RULE))

    @property
    def line(self) -> BeltLine:
        return self.layout.line

    @property
    def drums(self) -> DrumSet:
        return self.take_up.drums

    @property
    def duty(self) -> ConveyorDuty:
        return self.layout.ends.resistances.duty

    @property
    def tail_depth_mm(self) -> float:
        return self.drums.depth_mm("tail") + self.drums["tail"].housing.height_mm + SLIDE_MM

    @property
    def head_depth_mm(self) -> float:
        return self.drums.bed_depth_mm("drive", "snub")

    def bottom_mm(self, depth_mm: float, *roles: str) -> float:
        """The depth of the lowest of a bed's beams and its drums."""
        drums, belt = self.drums, self.drums.belt.thickness_mm
        bottoms = [drums.depth_mm(role) + drums[role].radius_mm + belt for role in roles if role in drums.loaded]
        return max([depth_mm + self.take_up.beam.height_mm, *bottoms])

    @cached_property
    def ground(self) -> Ground:
        """Raises InfeasibleError if the height is pinned too low."""
        line, follows, end = self.line, ground_follows(self.duty), self.line.length_mm
        tail, head = self.bottom_mm(self.tail_depth_mm, "tail"), self.bottom_mm(self.head_depth_mm, "drive", "snub")
        running = max(self.drums.return_bottom_mm, self.drums.deck.bottom_mm + PLATE_DROP_MM)
        slope = math.radians(self.duty.route.steepest_deg)
        if follows:
            least = max(tail, head, running) / math.cos(slope)
        else:
            reach, back = self.drums["drive"].reach_mm + 200, self.layout.ends.last_leg_mm + 2 * APART_MM
            corners = ((-self.take_up.bed_back_mm, tail), (reach, tail), (end - back, head), (end + reach, head))
            least = max(running / math.cos(slope), *(line.levels_mm[0] - line.at(*at).imag for at in corners))
        least = up_to(50, least + UNDER_MM + 200 * math.tan(slope))
        if not (follows or self.duty.height):  # so that the ground's level is a round figure
            least = line.levels_mm[0] + up_to(10, least - line.levels_mm[0])
        if self.duty.height:
            change = "the drums and their frames hang that low; raise it, or leave it out"
            require(at_least("height", self.duty.height, least / 1000, "m", change, OWN_RULE))
        return Ground(line, follows, 1000 * self.duty.height if self.duty.height else least)

    @cached_property
    def legs(self) -> list[Support]:
        """Their feet are taken as fixed and their heads as free to sway, so they need no bracing lengthwise."""
        deck, line, places = self.drums.deck, self.line, self.layout.legs_mm
        bounds = [self.layout.ends.clear_mm, *((a + b) / 2 for a, b in pairwise(places))]
        bounds.append(line.length_mm - self.layout.ends.clear_mm)
        arcs = list(zip(line.pieces[1::2], self.curves, strict=True))
        half, legs = deck.stand.inside_mm / 2 - PLATE_MM, []
        post_depth, under_return = self.layout.ends.post_depth_mm, self.drums.return_mm + 150

        @cache
        def trestle(top: float, ties: tuple[float, ...], load_n: float) -> Trestle:
            first = Trestle(FIRST_POST, top, half, False, deck.tie, ties)
            return Support("", 0, 0, first, load_n, 2 * top).with_post(self.duty.leg_section).trestle

        weight_n_m = deck.weight_n_m
        for number, (along, (low, high)) in enumerate(zip(places, pairwise(bounds), strict=True), start=1):
            head, slope, point = line.at(along, post_depth), line.slope_at(along), line.at(along)
            ground = self.ground.under(along, head.real)
            top = 50.0 * down((head.imag + 100 - ground) / 50 + 1e-6)
            under = point.imag + (head - point).real * math.tan(slope) - under_return / math.cos(slope)
            ties = tie_levels(LOWEST_TIE_MM, min(top, under - ground + 1e-3), 2 * half, deck.tie)
            load = weight_n_m * (high - low)
            load += sum(c.pressing_n_m * max(0, min(high, arc.end_mm) - max(low, arc.start_mm)) for arc, c in arcs)
            chosen = trestle(top, ties, round(load / 2000, 3))
            legs.append(Support(f"leg {number}", head.real, ground, chosen, load / 2000, 2 * top))
        return legs

    def bed(self, name: str, piece: Piece, span: tuple[float, float], depth_mm: float) -> Bed:
        return Bed(name, piece, span, depth_mm, self.take_up.beam, self.drums.centres_mm, ())

    def trestle_at(self, bed: Bed, x_mm: float, bottom_mm: float, number: int) -> Support:
        """Under a bed, with its ties below the depth `bottom_mm`. It is not yet loaded."""
        slope, tie = abs(math.tan(bed.piece.slope_rad)), self.drums.deck.tie
        ground = self.ground.under(bed.span_mm[0] if bed.piece.start_mm == 0 else bed.piece.end_mm, x_mm)
        top = 5.0 * down((bed.level_mm(x_mm) - 35 - 150 * slope - ground) / 5)
        clear = bed.level_mm(x_mm, bottom_mm - bed.depth_mm) - 20 - 100 * slope - ground
        half = (bed.centres_mm + bed.beam.width_mm) / 2
        trestle = Trestle(FIRST_POST, top, half, True, tie, tie_levels(LOWEST_TIE_MM, min(top, clear), 2 * half, tie))
        return Support(f"{bed.name} {number}", x_mm, ground, trestle, 0, 2 * top)

    def head_bed(self) -> Bed:
        """It reaches back half its height, up to 3 m, to spread the belt's overturning moment."""
        drums, line, piece, end = self.drums, self.line, self.line.pieces[-1], self.line.length_mm
        centre, cosine = line.at(end, drums.depth_mm("drive")), math.cos(piece.slope_rad)
        depth, post = self.head_depth_mm, self.layout.ends.post_depth_mm
        legs = [line.at(along, post).real for along in self.layout.legs_mm]
        height = centre.imag - self.ground.under(end, centre.real)
        limit = line.at(max(piece.start_mm, self.layout.legs_mm[0]), depth).real + APART_MM
        nearest = legs[-1] - APART_MM
        rear = min(nearest, max(centre.real - min(3000, height / 2), limit))
        for leg in legs[-2::-1]:
            rear = min(nearest, leg + APART_MM) if abs(rear - leg) < APART_MM else rear
        foot = line.at(end, depth + self.take_up.beam.height_mm / 2).real
        front = max(drums["drive"].reach_mm, 200 + max(0, centre.real - foot) / cosine) + 20
        bed = self.bed("head frame", piece, (end - up_to(10, (foot - rear) / cosine + 200), end + front), depth)
        bottom = self.bottom_mm(depth, "drive", "snub")
        pair = [self.trestle_at(bed, x, bottom, number) for number, x in enumerate((rear, centre.real), start=1)]
        mass = sum(drums[role].mass_kg for role in ("drive", "snub") if role in drums.loaded)
        mass += drums.drive.count * (drums.drive.motor.mass_kg + gearbox_kg(drums))
        return loaded(bed, pair, (line.at(end), -self.head_pull_n), (centre.real, G * mass))

    def tail_bed(self) -> Bed:
        """For a screw take-up, or for a tail drum that does not move."""
        piece, back = self.line.pieces[0], self.take_up.bed_back_mm
        back = up_to(10, max(back, 650, min(3000, -self.ground.under(0, 0) / 2)))
        bed = self.bed("tail frame", piece, (-back, self.tail_front_mm), self.tail_depth_mm)
        rear = self.line.at(180 - back, self.tail_depth_mm + bed.beam.height_mm / 2).real
        supports = self.tail_trestles(bed, rear, 1)
        return loaded(bed, supports, (0, self.tail_pull_n), (0, G * self.drums["tail"].mass_kg))

    @property
    def tail_front_mm(self) -> float:
        return self.layout.ends.clear_mm - 60

    def tail_trestles(self, bed: Bed, rear_mm: float, first: int) -> list[Support]:
        """From `rear_mm` to under the tail drum, at most 3 m apart."""
        front = min(0.0, self.line.at(0, self.tail_depth_mm + bed.beam.height_mm / 2).real)
        rear_mm = min(rear_mm, front - APART_MM)
        bays, bottom = up((front - rear_mm) / 3000), self.bottom_mm(self.tail_depth_mm, "tail")
        places = [rear_mm + (front - rear_mm) * step / bays for step in range(bays + 1)]
        supports = [self.trestle_at(bed, x, bottom, number) for number, x in enumerate(places, start=first)]
        return [replace(each, carried_n=G * self.drums["tail"].mass_kg / 2) for each in supports]  # as it passes


def gearbox_kg(drums: DrumSet) -> float:
    """Own rule: its envelope, 1.25 by 0.7 by 1 of its height, at 2500 kg/m³."""
    return 1.25 * 0.7 * drums.gearbox_mm**3 * 2500e-9
