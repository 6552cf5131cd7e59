"""Every size that the sweep builds, read from the program's own tables."""

import random
from dataclasses import dataclass
from itertools import cycle, product

from beltwright.calc.chain.chains import CHAINS
from beltwright.calc.conveyor import drums, rollers
from beltwright.calc.conveyor.trough import WIDTHS_MM, Trough
from beltwright.calc.flat import face
from beltwright.calc.ribbed.profiles import MOST_RIBS, PROFILES
from beltwright.calc.tables import table
from beltwright.calc.vbelt.grooves import MOST_GROOVES
from beltwright.calc.vbelt.sections import SECTIONS

STATIONS = (
    {"rolls": 1}, {"rolls": 2}, {"trough_angle": 20}, {"trough_angle": 35}, {"trough_angle": 45}, {"impact": True},
    {"transition_angle": 10}, {"garland": True}, {"rolls": 2, "garland": True},
)  # fmt: skip


@dataclass
class Case:
    kind: str
    keys: dict

    def __str__(self):
        """As `beltwright part` takes it."""
        options = (f"--{key.replace('_', '-')}" + f" {value}" * (value is not True) for key, value in self.keys.items())
        return " ".join([self.kind, *options])


def sheaves():
    """One groove on a key and ten on a taper bush; and the most grooves at each end of a section's range."""
    for name, section in SECTIONS.items():
        for diameter in section.diameters_mm:
            yield {"section": name, "diameter": diameter, "grooves": 1, "bore_type": "keyed"}
            yield {"section": name, "diameter": diameter, "grooves": 10, "bore_type": "taper"}
        for diameter in (section.diameters_mm[0], section.diameters_mm[-1]):
            yield {"section": name, "diameter": diameter, "grooves": MOST_GROOVES, "bore_type": "keyed"}


def ribbed_pulleys():
    for (name, profile), times, ribs in product(PROFILES.items(), (1, 2, 5, 12), (2, 12, MOST_RIBS)):
        keyed = {"bore_type": "keyed"} if times > 1 else {}
        yield {"section": name, "diameter": times * profile.least_diameter_mm, "ribs": ribs, **keyed}


def flat_pulleys():
    for diameter, share in product(face.DIAMETERS_MM, (0.1, 1)):
        width = min(face.WIDTHS_MM, key=lambda width: abs(width - share * diameter))
        yield {"diameter": diameter, "width": width, "bore_type": "keyed"}


def sprockets():
    """Each row in each of its three widths, on its pilot bore; and each chain at both ends of the formulas' range."""
    for row, strands in product(table("sprockets"), (1, 2, 3)):
        yield {"chain": f"{row['size']}-{strands}", "teeth": int(row["teeth"])}
    for name, chain in CHAINS.items():
        yield {"chain": name, "teeth": (9, 150, 25)[chain.strands - 1], "bore_type": "keyed"}


def conveyor_drums():
    """A drive drum and an idle one of each diameter, with the idle roles and the crown taking turns."""
    idle = cycle(product(drums.ROLES[1:], ({}, {"crowned": True})))
    for width, diameter in product(WIDTHS_MM, drums.DIAMETERS_MM):
        role, crown = next(idle)
        yield {"belt_width": width, "diameter": diameter}
        yield {"belt_width": width, "diameter": diameter, "role": role, **crown}


def stations():
    return ({"belt_width": width, **keys} for width, keys in product(WIDTHS_MM, STATIONS))


def conveyor_rollers():
    lengths = Trough(WIDTHS_MM[0], 3, 30).roll_mm, Trough(WIDTHS_MM[-1], 1, 0).roll_mm
    for diameter, style, length in product(rollers.TUBES, rollers.STYLES, lengths):
        shaft = rollers.shafts_for(diameter)[0 if length == lengths[0] else -1]
        yield {"diameter": diameter, "length": length, "shaft": shaft, "style": style}


FAMILIES = {
    "sheave": sheaves,
    "ribbed-pulley": ribbed_pulleys,
    "flat-pulley": flat_pulleys,
    "sprocket": sprockets,
    "drum": conveyor_drums,
    "idler-station": stations,
    "roller": conveyor_rollers,
}


def cases(kinds=FAMILIES, sample=None, seed=0):
    """All of them, or a seeded `sample` of each kind."""
    found = []
    for kind in kinds:
        every = [Case(kind, {key: _short(value) for key, value in keys.items()}) for keys in FAMILIES[kind]()]
        found += random.Random(seed).sample(every, min(sample, len(every))) if sample else every
    return found


def _short(value):
    return int(value) if isinstance(value, float) and value.is_integer() else value
