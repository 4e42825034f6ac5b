"""Each format is read by the tool that it is for."""

import os
import re
import subprocess
import sys
from collections import defaultdict

import conllu
import pytest
from openpyxl import load_workbook

import workbench as wb
from workbench.cli.main import main
from workbench.exchange.conllu import conllu_lines
from workbench.exchange.export import FORMATS
from workbench.exchange.selection import Selection
from workbench.script.normalize import bare

WITH_CLITICS = "وبالمدارس للغة للكتاب مدرستهم بمدرستي رؤسائها وسيكتبونها كتبتموه رماه عليهم للذي وَالْكِتَابُ"
WRONG = "الكتابها مدرست ومدرست مدرسةه كتبواه سكتب اليكتب لللغة لالكتاب جلسوه كتابني رمىه مدارص"


def run(*command, text=""):
    environment = os.environ | {"LC_ALL": "C.UTF-8", "COLUMNS": "200"}
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", env=environment, check=True)
    return done.stdout


@pytest.mark.parametrize("name", sorted(FORMATS.keys() - {"xlsx"}))
def test_every_export_carries_its_credits(exported, name):
    entries = [wb.Entry("قَلَم", "N000-m", provenance="buckwalter+mazini")]
    text = b"".join(file.read_bytes() for file in exported(name, entries)).replace(b"\0", b"")
    assert all(credit in text for credit in (b"Tim Buckwalter", b"GPL-2.0", b"CC-BY-4.0"))
    assert b"Zerrouki" not in text


def test_foma_compiles_the_lexc_and_agrees_with_the_analyser(exported, program, core_ws, sample):
    (source,) = exported("lexc")
    report = run(program("foma"), "-e", f"read lexc {source}", "-e", f"save stack {source}.fst", "-s")
    assert "arning" not in report
    selection = Selection(sample, core_ws.taxonomy)
    words = sorted({form.text for _, paradigm in selection.paradigms() for form in selection.words(paradigm)})
    theirs = defaultdict(set)
    for line in filter(None, run("flookup", f"{source}.fst", text="\n".join(words) + "\n").splitlines()):
        word, reading = line.split("\t")
        theirs[word] |= set() if reading.endswith("+pro") else {reading}

    def name(reading):
        return f"{reading.lemma}+{reading.pos}+{reading.tag}".rstrip("+")

    keys, analyze = {entry.key for entry in sample}, core_ws.analyzer().analyze
    for word in words:
        readings = [a for a in analyze(word, obsolete=True) if a.vocalized == word]
        plain = [a for a in readings if {s.pos for s in a.segments} <= {a.pos, "DET"} and len(a.segments) <= 2]
        assert {name(a) for a in plain if a.entry.key in keys} <= theirs[word] <= set(map(name, readings)), word


def test_hunspell_accepts_our_words_and_rejects_wrong_ones(exported, program, core_ws, sample, tmp_path):
    assert [file.name for file in exported("hunspell")] == ["out.dic", "out.aff"]
    selection = Selection(sample, core_ws.taxonomy)
    right = {bare(form.text) for _, paradigm in selection.paradigms() for form in selection.words(paradigm)}
    right |= set(WITH_CLITICS.split())
    wrong = WRONG.split()
    command = program("hunspell"), "-i", "utf-8", "-d", tmp_path / "out", "-l"
    assert run(*command, text="\n".join(sorted(right))).split() == []
    assert run(*command, text="\n".join(wrong)).split() == wrong


def test_the_paralex_validator_passes(exported):
    descriptor = exported("paralex")[0]
    report = run(sys.executable, "-c", "from paralex.main import main; main()", "validate", descriptor)
    musts = re.split("SHOULD|CHECK|Checking", report, flags=re.IGNORECASE)
    mandatory = next(part for part in musts if "frictionless" in part)
    assert "Pass frictionless validation" in mandatory
    assert "❌" not in mandatory


def test_delaf_as_unitex_wants_it(exported):
    entries = [wb.Entry("سُلَّم", "N300-m-FvEEvL-FaEaaLiB-1223", human="no"), wb.Entry("كَتَبَ", "V3au-123")]
    content = exported("delaf", entries)[0].read_bytes()
    assert content.startswith(b"\xff\xfe")
    lines = [line for line in content.decode("utf-16").split("\r\n")[:-1] if not line.startswith("/")]
    assert "سُل\u0651\u064eما\u064b,سُل\u0651\u064eم.N+NonHum:msiA" in lines
    assert "كَتَبُو,كَتَبَ.V+pro:aP3mp" in lines
    for tags in (line.split(":")[1:] for line in lines):
        assert all(len(set(tag)) == len(tag) for tag in tags)
        assert not any(set(one) <= set(other) for one in tags for other in tags if one is not other)


def test_unimorph(exported):
    lines = exported("unimorph", [wb.Entry("شَمْس", "N300-f-FvEvL-FuEuuL-123")])[0].read_text("utf-8").splitlines()
    assert len(lines) == 27
    assert "شَمْس\tشُمُوسٌ\tN;PL;NDEF;NOM" in lines
    assert "شَمْس\tالش\u064e\u0651مْسِ\tN;FEM;SG;DEF;GEN" in lines


def test_xlsx_keeps_text_as_text(exported):
    glosses = ["=1+1", "-ing", "@x", "#N/A", "<b>$</b>"]
    entries = [wb.Entry("قَلَم", "N300-m-FvEvL-OaFoEaaL-123", gloss, provenance="arramooz") for gloss in glosses]
    with exported("xlsx", entries)[0].open("rb") as file:
        book = load_workbook(file)
    rows = list(book["Entries"].iter_rows(min_row=2))
    assert [(row[3].value, row[3].data_type) for row in rows] == [(gloss, "s") for gloss in glosses]
    assert rows[0][1].value == "أَقْلَامٌ"
    assert "Zerrouki" in book["Credits"]["A2"].value


def test_conllu_parses(core_ws):
    analyzer = core_ws.analyzer()
    text = ["وسيكتبونها بالمدارسِ، في 2024 زغطفظ. هل جاء؟\n", "\n"]
    first, second = conllu.parse("".join(conllu_lines(text, analyzer.analyze, analyzer.taxonomy)))
    assert second.metadata["text"] == "هل جاء؟"
    assert "MIT" in first.metadata["source_model"]
    words = [token for token in first if isinstance(token["id"], int)]
    assert " ".join(word["upos"] for word in words) == "CCONJ PART VERB PRON ADP NOUN PUNCT ADP NUM X PUNCT"
    assert first[0]["id"] == (1, "-", 4)
    assert (words[5]["lemma"], words[5]["feats"]) == ("مَدْرَسَة", {"Case": "Gen", "Definite": "Def", "Number": "Plur"})
    assert words[2]["feats"]["Mood"] == "Ind"


def test_the_command_exports_a_selection(ws, tmp_path, capsys):
    command = ["export", "-w", str(ws.path), "--format", "delas", "--output", str(tmp_path / "verbs.dic")]
    assert main([*command, "--pos", "V", "--limit", "7"]) == 0
    lines = [line for line in (tmp_path / "verbs.dic").read_text("utf-16").splitlines() if line[0] != "/"]
    assert [",$V" in line for line in lines] == [True] * 7
    assert main([*command, "--own"]) == 2
    assert "nothing to export" in capsys.readouterr().err


@pytest.mark.parametrize("lemma", ["لِي", "شُو", "رَحَى", "لُؤْم"])
def test_lexc_joins_the_article_to_a_stem_of_one_letter(exported, program, lemma):
    (source,) = exported("lexc", [wb.Entry(lemma, "N000-m")])
    words = run(program("foma"), "-e", f"read lexc {source}", "-e", "print lower-words", "-s").split()
    assert any(word.startswith(f"ال{lemma[:2]}\u0651") for word in words)
