"""Making a solid from the faces of others. A cut costs the kernel time for every face, even one that it misses."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import cadquery as cq
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1
from OCP.TopoDS import TopoDS_Shape, TopoDS_Shell, TopoDS_Solid

DUST_MM = 1e-4


def solid_of(faces: Iterable[TopoDS_Shape]) -> cq.Solid:
    """The faces must already share their edges, and face outwards."""
    builder, shell, solid = BRep_Builder(), TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    for face in faces:
        builder.Add(shell, face)
    shell.Closed(True)
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return cq.Solid(solid)


def revolved_and_cut(profile: cq.Face, cutters: Sequence[cq.Solid], reach_mm: float) -> list[cq.Face]:
    """The faces of a profile on -Y that is turned about Z, and cut only where it lies within `reach_mm` of the axis.

    The cut is made in a core that has just those faces, closed by a plain rim. They then take their places again.
    """

    def is_near(edge: cq.Edge) -> bool:
        _, far, _, _, close, _ = _bounds(edge)
        return -close < reach_mm - DUST_MM or -far < reach_mm + DUST_MM

    near = [edge for edge in profile.Edges() if is_near(edge)]
    vertices = [vertex for edge in near for vertex in edge.Vertices()]
    first, last = (vertex for vertex in vertices if vertices.count(vertex) == 1)
    radius = 2 * max(-first.Y, -last.Y)
    corners = [first, *(cq.Vertex.makeVertex(0, -radius, end.Z) for end in (first, last)), last]
    rim = [cq.Edge(BRepBuilderAPI_MakeEdge(a.wrapped, b.wrapped).Edge()) for a, b in pairwise(corners)]
    section = cq.Face.makeFromWires(cq.Wire.assembleEdges([*near, *rim]))
    both = BRepPrimAPI_MakeRevol(cq.Compound.makeCompound([profile, section]).wrapped, gp_Ax1()).Shape()
    whole, core = cq.Shape.cast(both).Solids()
    own, cores = set(whole.Faces()), set(core.Faces())
    cut = [face for face in core.cut(*cutters).Faces() if face in own or face not in cores]
    return [*cut, *(face for face in whole.Faces() if face not in cores)]


def pierced(faces: Sequence[cq.Face], plugs: Sequence[cq.Solid], levels_mm: Sequence[float]) -> list[cq.Face]:
    """With holes where the plugs are. Each runs along Z between two flat faces, at the levels given."""
    builder, result, walls = BRep_Builder(), list(faces), [face for plug in plugs for face in plug.Faces()]
    for level in levels_mm if plugs else ():
        wires = [face.outerWire() for face in walls if _is_level(face, level)]
        walls, out = [face for face in walls if not _is_level(face, level)], _radii(wires[0])[0]
        flat = ((n, _radii(face)) for n, face in enumerate(faces) if _is_level(face, level))
        (index,) = (n for n, (least, most) in flat if least < out < most)
        holed = faces[index].wrapped.EmptyCopied()
        for wire in (*(each.wrapped for each in faces[index].Wires()), *(each.wrapped.Reversed() for each in wires)):
            builder.Add(holed, wire)
        result[index] = cq.Face(holed)
    return result + [cq.Face(face.wrapped.Reversed()) for face in walls]


def _is_level(face: cq.Face, z_mm: float) -> bool:
    _, _, low, _, _, high = _bounds(face)
    return z_mm - DUST_MM < low and high < z_mm + DUST_MM


def _bounds(shape: cq.Shape) -> tuple[float, ...]:
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    return (*box.CornerMin().Coord(), *box.CornerMax().Coord())


def _radii(shape: cq.Shape) -> tuple[float, float]:
    """The least and the greatest at its corners."""
    radii = [math.hypot(vertex.X, vertex.Y) for vertex in shape.Vertices()]
    return min(radii), max(radii)
