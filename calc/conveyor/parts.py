"""A drum, a roller or a station on its own: their keys, and their sizing."""

from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from beltwright.calc.conveyor import deck
from beltwright.calc.conveyor.drive import drum_speed_rpm
from beltwright.calc.conveyor.drums import LAGGING_MM, ROLES, Drum, DrumLoad, LoadedDrum, listed_journal_mm, with_shaft
from beltwright.calc.conveyor.duty import (
    CHANNEL,
    DRUM,
    JOURNAL,
    ROLLER,
    ROLLER_SHAFT,
    WIDTH,
    TroughKeys,
    check_shaft,
)
from beltwright.calc.conveyor.factors import G
from beltwright.calc.conveyor.rollers import STYLES, Roller, shafts_for
from beltwright.calc.conveyor.trough import Trough
from beltwright.calc.errors import PartError
from beltwright.calc.inputs import Choice, Count, Duty, Flag, Quantity, key
from beltwright.calc.numbers import plain
from beltwright.calc.record import OWN_RULE, Record, at_least, at_most
from beltwright.calc.shafts import torque_n_m
from beltwright.calc.steel import CHANNELS

PROPORTIONS_NOTE = f"Its proportions follow {OWN_RULE}s, which docs/methods/conveyors.md lists."
SPEED = Quantity("m/s", 0.1, 6)
HEAVIEST_T_M3 = 2.0  # own rule: a station on its own is sized for a full trough of this, at a pitch of 1.2 m


class DrumDuty(Duty):
    belt_width: Annotated[float, WIDTH, key("Belt width", 1000)]
    diameter: Annotated[float, DRUM, key("Over any lagging", 500)]
    role: Annotated[str, Choice(ROLES, {"head": "drive"}), key("What the drum does")] = "drive"
    shaft: Annotated[float | None, JOURNAL, key("At the bearings; from the load, or else the tables", 80)] = None
    face: Annotated[float | None, Quantity("mm", 350, 3600), key("Face width", 1150)] = None
    bearing_centres: Annotated[float | None, Quantity("mm", 400, 4500), key("Between the bearings", 1400)] = None
    lagged: Annotated[bool | None, Flag(), key("Lagged with rubber, as a drive drum is unless you say", True)] = None
    crowned: Annotated[bool, Flag(), key("Crowned")] = False
    housings: Annotated[bool, Flag(), key("Model its bearing housings too")] = True
    motors: Annotated[int, Count(1, 2), key("Driven ends of a drive drum")] = 1
    pull: Annotated[float | None, Quantity("N", 1, 5e6), key("Resultant of both strands, running", 30000)] = None
    power: Annotated[float | None, Quantity("kW", 0.01, 2000), key("Of all its motors", 18.5)] = None
    belt_speed: Annotated[float | None, SPEED, key("Needed with pull or power", 2)] = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if (self.pull or self.power) and not self.belt_speed:
            raise ValueError(f"belt_speed is missing: the bearings and the torque need it; give {SPEED.allowed}")
        if self.power and self.role != "drive":
            raise ValueError(f'power = {plain(self.power)}: only role = "drive" takes power')
        if self.power and not self.pull:
            raise ValueError(f"power = {plain(self.power)}: the shaft is bent too, so give pull (N) as well")
        if self.face and self.face < self.belt_width + 50:
            raise ValueError(f"face = {plain(self.face)}: it must be at least {plain(self.belt_width + 50)} mm")
        return self


def size_drum(duty: DrumDuty) -> tuple[Drum, Record]:
    """Raises PartError if it cannot be made."""
    is_drive, speed = duty.role == "drive", drum_speed_rpm(duty.belt_speed or 1, duty.diameter)
    face = duty.face or Trough(duty.belt_width, 1, 0).drum_face_mm
    lagging = LAGGING_MM * (is_drive if duty.lagged is None else duty.lagged)
    blank = Drum(
        duty.role, duty.diameter, face, lagging, duty.crowned, duty.bearing_centres or 0, duty.motors * is_drive
    )
    load = DrumLoad(duty.pull or 0, False, speed, torque_n_m(duty.power or 0, speed) / duty.motors)
    loaded = with_shaft(blank, load, listed_journal_mm(blank, duty.belt_width), duty.shaft)
    drum = loaded.drum
    if duty.bearing_centres and drum.centres_mm > duty.bearing_centres:
        raise PartError(
            f"bearing_centres = {plain(duty.bearing_centres)}: the housings need at least {plain(drum.centres_mm)} mm"
        )
    for check in drum.fit_checks():
        if check.status == "fail":
            raise PartError(
                f"diameter = {plain(duty.diameter)}, shaft = {plain(drum.journal_mm)}: {check}: {check.change}"
            )
    return drum, _drum_record(loaded, duty)


def _drum_record(loaded: LoadedDrum, duty: DrumDuty) -> Record:
    drum, record = loaded.drum, Record(checks=list(loaded.checks()))
    record.results |= {
        "role": drum.role, "belt_width_mm": duty.belt_width, "diameter_mm": drum.diameter_mm, "face_mm": drum.face_mm,
        "shaft_mm": drum.journal_mm, "hub_seat_mm": drum.seat_mm, "bearing_centres_mm": drum.centres_mm,
        "bearing": drum.housing.name,
    }  # fmt: skip
    record.step(
        "shaft_required_mm", loaded.required_mm if duty.pull else None, "(32 √(Mf² + 0.75 Mt²) / π σ)^(1/3)",
        "conveyor text, 5.39 to 5.50", Mf=loaded.bending_n_m, Mt=loaded.load.torque_n_m, sigma=loaded.load.stress_n_mm2,
    )  # fmt: skip
    if not duty.pull:
        change = "the shaft is checked for only its own weight and the drum's. Give pull, power and belt_speed"
        record.checks.append(at_least("belt pull", 0, 1, "N", change, OWN_RULE, "warn"))
    record.notes += filter(None, (loaded.bearing_note if duty.pull else "", PROPORTIONS_NOTE))
    return record


class RollerDuty(Duty):
    diameter: Annotated[float, ROLLER, key("Over any rubber rings", 108)]
    length: Annotated[float, Quantity("mm", 130, 3400), key("Of the tube", 380)]
    shaft: Annotated[float | None, ROLLER_SHAFT, key("From the load, or else the smallest", 20)] = None
    style: Annotated[str, Choice(STYLES, {"rubber-disc": "disc"}), key("Plain, or with rubber rings")] = "plain"
    garland: Annotated[bool, Flag(), key("With long flats and a pin hole, for a garland")] = False
    load: Annotated[float | None, Quantity("N", 1, 50000), key("On this roller, with its factors", 1200)] = None
    belt_speed: Annotated[float, SPEED, key("For the rated load")] = 2

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        check_shaft("shaft", self.shaft, self.diameter)
        return self


def size_roller(duty: RollerDuty) -> tuple[Roller, Record]:
    rollers = [Roller(duty.diameter, duty.length, shaft, duty.style) for shaft in shafts_for(duty.diameter)]
    rollers = [roller for roller in rollers if duty.shaft in (None, roller.shaft_mm)]
    roller = next((each for each in rollers if each.rated_load_n(duty.belt_speed) >= (duty.load or 1)), rollers[-1])
    origin = "conveyor tables 30 to 32" + ("" if roller.is_tabulated else f", scaled by {OWN_RULE}")
    rated, record = roller.rated_load_n(duty.belt_speed), Record(notes=[PROPORTIONS_NOTE])
    record.results |= {"style": roller.style, "diameter_mm": roller.diameter_mm, "length_mm": roller.length_mm}
    record.results |= {"shaft_mm": roller.shaft_mm, "bearing": roller.shaft["bearing"]}
    record.step("rated_load_n", rated or None, "for 30000 h", origin, v=duty.belt_speed)
    change = "choose a larger shaft or roller" + ("" if rated else "; this one is too long or too fast for the tables")
    record.checks.append(
        at_most("roller load", duty.load, rated, "N", change, origin)
        if duty.load
        else at_least("rated load", rated, 1, "N", change, origin, "warn")
    )
    return roller, record


class _StationWidth(Duty):
    belt_width: Annotated[float, WIDTH, key("Belt width", 1000)]


class StationDuty(TroughKeys, _StationWidth):
    impact: Annotated[bool, Flag(), key("With rubber-ringed rollers, for a loading point")] = False
    transition_angle: Annotated[
        float | None, Quantity("deg", 1, 45), key("A lesser angle, for a station in a transition", 15)
    ] = None
    frame_inside: Annotated[float | None, Quantity("mm", 400, 4000), key("Between the stringers' webs", 1240)] = None
    stringer: Annotated[str, CHANNEL, key("The channel that it stands on, toes outwards")] = "UPN140"

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        self.check_trough(self.belt_width)
        trough = self.trough(self.belt_width)
        if (self.transition_angle or 0) > trough.angle_deg:
            raise ValueError(
                f"transition_angle = {plain(self.transition_angle or 0)}: it must not exceed the trough_angle, "
                f"{plain(trough.angle_deg)} deg"
            )
        if self.frame_inside and self.frame_inside < self.belt_width + 100:
            least = plain(self.belt_width + 100)
            raise ValueError(f"frame_inside = {plain(self.frame_inside)}: it must be at least {least} mm")
        return self


def size_station(duty: StationDuty) -> tuple[deck.Stand, Record]:
    trough = duty.trough(duty.belt_width)
    takes = [size for size in ROLLER.sizes if duty.roller_shaft in (None, *shafts_for(size))]
    diameter = duty.roller_diameter or next((size for size in takes if size >= trough.usual_roller_mm(2)), takes[-1])
    roller = Roller(diameter, trough.roll_mm, duty.roller_shaft or shafts_for(diameter)[0])
    inside, load = (
        duty.frame_inside or deck.inside_mm(trough),
        sum(trough.areas_m2(25, False)) * HEAVIEST_T_M3 * 1200 * G,
    )
    stand = deck.Stand(trough, roller, deck.base_for(trough, inside, load), inside, CHANNELS[duty.stringer].width_mm)
    record = Record(
        notes=[PROPORTIONS_NOTE, "No load is given, so the rollers are not checked: size a conveyor for that."]
    )
    record.results |= {
        "belt_width_mm": trough.width_mm, "rolls": trough.rolls,
        "trough_angle_deg": duty.transition_angle or trough.angle_deg,
        "roller_diameter_mm": diameter, "roller_length_mm": roller.length_mm, "roller_shaft_mm": roller.shaft_mm,
        "base": None if duty.garland else stand.base.name, "height_mm": stand.height_mm,
        "bolt_gauge_mm": stand.gauge_mm,
    }  # fmt: skip
    return replace(stand, is_garland=duty.garland), record
