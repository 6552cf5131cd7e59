"""The programs that we measure against. Each is installed from PyPI into a venv of its own."""

import os
import subprocess
import sys
import venv

from benchmarks.measure import output_of


def peer(folder, name):
    """Its venv's folder of programs, and its name with its version."""
    programs = folder / name / ("Scripts" if os.name == "nt" else "bin")
    ask = [programs / "python", "-c", f"from importlib.metadata import version; print(version({name!r}))"]
    if not programs.exists() or subprocess.run(ask, capture_output=True).returncode:
        print(f"Installing {name} into {folder / name}", file=sys.stderr)
        venv.create(folder / name, with_pip=True)
        output_of([programs / "python", "-m", "pip", "install", "--quiet", name])
    return programs, f"{name} {output_of(ask).strip()}"
