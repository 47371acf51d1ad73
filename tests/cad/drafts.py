from functools import cache

import yaml

import planner
from planner.base.wording import built_in_wording
from planner.reading.cad.recognise import recognise
from planner.reading.cad.writing import written
from tests.cad.solids import step_of

shop = cache(planner.load_shop)


class Drafted:
    """Of a solid or of a STEP file's bytes, read in this process."""

    def __init__(self, source, lang="en"):
        self.reading = recognise(source if isinstance(source, bytes) else step_of(source), "part.step", shop())
        self.text, self.findings = written(
            self.reading, "part.step", "t", "C45", None, "t.yaml", built_in_wording(lang)
        )
        self.codes = [finding.code for finding in self.findings]
        self.keys = {key: value for key, value in yaml.safe_load(self.text).items() if key not in ("name", "material")}

    @property
    def part(self):
        return planner.parse_part(self.text, shop())
