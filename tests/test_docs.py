"""The examples of the manual run, and its links lead somewhere."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from workbench.cli.main import build_parser
from workbench.script.normalize import bare

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(f"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name)
def test_examples(page, default_ws, monkeypatch):
    monkeypatch.setenv("WORKBENCH_HOME", str(default_ws.path))
    monkeypatch.chdir(default_ws.path)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(examples).failed == 0


def test_every_command_in_the_manual_parses_and_every_command_is_in_it():
    parser = build_parser()
    lines = [line for page in PAGES for block in blocks(page, "(?:sh|console|bash)") for line in block.splitlines()]
    commands = [re.sub(r"^.*?workbench ", "", line) for line in lines if re.match(r"(\$ |.*\| )?workbench ", line)]
    shown = {parser.parse_args(shlex.split(re.sub(" [>|] .*", "", line), comments=True)).run for line in commands}
    subparsers = next(action for action in parser._actions if action.choices).choices
    assert [name for name, command in subparsers.items() if command.get_default("run") not in shown] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall("^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_each_word_that_the_tutorial_adds_is_new_when_its_turn_comes(full_ws):
    text = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    typed, programmed = re.search(r"You have met (\S+),", text)[1], re.search(r'wb.Entry\("(\S+)"', text)[1]
    assert typed != programmed
    assert [full_ws.lexicon.search(bare(lemma)) for lemma in (typed, programmed)] == [[], []]
