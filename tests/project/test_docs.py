"""The manual's examples run, its links lead somewhere, and it calls things what the workbench calls them."""

import re
import shlex
from contextlib import nullcontext
from pathlib import Path

import pytest
from typer.main import get_command

import planner
from planner.base.resources import BUILT_IN
from planner.base.wording import built_in_wording
from planner.cli.help import EXAMPLES
from planner.cli.main import COMMANDS, build_app, main
from planner.reading.cad import process

DOCS = BUILT_IN / "docs"
PAGES = {path: path.read_text(encoding="utf-8") for path in [BUILT_IN / "README.md", *sorted(DOCS.rglob("*.md"))]}
INDEXES = {"en": DOCS / "README.md", "cs": DOCS / "cs/README.md"}
HOW_TOS = {
    lang: [index.parent / name for name in re.findall(r"(?m)^\d\. \[.*?\]\((.*?)\)", PAGES[index])]
    for lang, index in INDEXES.items()
}


def yaml_blocks(text):
    return re.findall(r"```yaml\n(.*?)```", text, re.S)


PARTS = [
    pytest.param(block, id=f"{path.stem}-{number}")
    for path, text in PAGES.items()
    if path.parent in (BUILT_IN, DOCS)
    for number, block in enumerate(yaml_blocks(text))
    if re.search(r"(?m)^name:", block) and re.search(r"(?m)^material:", block)
]


@pytest.mark.parametrize("text", PARTS)
def test_every_part_in_the_reference_plans(text):
    part = planner.parse_part(text, planner.load_shop(), file=BUILT_IN / "routings/from-the-docs.yaml")
    assert [str(finding) for finding in planner.plan_part(part).findings if finding.severity == "error"] == []


def test_the_shop_files_in_the_reference_are_read(tmp_path):
    places = ("machines/own.yaml", "shop.yaml", "templates/wording/cs/own.yaml")
    for place, page in zip(places, ("shop.md", "settings.md", "templates.md"), strict=True):
        (tmp_path / place).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / place).write_text(yaml_blocks(PAGES[DOCS / page])[0], encoding="utf-8")
    (tmp_path / "pin.yaml").write_text("name: Pin\nmaterial: C45\nprofile: {d: 20, l: 40}\n", encoding="utf-8")
    plan = planner.plan_file(tmp_path / "pin.yaml")
    sheet = planner.write_sheets(plan, tmp_path, "pin", format="html")[0].read_text(encoding="utf-8")
    assert "Technologický postup" in sheet and "Strojírna s.r.o." in sheet
    assert "lathe-2" in planner.load_shop(tmp_path).machines


@pytest.fixture(scope="module")
def kernel():
    """One CAD process serves both languages, since it takes seconds to start."""
    with process.Kernel() as shared:
        yield shared


@pytest.mark.parametrize("lang", HOW_TOS)
def test_the_how_tos_work_one_after_another(lang, kernel, tmp_path, monkeypatch, capfd):
    """A block is a file when the sentence before it ends in the file's name. Only `import` may warn."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(process, "Kernel", lambda: nullcontext(kernel))
    ran = set()
    for page in HOW_TOS[lang]:
        printed = ""
        for before, kind, block in re.findall(r"(?s)([^\n]*\n?[^\n]*)\n\n```(\w+)\n(.*?)```", PAGES[page]):
            if kind != "sh":
                file = Path(re.search(r"`([^`]+)`:$", before)[1])
                with file.open("a" if re.search("the end of|na konec", before) else "w", encoding="utf-8") as stream:
                    stream.write(block)
                continue
            for program, name, *rest in map(shlex.split, block.splitlines()):
                if program == "cd":
                    monkeypatch.chdir(name)
                elif name != "serve":
                    quick = ["--format", "html"] if name in ("plan", "quote", "order", "job") else []
                    status, (out, err) = main([name, *rest, *quick]), capfd.readouterr()
                    assert status == 0 and (not err or name == "import"), f"{page.name}: {err}"
                    printed += out
                    ran.add(name)
        for promised in re.findall(r"`(out/[\w-]+)\.pdf`", PAGES[page]):
            assert Path(f"{promised}.html".replace("-packet", "-00-cover")).is_file()
        assert all(line in printed for line in re.findall(r"`([^`]+ \[[A-Z]+\])`", PAGES[page]))
    assert ran == set(COMMANDS) - {"serve"}


@pytest.mark.parametrize("lang", HOW_TOS)
def test_bold_words_are_on_the_screen(lang):
    words = {text.casefold().strip("+ …") for text in built_in_wording(lang).sentences.values()}
    pages = HOW_TOS[lang] + [DOCS / "workbench.md"] * (lang == "en")
    bold = {" ".join(found.split()) for page in pages for found in re.findall(r"(?s)\*\*(.*?)\*\*", PAGES[page])}
    assert len(bold) > 40 and [word for word in bold if word.casefold() not in words] == []


def test_each_how_to_has_its_twin():
    assert len(HOW_TOS["en"]) == 8
    for english, czech in zip(*HOW_TOS.values(), strict=True):
        assert f"/{czech.name})" in PAGES[english] and f"/{english.name})" in PAGES[czech]
        shapes = [re.findall(r"(?m)^(?:#+|\d\.|planner \w+|!)", PAGES[page]) for page in (english, czech)]
        assert shapes[0] == shapes[1]


@pytest.mark.parametrize("name", COMMANDS)
def test_help_is_plain_and_its_examples_are_understood(name, capsys):
    assert main([name, "--help"]) == 0
    text = capsys.readouterr().out
    assert not re.search(r"list\[|<path>|[{}]|<=|>=", text)
    lines = re.findall(rf"(?m)^ +planner {name}(.*)", text.partition("Examples:")[2])
    assert len(lines) == len(EXAMPLES[name]) > 0
    command = get_command(build_app([name])).commands[name]
    for arguments in map(shlex.split, lines):
        command.make_context(name, list(arguments)).close()  # raises for an option or a value that it does not take
        inputs = [word for word in arguments if word.startswith("routings") and "-own" not in word]
        assert all((BUILT_IN / word).exists() for word in inputs)


def anchors(text):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", text)}


def links(path):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", PAGES[path]):
        yield (path.parent / file).resolve() if file else path, anchor


def test_every_link_leads_somewhere():
    broken = [
        f"{path.name}: {target.name}#{anchor}"
        for path in PAGES
        for target, anchor in links(path)
        if not target.exists() or (anchor and anchor not in anchors(target.read_text(encoding="utf-8")))
    ]
    assert broken == []


def test_every_page_is_in_an_index_and_every_picture_on_a_page():
    listed = {target for index in INDEXES.values() for target, _ in links(index)}
    assert set(DOCS.rglob("*.md")) - listed == set()
    assert set(DOCS.rglob("*.png")) - {target for path in PAGES for target, _ in links(path)} == set()
