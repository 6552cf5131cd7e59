"""Where the stations stand, and how the frame is cut into modules with a leg at each joint.

Each station has a cell of the belt line to itself, and modules are cut between cells. Cells are of the exact pitch
wherever they can be, so that most modules are the same one.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import chain, pairwise, starmap
from typing import NamedTuple

from beltwright.calc.conveyor.curves import SHORTEST_PIECE_MM
from beltwright.calc.conveyor.drum_set import DrumSet
from beltwright.calc.conveyor.resistances import Resistances
from beltwright.calc.conveyor.route import BeltLine, Piece
from beltwright.calc.numbers import down, up, up_to
from beltwright.calc.record import OWN_RULE, at_least, require

PLATE_DROP_MM = 250.0  # of the legs' head plates, under the stringers
LEAST_CELL_MM = 500.0
LEAST_RETURN_MM = 700.0  # between return rollers, so that they clear the legs


class Station(NamedTuple):
    along_mm: float
    angle_deg: float
    kind: str = "carrying"  # or transition, or impact


@dataclass(frozen=True)
class Ends:
    """What stands at the tail and the head, measured from their drums. Its proportions are our own rules."""

    resistances: Resistances
    drums: DrumSet

    @cached_property
    def clear_mm(self) -> float:
        """To the ends of the stringers."""
        return up_to(50, max(self.drums["tail"].reach_mm, self.drums["drive"].reach_mm) + 150)

    @property
    def _foot_mm(self) -> float:
        return self.drums.deck.stand.foot_length_mm

    @property
    def least_transition_mm(self) -> float:
        return self.drums.belt.transition_mm(self.resistances.trough)

    @cached_property
    def transition_mm(self) -> float:
        """To the first station of the full angle."""
        return up_to(50, max(self.least_transition_mm, self.clear_mm + self._foot_mm / 2 + 20))

    @cached_property
    def transitions(self) -> list[Station]:
        """The edges rise in a straight line."""
        full, length = self.resistances.trough.angle_deg, self.transition_mm
        pitches = up(length / 1000 / self.resistances.idlers.carry.pitch_m)
        gaps = min(max(2, pitches), down(length / (self._foot_mm + 10)))
        places = [round(length * step / gaps / 5) * 5.0 for step in range(1, gaps if full else 0)]
        return [
            Station(
                at, max(1, round(math.degrees(math.asin(math.sin(math.radians(full)) * at / length)))), "transition"
            )
            for at in places
            if self.clear_mm + self._foot_mm / 2 + 20 <= at
        ]

    @property
    def impact_pitch_mm(self) -> float:
        return up_to(50, max(400, self._foot_mm + 100, self.drums.deck.stand.roller.diameter_mm + 200))

    @cached_property
    def impacts(self) -> list[Station]:
        """Over 1.5 belt widths, and until the material is up to speed."""
        trough, pitch = self.resistances.trough, self.impact_pitch_mm
        gaps = max(3, up(max(1.5 * trough.width_mm, 1000 * self.resistances.loading_length_m) / pitch))
        return [Station(self.transition_mm + step * pitch, trough.angle_deg, "impact") for step in range(gaps + 1)]

    @property
    def skirts_end_mm(self) -> float:
        return self.impacts[-1].along_mm + 1000 * self.resistances.duty.skirt_length

    def clear_of_mm(self, role: str, slope_rad: float, depth_mm: float) -> float:
        """How far along the belt an upright, which passes through a depth, must stand from a drum."""
        lean = abs((self.drums.depth_mm(role) - depth_mm) * math.sin(slope_rad))
        return (self.drums[role].reach_mm + self.drums.belt.thickness_mm + 220 + lean) / math.cos(slope_rad)

    @property
    def post_depth_mm(self) -> float:
        """Where a leg's post crosses the middle of its head plate."""
        return self.drums.deck.bottom_mm + PLATE_DROP_MM / 2

    @cached_property
    def first_leg_mm(self) -> float:
        slope = self.resistances.duty.route.legs[0].slope_rad
        return up_to(50, max(self.clear_mm + 150, self.clear_of_mm("tail", slope, self.post_depth_mm)))

    @cached_property
    def last_leg_mm(self) -> float:
        slope, places = self.resistances.duty.route.legs[-1].slope_rad, [self.clear_mm + 150]
        for role, back in (("drive", 0), ("snub", self.drums.snub_back_mm)):
            places += [back + self.clear_of_mm(role, slope, self.post_depth_mm)] if role in self.drums.loaded else []
        return up_to(50, max(places))

    @property
    def tail_room_mm(self) -> float:
        return max(self.skirts_end_mm + self.impact_pitch_mm / 2 + LEAST_CELL_MM, self.first_leg_mm + 1000)

    @property
    def head_room_mm(self) -> float:
        is_alone = len(self.resistances.duty.route.legs) == 1  # so the tail's spare cell serves both
        cells = self.transition_mm + LEAST_CELL_MM / 2 + (0 if is_alone else LEAST_CELL_MM)
        return max(cells, self.last_leg_mm + (0 if is_alone else SHORTEST_PIECE_MM))


@dataclass(frozen=True)
class Module:
    """Places are along the belt line, from the module's start. `legs_mm` are the two that it stands on."""

    length_mm: float
    curvature: float
    stations: tuple[Station, ...]
    legs_mm: tuple[float, float]
    returns_mm: tuple[float, ...] = ()

    @property
    def span_mm(self) -> float:
        """The simple span that stands for it; an overhang counts 2.5 times."""
        first, last = self.legs_mm
        return max(last - first, 2.5 * first, 2.5 * (self.length_mm - last))


@dataclass(frozen=True)
class Layout:
    ends: Ends
    line: BeltLine
    modules: tuple[tuple[float, Module], ...]  # each with its start

    @cached_property
    def stations(self) -> list[Station]:
        return [
            Station(start + each.along_mm, each.angle_deg, each.kind)
            for start, module in self.modules
            for each in module.stations
        ]

    @property
    def return_count(self) -> int:
        return sum(len(module.returns_mm) for _, module in self.modules)

    @cached_property
    def legs_mm(self) -> list[float]:
        first = self.modules[0][0] + self.modules[0][1].legs_mm[0]
        return [first, *(start + module.legs_mm[1] for start, module in self.modules)]

    def with_gap(self, index: int, half_mm: float) -> "Layout":
        """With no return rollers within `half_mm` of one module's middle."""
        start, module = self.modules[index]
        (first, last), middle = module.legs_mm, sum(module.legs_mm) / 2
        pitch, spare = 1000 * self.ends.resistances.idlers.back.pitch_m, last - middle - half_mm
        sides = [(first, middle - half_mm), (middle + half_mm, last)] if spare > max(pitch / 4, 900) else []
        changed = replace(module, returns_mm=tuple(at for side in sides for at in _spread(*side, pitch)))
        return replace(self, modules=(*self.modules[:index], (start, changed), *self.modules[index + 1 :]))


def lay_out(ends: Ends, line: BeltLine) -> Layout:
    """Raises InfeasibleError if the stations would touch."""
    modules = (
        _on_curve(ends, piece)
        if piece.curvature
        else _on_straight(ends, piece, piece is line.pieces[0], piece is line.pieces[-1])
        for piece in line.pieces
    )
    layout = Layout(ends, line, tuple(chain(*modules)))
    places = (start + each.along_mm for start, module in layout.modules for each in module.stations)
    closest = min(second - first for first, second in pairwise(places))
    change, foot = "their feet would overlap: give more carry_pitch", ends.drums.deck.stand.foot_length_mm
    require(at_least("least gap between stations", closest, foot, "mm", change, OWN_RULE))
    return layout


def _on_curve(ends: Ends, piece: Piece) -> list[tuple[float, Module]]:
    """Its modules are all alike. In a convex one the idlers are at half pitch."""
    idlers, deck, closer = ends.resistances.idlers, ends.drums.deck, 2 if piece.curvature < 0 else 1
    count = up(piece.length_mm / deck.module_mm)
    length, full = piece.length_mm / count, ends.resistances.trough.angle_deg
    cells = min(up(length * closer / (1000 * idlers.carry.pitch_m)), down(length / (deck.stand.foot_length_mm + 10)))
    returns = min(up(length * closer / (1000 * idlers.back.pitch_m)), max(1, down(length / LEAST_RETURN_MM)))
    stations = tuple(Station(length * (step + 0.5) / cells, full) for step in range(cells))
    places = tuple(length * (step + 0.5) / returns for step in range(returns))
    module = Module(length, piece.curvature, stations, (0.0, length), places)
    return [(piece.start_mm + length * step, module) for step in range(count)]


def _on_straight(ends: Ends, piece: Piece, is_first: bool, is_last: bool) -> Iterator[tuple[float, Module]]:
    idlers, overhang = ends.resistances.idlers, (ends.last_leg_mm - ends.clear_mm) * is_last
    cuts, stations = _cells(ends, piece, is_first, is_last, round(1000 * idlers.carry.pitch_m))
    for low, high in pairwise(_joints(cuts, ends.drums.deck.module_mm, SHORTEST_PIECE_MM + overhang)):
        start, length = cuts[low], round(cuts[high] - cuts[low], 3)
        legs = (
            ends.first_leg_mm - start if is_first and low == 0 else 0.0,
            round(length - overhang, 3) if high == len(stations) else length,
        )
        own = tuple([(round(at - start, 3), angle, kind) for at, angle, kind in stations[low:high]])
        yield start, _straight_module(length, own, legs, 1000 * idlers.back.pitch_m)


@lru_cache(maxsize=256)
def _straight_module(
    length_mm: float,
    stations: tuple[tuple[float, float, str], ...],
    legs_mm: tuple[float, float],
    return_pitch_mm: float,
) -> Module:
    """Most are alike, and are made once."""
    return Module(length_mm, 0, tuple(starmap(Station, stations)), legs_mm, _spread(*legs_mm, return_pitch_mm))


def _cells(ends: Ends, piece: Piece, is_first: bool, is_last: bool, pitch: float) -> tuple[list[float], list[Station]]:
    """The cells' boundaries, and the station in each."""
    full = ends.resistances.trough.angle_deg
    tail = [*ends.transitions, *ends.impacts] if is_first else []
    head = [Station(ends.transition_mm, full), *reversed(ends.transitions)] if is_last else []
    head = [each._replace(along_mm=piece.end_mm - each.along_mm) for each in head]
    before = (
        [ends.clear_mm, *_between(tail), tail[-1].along_mm + ends.impact_pitch_mm / 2] if tail else [piece.start_mm]
    )
    after = [piece.end_mm]
    if head:
        after = [head[0].along_mm - LEAST_CELL_MM / 2, *_between(head), piece.end_mm - ends.clear_mm]
    start, length = before[-1], after[0] - before[-1]
    count = up(length / pitch - 1e-6)
    shortened = min(count, 4)  # these share what is left over
    exact, rest = count - shortened, length - (count - shortened) * pitch
    inner = [start + pitch * step for step in range(exact + 1)]
    inner += [inner[-1] + round(rest * step / shortened) for step in range(1, shortened)]
    regular = [Station(low + round((high - low) / 2), full) for low, high in pairwise([*inner, after[0]])]
    return [*before[:-1], *inner, *after], [*tail, *regular, *head]


def _between(stations: Sequence[Station]) -> list[float]:
    return [first.along_mm + round((second.along_mm - first.along_mm) / 2) for first, second in pairwise(stations)]


def _joints(cuts: Sequence[float], longest_mm: float, least_last_mm: float) -> list[int]:
    """Which boundaries end a module. A short last module shares with the one before it."""
    joints, last = [0], len(cuts) - 1
    while joints[-1] < last:
        joints.append(max(joints[-1] + 1, bisect_right(cuts, cuts[joints[-1]] + longest_mm + 0.01) - 1))
    if len(joints) > 2 and cuts[-1] - cuts[joints[-2]] < max(least_last_mm, longest_mm / 2):
        start = cuts[joints[-3]]
        middle = min(bisect_left(cuts, (start + cuts[-1]) / 2), bisect_right(cuts, cuts[-1] - least_last_mm) - 1)
        joints[-2:-1] = [middle] if middle > joints[-3] and cuts[middle] - start >= SHORTEST_PIECE_MM else []
    return joints


def _spread(start_mm: float, end_mm: float, pitch_mm: float) -> tuple[float, ...]:
    """Evenly, at no more than the pitch, and half that from each end."""
    count = max(1, up((end_mm - start_mm) / pitch_mm - 1e-6))
    return tuple(float(round(start_mm + (end_mm - start_mm) * (step + 0.5) / count)) for step in range(count))
