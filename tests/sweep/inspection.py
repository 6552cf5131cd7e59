"""What the sweep asks of each size. Solids are judged by their exported files."""

import re
import traceback
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import cadquery as cq
import numpy as np
import trimesh

import beltwright.plugin as bw
from beltwright.geometry.drawings.check import layout_faults
from sweep.catalogue import Case

# A refusal is sound if it states one of these limits, and what is needed is indeed more than there is.
LIMITS = (
    r"needs Ø(?P<needed>[\d.]+) of metal round it, and the rim leaves Ø(?P<there>[\d.]+); choose",
    r"two-roll sets go up to a belt_width of (?P<there>\d+) mm.*--belt-width (?P<needed>\d+)",
)


@dataclass
class Verdict:
    case: Case
    faults: list = field(default_factory=list)
    refusal: str = ""
    mass_kg: float = 0


def inspect(case):
    try:
        design = bw.size(case.kind, name="part", **case.keys)
    except bw.InputError as error:
        return Verdict(case, [] if is_sound(case, str(error)) else [f"refused: {error}"], str(error))
    try:
        with TemporaryDirectory() as folder:
            design.export(folder, "step,stl,dxf")
            faults = [*file_faults(Path(folder), design.results["mass_kg"]), *sheet_faults(design)]
    except Exception:
        faults = [traceback.format_exc(limit=-2)]
    faults += [f"fails {check}" for check in design.checks if check.status == "fail"]
    return Verdict(case, faults, mass_kg=design.results["mass_kg"])


def is_sound(case, refusal):
    stated = (re.search(limit, f"{refusal} {case}") for limit in LIMITS)
    return any(float(found["needed"]) > float(found["there"]) for found in stated if found)


def file_faults(folder, mass_kg):
    """The whole part's STEP holds every solid. A lone one must weigh what is stated, as iron or steel."""
    solids = cq.importers.importStep(str(folder / "part.step")).solids().vals()
    volumes = [solid.Volume() for solid in solids]
    if not solids or min(volumes) <= 0 or not all(solid.isValid() for solid in solids):
        yield "part.step has a solid that is not valid"
    elif len(solids) == 1 and not any(abs(1e9 * mass_kg / volumes[0] / each - 1) < 0.003 for each in (7200, 7850)):
        yield f"part.step has {volumes[0]:.0f} mm³, which is not {mass_kg:.3f} kg"
    for path in sorted(folder.rglob("*.stl")):
        mesh = trimesh.load(path)
        if not is_closed(mesh) or (len(solids) == 1 and not mesh.is_watertight):
            yield f"{path.name} is not watertight"
        elif path.parent == folder and abs(mesh.volume / sum(volumes) - 1) > 0.03:
            yield f"{path.name} has {mesh.volume / sum(volumes):.3f} of the STEP's volume"


def is_closed(mesh):
    """Every edge is run as often one way as the other. Where two solids touch, an edge has four triangles."""
    edges = mesh.edges.astype(np.int64)
    return np.array_equal(*(np.sort(edges @ weights) for weights in ((1, 2**32), (2**32, 1))))


def sheet_faults(design):
    drawn = [design, *(part for part in list(design.parts.values())[1:] if part._sheet)]
    small = [f"{each.name} is drawn too small" for each in drawn if each._sheet.scale < each._sheet.least_scale]
    return small + [f"{each.name}: {fault}" for each in drawn for fault in layout_faults(each._sheet)]
