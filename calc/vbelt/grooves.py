"""The sheave groove, in the Table 8 system or to DIN 2211. It has straight flanks and a flat root."""

import math
from dataclasses import dataclass
from functools import lru_cache

from beltwright.calc.errors import PartError
from beltwright.calc.fits import Tolerance, either_way
from beltwright.calc.inputs import Choice
from beltwright.calc.numbers import plain
from beltwright.calc.pulley.body import Rim
from beltwright.calc.pulley.part import Tread
from beltwright.calc.tables import Row, rows
from beltwright.calc.vbelt.sections import Section

SYSTEMS = {"table8": "Table 8 (GOST 20889 type)", "din2211": "DIN 2211"}
SYSTEM_NAMES = Choice(tuple(SYSTEMS), {"din": "din2211"})
MOST_GROOVES = 20
TABLE8_DEPTH_TOLERANCE = Tolerance(0.6, 0)  # own rule: GOST 20889 gives only a minimum, so DIN 2211's band serves


@dataclass(frozen=True)
class Groove:
    """One groove at a datum diameter. Depth and top width are taken at the outside diameter."""

    section: Section
    system: str
    datum_diameter_mm: float
    least_diameter_mm: float
    angle_deg: float
    top_width_mm: float
    above_datum_mm: float
    depth_mm: float
    pitch_mm: float
    edge_mm: float  # from the first groove's centre to the face
    angle_tolerance: Tolerance
    depth_tolerance: Tolerance
    pitch_tolerance: Tolerance
    edge_tolerance: Tolerance
    edge_radius_mm: float
    roller_mm: float
    flank_ra_um: float

    @property
    def outside_diameter_mm(self) -> float:
        return self.datum_diameter_mm + 2 * self.above_datum_mm

    @property
    def root_diameter_mm(self) -> float:
        return self.outside_diameter_mm - 2 * self.depth_mm

    def width_mm(self, above_datum_mm: float) -> float:
        """The groove's width at a height over the datum line."""
        drop = self.above_datum_mm - above_datum_mm
        return self.top_width_mm - 2 * drop * math.tan(math.radians(self.angle_deg / 2))

    @property
    def root_width_mm(self) -> float:
        return self.width_mm(self.above_datum_mm - self.depth_mm)

    @property
    def over_rollers_mm(self) -> float:
        """The size over two measuring rollers: OD - b / tan h + dr (1 + 1 / sin h), with h half the angle."""
        half = math.radians(self.angle_deg / 2)
        return self.outside_diameter_mm - self.top_width_mm / math.tan(half) + self.roller_mm * (1 + 1 / math.sin(half))

    def centres_mm(self, grooves: int) -> list[float]:
        """Each groove's centre, from the rim's first face."""
        return [self.edge_mm + index * self.pitch_mm for index in range(grooves)]

    def rim(self, grooves: int) -> Rim:
        """The rim that holds this many grooves: width = (z - 1) t + 2 s."""
        width = (grooves - 1) * self.pitch_mm + 2 * self.edge_mm
        removed = grooves * (self.top_width_mm + self.root_width_mm) / 2 * self.depth_mm
        mean = self.outside_diameter_mm - 2 * removed / width
        return Rim(self.outside_diameter_mm, self.root_diameter_mm, width, self.edge_mm - self.top_width_mm / 2, mean)


@dataclass(frozen=True)
class Grooves(Tread):
    """A sheave's tread."""

    groove: Groove
    count: int

    @property
    def rim(self) -> Rim:
        return self.groove.rim(self.count)


def systems_of(section: Section) -> list[str]:
    """The groove systems that have this section, its default first."""
    return [system for system in SYSTEMS if rows(f"v_grooves_{system}", section=section.name)]


@lru_cache(maxsize=1024)
def groove_for(section: Section, datum_diameter_mm: float, system: str | None = None) -> Groove:
    """The groove for a section and a diameter.

    >>> from beltwright.calc.vbelt.sections import SECTIONS
    >>> groove = groove_for(SECTIONS["B"], 250)
    >>> groove.angle_deg, groove.top_width_mm, groove.outside_diameter_mm
    (38.0, 17.4, 260.0)
    """
    systems = systems_of(section)
    system = system or systems[0]
    if system not in systems:
        raise PartError(f'groove = "{system}": it has no section {section.name}; choose "{systems[0]}"')
    # GOST 20889 gives edge radii and measuring rollers by datum width, which both systems share.
    (gost,) = rows("v_grooves_gost20889", datum_width_mm=plain(section.datum_width_mm))
    (row,) = rows(f"v_grooves_{system}", section=section.name)
    return (_table8 if system == "table8" else _din2211)(section, datum_diameter_mm, row, gost)


def _table8(section: Section, diameter_mm: float, row: Row, gost: Row) -> Groove:
    ranges = rows("v_groove_angles_table8", section=section.name)
    band = ([band for band in ranges if float(band["from_mm"]) <= diameter_mm] or ranges[:1])[-1]
    return Groove(
        section,
        "table8",
        diameter_mm,
        least_diameter_mm=float(ranges[0]["from_mm"]),
        angle_deg=float(band["angle_deg"]),
        top_width_mm=float(band["top_width_mm"]),
        above_datum_mm=float(row["above_datum_mm"]),
        depth_mm=float(row["depth_mm"]),
        pitch_mm=float(row["pitch_mm"]),
        edge_mm=float(row["edge_mm"]),
        angle_tolerance=either_way(float(gost["angle_tol_pm_deg"])),
        depth_tolerance=TABLE8_DEPTH_TOLERANCE,
        pitch_tolerance=either_way(float(gost["pitch_tol_pm_mm"])),
        edge_tolerance=Tolerance(float(gost["edge_tol_plus_mm"]), -float(gost["edge_tol_minus_mm"])),
        edge_radius_mm=float(gost["top_radius_mm"]),
        roller_mm=float(gost["roller_dia_mm"]),
        flank_ra_um=2.5,
    )


def _din2211(section: Section, diameter_mm: float, row: Row, gost: Row) -> Groove:
    small = diameter_mm <= float(row["small_angle_up_to_datum_dia_mm"])
    angle = float(row["small_angle_deg" if small else "large_angle_deg"])
    above = float(row["above_datum_mm"])
    return Groove(
        section,
        "din2211",
        diameter_mm,
        least_diameter_mm=float(row["min_datum_dia_mm"]),
        angle_deg=angle,
        # The datum width governs: the standard's one top width is a round figure for both angles.
        top_width_mm=float(row["datum_width_mm"]) + 2 * above * math.tan(math.radians(angle / 2)),
        above_datum_mm=above,
        depth_mm=float(row["total_depth_mm"]),
        pitch_mm=float(row["pitch_mm"]),
        edge_mm=float(row["edge_mm"]),
        angle_tolerance=either_way(float(row["angle_tol_pm_deg"])),
        depth_tolerance=Tolerance(float(row["total_depth_tol_plus_mm"]), 0),
        pitch_tolerance=either_way(float(row["pitch_tol_pm_mm"])),
        edge_tolerance=either_way(float(row["edge_tol_pm_mm"])),
        edge_radius_mm=float(gost["top_radius_mm"]),
        roller_mm=float(gost["roller_dia_mm"]),
        flank_ra_um=3.2,
    )
