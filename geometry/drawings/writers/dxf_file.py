"""A DXF document, and its bytes, which are the same for the same drawing."""

import io
import math
import re
import uuid
from collections.abc import Sequence
from datetime import datetime

import ezdxf
from ezdxf.document import Drawing
from ezdxf.filemanagement import new, read
from ezdxf.layouts.base import BaseLayout
from ezdxf.tools.juliandate import juliandate

from beltwright.geometry.drawings.marks import Text
from beltwright.geometry.outline import Arc, Edge, Line, Point

_STAND_IN = re.compile(r"(?<=\n)  0\nPOINT\n  5\n(\w+)\n(?:(?!  0\n).*\n.*\n)*")


class DxfFile:
    """Everything goes in `document` but the many plain entities, which ezdxf is slow to write.

    Those of each layout or block are kept as tags, and replace a POINT that stands in for them.
    """

    def __init__(self, version: str = "R2013") -> None:
        self.document = new(version, units=ezdxf.units.MM)
        self._stand_ins: dict[str, str] = {}  # their handles, by their owners'
        self._entities: dict[str, list[str]] = {}  # by their stand-ins' handles

    def add_edge(self, space: BaseLayout, edge: Edge, layer: str) -> None:
        if isinstance(edge, Line):
            kind, tags = "LINE", f"100\nAcDbLine\n{_point(edge.start, 0)}{_point(edge.end, 1)}"
        else:
            kind, tags = "CIRCLE", f"100\nAcDbCircle\n{_point(edge.centre, 0)} 40\n{edge.radius}\n"
            if not edge.is_circle:
                kind, tags = "ARC", tags + "100\nAcDbArc\n 50\n{}\n 51\n{}\n".format(*angles(edge))
        self._add(space, kind, layer, tags)

    def add_triangle(self, space: BaseLayout, corners: Sequence[Point], layer: str) -> None:
        self._add(space, "SOLID", layer, "100\nAcDbTrace\n" + "".join(map(_point, (*corners, corners[-1]), range(4))))

    def add_text(self, space: BaseLayout, text: Text, style: str) -> None:
        tags = (
            f"100\nAcDbText\n{_point(text.at, 0)} 40\n{text.height}\n  1\n{_literal(text.text)}\n 50\n{text.degrees}\n"
            f"  7\n{style}\n 72\n{round(2 * text.lead)}\n{_point(text.at, 1)}100\nAcDbText\n"
        )
        self._add(space, "TEXT", text.layer.name, tags)

    def _add(self, space: BaseLayout, kind: str, layer: str, tags: str) -> None:
        owner = space.block_record_handle
        if owner not in self._stand_ins:
            self._stand_ins[owner] = space.add_point((0, 0)).dxf.handle
        handle = self.document.entitydb.next_handle()
        entity = f"  0\n{kind}\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n  8\n{layer}\n{tags}"
        self._entities.setdefault(self._stand_ins[owner], []).append(entity)

    def drawing(self) -> Drawing:
        """The whole of it, as a new ezdxf document."""
        return read(io.StringIO(self._text()))

    def encoded(self, moment: datetime) -> bytes:
        """ezdxf stamps each file with the time and with random identifiers."""
        text = re.sub(r"(\n\$TDU?(?:CREATE|UPDATE)\n +40\n).*", rf"\g<1>{juliandate(moment)}", self._text(), count=4)
        objects = text.rindex("\n  2\nOBJECTS\n")
        text = text[:objects] + re.sub(r" @ \d{4}-\d\d-\d\dT[\d:.+]+\n", f" @ {moment.isoformat()}\n", text[objects:])
        identifiers = re.compile(r"(\n\$(?:FINGERPRINT|VERSION)GUID\n +2\n).*")
        own = uuid.uuid5(uuid.NAMESPACE_OID, identifiers.sub("", text, 2))
        return identifiers.sub(rf"\g<1>{{{str(own).upper()}}}", text, 2).encode()

    def _text(self) -> str:
        for name in sorted(self.document.entitydb.dxf_types_in_use()):  # or it lists their classes in any order
            self.document.classes.add_class(name)
        stream = io.StringIO()
        self.document.write(stream)
        return _STAND_IN.sub(lambda found: "".join(self._entities[found[1]]), stream.getvalue())


def xy(point: Point) -> tuple[float, float]:
    return round(point.real, 9), round(point.imag, 9)


def _point(point: Point, number: int) -> str:
    x, y = xy(point)
    return f" 1{number}\n{x}\n 2{number}\n{y}\n 3{number}\n0.0\n"


def _literal(text: str) -> str:
    """Escape what DXF would read as a control code, a special character or a field. A value has no line breaks."""
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", " ".join(text.splitlines()).replace("^", "^ "))
    return re.sub(r"%{2,}|%(?=<)", lambda run: "%%%" * len(run[0]), text)


def angles(arc: Arc) -> tuple[float, float]:
    """From and to, anticlockwise, in degrees."""
    start = math.degrees(min(arc.angle, arc.angle + arc.sweep))
    return start % 360, (start + math.degrees(abs(arc.sweep))) % 360
