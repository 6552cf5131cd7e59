"""Chains and sprockets against the reference, the catalogue and their exported files."""

import cmath
import math
import random

import cadquery as cq
import ezdxf
import pytest
import trimesh
from pytest import approx
from support import check, dxf
from support.samples import between
from support.step import read_solids

import beltwright.plugin as bw
from beltwright.calc.belts.search import lightest_drive, rank_drives
from beltwright.calc.chain.chains import CHAINS
from beltwright.calc.chain.drive import RollerChain
from beltwright.calc.chain.duty import ChainDuty
from beltwright.calc.tables import table
from beltwright.geometry.drawings.check import layout_faults

BHANDARI = {"power": 5, "driver_speed": 720, "chain": "12B-1", "driver_teeth": 21, "driven_teeth": 80, "links": 132}
SIZES = list(dict.fromkeys(chain.size for chain in CHAINS.values()))


def drive(**keys):
    return bw.size("chain", **BHANDARI | keys)


def test_the_reference_case():
    design, v = drive(), 21 * 19.05 * 720 / 60000
    sag = 9.81 * 1.25 * math.sqrt(0.7551**2 - 0.1787**2) / (8 * 0.02)
    expected = {
        "centre_distance_mm": 755.1, "driver_pitch_diameter_mm": 127.82, "driven_speed_rpm": 189, "links": 132,
        "chain_speed_m_s": v, "chain_pull_n": 5000 / v, "design_power_kw": 6.5,
        "rating_kw": 0.7457 * 0.004 * 21**1.08 * 720**0.9 * 0.75 ** (3 - 0.0525),
        "safety_factor": 29000 / (5000 / v + 1.25 * v**2 + sag),
    }  # fmt: skip
    assert {key: design.results[key] for key in expected} == approx(expected, rel=0.001)
    assert design.results["shaft_load_n"] == approx(5000 / v + 2 * sag, rel=0.01)
    assert design.ok and design.results["lubrication"] == "oil bath or disc"


def test_strands_roller_impact_and_a_maker_s_rating():
    fast = drive(chain="12B-3", driver_speed=2000).results
    assert fast["rating_kw"] == approx(2.5 * 0.7457 * 17000 * 21**1.5 * 0.75**0.8 / 2000**1.5, rel=1e-4)
    assert (fast["lubrication"], drive(driver_speed=100).results["lubrication"]) == (
        "pumped oil stream",
        "by hand or drip",
    )
    assert check(drive(rating=6), "design power").status == "fail"
    assert check(drive(driver_speed=100), "safety factor").status == "fail"


@pytest.mark.parametrize("name", ["12B-1", "12 B-1", "12b", "3/4 x 7/16", '3/4" × 7/16"', "12B1", "ISO 12B simplex"])
def test_names_as_the_trade_writes_them(name):
    assert bw.size("sprocket", chain=name, teeth=19).results["chain"] == "12B-1"


@pytest.mark.parametrize(
    ("keys", "words"),
    [({"links": 131}, "links = 131.*even"), ({"chain": "13B"}, "13B.*one of 04B"), ({"strands": 2}, "strands = 2"),
     ({"driven_teeth": 151}, "8 to 150"), ({"belt_length": 900}, "no such key"),
     ({"driven_teeth": None}, "driven_speed is missing.*driven_teeth")],
)  # fmt: skip
def test_bad_keys_are_named(keys, words):
    with pytest.raises(bw.InputError, match=words):
        drive(**keys)


@pytest.mark.parametrize("seed", range(20))
def test_a_duty_ends_in_a_sound_drive_or_names_the_limit(seed):
    rng = random.Random(seed)
    speed, ratio = between(rng, 20, 1500), between(rng, 0.6, 6)
    duty = {"power": between(rng, 0.2, 60), "driver_speed": speed, "driven_speed": speed / ratio}
    try:
        design = bw.size("chain", centre_distance=rng.choice([None, between(rng, 500, 2000)]), **duty)
    except bw.InfeasibleError as error:
        assert error.checks
        return
    results = design.results
    assert design.ok and results["links"] % 2 == 0 and results["rating_kw"] >= 1.3 * duty["power"]
    assert results["driven_teeth"] / results["driver_teeth"] == approx(ratio, rel=0.031)
    assert results["estimated_mass_kg"] == approx(results["mass_kg"], rel=0.15)
    pins = design._model.belt.meshing.pins
    steps = [abs(pin - before) for pin, before in zip(pins, (pins[-1], *pins), strict=False)]
    assert steps == approx([results["pitch_mm"]] * results["links"], abs=0.05)


def test_every_catalogue_row():
    """Its pitch diameter, but for the one misprint, and its outside diameter, hub, pilot bore and length."""
    for row in table("sprockets"):
        for strands in (1, 2, 3):
            results = bw.size("sprocket", chain=row["size"], strands=strands, teeth=row["teeth"]).results
            printed = 344.1 if (row["size"], row["teeth"]) == ("20B", "34") else float(row["printed_pitch_mm"])
            assert results["pitch_diameter_mm"] == approx(printed, abs=0.045), row
            listed = [float(row[name].split()[strands - 1]) for name in ("hubs_mm", "pilot_bores_mm", "lengths_mm")]
            assert [results[name] for name in ("hub_diameter_mm", "bore_mm", "hub_length_mm")] == listed, row
            assert results["outside_diameter_mm"] == float(row["outside_mm"]), row


@pytest.mark.parametrize("size", SIZES)
def test_a_nominal_roller_seats_in_the_solid(tmp_path, size):
    rng = random.Random(size)
    chain, teeth = rng.choice([each for each in CHAINS.values() if each.size == size]), rng.randint(9, 24)
    design = bw.size("sprocket", name="p", chain=chain.name, teeth=teeth)
    design.export(tmp_path, "step,stl,dxf")
    solid = cq.importers.importStep(str(tmp_path / "p.step")).val()
    assert solid.isValid() and trimesh.load(tmp_path / "p.stl").is_watertight and not layout_faults(design._sheet)
    assert solid.Volume() * 7850e-9 == approx(design.results["mass_kg"], rel=0.003)
    radius, z = chain.pitch_mm / 2 / math.sin(math.pi / teeth), design.results["tooth_width_mm"] / 2
    for gap in (0, teeth // 2):
        at = cmath.rect(radius, math.pi / 2 + math.tau * (gap + 0.5) / teeth)
        assert solid.distance(cq.Vertex.makeVertex(at.real, at.imag, z)) == approx(chain.roller_mm / 2, abs=1e-4)

    (over,) = [each for each in dxf.sizes(tmp_path / "p.dxf") if "pins" in each.text]
    across = 2 * radius * (math.cos(math.pi / 2 / teeth) if teeth % 2 else 1) + chain.roller_mm
    assert (over.figure, over.spanned) == approx((across, across), abs=0.006)
    (outline,) = ezdxf.readfile(tmp_path / "p-outline.dxf").modelspace()
    assert outline.dxftype() == "LWPOLYLINE" and outline.closed
    arcs = list(outline.virtual_entities())
    assert len(arcs) == 4 * teeth and {arc.dxftype() for arc in arcs} == {"ARC"}
    flank, seat, _, tip = (arc.dxf.radius for arc in arcs[:4])
    roller = chain.roller_mm
    assert 0.505 * roller <= seat <= 0.505 * roller + 0.069 * roller ** (1 / 3)
    assert 0.12 * roller * (teeth + 2) <= flank <= 0.008 * roller * (teeth**2 + 180)
    assert 2 * tip == approx(design.results["outside_diameter_mm"])


@pytest.mark.parametrize("keys", [{"bore": 40}, {"bore": 42, "bore_type": "taper"}, {"bore": 35, "body": "holes"}])
def test_bores_of_a_sprocket_beyond_the_catalogue(keys):
    design = bw.size("sprocket", chain="12B-2", teeth=45, **keys)
    pitch = 19.05 / math.sin(math.pi / 45)
    assert pitch + 19.05 * (1 - 1.6 / 45) - 12.07 < design.results["outside_diameter_mm"] < pitch + 1.25 * 19.05 - 12.07
    assert design.solid().isValid() and not layout_faults(design._sheet)


def test_the_links_are_instanced_seated_and_clear_of_the_teeth(tmp_path):
    design = drive(chain="08B-2", power=0.3, motor=False, driver_teeth=11, driven_teeth=18, links=44)
    design.export(tmp_path, "step")
    assert (tmp_path / "chain.step").read_text().count("MANIFOLD_SOLID_BREP") == 4 and not layout_faults(design._sheet)
    solids = read_solids(tmp_path / "chain.step")
    inner, outer = ([each.shape for each in solids if each.part == name] for name in ("inner-link", "outer-link"))
    assert (len(inner), len(outer)) == (44, 22)
    assert inner[0].intersect(outer[0]).Volume() == 0 and inner[0].distance(outer[0]) == approx(0.05, abs=0.01)
    for role, teeth in (("driver", 11), ("driven", 18)):
        (sprocket,) = [each.shape for each in solids if each.part == f"{role}-sprocket"]
        rollers = [link.location() * cq.Location((x, 0, 0)) for link in inner[::2] for x in (0, 12.7)]
        near = [cq.Vertex.makeVertex(*each.toTuple()[0]) for each in rollers]
        gaps = [sprocket.distance(each) - 8.51 / 2 for each in near if (each.Center() - sprocket.Center()).Length < 50]
        assert min(gaps) > -1e-4 and sum(gap < 1e-4 for gap in gaps) >= 0.45 * teeth


@pytest.mark.parametrize("seed", range(8))
def test_the_quick_search_agrees_with_the_full_one(seed):
    chance = random.Random(seed)
    speed, keys = between(chance, 30, 300), {"power": between(chance, 0.5, 40), "motor": False}
    duty = ChainDuty.read(keys | {"driver_speed": speed, "driven_speed": speed / between(chance, 1, 4)})
    chains = [RollerChain(duty, each) for each in duty.chains()]
    ranked, quick = rank_drives(duty, chains, "chain"), lightest_drive(duty, chains, "chain")
    assert (quick.belt, quick.layout) == (ranked[0].belt, ranked[0].layout)
    assert all(each.belt.least_kg(each.layout.shafts) < each.estimated_mass_kg for each in ranked)
