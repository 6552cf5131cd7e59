"""Print each speed target's ratio, as a Markdown table. Leave the machine idle while it runs."""

import argparse
import compileall
import os
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

from support import ROOT

from benchmarks.targets import TARGETS, Setting


def main():
    parser = argparse.ArgumentParser("run.py benchmark", description=__doc__)
    parser.add_argument("only", nargs="*", metavar="TARGET", help=f"any of {', '.join(TARGETS)}; default: all")
    parser.add_argument("--peers", type=Path, default=ROOT / "build/peers", help="where their venvs are kept")
    options = parser.parse_args()
    if unknown := set(options.only) - set(TARGETS):
        parser.error(f"no target is named {', '.join(unknown)}: choose from {', '.join(TARGETS)}")
    for name in ("calc", "geometry", "plugin"):  # as pip has done for the others
        compileall.compile_dir(ROOT / name, quiet=1)
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Against | Ours | Theirs | Ratio | Target | Met |\n|---|---|---|---|---|---|---|")
    with TemporaryDirectory() as folder:
        for name in options.only or TARGETS:
            for row in TARGETS[name](Setting(Path(folder), options.peers.absolute())):
                figures = (f"{float(f'{each:.3g}'):g} {row.unit}" for each in (row.ours, row.theirs))
                ratio = f"{row.ratio:.2f}" + (" times better" if row.is_gain else " of it")
                target = f"at {'least' if row.is_gain else 'most'} {row.target:g}"
                cells = row.work, row.against, *figures, ratio, target, "yes" if row.is_met else "**no**"
                print("| " + " | ".join(cells) + " |", flush=True)


main()
