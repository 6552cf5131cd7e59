"""Building one row. This runs in the workers, so what goes in and out is plain data."""

import json
import logging
import os
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, Literal

from beltwright.calc.errors import BeltwrightError, InfeasibleError, OutputError
from beltwright.plugin.design_file import design_from
from beltwright.plugin.export import export
from beltwright.plugin.folder import Folder, digest
from beltwright.plugin.processes import interruptible

Status = Literal["built", "unchanged", "fails", "infeasible", "refused", "error"]


@dataclass(frozen=True)
class Task:
    inputs: Mapping[str, object]
    folder: Path
    formats: tuple[str, ...]
    force: bool
    epoch: str | None = None  # SOURCE_DATE_EPOCH, which another machine would not have

    @property
    def stamp(self) -> str:
        """All that its files depend on."""
        return digest(json.dumps([self.inputs, sorted(self.formats), self.epoch, _program()], sort_keys=True).encode())


@dataclass(frozen=True)
class Done:
    status: Status
    headline: str = ""
    mass_kg: float | None = None
    messages: tuple[str, ...] = ()


@cache
def _program() -> str:
    """A digest of the code and its tables, which can change while the version does not."""
    folders = (
        Path(str(import_module(f"beltwright.{name}").__file__)).parent for name in ("calc", "geometry", "plugin")
    )
    files = (
        path for folder in folders for path in sorted(folder.rglob("*")) if path.suffix in (".py", ".csv", ".html")
    )
    return digest(b"".join(path.read_bytes() for path in files))


def earlier(task: Task) -> Done | None:
    """How the last run ended, if it would end the same and its files are as it left them."""
    folder = Folder.at(task.folder)
    saved: dict[str, Any] = folder.batch
    try:
        if task.force or saved["stamp"] != task.stamp or not all(map(folder.is_untouched, saved["files"])):
            return None
        return Done("unchanged" if saved["ok"] else "fails", saved["headline"], saved["mass_kg"], (*saved["messages"],))
    except (KeyError, TypeError):
        return None


def build(task: Task) -> Done:
    try:
        with interruptible(), _notices() as notices:
            design = design_from(task.inputs)
            design._epoch = task.epoch
            messages = [f"{check}: {check.change}" for check in design.checks if check.status != "pass"]
            mass = design.results.get("mass_kg")
            saved = {"stamp": task.stamp, "ok": design.ok, "headline": design._headline, "mass_kg": mass}
            export(design, task.folder, task.formats, "full", task.force, saved | {"messages": messages})
        return Done("built" if design.ok else "fails", design._headline, mass, (*messages, *notices))
    except InfeasibleError as error:
        return Done("infeasible", messages=(" ".join(str(error).partition("\nThe nearest of")[0].split()),))
    except BeltwrightError as error:
        return Done("error" if isinstance(error, OutputError) else "refused", messages=tuple(str(error).splitlines()))
    except Exception as error:  # a fault of ours in one row must not cost the others
        return Done("error", messages=(f"Beltwright failed with {error!r}. Please report this row",))


@contextmanager
def _notices() -> Iterator[list[str]]:
    """What this thread logs, which goes back with its result."""
    said, here = list[str](), (os.getpid(), threading.get_ident())

    def keep(record: logging.LogRecord) -> bool:
        is_mine = (record.process, record.thread) == here
        said.extend([record.getMessage()] * is_mine)
        return not is_mine

    log = logging.getLogger("beltwright")
    log.addFilter(keep)
    try:
        yield said
    finally:
        log.removeFilter(keep)
