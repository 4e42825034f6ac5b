from dataclasses import replace
from io import BytesIO
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

import workbench as wb
from workbench.cli.main import main
from workbench.exchange.export import export, selection_for
from workbench.exchange.merge import plan_import
from workbench.exchange.unitex import parse_delas
from workbench.files.table import Table
from workbench.language import speaking
from workbench.lexicon.rows import Validator, read_entries

ODD = wb.Entry(
    "بُرْقُوش",
    "N400-m-FvEvLvvB-FaEaaLiiB-1234",
    "=a/b, c\\d",
    "yes",
    "variant=بَرْقُوش",
    frequency=1.5,
    provenance="one+two",
    note="x+y: z/=\\",
    extra={"page=1": "12", "Root": "<b>&"},
    root="برقش",
    pattern="فُعْلُول",
    checked="user",
)


def plan(ws, tmp_path, text, name="list.txt"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return plan_import(ws.lexicon, tmp_path / name)


@pytest.mark.parametrize("name", ["delas", "xlsx", "lift"])
def test_a_round_trip_loses_nothing(ws, exported, name):
    found = plan_import(ws.lexicon, exported(name, [*ws.lexicon, ODD])[0])
    assert (found.new, found.conflicts, found.problems) == ([ODD], [], [])
    assert sorted(found.same, key=lambda entry: entry.key) == sorted(ws.lexicon, key=lambda entry: entry.key)


def test_delas_lines_as_the_papers_print_them(ws, tmp_path):
    text = """/ simple forms
    Euqodap, $N3ap-f-FvEvL-FuEaL-123 / knot
    kaAotib,\t$N300-g-FvvEvL-FaEaLap-123+Hum+z1
    ktb, $V3-FaEaLa-yaFoEuLu-123 / write
    إنكتب,$V3-IinoFaEaLa-yanoFaEiLu-123
    كتيبة, $N3ap-f-FvEvvL-FaEaaLiB-12h3
    nonsense
    qalam,$V3au-1w3"""
    found = plan(ws, tmp_path, text)
    entries = [*found.new, *found.same, *(conflict.theirs for conflict in found.conflicts)]
    lemmas = [entry.lemma for entry in sorted(entries, key=lambda entry: entry.line)]
    assert lemmas == ["عُقْدَة", "كَاتِب", "كَتَبَ", "اِنْكَتَبَ", "كَتِيبَة"]
    assert [problem.line for problem in found.problems] == [7, 8]


@given(st.text("كِتَاب,$N0-m+=/\\: \nV3au123", max_size=40) | st.text(max_size=20))
def test_any_text_gives_entries_or_problems(core_ws, text):
    entries, problems = read_entries(Table([], *parse_delas(text, Path("x"))), Validator(core_ws.taxonomy))
    lines = [line for line in text.replace("\r\n", "\n").replace("\r", "\n").split("\n") if line.strip()[:1] not in "/"]
    assert len(entries) + len(problems) == len(lines)


def test_pairs_of_nouns_and_verbs(ws, tmp_path):
    found = plan(ws, tmp_path, "بُرْقُوش,بَرَاقِيش,thing\nبَرْقَظَ,يُبَرْقِظُ\nزَغَظَ,يزغظ\nقَلَم,دَفَاتِر\n")
    assert [(entry.code, entry.provenance) for entry in found.new] == [(ODD.code, "list.txt"), ("V41-1234", "list.txt")]
    assert [doubt.written for doubt in found.doubts] == ["زَغَظَ، يزغظ"]


def test_unimorph_tables_give_their_codes_back(ws, exported):
    entries = [
        wb.Entry("بُرْقُوش", "N400-g-uwn-aAt-FvEvLvvB-FaEaaLiiB-1234"),
        wb.Entry("أَزْغَظ", "A400-g-dip-hue-FvEvLvB-FuEoL-234"),
        wb.Entry("زَاظَ", "V3ai-1y3"),
        wb.Entry("زُغْظَة", "N0ap-f-aAt"),
    ]
    found = plan_import(ws.lexicon, exported("unimorph", entries)[0])
    assert (found.kind, {entry.key for entry in found.new}) == ("unimorph", {entry.key for entry in entries})


def test_another_workspace_with_conflicts(ws, tmp_path, capsys):
    other = wb.Workspace.open(tmp_path / "other")
    (other.path / "workbench.toml").write_text("format = 1\nimport_dictionaries = false\n", encoding="utf-8")
    theirs = wb.Workspace.open(other.path).lexicon
    (pen,), (door, *_) = theirs.by_lemma("قَلَم"), theirs.by_lemma("بَاب")
    theirs.apply([pen, door], [ODD, replace(pen, gloss="reed")])
    command = ["import", "-w", str(ws.path), str(other.path)]

    assert main(command) == 0
    preview = capsys.readouterr().out
    assert f"gloss: ours “{pen.gloss}”, theirs “reed”" in preview
    assert "1 new, 0 already there, 2 in conflict" in preview
    assert ws.lexicon.own() == ([], set())

    main([*command, "--apply"])
    assert ws.lexicon.own() == ([ODD], set())
    main([*command, "--apply", "--prefer-theirs"])
    assert (ws.lexicon.get(pen.key).gloss, ws.lexicon.get(door.key)) == ("reed", None)


def test_a_cell_that_a_unimorph_table_lacks_is_not_a_missing_form(ws, tmp_path):
    lines = ["أَثَرٌ\tالْأَثَرِ\tN;SG;DEF;GEN", "بُرْقُوشٌ\tالْبَرَاقِيشِ\tN;PL;DEF;GEN", "زَغْظٌ\tزَغْظًا\tN;SG;NDEF;ACC"]
    found = plan(ws, tmp_path, "\n".join([*lines, "زَغَظَ\tتَزْغُظِينَ\tV;2;SG;FEM;IPFV;IND;ACT"]))
    assert [entry.plurals(ws.taxonomy) for entry in found.same] == [["آثَار"]]
    assert [(entry.code, entry.guessed) for entry in found.new] == [
        (ODD.code, ""),
        ("N000-m", "plural"),
        ("V3au-123", ""),
    ]


def test_a_workbook_in_arabic_comes_back_whole(ws, exported):
    with speaking("ar"):
        [file] = exported("xlsx", [ODD])
    sheet = load_workbook(BytesIO(file.read_bytes())).worksheets[0]
    assert (sheet.title, sheet["A1"].value, sheet.sheet_view.rightToLeft) == ("المداخل", "المدخل", True)
    found = plan_import(ws.lexicon, file)
    assert (found.kind, found.new, found.problems) == ("lexicon", [ODD], [])


def test_each_format_carries_a_term_and_its_meaning_or_says_that_it_does_not(ws, exported):
    term = replace(ws.term_coder.encode("غُرْفَة قَلَم", "غُرَف قَلَم")[0].entry("pen room"), definition="حجرة")
    for name in "lift", "delas", "xlsx":
        [back] = plan_import(ws.lexicon, export([term], ws.taxonomy, name, ws.reports / name)[0]).new
        assert (back.key, back.gloss, back.definition) == (term.key, term.gloss, term.definition)
    assert "غُرَفُ قَلَمٍ," in exported("delaf", [term])[0].read_text("utf-16")
    for name in "hunspell", "unimorph", "lexc", "paralex":
        selection = selection_for([term, ODD], ws.taxonomy, name)
        assert selection.entries == [ODD] and "terms of several words" in selection.credits[-1]
