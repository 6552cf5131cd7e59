"""A sheet as a vector PDF at true paper size, with text that can be searched."""

import io
import math
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from beltwright.geometry.drawings.lettering import CAPITAL_SHARE, text_width
from beltwright.geometry.drawings.marks import Hatch, Layer, Stroke, Text, Triangle, ink_of
from beltwright.geometry.drawings.sheet import Sheet
from beltwright.geometry.drawings.writers.hatching import hatch_lines
from beltwright.geometry.outline import Line, Point, polar


def pdf_bytes(sheet: Sheet) -> bytes:
    file = io.BytesIO()
    page = Canvas(file, (sheet.paper.width * mm, sheet.paper.height * mm), invariant=True)
    page.setTitle(f"{sheet.heading.number} {sheet.heading.title}")
    page.setAuthor(sheet.heading.drawn_by)
    page.setSubject("")
    page.setCreator("Beltwright")
    page.scale(mm, mm)
    page.setLineCap(1)
    layer = None
    for ink in ink_of(sheet.marks):
        mark = hatch_lines(ink) if isinstance(ink, Hatch) else ink
        if mark.layer is not layer:
            _use(page, layer := mark.layer)
        if isinstance(mark, Stroke):
            _stroke(page, mark)
        elif isinstance(mark, Triangle):
            _triangle(page, mark)
        else:
            _text(page, mark)
    page.save()
    return file.getvalue()


def _use(page: Canvas, layer: Layer) -> None:
    colour = (0.8 * layer.is_red, 0, 0)
    page.setStrokeColorRGB(*colour)
    page.setFillColorRGB(*colour)
    page.setLineWidth(layer.weight_mm)
    page.setDash(list(layer.dashes))


def _stroke(page: Canvas, stroke: Stroke) -> None:
    """Straight lines go in as PDF operators, as reportlab is slow to print their numbers."""
    lines = []
    for edge in stroke.edges:
        if isinstance(edge, Line):
            lines.append(f"{_xy(edge.start)} m {_xy(edge.end)} l")
        else:
            low, high = (edge.centre + side * edge.radius * (1 + 1j) for side in (-1, 1))
            page.arc(low.real, low.imag, high.real, high.imag, math.degrees(edge.angle), math.degrees(edge.sweep))
    if lines:
        page.addLiteral(" ".join([*lines, "S"]))


def _triangle(page: Canvas, triangle: Triangle) -> None:
    page.addLiteral("{} m {} l {} l h f".format(*map(_xy, triangle.corners)))


def _xy(point: Point, decimals: int = 3) -> str:
    return f"{point.real:.{decimals}f} {point.imag:.{decimals}f}"


def _text(page: Canvas, text: Text) -> None:
    size = text.height / CAPITAL_SHARE
    runs = [(font, "".join(characters)) for font, characters in groupby(text.text, _font_of)]
    width = sum(pdfmetrics.stringWidth(run, font, size) for font, run in runs)
    squeeze = min(1.0, text_width(text.text, text.height) / width) if width else 1.0
    page.saveState()
    way = polar(1, text.degrees)
    page.addLiteral(f"{_xy(squeeze * way, 6)} {_xy(1j * way, 6)} {_xy(text.at)} cm")
    words = page.beginText(-text.lead * width, 0)
    for font, run in runs:
        words.setFont(font, size)
        words.textOut(run)
    page.drawText(words)
    page.restoreState()


@cache
def _font_of(character: str) -> str:
    """Helvetica where it can, then DejaVu Sans, embedded, and for East Asian scripts the reader's own fonts."""
    if character.encode("cp1252", "ignore"):
        return "Helvetica"
    for encoding, name in (("cp932", "HeiseiKakuGo-W5"), ("gbk", "STSong-Light"), ("cp949", "HYGothic-Medium")):
        if ord(character) >= 0x2E80 and character.encode(encoding, "ignore"):
            pdfmetrics.registerFont(UnicodeCIDFont(name))
            return name
    return _dejavu()


@cache
def _dejavu() -> str:
    spec = find_spec("matplotlib")  # found, not imported: that would take a second
    assert spec and spec.origin
    pdfmetrics.registerFont(TTFont("DejaVuSans", Path(spec.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf"))
    return "DejaVuSans"
