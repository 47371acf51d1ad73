"""STEP files as they arrive: with tolerances, saved in other ways, damaged, or of something else."""

import re

import pytest
from OCP.BRep import BRep_Builder
from OCP.TopoDS import TopoDS_Compound

import planner
from planner.base.wording import built_in_wording
from planner.reading.cad import kernel
from planner.reading.cad.exchange import Exchange
from planner.reading.cad.importing import import_step
from planner.reading.cad.recognise import recognise
from tests.cad.drafts import Drafted, shop
from tests.cad.solids import box, cut, drill, face, fused, placed, prism, revolved, step_of

PIN = revolved([(0, 10), (0, 25), (30, 25), (30, 40), (42, 40), (42, 10)])
KEYS = {"profile": [{"d": 25, "l": 30}, {"d": 40, "l": 12}], "bore": [{"d": 10, "l": 42}]}


class Annotated:
    """A file with AP242 entities added by hand, spelt as in the CAx-IF's recommended practice."""

    def __init__(self, solid):
        self.text, self.lines = step_of(solid).decode(), []
        self.faces = kernel.read_shape(Exchange(self.text.encode(), ""), numbered=True).faces
        self.mm = self.add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")

    def add(self, entity):
        self.lines.append(f"#{9000 + len(self.lines)}={entity};")
        return f"#{8999 + len(self.lines)}"

    def aspect(self, radius=None, z=None, x=None):
        aspect = self.add("SHAPE_ASPECT('','',#4,.T.)")
        for one in self.faces:
            level = z if x is None else x
            if one.radius == radius or (
                level is not None and abs(one.nodes[:, 2 if x is None else 0] - level).max() < 1e-6
            ):
                self.add(f"GEOMETRIC_ITEM_SPECIFIC_USAGE('','',{aspect},#10,#{one.entity})")
        return aspect

    def length(self, value, name="", unit=None):
        return self.add(
            f"(LENGTH_MEASURE_WITH_UNIT() MEASURE_REPRESENTATION_ITEM() "
            f"MEASURE_WITH_UNIT(LENGTH_MEASURE({value:.5f}),{unit or self.mm}) REPRESENTATION_ITEM('{name}'))"
        )

    def dimension(self, aspects, nominal, tolerance, unit=None):
        size = self.add(
            f"DIMENSIONAL_SIZE({aspects[0]},'diameter')"
            if len(aspects) == 1
            else f"DIMENSIONAL_LOCATION('',$,{','.join(aspects)})"
        )
        values = self.add(f"SHAPE_DIMENSION_REPRESENTATION('',({self.length(nominal, 'nominal value', unit)}),#1)")
        self.add(f"DIMENSIONAL_CHARACTERISTIC_REPRESENTATION({size},{values})")
        if not isinstance(tolerance, str):
            tolerance = f"TOLERANCE_VALUE({','.join(self.length(one, '', unit) for one in tolerance)})"
        self.add(f"PLUS_MINUS_TOLERANCE({self.add(tolerance)},{size})")

    def data(self):
        head, end, tail = self.text.rpartition("ENDSEC;")
        return (head + "\n".join(self.lines) + "\n" + end + tail).encode()


def test_fits_deviations_and_runout_of_a_turned_part():
    file = Annotated(PIN)
    file.dimension([file.aspect(radius=12.5)], 25, "LIMITS_AND_FITS('K','shaft','6','ISO 286')")
    file.dimension([file.aspect(radius=5)], 10, "LIMITS_AND_FITS('H','hole','7','')")
    file.dimension([file.aspect(radius=20)], 40, (-0.05, -0.025))
    file.dimension([file.aspect(z=30), file.aspect(z=42)], 12, (0.1, 0.2))
    datum = file.add("DATUM('','',#4,.F.,'A')")
    file.add(f"SHAPE_ASPECT_RELATIONSHIP('','',{file.aspect(radius=12.5)},{datum})")
    compartment = file.add(f"DATUM_REFERENCE_COMPARTMENT('','',#4,.F.,{datum},$)")
    system = file.add(f"DATUM_SYSTEM('','',#4,.F.,({compartment}))")
    file.add(f"CIRCULAR_RUNOUT_TOLERANCE('','',{file.length(0.02)},{file.aspect(radius=20)},({system}))")
    file.add(f"PERPENDICULARITY_TOLERANCE('','',{file.length(0.03)},{file.aspect(z=42)},({system}))")
    draft = Drafted(file.data())
    assert draft.keys["profile"] == [
        {"d": "25 k6", "l": 30, "datum": "A"},
        {"d": "40 -0.025/-0.05", "l": "12 +0.2/+0.1", "runout": "0.02 A"},
    ]
    assert draft.keys["bore"] == [{"d": "10 H7", "l": 42}]
    assert draft.codes == ["step_tolerances_left"]
    assert "# - perpendicularity 0.03 A at z 42, Ø10 to 40\n" in draft.text


def test_tolerances_of_a_block_in_inches():
    file = Annotated(cut(box(0, 0, 0, 50.8, 30, 10), placed(drill({"d": 6.35}), (12.7, 15, 10), (0, 0, -1))))
    factor = file.add(f"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),{file.mm})")
    inch = file.add(f"(CONVERSION_BASED_UNIT('INCH',{factor}) LENGTH_UNIT() NAMED_UNIT(*))")
    file.dimension([file.aspect(radius=3.175)], 0.25, (0, 0.002), inch)
    file.dimension([file.aspect(x=0), file.aspect(x=50.8)], 2, (-0.005, 0), inch)
    file.dimension([file.aspect(x=0), file.aspect(radius=3.175)], 0.5, (-0.005, 0.005), inch)
    draft = Drafted(file.data())
    assert draft.keys == {
        "block": {"length": "50.8 0/-0.127", "width": 30, "height": 10},
        "holes": [{"x": "12.7±0.127", "y": 15, "d": "6.35 +0.0508/0"}],
    }


def test_a_tolerance_that_the_solid_does_not_meet_is_listed_and_not_used():
    file = Annotated(PIN)
    file.dimension([file.aspect(radius=12.5)], 26, (-0.1, 0.1))
    draft = Drafted(file.data())
    assert draft.keys["profile"] == KEYS["profile"] and "size 26±0.1 at z 0 to 30, Ø25" in draft.findings[0].message


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: ("\n\n" + text.replace("DATA;", "DATA; /* čep; it's #77777 */")).encode("cp1250"),
    ],
)
def test_a_file_saved_another_way_reads_the_same(saved):
    assert Drafted(saved(step_of(PIN).decode())).keys == KEYS


def refusal(data):
    with pytest.raises(planner.PlannerError) as caught:
        Drafted(data)
    (finding,) = caught.value.findings
    assert finding.file == "part.step" and not re.search(r"\{\w+\}", built_in_wording("cs")(finding.phrase))
    return finding


def test_a_lost_entity_is_named_with_the_line_that_needs_it():
    text = step_of(PIN).decode()
    lost = re.search(r"(#\d+) = CYLINDRICAL_SURFACE[^;]*;", text)
    finding = refusal(text.replace(lost[0], "").encode())
    assert (finding.code, finding.args["entity"]) == ("step_entity_lost", lost[1])
    assert re.match(rf"#\d+ = [^;]*{lost[1]},", "".join(text.replace(lost[0], "").splitlines()[finding.line - 1 :]))


def test_a_changed_figure_opens_a_gap():
    assert "step_gap" in Drafted(re.sub(rb"(CYLINDRICAL_SURFACE\('',#\d+,)12.5", rb"\g<1>12.8", step_of(PIN))).codes


def two_solids():
    both, builder = TopoDS_Compound(), BRep_Builder()
    builder.MakeCompound(both)
    for solid in (PIN, box(50, 0, 0, 60, 10, 10)):
        builder.Add(both, solid)
    return both


def bent_sheet():
    outer, inner = ((5 - r * 0.5**0.5, 5 - r * 0.5**0.5, "via") for r in (5, 3))
    return prism([(60, 0), (60, 2), (5, 2), inner, (2, 5), (2, 40), (0, 40), (0, 5), outer, (5, 0)], 0, 50)


def tripod():
    leg = revolved([(-1, 0), (-1, 10), (60, 6), (60, 0)])
    return fused(
        fused(placed(leg, (0, 0, 0), (1, 0, 1)), placed(leg, (0, 0, 1), (-1, 2, 1))),
        placed(leg, (0, 1, 0), (-1, -2, 1)),
    )


REFUSED = {
    "step_not_step": lambda: b"solid part\nfacet normal 0 0 1\n",
    "step_cut_short": lambda: step_of(PIN)[:3000],
    "step_damaged": lambda: re.sub(rb"(CLOSED_SHELL\('',\()#\d+,", rb"\1", step_of(PIN)),
    "step_no_solid": lambda: face([(0, 0), (10, 0), (0, 10)]),
    "step_assembly": two_solids,
    "step_hollow": lambda: cut(box(0, 0, 0, 30, 30, 30), box(10, 10, 10, 20, 20, 20)),
    "step_size": lambda: box(0, 0, 0, 0.05, 0.03, 0.01),
    "step_sheet_metal": bent_sheet,
    "step_not_described": tripod,
}


@pytest.mark.parametrize("code", REFUSED)
def test_what_is_no_part_is_refused(code):
    assert refusal(REFUSED[code]()).code == code


def test_the_faces_are_counted_before_any_work(monkeypatch):
    monkeypatch.setattr(kernel, "MOST_FACES", 5)
    assert refusal(PIN).code == "step_too_many_faces"


class InProcess:
    def read(self, data, file):
        return recognise(data, file, shop())


@pytest.mark.parametrize(
    ("named", "chosen", "line"),
    [
        ("Steel", None, "material: C45  # assumed, as the model only says “Steel”"),
        ("Ocel 1.7225 \\X2\\010C\\X0\\SN", None, "material: 1.7225  # the model says “Ocel 1.7225 ČSN”"),
        ("Steel", "11 523", "material: 11 523\n"),
    ],
)
def test_the_material(named, chosen, line):
    file = Annotated(PIN)
    item = file.add(f"DESCRIPTIVE_REPRESENTATION_ITEM('{named}','')")
    file.add(f"REPRESENTATION('material name',({item}),#1)")
    draft = import_step(InProcess(), file.data(), "a: #b\nc.step", "a.yaml", chosen, shop(), built_in_wording("en"))
    assert line in draft.text and [one.code for one in draft.findings] == ["step_material"] * (not chosen)
    assert planner.parse_part(draft.text, shop()).name == "a: #b_c"
