"""Ordinary mistakes give the right result, or a message and no change."""

import os
import shutil
import subprocess
import sys

import pytest

import workbench as wb
from workbench.cli.main import main
from workbench.errors import FileError, WorkbenchError
from workbench.files.output_guard import guard_output
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.stock import Stock
from workbench.resources import SHIPPED

NEW_PATTERN = {"pattern": "maFoEuuLaac", "number": "q", "declension": "diptote"}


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


def own_file(ws, text):
    (ws.lexicon.folder / "entries.csv").write_text(text, encoding="utf-8")
    return {entry.lemma: entry for entry in ws.lexicon.own()[0]}, [problem.line for problem in ws.problems()]


@pytest.mark.parametrize("first", ['بُرْقُوش,N000-m,"boulder', '"بُرْقُوش,N000-m,boulder', 'بُرْقُوش,"N000-m,big rock'])
def test_two_stray_quotation_marks_swallow_no_row(ws, first):
    entries, problems = own_file(ws, f'lemma,code,gloss\n{first}\nسَلْهَب,N000-m,tall\nجَعْفَل,N000-m,a 5"\n')
    assert (list(entries), problems) == (["سَلْهَب", "جَعْفَل"], [2])


def test_a_long_note_is_read_back(ws):
    note = "\n".join(f'سطر {number}, "quoted", Lane' for number in range(900))
    (entry,) = ws.lexicon.add(wb.Entry("بُرْقُوش", "N000-m", note=note))
    again = wb.Workspace.open(ws.path)
    assert (again.lexicon.get(entry.key).note, again.problems()) == (note, [])


def test_a_note_that_could_not_be_read_back_is_refused(ws):
    with pytest.raises(FileError, match="looks like another row"):
        ws.lexicon.add(wb.Entry("بُرْقُوش", "N000-m", note="compare\nسَلْهَب,N000-m,tall"))
    assert ws.lexicon.own()[0] == []


def test_a_point_that_may_set_off_thousands(ws):
    rows = "بُرْقُوش;N000-m;1.250\nسَلْهَب;N000-m;1,25\nجَعْفَل;N000-m;1.125\n"
    entries, problems = own_file(ws, f"lemma;code;frequency\n{rows}")
    assert ([entry.frequency for entry in entries.values()], problems) == ([1.25, 1.125], [2, 4])
    own_file(ws, "lemma;code;frequency\n")
    (entry,) = ws.lexicon.add(wb.Entry("بُرْقُوش", "N000-m", frequency=1.125))
    assert (ws.lexicon.get(entry.key).frequency, ws.problems()) == (1.125, [])


def test_an_import_commits_although_nobody_reads_its_output(ws, tmp_path):
    (tmp_path / "list.csv").write_text(f"بُرْقُوش,بَرَاقِيش,{'long ' * 4000}\n", encoding="utf-8")
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "workbench", "import", "-w", ws.path, tmp_path / "list.csv", "--apply"]
    subprocess.run(command, stdout=writer, check=True)
    os.close(writer)
    assert [entry.lemma for entry in ws.lexicon.own()[0]] == ["بُرْقُوش"]


def test_a_profile_does_not_replace_a_file_of_its_corpus(tmp_path):
    text = tmp_path / "corpus" / "a.txt"
    text.parent.mkdir()
    text.write_text("نص قصير", encoding="utf-8")
    command = ["profile", str(text.parent), "--output"]
    assert (main([*command, str(text)]), text.read_text("utf-8")) == (2, "نص قصير")
    assert [main([*command, str(text.with_name("counts.csv"))]) for _ in range(2)] == [0, 0]


@pytest.mark.parametrize(
    "command",
    [
        "import missing",
        "coverage missing",
        "coverage --gold missing",
        "report missing",
        "frequencies missing",
        "propose entries missing",
        "propose glosses missing",
        "export --format lexc --output a --bare",
        "export --format lexc --output workbench.toml",
    ],
)
def test_arguments_are_checked_before_the_lexicon_is_built(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Stock, "_ready", lambda _: pytest.fail("the lexicon was asked for"))
    assert main(command.split()) == 2
