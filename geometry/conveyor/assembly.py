"""The whole conveyor. It runs along +X with Z up, from the tail drum's centre."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from beltwright.calc.conveyor.conveyor import Conveyor
from beltwright.calc.conveyor.layout import Module
from beltwright.calc.record import Value
from beltwright.geometry.conveyor.band import Band
from beltwright.geometry.conveyor.fabrication import Fabrication
from beltwright.geometry.conveyor.head import head
from beltwright.geometry.conveyor.hopper import hopper
from beltwright.geometry.conveyor.idlers import guide_pair, return_set
from beltwright.geometry.conveyor.loop import take_up_loop
from beltwright.geometry.conveyor.module import ModuleUnit, head_plates
from beltwright.geometry.conveyor.station import StationUnit
from beltwright.geometry.conveyor.tail import tail
from beltwright.geometry.conveyor.trestle import TrestleUnit
from beltwright.geometry.members import Group, put
from beltwright.geometry.model import Assembly, Heading, Item
from beltwright.geometry.place import Place, at, pitched

if TYPE_CHECKING:
    from beltwright.geometry.drawings.sheet import Sheet
    from beltwright.geometry.drawings.writers.dxf_file import DxfFile


@dataclass(frozen=True, eq=False)
class ConveyorAssembly(Assembly):
    conveyor: Conveyor

    def place(self, along_mm: float) -> Place:
        """On the belt line."""
        return pitched(self.conveyor.line.at(along_mm), self.conveyor.line.slope_at(along_mm))

    @cached_property
    def band(self) -> Band:
        return Band(self.conveyor)

    @cached_property
    def return_set(self) -> Fabrication:
        machine = self.conveyor.machine
        return return_set(machine.drums.deck, machine.resistances.idlers.back.roller, machine.drums.return_mm)

    def _bay(self, module: Module, stations: dict[tuple[float, str], StationUnit]) -> Group:
        """A module with its idlers."""
        deck, unit = self.conveyor.machine.drums.deck, ModuleUnit(self.conveyor.machine.drums.deck, module)
        parts = [put("module", unit)]
        for each in module.stations:
            station = stations.setdefault(
                (each.angle_deg, each.kind), StationUnit(deck.stand, each.angle_deg, each.kind)
            )
            parts.append(put(f"{each.kind}-station", station, unit.place(each.along_mm)))
        parts += [put("return-set", self.return_set, unit.place(along)) for along in module.returns_mm]
        return Group(f"{unit.designation}, with its idlers", tuple(parts))

    @cached_property
    def bays(self) -> list[Item]:
        places: dict[Module, list[Place]] = {}
        for start, module in self.conveyor.layout.modules:
            places.setdefault(module, []).append(self.place(start))
        stations: dict[tuple[float, str], StationUnit] = {}
        return [put("bay", self._bay(module, stations), *each) for module, each in places.items()]

    @cached_property
    def legs(self) -> list[Item]:
        places: dict[TrestleUnit, list[Place]] = {}
        for leg in self.conveyor.site.legs:
            places.setdefault(TrestleUnit(leg.trestle), []).append(at(leg.x_mm, 0, leg.ground_mm))
        plates = head_plates(self.conveyor.machine.drums.deck)
        joints = put("head-plates", plates, *map(self.place, self.conveyor.layout.legs_mm))
        return [*(put("leg", unit, *each) for unit, each in places.items()), joints]

    def _guides(self) -> Iterator[Item]:
        """In the last wide gap between two stations of the full angle."""
        conveyor, stand = self.conveyor, self.conveyor.machine.drums.deck.stand
        ends = conveyor.layout.ends
        after = conveyor.layout.stations[-len(ends.transitions) - 1]
        before = conveyor.layout.stations[-len(ends.transitions) - 2]
        is_free = (
            before.along_mm >= ends.skirts_end_mm and after.along_mm - before.along_mm > stand.foot_length_mm + 100
        )
        if conveyor.machine.duty.guide_rollers and is_free:
            middle = (before.along_mm + after.along_mm) / 2
            yield put("guide-rollers", guide_pair(conveyor.machine.drums.deck), self.place(middle))

    @cached_property
    def _items(self) -> list[Item]:
        conveyor = self.conveyor
        return [
            put("belt", self.band),
            put("head", head(conveyor)),
            put("tail", tail(conveyor)),
            *([put("take-up", take_up_loop(conveyor))] if conveyor.loop else []),
            put("hopper", hopper(conveyor, self.band), self.place(conveyor.layout.ends.impacts[0].along_mm)),
            *self._guides(),
            put("bays", Group("Bays", tuple(self.bays))),
            put("legs", Group("Legs", tuple(self.legs))),
        ]

    def items(self) -> Sequence[Item]:
        return self._items

    def sheet(self, heading: Heading) -> Sheet:
        from beltwright.geometry.drawings.conveyor.arrangement import arrangement_sheet

        return arrangement_sheet(self, heading)

    def schedule(self, heading: Heading) -> list[dict[str, Value]]:
        """Each leg with its foot, and each module with its start on the belt line, from tail to head."""
        conveyor, deck, rows = self.conveyor, self.conveyor.machine.drums.deck, list[dict[str, Value]]()
        modules = [(ModuleUnit(deck, module), conveyor.line.at(start)) for start, module in conveyor.layout.modules]
        legs = [(TrestleUnit(leg.trestle), complex(leg.x_mm, leg.ground_mm)) for leg in conveyor.site.legs]
        for kind, units in (("leg", legs), ("module", modules)):
            for number, (unit, point) in enumerate(units, start=1):
                name = heading.names[kind, unit]
                row: dict[str, Value] = {
                    "place": f"{kind} {number}",
                    "part": name,
                    "x_mm": point.real,
                    "z_mm": point.imag,
                }
                rows.append(row | {"drawing": heading.part_numbers[name]})
        return sorted(rows, key=lambda row: float(row["x_mm"] or 0))

    def picture(self) -> tuple[bytes, str]:
        from beltwright.geometry.pictures.conveyor import conveyor_picture

        return conveyor_picture(self)

    def outline_drawing(self) -> DxfFile:
        from beltwright.geometry.drawings.conveyor.plant import plant_drawing

        return plant_drawing(self)
