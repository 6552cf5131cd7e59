"""The bare elevation and plan at full size, to drop into a plant drawing. Each unit is a block."""

import math
from dataclasses import replace

import shapely
from ezdxf import zoom

from beltwright.calc.numbers import up_to
from beltwright.geometry.conveyor.assembly import ConveyorAssembly
from beltwright.geometry.drawings.conveyor import scenery
from beltwright.geometry.drawings.projection import FRONT, TOP, Picture, picture, visible
from beltwright.geometry.drawings.symbols import centre_lines
from beltwright.geometry.drawings.writers.dxf_file import DxfFile
from beltwright.geometry.members import members_of
from beltwright.geometry.model import Item
from beltwright.geometry.outline import Line
from beltwright.geometry.place import HERE, Place
from beltwright.geometry.tree import Tree

LAYERS = {"BELT": 7, "FRAME": 5, "EQUIPMENT": 3, "CENTRE": 1, "GROUND": 8}
_FRAME = ("bay", "leg", "head-plates", "frame")


def plan_offset_mm(assembly: ConveyorAssembly) -> float:
    """How far under the elevation's origin the plan's is: a round figure that clears the lowest ground."""
    conveyor = assembly.conveyor
    return up_to(5000, 2 * conveyor.machine.drums.centres_mm - min(each.ground_mm for each in conveyor.supports))


def plant_drawing(assembly: ConveyorAssembly) -> DxfFile:
    file = DxfFile()
    document = file.document
    for name, colour in LAYERS.items():
        document.layers.add(name, color=colour)
    space, drop, conveyor = document.modelspace(), plan_offset_mm(assembly), assembly.conveyor
    items = [item for item in scenery.units(assembly) if item.shape and item.name != "belt"]
    names = {(node.item.name, node.item.shape): node.name for node in Tree(assembly.items()).nodes}
    belt = scenery.belt_top(assembly.band)
    for item in items:
        layer, simple, slopes = (
            "FRAME" if item.name.endswith(_FRAME) else "EQUIPMENT",
            scenery.eased(item),
            dict[object, int](),
        )
        for place in item.places:
            x, y, z = place.origin
            turn, pitch = replace(place, origin=(0, 0, 0)), math.atan2(place.x[2], place.x[0])
            is_square = place.y[1] > 1 - 1e-9  # it is only pitched, so one side view serves at any slope
            key = tuple(round(value, 6) for value in (*place.x, *place.z))
            tag = names[item.name, item.shape] + f"-{slopes.setdefault(key, len(slopes) + 1)}"
            side = f"{names[item.name, item.shape] if is_square else tag}-side"
            _block(file, side, simple, FRONT.inverse() @ (HERE if is_square else turn), [])
            space.add_blockref(side, (x, z), {"layer": layer, "rotation": math.degrees(pitch) * is_square})
            _block(file, f"{tag}-plan", simple, TOP @ turn, _belt_over(assembly, belt, item, place))
            space.add_blockref(f"{tag}-plan", (x, y - drop), {"layer": layer})
    for edge in (edge for each in scenery.belt_side(assembly.band) for edge in each.edges):
        file.add_edge(space, edge, "BELT")
    for edge in belt.edges:
        file.add_edge(space, edge.moved(1, -1j * drop), "BELT")
    head, feet = conveyor.head_centre, [complex(each.x_mm, each.ground_mm) for each in conveyor.supports]
    centres = [edge for centre in (0, head) for edge in centre_lines(centre, 1000).edges]
    for edge in (*centres, Line(complex(-1000, -drop), complex(head.real + 1000, -drop))):
        file.add_edge(space, edge, "CENTRE")
    space.add_lwpolyline([(foot.real, foot.imag) for foot in feet], dxfattribs={"layer": "GROUND"})
    zoom.window(space, (feet[0].real - 2000, -drop - 3000), (head.real + 2000, conveyor.line.levels_mm[1] + 3000))
    return file


def _belt_over(assembly: ConveyorAssembly, belt: Picture, item: Item, place: Place) -> list[Picture]:
    """What of a unit's plan the belt hides, about the unit's own origin."""
    if item.name == "hopper":
        return []
    if len(item.places) > 1:  # one block serves them all
        half = assembly.band.face(assembly.conveyor.machine.plan.trough.angle_deg, 0)[-1].real
        return [Picture((), shapely.box(-1e5, -half, 1e5, half), math.inf)]
    return [Picture((), belt.cover, math.inf).shifted(-complex(*place.origin[:2]), 0, None)]


def _block(file: DxfFile, name: str, item: Item, seen: Place, covers: list[Picture]) -> None:
    if name in file.document.blocks:
        return
    block = file.document.blocks.new(name)
    shown = [picture(*each) for each in members_of(replace(item, places=(HERE,)), seen)]
    for edge in visible([*shown, *covers]).get(None, ()):
        if edge.length > 3:
            file.add_edge(block, edge, "0")
