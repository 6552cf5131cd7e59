"""A contact sheet: each part's drawing beside a picture of its STL."""

import io
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

import trimesh
from PIL import Image, ImageDraw

import beltwright.plugin as bw
from beltwright.geometry.model import GREY
from beltwright.geometry.pictures.facets import Facets
from beltwright.geometry.pictures.raster import png

SHEET, MODEL, CAPTION, COLUMNS = (1000, 707), (320, 707), 24, 2


def extremes(verdicts):
    """The lightest and heaviest, and the least and greatest of each number, with ties to the extreme mass."""
    built = sorted((each for each in verdicts if each.mass_kg), key=lambda each: each.mass_kg)
    chosen = built[:1] + built[-1:]
    for key in dict.fromkeys(key for each in built for key, value in each.case.keys.items() if type(value) is int):
        given = [each for each in built if key in each.case.keys]
        chosen += [
            pick(order, key=lambda each: each.case.keys[key]) for pick, order in ((min, given[::-1]), (max, given))
        ]
    return list({str(each.case): each.case for each in chosen}.values())


def tile(case):
    image = Image.new("RGB", (SHEET[0] + MODEL[0], SHEET[1] + CAPTION), "white")
    with TemporaryDirectory() as folder:
        design = bw.size(case.kind, name="part", **case.keys)
        design.export(folder, "stl,pdf")
        command = ["pdftoppm", "-png", "-scale-to", str(2 * SHEET[0]), Path(folder, "part.pdf")]
        sheet = subprocess.run(command, capture_output=True, check=True).stdout
        view = ((1, -0.7, 0.55), (0, 0, 1)) if design._model.is_upright else ((0.8, 0.4, 1), (0, 1, 0))
        model = png([Facets(trimesh.load(Path(folder, "part.stl")).triangles, GREY)], *view)
    for data, size, left in ((sheet, SHEET, 0), (model, MODEL, SHEET[0])):
        picture = Image.open(io.BytesIO(data)).convert("RGB")
        picture.thumbnail(size)
        image.paste(picture, (left, CAPTION))
    ImageDraw.Draw(image).text((8, 4), str(case), "black", font_size=18)
    return image


def contact_sheet(tiles):
    width, height = tiles[0].size
    page = Image.new("RGB", (COLUMNS * width, -(-len(tiles) // COLUMNS) * height), "white")
    for index, each in enumerate(tiles):
        page.paste(each, (index % COLUMNS * width, index // COLUMNS * height))
    return page
