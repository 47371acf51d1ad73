"""What a written route states beyond the generated one, as adjustments and extras."""

from collections.abc import Iterator, Sequence
from typing import Any

from planner.model.adjustment import OPERATION_VALUES, STEP_VALUES, Adjustment
from planner.model.origin import Named
from planner.model.part import Part
from planner.model.plan import Plan
from planner.model.route import OperationSpec
from planner.model.turned import TurnedPart
from planner.planning.adjustments.places import Route, operation_ref, operations_at, step_ref, steps_at, targets
from planner.planning.engine.bench import stated_subject
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.subjects import subjects
from planner.reading.hints import fold

Entry = tuple[str, dict[str, Any]]  # the list of the part file that it goes into, and its keys


def carried_over(part: Part, generated: Plan) -> Iterator[Entry]:
    """Machines, times, tools, cutting values, sentences and free text. The order and the clamps are not kept."""
    for component in dict.fromkeys(spec.component for spec in part.operations):
        own = generated.components[component].part if component and component in generated.components else part
        specs = [spec for spec in part.operations if spec.component == component]
        old = _named([spec for spec in specs if not _is_free_text(spec)], own, generated)
        new = next((one.origin.route for one in generated.operations if one.origin and one.component == component), ())
        adjusted = [one for one in part.adjustments if fold(one.component or "") == fold(component or "")]
        done = 0
        for spec in specs:
            entries = [_extra(spec, old, done)] if _is_free_text(spec) else _adjustments(old, done, new, adjusted)
            yield from ((key, {"component": component, **entry}) for key, entry in entries)
            done += not _is_free_text(spec)


def _is_free_text(spec: OperationSpec) -> bool:
    return all(step.kind == "note" for step in spec.steps)


def _named(specs: Sequence[OperationSpec], part: Part, plan: Plan) -> Route:
    if isinstance(part, TurnedPart):
        drawing = Drawing(part, plan.shop)
        return [Named(spec, tuple(subjects(drawing, spec, step) for step in spec.steps)) for spec in specs]
    return [Named(spec, tuple(map(stated_subject, spec.steps))) for spec in specs]


def _extra(spec: OperationSpec, route: Route, place: int) -> Entry:
    values = spec.model_dump(exclude_defaults=True, by_alias=True, exclude={"number", "component"})
    values["steps"] = [step if len(step) > 1 else step.get("text") for step in values.get("steps", ())] or None
    anchor = {"after" if place else "before": operation_ref(route, max(place - 1, 0))} if route else {}
    return "extra", anchor | values


def _adjustments(old: Route, index: int, new: Route, adjusted: Sequence[Adjustment]) -> Iterator[Entry]:
    def differing(spec: object, others: Sequence[object], keys: Sequence[str], at: int | None) -> dict[str, Any]:
        """Less what the generator does anyway, and what an adjustment already overrides."""
        taken = {key for one in adjusted if (index, at) in targets(old, one) for key in one.stated()}
        stated = {key: value for key in keys if (value := getattr(spec, key)) is not None and key not in taken}
        return {key: value for key, value in stated.items() if all(getattr(one, key) != value for one in others)}

    spec, ref = old[index].spec, operation_ref(old, index)
    same = operations_at(new, ref) or operations_at(new, spec.kind)
    values = differing(spec, [new[at].spec for at in same], OPERATION_VALUES, None)
    if spec.kind == "supply" or not same:
        values.pop("machine", None)
    if notes := [step.text for step in spec.steps if step.kind == "note" and step.text]:
        values["note"] = "; ".join(filter(None, (spec.note, *notes)))
    if values:
        yield "adjustments", {"operation": ref, **values}
    for at, step in enumerate(spec.steps):
        own, within = step_ref(old, (index, at))
        others = [new[one].spec.steps[other] for one, other in steps_at(new, own, within)]
        if step.kind != "note" and (values := differing(step, others, (*STEP_VALUES, "text"), at)):
            if "n" in values:
                values.pop("vc", None)
            yield "adjustments", {"operation": within, "step": own, **values}
