"""What a family of belts provides, and the drive that comes of it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Generic, TypeVar

from beltwright.calc.belts.duty import BeltDriveDuty
from beltwright.calc.belts.layout import Layout, Seat, Shaft
from beltwright.calc.drive_duty import DIAMETER
from beltwright.calc.numbers import plain, up
from beltwright.calc.pulley.part import SizedPulley, Tread
from beltwright.calc.pulley.quality import rim_speed_m_s
from beltwright.calc.record import OWN_RULE, Check

if TYPE_CHECKING:
    from beltwright.calc.belts.trial import Trial

POOR_LAYOUTS = ("crossed centres", "usual wrap", "centres in pitches", "large sprocket's teeth")  # checks


@dataclass(frozen=True)
class Run:
    """A duty on a layout."""

    duty: BeltDriveDuty
    layout: Layout

    @property
    def belt_speed_m_s(self) -> float:
        return rim_speed_m_s(self.layout.seats[0].pitch_mm, self.duty.driver_speed)

    def speed_rpm(self, index: int) -> float:
        """n = (1 - slip) n1 d1 / d. An idler does not slip."""
        seats, slips = self.layout.seats, index and self.layout.shafts[index].share
        kept = 1 - self.duty.slip / 100 if slips else 1
        return kept * self.duty.driver_speed * seats[0].pitch_mm / seats[index].pitch_mm

    @property
    def driven_speed_rpm(self) -> float:
        return self.speed_rpm(self.layout.loaded[1])

    @property
    def pull_n(self) -> float:
        """U = 1000 P / v."""
        return 1000 * self.duty.power / self.belt_speed_m_s

    @property
    def bends_hz(self) -> float:
        """B = z v / L, for z pulleys."""
        return len(self.layout.shafts) * 1000 * self.belt_speed_m_s / self.layout.loop.length_mm

    @property
    def small_mm(self) -> float:
        """The smallest pulley that passes power."""
        return min(self.layout.shafts[index].diameter_mm for index in self.layout.loaded)


@dataclass(frozen=True)
class Allowance:
    """How far a pair's centres must close to fit the belt, and open to take it up."""

    fitting_mm: float
    take_up_mm: float
    formula: str
    origin: str

    @classmethod
    def usual(cls, length_mm: float, least_fitting_mm: float = 0) -> Allowance:
        """Own rule, for the belt's tolerance, stretch and wear."""
        formula = "closes by 1.5 % of L, or enough to lift the belt over the rim, and opens by 3 % of L"
        return cls(up(max(0.015 * length_mm, least_fitting_mm)), up(0.03 * length_mm), formula, OWN_RULE)


@dataclass(frozen=True)
class Capacity(ABC):
    """How much belt a run needs. Mass and tension are those of the whole set; the tension is one span's, at rest."""

    count: float  # of belts, of ribs, or of mm of width
    mass_kg_m: float
    static_n: float | None
    service_factor: float

    @abstractmethod
    def tread(self, shaft: Shaft) -> Tread: ...


C = TypeVar("C", bound=Capacity)


class Belt(ABC, Generic[C]):
    """One section or material, as a candidate for a duty."""

    name: str
    noun, wheel = "belt", "pulley"
    has_special_diameters = True  # where no standard one gives the speed
    prefers_longer = False  # of the two stock belts round the length wanted
    is_on_fixed_centres = False
    has_fixed_width = False  # whatever its length

    @property
    @abstractmethod
    def diameters_mm(self) -> Sequence[float]: ...

    @property
    def lengths_mm(self) -> Sequence[float]:
        """Stock lengths; none for a belt that is made to measure."""
        return ()

    @abstractmethod
    def seat(self, shaft: Shaft) -> Seat: ...

    def allowance(self, length_mm: float) -> Allowance:
        return Allowance.usual(length_mm)

    def pins(self, duty: BeltDriveDuty) -> tuple[float | None, float | None, float | None]:
        """The two diameters and the length, as far as the user has fixed them."""
        return duty.driver_diameter, duty.driven_diameter, duty.belt_length

    def special_mm(self, pitch_mm: float, added_mm: float, tolerance: float) -> float:
        """A diameter that can be made, for a pitch diameter that is so much larger, and a tolerance in %."""
        return min(max(round(pitch_mm - added_mm, 0 if pitch_mm * tolerance > 60 else 1), DIAMETER.low), DIAMETER.high)

    def usual_centres_mm(self, shafts: Sequence[Shaft]) -> float | None:
        """For when none are asked for; None leaves them to the search."""
        return None

    def least_kg(self, shafts: Sequence[Shaft]) -> float:
        """What no drive on these pulleys weighs less than, so that a search for the lightest can pass them over."""
        return 0

    def size_text(self, shaft: Shaft) -> str:
        return plain(shaft.diameter_mm)

    def for_pulleys(self, shafts: Sequence[Shaft]) -> Iterable[Belt[C]]:
        """The forms of this belt that are worth trying on these pulleys."""
        return [self]

    def arranged(self, layout: Layout) -> Layout:
        """An ordinary pair, as this belt runs on it."""
        return layout

    @abstractmethod
    def vet(self, trial: Trial[C], run: Run) -> None:
        """Add the checks that do not depend on where the pulleys stand."""

    @abstractmethod
    def carry(self, trial: Trial[C], run: Run, length_mm: float) -> C:
        """Add the rest, and say how much belt is needed."""


@dataclass(frozen=True)
class Drive(Run, Generic[C]):
    """A drive that can be built."""

    belt: Belt[C]
    length_mm: float
    capacity: C
    pulleys: tuple[SizedPulley, ...]
    travel_mm: tuple[float, float]  # the slider's, to fit the belt and to take it up, from where it runs
    checks: tuple[Check, ...]

    @cached_property
    def estimated_mass_kg(self) -> float:
        belts = self.capacity.mass_kg_m * self.length_mm / 1000
        return sum(sized.pulley.estimated_mass_kg for sized in self.pulleys) + belts

    @property
    def envelope_l(self) -> float:
        """The box round all the rims."""
        rims = [sized.pulley.rim for sized in self.pulleys]
        volume = max(rim.width_mm for rim in rims) / 1e6
        for axis in (1, 1j):
            at = [((c / axis).real, rim.outside_mm / 2) for c, rim in zip(self.layout.centres, rims, strict=True)]
            volume *= max(middle + radius for middle, radius in at) - min(middle - radius for middle, radius in at)
        return volume

    @property
    def failures(self) -> int:
        return sum(check.status == "fail" for check in self.checks)

    @property
    def drawbacks(self) -> int:
        """What sizing avoids while it can: a hub beyond the motor's shaft, a load with no key, and a poor layout."""
        pulleys = (sized.pulley for sized in self.pulleys)
        poor = sum(check.status == "warn" and check.name in POOR_LAYOUTS for check in self.checks)
        return poor + sum(
            each.overhangs_motor + bool(each.load.torque_n_m and not each.body.bore.key) for each in pulleys
        )
