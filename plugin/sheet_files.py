"""The bytes of a sheet's files, and a second process that draws a large design while the first makes its solids."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING

from beltwright.geometry.model import Assembly, Heading, Shape
from beltwright.plugin.processes import start_worker

if TYPE_CHECKING:
    from beltwright.geometry.drawings.sheet import Sheet

Subjects = Mapping[str, tuple[Shape | Assembly, Heading]]  # by their files' paths, without the suffix


def sheet_bytes(sheet: Sheet, format_name: str, moment: datetime) -> bytes:
    if format_name == "pdf":
        from beltwright.geometry.drawings.writers.pdf import pdf_bytes

        return pdf_bytes(sheet)
    if format_name == "svg":
        from beltwright.geometry.drawings.writers.svg import svg_bytes

        return svg_bytes(sheet)
    from beltwright.geometry.drawings.writers.dxf import sheet_file

    return sheet_file(sheet).encoded(moment)


@dataclass(frozen=True)
class Drawn:
    """Files by their paths, and the first subject's sheet. What is missing, the caller draws itself."""

    files: dict[str, bytes] = field(default_factory=dict)
    first: Sheet | None = None


@contextmanager
def drawn_aside(subjects: Subjects, formats: Sequence[str], moment: datetime) -> Iterator[Callable[[], Drawn]]:
    """What it gives waits for the other process. If that fails, nothing is drawn, and the caller meets the error."""
    import loky

    def drawn() -> Drawn:
        found: Drawn = future.result() if future and not future.exception() else Drawn()
        return found

    with ExitStack() as stack:
        future = None
        with suppress(OSError):
            if loky.cpu_count() > 1:
                pool = loky.ProcessPoolExecutor(1, initializer=start_worker)
                stack.callback(pool.shutdown, kill_workers=True)
                future = pool.submit(_draw, pickle.dumps(subjects), formats, moment)  # now, before they change
        yield drawn


def _draw(pickled: bytes, formats: Sequence[str], moment: datetime) -> Drawn:
    sheets = {path: model.sheet(heading) for path, (model, heading) in pickle.loads(pickled).items()}
    files = {f"{path}.{name}": sheet_bytes(sheet, name, moment) for path, sheet in sheets.items() for name in formats}
    return Drawn(files, next(iter(sheets.values())))
