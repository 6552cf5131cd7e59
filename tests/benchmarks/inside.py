"""Work that is timed inside one process. It runs in a peer's venv too, so each job has its own imports."""

import json
import statistics
import sys
import time
from pathlib import Path

ROUNDS = 9
SHEAVE = {"section": "B", "diameter": 200, "grooves": 6, "bore": 42, "body": "solid", "set_screw": False}


def timed(rounds, *works):
    """The median seconds of each, taking turns after a round to warm up, and what each last gave."""
    results, times = [work() for work in works], [[] for _ in works]
    for _ in range(rounds):
        for index, work in enumerate(works):
            start = time.perf_counter()
            results[index] = work()
            times[index].append(time.perf_counter() - start)
    return [statistics.median(each) for each in times], results


def sheave():
    """Ours includes the sizing. The other is the same part, as a CadQuery user would script it."""
    import cadquery as cq

    import beltwright.plugin as bw

    model = bw.size("sheave", **SHEAVE)._model
    body, groove, key = model.pulley.body, model.tread.groove, model.pulley.body.bore.keyway
    low, high = body.hub_span
    assert (low, high) == (0, model.pulley.rim.width_mm), "the script below has no hub"

    def revolved(points):
        return cq.Workplane("XZ").polyline(points).close().revolve(360, (0, 0, 0), (0, 1, 0))

    def one_by_one():
        part = cq.Workplane().circle(groove.outside_diameter_mm / 2).circle(body.bore.shaft_mm / 2).extrude(high)
        part = part.edges("%CIRCLE").chamfer(body.chamfer_mm)
        top, root = groove.outside_diameter_mm / 2, groove.root_diameter_mm / 2
        corners = [(top, groove.top_width_mm / 2), (root, groove.root_width_mm / 2)]
        corners += [(radius, -z) for radius, z in reversed(corners)]
        for middle in groove.centres_mm(SHEAVE["grooves"]):
            part = part.cut(revolved([(radius, middle + z) for radius, z in corners]))
        return part.cut(cq.Workplane().box(key.width_mm, key.roof_mm, high, (True, False, False))).val()

    times, (ours, theirs) = timed(ROUNDS, lambda: bw.size("sheave", **SHEAVE).solid(), one_by_one)
    assert abs(ours.Volume() / theirs.Volume() - 1) < 1e-6, "they are not the same part"
    return times


def sprocket(teeth):
    import beltwright.plugin as bw

    keys = {"chain": "08B-1", "teeth": int(teeth), "bore": 20, "bore_type": "plain"}
    return timed(ROUNDS, lambda: bw.size("sprocket", **keys).solid())[0][0]


def peer_sprocket(teeth):
    from bd_warehouse.sprocket import Sprocket

    keys = {"chain_pitch": 12.7, "roller_diameter": 8.51, "thickness": 7.2, "bore_diameter": 20}
    return timed(3, lambda: Sprocket(num_teeth=int(teeth), **keys))[0][0]


def step(design_file, folder):
    """Both start from built solids, and run once. The `cq.Assembly` is put together before the clock starts."""
    import beltwright.plugin as bw
    from beltwright.geometry.solids.files import write_step

    design, paths = bw.load(design_file), (Path(folder, "ours.step"), Path(folder, "theirs.step"))
    assembly, marks = design.assembly(), [time.perf_counter()]
    for work in (lambda: write_step(design._scene(), paths[0]), lambda: assembly.export(str(paths[1]))):
        work()
        marks.append(time.perf_counter())
    return [marks[1] - marks[0], marks[2] - marks[1], *(path.stat().st_size / 1e6 for path in paths)]


if __name__ == "__main__":
    print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])))
