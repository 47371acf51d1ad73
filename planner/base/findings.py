"""What is wrong, and where."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from planner.base.frozen import frozen
from planner.base.wording import Phrase, built_in_wording

Severity = Literal["error", "warning"]


@frozen
class Where:
    """A place in a user's file. Places never count when models are compared."""

    file: str | None = field(default=None, compare=False)
    line: int | None = field(default=None, compare=False)
    keys: Mapping[str, int] = field(default_factory=dict, compare=False, repr=False)
    path: tuple[str | int, ...] = field(default=(), compare=False)

    def __deepcopy__(self, memo: object) -> "Where":
        return self  # pydantic copies a default for each model that the planner builds

    def at(self, key: str) -> "Where":
        """The place of one key of the mapping that starts here."""
        return Where(self.file, self.keys.get(key, self.line), path=(*self.path, key))


NOWHERE = Where()


@dataclass(frozen=True)
class Finding:
    """An error or a warning. Its sentence is the wording `finding.<code>`."""

    severity: Severity
    code: str
    args: Mapping[str, object] = field(default_factory=dict)
    where: Where = NOWHERE

    @property
    def phrase(self) -> Phrase:
        return Phrase(f"finding.{self.code}", self.args)

    @property
    def message(self) -> str:
        return built_in_wording("en")(self.phrase).replace("\u00a0", " ")

    @property
    def file(self) -> str | None:
        return self.where.file

    @property
    def line(self) -> int | None:
        return self.where.line

    def __str__(self) -> str:
        place = ":".join(str(piece) for piece in (self.file, self.line) if piece is not None)
        text = self.message if self.severity == "error" else f"warning: {self.message}"
        return f"{place}: {text}" if place else text


def error(code: str, where: Where = NOWHERE, /, **args: object) -> Finding:
    return Finding("error", code, args, where)


def warning(code: str, where: Where = NOWHERE, /, **args: object) -> Finding:
    return Finding("warning", code, args, where)


class PlannerError(Exception):
    """A failure the user can mend; `findings` holds every cause."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


class InputError(PlannerError):
    """A file or an argument is wrong."""


class ImpossibleError(PlannerError):
    """The input is sound, but it cannot be made or ordered as asked."""


class OutputError(PlannerError):
    """A result could not be written."""
