"""Beltwright's Python interface. Importing it also adds methods to `cadquery.Workplane`.

>>> import beltwright.plugin as bw
>>> design = bw.size("vbelt", power=7.5, driver_speed=1450, driven_speed=725, centre_distance=600)
>>> design.ok, list(design.parts)
(True, ['driver-sheave', 'driven-sheave', 'belt'])

The CAD kernel is loaded only when a solid is asked for.
"""

from typing import TYPE_CHECKING

from beltwright.calc.errors import BeltwrightError, InfeasibleError, InputError, OutputError
from beltwright.calc.record import Check, Step
from beltwright.plugin import workplane
from beltwright.plugin.design import Design, Part
from beltwright.plugin.design_file import load, size

if TYPE_CHECKING:
    from beltwright.plugin.batches.run import BatchRow, batch
else:

    def __getattr__(name: str) -> object:
        """Batches load on demand, which every other command would wait for."""
        if name not in ("BatchRow", "batch"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from beltwright.plugin.batches import run

        return getattr(run, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "BatchRow",
    "BeltwrightError",
    "Check",
    "Design",
    "InfeasibleError",
    "InputError",
    "OutputError",
    "Part",
    "Step",
    "batch",
    "load",
    "size",
]

workplane.register()
