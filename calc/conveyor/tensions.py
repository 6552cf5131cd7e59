"""The tension round the loop in each load case, at the least take-up force that holds slip and sag in them all."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

from beltwright.calc.conveyor.duty import ConveyorDuty
from beltwright.calc.conveyor.factors import G, factor
from beltwright.calc.conveyor.resistances import BELT_GRIP, Resistances, Stretch
from beltwright.calc.record import OWN_RULE, Check, at_least

TRANSIENT_SAG = 2.0  # own rule: times the running sag, while starting or stopping
LEAST_ACCELERATION_M_S2 = 0.01


def grip(duty: ConveyorDuty) -> float:
    """μ of the belt on the drive drum."""
    return 0.35 if duty.lagged else 0.25


def wrap_factor(duty: ConveyorDuty, wrap_deg: float, running: bool) -> float:
    """Cw = 1 / (e^(μ α) - 1). A screw take-up, running, takes table 5.9's larger figure."""
    if duty.is_screw and running:
        return factor(f"Cw screw {'lagged' if duty.lagged else 'bare'}")(wrap_deg)
    return 1 / math.expm1(grip(duty) * math.radians(wrap_deg))


@dataclass(frozen=True)
class Walk:
    """One load case. `leaving_n` is the tension where the belt leaves the drive drum."""

    name: str
    stretches: Sequence[Stretch]
    acceleration_m_s2: float = 0
    leaving_n: float = 0

    @cached_property
    def tensions_n(self) -> list[float]:
        """Before each stretch, and after the last."""
        rises = (each.friction_n + each.lift_n + each.mass_kg * self.acceleration_m_s2 for each in self.stretches)
        return list(accumulate(rises, initial=self.leaving_n))

    @property
    def is_running(self) -> bool:
        return not self.acceleration_m_s2

    @property
    def arriving_n(self) -> float:
        return self.tensions_n[-1]

    @property
    def effective_n(self) -> float:
        """Negative when the belt drives the drum."""
        return self.arriving_n - self.leaving_n

    @property
    def slack_n(self) -> float:
        return min(self.arriving_n, self.leaving_n)

    @property
    def mass_kg(self) -> float:
        return sum(stretch.mass_kg for stretch in self.stretches)

    def spans(self) -> Iterator[tuple[Stretch, float, float]]:
        """Each stretch, with the tension before and after it."""
        return zip(self.stretches, self.tensions_n, self.tensions_n[1:], strict=False)

    def at(self, is_carry: bool, place_m: float) -> float:
        """The tension on a strand, not counting what acts at the very place."""
        for stretch, before, after in self.spans():
            start, end = stretch.from_m, stretch.to_m
            if stretch.is_carry == is_carry and start != end and (place_m - start) * (place_m - end) <= 0:
                return before + (after - before) * (place_m - start) / (end - start)
        raise ValueError(f"{place_m} m is not on the conveyor")

    @property
    def mean_n(self) -> float:
        """Over the belt's length. A screw take-up fixes that length, and so this."""
        lengths = [(abs(each.to_m - each.from_m), (before + after) / 2) for each, before, after in self.spans()]
        return sum(length * tension for length, tension in lengths) / sum(length for length, _ in lengths)

    @property
    def sag_pair_n(self) -> tuple[float, float]:
        """The tension, and the least that sag allows, where the margin is least."""
        eased = 1 if self.is_running else TRANSIENT_SAG
        pairs = [(min(before, after), each.sag_n / eased) for each, before, after in self.spans() if each.sag_n]
        return min(pairs, key=lambda pair: pair[0] - pair[1])


@dataclass(frozen=True)
class Tensions:
    """`held_n` is what the take-up holds constant: a counterweight its drum's tension, and a screw the mean."""

    duty: ConveyorDuty
    wrap_deg: float
    walks: tuple[Walk, ...]
    held_n: float
    governed_by: str

    @cached_property
    def running(self) -> list[Walk]:
        return [walk for walk in self.walks if walk.is_running]

    @cached_property
    def transient(self) -> list[Walk]:
        return [walk for walk in self.walks if not walk.is_running]

    def named(self, name: str) -> Walk:
        return next(walk for walk in self.walks if walk.name == name)

    @cached_property
    def governing(self) -> Walk:
        """The running case that loads the drive most."""
        return _heaviest(self.running)

    @property
    def overhauling_n(self) -> float:
        """How hard the belt can drive the drum; nothing if it cannot."""
        return max(0, *(-walk.effective_n for walk in self.running))

    @property
    def acceleration_m_s2(self) -> float:
        return abs(self.transient[0].acceleration_m_s2)

    def highest_n(self, is_carry: bool, place_m: float) -> float:
        """At a place, running."""
        return max(walk.at(is_carry, place_m) for walk in self.running)

    def checks(self) -> Iterator[Check]:
        for state, walks in (("", self.running), ("starting or stopping ", self.transient)):
            walk = min(walks, key=lambda each: each.slack_n - _slip_n(self.duty, self.wrap_deg, each))
            yield at_least(
                f"{state}tension against slip", walk.slack_n, _slip_n(self.duty, self.wrap_deg, walk), "N",
                f"in the case '{walk.name}': raise take_up_force, lag the drum or add wrap", "conveyor table 5.9",
            )  # fmt: skip
            walk = min(walks, key=lambda each: each.sag_pair_n[0] - each.sag_pair_n[1])
            yield at_least(
                f"{state}tension against sag", *walk.sag_pair_n, "N",
                f"in the case '{walk.name}': raise take_up_force, or shorten the pitch", OWN_RULE if state else "sag",
            )  # fmt: skip


def _heaviest(walks: Sequence[Walk]) -> Walk:
    return max(walks, key=lambda walk: round(abs(walk.effective_n), 6))


def _slip_n(duty: ConveyorDuty, wrap_deg: float, walk: Walk) -> float:
    return abs(walk.effective_n) * wrap_factor(duty, wrap_deg, walk.is_running)


def tensions(resistances: Resistances, wrap_deg: float, least_held_n: float) -> Tensions:
    """`least_held_n` is what the take-up's own weight gives."""
    duty = resistances.duty
    walks = _running(resistances)
    rate = _acceleration_m_s2(duty, _heaviest(walks))
    starts = [replace(walk, name=f"{walk.name}, starting", acceleration_m_s2=rate) for walk in walks]
    falls = [walk for walk in walks if walk.effective_n < 0]
    walks += starts + [replace(walk, name=f"{walk.name}, stopping", acceleration_m_s2=-rate) for walk in falls]

    held = [walk.mean_n if duty.is_screw else walk.at(False, resistances.take_up_m) for walk in walks]
    needs = [(least_held_n, "the take-up's own weight")]
    for walk, now in zip(walks, held, strict=True):
        needs.append((now + _slip_n(duty, wrap_deg, walk) - walk.slack_n, f"slip ({walk.name})"))
        needs.append((now + walk.sag_pair_n[1] - walk.sag_pair_n[0], f"sag ({walk.name})"))
    level, cause = (duty.take_up_force / 2, "given") if duty.take_up_force else max(needs, key=lambda n: round(n[0], 6))
    level += 0 if duty.take_up_force else 1e-6  # so that rounding cannot fail the check that governs
    lifted = (replace(walk, leaving_n=level - now) for walk, now in zip(walks, held, strict=True))
    return Tensions(duty, wrap_deg, tuple(lifted), level, cause)


def _running(resistances: Resistances) -> list[Walk]:
    """A leg counts as a rise if its load resists the belt, as on the level; and as a fall if its load pulls."""
    legs = resistances.duty.route.legs
    rises = [resistances.load_pull_n_m(leg, False) > 0 for leg in legs]
    falls = [resistances.load_pull_n_m(leg, True) < 0 for leg in legs]
    return [
        Walk("full", resistances.round_the_loop([True] * len(legs))),
        Walk("empty", resistances.round_the_loop([False] * len(legs))),
        Walk("rises loaded", resistances.round_the_loop(rises)),
        Walk("falls loaded", resistances.round_the_loop(falls, falling=any(falls))),
    ]


def _acceleration_m_s2(duty: ConveyorDuty, walk: Walk) -> float:
    """What the start factor gives in the heaviest case, but no more than keeps the material from sliding."""
    slope = math.radians(duty.route.steepest_deg)
    holds = max(LEAST_ACCELERATION_M_S2, G * (BELT_GRIP * math.cos(slope) - math.sin(slope)))
    return min(holds, (duty.start_factor - 1) * abs(walk.effective_n) / walk.mass_kg)


def braking_n(found: Tensions) -> float:
    """What stops a belt that its load drives; nothing if no load does."""
    return max((-each.effective_n for each in found.transient if each.acceleration_m_s2 < 0), default=0)


def backstop_n(resistances: Resistances) -> float:
    """Own rule: 1.5 times the pull on a stopped belt, loaded wherever that helps it back, less half its friction."""
    legs, half = resistances.duty.route.legs, resistances.coefficient(True) / 2
    stretches = resistances.round_the_loop([math.sin(leg.slope_rad) > half for leg in legs], falling=True)
    return 1.5 * max(0, sum(each.lift_n - each.friction_n / 2 for each in stretches if each.from_m != each.to_m))
