"""The shop drawing of a frame module. A cambered one is drawn straight, as it is drilled."""

from dataclasses import replace
from functools import partial

import shapely

from beltwright.calc.numbers import brief, plain
from beltwright.geometry.conveyor.module import CROSS_DROP_MM, SPLICE_HOLE_MM, ModuleUnit, splice_rows_mm
from beltwright.geometry.drawings import leaders, panels
from beltwright.geometry.drawings.conveyor.shop import WELD_MM, WELD_NOTE, Views, merged, shop_sheet
from beltwright.geometry.drawings.details import detail
from beltwright.geometry.drawings.marks import Mark
from beltwright.geometry.drawings.paper import scale_for
from beltwright.geometry.drawings.projection import FROM_TAIL, FRONT, TOP, pictures
from beltwright.geometry.drawings.sheet import Scale, Sheet
from beltwright.geometry.drawings.view import View, balloon, under
from beltwright.geometry.members import Member, Prism
from beltwright.geometry.model import Heading, Item
from beltwright.geometry.place import ALONG_X, HALF_TURN, HERE, Place, at

HOLES_A_ROW = 6


def _straight(unit: ModuleUnit) -> list[Item]:
    """Its items laid straight, from x = 0 at the stringers' end, with their tops at z = 0."""
    inside, length = unit.deck.stand.inside_mm, (unit.span[1] - unit.span[0]) * unit.stretch
    sides = iter(at(length / 2) @ turn @ at(y=inside / 2) @ ALONG_X for turn in (HERE, HALF_TURN))
    items = []
    for item in unit.items():
        places = [at(_from_end(unit, along), 0, -CROSS_DROP_MM) @ Place(z=(0, 1, 0)) for along in unit.crosses_mm]
        items.append(replace(item, places=(next(sides),) if item.name == "stringer" else tuple(places)))
    return merged(items)


def _from_end(unit: ModuleUnit, along_mm: float) -> float:
    return (along_mm - unit.span[0]) * unit.stretch


def _flattened(item: Item, unit: ModuleUnit) -> Item:
    """A cambered stringer as it is before bending."""
    if item.name != "stringer" or not unit.module.curvature:
        return item
    assert isinstance(item.shape, Member) and isinstance(item.shape.body, Prism)
    body, middle = item.shape.body, sum(unit.span) / 2
    zs = [way * (along - middle) * unit.stretch for each in unit.holes_mm.values() for along in each for way in (1, -1)]
    cuts = []
    for cut in item.shape.cuts:
        z = min(zs, key=lambda z: abs((body.frame(z).inverse() @ cut.place).origin[2]))
        cuts.append(replace(cut, place=at(z=z) @ body.frame(z).inverse() @ cut.place))
    return replace(item, shape=replace(item.shape, body=replace(body, curvature=0), cuts=tuple(cuts)))


def module_sheet(unit: ModuleUnit, heading: Heading) -> Sheet:
    deck, items = unit.deck, [_flattened(item, unit) for item in _straight(unit)]
    stand, length, height = deck.stand, _from_end(unit, unit.span[1]), deck.stringer.height_mm
    half, outer = stand.inside_mm / 2, stand.inside_mm / 2 + stand.flange_mm
    side, plan, end = (pictures(items, view) for view in (FRONT, TOP, FROM_TAIL))
    crosses = [_from_end(unit, along) for along in unit.crosses_mm]

    def views(scale: float) -> list[Mark]:
        front, top = View(side, scale), View(plan, scale)
        front.dimension("above", "length", 0, length)
        front.tag(leaders.note("end A"), -0.5j * height)
        top.centre_line(0, length)
        for x in crosses:
            top.dimension("below", "cross member", -1j * outer, complex(x, -half))
        top.dimension("left", "inside", -1j * half, 1j * half)
        top.dimension("left", "width", -1j * outer, 1j * outer, "({})")
        top.tag(leaders.weld(WELD_MM, all_round=True), complex(crosses[-1], half), complex(crosses[0], half))
        balloon([top], range(len(items)))
        return under(front.finish(), top.finish())

    def corner(scale: float) -> list[Mark]:
        view = View(end, scale, shapely.box(half - 70, -2 * height, 2 * outer, height))
        gauge = stand.gauge_mm / 2
        view.centre_line(gauge, complex(gauge, -height))
        view.dimension("above", "gauge", half, gauge)
        for row in splice_rows_mm(deck):
            view.centre_line(complex(half, -row), complex(half + deck.stringer.web_mm, -row))
            view.dimension("right", "web holes", outer, complex(half + deck.stringer.web_mm, -row))
        view.dimension("left", "cross member drop", half, complex(half - 70, -CROSS_DROP_MM))
        return view.finish()

    notes = [WELD_NOTE, "Both stringers are drilled alike from end A, which points to the tail."]
    if curvature := unit.module.curvature:
        radius = abs(unit.stretch / curvature)
        notes.append(
            f"Drawn straight. Camber the stringers to R {brief(radius / 1000)} m on their tops, so that the "
            f"middle lies {plain(length**2 / (8 * radius), 1)} mm {'below' if curvature > 0 else 'above'} the ends."
        )
    return shop_sheet(
        unit, heading, views, complex(length, 2 * outer + height), scale_for(max(length, 3 * outer), 140), notes,
        [_holes(unit)], partial(_corner, corner, height, half),
    )  # fmt: skip


def _corner(draw: Views, height_mm: float, middle_mm: float, scale: Scale) -> list[list[Mark]]:
    return [detail("End", draw, Scale.showing(height_mm, 20, scale.lettering), middle_mm)]


def _holes(unit: ModuleUnit) -> list[Mark]:
    bolt, rows = plain(unit.deck.stand.bolt_mm + 2), []
    names = {"top": f"Top flange Ø{bolt}", "web": f"Web Ø{plain(SPLICE_HOLE_MM)}", "bottom": f"Bottom flange Ø{bolt}"}
    for wall, places in unit.holes_mm.items():
        figures = [plain(_from_end(unit, along), 1) for along in places]
        for start in range(0, len(figures), HOLES_A_ROW):
            rows.append(("" if start else names[wall], ", ".join(figures[start : start + HOLES_A_ROW])))
    return panels.table("HOLES IN EACH STRINGER, FROM END A, ±1", rows)
