"""What one row asks for: so many of a part, or so many lengths of a bar."""

import re
from contextlib import suppress

from planner.base.findings import InputError
from planner.base.typed import shown
from planner.model.delivery import delivered
from planner.model.material import Material
from planner.model.order import BarRow, PartRow
from planner.model.settings import CERTIFICATES
from planner.model.shop import Shop
from planner.reading.hints import fold, unknown_material
from planner.reading.lists.headings import FIGURES
from planner.reading.lists.record import LONGEST_BAR, Record
from planner.reading.lists.sections import cut_of, described, is_plate, with_usual_class

_LONGEST_LABEL = 200
_STATES = {
    "+QT": "zuslecht|quenched|tempered",
    "+N": "normali[sz]",
    "+A": "zihan|annealed",
    "+C": "tazen|cold_drawn|drawn",
    "": "prirodni|nezihan|valcovan|as_rolled|hot_rolled|untreated",
}
_BOUGHT = re.compile("purchased|buy|bought|reference|nakup|nakoup|zakoup|referenc")
# Beyond these a figure is more likely a slip than a wish.
_SHORTEST_BLANK = 6  # a length in metres is at most about this
_THINNEST_SLICE = 1 / 30  # of the section
_SIZES = (2, 600)
_HEAVIEST_ROW_KG = 25_000


def is_bought(record: Record) -> bool:
    return any(_BOUGHT.match(fold(text[:20])) for text in record.texts("structure", "shape"))


def label_of(record: Record) -> str:
    items = [text for text in record.texts("item") if re.search(r"[^\W\d]", text)]
    # The apostrophe is how a CSV file keeps =1+1 from being a formula.
    texts = [
        re.sub(r"^'(?=[-=+@])", "", text)
        for text in (*record.texts("drawing", "part"), *items, *record.texts("name", "note"))
    ]
    return " ".join(" ".join(dict.fromkeys(texts)).split())[:_LONGEST_LABEL]


class Entries:
    """Reads rows as parts and blanks, or as remnants."""

    def __init__(self, shop: Shop, remnants: bool) -> None:
        self._shop, self._remnants = shop, remnants
        self._grades: dict[str, Material | None] = {}

    def read(self, record: Record, material_above: str = "") -> PartRow | BarRow | None:
        """None for a row that is left out, with a note."""
        layout = record.layout
        of_bars = not layout.missing_for_bars(self._remnants)
        named = not self._remnants and (record.filled("part", "drawing") or (not of_bars and layout.names_parts))
        has_length = bool(record.filled("length") or re.search(r"\d", "".join(record.texts("each"))))
        sized = record.filled(*FIGURES) or re.search(r"\d", "".join(record.texts("shape"))) or described(record)
        if named and not (of_bars and sized and (has_length or (layout.of("length") and record.filled(*FIGURES)))):
            return self.part(record)
        if is_plate(record):
            record.notes.add("list_not_sawn", record.where)
            return None
        return self.bar(record, material_above)

    def bar(self, record: Record, material_above: str = "") -> BarRow:
        bar = self._bar(record, material_above)
        self._check(bar, record)
        return bar

    def part(self, record: Record, quantity: int | None = None) -> PartRow:
        drawing, part = record.text("drawing"), record.text("part")
        names = tuple(filter(None, (drawing, part))) or tuple(record.texts("name")[:1])
        if not names and quantity is None:
            record.empty("part", "drawing", "name")
        blank = None
        if quantity is None and not record.layout.missing_for_bars(False):
            with suppress(InputError):
                blank = self._bar(record, "")
        return PartRow(
            names,
            quantity or record.pieces()[0],
            record.where,
            drawing=drawing,
            revision=record.text("revision"),
            material_text=record.text("material"),
            material=self._material(record, record.text("material")) if record.filled("material") else None,
            label=label_of(record),
            certificate=_certificate(record),
            blank=blank,
        )

    def _bar(self, record: Record, material_above: str) -> BarRow:
        grade = record.text("material") or material_above or record.empty("material")
        if (material := self._material(record, grade)) is None:
            raise InputError([unknown_material(grade, self._shop, record.where)])
        length = record.length()
        cut = cut_of(record, length)
        if length and cut.length and length != cut.length:
            record.fail("list_sizes_differ", first=cut.length, second=length)
        if not (length := length or cut.length):
            if record.layout.of("length"):
                record.empty("length")
            record.fail("list_no_length")
        quantity = record.pieces()[0] if record.layout.of("quantity") else 1
        section = with_usual_class(cut.section, self._shop.settings.stock)
        return BarRow(
            material, section, length, quantity, label_of(record), record.where, cut.standard, _certificate(record)
        )

    def grade(self, text: str) -> Material | None:
        if text not in self._grades:
            self._grades[text] = self._shop.find_material(text[:_LONGEST_LABEL])
        return self._grades[text]

    def _material(self, record: Record, name: str) -> Material | None:
        """The grade, in the delivery state of its name or of its own column."""
        grade, text = self.grade(name), record.text("state")
        if not grade or not text:
            return grade
        plain = self._shop.materials[grade.id]
        state = next((state for state, words in _STATES.items() if re.match(words, fold(text[:40]))), None)
        if state is not None:
            asked = delivered(plain, state)
        elif digits := re.fullmatch(r"(?:0?[.,])?(\d\d?)", text):
            asked = delivered(plain, csn_digits=digits[1])
        elif re.fullmatch(r"\+[A-Z+\d ]{1,12}|QT\d*|NT|AR|AT|SH|[NACU]", text.upper()):
            asked = delivered(plain, "+" + text.upper().replace(" ", "").lstrip("+"))
        elif re.fullmatch(r"[THR]\d{1,4}", text.upper()):
            asked = delivered(plain, text.upper())
        else:
            record.unread("state", text)
            return grade
        if grade.state not in ("", asked.state):
            record.fail("list_sizes_differ", first=shown(name), second=shown(text))
        return grade if grade.state else asked

    def _check(self, bar: BarRow, record: Record) -> None:
        size = bar.section.sizes.diameter or bar.section.sizes.width or 0
        mass_kg = bar.section.mass_kg(bar.length, bar.material.density) * bar.quantity
        if bar.length <= max(_SHORTEST_BLANK, size * _THINNEST_SLICE) or (self._remnants and bar.length > LONGEST_BAR):
            record.notes.add("list_odd_length", record.where, length=bar.length, section=bar.section.name)
        if not _SIZES[0] <= size <= _SIZES[1]:
            record.notes.add("list_odd_size", record.where, section=bar.section.name)
        elif mass_kg > _HEAVIEST_ROW_KG:
            record.notes.add("list_odd_mass", record.where, count=bar.quantity, tonnes=mass_kg / 1000)


def _certificate(record: Record) -> str:
    text = record.text("certificate")
    if named := next((kind for kind in CERTIFICATES if kind in text.replace(",", ".")), ""):
        return named
    if fold(text) in ("ano", "yes", "x", "true", "1"):
        return "3.1"
    if fold(text) not in ("", "ne", "no", "false", "0"):
        record.unread("certificate", text)
    return ""
