"""A chain from the gearbox to the drive drum, or V-belts from the motor to the gearbox.

The stage runs back along the conveyor, outside its frame. What drives it stands further out, on a stand of its own.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from beltwright.calc.record import Record

if TYPE_CHECKING:
    from beltwright.calc.belts.data_sheet import DataSheet
    from beltwright.calc.belts.drive import Drive
    from beltwright.calc.pulley.selection import Pulley

GAP_MM = 15.0  # between a wheel and what stands beside it
INPUT_BACK = 0.4  # own rule: a gearbox's input shaft is this share of its height behind its output


@dataclass(frozen=True)
class StageKeys:
    """What the user asked of the stage."""

    kind: str
    ratio: float
    centres_mm: float | None
    service_factor: float | None
    chain: str | None
    section: str | None


@dataclass(frozen=True, eq=False)
class Stage:
    drive: Drive[Any]
    record: Record
    data: DataSheet

    @property
    def is_chain(self) -> bool:
        return self.drive.belt.noun == "chain"

    @property
    def ratio(self) -> float:
        return self.drive.duty.driver_speed / self.drive.driven_speed_rpm

    @property
    def pull_n(self) -> float:
        """On the driven shaft: a chain's at the motor's full power, or that of new belts."""
        return self.record.figure("shaft_load_n" if self.is_chain else "shaft_load_new_n")

    @property
    def wheels(self) -> list[Pulley]:
        return [sized.pulley for sized in self.drive.pulleys]

    @property
    def radius_mm(self) -> float:
        """Over the larger wheel and what lies on it."""
        return max(seat.outside_mm for seat in self.drive.layout.seats) / 2

    @property
    def inner_mm(self) -> float:
        """How far anything reaches inwards from the rims' inner faces."""
        chain = getattr(self.drive.belt, "chain", None)
        beside = (chain.overall_width_mm - self.wheels[0].rim.width_mm) / 2 if chain else 0
        return max(beside, *(-wheel.body.hub_span[0] for wheel in self.wheels))

    @property
    def outer_mm(self) -> float:
        """And outwards from them."""
        return max(self.wheels[0].rim.width_mm + self.inner_mm, *(wheel.body.hub_span[1] for wheel in self.wheels))

    @property
    def mass_kg(self) -> float:
        return self.drive.estimated_mass_kg
