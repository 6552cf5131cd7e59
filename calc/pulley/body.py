"""The proportions of a pulley under its rim: hub, web and openings. All of them are our own rules.

The rim runs from z = 0 to its width. An offset hub, a set screw and a bush's large end are towards +Z.
"""

import math
from dataclasses import dataclass, replace

from beltwright.calc.errors import PartError
from beltwright.calc.numbers import EPSILON, down, largest_within, plain, up
from beltwright.calc.pulley.bores import Bore
from beltwright.calc.pulley.materials import Material
from beltwright.calc.pulley.openings import RADII_MM, Holes, Spokes, holes_between, spokes_between
from beltwright.calc.pulley.options import PulleyOptions
from beltwright.calc.shafts import shaft_capacity_n_m

Span = tuple[float, float]  # from and to, along the axis

CHAMFERS_MM = (0.2, 0.3, 0.5, 1, 1.5, 2, 3)
DRILL_ROOM_MM = 100  # between hub and rim, for an angle drill to reach a set screw
LEAST_STEP_MM = 3  # between a web's face and the face of its hub or rim


@dataclass(frozen=True)
class Rim:
    """What the body needs to know of a rim."""

    outside_mm: float
    root_mm: float
    width_mm: float
    land_mm: float  # plain outside diameter beside each face
    mean_mm: float  # the diameter of a plain rim of the same volume
    crown_mm: float = 0  # from the outside diameter down to each edge
    slenderest: float = 50  # own rule: diameter over width, beyond which it may warp
    top_speed_m_s: float = math.inf  # at the outside diameter, if the tread limits it

    @property
    def edge_mm(self) -> float:
        """The diameter at the faces."""
        return self.outside_mm - 2 * self.crown_mm


@dataclass(frozen=True)
class Body:
    """A solid body is a web whose faces are those of the hub or the rim, whichever is further in."""

    form: str
    bore: Bore
    hub_mm: float
    hub_span: Span
    rim_inside_mm: float
    web_span: Span
    fillet_mm: float
    chamfer_mm: float
    openings: Holes | Spokes | None = None

    @property
    def hub_length_mm(self) -> float:
        return self.hub_span[1] - self.hub_span[0]

    @property
    def web_mm(self) -> float:
        return self.web_span[1] - self.web_span[0]

    @property
    def screw_z_mm(self) -> float:
        """Where the set screw's axis stands, if the bore has one."""
        return self.hub_span[1] - (self.bore.screw.collar_mm / 2 if self.bore.screw else 0)

    def estimated_volume_mm3(self, rim: Rim) -> float:
        """Rim, web and hub as plain rings."""
        bush = self.bore.bush
        hole = (bush.large_end_mm + bush.small_end_mm) / 2 if bush else self.bore.shaft_mm
        rings = (
            (rim.mean_mm**2 - self.rim_inside_mm**2) * rim.width_mm
            + (self.rim_inside_mm**2 - self.hub_mm**2) * self.web_mm
            + (self.hub_mm**2 - hole**2) * self.hub_length_mm
        )
        return math.pi / 4 * rings - (self.openings.open_area_mm2 * self.web_mm if self.openings else 0)


def proportion(rim: Rim, bore: Bore, material: Material, options: PulleyOptions) -> Body:
    """The body for a rim and a bore. Raises PartError, with the reason, if none can be made."""
    hub_mm = _hub_diameter(rim, bore, options)
    depth = (rim.edge_mm - rim.root_mm) / 2
    thickness = max(0.5 * depth, rim.root_mm / 200 + 3) + rim.width_mm / 60
    inside_mm = down(rim.root_mm - 2 * thickness)
    gap = (inside_mm - hub_mm) / 2

    forms = [options.body] if options.body else ["solid"]
    if not options.body:
        wanted = {"web": gap >= 15, "holes": gap >= 45, "spoked": gap >= 110 and rim.root_mm > 380 and material.cast}
        forms = [form for form in ("spoked", "holes", "web") if wanted[form]] + forms
    for form in forms[:-1]:
        try:
            return _body(form, rim, bore, hub_mm, inside_mm, options)
        except PartError:
            continue  # a plainer form may still be possible
    return _body(forms[-1], rim, bore, hub_mm, inside_mm, options)


def _hub_diameter(rim: Rim, bore: Bore, options: PulleyOptions) -> float:
    least, room = bore.least_outside_mm, min(rim.root_mm, rim.edge_mm - 2)
    if room < least:
        raise PartError(
            f"bore = {plain(bore.shaft_mm)}: the bore ({bore}) needs Ø{plain(least)} of metal round it, and the rim "
            f"leaves Ø{plain(room)}; choose a larger diameter or a smaller bore"
        )
    if options.hub_diameter is None:
        return min(bore.hub_diameter_mm, down(room))
    if not least <= options.hub_diameter <= room:
        raise PartError(
            f"hub_diameter = {plain(options.hub_diameter)}: with this bore and rim it must be from {plain(least)} "
            f"to {plain(room)} mm"
        )
    return options.hub_diameter


def _body(form: str, rim: Rim, bore: Bore, hub_mm: float, inside_mm: float, options: PulleyOptions) -> Body:
    gap = (inside_mm - hub_mm) / 2
    if form != "solid" and gap < 6:
        raise PartError(
            f'body = "{form}": the hub (Ø{plain(hub_mm)}) leaves no room for a web under the rim; choose "solid"'
        )
    for span in _hub_spans(form, rim, bore, options):
        body = _between(form, rim, bore, hub_mm, inside_mm, span)
        if _screw_is_reachable(body, rim):
            return _with_openings(body)
    collar = plain(bore.screw.collar_mm if bore.screw else 0)
    raise PartError(
        f"hub_length = {plain(body.hub_length_mm)}: the set screw needs {collar} mm of hub beyond the rim's face, "
        "where a drill can reach; lengthen or offset the hub, or give set_screw = false"
    )


def _hub_spans(form: str, rim: Rim, bore: Bore, options: PulleyOptions) -> list[Span]:
    """Where the hub may lie, best first."""
    width = rim.width_mm
    collar = bore.screw.collar_mm if bore.screw else 0
    fixed = bore.bush.length_mm if bore.bush else options.hub_length
    usual = up(max(1.5 * bore.shaft_mm, 20))
    # A step of a few mm is not worth turning, and nor is a recess in a narrow solid pulley.
    snap = width if form == "solid" and width <= 2.5 * bore.shaft_mm + 20 else 8

    def centred(length: float, shift: float = 0) -> Span:
        return (width - length) / 2 + shift, (width + length) / 2 + shift

    length: float = max(usual, up(2 * width / 3))
    length = fixed or (width if -8 < width - length < snap else width + 2 * up((length - width) / 2))
    shift = options.hub_offset or 0
    middle = [centred(length, shift)]
    if not fixed and collar:
        middle.append(centred(max(length, width + 2 * (collar - shift)), shift))
    if options.hub == "centred" or options.hub_offset is not None:
        return middle

    length = fixed or max(usual, up(2 * width / 3 + collar))
    end = max(width + collar, length)
    if not fixed and end - width < LEAST_STEP_MM:
        end = width
    offset = (0 if not fixed and end - length < snap else end - length, end)
    if options.hub == "offset" or (bore.bush and form == "solid"):
        return [offset]
    return [middle[0], offset]


def _between(form: str, rim: Rim, bore: Bore, hub_mm: float, inside_mm: float, hub_span: Span) -> Body:
    """The body that joins a placed hub to the rim."""
    low, high = max(hub_span[0], 0), min(hub_span[1], rim.width_mm)
    least = min(max(8, rim.width_mm / 8), rim.width_mm, hub_span[1] - hub_span[0])
    if high - low < least - EPSILON:
        key = f"hub_offset = {plain((sum(hub_span) - rim.width_mm) / 2)}"
        raise PartError(
            f"{key}, hub_length = {plain(hub_span[1] - hub_span[0])}: the hub must run at least {plain(least)} mm "
            f"under the rim, not {plain(max(high - low, 0))}; lengthen the hub or offset it less"
        )
    if form == "solid":
        inside_mm = max(inside_mm, up(bore.envelope_mm + 4))  # the recess, if there is one, clears the bore
    else:
        wanted = max(8, up(0.12 * rim.width_mm + 0.012 * rim.outside_mm + 4))
        room = high - low - 2 * LEAST_STEP_MM
        if room >= max(8, 0.6 * wanted):  # or else the web takes all the width that there is
            thickness = min(wanted, down(room))
            start = down(rim.width_mm - thickness) / 2
            low = min(max(start, low + LEAST_STEP_MM), high - LEAST_STEP_MM - thickness)
            high = low + thickness

    steps = [low - hub_span[0], hub_span[1] - high, low, rim.width_mm - high]
    step = min((step for step in steps if step > EPSILON), default=math.inf)
    hole = bore.bush.large_end_mm if bore.bush else bore.shaft_mm
    chamfer_limits = [step / 3, rim.land_mm / 2, (hub_mm - bore.envelope_mm) / 6, 0.6 + rim.outside_mm / 250, hole / 20]
    chamfer_limits.append((rim.edge_mm - max(hub_mm, inside_mm)) / 5)
    if bore.keyway:
        chamfer_limits.append(bore.keyway.hub_depth_mm / 2)
    chamfer = largest_within(CHAMFERS_MM, min(chamfer_limits))
    if form == "solid":
        recessed = max(steps[2:]) > EPSILON
        radial = min((inside_mm - bore.envelope_mm) / 2 - chamfer if recessed else math.inf, 3.0)
        radial = min(radial, (rim.edge_mm - hub_mm) / 2 - chamfer)
    else:
        radial = (inside_mm - hub_mm) / 8
    fillet_limits = [0.9 * (step - chamfer), radial, 2 + rim.outside_mm / 80]
    if bore.screw:  # the fillet stops short of the tapped hole
        fillet_limits.append(hub_span[1] - (bore.screw.collar_mm + bore.screw.size_mm) / 2 - high - 0.5)
    fillet = largest_within(RADII_MM, min(fillet_limits))
    return Body(form, bore, hub_mm, hub_span, inside_mm, (low, high), fillet, chamfer)


def _screw_is_reachable(body: Body, rim: Rim) -> bool:
    if body.bore.screw is None:
        return True
    collar_starts = body.hub_span[1] - body.bore.screw.collar_mm + EPSILON
    roomy = body.form != "solid" and (body.rim_inside_mm - body.hub_mm) / 2 >= DRILL_ROOM_MM
    return collar_starts >= rim.width_mm or (roomy and collar_starts >= body.web_span[1] + 5)


def _with_openings(body: Body) -> Body:
    openings: Holes | Spokes | None
    if body.form == "holes":
        openings = holes_between(body.hub_mm, body.rim_inside_mm, body.fillet_mm)
    elif body.form == "spoked":
        torque = shaft_capacity_n_m(body.bore.shaft_mm)
        openings = spokes_between(body.hub_mm, body.rim_inside_mm, body.fillet_mm, body.web_mm, torque)
    else:
        return body
    if openings is None:
        raise PartError(
            f'body = "{body.form}": there is no room for it between the hub (Ø{plain(body.hub_mm)}) and the rim '
            f'(Ø{plain(body.rim_inside_mm)}); choose "web" or a larger diameter'
        )
    return replace(body, openings=openings)
