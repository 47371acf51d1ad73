"""What a grade asks of its welds beyond its carbon equivalent."""

from fnmatch import fnmatchcase

from planner.model.material import Material
from planner.model.welding_catalog import WeldingSettings

_WEAR_PLATE_FROM_MPA = 1150
_STRONG_FROM_MPA = 460
_YIELD_SHARE = 0.6  # of the tensile strength, where a grade states no yield
_MOST_PLATE_CARBON = 0.33
# The standard for pressure plate covers no other product.
_OTHER_PRODUCTS = {
    ("EN 10028-2", "bar"): "EN 10273",
    ("EN 10028-2", "forged_ring"): "EN 10222-2",
    ("EN 10028-2", "rolled_ring"): "EN 10222-2",
}
_MOLYBDENUM = 1.5  # per cent; a stainless steel with more is of the 316 type


def _low_carbon(material: Material) -> bool:
    return material.welding == "weldable" and material.composition.get("C", 1) <= _MOST_PLATE_CARBON


def wear_plate(material: Material) -> bool:
    """Quenched at the mill and hardly tempered, so that any heat softens it."""
    return _low_carbon(material) and material.rm >= _WEAR_PLATE_FROM_MPA


def mill_hardened(material: Material) -> bool:
    """Plate that has its strength from quenching or rolling: groups 2 and 3 of ISO/TR 15608, and wear plate."""
    return material.weld_group.partition(".")[0] in ("2", "3") or wear_plate(material)


def yield_mpa(material: Material, thickness: float) -> float:
    thickest = material.yield_mpa[-1][1] if material.yield_mpa else _YIELD_SHARE * material.rm
    return material.yield_at(thickness) or thickest


def strong(material: Material) -> bool:
    return material.welding != "austenitic" and yield_mpa(material, 0) >= _STRONG_FROM_MPA


def with_molybdenum(material: Material) -> bool:
    return material.composition.get("Mo", 0) >= _MOLYBDENUM or "NiMo" in material.en


def standard_of(material: Material, settings: WeldingSettings, kind: str = "plate") -> str:
    """Empty for a maker's own grade."""
    plate = next((name for pattern, name in settings.parent_standards.items() if fnmatchcase(material.en, pattern)), "")
    return _OTHER_PRODUCTS.get((plate, kind), plate)
