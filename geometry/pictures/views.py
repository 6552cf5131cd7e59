"""What to show of a model, and from where."""

from beltwright.geometry.members import put
from beltwright.geometry.model import Assembly, Shape
from beltwright.geometry.pictures.facets import facets_of
from beltwright.geometry.pictures.raster import png
from beltwright.geometry.pulleys import PulleyShape

WITHOUT = "Keyways, threads and small holes are left out."


def picture_of(model: Shape | Assembly) -> tuple[bytes, str] | None:
    """A PNG and its caption; None if there is nothing to show."""
    if isinstance(model, Assembly) and (own := model.picture()):
        return own
    facets = list(facets_of(model.items() if isinstance(model, Assembly) else [put("part", model)]))
    if not facets:
        return None
    if isinstance(model, Shape) and model.is_upright:
        return png(facets, (1, -0.7, 0.55), (0, 0, 1)), WITHOUT
    is_long = not isinstance(model, Assembly | PulleyShape) and model.items()
    return png(facets, (1, 0.4, 0.5) if is_long else (0.5, 0.35, 1), (0, 1, 0)), WITHOUT
