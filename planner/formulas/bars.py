"""How blanks fit a bar. The material sheet and the order both count with these functions.

Lengths are counted in whole millionths of a millimetre, so that decimal lengths add up exactly.
"""

from collections.abc import Iterable

UNITS_PER_MM = 1_000_000


def units(length: float) -> int:
    """A length as a whole number of millionths of a millimetre.

    >>> units(0.1) + units(0.2) == units(0.3)
    True
    """
    return round(length * UNITS_PER_MM)


def room(bar: float, kerf: float, end_loss: float) -> int:
    """What a bar offers, in `units`: bar − end loss + one kerf, because the last blank needs no cut after it."""
    return units(bar) - units(end_loss) + units(kerf)


def need(blank: float, kerf: float) -> int:
    """What a blank takes of a bar's `room`, in `units`: its length and one kerf."""
    return units(blank) + units(kerf)


def fits(blanks: Iterable[float], bar: float, kerf: float, end_loss: float) -> bool:
    """Σ blanks + kerf × (count − 1) ≤ bar − end loss.

    >>> fits([499, 499], 1000, kerf=2, end_loss=0), fits([499, 499], 1000, kerf=2.1, end_loss=0)
    (True, False)
    """
    return sum(need(blank, kerf) for blank in blanks) <= room(bar, kerf, end_loss)


def pieces_per_bar(blank: float, bar: float, kerf: float, end_loss: float) -> int:
    """The most equal blanks that fit a bar; 0 when one is too long.

    >>> pieces_per_bar(529, 6000, 0.9, 70), pieces_per_bar(31, 3000, 0.9, 70)
    (11, 91)
    """
    return max(0, room(bar, kerf, end_loss) // need(blank, kerf))


def leftover(blanks: Iterable[float], bar: float, kerf: float) -> float:
    """The piece that stays in the vise after the last cut. The end loss is part of it.

    >>> leftover([529] * 11, 6000, 0.9), leftover([1500], 1500, 4)
    (171.1, 0.0)
    """
    return max(0, units(bar) - sum(need(blank, kerf) for blank in blanks)) / UNITS_PER_MM


def length_per_piece(blank: float, kerf: float, end_loss: float, batch: int) -> int:
    """Blank + kerf + end loss / batch, up to a whole millimetre.

    >>> length_per_piece(529, 0.9, 70, 40), length_per_piece(31, 0.9, 70, 80)
    (532, 33)
    """
    return -(-(need(blank, kerf) * batch + units(end_loss)) // (batch * UNITS_PER_MM))


def best_bar(blank: float, batch: int, bars: Iterable[float], kerf: float, end_loss: float) -> tuple[float, int] | None:
    """The one bar length that buys the least metal for a batch, and how many bars; at a tie, the fewest bars.

    None when the blank is longer than every bar.

    >>> best_bar(529, 40, [3000, 6000], 0.9, 70), best_bar(31, 80, [3000, 6000], 0.9, 70)
    ((6000, 4), (3000, 1))
    """
    choices = [(bar, -(-batch // held)) for bar in bars if (held := pieces_per_bar(blank, bar, kerf, end_loss))]
    return min(choices, key=lambda choice: (units(choice[0]) * choice[1], choice[1]), default=None)


def bar_mass_kg(area_mm2: float, length: float, density_kg_m3: float) -> float:
    """The mass of a length of bar.

    >>> round(bar_mass_kg(2375.8, 529, 7850), 2)
    9.87
    """
    return area_mm2 * length * density_kg_m3 / 1e9
