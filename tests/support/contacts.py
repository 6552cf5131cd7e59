"""Which solids of an assembly touch or overlap, measured by the CAD kernel."""

import heapq
import math
import re
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepExtrema import BRepExtrema_DistShapeShape

TOUCH_MM = 1.0


@dataclass
class Solid:
    part: str
    path: str
    shape: cq.Shape


def box(shape):
    found = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape.wrapped, found, False, False)
    return np.array(found.Get()).reshape(2, 3)


def gap(first, second):
    return BRepExtrema_DistShapeShape(first.wrapped, second.wrapped).Value()


def _relation(first, second):
    matrix = (first.shape.location().inverse * second.shape.location()).wrapped.Transformation()
    return (
        first.part,
        second.part,
        *(round(matrix.Value(row, col), 3) + 0.0 for row in (1, 2, 3) for col in (1, 2, 3, 4)),
    )


def _near(boxes, one, margin):
    return np.nonzero(((boxes[:, 0] <= one[1] + margin) & (boxes[:, 1] >= one[0] - margin)).all(-1))[0].tolist()


class Contacts:
    """Pairs that are placed alike are measured once. The belt is measured face by face, as it is so long."""

    def __init__(self, solids):
        (self.belt,) = [each.shape for each in solids if each.part == "belt"]
        self.solids = [each for each in solids if each.part != "belt"]
        self.boxes = np.array([box(each.shape) for each in self.solids])
        self._faces, self._known = self.belt.Faces(), {}
        self._face_boxes = np.array([box(face) for face in self._faces])

    def _once(self, measure, first, second):
        key = measure, _relation(first, second)
        if key not in self._known:
            self._known[key] = measure(first.shape, second.shape)
        return self._known[key]

    def belt_gap(self, shape, within=TOUCH_MM):
        """From the belt's faces; infinite if none is near."""
        near = [self._faces[index] for index in _near(self._face_boxes, box(shape), within)]
        return gap(cq.Compound.makeCompound(near), shape) if near else math.inf

    def overlaps(self):
        """Pairs that share over 1 mm³. The belt is modelled clear of everything, so its faces may meet nothing."""
        found = []
        for each, its_box in zip(self.solids, self.boxes, strict=True):
            if near := [self._faces[index] for index in _near(self._face_boxes, its_box, 0)]:
                met = BRepAlgoAPI_Section(cq.Compound.makeCompound(near).wrapped, each.shape.wrapped).Shape()
                found += [("belt", each.path)] * bool(cq.Shape.cast(met).Vertices())
        for index, first in enumerate(self.solids):
            others = (self.solids[other] for other in _near(self.boxes, self.boxes[index], -0.01) if other > index)
            found += [(first.path, other.path) for other in others if self._once(_shared, first, other) > 1]
        return found

    def _unlikelihood(self, index, other):
        """Only an order of trying: rubber seldom touches anything but its tube, and like boxes often touch."""
        is_rubber = re.match("roller-ring|.*-lagging", self.solids[other].part)
        is_tube = re.match("roller-tube|.*-shell", self.solids[index].part)
        return bool(is_rubber and not is_tube), np.abs(self.boxes[index] - self.boxes[other]).sum()

    def loose(self):
        """What no chain of contacts joins to a base plate.

        The kernel is slow to prove a gap, so the likeliest contacts go first: most others are then not needed.
        """
        held, waiting = set(), []

        def hold(index):
            held.add(index)
            for other in _near(self.boxes, self.boxes[index], TOUCH_MM):
                heapq.heappush(waiting, (self._unlikelihood(index, other), index, other))

        for index, each in enumerate(self.solids):
            if each.part.startswith("base-plate"):
                hold(index)
        while waiting:
            _, index, other = heapq.heappop(waiting)
            if other not in held and self._once(gap, self.solids[index], self.solids[other]) <= TOUCH_MM:
                hold(other)
        return [each.path for index, each in enumerate(self.solids) if index not in held]


def _shared(first, second):
    return abs(first.intersect(second).Volume())
