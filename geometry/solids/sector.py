"""Faces that repeat round the Z axis, joined edge to edge as they are made, so that nothing is cut or sewn."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from OCP.BRep import BRep_Builder
from OCP.ElSLib import ElSLib
from OCP.Geom import Geom_BSplineCurve, Geom_Curve, Geom_CylindricalSurface, Geom_ToroidalSurface
from OCP.Geom2d import Geom2d_Curve, Geom2d_Line
from OCP.Geom2dAPI import Geom2dAPI_Interpolate
from OCP.GeomAPI import GeomAPI_Interpolate
from OCP.gp import gp_Ax1, gp_Dir2d, gp_Pnt, gp_Pnt2d, gp_Trsf, gp_Vec
from OCP.TColgp import TColgp_HArray1OfPnt, TColgp_HArray1OfPnt2d
from OCP.TColStd import TColStd_HArray1OfReal
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Shape, TopoDS_Vertex, TopoDS_Wire

from beltwright.geometry.outline import Point, cross

TOLERANCE_MM = 1e-4
SPLINE_POINTS = 13

Surface: TypeAlias = Geom_CylindricalSurface | Geom_ToroidalSurface
_BUILDER = BRep_Builder()


@dataclass(frozen=True, eq=False)
class Border:
    """An edge, along its curve from 0 to `last`. Its corners are numbered; one past the last is the next sector's 0."""

    curve: Geom_Curve
    last: float
    start: int
    end: int


@dataclass(frozen=True)
class Use:
    """A border of the sector that is `ahead` of this one, run either way."""

    border: Border
    ahead: int = 0
    is_forward: bool = True


def backwards(loop: Sequence[Use]) -> list[Use]:
    return [Use(use.border, use.ahead, not use.is_forward) for use in reversed(loop)]


def spline(points: Sequence[gp_Pnt], last: float) -> Geom_Curve:
    """Through points at equal steps of its parameter."""
    array = TColgp_HArray1OfPnt(1, len(points))
    for index, point in enumerate(points, start=1):
        array.SetValue(index, point)
    maker = GeomAPI_Interpolate(array, _steps(last), False, 1e-12)
    maker.Perform()
    return maker.Curve()


def _steps(last: float) -> TColStd_HArray1OfReal:
    steps = TColStd_HArray1OfReal(1, SPLINE_POINTS)
    for index in range(SPLINE_POINTS):
        steps.SetValue(index + 1, last * index / (SPLINE_POINTS - 1))
    return steps


def turned(angle_rad: float, z_mm: float = 0) -> gp_Trsf:
    move = gp_Trsf()
    move.SetRotation(gp_Ax1(), angle_rad)
    move.SetTranslationPart(gp_Vec(0, 0, z_mm))
    return move


@dataclass(frozen=True)
class Patch:
    """A face, whose loop runs anticlockwise as seen from outside. Each line or arc in it follows one parameter."""

    surface: Surface
    loop: Sequence[Use]
    step_rad: float

    @cached_property
    def _traces(self) -> list[list[Point]]:
        """Points of each border, in the surface's parameters. They are the same in every sector."""
        is_torus = isinstance(self.surface, Geom_ToroidalSurface)
        form, traces = self.surface.Torus() if is_torus else self.surface.Cylinder(), []
        for use in self.loop:
            curve, last = use.border.curve.Transformed(turned(use.ahead * self.step_rad)), use.border.last
            steps = SPLINE_POINTS - 1 if isinstance(curve, Geom_BSplineCurve) else 1
            traces.append(
                [complex(*ElSLib.Parameters_s(form, curve.Value(last * n / steps))) for n in range(steps + 1)]
            )
        return traces

    @cached_property
    def is_reversed(self) -> bool:
        """Its surface's own normal points into the metal."""
        runs = (trace if use.is_forward else trace[::-1] for use, trace in zip(self.loop, self._traces, strict=True))
        points = [point for run in runs for point in run]
        return sum(cross(points[index - 1], point) for index, point in enumerate(points)) < 0

    @cached_property
    def borders(self) -> list[tuple[Use, Geom2d_Curve]]:
        """In the surface's own sense, each with its curve on the surface."""
        curves = [_on_surface(trace, use.border.last) for use, trace in zip(self.loop, self._traces, strict=True)]
        both = (backwards(self.loop), curves[::-1]) if self.is_reversed else (self.loop, curves)
        return list(zip(*both, strict=True))


def _on_surface(trace: Sequence[Point], last: float) -> Geom2d_Curve:
    if len(trace) == 2:
        way = trace[1] - trace[0]
        return Geom2d_Line(gp_Pnt2d(trace[0].real, trace[0].imag), gp_Dir2d(way.real, way.imag))
    array = TColgp_HArray1OfPnt2d(1, len(trace))
    for index, point in enumerate(trace, start=1):
        array.SetValue(index, gp_Pnt2d(point.real, point.imag))
    maker = Geom2dAPI_Interpolate(array, _steps(last), False, 1e-12)
    maker.Perform()
    return maker.Curve()


class Ring:
    """All the sectors, from the first at `start_rad`, raised by `z_mm`."""

    def __init__(
        self, corners: Sequence[gp_Pnt], borders: Iterable[Border], count: int, start_rad: float, z_mm: float
    ) -> None:
        self._moves = [turned(start_rad + math.tau * index / count, z_mm) for index in range(count)]
        vertices = [_vertex(corner.Transformed(move)) for move in self._moves for corner in corners]
        starts, ends = vertices * 2, [vertex.Reversed() for vertex in vertices] * 2
        self._edges = {
            border: [
                _edge(
                    border, move, starts[index * len(corners) + border.start], ends[index * len(corners) + border.end]
                )
                for index, move in enumerate(self._moves)
            ]
            for border in borders
        }

    def wire(self, uses: Iterable[tuple[int, Use]]) -> TopoDS_Wire:
        """Each use is counted from the sector given with it."""
        wire = TopoDS_Wire()
        _BUILDER.MakeWire(wire)
        for sector, use in uses:
            edge = self._edges[use.border][(sector + use.ahead) % len(self._moves)]
            _BUILDER.Add(wire, edge if use.is_forward else edge.Reversed())
        wire.Closed(True)
        return wire

    def faces(self, patch: Patch) -> Iterable[TopoDS_Shape]:
        for sector, move in enumerate(self._moves):
            face, surface = TopoDS_Face(), patch.surface.Transformed(move)
            _BUILDER.MakeFace(face, surface, 1e-7)
            for use, curve in patch.borders:
                edge = self._edges[use.border][(sector + use.ahead) % len(self._moves)]
                _BUILDER.UpdateEdge(edge, curve, face, TOLERANCE_MM)
            _BUILDER.Add(face, self.wire((sector, use) for use, _ in patch.borders))
            yield face.Reversed() if patch.is_reversed else face


def _vertex(point: gp_Pnt) -> TopoDS_Vertex:
    vertex = TopoDS_Vertex()
    _BUILDER.MakeVertex(vertex, point, TOLERANCE_MM)
    return vertex


def _edge(border: Border, move: gp_Trsf, start: TopoDS_Shape, end: TopoDS_Shape) -> TopoDS_Edge:
    edge = TopoDS_Edge()
    _BUILDER.MakeEdge(edge, border.curve.Transformed(move), TOLERANCE_MM)
    _BUILDER.Range(edge, 0.0, border.last)
    _BUILDER.Add(edge, start)
    _BUILDER.Add(edge, end)
    return edge
