"""A picture of a conveyor: the whole of a short one, or the head of a long one."""

import numpy as np

from beltwright.geometry.conveyor.assembly import ConveyorAssembly
from beltwright.geometry.conveyor.band import Band, Run
from beltwright.geometry.drawings.conveyor import scenery
from beltwright.geometry.outline import Arc
from beltwright.geometry.pictures.facets import Facets, facets_of, skin
from beltwright.geometry.pictures.raster import png
from beltwright.geometry.pictures.views import WITHOUT

LONGEST_MM = 20000  # for its parts to show


def conveyor_picture(assembly: ConveyorAssembly) -> tuple[bytes, str]:
    head = assembly.conveyor.head_centre.real
    legs = [leg.x_mm for leg in assembly.conveyor.site.legs]
    start = -np.inf if head <= LONGEST_MM else max([x for x in legs if x < head - 9000], default=-np.inf) - 400
    facets = [
        each for each in facets_of(scenery.between(assembly, start, np.inf)) if each.corners[..., 0].min() > start
    ]
    belt = np.concatenate([_run(assembly.band, run, start + 300) for run in assembly.band.runs])
    caption = "The whole conveyor." if start == -np.inf else f"The last {(head - start) / 1000:.0f} m, up to the head."
    return png([*facets, Facets(belt, assembly.band.colour)], (0.3, 1, 0.25), (0, 0, 1)), f"{caption} {WITHOUT}"


def _run(band: Band, run: Run, start_mm: float) -> np.ndarray:
    """A stretch of the belt, cut off at an X."""
    edge = run.edge
    if isinstance(edge, Arc):
        steps = [
            Run(Arc(edge.centre, edge.radius, edge.angle, edge.sweep * n / 24), run.angles_deg) for n in range(1, 25)
        ]
        rings = np.array([band.section_at(run, 0), *(band.section_at(step, 1) for step in steps)])
    else:
        rings = np.array([band.section_at(run, 0), band.section_at(run, 1)])
        xs = rings[:, 0, 0]
        if xs.min() < start_mm < xs.max():
            rings[xs.argmin()] = rings[0] + (rings[1] - rings[0]) * (start_mm - xs[0]) / (xs[1] - xs[0])
    rings = rings[rings[:, 0, 0] >= start_mm - 1]
    return skin(rings) if len(rings) > 1 else np.zeros((0, 3, 3))
