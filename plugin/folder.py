"""An output folder, and its list of the files that Beltwright wrote there. No other file is replaced or removed."""

import hashlib
import json
import logging
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

from beltwright.calc.errors import OutputError
from beltwright.plugin.staging import Stage, Writer

LIST = ".beltwright.json"

log = logging.getLogger("beltwright")


@dataclass(frozen=True)
class Written:
    """A file's digest; the design that it belongs to; and the digest of that design as it then was."""

    sha256: str
    design: str
    state: str


@dataclass
class Folder:
    path: Path
    files: dict[str, Written] = field(default_factory=dict)
    batch: dict[str, Any] = field(default_factory=dict)  # what a batch needs in order to skip it

    @classmethod
    def at(cls, path: Path) -> "Folder":
        """A list that is missing or damaged owns nothing."""
        try:
            saved = json.loads((path / LIST).read_bytes())
            files = {name: Written(**entry) for name, entry in saved["files"].items() if _is_inside(path, name)}
            return cls(path, files, dict(saved["batch"]))
        except (OSError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
            return cls(path)

    def is_untouched(self, name: str) -> bool:
        return name in self.files and digest_of(self.path / name) == self.files[name].sha256

    def write(
        self, design: str, state: str, writers: Mapping[str, Writer], force: bool = False, batch: Mapping[str, Any] = {}
    ) -> None:
        """Write a design's files, all or none, and remove those of its earlier states.

        A file of ours that has been edited since is kept. Raises OutputError at another's file, unless `force`.
        """
        with Stage(self.path) as stage:
            made = {name: stage.make(name, write) for name, write in writers.items()}
            new = {name: Written(digest_of(path), design, state) for name, path in made.items()}
            changed = [name for name in made if digest_of(self.path / name) != new[name].sha256]
            stale = [
                n for n, old in self.files.items() if n not in made and old.design == design and old.state != state
            ]
            removed = [name for name in stale if self.is_untouched(name)]
            taken = [name for name in changed if not _is_inside(self.path, name) or (self.path / name).is_file()]
            taken = [name for name in taken if not (self.is_untouched(name) or force)]
            self._refuse_foreign(name for name in taken if not self._is_ours(name))
            notices = self._notices(design, changed, set(stale) - set(removed))
            kept = {name: entry for name, entry in self.files.items() if name not in stale} | new
            saved = {"format": 1, "files": {name: asdict(kept[name]) for name in sorted(kept)}, "batch": dict(batch)}
            listed = stage.make(LIST, lambda path: path.write_bytes(json.dumps(saved, indent=1).encode() + b"\n"))
            for name in removed:
                stage.remove(name)
            for name in taken:
                aside = self._free_name(name)
                stage.rename(name, aside)
                notices.append(f"{self.path / name} had been edited, and is kept as {aside}.")
            for name in made:
                if name in changed or not (self.path / name).exists():
                    stage.put(made[name], name)
            stage.put(listed, LIST)
        for notice in notices:
            log.warning(notice)

    def _is_ours(self, name: str) -> bool:
        """Where letter case does not count, a design that is renamed only in its case meets its own files."""
        path, twins = self.path / name, (self.path / each for each in self.files if each.casefold() == name.casefold())
        return any(twin.is_file() and path.is_file() and twin.samefile(path) for twin in twins)

    def _refuse_foreign(self, names: Iterable[str]) -> None:
        if foreign := list(names):
            more = f", and {len(foreign) - 1} more," if foreign[1:] else ""
            raise OutputError(
                f"{self.path / foreign[0]}{more} was not written by Beltwright, so nothing was changed. Move it, "
                "choose another folder, or give --force"
            )

    def _notices(self, design: str, changed: Iterable[str], edited: Iterable[str]) -> list[str]:
        others = sorted({self.files[name].design for name in changed if name in self.files} - {design})
        return [
            *(f"Some files in {self.path} were those of {other}, and are now those of {design}." for other in others),
            *(
                f"{self.path / name} is from an earlier design. It has been edited, so it stays."
                for name in sorted(edited)
                if (self.path / name).exists()
            ),
        ]

    def _free_name(self, name: str) -> str:
        path = PurePosixPath(name)
        names = (str(path.with_stem(f"{path.stem}.edited{number or ''}")) for number in count())
        return next(each for each in names if not (self.path / each).exists())


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_of(path: Path) -> str:
    """Empty if there is no such file."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def _is_inside(folder: Path, name: str) -> bool:
    """Also by way of links."""
    return (
        (folder / name).resolve() == folder.resolve() / name and ".." not in Path(name).parts and not Path(name).anchor
    )
