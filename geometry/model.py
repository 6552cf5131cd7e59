"""What every part and assembly offers to the exporters."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from beltwright.calc.record import Value
from beltwright.geometry.place import Place

if TYPE_CHECKING:
    import cadquery as cq

    from beltwright.geometry.drawings.sheet import Sheet
    from beltwright.geometry.drawings.writers.dxf_file import DxfFile
    from beltwright.geometry.members import Member

Colour = tuple[float, float, float]
GREY = (0.55, 0.58, 0.60)


@dataclass(frozen=True)
class Heading:
    """What a sheet takes from its design. Any `failures` are stamped on it, and `warnings` become notes."""

    title: str
    number: str
    date: str
    owner: str = ""
    revision: str = ""
    drawn_by: str = ""
    approved_by: str = ""
    failures: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    part_numbers: Mapping[str, str] = field(default_factory=dict)  # drawing numbers, by item name
    names: Mapping[tuple[str, Shape | None], str] = field(default_factory=dict)  # by an item's own name and shape
    quantity: int = 0  # of a part, in its assembly; 0 if it stands alone

    def of_part(self, name: str, quantity: int) -> Heading:
        """The heading of one of the assembly's parts."""
        title = f"{self.title}: {name.replace('-', ' ')}"
        return replace(self, title=title, number=self.part_numbers.get(name, ""), warnings=(), quantity=quantity)

    def number_of(self, item: Item) -> str:
        """An item's drawing number; empty if it has no drawing."""
        return self.part_numbers.get(self.names.get((item.name, item.shape), item.name), "")


class Shape(ABC):
    """A part that has a solid. The CAD kernel and the drawing code are loaded only when asked for."""

    is_made = True  # and not bought, so it has a drawing
    is_upright = False  # with Z up, and not lying on the Z axis
    is_listed = True  # among a design's parts, with files of its own

    @property
    def colour(self) -> Colour:
        return GREY

    @property
    @abstractmethod
    def designation(self) -> str: ...

    @property
    @abstractmethod
    def material(self) -> str: ...

    @property
    @abstractmethod
    def mass_kg(self) -> float: ...

    @abstractmethod
    def solid(self) -> cq.Shape: ...

    def items(self) -> Sequence[Item]:
        """What it is put together from; nothing if it is one solid."""
        return ()

    def stand_ins(self) -> Sequence[tuple[Member, Place]]:
        """Plain members that look like it, for a view of a larger whole; none if it is, or is made of, members."""
        return ()

    def profile_drawing(self) -> DxfFile | None:
        """Its bare outline, if it can be cut from plate."""
        return None

    def simplified(self) -> Shape:
        """With no more detail than a plant layout needs."""
        return self

    def sheet(self, heading: Heading) -> Sheet | None:
        """The part's drawing; None for a part that is bought."""
        return None


@dataclass(frozen=True)
class Item:
    """One line of a parts list. It has a shape and places if it is modelled; otherwise just a count."""

    name: str
    designation: str
    material: str
    quantity: int
    shape: Shape | None = None
    places: tuple[Place, ...] = ()
    colour: Colour = GREY

    @classmethod
    def placed(cls, name: str, shape: Shape, places: Sequence[Place], colour: Colour | None = None) -> Item:
        return cls(name, shape.designation, shape.material, len(places), shape, tuple(places), colour or shape.colour)

    def simplified(self) -> Item:
        if self.shape is None or (simple := self.shape.simplified()) is self.shape:
            return self
        return Item.placed(self.name, simple, self.places)


class Assembly(ABC):
    """Parts in their places."""

    @abstractmethod
    def items(self) -> Sequence[Item]: ...

    @abstractmethod
    def sheet(self, heading: Heading) -> Sheet: ...

    def schedule(self, heading: Heading) -> list[dict[str, Value]]:
        """Which kind of part goes where, if its sheet cannot show them all."""
        return []

    def picture(self) -> tuple[bytes, str] | None:
        """A PNG and its caption; None if a plain view of the whole serves."""
        return None

    def outline_drawing(self) -> DxfFile | None:
        """Bare views at full size, to drop into another drawing; None if its sheet serves for that."""
        return None

    @property
    def mass_kg(self) -> float:
        """Of the modelled parts."""
        return sum(item.quantity * item.shape.mass_kg for item in self.items() if item.shape)
