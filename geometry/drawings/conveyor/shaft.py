"""The machining drawing of a drum's shaft."""

import cmath
import math
from collections.abc import Iterator
from functools import cache, partial
from typing import Literal

from beltwright.calc.conveyor.drums import FLAT_MM
from beltwright.calc.fits import Tolerance, fit
from beltwright.calc.numbers import plain
from beltwright.calc.pulley.quality import OTHER_RA_UM, keyway_symmetry_mm
from beltwright.calc.record import OWN_RULE
from beltwright.calc.shafts import Key
from beltwright.geometry import steelwork
from beltwright.geometry.conveyor.drum import CHAMFER_MM, END_FILLET_MM, FILLET_MM, ShaftPart
from beltwright.geometry.drawings import leaders, symbols
from beltwright.geometry.drawings.canvas import Canvas, Projection
from beltwright.geometry.drawings.conveyor.roller import flats_view
from beltwright.geometry.drawings.conveyor.sections import AXIS_ACROSS
from beltwright.geometry.drawings.conveyor.shop import make_note
from beltwright.geometry.drawings.details import detail
from beltwright.geometry.drawings.dimensions import Dimensioner
from beltwright.geometry.drawings.footprint import bounds
from beltwright.geometry.drawings.lettering import HEADING_MM
from beltwright.geometry.drawings.marks import Hatch, Layer, Mark, arrowhead, centred, line, shifted
from beltwright.geometry.drawings.paper import scale_for
from beltwright.geometry.drawings.projection import picture
from beltwright.geometry.drawings.sheet import Content, Scale, Sheet, compose
from beltwright.geometry.drawings.title_block import Subject
from beltwright.geometry.drawings.view import View
from beltwright.geometry.model import Heading
from beltwright.geometry.outline import Arc, Edge, Outline, moved, polyline

RUN_OUT_MM = 0.05  # own rule
SEAT_RA_UM = 1.6


def shaft_sheet(shaft: ShaftPart, heading: Heading) -> Sheet:
    drum = shaft.drum

    @cache
    def details(lettering: float) -> list[list[Mark]]:
        scale = Scale.showing(drum.seat_mm, 22, lettering)
        seat = detail("B-B", partial(_keyed, shaft.keyways[0].key, drum.keys, "k6"), scale)
        if drum.drives:
            return [seat, detail("C-C", partial(_keyed, shaft.keyways[-1].key, drum.keys, "h6"), scale)]
        return [seat, detail("Each end", partial(flats_view, drum.journal_mm, shaft.across_flats_mm, "{}"), scale)]

    fillets = f"Fillets R{plain(FILLET_MM)}" + (
        f"; R{plain(END_FILLET_MM)} and 1 × 45° at the driven end" * bool(drum.drives)
    )
    notes = [
        *make_note(heading),
        "Datum A is the common axis of the two journals. Both journals are alike, and both seats.",
        f"{fillets}. Chamfers {plain(CHAMFER_MM)} × 45°. The seats run out into the body over 2 mm. Deburr.",
        "Keyways to DIN 6885-1 form A, in line, each centred on its seat" + (" or end." if drum.drives else "."),
        *(["There are two keyways at each place, opposite each other."] if drum.keys == 2 else []),
        "The sections are turned, with a keyway upwards.",
        f"It runs in {drum.housing.name}, at {plain(drum.centres_mm)} centres.",
        f"Proportions, fits and run-out are {OWN_RULE}s. Check the fits against the bearings and gearbox that you buy.",
    ]
    content = Content(
        Subject("Part drawing", shaft.designation, shaft.mass_kg, shaft.material, "ISO 2768-mK"),
        lambda scale: [[marks] for marks in (_side(shaft, scale.drawn), *details(scale.lettering))],
        complex(0.9 * shaft.length_mm, drum.seat_mm),
        min(1 / 5, scale_for(shaft.length_mm, 240)) if shaft.length_mm < 2400 else 1 / 10,
        notes,
        on_title=symbols.general_roughness(OTHER_RA_UM),
    )
    return compose(heading, content)


def _side(shaft: ShaftPart, scale: float) -> list[Mark]:
    """Seen from +Y, with the lengths from the left end."""
    drum, view = shaft.drum, View([picture(shaft.member, AXIS_ACROSS)], scale)
    left, right, (inner, outer) = -drum.shaft_end_mm(-1), drum.shaft_end_mm(1), shaft.seat_span
    journal, seat = drum.journal_mm / 2, drum.seat_mm / 2
    view.centre_line(left, right)
    for way in shaft.keyways:
        view.canvas.draw(
            Layer.OUTLINE, view.paper.edges(steelwork.slot(way.middle_mm, way.length_mm, way.key.width_mm))
        )
    for name, way in {"B": shaft.keyways[0], **({"C": shaft.keyways[2]} if drum.drives else {})}.items():
        view.canvas.add(*_cutting_plane(name, view.paper(way.middle_mm), seat * scale + 1))
    view.stacks["below"].level -= 8
    view.stacks["above"].level += 6
    for way in [shaft.keyways[1], *shaft.keyways[2:3]]:
        view.dimension("above", "keyway", way.middle_mm - way.length_mm / 2, way.middle_mm + way.length_mm / 2)
        view.stacks["above"].level -= view.stacks["above"].step
    cut = {1: drum.journal_end_mm, -1: -drum.journal_end_mm}
    steps = [(cut[side], journal) for side in (1, -1) if side in shaft.driven_sides or not drum.drives]
    steps += [(side * z, seat) for z in (inner, outer) for side in (1, -1)]
    for z, radius in [*sorted(steps), (right, journal - CHAMFER_MM)]:
        view.dimension("below", "length", complex(left, CHAMFER_MM - journal), complex(z, -radius))
    for side in () if drum.drives else (1, -1):  # the flats, edge on
        for face in (1j, -1j):
            start, depth = side * (right - FLAT_MM), face * shaft.across_flats_mm / 2
            view.canvas.draw(
                Layer.THIN, view.paper.edges(polyline(start + face * journal, start + depth, side * right + depth))
            )
    z, limits = -drum.centres_mm / 2, fit(drum.journal_mm, "h6" if drum.housing.has_balls else "h9")
    ends = view.paper(z, -journal), view.paper(z, journal)
    view.size.upright("journal", *ends, ends[0].real, f"Ø{{}} {limits}")
    view.canvas.add(*symbols.datum(ends[0], -1j))
    view.size.upright("body", view.paper(0, -drum.body_mm / 2), view.paper(0, drum.body_mm / 2), 0, "Ø{}")
    view.tag(leaders.texture(SEAT_RA_UM), complex(drum.centres_mm / 2, journal), complex(z + 15, journal))
    view.tag(leaders.run_out(RUN_OUT_MM, SEAT_RA_UM), complex(inner + 8, seat), complex(-inner - 8, seat))
    return view.finish()


def _cutting_plane(letter: str, centre: complex, reach: float) -> Iterator[Mark]:
    """Its letters stand in line with it, clear of the seat's extension lines."""
    for side in (1j, -1j):
        end = centre + side * (reach + 3)
        yield line(Layer.OUTLINE, end - 2 * side, end + 2 * side)
        yield line(symbols.LAYER, end, end + 5)
        yield arrowhead(end, -1, symbols.LAYER, 3)
        yield centred(letter, end + 5 * side, HEADING_MM, symbols.LAYER)


def keyed_outline(key: Key, count: int, floor_mm: float) -> Outline:
    """A circle with one keyway at the top, or two opposite, whose floors lie so far from the centre."""
    radius, half = key.shaft_mm / 2, key.width_mm / 2
    lip, floor = complex(half, math.sqrt(radius**2 - half**2)), complex(half, floor_mm)
    sweep = math.tau / count - 2 * math.asin(half / radius)
    one: list[Edge] = [*polyline(lip, floor, -floor.conjugate(), -lip.conjugate())]
    one.append(Arc(0, radius, cmath.phase(-lip.conjugate()), sweep))
    return tuple(edge for turn in (1, -1)[:count] for edge in moved(one, turn))


def _keyed(key: Key, count: int, name: Literal["k6", "h6"], scale: float) -> list[Mark]:
    canvas, view, radius = Canvas(), Projection(scale), key.shaft_mm / 2
    size, floor = Dimensioner(canvas, scale), complex(key.width_mm / 2, radius - key.shaft_depth_mm)
    outline, reach = view.edges(keyed_outline(key, count, floor.imag)), radius * scale
    canvas.add(Hatch(outline), symbols.centre_lines(0, reach + 2))
    canvas.draw(Layer.OUTLINE, outline)
    size.across("seat", -reach, reach, -reach - 9, f"Ø{{}} {fit(key.shaft_mm, name)}")
    depth = Tolerance(0, -count * key.depth_tolerance_mm)
    size.upright(
        "keyway depth",
        view(floor.conjugate() if count == 2 else -1j * radius),
        view(floor),
        reach + 10,
        f"{{}} {depth}",
    )
    span = size.across(
        "keyway width", view(-floor.conjugate()), view(floor), reach + 8, f"{{}} {fit(key.width_mm, 'N9')}"
    )
    frame = symbols.tolerance_frame("symmetry", keyway_symmetry_mm(key.width_mm))
    canvas.add(line(symbols.LAYER, span.start, span.start - 6), *shifted(frame, span.start - 6 - bounds(frame)[1].real))
    return canvas.finish()
