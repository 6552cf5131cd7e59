"""The shop drawing of a drum."""

from functools import partial

from beltwright.calc.fits import fit
from beltwright.calc.numbers import plain
from beltwright.calc.pulley.quality import BORE_RA_UM
from beltwright.calc.shafts import Key
from beltwright.geometry.conveyor.drum import CHAMFER_MM, DrumUnit
from beltwright.geometry.drawings import leaders, symbols
from beltwright.geometry.drawings.canvas import Canvas, Projection
from beltwright.geometry.drawings.conveyor.sections import section
from beltwright.geometry.drawings.conveyor.shaft import keyed_outline
from beltwright.geometry.drawings.conveyor.shop import merged, shop_sheet
from beltwright.geometry.drawings.details import detail
from beltwright.geometry.drawings.dimensions import Dimensioner
from beltwright.geometry.drawings.marks import Layer, Mark
from beltwright.geometry.drawings.paper import scale_for
from beltwright.geometry.drawings.projection import TOP, pictures
from beltwright.geometry.drawings.pulley.bore import dimension_keyway
from beltwright.geometry.drawings.sheet import Scale, Sheet
from beltwright.geometry.drawings.view import View, balloon, beside
from beltwright.geometry.model import Heading
from beltwright.geometry.outline import Point, polar
from beltwright.geometry.place import Place

_FROM_LEFT = TOP @ Place(x=(-1, 0, 0), z=(0, 0, -1))


def drum_sheet(unit: DrumUnit, heading: Heading) -> Sheet:
    drum, items = unit.drum, merged(unit.items())
    half, radius, hub, inside = drum.face_mm / 2, drum.radius_mm, drum.hub_centre_mm, drum.shell_inside_mm / 2
    hub_end, disc_face, shell = hub + drum.hub_length_mm / 2, hub + drum.disc_mm / 2, radius - drum.lagging_mm
    end = pictures([item for item in items if item.name != "housing"], _FROM_LEFT)
    throat = max(4, round(0.5 * min(drum.disc_mm, drum.shell_mm)))

    def across(z: float, r: float) -> tuple[Point, Point]:
        return complex(z, -r), complex(z, r)

    def along(z: float, r: float) -> tuple[Point, Point]:
        return complex(-z, r), complex(z, r)

    def views(scale: float) -> list[Mark]:
        view, side = section(items, "shaft", scale), View(end, scale)
        view.dimension("below", "discs", *along(disc_face, -inside), "{} over the discs")
        view.dimension("below", "hubs", *along(hub_end, -drum.hub_mm / 2), "{} over the hubs")
        view.dimension("below", "face", *along(half, drum.crown_mm - radius))
        for z in (drum.centres_mm / 2, -drum.centres_mm / 2):
            view.centre_line(*across(z, 0.7 * drum.journal_mm))
        view.dimension("below", "bearings", *along(drum.centres_mm / 2, -drum.journal_mm), "({}) bearing centres")
        view.dimension("left", "hub", *across(-hub_end, drum.hub_mm / 2), "Ø{}")
        view.dimension("left", "inside", *across(-half, inside), "Ø{}")
        if drum.lagging_mm:
            view.dimension("left", "shell", *across(-half, shell - drum.crown_mm), "Ø{}")
        view.dimension("left", "diameter", *across(-half, radius - drum.crown_mm), "Ø{}")
        if drum.is_crowned:
            view.dimension("above", "land", *along(unit.land_mm / 2, radius), "{} straight")
            if drum.lagging_mm:
                view.dimension("right", "shell crown", *across(unit.land_mm / 2, shell), "Ø{} crown")
            view.dimension("right", "crown", *across(unit.land_mm / 2, radius), "Ø{} crown")
        view.tag(leaders.run_out(max(0.5, round(drum.diameter_mm / 500, 1))), complex(-0.7 * half, radius))
        for r in (inside, drum.hub_mm / 2):
            weld = leaders.weld(throat, all_round=True, both_sides=r < inside)
            view.tag(weld, complex(disc_face, r), complex(disc_face, -r), complex(-disc_face, r))
        side.canvas.add(symbols.centre_lines(0, radius * scale + 2.5))
        balloon([view], range(len(items)))
        return beside(view.finish(), side.finish())

    def details(scale: Scale) -> list[list[Mark]]:
        least = Scale.showing(drum.seat_mm, 22, scale.lettering)
        return [detail("Hub bore", partial(_bore, Key.for_shaft(drum.seat_mm)), least)]

    notes = [
        "The parts list gives finished sizes. Order the tube and the hubs with an allowance for turning.",
        "The drum is symmetrical about its middle. Weld each disc to the middle of its hub, then into the shell.",
        "Relieve the stress, then bore the hubs in line and turn the face. Datum A is the bores' common axis.",
        f"Keyways through and in line, to DIN 6885-1. Chamfer the hubs {plain(CHAMFER_MM)} × 45°.",
        *(["There are two keyways in each hub, opposite each other."] if drum.keys == 2 else []),
        *(["Vulcanise the lagging on, and grind it true."] if drum.lagging_mm else []),
        "Press the shaft in with its keys, and lock the drum against sliding on it. Balance statically.",
        "The shell, discs and welds are not calculated.",
    ]
    size = complex(unit.shaft.length_mm + drum.diameter_mm, drum.diameter_mm)
    return shop_sheet(
        unit,
        heading,
        views,
        size,
        min(1 / 5, scale_for(size.real, 240)),
        notes,
        details=details,
        tolerances="ISO 2768-mK",
    )


def _bore(key: Key, scale: float) -> list[Mark]:
    """A second keyway is left out, so that the depth is taken from the bore."""
    canvas, view, reach = Canvas(), Projection(scale), key.shaft_mm / 2 * scale
    canvas.draw(Layer.OUTLINE, view.edges(keyed_outline(key, 1, key.roof_mm)))
    canvas.add(symbols.centre_lines(0, key.roof_mm * scale + 2))
    span = Dimensioner(canvas, scale).across("bore", -reach, reach, -reach - 10, f"Ø{{}} {fit(key.shaft_mm, 'H7')}")
    canvas.add(*symbols.datum(span.start, -1))
    dimension_keyway(canvas, view, key)
    targets = [leaders.Target.radial(0, polar(reach, way)) for way in (140, 160, 200, 20)]
    leaders.lead(canvas, leaders.texture(BORE_RA_UM), targets)
    return canvas.finish()
