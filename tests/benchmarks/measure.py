"""Timing and weighing whole processes."""

import json
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

BELTWRIGHT = (sys.executable, "-m", "beltwright.plugin")
IMPORT = (sys.executable, "-c", "import cadquery")


def output_of(command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return done.stdout


def seconds(command):
    start = time.perf_counter()
    output_of(command)
    return time.perf_counter() - start


def side_by_side(rounds, *commands):
    """The median seconds of each. They take turns, so that a change in the machine's pace falls on all alike."""
    times = [[seconds(command() if callable(command) else command) for command in commands] for _ in range(rounds)]
    return [statistics.median(each) for each in zip(*times, strict=True)]


def watched(command, every_s=0.005):
    """Its seconds, and the peak MB that it and its children hold together."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(every_s)
    if process.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed")
    return time.perf_counter() - start, peak / 1e6


def inside(job, *arguments, python=sys.executable):
    """What a job of `inside.py` finds, in a process of its own."""
    return json.loads(output_of([python, Path(__file__).with_name("inside.py"), job, *arguments]).splitlines()[-1])
