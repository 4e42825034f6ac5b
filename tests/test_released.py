"""A program written against a release keeps working, and that release's class tables still load."""

import argparse
import doctest
import inspect
import json
import pkgutil
import re
import shlex
import shutil
from operator import attrgetter
from pathlib import Path

import pytest

import workbench as wb
from workbench.cli.main import build_parser, main

RELEASES = [Path(__file__).parent / "fixtures" / "released" / commit for commit in ("efca3b5", "4de9142")]
PAGES = [page for release in RELEASES for page in sorted((release / "manual").glob("*.md"))]
COMMANDS = {
    f"{release.name} {command}": arguments
    for release in RELEASES
    for command, arguments in json.loads((release / "commands.json").read_text(encoding="utf-8")).items()
}
CALLS = [line for release in RELEASES for line in (release / "calls.txt").read_text(encoding="utf-8").splitlines()]

#: Examples whose result has been corrected: by release/page and a part of the source, today's result and why.
CHANGED = {}
#: Defaults that have been corrected, and why.
CHANGED_DEFAULTS = {
    "workbench.study.acquisition.plurals:PluralFinder.proposals: the default of least_score has changed": (
        "The score is now a probability, and at 0.2 nearly every proposal from running text was a chance likeness."
    ),
}


def blocks(page, language):
    return re.findall(f"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def page_name(page):
    return f"{page.parent.parent.name}/{page.name}"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "pycon")], ids=page_name)
def test_its_examples_run(page, ws, monkeypatch):
    monkeypatch.setenv("WORKBENCH_HOME", str(ws.path))
    monkeypatch.chdir(ws.path)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    for (name, source), (result, _reason) in CHANGED.items():
        if name == page_name(page):
            [example] = [example for example in test.examples if source in example.source]
            example.want = result + "\n"
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(test).failed == 0


def test_its_command_lines_parse():
    parser = build_parser()
    lines = [line for page in PAGES for block in blocks(page, "sh") for line in block.splitlines()]
    found = [match[1] for line in lines if (match := re.match(r"(?:.*\| )?workbench (.*?)( > .*)?$", line))]
    assert len(found) > 30
    for line in found:
        assert parser.parse_args(shlex.split(line, comments=True)).run


@pytest.mark.parametrize("command", COMMANDS)
def test_its_commands_take_the_same_arguments(command):
    parser = build_parser()
    for name in command.split()[2:]:
        parser = next(action for action in parser._actions if action.choices).choices[name]
    actions = [action for action in parser._actions if not isinstance(action, argparse._SubParsersAction)]
    positional = iter(action for action in actions if not action.option_strings)
    wider = {None: (None, "?", "+", "*"), "?": ("?", "*"), "+": ("+", "*")}
    required = []
    for old in COMMANDS[command]:
        now = [parser._option_string_actions[flag] for flag in old.get("flags", ())] or [next(positional)]
        for action in now:
            assert action.nargs in wider.get(old.get("nargs"), [old.get("nargs")]), old
            assert action.choices is None or set(old["choices"]) <= set(action.choices), old
        required += now if old.get("required") else []
    assert [
        action.dest for action in actions if action.required and action.nargs != "*" and action not in required
    ] == []


def breaks(old, new):
    """The ways in which a call that fits the old signature could fail or mean something else under the new."""
    was, now = list(old.parameters.values()), list(new.parameters.values())
    for place, parameter in enumerate(was):
        kind, same = parameter.kind, new.parameters.get(parameter.name)
        if kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            if kind not in [other.kind for other in now]:
                yield f"{parameter} is gone"
        elif same is None:
            yield f"{parameter.name} is gone"
        elif kind != parameter.KEYWORD_ONLY and (now.index(same) != place or same.kind == same.KEYWORD_ONLY):
            yield f"{parameter.name} has moved"
        elif parameter.default is not parameter.empty and (
            same.default is same.empty or parameter.default not in (..., same.default)
        ):
            yield f"the default of {parameter.name} has changed"
    for parameter in now:
        variadic = parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD)
        if parameter.name not in old.parameters and parameter.default is parameter.empty and not variadic:
            yield f"{parameter.name} is new and required"


def signature(parameters):
    return inspect.signature(eval(f"lambda {parameters}: None"))


@pytest.mark.parametrize("new", ["a", "b, a", "a, *, b=1", "a, b=2", "a, b", "a, b=1, *, c"])
def test_a_break_is_noticed(new):
    assert list(breaks(signature("a, b=1"), signature(new)))


def test_its_calls_are_still_offered(core_ws):
    objects, broken = argparse.Namespace(ws=core_ws, analyzer=core_ws.analyzer()), []
    for line in CALLS:
        name, called, parameters = line.removesuffix(")").partition("(")
        try:
            found = pkgutil.resolve_name(name) if ":" in name else attrgetter(name)(objects)
        except (ImportError, AttributeError) as error:
            broken.append(f"{name}: {error}")
            continue
        if called:
            broken += [f"{name}: {fault}" for fault in breaks(signature(parameters), inspect.signature(found))]
    assert broken == list(CHANGED_DEFAULTS)


def test_its_results_have_the_same_attributes(core_ws):
    reading = core_ws.analyzer().analyze("وبالمدارس")[0]
    listed = [
        (reading, "vocalized lemma pos tag segments code gloss entry frequency score slips guessed"),
        (reading.paradigm(), "lemma code pos derived _repr_html_"),
        (core_ws.suggest("زَنْبَق")[0], "code plural score examples lemma"),
        (next(iter(core_ws.lexicon)), "lemma code gloss note human stems transitivity passive imperative pronouns"),
        (reading.entry, "frequency plural_frequency passive_share status provenance"),
    ]
    assert [name for result, names in listed for name in names.split() if not hasattr(result, name)] == []
    assert issubclass(wb.WorkbenchError, ValueError)


@pytest.mark.parametrize("release", RELEASES, ids=attrgetter("name"))
def test_a_workspace_with_a_copy_of_its_class_tables_opens_whole(release, ws, core_ws):
    shutil.copytree(release / "classes", ws.path / "classes", dirs_exist_ok=True)
    assert main(["check", "--workspace", str(ws.path)]) == 0
    copied, shipped = ws.taxonomy, core_ws.taxonomy
    for entry in {entry.code: entry for entry in core_ws.lexicon}.values():
        assert list(entry.paradigm(copied)) == list(entry.paradigm(shipped)), entry
    for word in "وبالمدارس", "لِيَكْتُبُوهَا", "الاقلام", "سيقول", "يارجل":
        old, new = ([(one.vocalized, one.tag) for one in w.analyzer().analyze(word)] for w in (ws, core_ws))
        assert sorted(old) == sorted(new)
    assert ws.vocalize("كتب الطالب الدرس") == core_ws.vocalize("كتب الطالب الدرس")
    assert ws.taxonomy.problems == []


def test_the_workspace_that_4de9142_stored_opens_whole(tmp_path, full_ws, without_extra):
    full_ws.analyzer()
    folder = shutil.copytree(RELEASES[1] / "workspace", tmp_path / "stored")
    shutil.copytree(full_ws.path / ".cache", folder / ".cache")
    ws = wb.Workspace.open(folder)
    lexicon = ws.lexicon
    assert ws.problems() == []
    [made] = lexicon.by_lemma("بُرْقُوش")
    assert (made.root, made.checked, made.extra) == ("برقش", "user", {"page": "12"})
    assert [entry.gloss for entry in lexicon.by_lemma("مِفْتَاح", "زَرْبُول") if entry.checked == "user"] == [
        "key (of a door)",
        "clog",
    ]
    assert {entry.pos: entry.note for entry in lexicon.by_lemma("مُوَلِّد")} == {"N": "also a midwife", "A": ""}
    assert lexicon.by_lemma("قَلَم", "خُنْظُوب") == []
    assert ws.read("ذهب الولد")[0].analyses[0].lemma == "ذَهَب"
    assert [step.what for step in lexicon.history()] == ["add", "edit", "edit", "edit", "remove", "add", "undo"]
    assert [entry.lemma for entry in lexicon.redo()] == ["خُنْظُوب"]
    lexicon.undo(5)
    assert lexicon.by_lemma("قَلَم")
    proposals = [item for item in ws.review.pending() if item.source in ("prediction", "corpus")]
    assert [entry.lemma for entry in ws.review.accept_all(proposals)] == ["تَكْتِيكِيّ", "دُرْقُوش"]
