"""QR codes as inline SVG."""

from itertools import groupby

import segno
from markupsafe import Markup

_QUIET_ZONE = 4  # modules, by ISO/IEC 18004
_LEAST_MODULE = 0.45  # mm; five dots of a 300 dpi printer
_SIZE = 18  # mm, with the quiet zone


def qr_code(text: str) -> tuple[Markup, float]:
    """The picture and its size. A long text makes the code larger rather than finer."""
    plain = text.isascii()
    matrix = segno.make_qr(text, error="m", encoding=None if plain else "utf-8", eci=not plain).matrix
    path = []
    for y, row in enumerate(matrix, _QUIET_ZONE):
        x = _QUIET_ZONE
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                path.append(f"M{x} {y}h{length}v1h-{length}z")
            x += length
    modules = len(matrix) + 2 * _QUIET_ZONE
    size = round(max(_SIZE, modules * _LEAST_MODULE), 1)
    svg = Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" width="{0}mm" height="{0}mm" viewBox="0 0 {1} {1}" '
        'shape-rendering="crispEdges"><path d="{2}"/></svg>'
    )
    return svg.format(size, modules, "".join(path)), size
