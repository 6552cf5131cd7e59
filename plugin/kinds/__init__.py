"""The kinds of design. A new kind is a `Kind` in the `KINDS` of a module here, and its name in `_MODULES`."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from beltwright.calc.errors import InputError
from beltwright.calc.inputs import Choice, quoted
from beltwright.plugin.kinds.kind import Kind

_MODULES = {
    **dict.fromkeys(("vbelt", "flat", "ribbed", "chain"), "belt_drives"),
    "conveyor": "conveyor",
    **dict.fromkeys(("sheave", "flat-pulley", "ribbed-pulley", "sprocket"), "pulleys"),
    **dict.fromkeys(("drum", "roller", "idler-station"), "conveyor_parts"),
}


class _Kinds(Mapping[str, Kind]):
    """A kind's code is loaded when it is first asked for, so that a sheave does not wait for the conveyor's."""

    def __getitem__(self, name: str) -> Kind:
        kinds: tuple[Kind, ...] = import_module(f"{__name__}.{_MODULES[name]}").KINDS
        return next(kind for kind in kinds if kind.name == name)

    def __iter__(self) -> Iterator[str]:
        return iter(_MODULES)

    def __len__(self) -> int:
        return len(_MODULES)


KINDS = _Kinds()


def kind_named(name: object) -> Kind:
    choice = Choice(tuple(KINDS))
    if name is None:
        raise InputError(f"kind is missing: give {choice.allowed}")
    found = choice.read(name)
    if found is None:
        raise InputError(f"kind = {quoted(name)}: it must be {choice.allowed}")
    return KINDS[found]
