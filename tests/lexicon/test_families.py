"""Roots, families and derivation in the lexicon."""

import csv
from collections import defaultdict
from dataclasses import replace

import pytest

import workbench as wb
from workbench.lexicon.family import family
from workbench.script.normalize import normalize


def first(ws, lemma):
    return max(ws.lexicon.by_lemma(lemma), key=lambda entry: (not entry.status, entry.frequency or 0))


def own_file(ws, *rows):
    (ws.lexicon.folder / "entries.csv").write_text(normalize("\n".join(rows) + "\n"), encoding="utf-8")


def test_a_reading_has_its_root_and_pattern(core_ws):
    reading = core_ws.analyzer().analyze("بالمفاتيح")[0]
    assert (reading.root, reading.pattern) == ("فتح", "مِفْعَال")


def test_a_root_is_found_however_it_is_typed(core_ws):
    found = core_ws.lexicon.by_root("كتب")
    assert {"كَتَبَ", "كِتَاب", "مَكْتَب"} <= {entry.lemma for entry in found}
    assert core_ws.lexicon.by_root("ك ت ب") == core_ws.lexicon.by_root("ك-ت-ب") == found
    assert {entry.key for entry in core_ws.lexicon.search("ك ت ب")} == {entry.key for entry in found}


def test_a_family_has_its_verbs_by_form_each_with_its_nouns(full_ws):
    live = [entry for entry in full_ws.lexicon.by_root("خرج") if not entry.status]
    branches, others = family(live, full_ws.taxonomy)
    verbs = [branch.verbs[0].lemma for branch in branches]
    wanted = normalize("خَرَجَ أَخْرَجَ تَخَرَّجَ اِسْتَخْرَجَ").split()
    assert [verb for verb in verbs if verb in wanted] == wanted
    assert branches[0].derived[0].lemma == "خُرُوج"
    assert {"إِخْرَاج", "مُخْرِج"} <= {entry.lemma for entry in branches[verbs.index("أَخْرَجَ")].derived}
    assert normalize("خَارِجِيّ") in {entry.lemma for entry in others}


@pytest.mark.parametrize(
    ("lemma", "base", "relation"),
    [
        ("دُخُول", "دَخَلَ", "verbal-noun"),
        ("اِسْتِقَالَة", "اِسْتَقَالَ", "verbal-noun"),
        ("لَاعِب", "لَعِبَ", "active-participle"),
        ("مَفْتُوح", "فَتَحَ", "passive-participle"),
        ("مِصْرِيّ", "مِصْر", "nisba"),
        ("سِيَاسِيّ", "سِيَاسَة", "nisba"),
        ("سَمَاوِيّ", "سَمَاء", "nisba"),
        ("شَهْر", "", ""),
        ("عَرَبِيّ", "عَرَب", "nisba"),
        ("مِفْتَاح", "فَتَحَ", "instrument"),
        ("أَكْبَر", "كَبِير", "elative"),
        ("مُسْتَشْفَى", "اِسْتَشْفَى", "place"),
        ("قَوِيّ", "قَوِيَ", "verbal-adjective"),
    ],
)
def test_derived_words_name_their_base(full_ws, lemma, base, relation):
    entry = first(full_ws, lemma)
    assert (entry.base, entry.relation) == (normalize(base), relation)


def test_no_link_crosses_roots(full_ws):
    entries = full_ws.lexicon.entries()
    roots = defaultdict(set)
    for entry in entries:
        roots[entry.lemma].add(entry.root if entry.pos in ("N", "A", "V") else None)
    linked = [entry for entry in entries if entry.base and not entry.is_guessed("base")]
    assert len(linked) > 5000
    assert [e.lemma for e in entries if e.base in roots and not {e.root, None} & roots[e.base]] == []


def test_a_loan_has_no_root(full_ws):
    assert {(entry.root, entry.pattern) for entry in full_ws.lexicon.by_lemma("فِيلْم", "تِلِفِزْيُون")} == {("", "")}


def test_a_new_entry_gets_a_root_that_the_user_can_correct(ws):
    [entry] = ws.lexicon.add(wb.Entry("مِكْتَاب", "N000-m"))
    assert (entry.root, entry.pattern) == ("كتب", "مِفْعَال")
    entry = ws.lexicon.replace(entry, replace(entry, root="ك و ب"))
    assert (entry.root, entry.pattern) == ("كوب", "")
    ws.lexicon.replace(entry, replace(entry, loan="yes"))
    assert wb.Workspace.open(ws.path).lexicon.get(entry.key).root == ""
    with pytest.raises(wb.WorkbenchError, match="not a root"):
        ws.lexicon.add(wb.Entry("مِكْتَب", "N000-m", root="ktb?"))


def test_columns_of_the_users_called_root_base_or_checked_are_hers(ws):
    own_file(ws, "lemma,code,Root,base,checked,pattern", "مِكْتَاب,N000-m,k-t-b?,Wehr p. 3,last May,mine")
    hers = {"Root": "k-t-b?", "base": "Wehr p. 3", "checked": "last May", "pattern": "mine"}
    [entry] = ws.lexicon.by_lemma("مِكْتَاب")
    assert (entry.extra, entry.root, entry.checked, ws.lexicon.problems()) == (hers, "كتب", "", [])
    ws.lexicon.replace(entry, replace(entry, checked="user"))
    with (ws.lexicon.folder / "entries.csv").open(encoding="utf-8-sig") as file:
        [row] = csv.DictReader(file)
    assert {column: row[column] for column in hers} == hers
    assert ws.lexicon.get(entry.key).checked == "user"
