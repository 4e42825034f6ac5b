"""Ordinary mistakes give the right result, or a message and no change."""

import shutil

import pytest

import workbench as wb
from workbench.cli.main import main
from workbench.errors import FileError, WorkbenchError
from workbench.files.guard import guard_output
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.importers import stamp
from workbench.resources import SHIPPED

NEW_PATTERN = {"pattern": "maFoEuuLaac", "number": "q", "declension": "diptote"}


@pytest.mark.parametrize("content", [None, b"", b"lemma,code\nab", b"lemma,code\nab,X\n"])
def test_a_damaged_import_is_noticed_and_said_once(tmp_path, capsys, content):
    file = tmp_path / "nouns.csv"
    file.write_bytes(b"lemma,code\nab,N\n")
    stamp.write(tmp_path)
    assert stamp.is_current(tmp_path)
    file.unlink() if content is None else file.write_bytes(content)
    assert [stamp.is_current(tmp_path), stamp.is_current(tmp_path)] == [False, False]
    assert capsys.readouterr().err.count("nouns.csv") == 1


@pytest.mark.parametrize(
    "name", ["lexicon/entries.csv", "lexicon/review/a.csv", "reports/../classes/x.CSV", "workbench.toml", "text.txt"]
)
def test_output_spares_the_workspace_and_the_input(ws, name):
    (ws.path / "text.txt").write_text("نص", encoding="utf-8")
    with pytest.raises(FileError, match="nothing was changed"):
        guard_output(ws.path / name, [ws.reports / ".." / "text.txt"])
    assert guard_output(ws.reports / "entries.csv")


def test_a_command_says_which_rows_it_skipped(ws, tmp_path, capsys):
    (ws.lexicon.folder / "entries.csv").write_text(
        "lemma,code,frequency\nبُرْنُس,N000-m,n/a\nجُلْمُود,N000-m,3\n", encoding="utf-8"
    )
    assert main(["export", "-w", str(ws.path), "--own", "--format", "delas", "--output", str(tmp_path / "a.dic")]) == 0
    error = capsys.readouterr().err
    assert "entries.csv:2:frequency" in error
    assert "1 row of" in error


def test_a_typo_in_a_class_leaves_the_shipped_row_in_force(ws):
    table = ws.path / "classes" / "plural_patterns.csv"
    table.write_text("pattern,number,declension\nFaEaaLiiB,q,diptot\n", encoding="utf-8")
    assert ws.encode_noun("مِفْتَاح", "مَفَاتِيح") == wb.encode_noun("مِفْتَاح", "مَفَاتِيح") != []
    assert [(problem.line, problem.column) for problem in ws.problems()] == [(2, "declension")]


def test_adding_a_class(ws):
    with pytest.raises(WorkbenchError, match="“diptot” is not a valid declension"):
        ws.taxonomy.add_row("plural_patterns", **NEW_PATTERN | {"declension": "diptot"})
    assert not list((ws.path / "classes").glob("*.csv"))
    ws.taxonomy.add_row("plural_patterns", **NEW_PATTERN)
    assert ws.encode_noun("شَيْخ", "مَشْيُوخَاء") == ["N300-m-FvEvL-maFoEuuLaac-1y3"]


def test_adding_a_class_in_a_clone_keeps_the_shipped_rows(tmp_path):
    folder = shutil.copytree(SHIPPED / "classes", tmp_path / "classes")
    before = (folder / "plural_patterns.csv").read_text("utf-8-sig").splitlines()
    for _ in range(2):
        path = Taxonomy([folder]).add_row("plural_patterns", **NEW_PATTERN)
    *kept, added = path.read_text("utf-8-sig").splitlines()
    assert (kept, added.split(",")[0]) == (before, "maFoEuuLaac")
