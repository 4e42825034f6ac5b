"""Each format is read by the tool that it is for."""

import os
import re
import subprocess
import sys
import zipfile
from collections import defaultdict

import pytest
from lxml import etree
from openpyxl import load_workbook

import workbench as wb
from workbench.cli.main import main
from workbench.errors import FileError
from workbench.exchange.export import FORMATS, export, selected, selection_for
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
    assert [file.name for file in exported("hunspell")] == ["out.dic", "out.aff", "out.oxt"]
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


def test_a_paralex_cell_is_never_one_letter(exported):
    files = exported("paralex", [wb.Entry("عَشْرَةَ", "DET-f")])
    (cells,) = (file for file in files if file.name == "cells.csv")
    assert cells.read_text("utf-8").splitlines()[1].startswith("f.inv,")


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
    assert "شَمْسٌ\tشُمُوسٌ\tN;PL;NDEF;NOM" in lines
    assert "شَمْسٌ\tالش\u064e\u0651مْسِ\tN;SG;DEF;GEN" in lines


def test_unimorph_features_are_those_of_its_arabic_data(exported):
    entries = [wb.Entry("كَتَبَ", "V3au-123"), wb.Entry("كَبِير", "A300-g-aAt-FvEvvL-FiEaaL-123")]
    rows = [line.split("\t") for line in exported("unimorph", entries)[0].read_text("utf-8").splitlines()]
    forms = {features: form for _, form, features in rows}
    expected = {
        "V;3;SG;MASC;PST;PRF;IND;ACT": "كَتَبَ",
        "V;1;PL;PST;PRF;IND;PASS": "كُتِبْنَا",
        "V;2;DU;IPFV;IND;ACT": "تَكْتُبَانِ",
        "V;3;DU;FEM;SBJV;PASS": "تُكْتَبَا",
        "V;1;SG;LGSPEC1;ACT": "أَكْتُبْ",
        "V;2;SG;FEM;IMP;ACT": "اُكْتُبِي",
        "ADJ;SG;FEM;NDEF;NOM": "كَبِيرَةٌ",
        "ADJ;PL;MASC;PSSD;GEN": "كِبَارِ",
    }
    assert {features: forms.get(features) for features in expected} == expected
    # 13 persons in 4 tenses and 2 voices, and 5 imperatives; the energetic is ours alone.
    assert sum(features[0] == "V" and "LGSPEC2" not in features for features in forms) == 13 * 8 + 5


def test_bare_delaf_has_the_words_as_written(core_ws, tmp_path):
    entries = [wb.Entry("شَمْس", "N300-f-FvEvL-FuEuuL-123"), wb.Entry("كَتَبَ", "V3au-123")]
    file, _ = export(entries, core_ws.taxonomy, "delaf", tmp_path / "bare.dic", bare=True)
    lines = file.read_text("utf-16").splitlines()
    assert "الشموس,شَمْس.N:qDN:qDA:qDG" in lines
    keys = [line.partition(",")[0] for line in lines]
    assert {"شمسا", "كتبوا", "يكتب"} < set(keys) and "كتبو" not in keys
    assert keys == list(dict.fromkeys(map(bare, keys)))


@pytest.mark.parametrize("name", ["delas", "delaf"])
def test_unitex_files_have_no_comment_lines(exported, name):
    file, credits = exported(name)
    assert not [line for line in file.read_text("utf-16").splitlines() if line.startswith("/")]
    assert "MIT" in credits.read_text("utf-8")


def test_hunspell_mends_common_slips_first(exported, program, core_ws, tmp_path):
    entries = [entry for entry in core_ws.lexicon if entry.pos != "NPr"]
    exported("hunspell", entries)
    lemmas = sorted({bare(entry.lemma) for entry in entries if entry.pos in ("N", "A")})
    slips = {"^[أإآ]": "ا", "^أ": "إ", "ة$": "ه", "ى$": "ي", "ي$": "ى", "ئ": "ء", "ؤ": "و", "(?<=.)أ": "ا"}
    meant = {}
    for pattern, letter in slips.items():
        fitting = [lemma for lemma in lemmas if re.search(pattern, lemma)]
        for lemma in fitting[:: len(fitting) // 8 + 1]:
            meant["ال" + re.sub(pattern, letter, lemma, count=1)] = "ال" + lemma
    answers = run(program("hunspell"), "-i", "utf-8", "-d", tmp_path / "out", "-a", text="\n".join(meant))
    first = dict(re.findall(r"^& (\S+) \d+ \d+: ([^,\n]+)", answers, re.MULTILINE))
    first |= dict.fromkeys(re.findall(r"^# (\S+)", answers, re.MULTILINE))
    assert len(first) > 40
    assert sum(first[word] == meant[word] for word in first) >= 0.8 * len(first)


@pytest.mark.parametrize("name", FORMATS)
def test_an_export_replaces_an_earlier_one_and_nothing_else(exported, core_ws, sample, tmp_path, name):
    exported(name, sample[:2])
    file = exported(name, sample[:1])[0]
    other = tmp_path / "other" / file.relative_to(tmp_path)
    other.parent.mkdir(parents=True)
    other.write_text("my thesis", encoding="utf-8")
    with pytest.raises(FileError, match="not an earlier export"):
        export(sample[:1], core_ws.taxonomy, name, tmp_path / "other" / "out")
    assert [path.read_text("utf-8") for path in (tmp_path / "other").rglob("*") if path.is_file()] == ["my thesis"]
    assert other in export(sample[:1], core_ws.taxonomy, name, tmp_path / "other" / "out", overwrite=True)


def test_a_workbook_that_was_edited_is_not_replaced(core_ws, sample, tmp_path):
    (file,) = export(sample[:1], core_ws.taxonomy, "xlsx", tmp_path / "a.xlsx")
    book = load_workbook(file)
    book.properties.lastModifiedBy = "Salma"
    book.save(file)
    with pytest.raises(FileError, match="edited since"):
        export(sample[:1], core_ws.taxonomy, "xlsx", file)


@pytest.mark.parametrize(("name", "place"), [("delas", "lexicon/entries.csv"), ("paralex", "classes")])
def test_no_export_goes_among_the_users_files(ws, capsys, name, place):
    ws.lexicon.add(wb.Entry("بُرْقُوش", "N000-m"))
    before = ws.lexicon.version
    assert main(["export", "-w", str(ws.path), "--format", name, "--output", str(ws.path / place), "--overwrite"]) == 2
    assert (ws.lexicon.version, "nothing was changed" in capsys.readouterr().err) == (before, True)


def test_selections_that_may_be_shared(ws):
    sources = ["user", "buckwalter+user", "alkhalil+mazini", "arramooz", "buckwalter+alkhalil"]
    lemmas = ["بُرْقُوش", "بُرْقُوص", "بُرْقُوض", "بُرْقُوط", "بُرْقُوظ"]
    ws.lexicon.add(*(wb.Entry(w, "N000-m", provenance=p, frequency=5) for w, p in zip(lemmas, sources, strict=True)))
    expected = {"MIT": sources[:1], "GPL-2.0": sources[:2], "GPL-3.0": [sources[0], *sources[2:4]]}
    for licence, provenances in expected.items():
        entries = selected(ws.lexicon, own=True, licence=licence)
        assert [entry.provenance for entry in entries] == provenances
        assert {entry.frequency for entry in entries} == {5 if licence == "GPL-3.0" else None}
        assert selection_for(entries, ws.taxonomy, "xlsx").licences[0] == licence
    assert "may not be passed on" in selection_for(ws.lexicon.own()[0], ws.taxonomy, "lexc").credits[-1]


def test_xlsx_keeps_text_as_text(exported):
    glosses = ["=1+1", "-ing", "@x", "#N/A", "<b>$</b>"]
    entries = [wb.Entry("قَلَم", "N300-m-FvEvL-OaFoEaaL-123", gloss, provenance="arramooz") for gloss in glosses]
    with exported("xlsx", entries)[0].open("rb") as file:
        book = load_workbook(file)
    rows = list(book["Entries"].iter_rows(min_row=2))
    assert [(row[3].value, row[3].data_type) for row in rows] == [(gloss, "s") for gloss in glosses]
    assert rows[0][1].value == "أَقْلَامٌ"
    assert "Zerrouki" in book["Credits"]["A2"].value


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


def test_the_extension_for_libreoffice_holds_the_files_that_it_names(exported):
    dictionary, affixes, extension = exported("hunspell")
    with zipfile.ZipFile(extension) as archive:
        [configuration] = etree.fromstring(archive.read("META-INF/manifest.xml")).xpath(
            "//@*[local-name()='full-path']"
        )
        locations, kind, locales = (value.text for value in etree.fromstring(archive.read(configuration)).iter("value"))
        packed = [archive.read(name.removeprefix("%origin%/")) for name in locations.split()]
        assert etree.fromstring(archive.read("description.xml")).find("{*}identifier").get("value")
    assert (packed, kind) == ([affixes.read_bytes(), dictionary.read_bytes()], "DICT_SPELL")
    assert {"ar-EG", "ar-SA"} < set(locales.split())
