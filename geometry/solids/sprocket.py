"""The solid of a sprocket. One tooth's faces are worked out, and repeated round the blank in place of its rim."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

import cadquery as cq
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_Circle, Geom_CylindricalSurface, Geom_Line, Geom_ToroidalSurface
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt
from OCP.TopoDS import TopoDS_Shape, TopoDS_Wire

from beltwright.geometry.outline import TOUCHING, Arc, Point, crossings
from beltwright.geometry.solids.sector import SPLINE_POINTS, Border, Patch, Ring, Use, backwards, spline
from beltwright.geometry.solids.surgery import solid_of
from beltwright.geometry.solids.wheel import wheel_solid
from beltwright.geometry.sprocket import Sprocket

SIDES = (-1, 1)


def sprocket_solid(sprocket: Sprocket) -> cq.Solid:
    """The blank is checked as every wheel is. The teeth pass through nothing in the kernel that can fail."""
    teeth, tooth, faces, rims = sprocket.tread, _Tooth(sprocket), list[TopoDS_Shape](), dict[float, TopoDS_Wire]()
    for middle in teeth.rows_mm:
        ring = Ring(tooth.corners, tooth.borders, teeth.count, cmath.phase(sprocket.gap_turn(0)), middle)
        faces += [face for patch in tooth.patches for face in ring.faces(patch)]
        for side in SIDES:
            loop = tooth.flat_edge(side) if side > 0 else backwards(tooth.flat_edge(side))
            uses = ((sector, use) for sector in range(teeth.count)[::side] for use in loop)
            rims[middle + side * teeth.side[0] / 2] = ring.wire(uses)
    builder = BRep_Builder()
    for each in wheel_solid(sprocket.core).Faces():
        corners = [vertex.toTuple() for vertex in each.Vertices()]
        if all(math.hypot(x, y) < teeth.root_mm / 2 - 1e-4 for x, y, _ in corners):
            faces.append(each.wrapped)
        elif each.geomType() == "PLANE":  # the side of a row, which gets the teeth as its edge
            faces.append(each.wrapped.EmptyCopied())
            builder.Add(faces[-1], rims[min(rims, key=lambda z: abs(z - corners[0][2]))])
            for inner in each.innerWires():
                builder.Add(faces[-1], inner.wrapped)
    return solid_of(faces)


class _Tooth:
    """The seat on +X and the tooth after it, about the XY plane.

    Its outline is cut into pieces where it crosses the circle at which the sides start to narrow. Piece n starts at
    corner 2 n on the -Z side, and at corner 2 n + 1 on the +Z side. Numbers run on into the next tooth.
    """

    def __init__(self, sprocket: Sprocket) -> None:
        self._side, self._top = sprocket.tread.side, sprocket.relieved_from_mm
        self._step = math.tau / sprocket.tread.count
        walls = [arc.moved(1 / sprocket.gap_turn(0)) for arc in sprocket.teeth[1:5] if isinstance(arc, Arc)]
        cut = [self._pieces(wall) for wall in walls]
        self._arcs = [piece for pieces in cut for piece in pieces]
        self.corners = [self._on_side(arc.start, side) for arc in self._arcs for side in SIDES]

        # From the middle of the seat, the pieces are flat-sided, then narrowed over the tooth, then flat again.
        count, seat = len(self._arcs), len(cut[0]) // 2
        narrowed = [n for n in range(seat, seat + count) if self._is_narrowed(self._arcs[n % count])]
        self._narrowed = range(narrowed[0], narrowed[-1] + 1)
        self._along = {side: [self._border(index, side) for index in range(count)] for side in SIDES}
        self._bases = {side: self._base(side) for side in SIDES}
        firsts = [self._arcs.index(pieces[0]) for pieces in cut]
        across = [self._across(index) for index in firsts]
        self.borders = [*across, *self._bases.values(), *self._along[-1], *self._along[1]]
        self.patches = [*self._walls(walls, [*firsts, count], across), *map(self._relief, SIDES)]

    def flat_edge(self, side: int) -> list[Use]:
        """This tooth's share of the edge of a flat side, anticlockwise round the sprocket."""
        rest = range(self._narrowed.stop, self._narrowed.start + len(self._arcs))
        return [Use(self._bases[side]), *self._run(rest, side)]

    def _pieces(self, wall: Arc) -> list[Arc]:
        ends = [0.0, 1.0]
        if abs(abs(wall.centre) - wall.radius) < self._top < abs(wall.centre) + wall.radius:
            turns = (cmath.phase((point - wall.centre) / (wall.at(0.5) - wall.centre))
                     for point in crossings(wall.centre, wall.radius, 0, self._top))  # fmt: skip
            ends += [0.5 + turn / wall.sweep for turn in turns if abs(turn / wall.sweep) < 0.5]
        return [
            Arc(wall.centre, wall.radius, wall.angle + wall.sweep * start, wall.sweep * (end - start))
            for start, end in pairwise(sorted(ends))
        ]

    def _is_narrowed(self, piece: Arc) -> bool:
        return abs(piece.at(0.5)) > self._top

    def _on_side(self, point: Point, side: int) -> gp_Pnt:
        width, radius, _ = self._side
        relief = radius - math.sqrt(radius**2 - max(0, abs(point) - self._top) ** 2)
        return gp_Pnt(point.real, point.imag, side * (width / 2 - relief))

    def _border(self, index: int, side: int) -> Border:
        """Only where a flank or a seat meets the relief is it not an arc."""
        arc, first = self._arcs[index], 2 * index + (side > 0)
        if not self._is_narrowed(arc) or abs(arc.centre) < TOUCHING:
            return self._arc(arc, side, first, first + 2)
        points = [self._on_side(arc.at(step / (SPLINE_POINTS - 1)), side) for step in range(SPLINE_POINTS)]
        return Border(spline(points, abs(arc.sweep)), abs(arc.sweep), first, first + 2)

    def _arc(self, arc: Arc, side: int, start: int, end: int) -> Border:
        centre = gp_Pnt(arc.centre.real, arc.centre.imag, self._on_side(arc.start, side).Z())
        axes = gp_Ax2(centre, gp_Dir(0, 0, arc.sweep), _towards(arc.angle))
        return Border(Geom_Circle(axes, arc.radius), abs(arc.sweep), start, end)

    def _base(self, side: int) -> Border:
        """Between the relief and the flat side."""
        first, last = self._narrowed.start, self._narrowed.stop
        start = cmath.phase(self._arcs[first].start)
        arc = Arc(0, self._top, start, self._step - 2 * start)
        return self._arc(arc, side, 2 * first + (side > 0), 2 * last + (side > 0))

    def _across(self, index: int) -> Border:
        low, high = self.corners[2 * index : 2 * index + 2]
        return Border(Geom_Line(low, gp_Dir(0, 0, 1)), low.Distance(high), 2 * index, 2 * index + 1)

    def _run(self, pieces: range, side: int) -> list[Use]:
        return [Use(self._along[side][n % len(self._arcs)], n // len(self._arcs)) for n in pieces]

    def _walls(self, walls: list[Arc], firsts: list[int], across: list[Border]) -> Iterator[Patch]:
        """Each surface starts opposite its face, so that no face crosses a seam."""
        for index, wall in enumerate(walls):
            pieces, (ahead, following) = range(*firsts[index : index + 2]), divmod(index + 1, len(walls))
            low, high = (self._run(pieces, side) for side in SIDES)
            loop = [*low, Use(across[following], ahead), *backwards([Use(across[index]), *high])]
            centre = gp_Pnt(wall.centre.real, wall.centre.imag, 0)
            axes = gp_Ax3(centre, gp_Dir(0, 0, 1), _towards(wall.angle + wall.sweep / 2 + math.pi))
            yield Patch(Geom_CylindricalSurface(axes, wall.radius), loop, self._step)

    def _relief(self, side: int) -> Patch:
        width, radius, _ = self._side
        loop = [*self._run(self._narrowed, side), Use(self._bases[side], is_forward=False)]
        axes = gp_Ax3(gp_Pnt(0, 0, side * (width / 2 - radius)), gp_Dir(0, 0, side), _towards(math.pi))
        return Patch(Geom_ToroidalSurface(axes, self._top, radius), loop if side > 0 else backwards(loop), self._step)


def _towards(angle_rad: float) -> gp_Dir:
    return gp_Dir(math.cos(angle_rad), math.sin(angle_rad), 0)
