"""Which files a design gives, and what goes in each."""

from __future__ import annotations

import json
import re
import threading
from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from beltwright.calc.errors import InputError
from beltwright.calc.inputs import quoted
from beltwright.geometry.model import Assembly, Shape
from beltwright.plugin.bom import bom_rows, cut_list, rows_csv
from beltwright.plugin.design import Design, Part, read_detail
from beltwright.plugin.folder import Folder, digest
from beltwright.plugin.sheet_files import Drawn, drawn_aside, sheet_bytes
from beltwright.plugin.staging import Writer

if TYPE_CHECKING:
    from beltwright.geometry.solids.assembly import Scene

SOLID_FORMATS = ("step", "stl", "glb")
SHEET_FORMATS = ("dxf", "pdf", "svg")
FORMATS = (*SOLID_FORMATS, *SHEET_FORMATS)
RESULT, REPORT = "result.json", "report.html"
PLANT = "-plant"  # ends the name of the bare views
OUTLINE = "-outline"  # and that of a profile to cut
LONGEST_STEM = 200  # bytes
MOST_SHEETS_ALONE = 16  # with more parts to draw, a second process repays its start
NO_STL = (
    "The whole assembly has no STL: it would take {:.1f} million triangles, and the limit is {:g} million. Each part "
    "has its own in parts/. Use the STEP or the GLB, which store a repeated part once, or try the simple detail."
)

_ONE_AT_A_TIME = threading.Lock()  # the CAD kernel keeps its settings in globals
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", re.IGNORECASE)  # on Windows


def read_formats(formats: str | Iterable[str]) -> list[str]:
    """
    >>> read_formats("STEP, dxf,step")
    ['step', 'dxf']
    """
    typed = formats.replace(",", " ").split() if isinstance(formats, str) else [str(name) for name in formats]
    names = list(dict.fromkeys(name.lower().lstrip(".").replace("stp", "step") for name in typed))
    if not names or not set(names) <= set(FORMATS):
        raise InputError(f"format = {quoted(','.join(typed))}: give one or more of {', '.join(FORMATS)}")
    return names


def file_stem(name: str) -> str:
    """A name as a file name that is safe on every system, and stays in its folder.

    >>> file_stem("../fan 1/2"), file_stem("CON"), file_stem("Lüfter")
    ('fan 1-2', '_CON', 'Lüfter')
    """
    stem = (
        re.sub(r'[<>:"/\\|?*\u202a-\u202e\u2066-\u2069\x00-\x1f]', "-", name)
        .encode()[:LONGEST_STEM]
        .decode(errors="ignore")
    )
    stem = stem.strip(". -") or "design"
    return f"_{stem}" if _RESERVED.fullmatch(stem) else stem


def json_text(result: dict[str, Any]) -> str:
    return json.dumps(result, indent=2, allow_nan=False) + "\n"


def export(
    design: Design,
    directory: Path,
    formats: str | Iterable[str],
    detail: str = "full",
    force: bool = False,
    batch: Mapping[str, Any] | None = None,
    may_spawn: bool = False,
) -> list[Path]:
    """`batch` is kept in the folder's list of files. Only the command `may_spawn`: a host program may be no Python."""
    chosen = read_formats(formats)
    with _ONE_AT_A_TIME, _drawing(design, chosen if may_spawn else []) as drawn:
        state, files = digest(json_text(design.to_dict()).encode()), _files(design, chosen, detail, drawn)
        ordered = {name: files[name] for name in sorted(files, key=lambda name: not name.endswith(SOLID_FORMATS))}
        Folder.at(directory).write(design.name, state, ordered, force, {**batch, "files": [*files]} if batch else {})
    return [directory / name for name in files]


def _drawing(design: Design, chosen: list[str]) -> AbstractContextManager[Callable[[], Drawn]]:
    """It is waited for only once the solids are written."""
    made = {path: (part._shape, part._heading) for path, part in _parts(design).items() if part._shape.is_made}
    formats = [name for name in chosen if name in SHEET_FORMATS]
    if formats and len(formats) < len(chosen) and len(made) > MOST_SHEETS_ALONE:
        return drawn_aside({file_stem(design.name): (design._model, design._heading), **made}, formats, design._moment)
    return nullcontext(Drawn)


def _parts(design: Design) -> dict[str, Part]:
    return {f"parts/{file_stem(part.name)}": part for part in list(design.parts.values())[design._kind.is_part :]}


def _files(design: Design, chosen: list[str], detail: str, drawn: Callable[[], Drawn]) -> dict[str, Writer]:
    result, stem = design.to_dict(), file_stem(design.name)
    files = _cad_files(design, chosen, read_detail(detail), drawn)
    if "stl" in chosen and (reason := _too_large(design, detail)):
        del files[f"{stem}.stl"]
        result["notes"].append(reason)
    files["bom.csv"] = _of_bytes(lambda: rows_csv(bom_rows(design._tree, design._heading.part_numbers)))
    if cut := cut_list(design._tree, design._heading.part_numbers):
        files["cut-list.csv"] = _of_bytes(lambda: rows_csv(cut))
    if isinstance(design._model, Assembly) and (schedule := design._model.schedule(design._heading)):
        files["erection.csv"] = _of_bytes(lambda: rows_csv(schedule))
    for name in design._kind.saved_tables:
        files[f"{name}.csv"] = _of_bytes(partial(rows_csv, design.tables[name]))
    files[RESULT] = _of_bytes(lambda: json_text(result).encode())
    files[REPORT] = _of_bytes(lambda: _report(design, drawn()))
    return files


def _report(design: Design, drawn: Drawn) -> bytes:
    from beltwright.plugin.report.page import report_html

    return report_html(design, drawn.first).encode()


def _too_large(design: Design, detail: str) -> str:
    """Why the whole design gets no STL; empty if it does."""
    from beltwright.geometry.solids.meshes import MOST_TRIANGLES, triangle_count

    if sum(node.quantity for node in design._tree.leaves) < 1000:
        return ""
    count = triangle_count(design._scene(detail))
    return NO_STL.format(count / 1e6, MOST_TRIANGLES / 1e6) if count > MOST_TRIANGLES else ""


def _cad_files(design: Design, formats: list[str], detail: str, drawn: Callable[[], Drawn]) -> dict[str, Writer]:
    stem, files = file_stem(design.name), {}
    sources: dict[str, tuple[Design | Part, Callable[[], Scene]]] = {stem: (design, partial(design._scene, detail))}
    sources |= {path: (part, part._scene) for path, part in _parts(design).items()}
    for path, (source, scene) in sources.items():
        for name in formats:
            if name in SOLID_FORMATS:
                files[f"{path}.{name}"] = _solid_writer(scene, name, design._moment)
            elif isinstance(source, Design) or source._shape.is_made:
                files[f"{path}.{name}"] = _sheet_writer(source, f"{path}.{name}", design._moment, drawn)
        shape = source._model if isinstance(source, Design) else source._shape
        if "dxf" in formats and isinstance(shape, Shape) and (outline := shape.profile_drawing()):
            files[f"{path}{OUTLINE}.dxf"] = _of_bytes(partial(outline.encoded, design._moment))
    if "dxf" in formats and isinstance(design._model, Assembly) and (bare := design._model.outline_drawing()):
        files[f"{stem}{PLANT}.dxf"] = _of_bytes(partial(bare.encoded, design._moment))
    return files


def _of_bytes(make: Callable[[], bytes]) -> Writer:
    return lambda path: path.write_bytes(make())


def _solid_writer(scene: Callable[[], Scene], name: str, moment: datetime) -> Writer:
    def write(path: Path) -> None:
        from beltwright.geometry.solids.files import WRITERS

        WRITERS[name](replace(scene(), moment=moment), path)

    return write


def _sheet_writer(source: Design | Part, path: str, moment: datetime, drawn: Callable[[], Drawn]) -> Writer:
    def make() -> bytes:
        assert source._sheet
        return sheet_bytes(source._sheet, path.rpartition(".")[2], moment)

    return _of_bytes(lambda: drawn().files.get(path) or make())
