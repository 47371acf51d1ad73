"""The sheets of one part."""

from pathlib import Path

from planner.base.findings import ImpossibleError, InputError, error
from planner.base.wording import Wording
from planner.documents.choice import Choice, chosen_part_sheets
from planner.documents.render.output import safe_name, writing_to
from planner.documents.render.sets import PART_SHEETS, replace_set, sheet_paths
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.material import material_sheet
from planner.model.plan import Plan
from planner.reading.catalogs.wording import load_wording


def sheets_of(plan: Plan, lang: str = "cs", sheets: Choice = None) -> list[Sheet]:
    """Those of `sheets` that apply; by default all but the overview. With errors, every page is marked void."""
    wording = load_wording(lang, plan.shop)
    return [sheet for name in chosen_part_sheets(sheets) if (sheet := part_sheet(name, plan, wording))]


def part_sheet(name: str, plan: Plan, wording: Wording) -> Sheet | None:
    if name == "routing":
        from planner.documents.sheets.routing import routing_sheet

        return routing_sheet(plan, wording)
    if name == "material" and (plan.material_use or plan.weldment):
        return material_sheet(plan, wording)
    if name == "overview":
        from planner.documents.sheets.overview import overview_sheet

        return overview_sheet(plan, wording)
    if name == "welding" and plan.weldment:
        from planner.documents.sheets.welding import welding_sheet

        return welding_sheet(plan, wording)
    if name == "checks" and plan.checks:
        from planner.documents.sheets.checks import checks_sheet

        return checks_sheet(plan, wording)
    return None


def write_sheets(
    plan: Plan, folder: Path | str, stem: str, lang: str = "cs", format: str = "pdf", sheets: Choice = None
) -> list[Path]:
    """Write `<stem>-routing.pdf` and the rest, and delete the sheets of that stem that no longer hold.

    A plan with errors raises `ImpossibleError` and writes nothing.
    """
    from planner.documents.editions import part_stamp

    if not plan.ok:
        raise ImpossibleError(finding for finding in plan.findings if finding.severity == "error")
    folder, prefix = Path(folder), f"{safe_name(stem)}-" if stem else ""
    chosen = sheets_of(plan, lang, sheets)
    if not chosen:
        raise InputError([error("part_lacks_sheets", names=chosen_part_sheets(sheets))])
    contents = {folder / f"{prefix}{sheet.name}.{format}": sheet.content(format) for sheet in chosen}
    with writing_to(folder):
        return replace_set(contents, part_stamp(plan), sheet_paths(folder, prefix, PART_SHEETS)).written
