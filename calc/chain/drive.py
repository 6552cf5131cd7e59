"""A chain as a candidate for a drive. Its length and speed go by circles of z p / π, as in ISO 10823."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from beltwright.calc.belts.drive import Allowance, Belt, Capacity, Run
from beltwright.calc.belts.layout import Seat, Shaft
from beltwright.calc.belts.trial import Stage, Trial
from beltwright.calc.chain.chains import ORIGIN, STRAND_FACTORS, Chain
from beltwright.calc.chain.duty import MOST_LINKS, ChainDuty
from beltwright.calc.chain.teeth import TEETH, TOP_SPEED_M_S, Teeth, pitch_diameter_mm
from beltwright.calc.numbers import up
from beltwright.calc.pulley.materials import STEEL
from beltwright.calc.record import OWN_RULE, at_least, at_most

RATING = "ANSI B29.1 formulas"
SMALL_TEETH = (17, 19, 21, 23, 25, 30)  # own rule: those that sizing tries
USUAL_PITCHES, MOST_PITCHES, SAG = 40, 80, 0.02  # own rules; centres are in pitches

_teeth = lru_cache(maxsize=1024)(Teeth)


@cache
def _lengths_mm(pitch_mm: float) -> list[float]:
    return [links * pitch_mm for links in range(16, MOST_LINKS + 1, 2)]


@dataclass(frozen=True)
class Strands(Capacity):
    belt: "RollerChain"
    links: int
    sag_n: float
    tension_n: float

    def tread(self, shaft: Shaft) -> Teeth:
        return self.belt.teeth(shaft)


class RollerChain(Belt[Strands]):
    noun, wheel = "chain", "sprocket"
    has_fixed_width = True

    def __init__(self, duty: ChainDuty, chain: Chain) -> None:
        self.duty, self.chain, self.name = duty, chain, chain.name

    def _diameter_mm(self, teeth: float) -> float:
        return pitch_diameter_mm(self.chain.pitch_mm, int(teeth))

    def teeth(self, shaft: Shaft) -> Teeth:
        return _teeth(self.chain, self._count(shaft))

    def _count(self, shaft: Shaft) -> int:
        return round(math.pi / math.asin(self.chain.pitch_mm / shaft.diameter_mm))

    def least_kg(self, shafts: Sequence[Shaft]) -> float:
        """The chain's wraps and its shortest spans and, if the sprockets are plain steel, half of each one's disc."""
        lines, duty = sum(self.seat(shaft).line_mm for shaft in shafts), self.duty
        spans = lines if duty.links or duty.centre_distance else (2 * USUAL_PITCHES - 14) * self.chain.pitch_mm
        chain = self.chain.mass_kg_m * (math.pi / 2 * lines + spans) / 1000
        rims = (self.teeth(shaft).rim for shaft in shafts if not (shaft.options.body or shaft.options.material))
        return chain + sum(STEEL.mass_kg(math.pi / 8 * rim.mean_mm**2 * rim.width_mm) for rim in rims)

    def size_text(self, shaft: Shaft) -> str:
        return str(self._count(shaft))

    @property
    def diameters_mm(self) -> Sequence[float]:
        return [self._diameter_mm(teeth) for teeth in SMALL_TEETH]

    @property
    def lengths_mm(self) -> Sequence[float]:
        return _lengths_mm(self.chain.pitch_mm)

    def pins(self, duty: object) -> tuple[float | None, float | None, float | None]:
        first, second = (teeth and self._diameter_mm(teeth) for teeth in self.duty.pinned_sizes)
        return first, second, self.duty.links and self.duty.links * self.chain.pitch_mm

    def special_mm(self, pitch_mm: float, added_mm: float, tolerance: float) -> float:
        return self._diameter_mm(min(max(round(pitch_mm * math.pi / self.chain.pitch_mm), TEETH.low), TEETH.high))

    def usual_centres_mm(self, shafts: Sequence[Shaft]) -> float:
        """Or more, for 120° of wrap and room between the teeth."""
        small, large = sorted(shaft.diameter_mm for shaft in shafts)
        return max(USUAL_PITCHES * self.chain.pitch_mm, 1.05 * (large - small), 0.7 * (large + small))

    def seat(self, shaft: Shaft) -> Seat:
        line = self._count(shaft) * self.chain.pitch_mm / math.pi
        return Seat(line, line, shaft.diameter_mm + self.chain.plate_height_mm)

    def allowance(self, length_mm: float) -> Allowance:
        pitch = self.chain.pitch_mm
        return Allowance(up(pitch / 2), up(1.5 * pitch), "closes by p / 2, and opens by 1.5 p for wear", OWN_RULE)

    def small(self, run: Run) -> tuple[int, float]:
        """The small sprocket's teeth and speed."""
        index = min((0, 1), key=lambda index: run.layout.shafts[index].diameter_mm)
        return self._count(run.layout.shafts[index]), run.speed_rpm(index)

    def rating_kw(self, run: Run) -> float:
        return self.duty.rating or STRAND_FACTORS[self.chain.strands] * min(self.chain.limits_kw(*self.small(run)))

    def vet(self, trial: Trial[Strands], run: Run) -> None:
        change = "so few teeth make the chain run unevenly and wear fast"
        trial.add(
            Stage.DIAMETER, at_least("small sprocket's teeth", self.small(run)[0], 17, "", change, OWN_RULE, "warn")
        )
        most, change = max(map(self._count, run.layout.shafts)), "a worn chain climbs so many teeth; use two stages"
        trial.add(Stage.DIAMETER, at_most("large sprocket's teeth", most, 120, "", change, OWN_RULE, "warn"))
        change = "choose a finer pitch, or a belt"
        trial.add(Stage.SPEED, at_most("chain speed", run.belt_speed_m_s, TOP_SPEED_M_S, "m/s", change, OWN_RULE))
        design, change = self.duty.factor * self.duty.power, "choose more strands or teeth, or another pitch"
        origin = "your rating" if self.duty.rating else RATING
        trial.add(Stage.RATING, at_most("design power", design, self.rating_kw(run), "kW", change, origin))

    def carry(self, trial: Trial[Strands], run: Run, length_mm: float) -> Strands:
        chain, layout = self.chain, run.layout
        trial.check_wrap(layout, 90, OWN_RULE)
        trial.add(
            Stage.GEOMETRY, at_least("usual wrap", layout.wrap_deg, 120, "°", "widen the centres", OWN_RULE, "warn")
        )
        pitches, change = (
            layout.centres_mm / chain.pitch_mm,
            "so long a span whips: support it, or choose a coarser chain",
        )
        trial.add(Stage.GEOMETRY, at_most("centres in pitches", pitches, MOST_PITCHES, "", change, OWN_RULE, "warn"))
        sag = 9.80665 * chain.mass_kg_m * layout.span_mm / 1000 / (8 * SAG)
        slack = sag + chain.mass_kg_m * run.belt_speed_m_s**2
        tension, change = run.pull_n + slack, "choose a stronger chain or larger sprockets"
        safety = at_least("safety factor", chain.breaking_n / tension, self.duty.safety_factor, "", change, ORIGIN)
        trial.add(Stage.BELTS, safety)
        links = round(length_mm / chain.pitch_mm)
        return Strands(
            chain.strands, chain.mass_kg_m, slack + run.pull_n / 2, self.duty.factor, self, links, sag, tension
        )
