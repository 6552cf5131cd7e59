"""A seeded sample of the catalogue sweep, the sizes that it has caught, and proof that it can catch them."""

from dataclasses import replace

import pytest
import trimesh
from sweep import inspection
from sweep.catalogue import FAMILIES, Case, cases

import beltwright.plugin as bw
from beltwright.geometry.drawings.marks import Text
from beltwright.plugin.kinds import KINDS

CAUGHT = [
    Case("ribbed-pulley", {"section": "PJ", "diameter": 20, "ribs": 50}),
    Case("drum", {"belt_width": 3000, "diameter": 200, "role": "snub", "crowned": True}),
]


@pytest.mark.parametrize("case", [*cases(sample=3, seed=8), *CAUGHT], ids=str)
def test_a_catalogue_size_is_sound(case):
    verdict = inspection.inspect(case)
    assert verdict.faults == [] and (verdict.mass_kg > 0 or verdict.refusal)


def test_a_roller_s_detail_is_no_smaller_than_its_main_view():
    sheet = bw.size("roller", diameter=194, length=130, shaft=30)._sheet
    assert min(dimension.scale for dimension in sheet.dimensions) == sheet.scale


def test_every_kind_of_part_is_swept():
    assert set(FAMILIES) == {name for name, kind in KINDS.items() if kind.is_part}


def test_the_inspection_finds_each_kind_of_fault(tmp_path):
    design = bw.size("sheave", name="part", section="A", diameter=100, bore=24)
    design.export(tmp_path, "step,stl")
    mass = design.results["mass_kg"]
    assert [*inspection.file_faults(tmp_path, mass), *inspection.sheet_faults(design)] == []
    assert "which is not" in next(inspection.file_faults(tmp_path, 1.03 * mass))

    mesh = trimesh.load(tmp_path / "part.stl")
    trimesh.Trimesh(mesh.vertices, mesh.faces[1:]).export(tmp_path / "part.stl")
    assert list(inspection.file_faults(tmp_path, mass)) == ["part.stl is not watertight"]

    design._sheet = replace(sheet := design._sheet, least_scale=2 * sheet.scale)
    assert inspection.sheet_faults(design) == ["part is drawn too small"]

    label = design._sheet.dimensions[0].label
    design._sheet = replace(sheet, marks=(*sheet.marks, Text("over it", label.at)))
    assert inspection.sheet_faults(design)


def test_a_refusal_is_sound_only_if_its_figures_bear_it_out():
    case, refusal = Case("sheave", {}), "it needs Ø{} of metal round it, and the rim leaves Ø40; choose another"
    assert inspection.is_sound(case, refusal.format(44))
    assert not inspection.is_sound(case, refusal.format(36))
    assert not inspection.is_sound(case, "no")
