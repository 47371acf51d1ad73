"""The field types of models read from files. Each takes text as people type it, or a Python value."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Annotated, Any

from pydantic import (
    BeforeValidator,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    PlainSerializer,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
)
from pydantic_core import CoreSchema, core_schema

from planner.base.hardness import Hardness, Strength
from planner.base.model import Fault
from planner.base.size import Size
from planner.base.thread import Thread
from planner.base.typed import (
    LONGEST_TEXT,
    SMALLEST_NUMBER,
    checked_length,
    parse_count,
    parse_number,
    plain,
    refuse_thousands_mark,
    scalar,
    shown,
)
from planner.base.wording import Name

__all__ = [
    "FORMAT_VERSION",
    "Angle",
    "ChamferSize",
    "Count",
    "Flag",
    "FormatVersion",
    "Hardness",
    "Length",
    "Names",
    "NonNegative",
    "Number",
    "Positive",
    "Radius",
    "Roughness",
    "Size",
    "Strength",
    "Text",
    "Texts",
    "Thread",
    "Zone",
    "parse_flag",
]

FORMAT_VERSION = 1
ZONE_SYMBOLS = "↗⌰◎○⌭⏤⏥∥/ "

# A key's name, or its ending, tells the unit that may follow its number. Any other key takes mm.
_UNITS = {
    "ra": ("μm", "um"),
    "vc": ("m/min",),
    "speed": ("m/min",),
    "n": ("/min", "1/min", "rpm", "ot/min", "min-1", "N"),
    "rpm": ("/min", "1/min", "rpm", "ot/min", "min-1"),
    "f": ("mm", "mm/ot", "mm/rev"),
    "min": ("min", "mm"),
    "kg": ("kg",),
    "kw": ("kW",),
    "kn": ("kN",),
    "nm": ("Nm", "N·m", "N.m", "N m"),
    "mpa": ("MPa",),
    "rm": ("MPa",),
    "c": ("°C", "° C"),
    "hrc": ("HRC",),
    "percent": ("%",),
    "density": ("kg/m3",),
}
_FLAGS = dict.fromkeys(("true", "yes", "on", "ano", "pravda", "1"), True) | dict.fromkeys(
    ("false", "no", "off", "ne", "nepravda", "0"), False
)


def _number(value: object, info: ValidationInfo) -> float:
    ending = (info.field_name or "").rpartition("_")[2]
    if ending == "ra" and isinstance(value, str):
        value = re.sub(r"(?i)^ra\s*", "", value)
    if ending == "module" and isinstance(value, str):
        value = re.sub(r"(?i)^mn?\s*=?\s*", "", value)
    if info.field_name in ("rate", "minimum_charge", "outside_minimum_charge", "minimum_order", "max_rpm"):
        refuse_thousands_mark(value)
    return parse_number(value, _UNITS.get(ending, ("mm",)))


def _positive(value: object, info: ValidationInfo) -> float:
    number = _number(value, info)
    if number < SMALLEST_NUMBER:
        raise Fault("not_positive", value=shown(value))
    return number


def _non_negative(value: object, info: ValidationInfo) -> float:
    number = _number(value, info)
    if number < 0:
        raise Fault("negative", value=shown(value))
    return number


def _length(value: object) -> float:
    return checked_length(parse_number(value), value)


def _radius(value: object) -> float:
    return checked_length(parse_number(re.sub(r"(?i)^r ?=? ?", "", plain(value))), value)


def _zone(value: object) -> float:
    """The width of a tolerance of form or position, perhaps after its symbol, or in micrometres."""
    text, microns = re.subn(r"(?i) ?[μu]m$", "", plain(value).lstrip(ZONE_SYMBOLS))
    return checked_length(parse_number(text) / (1000 if microns else 1), value)


def _roughness(value: object) -> float:
    return checked_length(parse_number(re.sub(r"(?i)^ra ?", "", plain(value)), _UNITS["ra"]), value)


def _angle(value: object) -> float:
    minutes = re.fullmatch(r"([+-]?)(\d+) ?° ?([0-5]?\d) ?['′’](?: ?([0-5]?\d) ?(?:\"|''|′′))?", plain(value))
    if minutes:
        angle = (int(minutes[2]) + int(minutes[3]) / 60 + int(minutes[4] or 0) / 3600) * int(minutes[1] + "1")
    else:
        angle = parse_number(value, ("°", "deg"))
    if abs(angle) > 360:
        raise Fault("too_large", value=shown(value), limit=360)
    return angle


def _chamfer(value: object) -> float:
    size, times, angle = plain(value).lower().partition("x")
    if times and not re.fullmatch(r" ?45 ?(°|deg)?", angle):
        raise Fault("not_a_chamfer", value=shown(value))
    return _length(size.strip())


def parse_flag(value: object) -> bool:
    flag = _FLAGS.get(plain(value).lower())
    if flag is None:
        raise Fault("not_a_flag", value=shown(value))
    return flag


def _text(value: object) -> str:
    text = scalar(value)
    if len(text) > LONGEST_TEXT:
        raise Fault("text_too_long", length=len(text), limit=LONGEST_TEXT)
    # An escape such as "\0" or "\ud800" would break every writer.
    if bad := re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
        raise Fault("control_character", character=f"U+{ord(bad[0]):04X}")
    return unicodedata.normalize("NFC", text).strip()


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple | Mapping) else (value,)


def _format_version(value: object) -> int:
    version = parse_count(value)
    if version > FORMAT_VERSION:
        raise Fault("newer_format", version=version, known=FORMAT_VERSION)
    return version


def _names(value: object) -> Name:
    if isinstance(value, Name):
        return value
    if not isinstance(value, Mapping):
        return Name({"": _text(value)})
    if not value or not all(re.fullmatch(r"(?i)[a-z]{2,3}([_-]\w+)?|", str(lang)) for lang in value):
        raise Fault("not_names")
    return Name({str(lang).lower(): _text(text) for lang, text in value.items()})


class _Read:
    """Reads a field with one function. Pydantic builds this far faster than a validator and a schema annotation."""

    def __init__(self, read: Callable[..., object], json_schema: dict[str, Any], *, by_key: bool = False) -> None:
        self.read, self.json_schema, self.by_key = read, json_schema, by_key

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        if self.by_key:
            return core_schema.with_info_before_validator_function(self.read, {"type": source.__name__})
        return core_schema.no_info_before_validator_function(self.read, {"type": source.__name__})

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.json_schema)


# An editor sees `34,8` as a string and `04125` as a number, and we read both.
_SCALAR = {"type": ["string", "number"]}

Number = Annotated[float, _Read(_number, _SCALAR, by_key=True)]
Positive = Annotated[float, _Read(_positive, _SCALAR, by_key=True)]
NonNegative = Annotated[float, _Read(_non_negative, _SCALAR, by_key=True)]
Roughness = Annotated[float, _Read(_roughness, _SCALAR)]
Length = Annotated[float, _Read(_length, _SCALAR)]
Radius = Annotated[float, _Read(_radius, _SCALAR)]
Zone = Annotated[float, _Read(_zone, _SCALAR)]
Angle = Annotated[float, _Read(_angle, _SCALAR)]
ChamferSize = Annotated[float, _Read(_chamfer, _SCALAR)]
Count = Annotated[int, _Read(parse_count, {"type": ["integer", "string"], "minimum": 1})]
Flag = Annotated[bool, _Read(parse_flag, {"type": ["boolean", "string"]})]
Text = Annotated[str, _Read(_text, _SCALAR)]
FormatVersion = Annotated[int, _Read(_format_version, {"type": "integer", "minimum": 1, "maximum": FORMAT_VERSION})]
Texts = Annotated[
    tuple[Text, ...],
    BeforeValidator(_listed),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]}),
]
Names = Annotated[
    Name,
    PlainValidator(_names),
    PlainSerializer(lambda name: dict(name.texts)),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "object", "additionalProperties": _SCALAR, "minProperties": 1}]}),
]
