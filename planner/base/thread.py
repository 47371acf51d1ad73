"""A screw thread."""

import re
from typing import Literal, Self

from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import Typed, checked_length, figure, plain, shown
from planner.base.wording import Wording, built_in_wording
from planner.formulas.inch_threads import pipe_thread, unified_thread
from planner.formulas.threads import coarse_pitch, core_diameter

_FIGURE = r"\d+(?:[.,]\d+)?"
_THREAD = re.compile(
    rf"(?P<form>M|Tr) ?(?P<d>{_FIGURE})"
    rf"(?: ?x ?(?:Ph ?)?(?P<lead>{_FIGURE})(?: ?\(?P ?(?P<pitch>{_FIGURE})\)?)?)?(?: ?mm)?"
    r"(?P<left>[ -]{0,3}LH)?(?:[ -]{1,3}(?P<tolerance>(?:[3-9][cefgh]){1,2}))?(?P<left_last>[ -]{0,3}LH)?",
    re.IGNORECASE,
)
_INCHES = r"(?P<size>#?\d+(?:[ .-]\d+/\d+|/\d+)?)"
_PIPE = re.compile(
    rf"G ?{_INCHES}(?: ?[-x] ?(?P<tpi>[12]\d))?(?:[ -]?(?P<tolerance>[AB]))?(?P<left>[ -]?LH)?", re.IGNORECASE
)
_UNIFIED = re.compile(
    rf"{_INCHES}(?: ?[-x] ?(?P<tpi>\d+))? ?(?P<series>UN[CF])"
    r"(?:[ -]{1,3}(?P<tolerance>[123][AB]))?(?P<left>[ -]?LH)?",
    re.IGNORECASE,
)
# The coarsest pitches of ISO 261 and ISO 2902, in mm and as a share of the diameter.
_COARSEST = {"M": (8, 0.25), "Tr": (44, 1 / 3)}


@frozen
class Thread(Typed):
    """A thread: M8, M30x1.5-6g, M20 LH, Tr40x7, Tr40x14(P7), G1/2 or 3/8-16 UNC."""

    form: Literal["M", "Tr", "G", "UN"]
    d: float
    pitch: float
    starts: int = 1
    left_hand: bool = False
    tolerance_class: str | None = None
    inch: str = ""  # the name of a pipe or unified thread

    @classmethod
    def parse(cls, value: object) -> Self:
        if inch := _PIPE.fullmatch(text := _fractions(value)) or _UNIFIED.fullmatch(text):
            return cls._in_inches(inch, value)
        match = _THREAD.fullmatch(plain(value))
        if not match:
            raise Fault("not_a_thread", value=shown(value))
        form: Literal["M", "Tr"] = "M" if match["form"].upper() == "M" else "Tr"
        d = checked_length(figure(match["d"]), value)
        lead = figure(match["lead"]) if match["lead"] else _coarse(form, d)
        if lead is None:
            raise Fault("pitch_needed", value=shown(value))
        pitch = figure(match["pitch"]) if match["pitch"] else lead
        coarsest = min(_COARSEST[form][0], _COARSEST[form][1] * d)
        if not 0.05 <= pitch <= coarsest + 1e-9:
            raise Fault("bad_pitch", value=shown(value), pitch=pitch, limit=round(coarsest, 2))
        starts = round(lead / pitch)
        if not 1 <= starts <= 20 or abs(starts * pitch - lead) > 1e-6:
            raise Fault("bad_lead", value=shown(value), lead=lead, pitch=pitch)
        return cls(form, d, pitch, starts, bool(match["left"] or match["left_last"]), match["tolerance"])

    @classmethod
    def _in_inches(cls, match: re.Match[str], value: object) -> Self:
        size, series = re.sub(r"[ .-]+", "-", match["size"]), (match.groupdict().get("series") or "").upper()
        size = f"#{size}" if series and size.isdigit() and int(match["tpi"] or 0) >= 24 else size
        try:
            d, pitch = unified_thread(size, series) if series else pipe_thread(size)
        except ValueError:
            raise Fault("no_such_thread", value=shown(value)) from None
        per_inch = round(25.4 / pitch)
        name = f"{size.replace('-', ' ')}-{per_inch} {series}" if series else f"G{size.replace('-', ' ')}"
        if match["tpi"] and int(match["tpi"]) != per_inch:
            raise Fault("threads_per_inch", value=shown(value), right=name)
        return cls("UN" if series else "G", d, pitch, 1, bool(match["left"]), match["tolerance"], name)

    @property
    def lead(self) -> float:
        return self.pitch * self.starts

    @property
    def can_be_tapped(self) -> bool:
        return self.form != "Tr" and self.starts == 1

    @property
    def core_d(self) -> float:
        """The diameter of the hole before an inner thread is cut."""
        return core_diameter(self.d, self.pitch, self.form)

    def worded(self, wording: Wording) -> str:
        text = self.form + wording.number(self.d)
        lead, pitch = wording.number(self.lead), wording.number(self.pitch)
        if self.inch:
            text = self.inch.replace(" ", "\u00a0")
        elif self.starts > 1:
            text += f"×Ph{lead}P{pitch}" if self.form == "M" else f"×{lead}(P{pitch})"
        elif self.pitch != _coarse(self.form, self.d):
            text += f"×{pitch}"
        if self.left_hand:
            text += "\u00a0LH"
        joint = "\u00a0" if self.form == "G" else "-"
        return f"{text}{joint}{self.tolerance_class}" if self.tolerance_class else text

    def __str__(self) -> str:
        return self.worded(built_in_wording("en")).replace("\u00a0", " ")


def _fractions(value: object) -> str:
    """G1½" as G1 1/2, and with the letters where we expect them: 1/2 BSP as G1/2, UNC 3/8 as 3/8 UNC."""
    spaced = re.sub(r"(?<=\d)(?=[¼½¾⅛⅜⅝⅞])", " ", value) if isinstance(value, str) else value
    text = re.sub(r"(?i)[\"”“′']|^(?:(?:ČSN|DIN|EN|ISO) ?)+228(?:-1)?[ -]+", "", plain(spaced)).replace("⁄", "/")
    return re.sub(r"(?i)^(UN[CF]) ?(.+)", r"\2 \1", re.sub(r"(?i)^G? ?(.+?) ?BSPP?$", r"G\1", text))


def _coarse(form: str, d: float) -> float | None:
    try:
        return coarse_pitch(d) if form == "M" else None
    except (ValueError, LookupError):
        return None
