"""A Czech message about a part has no key of the file and no English word in it."""

from random import Random

import pytest
import yaml

from planner.base.findings import InputError, error
from planner.base.naming import named, spellings_of
from planner.base.resources import BUILT_IN
from planner.base.wording import Phrase, flatten, say
from planner.cli.main import main
from planner.planning.block.plan import MILLED
from planner.planning.turned.trade import TURNED
from planner.planning.weldment.trade import WELDED
from planner.reading.hints import hint
from planner.reading.parts.file import parse_part
from planner.web.inputs import inputs_of
from planner.web.layout import KINDS
from tests.findings.czech import CZECH, ENGLISH, SPELLING, assert_czech, foreign
from tests.reading.mutations import mutated
from tests.turning.helpers import SHOP

NOT_OF_A_PART = ("lists", "order", "job", "sheet", "printing", "terminal", "web", "bars")
OF_THE_SHOP = {
    "no_such_shop",
    "no_such_entry",
    "duplicate_entry",
    "empty_override",
    "grinding_columns",
    "assumed_unknown",
}
OF_THE_SHOP |= {"no_such_language", "own_wording", "list_materials", "list_tools", "not_names", "route_outgrown"}
COMMANDS = {"step_needs_extra", "step_needs_libraries"}  # they spell out what to install


def test_no_sentence_of_a_finding_is_partly_english():
    paths = [path for path in (BUILT_IN / "templates/wording/cs").glob("*.yaml") if path.stem not in NOT_OF_A_PART]
    keys = [key for path in paths for key in flatten(yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader))]
    keys += [key for key in CZECH.sentences if key.startswith("web.at_field.")]
    keys = [key for key in keys if key.startswith(("finding.", "hint.", "why.", "web.at_field."))]
    assert len(keys) > 600
    wrong = {
        key: words
        for key in keys
        if not SPELLING.fullmatch(code := key.rpartition(".")[2]) and code not in OF_THE_SHOP | COMMANDS
        if (words := foreign(CZECH(Phrase(key))))
    }
    assert wrong == {}


@pytest.mark.parametrize("name", ["pin", "gear", "clamp-plate", "base-frame"])
def test_what_is_wrong_with_a_spoilt_file_is_told_in_czech(name):
    text, random, codes = (BUILT_IN / "routings" / f"{name}.yaml").read_text(encoding="utf-8"), Random(name), set()
    for _ in range(50):
        spoilt = mutated(text, random)
        try:
            parse_part(spoilt, SHOP)
        except InputError as refusal:
            codes |= {finding.code for finding in refusal.findings}
            assert_czech(refusal.findings, spoilt)
    assert len(codes) > 4


def words_of(model):
    for key, asked in inputs_of(model).items():
        yield from (key, *asked.choices, *(words_of(asked.model) if asked.model and key != "checks" else ()))


def test_every_word_of_a_part_file_has_a_czech_name():
    words = {word for model in KINDS.values() for word in words_of(model)}
    words |= {*TURNED.steps, *MILLED.steps, *WELDED.steps, *(kind for m in SHOP.machines.values() for kind in m.kinds)}
    assert len(words) > 300
    unnamed = {word for word in words if len(word) > 2 and word != "text" and CZECH.term(word) == word}
    assert unnamed == set(), "add them to templates/wording/*/terms.yaml"


def test_a_users_own_word_and_a_spelling_stay():
    assert "MPa, bar" in CZECH(error("not_a_pressure", value="7", units=["MPa", "bar"]).phrase)
    assert CZECH(error("piece_loose", id="tube").phrase).startswith("kus „tube“ se")
    assert CZECH(error("unknown_key", key="lenght", hint=hint("lenght", ["length"])).phrase).endswith("být length?")
    assert CZECH(error("no_such_id", id="x", hint=hint("x", ["teeth", "seat"])).phrase).endswith("z: ozubení, seat")


def test_english_keeps_the_keys_except_in_a_form():
    phrase = say("finding.missing_key", key="pitch_circle")
    assert "pitch_circle" in ENGLISH(phrase)
    assert "pitch circle" in named(say("finding.outside_range", key="pitch_circle"), ENGLISH)
    assert CZECH(spellings_of([phrase], CZECH)) == "V souboru se píše: roztečná kružnice = pitch_circle"


def test_the_terminal_says_how_the_file_spells_what_it_asks_for(tmp_path, capsys):
    (tmp_path / "pin.yaml").write_text("name: t\nmaterial: C45\nprofile: [{d: 20}]\n", encoding="utf-8")
    assert main(["check", str(tmp_path / "pin.yaml"), "--lang", "cs"]) == 2
    message, note = capsys.readouterr().err.splitlines()[:2]
    assert message.endswith("pin.yaml:3: údaj „délka“ chybí nebo je prázdný; doplňte jej")
    assert note == "V souboru se píše: délka = l"
