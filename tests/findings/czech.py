"""What in a Czech message is not Czech."""

import re

from planner.base.wording import built_in_wording

CZECH, ENGLISH = built_in_wording("cs"), built_in_wording("en")
WORD = re.compile(r"(?<![\w{./-])[a-z][a-z_]+(?![\w}])")
# Czech too, or symbols of the trade.
SHARED = set(
    re.findall(r"\w+", "ap argon by do jet kg laser let limit list logo maximum me min minimum mm moment most")
)
SHARED |= set(re.findall(r"\w+", "my ne on plus pro program set ten test text to tolerance vc"))
ENGLISH_WORDS = {word for key, text in ENGLISH.sentences.items() for word in WORD.findall(text)} - SHARED
ENGLISH_WORDS |= {key.rpartition(".")[2] for key in ENGLISH.sentences if key.startswith(("key.", "term"))} - SHARED
# These say how something is spelt, in a file or in a command.
SPELLING = re.compile(r"unknown_\w+|yaml_\w+|not_a_choice|duplicate_key|bad_merge|not_a_mapping_file|text_garbled")


def foreign(text):
    return [word for word in WORD.findall(text) if word in ENGLISH_WORDS or "_" in word]


def assert_czech(findings, typed=""):
    """What the user has typed may come back in quotation marks, a catalog's id in brackets, components' in a hint."""
    for finding in findings:
        if not SPELLING.fullmatch(finding.code) and not finding.code.endswith("_component"):
            text = re.sub(r"„([^“]*)“", lambda found: "" if found[1] in typed else found[0], CZECH(finding.phrase))
            text = re.sub("`planner (list materials|thaw)`", "", text).replace(f"({finding.args.get('id')})", "")
            assert foreign(text) == [], (finding.code, text)
