"""A plan in a few lines of the terminal."""

from planner.cli.console import echo, echo_table, words, workplace
from planner.model.plan import Operation, Plan, Step


def echo_heading(plan: Plan) -> None:
    wording, part, use = words(), plan.part, plan.material_use
    name = f"{part.name} ({part.drawing})" if part.drawing else part.name
    echo(wording.text("terminal.part", name=name, material=plan.material.label, batch=part.batch))
    if plan.blank:
        echo("  " + wording.text("terminal.blank", blank=plan.blank.designation, mass=plan.blank.mass_kg))
    if use and use.bars:
        echo("  " + wording.text("terminal.bars", count=use.bars, bar=use.bar_designation))
    if use and use.cut_length:
        echo("    " + wording.text("norm.or_cut", length=use.cut_length))


def echo_route(plan: Plan) -> None:
    wording = words()
    echo_heading(plan)
    rows = [[wording.text(f"terminal.{key}") for key in ("operation", "kind", "machine", "setup", "piece")]]
    for operation in plan.operations:
        times = wording.number(operation.setup_min, 0), wording.number(operation.piece_min, 2)
        rows.append([f"{operation.number:02}", _work(operation), workplace(operation.machine), *times])
    echo_table(rows, right=(3, 4), indent="  ")
    echo("  " + wording.text("terminal.total", hours=sum(operation.batch_min for operation in plan.operations) / 60))


def echo_reasons(plan: Plan) -> None:
    """The route with why each machine, tool and cutting value was chosen."""
    wording = words()
    echo_heading(plan)
    for reason in plan.blank.working if plan.blank else ():
        echo(f"    - {wording(reason)}")
    for one in plan.alternatives:
        text = wording.text("why.alternative", summary=one.summary, more=one.dearer_by)
        echo(f"    - {text} [alternative: {one.key}]")
    for operation in plan.operations:
        echo(f"\n{operation.number:02}  {_work(operation)}: {workplace(operation.machine)}")
        if operation.clamp:
            echo(f"    {wording(operation.clamp.text)}")
            if operation.clamp.safety is not None:
                least = plan.shop.settings.holding.safety
                echo("    - " + wording.text("terminal.safety", safety=operation.clamp.safety, least=least))
        for reason in operation.why:
            echo(f"    - {wording(reason)}")
        for index, step in enumerate(operation.steps, 1):
            echo(f"    {index}. {wording(step.text)}")
            if values := _values(step):
                echo(f"       {values}")
            for reason in step.why:
                echo(f"       - {wording(reason)}")
    _echo_tolerances(plan)
    echo()


def _echo_tolerances(plan: Plan) -> None:
    """Each tolerance of form or position, with the errors that add up to what the route gives."""
    wording = words()
    owners = {"": plan, **{f" ({name})": own for name, own in plan.components.items()}}
    outcomes = [(owner, outcome) for owner, own in owners.items() for outcome in own.outcomes]
    if outcomes:
        echo("\n" + wording.text("terminal.tolerances"))
    for owner, outcome in outcomes:
        echo(f"    {wording(outcome.requirement.name)}{owner}")
        if outcome.expected is None:
            echo("      " + wording.text("terminal.no_sum"))
            continue
        sizes = [round(size, 4) for _, size in outcome.terms]
        if sizes:  # the largest takes up the rounding, so that the printed figures add up
            sizes[sizes.index(max(sizes))] += outcome.expected - sum(sizes)
        for index, ((cause, _), size) in enumerate(zip(outcome.terms, sizes, strict=True)):
            echo(f"      {'+' if index else ' '} {wording.number(size, 4)}  {wording(cause)}")
        key = "terminal.held" if outcome.expected <= outcome.requirement.tolerance else "terminal.not_held"
        echo("      = " + wording.text(key, expected=outcome.expected, tolerance=outcome.requirement.tolerance))


def _work(operation: Operation) -> str:
    work = words().sentences.get(f"terminal.work.{operation.kind}", operation.kind)
    return f"{work} ({operation.component})" if operation.component else work


def _values(step: Step) -> str:
    wording = words()
    figures = (
        ("vc", step.vc, 0, "m/min"),
        ("n", step.n, 0, "/min"),
        ("f", step.f, None, "mm"),
        ("ap", step.ap, None, "mm"),
        ("i", step.passes if step.ap else None, 0, ""),
        ("Fc", step.force_n, 0, "N"),
        ("Pc", step.power_kw, 2, "kW"),
    )
    values = [
        f"{name} {wording.number(value, digits)} {unit}".strip() for name, value, digits, unit in figures if value
    ]
    return "; ".join([wording(tool.name) for tool in step.tools[:1]] + values)
