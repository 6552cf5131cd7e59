"""The conveyor's solids, measured on the STEP that it exports."""

import csv
import json
import math
import re
import struct
import subprocess
from collections import Counter, defaultdict

import cadquery as cq
import numpy as np
import pytest
import trimesh
from pytest import approx
from support import EXAMPLES
from support.contacts import Contacts, Solid, box
from support.conveyors import BUILT, EXAMPLE
from support.step import read_solids

import beltwright.plugin as bw
from beltwright.calc.conveyor.rollers import Roller
from beltwright.calc.steel import ANGLES, CHANNELS
from beltwright.geometry import steelwork
from beltwright.geometry.conveyor.roller import RollerUnit
from beltwright.geometry.solids.files import WRITERS


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def step_of(design, folder, detail="full"):
    """The whole design's file, without those of its parts."""
    path = folder / f"{design.results['length_m']}-{detail}.step"
    WRITERS["step"](design._scene(detail), path)
    return path


@pytest.mark.parametrize("name", BUILT)
def test_the_model_is_sound(tmp_path, name):
    design = bw.size("conveyor", **BUILT[name])
    design.export(tmp_path, "step")
    solids = read_solids(tmp_path / "conveyor.step")
    assert design.ok and len({each.path for each in solids}) == len(solids)
    for part, shape in {each.part: each.shape for each in solids}.items():
        assert len(shape.Solids()) == 1 and shape.isValid() and shape.Volume() > 0, part

    contacts = Contacts(solids)
    assert contacts.overlaps() == []
    hung = re.compile("/take-up/(take-up-drum-set|carriage)/")  # in the belt, between its guides
    assert [path for path in contacts.loose() if not hung.match(path)] == []
    the_belt_lies_on_what_carries_it(design, contacts)
    the_feet_are_on_the_ground(design, contacts, rows(tmp_path / "foundations.csv"))
    the_lists_agree_with(design, solids, rows(tmp_path / "bom.csv"), rows(tmp_path / "cut-list.csv"))

    drum = next(each.shape for each in solids if each.part == "tail-shell")
    assert drum.Center().toTuple() == approx((0, 0, 0), abs=1e-3)
    drum = next(each.shape for each in solids if each.part == "drive-shell")
    assert drum.Center().toTuple() == approx((design.results["head_x_mm"], 0, design.results["head_z_mm"]), abs=1e-3)


def the_belt_lies_on_what_carries_it(design, contacts):
    carriers = defaultdict(list)
    for each in contacts.solids:
        if re.match(r"roller-(tube|ring)|.*-(shell|lagging)", each.part):
            carriers[each.path.rpartition("/")[0]].append(each)
    results = design.results
    drums = 2 + (results["wrap_deg"] > 180) + 3 * (results["take_up_position"] == "head")
    assert len(carriers) == results["rolls"] * results["carry_stations"] + results["return_rollers"] + drums
    rollers = [path for path in carriers if "roller" in path]
    skipped = {path for path in rollers[1::2] if "transition" not in path}  # each takes the kernel a second
    for path, parts in (each for each in carriers.items() if each[0] not in skipped):
        rubber = [each for each in parts if re.match("roller-ring|.*-lagging", each.part)]
        touching = (rubber or parts)[len(rubber) // 2]
        assert contacts.belt_gap(touching.shape) <= 1, path
    thickness = design._model.band.thickness_mm - 0.4
    assert contacts.belt.Volume() == approx(
        1000 * results["belt_length_m"] * results["belt_width_mm"] * thickness, rel=0.01
    )


def the_feet_are_on_the_ground(design, contacts, foundations):
    feet = np.array(
        [each for each, solid in zip(contacts.boxes, contacts.solids, strict=True) if "base-plate" in solid.part]
    )
    assert len(feet) == 2 * (len(foundations) + (design.results["take_up_position"] == "head"))
    for row in foundations:
        under = feet[abs(feet[:, :, 0].mean(axis=1) - float(row["x_mm"])) < 0.01]
        assert under[:, 0, 2] == approx([float(row["ground_z_mm"])] * 2, abs=0.01), row["support"]
    if design.results["ground"] == "level":
        assert feet[:, 0, 2] == approx(contacts.boxes[:, 0, 2].min(), abs=0.01)


def the_lists_agree_with(design, solids, bom, cut_list):
    counts, volumes = Counter(each.part for each in solids), {each.part: each.shape for each in solids}
    modelled = [row for row in bom if row["mass_each_kg"]]
    assert {row["name"]: int(row["quantity"]) for row in modelled} == counts
    total = sum(int(row["quantity"]) * float(row["mass_each_kg"]) for row in modelled)
    assert total == approx(design.results["mass_kg"], rel=1e-3)
    steel = {row["name"]: row for row in modelled if row["material"] in ("S235", "S355", "C40")}
    for name, row in steel.items():
        if "guide-roller" not in name:  # a bought envelope
            assert float(row["mass_each_kg"]) == approx(7850e-9 * volumes[name].Volume(), rel=0.01, abs=6e-4), name
    assert {name for name in steel if re.match("stringer|post|tie|beam|brace|base-plate|.*shaft", name)} < {
        row["name"] for row in cut_list
    }
    for row in cut_list:
        assert (row["quantity"], row["mass_each_kg"]) == (
            steel[row["name"]]["quantity"],
            steel[row["name"]]["mass_each_kg"],
        )
        section = (CHANNELS | ANGLES).get(row["section"].replace("×", "x").removesuffix(", cambered"))
        if section:
            assert float(row["mass_each_kg"]) == approx(section.mass_kg_m * float(row["length_mm"]) / 1000, rel=0.05)


def test_the_measuring_finds_a_clash_a_loose_part_and_a_cut_belt():
    def cube(part, x, z=0):
        return Solid(part, part, cq.Solid.makeBox(10, 10, 10).moved(cq.Location((x, 0, z))))

    parts = [cube("belt", 100), cube("base-plate", 0), cube("in", 8), cube("far", 50), cube("through", 105, 5)]
    assert Contacts(parts).overlaps() == [("belt", "through"), ("base-plate", "in")]
    assert Contacts(parts).loose() == ["far", "through"]


def test_the_foundations_carry_the_conveyor_and_its_load():
    design = bw.size("conveyor", **EXAMPLE)
    legs = sum(2 * row["foot_down_n"] for row in design.tables["foundations"] if row["support"].startswith("leg"))
    parts = [
        part
        for name, part in design.parts.items()
        if re.match("module|leg|head-plates|.*-station|return-set|belt", name)
    ]
    full = 506.5 / 3600 * 1440 * 49.2  # the trough full, from table 55, over the stringers' length
    assert legs / 9.81 == approx(full + sum(part.quantity * part.mass_kg for part in parts), rel=0.05)


def test_the_counterweight_weighs_what_the_tension_needs():
    design = bw.size("conveyor", **EXAMPLE)
    (take_up,) = [item.shape for item in design._items if item.name == "take-up"]
    hanging = sum(item.shape.mass_kg for item in take_up.items() if item.name in ("take-up-drum-set", "carriage"))
    assert hanging * 9.81 == approx(2 * 11218, rel=0.01)


def test_the_mass_estimates_are_near_the_parts():
    design = bw.size("conveyor", **EXAMPLE)
    for role in ("drive", "tail", "snub", "bend", "take_up"):
        assert design.results[f"{role}_drum_mass_kg"] == approx(
            design.parts[f"{role.replace('_', '-')}-drum"].mass_kg, rel=0.05
        )
    assert design._model.conveyor.machine.drums.deck.stand.mass_kg == approx(
        design.parts["carrying-station"].mass_kg, rel=0.15
    )
    for roller in (Roller(89, 750, 20), Roller(108, 1150, 20), Roller(133, 1600, 25), Roller(194, 2200, 40)):
        assert roller.mass_kg == approx(RollerUnit(roller).mass_kg, rel=0.15)


def test_modelled_sections_weigh_what_the_catalogue_says():
    for make, sections in ((steelwork.channel, CHANNELS), (steelwork.angle, ANGLES)):
        for section in sections.values():
            assert make(section, 1000).mass_kg == approx(section.mass_kg_m, rel=0.03), section.name


def test_freecad_reads_as_many_solids(program, tmp_path):
    freecad, design = program("freecadcmd", "freecad-python3"), bw.size("conveyor", **BUILT["curved"])
    path, script, answer = step_of(design, tmp_path), tmp_path / "count.py", tmp_path / "answer"
    script.write_text(f"import Part\nopen({str(answer)!r}, 'w').write(str(len(Part.read({str(path)!r}).Solids)))\n")
    subprocess.run([freecad, str(script)], check=True, capture_output=True, timeout=300, env={"HOME": str(tmp_path)})
    assert int(answer.read_text()) == len(read_solids(path)) > 1000


@pytest.mark.parametrize("lift", [3, 30])
def test_ten_times_the_length_costs_under_three_times_the_step(tmp_path, lift):
    short, long = (bw.size("conveyor", **EXAMPLE | keys) for keys in ({}, {"length": 500, "lift": lift}))
    assert step_of(long, tmp_path).stat().st_size < 3 * step_of(short, tmp_path).stat().st_size


def test_the_overland_step_is_small_and_its_stl_is_left_out(beltwright, tmp_path):
    run = beltwright("build", EXAMPLES / "overland-conveyor.toml", "--format", "step,stl", "-o", ".")
    assert run.status == 0 and "too large for one STL" in run.err
    assert (tmp_path / "overland-conveyor.step").stat().st_size < 20e6
    assert not (tmp_path / "overland-conveyor.stl").exists()
    assert "no STL" in json.loads((tmp_path / "result.json").read_text())["notes"][-1]
    assert trimesh.load(tmp_path / "parts/belt.stl").is_watertight


def test_simple_detail_has_the_same_outline_and_far_fewer_solids(tmp_path):
    design = bw.size("conveyor", **{key: value for key, value in BUILT["narrow-level"].items() if "stage" not in key})
    full, simple = (read_solids(step_of(design, tmp_path, detail)) for detail in ("full", "simple"))
    outlines = [box(cq.Compound.makeCompound(each.shape for each in solids)) for solids in (full, simple)]
    assert outlines[1] == approx(outlines[0], abs=1) and len(simple) < 0.6 * len(full)
    assert Contacts(simple).overlaps() == []
    with pytest.raises(bw.InputError, match="detail = 'rough': it must be one of full, simple"):
        design.export(tmp_path, "step", "rough")


def test_the_meshes_match_the_solids_and_the_glb_is_instanced(tmp_path):
    design = bw.size("conveyor", **BUILT["narrow-level"])
    design.export(tmp_path, "stl,glb")
    whole, mesh = design.solid(), trimesh.load(tmp_path / "conveyor.stl", process=False)
    assert mesh.bounds == approx(box(whole), abs=0.6) and mesh.volume == approx(whole.Volume(), rel=0.02)
    data = (tmp_path / "conveyor.glb").read_bytes()
    tree = json.loads(data[20 : 20 + struct.unpack("<I", data[12:16])[0]])
    assert sum("mesh" in node for node in tree["nodes"]) == len(whole.Solids()) > 4 * len(tree["meshes"])


def test_cadquery_loads_the_assembly_and_its_step(tmp_path):
    design = bw.size("conveyor", **BUILT["narrow-level"])
    count = len(design.solid().Solids())
    assert len(design.assembly().toCompound().Solids()) == count
    assert len(cq.Assembly.load(str(step_of(design, tmp_path))).toCompound().Solids()) == count


@pytest.mark.parametrize(("rolls", "angle"), [(3, 35), (2, 20), (1, 0)])
def test_a_station_on_its_own(tmp_path, rolls, angle):
    design = bw.size("idler-station", belt_width=800, rolls=rolls, trough_angle=angle)
    tubes = [each.shape for each in read_solids(design.export(tmp_path, "step")[0]) if each.part == "roller-tube"]
    ends = [
        sorted((face.Center() for face in tube.Faces() if face.geomType() == "PLANE"), key=lambda at: at.y)
        for tube in tubes
    ]
    slopes = sorted(math.degrees(math.atan2((b - a).z, (b - a).y)) for a, b in ends)
    assert slopes == approx({3: [-angle, 0, angle], 2: [-angle, angle], 1: [0]}[rolls], abs=1e-6)
    assert [(b - a).Length for a, b in ends] == approx([{3: 315, 2: 465, 1: 950}[rolls]] * rolls)  # tables 42, 41, 33


def test_each_part_has_a_workplane_method():
    roller = cq.Workplane().pushPoints([(0, 0), (300, 0)]).roller(108, 380, combine=False)
    assert [box(each)[1] - box(each)[0] for each in roller.vals()] == [approx([108, 108, 406], abs=0.01)] * 2
    with pytest.warns(UserWarning, match="only its own weight"):
        drum = cq.Workplane().drum(1000, 500, housings=False).val()
    assert len(drum.Solids()) == 7 and (box(drum)[1] - box(drum)[0])[:2] == approx([500, 500], abs=0.01)
    assert len(cq.Workplane().idler_station(650).val().Solids()) == 3 * 6 + 9
    assert len(cq.Workplane().conveyor(20, "wheat", 6).val().Solids()) > 200


def test_a_drum_on_its_own_follows_the_table_until_its_load_governs():
    assert bw.size("drum", belt_width=1000, diameter=500).results["shaft_mm"] == 60  # table 7
    loaded = bw.size("drum", belt_width=1000, diameter=500, pull=29735, power=18.5, belt_speed=2)
    assert loaded.results["shaft_required_mm"] == approx(75.9, rel=0.01) and loaded.results["shaft_mm"] == 80
    with pytest.raises(bw.InputError, match="hub diameter"):
        bw.size("drum", belt_width=1000, diameter=200, shaft=100)
