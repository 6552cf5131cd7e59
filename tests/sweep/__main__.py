"""Build and inspect every catalogue size, on all cores. Exits 1 if any has a fault."""

import argparse
import shutil
import sys
import warnings
from pathlib import Path

import loky
from support import ROOT

from sweep.catalogue import FAMILIES, cases
from sweep.contact import contact_sheet, extremes, tile
from sweep.inspection import inspect

CASES_A_POOL = 300  # before its workers are replaced, as the CAD kernel does not give back all its memory


def in_processes(work, inputs):
    for start in range(0, len(inputs), CASES_A_POOL):
        with loky.ProcessPoolExecutor() as pool:
            yield from pool.map(work, inputs[start : start + CASES_A_POOL])


def sweep(kind, options):
    verdicts = []
    for verdict in in_processes(inspect, cases([kind], options.sample, options.seed)):
        verdicts.append(verdict)
        for line in [f"FAULT {fault}" for fault in verdict.faults] or filter(None, [verdict.refusal]):
            print(f"{verdict.case}: {line}", flush=True)
    faulty, refused = sum(bool(each.faults) for each in verdicts), sum(bool(each.refusal) for each in verdicts)
    print(f"{kind}: {len(verdicts)} sizes, {refused} refused, {faulty} with faults", flush=True)
    if shutil.which("pdftoppm") and (shown := extremes([each for each in verdicts if not each.faults])):
        options.output.mkdir(parents=True, exist_ok=True)
        contact_sheet(list(in_processes(tile, shown))).save(options.output / f"{kind}.png")
    return faulty


def main():
    parser = argparse.ArgumentParser("run.py sweep", description=__doc__)
    parser.add_argument("only", nargs="*", metavar="KIND", help=f"any of {', '.join(FAMILIES)}; default: all")
    parser.add_argument("--sample", type=int, metavar="N", help="only so many of each kind")
    parser.add_argument("--seed", type=int, default=0, help="of the sample")
    parser.add_argument("--output", type=Path, default=ROOT / "build/sweep", help="for contact sheets of the extremes")
    options = parser.parse_args()
    if unknown := set(options.only) - set(FAMILIES):
        parser.error(f"no kind is named {', '.join(unknown)}: choose from {', '.join(FAMILIES)}")
    warnings.filterwarnings("ignore", "A worker was restarted", module="loky")
    if not shutil.which("pdftoppm"):
        print("There will be no contact sheets: they need pdftoppm (Debian: poppler-utils).", file=sys.stderr)
    return int(sum(sweep(kind, options) for kind in options.only or FAMILIES) > 0)


if __name__ == "__main__":
    sys.exit(main())
