"""How much room text takes. A DXF's reader chooses the font, so each width is the widest that we have met."""

import unicodedata
from functools import lru_cache

TEXT_MM = 2.5  # capital height, ISO 3098
HEADING_MM = 3.5
LINE_PITCH = 1.6  # between baselines, in capital heights
DESCENT = 0.3
CAPITAL_SHARE = 0.718  # of the font size, in Helvetica

# In capital heights: the larger of Helvetica's and LibreCAD's, rounded up.
_WIDTHS = {
    character: width
    for width, characters in (
        (0.4, "!,.:;Ii|·"),
        (0.5, "'()[]l"),
        (0.6, "`j{}²"),
        (0.7, " J^cfrt°"),
        (0.82, "0123456789abdeghknopqsuvxyzL±×+-/="),
        (0.9, "FTZ"),
        (1.02, "ABCDEHKNPRSUVXY#&*w"),
        (1.1, "GOQØ"),
        (1.2, "Mm"),
        (1.35, "%W"),
        (1.45, "@"),
        (1.6, "_"),
    )
    for character in characters
}


@lru_cache(maxsize=4096)
def text_width(text: str, height: float = TEXT_MM) -> float:
    """The most that one line can take."""
    return height * sum(_WIDTHS.get(character) or _other_width(character) for character in text)


def _other_width(character: str) -> float:
    return 1.5 if character.isupper() or unicodedata.east_asian_width(character) in "WF" else 1.15


def wrap(text: str, width: float, height: float = TEXT_MM) -> list[str]:
    """Break between words, and inside a word only if it is longer than a line.

    >>> wrap("break all sharp edges", 25)
    ['break all', 'sharp edges']
    """
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", height) <= width:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for character in word:
            if lines[-1] and text_width(lines[-1] + character, height) > width:
                lines.append("")
            lines[-1] += character
    return lines


def fitted(text: str, width: float, room: float, height: float) -> tuple[list[str], float]:
    """The lines, and the largest height up to `height`, at which `text` fits a box."""
    while True:
        lines = wrap(text, width, height)
        whole_words = " ".join(lines) == text or height <= 1.8
        if whole_words and height * (1 + DESCENT + LINE_PITCH * (len(lines) - 1)) <= room:
            return lines, height
        height = round(height - 0.1, 1)
