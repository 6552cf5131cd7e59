"""The sprocket. A tooth stands on +Y, over the keyway."""

from __future__ import annotations

import cmath
import math
from functools import cached_property
from typing import TYPE_CHECKING

from beltwright.calc.chain.teeth import Teeth
from beltwright.geometry.members import Member, Prism
from beltwright.geometry.outline import Arc, Corner, Outline, moved, unit
from beltwright.geometry.place import HERE, Place, at
from beltwright.geometry.pulleys import PulleyShape
from beltwright.geometry.steelwork import BRIGHT, hole, ring
from beltwright.geometry.wheel import Wheel

if TYPE_CHECKING:
    import cadquery as cq

    from beltwright.geometry.drawings.pulley.sheet import TreadDrawing
    from beltwright.geometry.drawings.writers.dxf_file import DxfFile

SLICES = 24  # of a tooth's height, for its volume


class Sprocket(PulleyShape[Teeth]):
    noun = "sprocket"

    @cached_property
    def gap(self) -> Outline:
        """Flank, seat and flank, anticlockwise round the sprocket, for a gap on +X."""
        teeth, (seat, at), (_, centre) = self.tread, self.tread.seat, self.tread.flank
        meets, tip = (
            at + seat * unit(centre - at),
            cmath.rect(teeth.outside_mm / 2, teeth.gap_rad(teeth.outside_mm / 2)),
        )
        flank, angle = Arc.between(centre, meets, tip), math.radians(teeth.seat_angle_deg)
        return flank.mirrored().reversed(), Arc(at, seat, math.pi + angle / 2, -angle), flank

    def gap_turn(self, index: int) -> complex:
        """From +X to a gap. The first is just anticlockwise of +Y."""
        return cmath.rect(1, math.pi / 2 + math.tau * (index + 0.5) / self.tread.count)

    @cached_property
    def teeth(self) -> Outline:
        """The whole outline, anticlockwise."""
        half = cmath.phase(self.gap[-1].end)
        tip = Arc(0, self.tread.outside_mm / 2, half, math.tau / self.tread.count - 2 * half)
        return tuple(
            edge for index in range(self.tread.count) for edge in moved((*self.gap, tip), self.gap_turn(index))
        )

    @property
    def relieved_from_mm(self) -> float:
        """The radius at which the teeth start to narrow."""
        _, radius, relief = self.tread.side
        return self.tread.outside_mm / 2 - math.sqrt(radius**2 - (radius - relief) ** 2)

    def row(self, middle_mm: float) -> list[Corner]:
        """One row's side profile, over the root."""
        (width, radius, relief), top = self.tread.side, self.tread.outside_mm / 2
        apex = self.relieved_from_mm + radius * math.tan(math.acos(1 - relief / radius) / 2)
        corners = ((-width / 2, apex, radius), (relief - width / 2, top, 0))
        mirrored = [(-z, height, fillet) for z, height, fillet in reversed(corners)]
        return [Corner(complex(middle_mm + z, height), fillet) for z, height, fillet in (*corners, *mirrored)]

    def _over_rows(self, rows: list[list[Corner]]) -> list[Corner]:
        """With a groove down to the shroud between each two."""
        corners = rows[0]
        for row in rows[1:]:
            floor = [Corner(complex(each.at.real, self.tread.shroud_mm / 2)) for each in (corners[-1], row[0])]
            corners = [*corners, *floor, *row]
        return corners

    def corners(self) -> list[Corner]:
        return self._over_rows([self.row(middle) for middle in self.tread.rows_mm])

    @cached_property
    def wheel(self) -> Wheel:
        return Wheel(self.pulley, tuple(self.corners()), self.teeth)

    @cached_property
    def core(self) -> Wheel:
        """Up to the root, which is as far as a section is hatched."""
        half, root = self.tread.side[0] / 2, self.tread.root_mm / 2
        rows = [[Corner(complex(middle + side, root)) for side in (-half, half)] for middle in self.tread.rows_mm]
        return Wheel(self.pulley, tuple(self._over_rows(rows)), self.teeth)

    @cached_property
    def volume_mm3(self) -> float:
        teeth, (width, radius, _) = self.tread, self.tread.side
        step, volume = (teeth.outside_mm - teeth.root_mm) / 2 / SLICES, 0.0
        for height in (teeth.root_mm / 2 + (index + 0.5) * step for index in range(SLICES)):
            relief = radius - math.sqrt(radius**2 - max(0, height - self.relieved_from_mm) ** 2)
            volume += (math.tau - 2 * teeth.count * teeth.gap_rad(height)) * height * step * (width - 2 * relief)
        return self.core.volume_mm3 + teeth.chain.strands * volume

    @property
    def designation(self) -> str:
        return f"Sprocket {self.tread.chain.name}, {self.tread.count} teeth"

    def stand_ins(self) -> list[tuple[Member, Place]]:
        row = Member("", BRIGHT, Prism(self.teeth, self.tread.side[0], (hole(0, self.pulley.body.hub_mm),)))
        body = self.pulley.body
        hub = Member("", BRIGHT, ring(body.bore.shaft_mm, body.hub_mm, *body.hub_span))
        return [(hub, HERE), *((row, at(z=middle)) for middle in self.tread.rows_mm)]

    def solid(self) -> cq.Solid:
        from beltwright.geometry.solids.sprocket import sprocket_solid

        return sprocket_solid(self)

    def tread_drawing(self) -> TreadDrawing:
        from beltwright.geometry.drawings.pulley.teeth import TeethDrawing

        return TeethDrawing(self.core, self)

    def profile_drawing(self) -> DxfFile:
        from beltwright.geometry.drawings.writers.dxf import profile_file

        return profile_file(self.teeth)
