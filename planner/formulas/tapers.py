"""Tapers, in mm. A taper of 1:10 has the ratio 10: its diameter changes by 1 in a length of 10."""

from typing import NamedTuple


class Morse(NamedTuple):
    gauge_d: float
    ratio: float
    plug_depth: float  # from the gauge diameter to the small end


# From sizes.com/tools/morse_taper.htm, converted from inches.
MORSE: dict[int, Morse] = {
    0: Morse(9.045, 19.212, 50.8),
    1: Morse(12.065, 20.047, 54.0),
    2: Morse(17.78, 20.02, 65.1),
    3: Morse(23.825, 19.922, 81.0),
    4: Morse(31.267, 19.254, 103.2),
    5: Morse(44.399, 19.002, 131.8),
    6: Morse(63.348, 19.18, 184.1),
}


def morse(number: int) -> Morse:
    """The Morse taper 0 to 6.

    >>> morse(4)
    Morse(gauge_d=31.267, ratio=19.254, plug_depth=103.2)
    """
    if number not in MORSE:
        raise ValueError(f"Morse tapers run from 0 to 6, not {number}")
    return MORSE[number]
