"""The conveyor's drawings: their layout, and their figures against the solids."""

import csv
import re

import ezdxf
import pytest
import shapely.affinity
from ezdxf import bbox
from ezdxf.path import make_path
from pytest import approx
from support import EXAMPLES, dxf
from support.contacts import box
from support.conveyors import BUILT, EXAMPLE
from support.step import read_solids

import beltwright.plugin as bw
from beltwright.geometry.drawings.check import layout_faults
from beltwright.geometry.drawings.footprint import pairs


def faults(design):
    sheets = {design.name: design._sheet} | {name: part._sheet for name, part in design.parts.items()}
    return [(name, fault) for name, sheet in sheets.items() if sheet for fault in layout_faults(sheet)]


@pytest.mark.parametrize("name", BUILT)
def test_the_layout_of_every_sheet(name):
    assert faults(bw.size("conveyor", **BUILT[name])) == []


def test_the_layout_of_a_long_conveyor():
    assert faults(bw.load(EXAMPLES / "overland-conveyor.toml")) == []


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("drum", {"belt_width": 300, "diameter": 200, "role": "snub"}),
        ("drum", {"belt_width": 3000, "diameter": 2000, "shaft": 240, "motors": 2, "crowned": True}),
        ("roller", {"diameter": 89, "length": 130, "garland": True}),
        ("roller", {"diameter": 194, "length": 3400, "shaft": 50, "style": "self-cleaning"}),
        ("idler-station", {"belt_width": 300, "trough_angle": 45, "impact": True}),
        ("idler-station", {"belt_width": 3000, "transition_angle": 5, "roller_shaft": 50}),
    ],
)
def test_the_layout_of_the_extreme_parts(kind, keys):
    assert faults(bw.size(kind, **keys)) == []


def test_a_failing_conveyor_is_stamped():
    design = bw.size("conveyor", **EXAMPLE, motor_power=11)
    assert layout_faults(design._sheet) == []
    for drawing in (design.drawing(), design.parts["drive-shaft"].drawing()):
        assert "FAILS CHECKS - DO NOT MAKE" in [text.dxf.text for text in drawing.modelspace().query("TEXT")]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("conveyor")
    design = bw.size("conveyor", **EXAMPLE | {"length": 20, "lift": 4})
    design.export(folder, "step,dxf")
    return design, folder


def solids(folder, part):
    return {each.path.rpartition("/")[2]: each.shape for each in read_solids(folder / f"parts/{part}.step")}


def figures(folder, part):
    return {size.text: size.figure for size in dxf.sizes(folder / f"parts/{part}.dxf")}


def test_every_figure_is_what_its_dimension_spans(built):
    sizes = [size for path in built[1].rglob("*.dxf") for size in dxf.sizes(path)]
    assert len(sizes) > 300 and [size for size in sizes if abs(size.figure - size.spanned) > 0.5] == []


@pytest.mark.parametrize("role", ["drive", "tail"])
def test_a_shaft_can_be_turned_from_its_sheet(built, role):
    (shaft,) = solids(built[1], f"{role}-shaft").values()
    given, start = figures(built[1], f"{role}-shaft"), box(shaft)[0, 2]
    cylinders = [box(face) for face in shaft.Faces() if face.geomType() == "CYLINDER"]
    diameters = {
        round(high[1] - low[1], 1)
        for low, high in cylinders
        if high[1] > 0 > low[1] and high[1] == approx(-low[1], abs=0.01)
    }
    assert {figure for text, figure in given.items() if text.startswith("Ø")} <= diameters
    assert max(diameters) in given.values()
    planes = [face for face in shaft.Faces() if face.geomType() == "PLANE"]
    shoulders = {round(face.Center().z - start, 3) for face in planes if abs(face.normalAt().z) > 0.99} - {0}
    assert len(shoulders) >= 4 and shoulders <= set(given.values())
    for floor in (face for face in planes if face.normalAt().y > 0.99):
        (width, _, length), depth = box(floor)[1] - box(floor)[0], floor.Center().y
        assert any(text.startswith(f"{width:.0f} N9") for text in given) and round(length) in given.values()
        assert any(round(depth + size / 2, 1) in given.values() for size in diameters)
    assert "Ø100 k6 +0.025/+0.003" in given if role == "drive" else any(" k6 +" in text for text in given)  # ISO 286


def test_a_drum_is_as_drawn(built):
    parts, given = solids(built[1], "drive-drum"), figures(built[1], "drive-drum")
    for name in ("drive-lagging", "drive-shell", "drive-hub-1", "drive-disc-1"):
        assert f"Ø{2 * box(parts[name])[1, 0]:.0f}" in given, name
    for name, words in (("drive-hub-1", " over the hubs"), ("drive-disc-1", " over the discs"), ("drive-shell", "")):
        assert f"{2 * box(parts[name])[1, 2]:.0f}{words}" in given
    assert "Ø100 H7 +0.035/0" in given and "28 JS9 ±0.026" in given and "106.4 +0.2/0" in given  # ISO 286, DIN 6885


@pytest.mark.parametrize("style", ["plain", "impact", "self-cleaning"])
def test_a_roller_s_sheet_gives_its_tube_outside_and_inside(style, tmp_path):
    bw.size("roller", name="roller", diameter=159, length=530, style=style).export(tmp_path, "step,dxf")
    (tube,) = [each.shape for each in read_solids(tmp_path / "roller.step") if each.part == "roller-tube"]
    inside, outside = sorted(2 * box(face)[1, 0] for face in tube.Faces() if face.geomType() == "CYLINDER")
    given = [size.text for size in dxf.sizes(tmp_path / "roller.dxf")]
    assert given.count(f"Ø{outside:.4g}") == given.count(f"(Ø{inside:.4g})") == 1


def test_a_lagged_drum_gives_its_shell_s_crown_too(tmp_path):
    bw.size("drum", name="drum", belt_width=1000, diameter=630, crowned=True).export(tmp_path, "step,dxf")
    given = {size.text for size in dxf.sizes(tmp_path / "drum.dxf")}
    rings = [each.shape for each in read_solids(tmp_path / "drum.step") if each.path.endswith(("shell", "lagging"))]
    assert len(rings) == 2 and {f"Ø{2 * box(ring)[1, 0]:.0f} crown" for ring in rings} <= given
    assert "lagged, crowned" in dxf.words(tmp_path / "drum.dxf")


@pytest.mark.parametrize(
    ("kind", "keys", "length"),
    [
        ("drum", {"belt_width": 1000, "diameter": 630, "face": 1150, "crowned": True}, 1150),
        ("roller", {"diameter": 133, "length": 530, "style": "impact"}, 530),
    ],
)
def test_rubber_does_not_show_through_the_tube_that_it_covers(kind, keys, length, tmp_path):
    bw.size(kind, name="part", **keys).export(tmp_path, "dxf")
    tube = next(size for size in dxf.sizes(tmp_path / "part.dxf") if size.text == str(length))
    outside = next(size for size in dxf.sizes(tmp_path / "part.dxf") if size.text.startswith(f"Ø{keys['diameter']}"))
    middle = complex(sum(tube.ends).real, sum(outside.ends).imag) / 2
    scale = abs(tube.ends[1] - tube.ends[0]) / length
    rise, reach = 1j * 0.25 * keys["diameter"] * scale, 0.3 * length * scale
    bore = shapely.LineString(pairs([middle + rise - reach, middle + rise + reach]))
    drawn = ezdxf.readfile(tmp_path / "part.dxf").modelspace().query("LINE LWPOLYLINE[layer=='OUTLINE']")
    lines = [shapely.LineString(list(make_path(entity).flattening(0.1))) for entity in drawn]
    assert any(line.intersects(shapely.affinity.scale(bore, 2)) for line in lines)
    assert not any(line.intersects(bore) for line in lines)


def test_a_module_is_drilled_as_its_table_says_and_its_stations_bolt_on(built):
    stringer = next(shape for name, shape in solids(built[1], "module-A").items() if name.startswith("stringer"))
    holes, start = (
        [box(face).mean(axis=0) for face in stringer.Faces() if face.geomType() == "CYLINDER"],
        box(stringer)[0, 0],
    )
    words = dxf.words(built[1] / "parts/module-A.dxf")
    listed = re.findall(r"(?<![Ø±\d.])\d+(?:\.\d)?", words[words.index("Top flange") :].partition("Material")[0])
    assert {round(x - start, 1) for x, _, _ in holes} == set(map(float, listed))
    foot = solids(built[1], "carrying-station")["station-foot-1"]
    slots = [box(face).mean(axis=0) for face in foot.Faces() if face.geomType() == "CYLINDER"]
    top = sorted((x, abs(y)) for x, y, z in holes if z > box(stringer)[1, 2] - 15)
    assert top[0][1] == approx(abs(slots[0][1]), abs=0.01)
    assert top[1][0] - top[0][0] == approx(2 * sum(abs(slot[0]) for slot in slots) / 4, abs=0.01)


def test_the_arrangement_gives_the_legs_and_numbers_every_item(built):
    design, folder = built
    legs = [row["x_mm"] for row in design.tables["foundations"] if row["support"].startswith("leg")]
    stops, given = [0, *legs, design.results["head_x_mm"]], [size.text for size in dxf.sizes(folder / "conveyor.dxf")]
    assert {f"{b - a:.0f}" for a, b in zip(stops, stops[1:], strict=False)} <= set(given)  # noqa: RUF007
    texts = ezdxf.readfile(folder / "conveyor.dxf").modelspace().query("TEXT[layer=='SYMBOLS']")
    balloons = sorted(int(text.dxf.text) for text in texts if text.dxf.text.isdigit())
    assert balloons == list(range(1, len(balloons) + 1)) and len(balloons) > 20
    assert "Wind, earthquake" in dxf.words(folder / "conveyor.dxf")
    for row in csv.DictReader((folder / "erection.csv").read_text(encoding="utf-8-sig").splitlines()):
        assert row["drawing"] in dxf.words(folder / f"parts/{row['part']}.dxf")


def test_the_plant_views_are_full_size_and_made_of_blocks(built):
    design, folder = built
    document = ezdxf.readfile(folder / "conveyor-plant.dxf")
    space, whole = document.modelspace(), box(design.solid("simple"))
    assert not document.audit().has_errors and not space.query("TEXT DIMENSION")
    sides = [insert for insert in space.query("INSERT") if insert.dxf.name.endswith("-side")]
    assert len({insert.dxf.name for insert in sides}) < len(sides)
    drawn = bbox.extents([*sides, *(each for each in space.query("ARC[layer=='BELT']"))])
    assert [*drawn.extmin.vec2, *drawn.extmax.vec2] == approx(whole[:, [0, 2]].flatten(), abs=3)
    plan = bbox.extents(insert for insert in space.query("INSERT") if insert.dxf.name.endswith("-plan"))
    assert plan.size.y == approx(whole[1, 1] - whole[0, 1], abs=3)
