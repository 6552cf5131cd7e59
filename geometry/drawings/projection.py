"""Views of members with their hidden lines removed, worked out from their outlines and without the CAD kernel.

Each member is one flat picture at one depth, and nearer pictures cover farther ones. That is exact for the square-on
views of parts that do not pass through each other. A turned part that is seen askew shows only its silhouette.
"""

import cmath
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain

import numpy as np
import shapely
import shapely.affinity
from shapely.geometry.base import BaseGeometry

from beltwright.geometry.drawings.footprint import lines_through, pairs, region
from beltwright.geometry.members import Member, Prism, Rope, Turned, members_of
from beltwright.geometry.model import Item
from beltwright.geometry.outline import Arc, Edge, Line, Outline, Point, circle, mirrored, moved, polyline
from beltwright.geometry.place import HERE, Place, Vector

# Each view's X and Y are the paper's, and its Z points at the reader.
FRONT = Place(z=(0, -1, 0))
TOP = HERE
FROM_TAIL = Place(x=(0, -1, 0), z=(-1, 0, 0))
SQUARE = 1e-6
SHARED_MM = 0.05  # an edge this near a nearer part's own edge still shows


@dataclass(frozen=True)
class Picture:
    edges: Outline
    cover: BaseGeometry
    depth: float
    owner: Hashable = None

    def shifted(self, shift: Point, nearer: float, owner: Hashable) -> "Picture":
        cover = shapely.transform(self.cover, lambda points: points + (shift.real, shift.imag))  # noqa: RUF005
        return Picture(moved(self.edges, 1, shift), cover, self.depth + nearer, owner)


def pictures(items: Sequence[Item], view: Place) -> list[Picture]:
    """Each is owned by its item's index."""
    seen = view.inverse()
    return [picture(*each, index) for index, item in enumerate(items) for each in members_of(item, seen)]


def picture(member: Member, place: Place, owner: Hashable = None) -> Picture:
    """Of a member at a place in the view's own frame."""
    x, y, z = place.origin
    return _picture(member, Place((0, 0, 0), _rounded(place.x), _rounded(place.z))).shifted(complex(x, y), z, owner)


def _rounded(way: Vector) -> Vector:
    return round(way[0], 9), round(way[1], 9), round(way[2], 9)


@lru_cache(maxsize=2048)
def _picture(member: Member, turn: Place) -> Picture:
    body = member.body
    if isinstance(body, Rope):
        return _rope(body, turn)
    found = _prism(body, turn) if isinstance(body, Prism) else _turned(body, turn)
    openings: list[Edge] = []
    for cut in member.cuts:
        place = turn @ cut.place
        if isinstance(body, Prism) and abs(place.z[2]) > 1 - SQUARE:
            mouth = cut.place((0, 0, math.copysign(cut.tool.length_mm / 2, place.z[2])))
            if _is_seen(body.outline, complex(*mouth[:2]), complex(turn.x[2], turn.y[2])):
                openings += _square_on(cut.tool.outline, place)
    return replace(found, edges=(*found.edges, *within(openings, found.cover)))


def _flat(place: Place, point: Vector) -> Point:
    x, y, _ = place(point)
    return complex(x, y)


def _square_on(outline: Outline, place: Place) -> Outline:
    """An outline in a plane that faces the reader, or faces away."""
    return moved(outline if place.z[2] > 0 else mirrored(outline), complex(*place.x[:2]), complex(*place.origin[:2]))


def _is_seen(outline: Outline, point: Point, towards: Point) -> bool:
    """Whether a ray in the outline's plane gets out without crossing it."""
    if abs(towards) < SQUARE:
        return True
    ray = shapely.LineString(pairs([point, point + 1e5 * towards / abs(towards)]))
    return not _core(outline).intersects(ray)


@lru_cache(maxsize=256)
def _core(outline: Outline) -> BaseGeometry:
    return region(outline).buffer(-SHARED_MM, join_style="mitre")


def _hull(points: Iterable[Vector]) -> Picture:
    spots = list(points)
    cover = shapely.multipoints([spot[:2] for spot in spots]).convex_hull.simplify(1e-3)
    return Picture(boundary(cover), cover, max(spot[2] for spot in spots))


def boundary(shape: BaseGeometry) -> Outline:
    rings = shapely.get_rings(shapely.get_parts(shape))
    return tuple(edge for ring in rings for edge in polyline(*(complex(x, y) for x, y in ring.coords)))


def _prism(prism: Prism, turn: Place) -> Picture:
    half = prism.length_mm / 2
    if abs(turn.z[2]) > 1 - SQUARE:
        outline, holes = _square_on(prism.outline, turn), [_square_on(hole, turn) for hole in prism.holes]
        cover = region(outline).difference(shapely.union_all([region(hole) for hole in holes]))
        return Picture((*outline, *(edge for hole in holes for edge in hole)), cover, half)
    steps = 6 if prism.curvature else 1
    frames = [turn @ prism.frame(half * (2 * step / steps - 1)) for step in range(steps + 1)]
    corners = [point for edge in prism.outline for point in edge.points()]
    pieces = [
        _hull(frame((point.real, point.imag, 0)) for frame in frames[step : step + 2] for point in corners)
        for step in range(steps)
    ]
    cover = shapely.union_all([piece.cover.buffer(1e-6, join_style="mitre") for piece in pieces]).simplify(1e-3)
    towards = complex(turn.x[2], turn.y[2])
    ridges = [edge.start for edge in prism.outline if _is_seen(prism.outline, edge.start, towards)]
    lines = [polyline(*(_flat(frame, (point.real, point.imag, 0)) for frame in frames)) for point in ridges]
    rim = cover.boundary
    inner = [edge for edge in chain(*lines) if rim.distance(shapely.points(pairs([edge.at(0.5)]))[0]) > 0.01]
    return Picture((*boundary(cover), *inner), cover, max(piece.depth for piece in pieces))


def _turned(turned: Turned, turn: Place) -> Picture:
    outline, facing = turned.outline, turn.z[2]
    corners = [edge.start for edge in outline]
    if abs(facing) > 1 - SQUARE:
        radii = sorted({round(point.imag, 6) for point in corners if _is_seen(outline, point, complex(facing))} - {0})
        cover: BaseGeometry = shapely.Point(0, 0).buffer(radii[-1], quad_segs=24)
        cover = cover.difference(shapely.Point(0, 0).buffer(min(point.imag for point in corners), quad_segs=24))
        return Picture(tuple(circle(0, 2 * r) for r in radii), cover, max(facing * point.real for point in corners))
    if abs(facing) > SQUARE:
        rings = [(cmath.rect(point.imag, step * math.pi / 8), point.real) for point in corners for step in range(16)]
        return _hull(turn((spot.real, spot.imag, z)) for spot, z in rings)
    outer = [edge for edge in outline if edge.start.real != edge.end.real and _is_seen(outline, edge.at(0.5), 1j)]
    outer = [edge for edge in outer if edge.at(0.5).imag > SQUARE]
    steps = {(round(point.real, 6), point.imag) for edge in outer for point in (edge.start, edge.end)}
    across = [Line(complex(z, -r), complex(z, r)) for z, r in dict(sorted(steps)).items() if r]
    slabs = [shapely.Polygon(pairs([*e.points(), *(p.conjugate() for p in reversed(e.points()))])) for e in outer]
    way, cover = complex(*turn.z[:2]), shapely.union_all([slab.buffer(1e-6, join_style="mitre") for slab in slabs])
    cover = shapely.affinity.rotate(cover, cmath.phase(way), (0, 0), use_radians=True)
    return Picture(moved([*outer, *mirrored(outer), *across], way), cover, max(point.imag for point in corners))


def _rope(rope: Rope, turn: Place) -> Picture:
    """As its centre line."""
    points = [turn((point.real, point.imag, 0)) for edge in rope.path for point in edge.points()]
    edges = _square_on(rope.path, turn) if abs(turn.z[2]) > 1 - SQUARE else polyline(*(complex(*p[:2]) for p in points))
    return Picture(tuple(edge for edge in edges if edge.length > SQUARE), shapely.Polygon(), 2 * rope.diameter_mm)


def cut_open(member: Member, place: Place, owner: Hashable = None) -> tuple[list[Outline], list[Picture]]:
    """A turned member whose axis lies along the paper's X, cut through that axis: its faces, and what shows."""
    assert isinstance(member.body, Turned)
    outline = member.body.outline
    half = moved(outline if place.z[0] > 0 else mirrored(outline), math.copysign(1, place.z[0]), place.origin[0])
    faces = [half, mirrored(half)]
    behind = [Line(edge.start, edge.start.conjugate()) for edge in half if _is_seen(half, edge.start, -1j)]
    cut = [Picture(face, region(face), 0, owner) for face in faces]
    depth = -1 - min(edge.start.imag for edge in outline)
    far = Picture(tuple(each for each in behind if each.length), shapely.Polygon(), depth, owner)
    wall = Picture((), picture(member, place).cover, depth)  # hides the rings round it; unowned, so it takes no balloon
    return faces, [*cut, far, wall]


def _pieces(edge: Edge, kept: BaseGeometry) -> Iterator[Edge]:
    """The parts of an edge that some geometry, made from its own line, still has."""
    if kept.length <= 4 * SHARED_MM:
        return
    parts = [kept]
    if not isinstance(kept, shapely.LineString):
        lines = [part for part in shapely.get_parts(kept) if part.length > 4 * SHARED_MM]
        parts = list(shapely.get_parts(shapely.line_merge(shapely.MultiLineString(lines), directed=True)))
    for points in map(shapely.get_coordinates, parts):
        start, end = complex(*points[0]), complex(*points[-1])
        if isinstance(edge, Line):
            yield Line(start, end)
        else:
            way = math.copysign(1, edge.sweep)
            sweep = (way * cmath.phase((end - edge.centre) / (start - edge.centre))) % math.tau or abs(edge.sweep)
            yield Arc(edge.centre, edge.radius, cmath.phase(start - edge.centre), way * sweep)


def within(edges: Iterable[Edge], shape: BaseGeometry) -> Iterator[Edge]:
    if listed := list(edges):
        lines = lines_through(edge.points() for edge in listed)
        shapely.prepare(shape)
        inside, touching = shapely.covers(shape, lines), shapely.intersects(shape, lines)
        for edge, line, is_inside, is_touching in zip(listed, lines, inside, touching, strict=True):
            yield from [edge] if is_inside else _pieces(edge, line.intersection(shape)) if is_touching else ()


def visible(seen: Sequence[Picture], window: BaseGeometry | None = None) -> dict[Hashable, list[Edge]]:
    """The edges that show, each once, by their pictures' owners."""
    covers = shapely.buffer([each.cover for each in seen], -SHARED_MM, join_style="mitre")
    tree, drawn, found = shapely.STRtree(covers), set(), dict[Hashable, list[Edge]]()
    depths = np.array([each.depth for each in seen])
    shapely.prepare(covers)
    for each in sorted(seen, key=lambda each: -each.depth):
        edges = list(within(each.edges, window) if window else each.edges)
        if not edges:
            continue
        lines = lines_through(edge.points() for edge in edges)
        whole = shapely.multilinestrings(lines)
        nearer = tree.query(whole)
        nearer = nearer[depths[nearer] > each.depth + 1e-6]
        screen = shapely.union_all(covers[nearer[shapely.intersects(covers[nearer], whole)]])
        shapely.prepare(screen)
        hits, hidden = shapely.intersects(screen, lines), shapely.covers(screen, lines)
        for edge, line, is_hit, is_hidden in zip(edges, lines, hits, hidden, strict=True):
            for piece in () if is_hidden else _pieces(edge, line.difference(screen)) if is_hit else [edge]:
                key = frozenset((round(p.real, 1), round(p.imag, 1)) for p in map(piece.at, (0, 0.5, 1)))
                if key not in drawn:
                    drawn.add(key)
                    found.setdefault(each.owner, []).append(piece)
    return found
