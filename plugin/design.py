"""A sized design and its parts, as the Python interface shows them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from datetime import UTC, date, datetime, time
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from beltwright.calc.errors import InputError, OutputError
from beltwright.calc.inputs import Choice, Duty, quoted
from beltwright.calc.record import Check, Record, Step
from beltwright.geometry.model import Assembly, Heading, Item, Shape
from beltwright.geometry.place import HERE
from beltwright.geometry.tree import Node, Tree
from beltwright.plugin.kinds.kind import Kind

if TYPE_CHECKING:
    import cadquery as cq
    from ezdxf.document import Drawing

    from beltwright.geometry.drawings.sheet import Sheet
    from beltwright.geometry.solids.assembly import Built, Scene

FORMAT = 1  # of design files and result.json
DEFAULT_FORMATS = ("step", "stl", "dxf", "pdf")
DETAILS = Choice(("full", "simple"))


class Part:
    """One distinct part of a design, or a unit of parts such as a drum. `quantity` counts it in the whole design."""

    def __init__(self, node: Node, heading: Heading, built: Built) -> None:
        item = replace(node.item, name=node.name, quantity=1, places=(HERE,))
        assert item.shape
        self._item, self._shape, self._heading, self._built = item, item.shape, heading, built
        self.name: str = item.name
        self.designation: str = item.designation
        self.material: str = item.material
        self.quantity: int = node.quantity
        self.mass_kg: float = item.shape.mass_kg

    def __repr__(self) -> str:
        return f"<Part {self.name}: {self.quantity} × {self.designation}>"

    def solid(self) -> cq.Shape:
        """A new CadQuery solid, or a compound for a unit, in mm. A rotating part lies on the Z axis."""
        return self._scene().compound()

    def drawing(self) -> Drawing:
        """The part's sheet as a new ezdxf document. Raises OutputError for a bought part, which has none."""
        if self._sheet is None:
            raise OutputError(f"{self.name} is a bought part and has no drawing")
        return _document(self._sheet)

    def _repr_html_(self) -> str:
        from beltwright.plugin.report.page import inline_html

        return inline_html(f"{self.name}: {self.designation}", self._shape, self._sheet, ())

    @cached_property
    def _sheet(self) -> Sheet | None:
        return self._shape.sheet(self._heading)

    def _scene(self) -> Scene:
        from beltwright.geometry.solids.assembly import Scene

        return Scene(self.name, [self._item], True, self._built)


class Design:
    """A sized drive, conveyor or single part. Get one from `size` or `load`."""

    def __init__(self, kind: Kind, duty: Duty, name: str, model: Shape | Assembly, record: Record) -> None:
        self._kind, self._duty, self._model = kind, duty, model
        self.kind: str = kind.name
        self.name: str = name
        self.results: dict[str, Any] = record.results
        self.checks: list[Check] = record.checks
        self.steps: list[Step] = record.steps
        self.notes: list[str] = record.notes
        self.alternatives: list[dict[str, Any]] = record.alternatives
        self.tables: dict[str, list[dict[str, Any]]] = record.tables
        self._built: Built = {}
        self._epoch = read_epoch()

    def __repr__(self) -> str:
        return f"<Design {self.name}: {self._headline}{'' if self.ok else ', fails checks'}>"

    @property
    def ok(self) -> bool:
        """False if any check fails. A warning leaves it true."""
        return all(check.status != "fail" for check in self.checks)

    @cached_property
    def parts(self) -> dict[str, Part]:
        """The modelled parts, by name."""
        nodes = [node for node in self._tree.nodes if node.item.shape and node.item.shape.is_listed]
        heading = self._heading
        return {
            node.name: Part(
                node, heading if node is self._root else heading.of_part(node.name, node.quantity), self._built
            )
            for node in nodes
        }

    def assembly(self, detail: str = "full") -> cq.Assembly:
        """A new CadQuery assembly, with each part named, coloured and in its place. `detail` may be "simple"."""
        return self._scene(detail).assembly()

    def solid(self, detail: str = "full") -> cq.Shape:
        """The part's solid or, for an assembly, a compound of its solids."""
        return self._scene(detail).compound()

    def drawing(self) -> Drawing:
        """The layout, or the single part's sheet, as a new ezdxf document."""
        return _document(self._sheet)

    def to_dict(self) -> dict[str, Any]:
        """What `result.json` holds."""
        return {
            "format": FORMAT,
            "kind": self.kind,
            "name": self.name,
            "ok": self.ok,
            "inputs": self._duty.model_dump(exclude_unset=True),
            "results": dict(self.results),
            "checks": [asdict(check) for check in self.checks],
            "steps": [asdict(step) for step in self.steps],
            "alternatives": [dict(alternative) for alternative in self.alternatives],
            "tables": {name: [dict(row) for row in rows] for name, rows in self.tables.items()},
            "notes": list(self.notes),
        }

    def export(
        self,
        directory: str | os.PathLike[str],
        formats: str | Iterable[str] = DEFAULT_FORMATS,
        detail: str = "full",
        *,
        force: bool = False,
    ) -> list[Path]:
        """Write the design's files, all or none, and return their paths.

        `formats` are any of step, stl, dxf, pdf, svg and glb; the lists and the report are always written.
        `detail` is that of the whole design's solids; its parts always have theirs in full.
        A file that Beltwright did not write is replaced only with `force`.
        """
        from beltwright.plugin.export import export

        return export(self, Path(directory), formats, detail, force)

    def _scene(self, detail: str = "full") -> Scene:
        from beltwright.geometry.solids.assembly import Scene

        items = [item.simplified() for item in self._items] if read_detail(detail) == "simple" else self._items
        return Scene(self.name, items, self._kind.is_part, self._built)

    @cached_property
    def _moment(self) -> datetime:
        """Its files' date: SOURCE_DATE_EPOCH, or else the start of the title block's day, or of today."""
        if self._epoch:
            return datetime.fromtimestamp(int(self._epoch), UTC).replace(tzinfo=None)
        with suppress(ValueError):
            return datetime.combine(date.fromisoformat(self._duty.title.date or ""), time())
        return datetime.combine(date.today(), time())

    def _repr_html_(self) -> str:
        from beltwright.plugin.report.page import inline_html

        return inline_html(f"{self.name}: {self._headline}", self._model, self._sheet, self.checks)

    @property
    def _headline(self) -> str:
        return self._kind.headline.format(**self.results)

    @cached_property
    def _items(self) -> Sequence[Item]:
        if isinstance(self._model, Assembly):
            return self._model.items()
        return [Item.placed(self.name, self._model, [HERE])]

    @cached_property
    def _tree(self) -> Tree:
        return Tree(self._items)

    @property
    def _root(self) -> Node | None:
        """The node of a design that is a single part."""
        return self._tree.nodes[0] if isinstance(self._model, Shape) else None

    @cached_property
    def _heading(self) -> Heading:
        title = self._duty.title
        failures, warnings = (
            tuple(f"{check}: {check.change}" for check in self.checks if check.status == status)
            for status in ("fail", "warn")
        )
        heading = Heading(
            title.title or self.name, title.number or self.name, title.date or f"{self._moment:%Y-%m-%d}",
            title.owner or "", title.revision or "", title.drawn_by or "", title.approved_by or "", failures, warnings,
        )  # fmt: skip
        nodes, numbers = self._tree.nodes, {self._root.name: heading.number} if self._root else {}
        drawn = [node.name for node in nodes if node.owner is node and node is not self._root]
        numbers |= {name: f"{heading.number}-{n:02}" for n, name in enumerate(drawn, 1)}
        names = {(node.item.name, node.item.shape): node.name for node in nodes}
        return replace(heading, part_numbers=numbers, names=names)

    @cached_property
    def _sheet(self) -> Sheet:
        sheet = self._model.sheet(self._heading)
        assert sheet
        return sheet


def read_detail(detail: object) -> str:
    found = DETAILS.read(detail)
    if found is None:
        raise InputError(f"detail = {quoted(detail)}: it must be {DETAILS.allowed}")
    return found


def _document(sheet: Sheet) -> Drawing:
    from beltwright.geometry.drawings.writers.dxf import sheet_file

    return sheet_file(sheet).drawing()


def read_epoch() -> str | None:
    """SOURCE_DATE_EPOCH, which dates a build that must repeat."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH") or None
    if epoch and not (epoch.isascii() and epoch.isdigit() and len(epoch) <= 10):
        raise InputError(f"SOURCE_DATE_EPOCH = {quoted(epoch)}: it must be whole seconds since 1970")
    return epoch
