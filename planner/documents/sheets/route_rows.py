"""An operation as the routing prints it: its heading, its steps and its sketch, and the room that they take."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.font import line_count, text_width
from planner.documents.sheets.labels import (
    ListedTool,
    component_words,
    figure,
    operation_number,
    operation_times,
    step_letter,
)
from planner.documents.sketches.svg import Canvas
from planner.model.plan import Operation, Plan, Step

# What templates/routing.html gives a step, in mm.
_TEXT, _TOOLS, _TOOLS_TOO, _HEADING = 111.8, 73.2, 187.4, 187.4
LINE, ROW_PADDING = 3.65, 0.95
_SMALL_LINE, _HEADING_LINE, _HEADING_PADDING, _AROUND_SKETCH = 3.25, 4.26, 1.6, 1.4
_ON_RECORD = ("step.inspect", "step.inspect_limits", "step.inspect_rest", "sample.step")


@frozen
class StepRow:
    letter: str
    text: str
    tools: str  # codes, with the name where the operation first uses the tool
    values: list[str]  # vc, n, f, ap, i, Fc and Pc; empty when the step has none
    time: str


@frozen
class OperationRows:
    """An operation, or as much of it as stands on one page."""

    number: str
    operation: Operation
    component: Words
    load: Phrase | None
    setup: str
    piece: str
    steps: list[StepRow]
    heading_height: float
    sketch: Canvas | None = None
    beside: float = 0  # the width of the sketch's column; 0 where it stands under the steps
    continued: bool = False
    new_page: bool = False

    @cached_property
    def height(self) -> float:
        return self.height_with(len(self.steps))

    @property
    def tools_run_on(self) -> list[bool]:
        return [_tools_run_on(row, self.beside) for row in self.steps]

    def height_with(self, count: int) -> float:
        """With only its first steps."""
        steps = sum(_row_height(row, self.beside) for row in self.steps[:count])
        sketch = self._sketch_height
        return self.heading_height + (max(steps, sketch) if self.beside else steps + sketch)

    @cached_property
    def _sketch_height(self) -> float:
        return self.sketch.height() + _AROUND_SKETCH if self.sketch else 0


class RowMaker:
    """`recorded` is the operation whose checks the inspection record lists, where that is bound with the routing."""

    def __init__(
        self, plan: Plan, tools: Mapping[str, ListedTool], wording: Wording, recorded: Operation | None
    ) -> None:
        self._plan, self._tools, self._wording, self._recorded = plan, tools, wording, recorded
        self._made: dict[tuple[int, int], OperationRows] = {}

    def rows(self, operation: Operation, start: int = 0) -> OperationRows:
        """From its row `start` on, with no sketch yet. Each page names its tools anew."""
        if (key := (id(operation), start)) not in self._made:
            self._made[key] = self._rows(operation, start)
        return self._made[key]

    def _rows(self, operation: Operation, start: int) -> OperationRows:
        wording, load = self._wording, None
        if operation.load_pieces and operation.load_min is not None:
            load = say("routing.load", pieces=operation.load_pieces, minutes=figure(operation.load_min, 0, wording))
        component = component_words(self._plan, operation.component) if operation.component else ""
        name = wording([component, operation.machine.name])
        taken = text_width(name, 10.5, True) + 24 * operation.machine.subcontract
        rest = wording([operation.clamp and operation.clamp.text, load])
        lines = line_count(f" · {rest}", _HEADING, 9, taken) - 1
        if operation.note and not start:
            lines += line_count(wording(operation.note), _HEADING, 9)
        named: set[str] = set()
        steps = []
        for letter, step in self._lettered(operation)[start:]:
            steps.append(self._row(letter, step, named))
            named.update(tool.id for tool in step.tools)
        height = _HEADING_LINE + _HEADING_PADDING + lines * LINE
        times = operation_times(operation, wording)
        return OperationRows(
            operation_number(operation), operation, component, load, *times, steps, height, continued=start > 0
        )

    def _lettered(self, operation: Operation) -> list[tuple[str, Step]]:
        lettered = [(step_letter(index), step) for index, step in enumerate(operation.steps)]
        if operation is not self._recorded:
            return lettered
        kept = []
        for on_record, run in groupby(lettered, lambda pair: _is_on_record(pair[1])):
            own = list(run)
            kept += [_by_record(own)] if on_record and len(own) > 1 else own
        return kept

    def _row(self, letter: str, step: Step, named: set[str]) -> StepRow:
        wording = self._wording
        lines: list[str] = []
        for tool in step.tools:
            # A gauge's code with no tool before it would read as a thread: M8.
            known = tool.id in named and (bool(lines) or not tool.gauge)
            entry = self._tools[tool.id].code + ("" if known else f" {wording(tool.name)}")
            if lines and text_width(f"{lines[-1]}; {entry}", 8) < _TOOLS:
                lines[-1] += f"; {entry}"
            else:
                lines.append(entry)
        time = figure(max(step.time_min, 0.01) if step.time_min else None, 2 if step.time_min < 100 else 0, wording)
        time = f"({time})" if time and step.manual else time
        text = say("step.constant_speed", text=step.text, n=figure(step.n_max, 0, wording)) if step.n_max else step.text
        return StepRow(letter, wording(text), "\n".join(lines), _cutting_values(step, wording), time)


def _is_on_record(step: Step) -> bool:
    """A line that the engineer has reworded is not."""
    return isinstance(step.text, Phrase) and step.text.key in _ON_RECORD


def _by_record(steps: Sequence[tuple[str, Step]]) -> tuple[str, Step]:
    (letter, first), minutes = steps[0], sum(step.time_min for _, step in steps)
    text = say("routing.by_record", first=letter, last=steps[-1][0])
    return letter, replace(first, text=text, tools=(), time_min=minutes)


def _cutting_values(step: Step, wording: Wording) -> list[str]:
    f, ap = step.f or 0, step.ap or 0
    values = [
        figure(step.vc, 0 if (step.vc or 0) >= 9.95 else 1, wording),
        figure(step.n, 0 if (step.n or 0) >= 9.95 else 1, wording),
        figure(step.f, 3 if f < 0.0995 else 2 if f < 10 else 1, wording),
        figure(step.ap, 3 if ap < 0.0995 else 2 if ap < 10 else 1, wording),
        figure(step.passes, 0, wording),
        figure(step.force_n, 0, wording),
        figure(step.power_kw, 2 if (step.power_kw or 0) < 10 else 1, wording),
    ]
    return values if any(values) else []


def _tools_run_on(row: StepRow, beside: float) -> bool:
    """Beside a sketch the tools have no column: they end the step's last line, or take a line of their own."""
    width = _TOOLS_TOO - beside
    return not row.tools or line_count(f"{row.text} · {row.tools} ", width, 9) == line_count(row.text, width, 9)


def _row_height(row: StepRow, beside: float) -> float:
    if beside:
        width = _TOOLS_TOO - beside
        tools = 0 if _tools_run_on(row, beside) else line_count(row.tools.replace("\n", "; "), width, 8)
        return line_count(row.text, width, 9) * LINE + tools * _SMALL_LINE + ROW_PADDING
    tools = sum(line_count(line, _TOOLS, 8) for line in row.tools.splitlines())
    return max(line_count(row.text, _TEXT if row.tools else _TOOLS_TOO, 9), tools) * LINE + ROW_PADDING
