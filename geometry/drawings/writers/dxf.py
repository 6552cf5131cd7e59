"""A sheet as DXF. The main view is full size in model space, with the frame scaled round it."""

import math

import ezdxf
from ezdxf import zoom
from ezdxf.document import Drawing
from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf import const

from beltwright.calc.numbers import plain
from beltwright.geometry.drawings import dimensions
from beltwright.geometry.drawings.lettering import TEXT_MM
from beltwright.geometry.drawings.marks import ARROW_MM, Dimension, Hatch, Ink, Layer, Stroke, Text, Triangle
from beltwright.geometry.drawings.sheet import Sheet
from beltwright.geometry.drawings.writers import librecad
from beltwright.geometry.drawings.writers.dxf_file import DxfFile, angles, xy
from beltwright.geometry.outline import Arc, Line, Outline, Point, polar

STYLE = "BELTWRIGHT"
FONT = "unicode"  # LibreCAD takes a style's name for its font's, and this one has the most scripts
_USER_TEXT_PLACE = 128


def sheet_file(sheet: Sheet) -> DxfFile:
    file = DxfFile()
    document = file.document
    factor, shift = 1 / sheet.scale, -sheet.origin / sheet.scale
    _tables(document, factor, factor * sheet.paper.lettering)
    space = document.modelspace()
    for mark in sheet.marks:
        placed = mark.moved(factor, shift)
        if isinstance(placed, Dimension):
            _dimension(file, placed)
        else:
            _ink(file, space, placed)
    _page(document, sheet, shift, shift + complex(sheet.paper.width, sheet.paper.height) * factor)
    return file


def _tables(document: Drawing, factor: float, lettering: float) -> None:
    document.styles.add(FONT, font="arial.ttf")
    for layer in Layer:
        linetype = {Layer.CENTRE: "CENTER", Layer.PHANTOM: "PHANTOM"}.get(layer, "Continuous")
        if layer.dashes:
            pattern = [length * (-1) ** index for index, length in enumerate(layer.dashes)]
            document.linetypes.add(linetype, [sum(layer.dashes), *pattern])
        weight = round(100 * layer.weight_mm)
        document.layers.add(layer.name, color=1 if layer.is_red else 7, linetype=linetype, lineweight=weight)
    style = {
        "dimscale": 1.0,
        "dimlfac": 1.0,
        "dimtxt": TEXT_MM * lettering,
        "dimasz": ARROW_MM * lettering,
        "dimexo": dimensions.GAP_MM * lettering,
        "dimexe": dimensions.OVERRUN_MM * lettering,
        "dimgap": dimensions.LIFT_MM * lettering,
        "dimtsz": 0.0,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimtofl": 1,
        "dimdec": 3,
        "dimadec": 1,
        "dimzin": 8,
        "dimazin": 2,
        "dimdsep": ord("."),
        "dimlunit": 2,
        "dimtxsty": FONT,
    }
    document.dimstyles.new(STYLE, dict(style))
    # LibreCAD redraws every dimension from the header, whatever its style and block say.
    for name, value in style.items():
        document.header[f"${name.upper()}"] = value
    for name, setting in {"$DIMSTYLE": STYLE, "$LTSCALE": factor, "$PSLTSCALE": 0, "$LWDISPLAY": 1}.items():
        document.header[name] = setting


def _page(document: Drawing, sheet: Sheet, low: Point, high: Point) -> None:
    """Open on the whole sheet, and give it a layout that plots at its scale."""
    space, size = document.modelspace(), (sheet.paper.width, sheet.paper.height)
    space.reset_extents((*xy(low), 0), (*xy(high), 0))
    space.reset_limits(xy(low), xy(high))
    zoom.window(space, xy(low), xy(high))
    document.layouts.rename("Layout1", sheet.paper.name)
    layout = document.paperspace(sheet.paper.name)
    layout.page_setup(size, (0, 0, 0, 0), "mm")
    layout.add_viewport((size[0] / 2, size[1] / 2), size, xy((low + high) / 2), (high - low).imag)


def _ink(file: DxfFile, space: BaseLayout, ink: Ink) -> None:
    if isinstance(ink, Hatch):
        _hatch(space, ink)
    elif isinstance(ink, Stroke):
        for edge in ink.edges:
            file.add_edge(space, edge, ink.layer.name)
    elif isinstance(ink, Triangle):
        file.add_triangle(space, ink.corners, ink.layer.name)
    else:
        file.add_text(space, ink, FONT)


def _hatch(space: BaseLayout, hatch: Hatch) -> None:
    entity = space.add_hatch(color=const.BYLAYER, dxfattribs={"layer": Layer.HATCH.name})
    entity.set_pattern_fill("ANSI31", color=const.BYLAYER, angle=hatch.degrees - 45, scale=hatch.pitch / 3.175)
    path = entity.paths.add_edge_path()
    for edge in hatch.outline:
        if isinstance(edge, Line):
            path.add_line(xy(edge.start), xy(edge.end))
        else:
            path.add_arc(xy(edge.centre), edge.radius, *angles(edge), ccw=edge.sweep > 0)


def _dimension(file: DxfFile, dimension: Dimension) -> None:
    """A true DIMENSION, whose block holds the same lines and text as the PDF."""
    label, measure, (first, second) = dimension.label, dimension.measure, dimension.ends
    middle = xy(label.at + polar(label.height / 2, label.degrees + 90))
    document = file.document
    block = document.blocks.new_anonymous_block("D")
    for line in dimension.lines:
        _ink(file, block, line)
    _label(block, label, middle)
    if dimension.trail:  # outside the block, as LibreCAD would leave the label adrift without it
        _ink(file, document.modelspace(), dimension.trail)
    # LibreCAD knows no length factor or precision for a single dimension, so those carry their figure as text.
    live = dimension.vertex is None and math.isclose(dimension.scale, 1) and plain(measure.value) == measure.figure
    attributes = {
        "layer": Layer.DIMENSIONS.name,
        "dimstyle": STYLE,
        "geometry": block.name,
        "text": measure.pattern.replace("{}", "<>") if live else measure.text,
        "text_midpoint": middle,
        "actual_measurement": measure.value if dimension.vertex is None else math.radians(measure.value),
    }
    if dimension.vertex is None:
        kind = const.DIM_LINEAR
        points = {"defpoint": dimension.through, "defpoint2": first, "defpoint3": second}
        points["text_midpoint"] = complex(*middle) - librecad.label_shift(dimension)
        attributes["angle"] = dimension.degrees
    else:
        kind, vertex = const.DIM_ANGULAR, dimension.vertex
        points = {"defpoint2": vertex, "defpoint3": first, "defpoint4": vertex, "defpoint": second}
        points["defpoint5"] = dimension.through
    attributes |= {name: xy(point) for name, point in points.items()}
    attributes["dimtype"] = kind | const.DIM_BLOCK_EXCLUSIVE | _USER_TEXT_PLACE
    entity = document.modelspace().new_entity("DIMENSION", attributes)
    if dimension.vertex is None and not math.isclose(dimension.scale, 1):
        assert isinstance(entity, ezdxf.entities.Dimension)
        override = entity.override()
        override["dimlfac"] = 1 / dimension.scale
        override.commit()


def _label(block: BaseLayout, label: Text, middle: tuple[float, float]) -> None:
    attributes = {"layer": label.layer.name, "style": FONT, "char_height": label.height}
    block.add_mtext(label.text, attributes).set_location(middle, label.degrees, const.MTEXT_MIDDLE_CENTER)


def profile_file(outline: Outline) -> DxfFile:
    """One closed polyline with true arcs, at full size, and nothing else. R2000, which older cutters read."""
    file = DxfFile("R2000")
    document = file.document
    document.layers.add(Layer.OUTLINE.name)
    points = [(*xy(edge.start), math.tan(edge.sweep / 4) if isinstance(edge, Arc) else 0) for edge in outline]
    document.modelspace().add_lwpolyline(points, "xyb", close=True, dxfattribs={"layer": Layer.OUTLINE.name})
    reach = 1.05 * max(abs(edge.start) for edge in outline)
    zoom.window(document.modelspace(), (-reach, -reach), (reach, reach))
    return file
