"""A plan as plain data for other programs. Values are not rounded, and a key that does not apply is null."""

from collections.abc import Iterable
from typing import Any

from planner.base.findings import Finding
from planner.base.wording import Wording
from planner.model.plan import Operation, Plan, Step
from planner.planning.costing import Costing, cost_plan, unpriced
from planner.planning.material_use import bar_section
from planner.reading.catalogs.wording import load_wording

Json = dict[str, Any]


def plan_json(plan: Plan, lang: str = "cs") -> Json:
    """Names and texts are in `lang`; the messages of findings are English, as on the terminal."""
    return _plan(plan, load_wording(lang, plan.shop))


def findings_json(findings: Iterable[Finding]) -> list[Json]:
    return [_keys(finding, "severity code message file line") for finding in findings]


def cost_json(costing: Costing) -> Json:
    """`piece` is for one piece, and all else for the batch."""
    return {
        **_keys(costing, "material setup run tools subcontract"),
        "batch": costing.total,
        "piece": costing.per_piece,
    }


def _keys(source: object, names: str) -> Json:
    return {name: getattr(source, name) for name in names.split()}


def json_text(words: object, wording: Wording) -> str | None:
    return wording(words).replace("\u00a0", " ") or None


def _plan(plan: Plan, wording: Wording) -> Json:
    blank, use = plan.blank, plan.material_use
    machines = {operation.machine.id: operation.machine for operation in plan.operations}
    tools = [tool for operation in plan.operations for step in operation.steps for tool in step.tools]
    tools += [item.gauge for item in plan.characteristics if item.gauge]
    data: Json = {
        "ok": plan.ok,
        "part": {
            "name": plan.part.name,
            "drawing": plan.part.drawing or None,
            "revision": plan.part.revision or None,
            "material": plan.material.label,
            "material_id": plan.material.id,
            "batch": plan.part.batch,
        },
        "stock": blank
        and {
            **_keys(blank, "kind diameter length mass_kg width thickness supplier"),
            "fed": blank.feed is not None and not blank.feed.whole,
            "sawn_length": blank.sawn_length if bar_section(blank) else None,
            "inner": blank.inner or None,
            "across": blank.form.sizes.across,
            "designation": json_text(blank.designation, wording),
        },
        "material_use": use
        and {
            **_keys(use, "length_per_piece bar_length pieces_per_bar bars finished_mass_kg norm_kg utilisation"),
            **_keys(use, "blank_mass_kg chips_kg kerf_kg bar_end_kg"),
            "bar_designation": json_text(use.bar_designation, wording),
        },
        "machines": {
            key: {
                "name": json_text(machine.name, wording),
                "max_rpm": machine.max_rpm or max(machine.rpm_steps, default=None),
                **_keys(machine, "power_kw subcontract"),
            }
            for key, machine in machines.items()
        },
        "tools": {
            tool.id: {"name": json_text(tool.name, wording), **_keys(tool, "f_min f_max ap_max gauge")}
            for tool in tools
        },
        "operations": [_operation(operation, wording) for operation in plan.operations],
        "totals": {
            key: sum(getattr(operation, key) for operation in plan.operations)
            for key in ("setup_min", "piece_min", "batch_min")
        },
        "characteristics": [
            {
                "name": json_text(item.name, wording),
                **_keys(item, "lower upper unit sample"),
                "gauge": item.gauge and item.gauge.id,
            }
            for item in plan.characteristics
        ],
        "requirements": [
            {
                **_keys(outcome.requirement, "kind datum tolerance"),
                "of": outcome.requirement.ref,
                "side": outcome.requirement.side,
                "name": json_text(outcome.requirement.name, wording),
                "expected": outcome.expected,
                "terms": [{"name": json_text(name, wording), "value": value} for name, value in outcome.terms],
            }
            for outcome in plan.outcomes
        ],
        "alternatives": [
            {
                "key": one.key,
                "summary": json_text(one.summary, wording),
                "batch_cost": cost_plan(plan).total + one.dearer_by,
            }
            for one in plan.alternatives
        ],
        "cost": cost_json(cost_plan(plan)) if plan.ok else None,
        "unpriced": findings_json(unpriced(plan)) if plan.ok else [],
        "findings": findings_json(plan.findings),
        "components": {key: _plan(component, wording) for key, component in plan.components.items()} or None,
        "weldment": None,
        "checks": [],
    }
    if plan.weldment:
        from planner.documents.export.welding_json import weldment_json

        data["weldment"] = weldment_json(plan, wording)
    if plan.checks:
        from planner.documents.sheets.checks import checks_json

        data["checks"] = checks_json(plan, wording)
    return data


def _operation(operation: Operation, wording: Wording) -> Json:
    clamp = operation.clamp
    return {
        **_keys(operation, "number kind"),
        "machine": operation.machine.id,
        "clamp": clamp
        and {
            **_keys(clamp, "method d side soft_jaws tailstock steady safety"),
            "z_start": clamp.z0,
            "z_end": clamp.z1,
            "text": json_text(clamp.text, wording),
        },
        **_keys(operation, "setup_min piece_min machine_min batch_min load_pieces load_min component"),
        "note": json_text(operation.note, wording),
        "why": [json_text(reason, wording) for reason in operation.why],
        "wear": [{"tool": wear.tool.id, **_keys(wear, "edges cost")} for wear in operation.wear],
        "steps": [_step(step, wording) for step in operation.steps],
    }


def _step(step: Step, wording: Wording) -> Json:
    return {
        "kind": step.kind,
        "text": json_text(step.text, wording),
        "tool": step.tools[0].id if step.tools else None,
        "tools": [tool.id for tool in step.tools],
        **_keys(step, "d_start d_end z_start z_end vc n f ap passes force_n power_kw torque_nm time_min manual cut"),
        **_keys(step, "n_max life_min"),
        **dict(zip(("d_lower", "d_upper"), step.limits or (None, None), strict=True)),
        "why": [json_text(reason, wording) for reason in step.why],
    }
