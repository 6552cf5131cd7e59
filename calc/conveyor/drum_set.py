"""All of a conveyor's drums, and where they stand.

The return strand runs parallel to the carrying one, a tail drum's diameter under it. A snub drum lifts it to that
level from the bottom of a larger drive drum, and so adds the wrap.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from beltwright.calc.conveyor.belts import Belt
from beltwright.calc.conveyor.deck import Deck
from beltwright.calc.conveyor.drive import Drive, Motor, drum_speed_rpm
from beltwright.calc.conveyor.drums import (
    DIAMETERS_MM,
    FLAT_MM,
    LAGGING_MM,
    Drum,
    DrumLoad,
    LoadedDrum,
    listed_journal_mm,
    with_shaft,
)
from beltwright.calc.conveyor.housings import HOUSINGS
from beltwright.calc.conveyor.resistances import Resistances
from beltwright.calc.conveyor.stage import GAP_MM, Stage
from beltwright.calc.conveyor.tensions import Tensions
from beltwright.calc.errors import InfeasibleError
from beltwright.calc.numbers import up_to
from beltwright.calc.record import OWN_RULE, Check, at_least, require

HIGH_TENSION = 0.6  # of what the belt may carry; above it a tail drum is as large as a drive drum must be


def frame_half_mm(deck: Deck) -> float:
    """From the middle to clear of the stringers and all that stands on them."""
    stand = deck.stand
    return max(stand.inside_mm / 2 + stand.flange_mm, stand.trough.length_mm("station_mm") / 2) + 60


@dataclass(frozen=True)
class DrumSet:
    belt: Belt
    deck: Deck
    wrap_deg: float
    drive: Drive
    loaded: dict[str, LoadedDrum]  # by role; `bend` stands for both
    least_mm: dict[str, float]  # diameters, for the belt
    stage: Stage | None = None

    def __getitem__(self, role: str) -> Drum:
        return self.loaded[role].drum

    @property
    def centres_mm(self) -> float:
        return self["drive"].centres_mm

    @property
    def return_mm(self) -> float:
        """The depth under the belt line of the return strand's lower face."""
        return self["tail"].diameter_mm + self.belt.thickness_mm

    @property
    def return_bottom_mm(self) -> float:
        return self.return_mm + self.deck.stand.roller.diameter_mm

    def depth_mm(self, role: str) -> float:
        """Of a drum's centre."""
        return self[role].radius_mm + (self.return_mm if role in ("snub", "bend") else 0)

    @property
    def snub_back_mm(self) -> float:
        """From the head drum's centre to the snub's, along the belt."""
        if "snub" not in self.loaded:
            return 0
        extra, apart = math.radians(self.wrap_deg - 180), self._snub_apart_mm
        return (apart - (self.depth_mm("snub") - self.depth_mm("drive")) * math.cos(extra)) / math.sin(extra)

    @property
    def _snub_apart_mm(self) -> float:
        return self["drive"].radius_mm + self.belt.thickness_mm + self["snub"].radius_mm

    @property
    def gearbox_mm(self) -> float:
        """Its height."""
        return self.drive.gearbox_height_mm(2 * self["drive"].housing.height_mm + 60)

    def motor_axis_mm(self, inner_mm: float) -> float:
        """Across, for a motor that is flanged to a gearbox whose inner face is given, and clears the frame."""
        radius = self.drive.motor.height_mm
        return max(inner_mm + 0.35 * self.gearbox_mm, max(inner_mm, frame_half_mm(self.deck)) + radius + 5)

    def gearbox_width_mm(self, inner_mm: float) -> float:
        motor = self.motor_axis_mm(inner_mm) + self.drive.motor.height_mm + 5 - inner_mm
        return up_to(10, max(0.7 * self.gearbox_mm, motor, self["drive"].end_length_mm))

    @property
    def gearbox_face_mm(self) -> float:
        """Across, to the outer face of a gearbox on the drum's shaft."""
        inner = self["drive"].journal_end_mm + 2
        return inner + self.gearbox_width_mm(inner)

    @property
    def stage_plane_mm(self) -> float:
        """Across, to the inner faces of the stage's rims."""
        assert self.stage
        if self.stage.is_chain:
            return self["drive"].journal_end_mm + 2
        return self.gearbox_face_mm + GAP_MM + self.stage.inner_mm

    def bed_depth_mm(self, *roles: str) -> float:
        """The top of beams that carry these drums on pedestals, under the return rollers."""
        bases = [self.depth_mm(role) + self[role].housing.height_mm + 20 for role in roles if role in self.loaded]
        if "drive" in roles:  # under the gearbox's torque arm, and under the drum, for the scraper
            bases.append(self.depth_mm("drive") + max(self.gearbox_mm / 2 + 70, self["drive"].radius_mm + 60))
            bases += [self.depth_mm("drive") + self.stage.radius_mm + 20] if self.stage else []
        return max(self.return_bottom_mm + 30, *bases)

    def fit_checks(self) -> Iterator[Check]:
        """What must hold for the parts to clear each other."""
        deck, tail, larger = self.deck, self["tail"], "choose a larger tail drum"
        under = max(
            deck.stand.height_mm + deck.tie.leg_mm + 40,
            deck.bottom_mm + 50 - self.belt.thickness_mm - deck.stand.roller.diameter_mm / 2,
        )
        change = f"the return strand runs that far under the belt, and must clear the frame; {larger}"
        yield at_least("tail drum diameter", tail.diameter_mm, under, "mm", change, OWN_RULE)
        for role in self.loaded:
            yield from self[role].fit_checks()
            if role in ("snub", "bend"):
                top = self.depth_mm(role) - self[role].housing.total_height_mm + self[role].housing.height_mm
                yield at_least(f"gap over the {role} housings", top - deck.bottom_mm, 10, "mm", larger, OWN_RULE)
        if "snub" in self.loaded and self.stage:
            gap = self.stage_plane_mm - self.stage.inner_mm - self["snub"].shaft_end_mm(1)
            yield at_least(
                "gap from the snub's shaft to the stage", gap, 5, "mm", "choose a smaller snub_shaft", OWN_RULE
            )
        if "snub" in self.loaded:
            back, change = self.snub_back_mm, "choose a larger drive drum, a smaller tail drum or less wrap"
            rise = self.depth_mm("snub") - self.depth_mm("drive")
            ahead = back > self._snub_apart_mm * math.sin(math.radians(self.wrap_deg - 180))
            gap = math.hypot(back, rise) - self._snub_apart_mm if ahead else 0
            yield at_least("gap from the snub to the drive drum", gap, 30, "mm", change, OWN_RULE)
            housings = back - (self["drive"].housing.length_mm + self["snub"].housing.length_mm) / 2
            yield at_least("gap from the snub's housings to the drive's", housings, 20, "mm", change, OWN_RULE)

    def checks(self) -> Iterator[Check]:
        for role, loaded in self.loaded.items():
            yield at_least(f"{role} drum diameter", loaded.drum.diameter_mm, self.least_mm[role], "mm",
                           "choose a larger drum or a thinner belt", self.belt.origin)  # fmt: skip
            yield from loaded.checks()


@dataclass(frozen=True)
class DrumChoice:
    """The search for the smallest drums that suit the belt and fit together."""

    resistances: Resistances
    belt: Belt
    deck: Deck
    tensions: Tensions
    motors: tuple[Motor, int]
    has_loop: bool
    beam_mm: float  # the flange of the beams under the housings

    def best(self) -> DrumSet:
        """Raises InfeasibleError if no drums fit."""
        sized, centres = cache(self._sized), up_to(10, self.deck.stand.inside_mm + self.beam_mm)
        misfit = None
        for diameters in self._diameters():
            common = centres
            while True:  # the largest housing sets the centres of them all
                loaded = {role: sized(role, size, common) for role, size in diameters.items()}
                stage = None
                if self.resistances.duty.stage:
                    loaded["drive"], stage = self._staged(loaded["drive"])
                if (widest := max(each.drum.centres_mm for each in loaded.values())) == common:
                    break
                common = widest
            drive = self._drive(loaded["drive"], stage)
            drums = DrumSet(self.belt, self.deck, self.tensions.wrap_deg, drive, loaded, self._least_mm, stage)
            failed = next((check for check in drums.fit_checks() if check.status == "fail"), None)
            if failed is None:
                return drums
            misfit = failed
        change = "at 180° the two are of one size; with a snub drum the drive drum is the larger"
        require(misfit or at_least("drive and tail drums that suit the wrap", 0, 1, "", change, OWN_RULE))
        raise AssertionError

    def _drive(self, loaded: LoadedDrum, stage: Stage | None) -> Drive:
        ratios = () if stage is None else (1, stage.ratio) if stage.is_chain else (stage.ratio, 1)
        return Drive(*self.motors, loaded.load.speed_rpm, *ratios)

    def _staged(self, bare: LoadedDrum) -> tuple[LoadedDrum, Stage]:
        """The smallest shaft that a stage fits, and that takes its pull. Raises InfeasibleError if none fits."""
        from beltwright.calc.conveyor.stage_sizing import sized_stage

        duty, found, stopped = self.resistances.duty, None, None
        for journal in (each.shaft_mm for each in HOUSINGS if each.shaft_mm >= bare.drum.journal_mm):
            trial = with_shaft(bare.drum, bare.load, 0, journal)
            end = trial.drum.end_mm if duty.stage == "chain" else 0
            stage = sized_stage(duty.stage_keys, self.motors[0], bare.load.speed_rpm, end)
            if isinstance(stage, Stage):
                found = with_shaft(*self._under(trial, stage), 0, journal), stage
            else:
                stopped = stopped or stage
            if duty.drive_shaft or (found and found[0].ok):
                break
        if found is None:
            assert stopped
            raise InfeasibleError(f"{stopped}: {stopped.change}", [stopped])
        return found

    def _under(self, loaded: LoadedDrum, stage: Stage) -> tuple[Drum, DrumLoad]:
        """A drive drum and its load, with a stage on it. A chain passes outside the frame and a snub's shaft."""
        drum, middle = loaded.drum, stage.wheels[1].rim.width_mm / 2
        if stage.is_chain:
            snub = drum.journal_end_mm + FLAT_MM * (self.tensions.wrap_deg > 180)
            clear = max(frame_half_mm(self.deck), snub) + stage.inner_mm + 5
            drum = replace(drum, least_journal_end_mm=clear, wheel_end_mm=stage.wheels[1].body.hub_length_mm + 2)
        drums = DrumSet(
            self.belt, self.deck, 180, self._drive(loaded, stage), {"drive": LoadedDrum(drum, loaded.load)}, {}, stage
        )
        overhang = drums.stage_plane_mm + middle - drum.journal_end_mm
        return drum, replace(loaded.load, overhung_n=stage.pull_n, overhang_mm=overhang)

    @property
    def _least_mm(self) -> dict[str, float]:
        belt, width = self.belt, self.resistances.trough.width_mm
        allowed = belt.strength_n_mm * width / (self.resistances.duty.safety_factor or belt.safety_factor)

        def idle(place_m: float) -> float:
            is_high = self.tensions.highest_n(False, place_m) > HIGH_TENSION * allowed
            return belt.drive_drum_mm if is_high else belt.tail_drum_mm

        loop = idle(self.resistances.take_up_m)
        return {"drive": belt.drive_drum_mm, "tail": idle(0), "snub": belt.snub_drum_mm, "bend": loop, "take-up": loop}

    def _diameters(self) -> Iterator[dict[str, float]]:
        duty, least, has_snub = self.resistances.duty, self._least_mm, self.tensions.wrap_deg > 180

        def sizes(role: str, pinned: float | None) -> list[float]:
            return [pinned] if pinned else [float(size) for size in DIAMETERS_MM if size >= least[role]]

        drives, tails = sizes("drive", duty.drive_drum_diameter), sizes("tail", duty.tail_drum_diameter)
        if not has_snub and duty.drive_drum_diameter:
            tails = [duty.tail_drum_diameter or duty.drive_drum_diameter]
        elif not has_snub and duty.tail_drum_diameter:
            drives = tails
        for drive in drives:
            for tail in (size for size in reversed(tails) if (size < drive if has_snub else size == drive)):
                for snub in sizes("snub", duty.snub_drum_diameter)[: 2 if has_snub else 1]:
                    for bend in sizes("bend", duty.bend_drum_diameter)[: 3 if self.has_loop else 1]:
                        loop = {"bend": bend, "take-up": bend} if self.has_loop else {}
                        yield {"drive": drive, "tail": tail} | ({"snub": snub} if has_snub else {}) | loop

    def _sized(self, role: str, diameter_mm: float, centres_mm: float) -> LoadedDrum:
        duty, trough, (motor, count) = self.resistances.duty, self.resistances.trough, self.motors
        is_drive, speed = role == "drive", drum_speed_rpm(self.resistances.speed_m_s, diameter_mm)
        blank = Drum(
            role, diameter_mm, trough.drum_face_mm, LAGGING_MM * (is_drive and duty.lagged),
            duty.crowned and role in ("tail", "take-up"), centres_mm, count * is_drive,
            duty.shaft_arm if role in ("drive", "tail") else None,
        )  # fmt: skip
        load = DrumLoad(
            self._pull_n(role), role in ("snub", "bend"), speed, is_drive * Drive(motor, count, speed).torque_n_m,
            duty.shaft_stress, duty.bearing_life, getattr(duty, f"{role}_drum_mass", None),
        )  # fmt: skip
        pinned = getattr(duty, f"{role.replace('-', '_')}_shaft")
        return with_shaft(blank, load, listed_journal_mm(blank, trough.width_mm), pinned)

    def _pull_n(self, role: str) -> float:
        """The two strands' resultant. On the drive drum they are taken as parallel."""
        tensions, route = self.tensions, self.resistances.duty.route
        loop = tensions.highest_n(False, self.resistances.take_up_m)
        pulls: dict[str, Callable[[], float]] = {
            "drive": lambda: max(walk.arriving_n + walk.leaving_n for walk in tensions.running),
            "tail": lambda: max(walk.at(False, 0) + walk.at(True, 0) for walk in tensions.running),
            "snub": lambda: _resultant(tensions.highest_n(False, route.length_m), tensions.wrap_deg - 180),
            "bend": lambda: _resultant(loop, 90 + abs(math.degrees(route.legs[-1].slope_rad))),
            "take-up": lambda: 2 * loop,
        }
        return pulls[role]()


def _resultant(tension_n: float, wrap_deg: float) -> float:
    return 2 * tension_n * math.sin(math.radians(wrap_deg / 2))
