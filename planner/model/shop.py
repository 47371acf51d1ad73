"""A shop: its machines, tools, materials and settings."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from planner.base.findings import Finding
from planner.base.typed import unaccented
from planner.model.delivery import delivered
from planner.model.machine import Machine
from planner.model.material import Material
from planner.model.settings import Settings
from planner.model.tool import Tool
from planner.requirements.coating import Coating

if TYPE_CHECKING:
    from planner.model.welding_catalog import Supplier, WeldProcess


@dataclass(frozen=True, eq=False)
class Shop:
    """The catalogs hold the enabled entries by id, a shop's new ones first."""

    machines: Mapping[str, Machine] = field(repr=False)
    tools: Mapping[str, Tool] = field(repr=False)
    materials: Mapping[str, Material] = field(repr=False)
    settings: Settings = field(repr=False)
    weld_processes: Mapping[str, "WeldProcess"] = field(default_factory=dict, repr=False)
    suppliers: Mapping[str, "Supplier"] = field(default_factory=dict, repr=False)
    coatings: Mapping[str, Coating] = field(default_factory=dict, repr=False)
    folder: Path | None = None
    files: tuple[Path, ...] = field(default=(), repr=False)  # every file that the above was read from
    materials_off: tuple[Material, ...] = field(default=(), repr=False)  # so that a message can tell them from a slip
    own_tools: frozenset[str] = field(default=frozenset(), repr=False)  # the ids that the built-in catalog lacks
    tools_aside: tuple[Tool, ...] = field(default=(), repr=False)  # taken only where a step names them
    warnings: tuple[Finding, ...] = field(default=(), repr=False)  # about its own entries

    @property
    def logo(self) -> Path | None:
        logo = self.settings.company.logo
        return self.folder / logo.replace("\\", "/") if self.folder and logo else None

    def is_outside(self, machine: Machine) -> bool:
        """Whether work goes there only when the shop's own machines cannot do it, whatever it costs."""
        return machine.subcontract and self.settings.workplaces.own_only

    @cached_property
    def own_kinds(self) -> frozenset[str]:
        """The kinds of work that are done in the shop."""
        return frozenset(kind for one in self.machines.values() if not one.subcontract for kind in one.kinds)

    def find_material(self, text: str) -> Material | None:
        """The grade of a ČSN mark, an EN name or a number, with or without its delivery state."""
        return self.materials.get(text) or _look_up(text, self._grades)

    @cached_property
    def _grades(self) -> dict[str, Material]:
        return _by_name(tuple(self.materials.values()))


def find_grade(text: str, materials: Sequence[Material]) -> Material | None:
    return _look_up(text, _by_name(materials))


def _look_up(text: str, grades: Mapping[str, Material]) -> Material | None:
    key = _key(text)
    if grade := _grade(key, grades):  # a shop's own grade may have a state in its name
        return grade
    if both := re.fullmatch(r"([^()]+)\(([^()]+)\)", key):  # as a title block has it: 15 142.6 (42CrMo4+QT)
        first, second = _look_up(both[1], grades), _look_up(both[2], grades)
        if not first or not second or first.id != second.id:
            return None
        plain = next(grade for grade in grades.values() if grade.id == first.id)
        return delivered(plain, second.state or first.state, (first.csn_suffix or second.csn_suffix)[1:])
    name, plus, state = key.partition("+")
    state = (plus + state).upper()
    if grade := _grade(name, grades):
        return delivered(grade, state)
    if (mark := re.fullmatch(r"(.*\d{5})\.(\d{1,2})", name)) and (grade := _grade(mark[1], grades)):  # 12 050.1
        return delivered(grade, state, mark[2])
    temper = re.fullmatch(r"(.+?)(t\d{1,4}|h\d{2,3}|r\d{3}|o|f)", key)  # EN AW-6082 T651, CuZn39Pb3 R430
    grade = _grade(temper[1], grades) if temper else None
    if temper and grade and grade.cutting_class in ("aluminium", "brass", "bronze"):
        return delivered(grade, temper[2].upper())
    return None


def _grade(key: str, grades: Mapping[str, Material]) -> Material | None:
    return next((grades[reading] for reading in _readings(key) if reading in grades), None)


def _by_name(materials: Sequence[Material]) -> dict[str, Material]:
    """A name goes to the first grade that has it, so a shop's own grade keeps it when one of ours has it too."""
    grades: dict[str, Material] = {}
    for material in materials:
        for name in material_names(material):
            grades.setdefault(_key(name), material)
    return grades


def material_names(material: Material) -> list[str]:
    names = (material.csn, material.en, *material.numbers, *material.aliases, material.id, material.label)
    return [name for name in names if name]


def _key(text: str) -> str:
    return re.sub(r"[\s_‐-―−-]", "", unaccented(text).casefold()).replace(",", ".").replace("×", "x")


def _readings(key: str) -> Iterator[str]:
    yield key
    key = re.sub(r"^(ocel|steel)?(csn|en|din|w\.?nr\.?)?", "", key)
    yield key
    yield f"en{key}"  # GJS-500-7, AW-7075
    yield f"enaw{key}"
    if re.fullmatch(r"41\d{4}", key):  # 41 2050 is the standard of 12 050
        yield key[1:]
    if re.fullmatch(r"\d\d\.\d{3}", key):  # a spreadsheet took 12 050 for thousands
        yield key.replace(".", "")
    if re.fullmatch(r"\d\.\d{2,3}", key):  # or dropped the last zero of 1.0570
        yield key.ljust(6, "0")
