"""The `beltwright` command."""

import inspect
import io
import logging
import signal
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic.fields import FieldInfo

from beltwright.calc.errors import BeltwrightError, InfeasibleError
from beltwright.calc.inputs import Flag, Title, rule_of
from beltwright.plugin import terminal
from beltwright.plugin.design import DEFAULT_FORMATS, FORMAT, Design, read_detail
from beltwright.plugin.design_file import design_from, kind_and_keys, load, read_keys
from beltwright.plugin.export import FORMATS, export, file_stem, json_text, read_formats
from beltwright.plugin.kinds import KINDS, kind_named
from beltwright.plugin.kinds.kind import Kind
from beltwright.plugin.processes import tune
from beltwright.plugin.schema import schema
from beltwright.plugin.template import describe, template

FAILS, BAD_INPUT, INTERRUPTED = 1, 2, 130

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog="Exit status: 0 done; 1 the design fails a check, or none is feasible; 2 bad input or an unwritable target.",
)
parts = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Build one part from options, without a file.")

DesignFile = Annotated[Path, typer.Argument(metavar="DESIGN.toml", help="A design file, as `new` prints it.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="DIR", help="Where to write. Default: out/NAME.")
]
Formats = Annotated[
    list[str] | None,
    typer.Option("--format", metavar="LIST", help=f"Any of {','.join(FORMATS)}. Default: {','.join(DEFAULT_FORMATS)}."),
]
Force = Annotated[bool, typer.Option("--force", help="Also replace files that Beltwright did not write.")]
Encoding = Annotated[
    str | None,
    typer.Option("--encoding", metavar="NAME", help="The file's code page, such as cp1250. Default: guessed."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON, and nothing else.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"beltwright {version('beltwright')}")
        raise typer.Exit


@app.callback()
def _root(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Size belt drives and conveyors, then build their solids and machining drawings.

    \b
    beltwright new vbelt > drive.toml
    beltwright build drive.toml
    beltwright part sheave --section B --diameter 250 --grooves 4 --bore 42
    """


@app.command()
def build(
    file: DesignFile,
    output: Output = None,
    formats: Formats = None,
    detail: Annotated[
        str, typer.Option("--detail", metavar="full|simple", help="Simple solids of the whole, for plant layouts.")
    ] = "full",
    as_json: AsJson = False,
    force: Force = False,
    encoding: Encoding = None,
) -> None:
    """Size a design and write all its files.

    These are solids and drawings of the whole and of each part, bom.csv, result.json and report.html. A design
    that fails a check is still written, with its drawings stamped.
    """
    chosen, detail = _formats(formats), read_detail(detail)
    _write(_load(file, as_json, encoding), output, chosen, as_json, force, detail)


@app.command()
def size(
    file: DesignFile,
    as_json: AsJson = False,
    steps: Annotated[bool, typer.Option("--steps", help="Also print every step of the calculation.")] = False,
    encoding: Encoding = None,
) -> None:
    """Size a design and print the numbers only."""
    design = _load(file, as_json, encoding)
    _report(design, as_json, steps)
    _finish(design)


@app.command()
def batch(
    file: Annotated[
        Path, typer.Argument(metavar="PARTS.csv|.xlsx", help="One design a row, with its keys as columns.")
    ],
    output: Output = None,
    formats: Formats = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", metavar="N", help="Processes. Default: one a core.")
    ] = None,
    kind: Annotated[str | None, typer.Option("--kind", metavar="KIND", help="For rows that give none.")] = None,
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="Of a workbook with several.")] = None,
    encoding: Encoding = None,
    force: Annotated[bool, typer.Option("--force", help="Rebuild every row, and replace any file.")] = False,
) -> None:
    """Build every row of a list, each in a folder of its own, and write summary.csv.

    Rows that have not changed are skipped. A bad row is reported, and the others are still built.
    """
    from beltwright.plugin.batches.run import batch as run_batch

    directory = output or Path("out", file_stem(file.stem))
    with terminal.progress_bar() as progress:
        rows = run_batch(
            file, directory, _formats(formats), jobs=jobs, kind=kind, sheet=sheet, encoding=encoding, force=force,
            progress=progress,
        )  # fmt: skip
    terminal.show_batch(rows)
    for message in (message for row in rows for message in row.messages):
        _tell(f"{file}: {message}")
    counts = Counter(row.status for row in rows)
    _tell(f"{len(rows)} rows in {directory}: " + ", ".join(f"{count} {status}" for status, count in counts.items()))
    if not all(row.ok for row in rows):
        raise typer.Exit(BAD_INPUT if counts["refused"] or counts["error"] else FAILS)


@app.command("schema")
def print_schema() -> None:
    """Print the JSON Schema of design files, for an editor."""
    print(json_text(schema()), end="")


@app.command()
def new(kind: Annotated[str, typer.Argument(metavar="KIND", help=f"One of {', '.join(KINDS)}.")]) -> None:
    """Print a commented design file, with every key."""
    print(template(kind_named(kind)), end="")


def _formats(typed: list[str] | None) -> list[str]:
    return read_formats(",".join(typed) if typed else DEFAULT_FORMATS)


def _load(file: Path, as_json: bool, encoding: str | None) -> Design:
    try:
        return load(file, encoding)
    except InfeasibleError as error:
        if as_json:
            kind = kind_and_keys(read_keys(file, encoding))[0]
            result = {"format": FORMAT, "kind": kind.name, "ok": False, "results": {}}
            checks = [asdict(check) for check in error.checks]
            print(json_text(result | {"checks": checks, "steps": [], "error": str(error)}), end="")
        raise


def _report(design: Design, as_json: bool, steps: bool = False) -> None:
    if as_json:
        print(json_text(design.to_dict()), end="")
    else:
        terminal.show(design, steps=steps)


def _write(
    design: Design, output: Path | None, formats: list[str], as_json: bool, force: bool, detail: str = "full"
) -> None:
    directory = output or Path("out", file_stem(design.name))
    written = export(design, directory, formats, detail, force, may_spawn=True)
    _report(design, as_json)
    _tell(f"\nWrote {len(written)} files in {directory}" + ("" if design.ok else ", with the drawings stamped"))
    if "stl" in formats and directory / f"{file_stem(design.name)}.stl" not in written:
        _tell("The whole assembly is too large for one STL, so only its parts have one. Use the STEP or the GLB.")
    _finish(design)


def _finish(design: Design) -> None:
    for check in design.checks:
        if check.status != "pass":
            _tell(f"{'FAILS' if check.status == 'fail' else 'warning'}: {check}: {check.change}.")
    if not design.ok:
        raise typer.Exit(FAILS)


def _tell(message: str) -> None:
    print(message, file=sys.stderr)


def _options(fields: dict[str, FieldInfo]) -> Iterator[inspect.Parameter]:
    """An option for each key. Values stay text, so that they are read and refused just as a file's are."""
    for key, info in fields.items():
        rule, flag = rule_of(info), "--" + key.replace("_", "-")
        hint: Any
        if isinstance(rule, Flag):
            hint = Annotated[bool | None, typer.Option(f"{flag}/--no-{flag[2:]}", help=f"{info.description}.")]
        else:
            needed = " Required." if info.is_required() else ""
            hint = Annotated[str | None, typer.Option(flag, metavar="VALUE", help=describe(info) + needed)]
        yield inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=hint)


def _part_command(kind: Kind) -> Callable[..., None]:
    def command(
        output: Output = None, formats: Formats = None, as_json: AsJson = False, force: Force = False, **keys: object
    ) -> None:
        chosen = _formats(formats)
        title = {key: value for key in Title.model_fields if (value := keys.pop(key)) is not None}
        _write(design_from({"kind": kind.name, **keys, "title": title or None}), output, chosen, as_json, force)

    shared = list(inspect.signature(command).parameters.values())[:-1]
    parameters = [
        *_options(kind.keys),
        *(parameter.replace(kind=parameter.KEYWORD_ONLY) for parameter in shared),
        *_options({"name": kind.duty.model_fields["name"], **Title.model_fields}),
    ]
    command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return command


def _add_parts(words: list[str]) -> None:
    """A command for the kind of part that is asked for, or for each if none is. Each takes time to load."""
    wanted = [words[1]] if words[1:] and words[1] in KINDS and KINDS[words[1]].is_part else KINDS
    parts.registered_commands.clear()
    for kind in (KINDS[name] for name in wanted if words[:1] == ["part"]):
        if kind.is_part:
            parts.command(kind.name, help=kind.summary)(_part_command(kind))


app.add_typer(parts, name="part")


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:
        tune()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # not every terminal has Ø
    log, notices = logging.getLogger("beltwright"), logging.StreamHandler()
    notices.setFormatter(logging.Formatter("warning: %(message)s"))
    log.addHandler(notices)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it too leaves the files as they were
    try:
        _add_parts(sys.argv[1:] if arguments is None else arguments)
        app(arguments, prog_name="beltwright")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except InfeasibleError as error:
        _tell(str(error))
        sys.exit(FAILS)
    except BeltwrightError as error:
        _tell(f"error: {error}")
        sys.exit(BAD_INPUT)
    finally:
        log.removeHandler(notices)
