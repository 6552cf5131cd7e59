"""The report as one HTML file that needs nothing else, and the fragment that a notebook shows."""

import base64
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined

from beltwright.calc.inputs import Keys, Quantity, Size, rule_of
from beltwright.calc.numbers import plain
from beltwright.calc.record import Check, split_key
from beltwright.geometry.drawings.sheet import Sheet
from beltwright.geometry.drawings.writers.svg import svg_bytes
from beltwright.geometry.model import Assembly, Shape
from beltwright.geometry.pictures.views import picture_of
from beltwright.plugin.bom import bom_rows
from beltwright.plugin.design import Design
from beltwright.plugin.presentation import figure, result_rows
from beltwright.plugin.report.plot import Plot

MOST_SHEETS = 16  # of parts; a design with more, such as a conveyor, has them listed
MOST_ROWS = 60  # of a table that a CSV file holds whole
PLOTTED = ("tensions", "trajectory")


@cache
def _templates() -> Environment:
    loader = FunctionLoader(lambda name: files(__package__).joinpath(name).read_text(encoding="utf-8"))
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    environment.filters |= {"figure": figure, "plain": plain, "split_key": split_key, "address": _address}
    return environment


def _address(data: bytes, kind: str) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def report_html(design: Design, main_sheet: Sheet | None = None) -> str:
    """Give the design's sheet if another process has drawn it."""
    drawn = [part for part in design.parts.values() if part._shape.is_made][design._kind.is_part :]
    sheets = [main_sheet or design._sheet, *(part._sheet for part in drawn if len(drawn) <= MOST_SHEETS)]
    tables = {name: rows for name, rows in design.tables.items() if rows and name not in PLOTTED}
    return (
        _templates()
        .get_template("report.html")
        .render(
            design=design,
            heading=design._heading,
            headline=design._headline,
            summary=design._kind.summary,
            duty=list(_duty(design._duty)),
            results={title: result_rows(design, keys) for title, keys in design._kind.shown.items()},
            tables=tables,
            most_rows=MOST_ROWS,
            picture=picture_of(design._model),
            plots=[] if design._kind.is_part else _plots(design),
            sheets=[(sheet, svg_bytes(sheet)) for sheet in sheets if sheet],
            register=[(part._heading.number, part.name, part.designation, part.quantity) for part in drawn],
            bom=bom_rows(design._tree, design._heading.part_numbers),
        )
    )


def _plots(design: Design) -> list[Plot]:
    from beltwright.plugin.report.plots import plots_of

    return list(plots_of(design._model, design.tables))


def _duty(keys: Keys) -> Iterator[tuple[str, str]]:
    """Each key that was given, and its value. Those of one table share a line."""
    for name, info in sorted(
        type(keys).model_fields.items(), key=lambda item: (item[0] != "name", not item[1].is_required())
    ):
        value, rule = getattr(keys, name), rule_of(info)
        if name not in keys.model_fields_set or name == "title":
            continue
        if rule is None:
            lines = (", ".join(f"{key} {text}" for key, text in _duty(each)) for each in value)
            yield from ((f"{name} {number}", line) for number, line in enumerate(lines, start=1))
        else:
            text = f"{plain(value, 6)} {rule.unit}" if isinstance(rule, Quantity | Size) else figure(value)
            yield name, text.strip()


def inline_html(title: str, model: Shape | Assembly, sheet: Sheet | None, checks: Sequence[Check]) -> str:
    template = _templates().get_template("inline.html")
    return template.render(title=title, picture=picture_of(model), sheet=sheet and svg_bytes(sheet), checks=checks)
