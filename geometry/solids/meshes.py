"""Binary STL. Each distinct solid is meshed once, and its triangles are copied to every place."""

from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

import cadquery as cq
import numpy as np
from OCP.BRepMesh import BRepMesh_IncrementalMesh

from beltwright.geometry.solids.assembly import Scene
from beltwright.geometry.tree import Node

FINE = 0.05, 0.2  # how far a mesh may stray from the true surface, in mm and in radians
COARSE = 0.5, 0.5
MOST_FINE_SOLIDS = 100
MOST_TRIANGLES = 2_000_000  # 100 MB
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def _fineness(scene: Scene) -> tuple[float, float]:
    """Fine, unless the scene is a large assembly."""
    return FINE if sum(node.quantity for node in scene.solids) <= MOST_FINE_SOLIDS else COARSE


def mesh(scene: Scene) -> None:
    chord, angle = _fineness(scene)
    for solid in scene.solids.values():
        BRepMesh_IncrementalMesh(solid.wrapped, chord, False, angle)


def triangles(scene: Scene) -> dict[Node, np.ndarray]:
    return {
        node: _triangles(scene.built[node.item.shape], *_fineness(scene)) for node in scene.solids if node.item.shape
    }


@lru_cache(maxsize=512)
def _triangles(solid: cq.Shape, chord_mm: float, angle_rad: float) -> np.ndarray:
    """By way of the kernel's own STL writer, which is far quicker than reading its mesh from Python."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "solid.stl")
        if not solid.copy().exportStl(str(path), chord_mm, angle_rad, ascii=False, relative=False, parallel=True):
            raise OSError("the CAD kernel could not mesh it")
        corners: np.ndarray = np.frombuffer(path.read_bytes(), _FACET, offset=84)["corners"].astype(float)
    sides = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2)
    return np.asarray(corners[sides.min(axis=1) > 1e-9])  # those at the pole of a turned face have no area


def triangle_count(scene: Scene) -> int:
    return sum(node.quantity * len(corners) for node, corners in triangles(scene).items())


def write_stl(scene: Scene, path: Path) -> None:
    """In mm."""
    meshes, chunks = triangles(scene), []
    for node, place in scene.tree.solids():
        corners = meshes[node] if scene.only else meshes[node] @ np.array([place.x, place.y, place.z]) + place.origin
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        facets = np.zeros(len(corners), _FACET)
        facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1), 1e-30)[:, None]
        facets["corners"] = corners.round(7)
        chunks.append(facets)
        if scene.only:
            break
    with path.open("wb") as file:
        file.write(b"Beltwright, mm".ljust(80) + sum(map(len, chunks)).to_bytes(4, "little"))
        file.writelines(chunk.tobytes() for chunk in chunks)
