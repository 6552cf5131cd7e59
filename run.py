"""Run Beltwright from a clone, with only Python installed. The first run sets up `.venv`.

python run.py build examples/fan-drive.toml    any `beltwright` command
python run.py test                             the tests; further arguments go to pytest
python run.py benchmark                        the speed targets
python run.py sweep                            build and inspect every catalogue size
"""

import compileall
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
TOOLS = {"benchmark": "benchmarks", "sweep": "sweep"}  # packages in tests/


def install(extras: str) -> None:
    """Install the project, unless this pyproject.toml has been installed from here already."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed{extras}"
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT}. This takes a few minutes, once.", file=sys.stderr)
    if not (stamp.exists() or (ENVIRONMENT / "installed").exists()):
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extras}"]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's reasons are above.")
    for folder in ("calc", "geometry", "plugin"):  # pip leaves an editable install's own code uncompiled
        compileall.compile_dir(ROOT / folder, quiet=2)
    for done in (stamp, ENVIRONMENT / "installed"):
        done.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file runs before pip can say so
        sys.exit("Beltwright needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        install("[dev]")
        return subprocess.call([str(PYTHON), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    if arguments and arguments[0] in TOOLS:
        install("[dev]")
        tool = [str(PYTHON), "-m", TOOLS[arguments[0]], *arguments[1:]]
        return subprocess.call(tool, env=os.environ | {"PYTHONPATH": str(ROOT / "tests")})
    install("")
    return subprocess.call([str(PYTHON), "-m", "beltwright.plugin", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
