"""What every shop drawing of a unit has: a parts list, a detail of each shaped plate, and the common notes."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

from beltwright.calc.numbers import plain
from beltwright.calc.record import OWN_RULE
from beltwright.geometry.drawings import leaders
from beltwright.geometry.drawings.details import detail
from beltwright.geometry.drawings.marks import Mark
from beltwright.geometry.drawings.parts_list import parts_list
from beltwright.geometry.drawings.projection import picture
from beltwright.geometry.drawings.sheet import Content, Scale, Sheet, compose
from beltwright.geometry.drawings.title_block import Subject
from beltwright.geometry.drawings.view import Side, View
from beltwright.geometry.members import Member, Prism, Unit
from beltwright.geometry.model import Heading, Item
from beltwright.geometry.outline import Line, Outline, Point
from beltwright.geometry.place import HERE
from beltwright.geometry.steelwork import extent

WELDED_TOLERANCES = "ISO 13920-BF"
WELD_MM = 4
WELD_NOTE = f"Weld every joint with an a{WELD_MM} fillet, all round, unless shown otherwise. Welds are not calculated."
DETAIL_MM = 30  # on paper, at the least, for a plate's longer side

Views = Callable[[float], list[Mark]]
Details = Callable[[Scale], list[list[Mark]]]


def merged(items: Sequence[Item]) -> list[Item]:
    """Like items as one, and those that are modelled first."""
    found: dict[object, Item] = {}
    for item in items:
        key = item.name, item.shape or item.designation
        old = found.get(key)
        found[key] = (
            replace(old, quantity=old.quantity + item.quantity, places=old.places + item.places) if old else item
        )
    return sorted(found.values(), key=lambda item: item.shape is None)


def make_note(heading: Heading) -> list[str]:
    return [f"Make {heading.quantity}."] if heading.quantity else []


def shop_sheet(
    unit: Unit,
    heading: Heading,
    views: Views,
    size: Point,
    least_scale: float,
    notes: Sequence[str],
    tables: Sequence[Sequence[Mark]] = (),
    details: Details = lambda _: [],
    tolerances: str = WELDED_TOLERANCES,
) -> Sheet:
    items = merged(unit.items())

    @cache
    def plates(lettering: float) -> list[list[Mark]]:
        shaped = [(n, item.shape) for n, item in enumerate(items, 1) if isinstance(item.shape, Member)]
        return [_plate(number, member, lettering) for number, member in shaped if _is_shaped(member)]

    content = Content(
        Subject("Shop drawing", unit.designation, unit.mass_kg, "See the parts list", tolerances),
        lambda scale: [[marks] for marks in (views(scale.drawn), *details(scale), *plates(scale.lettering))],
        size,
        least_scale,
        [*make_note(heading), *notes, f"Proportions are {OWN_RULE}s."],
        tables,
        parts_list(items, heading),
    )
    return compose(heading, content)


def _is_oblong(outline: Outline) -> bool:
    square = (isinstance(edge, Line) and abs(((edge.end - edge.start) ** 2).imag) < 1e-6 for edge in outline)
    return len(outline) == 4 and all(square)


def _is_shaped(member: Member) -> bool:
    """Its line in the parts list does not say all."""
    body = member.body
    if not (isinstance(body, Prism) and member.section.startswith(("Plate", "Flat", "Sheet"))):
        return False
    return bool(body.holes or member.cuts or not _is_oblong(body.outline))


def _plate(number: int, member: Member, lettering: float) -> list[Mark]:
    assert isinstance(member.body, Prism)
    low, high = extent(member.body.outline)
    scale = Scale.showing(max((high - low).real, (high - low).imag), DETAIL_MM, lettering)
    return detail(f"Item {number}", partial(_plate_view, member, member.body), scale, (low + high).real / 2)


def _plate_view(member: Member, body: Prism, scale: float) -> list[Mark]:
    """Every corner and hole, from the left and from the bottom. Only one face of a bent bar is dimensioned."""
    view = View([picture(member, HERE)], scale)
    corners = [edge.start for edge in body.outline if isinstance(edge, Line)]
    if len(corners) < len(body.outline):  # it has round ends
        corners += [complex(x, (view.low + view.high).imag / 2) for x in (view.low.real, view.high.real)]
    across, upward = list(corners), list(corners)
    holes: dict[str, list[Point]] = {}
    for hole in body.holes:
        low, high = extent(hole)
        middle, size = (low + high) / 2, high - low
        words = f"Ø{plain(size.imag, 1)}" if len(hole) == 1 else f"slot {plain(size.imag)} × {plain(size.real)}"
        holes.setdefault(words, []).append(complex(middle.real, high.imag))
        view.centre_line(middle - size.real / 2, middle + size.real / 2)
        view.centre_line(middle - 0.5j * size.imag, middle + 0.5j * size.imag)
    centres = [sum(extent(hole)) / 2 for hole in body.holes]
    exact = {"below": list(centres), "left": list(centres)}
    for words in dict.fromkeys(cut.words for cut in member.cuts):
        cuts = [cut for cut in member.cuts if cut.words == words]
        middle, way = complex(*cuts[0].place.origin[:2]), complex(*cuts[0].place.z[:2])
        view.centre_line(middle - way * cuts[0].tool.length_mm / 2, middle + way * cuts[0].tool.length_mm / 2)
        if not words.startswith("Slot"):  # that is measured from the bar's end
            exact["below" if abs(way.imag) > 0.5 else "left"].append(middle)
        apart = abs(cuts[0].place.origin[2] - cuts[-1].place.origin[2])
        lines = (
            (f"{len(cuts)} × {words}", f"{plain(apart)} apart, centred") if apart else (words, "centred in the width")
        )
        view.tag(leaders.note(*lines), middle)
    thickness = float(member.section.rpartition(" ")[2]) * 1.05 if member.section.startswith("Flat") else 0.05
    _baseline(view, "below", across, exact["below"], thickness)
    _baseline(view, "left", upward, exact["left"], thickness)
    for words, points in holes.items():
        view.tag(leaders.note(f"{len(points)} × {words}" if len(points) > 1 else words), *points)
    return view.finish()


def _baseline(view: View, side: Side, corners: list[Point], exact: list[Point], least_mm: float) -> None:
    def along(point: Point) -> float:
        return round(point.real if side == "below" else point.imag, 4)

    ordered = sorted(corners, key=lambda point: (along(point), point.imag if side == "below" else point.real))
    kept = [ordered[0], next(point for point in ordered if along(point) == along(ordered[-1]))]
    for points, least in ((exact, 0.05), (ordered, least_mm)):
        for point in points:
            kept += [point] if all(abs(along(point) - along(other)) > least for other in kept) else []
    for point in sorted(kept[1:], key=along):
        view.dimension(side, "plate", kept[0], point)
