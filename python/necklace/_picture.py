"""An SVG sheet of bead rings, in the colours of the command's `draw`."""

import html
import math

from ._alphabet import Alphabet
from ._numbers import brief

MOST_WORDS = 24
MOST_BEADS = 64

# Okabe and Ito's palette, which colour-blind readers can tell apart, each with an ink.
_PALETTE = (
    ("#f0e442", "#000"),
    ("#0072b2", "#fff"),
    ("#d55e00", "#fff"),
    ("#56b4e9", "#000"),
    ("#009e73", "#fff"),
    ("#e69f00", "#000"),
    ("#cc79a7", "#000"),
    ("#000000", "#fff"),
)
_BEAD, _MARGIN, _LINE, _SHEET = 9, 10, 22, 840
# The width of a monospaced character, as a share of its size.
_ADVANCE = 0.62


def _label(text: str, x: float, y: float, size: float, width: float, ink: str = "#222") -> str:
    """Text centred on a point, at `size` or as much smaller as fits `width`."""
    text = "".join(letter if letter.isprintable() else "\ufffd" for letter in text)
    size = min(size, width / _ADVANCE / max(1, len(text)))
    place = f'x="{x:.1f}" y="{y + 0.35 * size:.1f}"'
    return f'<text {place} font-size="{size:.1f}" fill="{ink}">{html.escape(text)}</text>'


def _ring(word: bytes, names: list[str], radius: float, is_chords: bool) -> str:
    """One word about the origin, clockwise from the top."""
    n = len(word)
    angles = (math.tau * at / n for at in range(n))
    points = [(radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles]
    parts = [f'<circle r="{radius:.1f}" fill="none" stroke="#888"/>']
    for at, (symbol, (x, y)) in enumerate(zip(word, points, strict=True)):
        if is_chords and at + symbol < n:
            to_x, to_y = points[at + symbol]
            path = f"M{x:.1f} {y:.1f}Q0 0 {to_x:.1f} {to_y:.1f}"
            parts.append(f'<path d="{path}" fill="none" stroke="#222" stroke-width="1.5"/>')
        # Both ends of a chord get the colour of its length.
        shade = min(symbol, n - symbol) - 1 if is_chords else symbol
        fill, ink = _PALETTE[shade % len(_PALETTE)]
        parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{_BEAD}" fill="{fill}" stroke="#222"/>')
        parts.append(_label(names[symbol], x, y, 11, 1.7 * _BEAD, ink))
    caption = " " * any(len(name) != 1 for name in names)
    caption = caption.join(names[symbol] for symbol in word)
    parts.append(_label(caption, 0, radius + _BEAD + _LINE / 2, 12, 2 * (radius + _BEAD)))
    return "".join(parts)


def draw(words: list[bytes], alphabet: Alphabet, size: int | None, is_chords: bool) -> str:
    """The first words of a list that has `size`, or more than are shown if that is None."""
    words = words[:MOST_WORDS]
    spelt = (
        alphabet.names.decode("latin-1") if isinstance(alphabet.names, bytes) else alphabet.names
    )
    names = [str(name) for name in spelt]
    radius = max(44 if is_chords else 26, 2.2 * _BEAD * max(map(len, words), default=0) / math.tau)
    cell = 2 * (radius + _BEAD + _MARGIN)
    columns = max(1, min(len(words), int(_SHEET // cell)))
    width = max(columns * cell, 2 * cell)
    height = math.ceil(len(words) / columns) * (cell + _LINE / 2) + _LINE + _MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}"'
        f' viewBox="0 0 {width:.0f} {height:.0f}" font-family="monospace" text-anchor="middle">',
        '<rect width="100%" height="100%" fill="#fff"/>',
    ]
    for at, word in enumerate(words):
        row, column = divmod(at, columns)
        centre = f"{(column + 0.5) * cell:.1f} {row * (cell + _LINE / 2) + cell / 2:.1f}"
        parts.append(
            f'<g transform="translate({centre})">{_ring(word, names, radius, is_chords)}</g>'
        )
    footer = f"{len(words)} word{'s' * (len(words) != 1)}"
    if size != len(words):
        footer = f"the first {len(words)} {'words' if size is None else f'of {brief(size)} words'}"
    parts.append(_label(footer, width / 2, height - _LINE / 2 - 2, 13, width, "#555"))
    return "\n".join([*parts, "</svg>"])
