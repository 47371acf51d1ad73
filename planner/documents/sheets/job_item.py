"""One part within a job, and what its sheets and the export say about its operations."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.head import Field, Head, date_phrase, part_head
from planner.documents.sheets.labels import operation_number
from planner.model.job import Job
from planner.model.plan import Operation, Plan, Step

_LONGEST_NAME = 40  # in a QR code
_ROOM_TO_WRITE = "\u2007" * 10


@frozen
class Item:
    job: Job
    number: int  # its place on the cover, from 1
    plan: Plan

    @property
    def key(self) -> str:
        """What other systems know the part by."""
        return self.plan.part.drawing or self.plan.part.name

    @property
    def title(self) -> str:
        return f"{self.plan.part.drawing} {self.plan.part.name}".strip()

    @property
    def due(self) -> date | None:
        return self.job.dues[self.number - 1] if self.job.dues else self.job.due

    def code(self, operation: Operation) -> str:
        """`job|item|part|operation`. The item's number keeps apart two parts of one name."""
        fields = self.job.number, str(self.number), self.key[:_LONGEST_NAME], operation_number(operation)
        return "|".join(" ".join(field.replace("|", "/").split()) for field in fields)

    def head(self, title: Words, details: Sequence[Field] = ()) -> Head:
        """The title block of a sheet that belongs to this work order alone."""
        first = [
            (say("job.number"), self.job.number),
            (say("job.item"), self.number),
            (say("job.quantity"), say("sheet.pieces", count=self.plan.part.batch)),
        ]
        # The paper is issued today, whenever the drawing was made.
        return replace(part_head(self.plan, title, (), [*first, *details]), date="")


def items_of(job: Job) -> list[Item]:
    return [Item(job, number, plan) for number, plan in enumerate(job.plans, 1)]


def due_field(of: Job | Item) -> Field:
    return say("job.due"), date_phrase(of.due) if of.due else _ROOM_TO_WRITE


def work_summary(operation: Operation, wording: Wording) -> str:
    """An operation in a line: each kind of work once. A step with no short name, such as sawing, stands in full."""
    names = dict.fromkeys(filter(None, (_short(step, wording) for step in operation.steps)))
    text = "; ".join(name[0].lower() + name[1:] if name[1:2].islower() else name for name in names)
    return text[:1].upper() + text[1:]


def _short(step: Step, wording: Wording) -> str:
    """A short name may use the values of the step's own sentence. A step that lacks one continues an earlier step."""
    values = dict(step.text.args) if isinstance(step.text, Phrase) else {}
    for inner in [value for value in values.values() if isinstance(value, Phrase)]:
        values = {**inner.args, **values}
    for key in (f"work.{step.kind}_{step.cut}", f"work.{step.kind}"):
        if key in wording.sentences:
            complete = all(slot in values for slot in re.findall(r"\{(\w+)", wording.sentences[key]))
            return wording.text(key, **values) if complete else ""
    return wording(step.text)
