"""Resolving a weldment: each component becomes a part of its own, and every name is checked."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from planner.base.findings import Finding, InputError, error, warning
from planner.base.size import Size
from planner.base.typed import shown
from planner.geometry.faces import FACES
from planner.model.block import BlockPart, Box, FaceFinish
from planner.model.component import BLOCK_KEYS, TURNED_KEYS, Component, FlatComponent
from planner.model.part import Part
from planner.model.shop import Shop
from planner.model.turned import Section, TurnedPart
from planner.model.weldment import Weldment
from planner.reading.hints import unknown_material
from planner.reading.parts.rules import checked
from planner.reading.parts.texts import is_held
from planner.reading.parts.weldment_rules import with_names_checked
from planner.reading.yaml.validation import refusal
from planner.requirements.general_tolerance import GeneralTolerance
from planner.stock.stated import Stock

Reader = Callable[[Path, Shop], Part]
DEEPEST_INCLUDE = 8
MOST_INCLUDES = 300  # at all depths together


@dataclass
class _Includes:
    chain: list[Path] = field(default_factory=list)  # the weldments being read, outermost first
    count: int = 0


_includes: ContextVar[_Includes | None] = ContextVar("includes", default=None)
_folders: ContextVar[tuple[Path, ...] | None] = ContextVar("folders that includes may come from", default=None)


@contextmanager
def includes_within(*folders: Path) -> Iterator[None]:
    """While it is open, a component's `file` must lie in one of these folders; with none, no file may be included."""
    token = _folders.set(tuple(Path(folder).resolve() for folder in folders))
    try:
        yield
    finally:
        _folders.reset(token)


def resolve(part: Weldment, shop: Shop, read_part: Reader) -> Weldment:
    """Included files are read by `read_part`.

    Raises InputError with every fault, those of included files at their own lines.
    """
    findings: list[Finding] = []
    try:
        part = checked(part, shop)
    except InputError as cause:
        findings += cause.findings
    includes = _includes.get() or _Includes()
    token = _includes.set(includes)
    includes.chain.append(Path(part.where.file or "").resolve())
    components = []
    component: Component
    try:
        for component in part.components:
            try:
                component = _included(component, part, shop, includes, read_part) if component.file else component
                component = component.model_copy(update={"resolved": _as_part(component, part, shop)})
            except InputError as cause:
                findings += cause.findings
                component = component.model_copy(update={"resolved": None})
            components.append(component)
    finally:
        includes.chain.pop()
        _includes.reset(token)
    part = with_names_checked(part.model_copy(update={"components": tuple(components)}), shop, findings)
    if findings:
        raise refusal(findings)
    warnings = [found for component in components for found in component.part.warnings]
    warnings += (warning("not_planned", part.where.at("other"), text=text, of=part.name) for text in part.other)
    return part.model_copy(update={"warnings": (*part.warnings, *warnings)})


def _included(
    component: Component, weldment: Weldment, shop: Shop, includes: _Includes, read_part: Reader
) -> Component:
    name, where = (component.file or "").replace("\\", "/"), component.where.at("file")
    home = Path(weldment.where.file).parent if weldment.where.file else (shop.folder or Path()) / "routings"
    path = home / (name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    folders = _folders.get()
    try:
        real = path.resolve()
        if folders is not None and not any(real.is_relative_to(folder) for folder in folders):
            raise InputError([error("include_outside", where, name=shown(name))])
        exists = is_held(real) or real.is_file()
    except (OSError, ValueError, RuntimeError):
        exists = False
    if not exists:
        raise InputError([error("include_missing", where, name=shown(name))])
    if real in includes.chain:
        circle = [*includes.chain[includes.chain.index(real) :], real]
        raise InputError([error("include_cycle", where, files=" → ".join(file.name for file in circle))])
    includes.count += 1
    if len(includes.chain) > DEEPEST_INCLUDE or includes.count > MOST_INCLUDES:
        raise InputError([error("include_limit", where, deepest=DEEPEST_INCLUDE, most=MOST_INCLUDES)])
    return component.model_copy(update={"resolved": read_part(path, shop), "path": real})


def _as_part(component: Component, weldment: Weldment, shop: Shop) -> Part:
    """What the component's entry states comes first, then its own file, then the weldment."""
    keys = ("name", "drawing", "material", "stock", "machines", "coating")
    stated = {key: getattr(component, key) for key in keys if getattr(component, key)}
    if component.material and not shop.find_material(component.material):
        raise InputError([unknown_material(component.material, shop, component.where.at("material"))])
    if component.resolved:
        part = component.resolved.model_copy(update=stated)
        return checked(part.model_copy(update={"warnings": ()}), shop) if component.stock else part
    if not component.material and not shop.find_material(weldment.material):
        raise InputError([])  # it is reported at the weldment's own line
    values = {"name": component.id, "material": weldment.material, "where": component.where, **stated}
    if weldment.general_tolerance.standard == "2768":
        values["general_tolerance"] = weldment.general_tolerance
    if isinstance(component, FlatComponent) and component.section:
        if not component.at:
            return checked(Part.model_construct(**values), shop)
        # On the axis, a tube or a rod is a round component that stays as it is delivered.
        piece, where = component.sawn, component.where
        d, inner = piece.height, piece.form.sizes.inner
        outer, bore = (Section.model_construct(d=Size(size), l=Size(piece.length), where=where) for size in (d, inner))
        if inner:
            values |= {
                "bore": (bore,),
                "stock": Stock.model_construct(kind="tube", diameter=d, inner=inner, where=where),
            }
        return checked(TurnedPart.model_construct(profile=(outer,), **values), shop)
    if plate := component.plate:
        length, width, height = map(Size, (plate.length, plate.width, plate.thickness))
        box = Box.model_construct(
            where=plate.where,
            length=length,
            width=width,
            height=height,
            outline=plate.outline,
            corner_radius=plate.corner_radius,
        )
        values |= {key: getattr(component, key) for key in BLOCK_KEYS}
        # Its plain sizes need be no closer than the weldment's, so a jet may cut its holes.
        values.setdefault("general_tolerance", GeneralTolerance("2768", "c", "K"))
        values |= {"block": box, "ra": component.ra or weldment.ra}
        return checked(
            BlockPart.model_construct(faces=(FaceFinish.model_construct(face=FACES, raw=True),), **values), shop
        )
    values |= {key: getattr(component, key) for key in (*TURNED_KEYS, "heat_treatment")}
    # The weldment's roughness is inspected once, so it does not count as stated here.
    given = {*values, *["ra"] * bool(component.ra)}
    others = (one for one in weldment.components if one is not component)
    datums = {s.datum for one in others for s in (*one.profile, *one.bore, *one.bore_right) if s.datum}
    return checked(TurnedPart.model_construct(given, ra=component.ra or weldment.ra, **values), shop, datums)
