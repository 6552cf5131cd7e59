"""One drum: its proportions, and the shaft, keys and bearings for its load."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from beltwright.calc.conveyor.factors import G
from beltwright.calc.conveyor.housings import HOUSINGS, Housing
from beltwright.calc.numbers import plain, up, up_to
from beltwright.calc.pulley.materials import STEEL
from beltwright.calc.record import OWN_RULE, Check, at_least, at_most
from beltwright.calc.shafts import Key
from beltwright.calc.steel import DENSITY_KG_MM3, MODULUS_N_MM2
from beltwright.calc.tables import rows, series

ROLES = ("drive", "tail", "snub", "bend", "take-up")
DIAMETERS_MM = (200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1400, 1600, 1800, 2000)
LAGGING_MM = 10.0
RUBBER_KG_MM3 = 1150e-9
LARGEST_SEAT_MM = 260  # where the key table ends
TWO_KEYS = 1.5  # own rule: times what one carries
FLAT_MM = 30.0
UNCONFIRMED = "second-hand, unconfirmed"


@dataclass(frozen=True)
class Drum:
    """A welded drum keyed to a live shaft. Its proportions are our own rules.

    The shaft has a journal in each housing and a larger seat under each hub. `drives` of its ends take a gearbox.
    """

    role: str
    diameter_mm: float  # over any lagging or crown
    face_mm: float
    lagging_mm: float
    is_crowned: bool
    centres_mm: float  # of the bearings
    drives: int = 0
    pinned_arm_mm: float | None = None
    housing: Housing = HOUSINGS[0]
    seat_mm: float = 0
    keys: int = 1  # at each place
    least_journal_end_mm: float = 0  # from the middle, to bring a sprocket clear of the frame
    wheel_end_mm: float = 0  # the length of the driven end, if a sprocket sets it

    @property
    def radius_mm(self) -> float:
        return self.diameter_mm / 2

    @property
    def journal_mm(self) -> float:
        return self.housing.shaft_mm

    @property
    def body_mm(self) -> float:
        """The shaft between its seats, relieved so that it passes through a hub."""
        return self.seat_mm - 2

    @property
    def end_mm(self) -> float:
        """The diameter in the gearbox."""
        return self.journal_mm - 5

    @property
    def end_length_mm(self) -> float:
        return up_to(10, self.wheel_end_mm or 2 * self.end_mm)

    @property
    def crown_mm(self) -> float:
        """How much less the radius is at the face's ends."""
        return max(1, round(self.diameter_mm / 250)) if self.is_crowned else 0

    @property
    def shell_mm(self) -> float:
        return up(max(6, self.diameter_mm / 80 + self.face_mm / 400)) + self.crown_mm

    @property
    def shell_inside_mm(self) -> float:
        return self.diameter_mm - 2 * (self.lagging_mm + self.shell_mm)

    @property
    def disc_mm(self) -> float:
        return up_to(2, max(10, self.seat_mm / 5))

    @property
    def hub_mm(self) -> float:
        return up_to(5, 1.6 * self.seat_mm)

    @property
    def hub_length_mm(self) -> float:
        return up_to(10, (1.5 if self.drives else 1.1) * self.seat_mm)

    @property
    def least_arm_mm(self) -> float:
        """The hub just clears the housing."""
        return (self.housing.width_mm + self.hub_length_mm) / 2 + 15

    @property
    def arm_mm(self) -> float:
        """From a bearing to its hub's middle. The hub lies 10 mm inside the face unless this is pinned."""
        return self.pinned_arm_mm or (self.centres_mm - self.face_mm + self.hub_length_mm) / 2 + 10

    @property
    def hub_centre_mm(self) -> float:
        """From the drum's middle, as are the next."""
        return self.centres_mm / 2 - self.arm_mm

    @property
    def journal_end_mm(self) -> float:
        return up_to(5, max((self.centres_mm + self.housing.width_mm) / 2 + 15, self.least_journal_end_mm))

    def shaft_end_mm(self, side: int) -> float:
        """A single gearbox is on side 1. An idle drum's shaft ends in flats, for a spanner."""
        if not self.drives:
            return self.journal_end_mm + FLAT_MM
        return self.journal_end_mm + (self.end_length_mm if side == 1 or self.drives == 2 else 0)

    @cached_property
    def mass_kg(self) -> float:
        """Shell, discs, hubs and shaft, as plain rings."""
        shell, inside, seats = self.diameter_mm - 2 * self.lagging_mm, self.shell_inside_mm, 2 * self.hub_centre_mm
        steel = (
            (shell**2 - inside**2) * self.face_mm
            + (inside**2 - self.hub_mm**2) * 2 * self.disc_mm
            + self.hub_mm**2 * 2 * self.hub_length_mm
            + self.body_mm**2 * (seats - self.hub_length_mm)
            + self.journal_mm**2 * (self.shaft_end_mm(1) + self.shaft_end_mm(-1) - seats - self.hub_length_mm)
        )
        return math.pi / 4 * (steel * DENSITY_KG_MM3 + (self.diameter_mm**2 - shell**2) * self.face_mm * RUBBER_KG_MM3)

    @property
    def reach_mm(self) -> float:
        """From its centre along the belt, with its housings."""
        return max(self.radius_mm, self.housing.length_mm / 2)

    def fit_checks(self) -> Iterator[Check]:
        """What must hold for it to be made at all."""
        larger = "choose a larger drum or a smaller shaft"
        yield at_most(f"{self.role} hub diameter", self.hub_mm, self.shell_inside_mm - 40, "mm", larger, OWN_RULE)
        inset = (self.centres_mm - self.face_mm + self.disc_mm) / 2 + 10
        yield at_least(f"{self.role} shaft arm", self.arm_mm, max(self.least_arm_mm, inset), "mm",
                       "lengthen shaft_arm", OWN_RULE)  # fmt: skip
        yield at_least(f"gap between the {self.role} hubs", 2 * self.hub_centre_mm - self.hub_length_mm, 40, "mm",
                       "choose a wider belt, a smaller shaft or a shorter shaft_arm", OWN_RULE)  # fmt: skip


@dataclass(frozen=True)
class DrumLoad:
    """`pull_n` is the belt's resultant, running. The drum's weight lies along it if `weight_adds`, or else across."""

    pull_n: float
    weight_adds: bool
    speed_rpm: float
    torque_n_m: float = 0  # at each driven end
    stress_n_mm2: float = 78.2
    life_h: float = 30000
    mass_kg: float | None = None  # in place of the drum's own
    overhung_n: float = 0  # the pull of a chain or V-belts, which is taken to add to the belt's
    overhang_mm: float = 0  # from the driven end's shoulder to that pull


@dataclass(frozen=True)
class LoadedDrum:
    drum: Drum
    load: DrumLoad

    @property
    def weight_n(self) -> float:
        return G * (self.load.mass_kg or self.drum.mass_kg)

    @cached_property
    def force_n(self) -> float:
        """Cp."""
        pull = self.load.pull_n
        return pull + self.weight_n if self.load.weight_adds else math.hypot(pull, self.weight_n)

    @property
    def overhung_n_m(self) -> float:
        """A stage's moment at the bearing."""
        return (
            self.load.overhung_n * (self.drum.journal_end_mm + self.load.overhang_mm - self.drum.centres_mm / 2) / 1000
        )

    @cached_property
    def bending_n_m(self) -> float:
        return self.force_n / 2 * self.drum.arm_mm / 1000 + self.overhung_n_m

    @property
    def bearing_n(self) -> float:
        """On the more loaded one."""
        return self.force_n / 2 + self.load.overhung_n + 1000 * self.overhung_n_m / self.drum.centres_mm

    @cached_property
    def required_mm(self) -> float:
        return shaft_diameter_mm(self.bending_n_m, self.load.torque_n_m, self.load.stress_n_mm2)

    @property
    def _curvatures(self) -> tuple[float, float]:
        """M / EI at the hub, on the journal and between the hubs."""
        moment = 1000 * self.bending_n_m * 64 / (math.pi * MODULUS_N_MM2)
        return moment / self.drum.journal_mm**4, moment / self.drum.body_mm**4

    @property
    def deflection_mm(self) -> float:
        """At the middle, with no help from the shell: P a³ / 3 E I1 + P a (L²/4 - a²) / 2 E I2."""
        arm, (journal, body) = self.drum.arm_mm, self._curvatures
        return journal * arm**2 / 3 + body * (self.drum.centres_mm**2 / 4 - arm**2) / 2

    @property
    def slope_rad(self) -> float:
        """At the hub."""
        return self._curvatures[1] * self.drum.hub_centre_mm

    @property
    def rating_needed_n(self) -> float:
        return self.drum.housing.rating_needed_n(self.bearing_n, self.load.speed_rpm, self.load.life_h)

    @property
    def life_h(self) -> float | None:
        return self.drum.housing.life_h(self.bearing_n, self.load.speed_rpm)

    @property
    def key_pressure_n_mm2(self) -> float:
        """The worse of the gearbox's key and the near hub's, which takes all the torque as the shell is so stiff."""
        drum = self.drum
        places = ((drum.end_mm, drum.end_length_mm - 5), (drum.seat_mm, drum.hub_length_mm - 5))
        worst = max(Key.for_shaft(size).pressure_n_mm2(self.load.torque_n_m, room) for size, room in places)
        return worst / (1 if drum.keys == 1 else TWO_KEYS)

    def checks(self) -> Iterator[Check]:
        drum, role, larger = self.drum, self.drum.role, "choose a larger shaft"
        yield at_least(f"{role} shaft", drum.journal_mm, self.required_mm, "mm", larger, "conveyor text, 5.39 to 5.50")
        yield at_most(f"{role} shaft deflection", self.deflection_mm, drum.centres_mm / 2000, "mm", larger, UNCONFIRMED)
        yield at_most(f"{role} shaft slope", 1000 * self.slope_rad, 2, "mm/m", larger, UNCONFIRMED)
        if rating := drum.housing.rating_n:
            yield at_least(f"{role} bearing rating", rating, self.rating_needed_n, "N", larger, "FYH and SKF")
        if self.load.torque_n_m:
            twisted = shaft_diameter_mm(
                self.load.overhung_n * self.load.overhang_mm / 1000, self.load.torque_n_m, self.load.stress_n_mm2
            )
            yield at_least("drive shaft end", drum.end_mm, twisted, "mm", larger, "conveyor text, 5.39 to 5.50")
            limit = STEEL.key_pressure_n_mm2
            yield at_most("drive key pressure", self.key_pressure_n_mm2, limit, "N/mm²", larger, OWN_RULE)

    @property
    def ok(self) -> bool:
        return all(check.status != "fail" for check in self.checks())

    @property
    def bearing_note(self) -> str:
        """Empty unless the catalogue has no housing this large."""
        if self.drum.housing.rating_n:
            return ""
        return (
            f"The {self.drum.role} drum's Ø{plain(self.drum.journal_mm)} shaft is beyond the housing table. Buy roller "
            f"bearings with C of at least {up(self.rating_needed_n / 1000)} kN; the housing's sizes are {OWN_RULE}, "
            "so check the frame against the maker's."
        )


def shaft_diameter_mm(bending_n_m: float, torque_n_m: float, stress_n_mm2: float) -> float:
    """d = (32 √(Mf² + 0.75 Mt²) / (π σ))^(1/3).

    >>> round(shaft_diameter_mm(2690, 2311, 78.2), 1)
    75.9
    """
    return math.cbrt(32000 * math.sqrt(bending_n_m**2 + 0.75 * torque_n_m**2) / (math.pi * stress_n_mm2))


def listed_journal_mm(drum: Drum, belt_mm: float) -> float:
    """The smallest that the text's drum tables offer, for the largest listed drum that is no larger."""
    lines = rows("conveyor_drum_shafts", drums="drive" if drum.drives else "other")
    line = [line for line in lines if float(line["belts_from_mm"]) <= belt_mm][-1]
    sizes = zip(series(line["diameters_mm"]), series(line["shafts_mm"]), strict=True)
    shaft = max((shaft for diameter, shaft in sizes if diameter <= 1.02 * drum.diameter_mm), default=35)
    return shaft if drum.drives else shaft - 10  # the other tables give the shaft's body


@lru_cache(maxsize=1024)
def with_shaft(blank: Drum, load: DrumLoad, least_mm: float, pinned_mm: float | None) -> LoadedDrum:
    """The smallest journal, housing and seat that pass, or else the largest. The centres grow to clear the housings."""
    for housing in HOUSINGS:
        journal = housing.shaft_mm
        if journal != pinned_mm if pinned_mm else journal < max(30, least_mm):
            continue
        centres = max(blank.centres_mm, up_to(10, blank.face_mm + housing.width_mm + 40))
        arm = blank.pinned_arm_mm or (centres - blank.face_mm + 1.1 * journal) / 2 + 10  # or longer
        is_weak = shaft_diameter_mm(load.pull_n * arm / 2000, load.torque_n_m, load.stress_n_mm2) > journal
        if is_weak and not pinned_mm and housing is not HOUSINGS[-1]:
            continue
        for seat in _seats_mm(journal):
            loaded = LoadedDrum(replace(blank, centres_mm=centres, housing=housing, seat_mm=seat), load)
            if load.torque_n_m and loaded.key_pressure_n_mm2 > STEEL.key_pressure_n_mm2:
                loaded = LoadedDrum(replace(loaded.drum, keys=2), load)
            if loaded.ok:
                return loaded
            is_overloaded = loaded.required_mm > journal or 0 < (housing.rating_n or 0) < loaded.rating_needed_n
            if is_overloaded and not pinned_mm:  # a larger seat only adds weight
                break
    return loaded


def _seats_mm(journal_mm: float) -> list[float]:
    """From 10 mm over the journal to 1.3 times it."""
    step = 5 if journal_mm < 80 else 10
    sizes = [up_to(step, journal_mm + 10) + step * more for more in range(8)]
    return sizes[:1] + [size for size in sizes[1:] if size <= min(1.3 * journal_mm, LARGEST_SEAT_MM)]
