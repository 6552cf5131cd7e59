"""The shop drawing of a roller."""

import math

import shapely

from beltwright.calc.fits import fit
from beltwright.calc.numbers import plain
from beltwright.geometry.conveyor.roller import CUP_MM, SHOULDER_MM, RollerUnit
from beltwright.geometry.drawings import leaders, symbols
from beltwright.geometry.drawings.canvas import Canvas, Projection
from beltwright.geometry.drawings.conveyor.sections import section
from beltwright.geometry.drawings.conveyor.shop import merged, shop_sheet
from beltwright.geometry.drawings.details import detail, detail_scales, ring
from beltwright.geometry.drawings.dimensions import Dimensioner
from beltwright.geometry.drawings.marks import Layer, Mark
from beltwright.geometry.drawings.paper import scale_for
from beltwright.geometry.drawings.sheet import Scale, Sheet
from beltwright.geometry.drawings.view import View, balloon
from beltwright.geometry.model import Heading
from beltwright.geometry.outline import Line, circle, rectangle

RUN_OUT_MM = 0.8  # own rule


def flats_view(diameter_mm: float, across_mm: float, pattern: str, scale: float) -> list[Mark]:
    """A shaft's end, with its flats upright."""
    canvas, view, rise = Canvas(), Projection(scale), math.sqrt(diameter_mm**2 - across_mm**2) / 2
    sides = [Line(complex(x, -rise), complex(x, rise)) for x in (across_mm / 2, -across_mm / 2)]
    canvas.draw(Layer.OUTLINE, view.edges([circle(0, diameter_mm), *sides]))
    canvas.add(symbols.centre_lines(0, diameter_mm / 2 * scale + 2))
    level = -diameter_mm / 2 * scale - 9
    Dimensioner(canvas, scale).across("across flats", view(sides[0].start), view(sides[1].start), level, pattern)
    return canvas.finish()


def roller_sheet(unit: RollerUnit, heading: Heading) -> Sheet:
    roller, items = unit.roller, merged(unit.items())
    half, radius, shaft = roller.length_mm / 2, roller.diameter_mm / 2, roller.shaft_mm / 2
    end, shoulder, (back, groove) = half + unit.stub_mm, half + SHOULDER_MM, unit.bearing_span
    seat = unit.size("bearing_outside_mm") / 2

    def cut(scale: float, window: shapely.Polygon | None = None) -> View:
        view, rise = section(items, "axle", scale, window), math.sqrt(shaft**2 - unit.size("across_flats_mm") ** 2 / 4)
        for side in (1, -1) if window is None else (1,):
            flat = rectangle(complex(side * shoulder, -rise), complex(side * end, rise))
            pin = [circle(side * (half + unit.pin_reach_mm), unit.pin_mm)] * unit.is_linked
            view.canvas.draw(Layer.OUTLINE, view.paper.edges([*flat, *pin]))
        return view

    def views(scale: float) -> list[Mark]:
        view = cut(scale)
        for name, z, r, pattern in (
            ("grooves", groove, shaft, "{} between the grooves"), ("tube", half, unit.tube_mm / 2, "{}"),
            ("shoulders", shoulder, shaft, "{} 0/-0.5"), ("shaft", end, shaft, "{}"),
        ):  # fmt: skip
            view.dimension("below", name, complex(-z, -r), complex(z, -r), pattern)
        outer = unit.rings_z[0] - unit.ring_mm / 2 + 3 if unit.rings_z else -half
        bore = unit.tube_mm / 2 - unit.wall_mm
        view.dimension("left", "tube bore", complex(-half, -bore), complex(-half, bore), "(Ø{})")
        if unit.rings_z:
            view.dimension("left", "tube", complex(-half, -unit.tube_mm / 2), complex(-half, unit.tube_mm / 2), "Ø{}")
        view.dimension("left", "diameter", complex(outer, -radius), complex(outer, radius), "Ø{}")
        ring(view.canvas, "Z", view.paper((back + end) / 2), max(radius, end - back) * scale * 0.75, (40, 60, 20, -30))
        on = unit.rings_z[len(unit.rings_z) // 2] if unit.rings_z else -half / 2
        view.tag(leaders.run_out(RUN_OUT_MM), complex(on, radius))
        balloon([view], [index for index, item in enumerate(items) if item.name.endswith(("tube", "axle", "-ring"))])
        return view.finish()

    def end_detail(scale: float) -> list[Mark]:
        left = back - 25
        view = cut(scale, shapely.box(left, -2 * radius, 2 * end, 2 * radius))
        view.canvas.add(symbols.break_line(view.paper(left, -radius), view.paper(left, radius)))
        view.dimension("left", "lip", complex(back - CUP_MM, 4 - seat), complex(back - CUP_MM, seat - 4), "Ø{}")
        span = view.dimension(
            "left", "shaft", complex(left, -shaft), complex(left, shaft), f"Ø{{}} {fit(2 * shaft, 'h6')}"
        )
        view.canvas.add(*symbols.datum(span.start, -1j))
        view.dimension(
            "right", "bearing", complex(half - 2, -seat), complex(half - 2, seat), f"Ø{{}} {fit(2 * seat, 'M7')}"
        )
        view.dimension("below", "bore depth", complex(back, -seat), complex(half - 2, -seat))
        view.dimension(
            "above", "inset", complex(half - 2, unit.tube_mm / 2 - unit.wall_mm), complex(half, unit.tube_mm / 2)
        )
        words = f"Groove Ø{plain(unit.size('groove_mm'))} × {plain(unit.size('groove_width_mm'))}"
        view.tag(leaders.note(words), complex(groove + 0.6, shaft), complex(groove + 0.6, -shaft))
        if unit.is_linked:
            pin = half + unit.pin_reach_mm
            view.dimension("below", "pin", pin, complex(end, -shaft))
            view.tag(leaders.note(f"Ø{plain(unit.pin_mm)}"), complex(pin, unit.pin_mm / 2))
        view.tag(leaders.weld(2, all_round=True), complex(half - 2, unit.wall_mm - unit.tube_mm / 2))
        view.tag(leaders.texture(1.6), complex(back - 10, shaft), complex(back - 10, -shaft))
        balloon([view], [index for index, item in enumerate(items) if item.name.endswith(("end", "bearing"))])
        return view.finish()

    def details(scale: Scale) -> list[list[Mark]]:
        (large,), across = detail_scales(scale, 2 * radius, [60], enlarged=False), unit.size("across_flats_mm")
        return [
            detail("Z", end_detail, large, half),
            detail("Shaft end", lambda drawn: flats_view(2 * shaft, across, "{} 0/-0.2", drawn), large),
        ]

    notes = [
        f"Both ends are alike, with their flats in line. The end housings are {plain(CUP_MM)} thick, and fit the tube.",
        "The shaft's fit is needed only under the bearings. Grease the bearings for life.",
        *_ring_notes(unit),
    ]
    size, least = complex(2 * end, 2 * radius), min(1, scale_for(2 * end, 130))
    return shop_sheet(unit, heading, views, size, least, notes, details=details, tolerances="ISO 2768-mK")


def _ring_notes(unit: RollerUnit) -> list[str]:
    rings = unit.rings_z
    if not rings:
        return []
    if unit.roller.style == "impact" or len(rings) < 7:
        return ["Press the rings on, touching and centred on the tube."]
    return [
        f"Press the rings on: three touching at each end, and the rest at a pitch of {plain(rings[3] - rings[2], 1)}."
    ]
