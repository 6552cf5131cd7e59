"""A pulley on its own: the keys that every family shares, and the body under its tread."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from beltwright.calc.drive_duty import POWER, SPEED
from beltwright.calc.inputs import Duty, key
from beltwright.calc.numbers import plain
from beltwright.calc.pulley.body import Rim
from beltwright.calc.pulley.options import HubKeys, PulleyOptions
from beltwright.calc.pulley.selection import Load, Pulley, select_pulley
from beltwright.calc.record import OWN_RULE, Record
from beltwright.calc.shafts import torque_n_m

PROPORTIONS_NOTE = f"Hub, web, spoke and rim proportions follow {OWN_RULE}s, which docs/methods/v-belts.md lists."


class Tread(ABC):
    """The working surface of a wheel."""

    @property
    @abstractmethod
    def rim(self) -> Rim: ...

    def on_body(self, options: PulleyOptions, load: Load) -> "SizedPulley":
        """Raises PartError if no body can be made under it."""
        return SizedPulley(self, select_pulley(self.rim, options, load))


@dataclass(frozen=True)
class SizedPulley:
    tread: Tread
    pulley: Pulley


class PulleyDuty(HubKeys, Duty):
    speed: Annotated[float | None, SPEED, key("Running speed, for rim speed and balancing", 1450)] = None
    power: Annotated[float | None, POWER, key("Design power, for key pressure; needs speed", 11)] = None

    @model_validator(mode="after")
    def _has_a_torque(self) -> Self:
        if self.power is not None and self.speed is None:
            raise ValueError(f"power = {plain(self.power)}: the torque needs speed too; give {SPEED.allowed}")
        return self

    def sized(self, tread: Tread, record: Record) -> SizedPulley:
        """Put a body under a tread, and add it to the record."""
        torque = torque_n_m(self.power, self.speed) if self.power and self.speed else None
        sized = tread.on_body(self.options, Load(self.speed, torque))
        record.checks += sized.pulley.checks
        sized.pulley.report(record)
        record.results["top_speed_rpm"] = sized.pulley.top_speed_rpm
        record.notes.append(PROPORTIONS_NOTE)
        return sized
