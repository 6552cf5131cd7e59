"""The solid of a pulley: one revolve, then its openings, keyway and screw holes."""

import cadquery as cq

from beltwright.calc.pulley.openings import Spokes
from beltwright.geometry.outline import circle, rectangle
from beltwright.geometry.solids.outlines import face, one_solid, prism
from beltwright.geometry.solids.surgery import pierced, revolved_and_cut, solid_of
from beltwright.geometry.wheel import Wheel


def wheel_solid(wheel: Wheel) -> cq.Solid:
    """Without any teeth."""
    # The profile lies on -Y, which keeps the revolve's seam out of the keyway and the set screw.
    profile = face(wheel.profile, lambda point: cq.Vector(0, -point.imag, point.real))
    cutters = _bore_cutters(wheel)
    if cutters and wheel.body.hub_mm < wheel.pulley.rim.root_mm:
        faces = revolved_and_cut(profile, cutters, wheel.body.hub_mm / 2)
    else:
        whole = cq.Solid.revolve(profile, 360, (0, 0, 0), (0, 0, 1))
        faces = (whole.cut(*cutters) if cutters else whole).Faces()
    web = wheel.body.web_span
    faces = pierced(faces, [prism(opening, *web) for opening in wheel.openings], web)
    shape: cq.Shape = solid_of(each.wrapped for each in faces)
    spokes = wheel.body.openings
    if isinstance(spokes, Spokes):
        shape = shape.Solids()[0].fillet(spokes.edge_mm, _window_edges(shape, wheel))
    return one_solid(shape, wheel.volume_mm3)


def _bore_cutters(wheel: Wheel) -> list[cq.Solid]:
    body, key, screw = wheel.body, wheel.body.bore.keyway, wheel.body.bore.screw
    low, high = body.hub_span
    cutters = [
        prism((circle(hole.centre, hole.diameter_mm),), low - 1 if hole.tapped else high - hole.depth_mm, high + 1)
        for hole in wheel.half_holes
    ]
    if key:
        cutters.append(prism(rectangle(-key.width_mm / 2, complex(key.width_mm / 2, key.roof_mm)), low - 1, high + 1))
    if screw:  # at the tapping drill's size, as threads are not modelled
        start, up = cq.Vector(0, 0, body.screw_z_mm), cq.Vector(0, 1, 0)
        cutters.append(cq.Solid.makeCylinder(screw.drill_mm / 2, body.hub_mm / 2 + 1, start, up))
    return cutters


def _window_edges(shape: cq.Shape, wheel: Wheel) -> list[cq.Edge]:
    """The edges that the windows leave in the web's two faces."""
    spokes = wheel.body.openings
    assert spokes

    def in_window(point: cq.Vector) -> bool:
        across = 2 * abs(complex(point.x, point.y))
        on_web = any(abs(point.z - z) < 1e-4 for z in wheel.body.web_span)
        return on_web and spokes.inner_mm - 1e-3 <= across <= spokes.outer_mm + 1e-3

    return [edge for edge in shape.Edges() if in_window(edge.startPoint()) and in_window(edge.positionAt(0.5))]
