"""Roots, families and derivation in the lexicon, and users' rows through the changes of the stock."""

import csv
import shutil
from dataclasses import replace

import pytest

import workbench as wb
from workbench.lexicon import moved
from workbench.lexicon.family import family
from workbench.lexicon.importers.moves import moves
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
    branches, others = family(entry for entry in full_ws.lexicon.by_root("خرج") if not entry.status)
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
        ("ثَانَوِيّ", "", ""),
        ("مُسْتَشْفَى", "", ""),
        ("قَوِيّ", "", ""),
    ],
)
def test_derived_words_name_their_base(full_ws, lemma, base, relation):
    entry = first(full_ws, lemma)
    assert (entry.base, entry.relation) == (normalize(base), relation)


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


def test_where_entries_go():
    def entries(*keys):
        return [wb.Entry(*key.split()) for key in keys]

    before = entries("a N000-g-uwn", "b N000-m", "b N300-m-FvEvL-FuEuuL-123", "b N300-m-FvEvL-FiEaaL-123", "d N000-m")
    after = entries("a N000-m", "a A000-g", "b N300-f-FvEvL-FuEuuL-123", "f N000-m")
    assert moves(before, after, {"d": "f"}) == {
        ("a", "N000-g-uwn"): [("a", "N000-m"), ("a", "A000-g")],
        ("b", "N300-m-FvEvL-FuEuuL-123"): [("b", "N300-f-FvEvL-FuEuuL-123")],
        ("d", "N000-m"): [("f", "N000-m")],
    }


def test_every_move_leads_from_a_former_entry_to_present_ones(full_ws):
    keys = {entry.key for entry in full_ws.lexicon}
    former = [tuple(key.split(",")) for key in moved._moves()]
    assert former and not keys & set(former)
    assert [key for key in former if not keys.issuperset(moved.heirs(key))] == []


@pytest.fixture
def upgraded(full_ws, tmp_path):
    shutil.copytree(full_ws.path, tmp_path / "upgraded")
    return wb.Workspace.open(tmp_path / "upgraded")


def test_a_removal_and_a_correction_of_format_1_reach_the_entries_as_they_now_are(upgraded):
    split, recoded = normalize("مُؤَلَّف"), normalize("مُعَسْكَر")
    assert len(upgraded.lexicon.by_lemma(split)) > 1
    assert [entry.code for entry in upgraded.lexicon.by_lemma(recoded)] == ["N000-m-aAt"]
    own_file(
        upgraded,
        "lemma,code,gloss,status,provenance",
        f"{split},N000-g-uwn-aAt,,removed,",
        f"{recoded},N000-g-aAt,my camp,,buckwalter",
    )
    analyze = upgraded.analyzer().analyze
    assert upgraded.lexicon.by_lemma(split) == []
    assert split not in {reading.lemma for reading in analyze("المؤلفات", obsolete=True)}
    assert {reading.gloss for reading in analyze("المعسكرات") if reading.lemma == recoded} == {"my camp"}
    upgraded.lexicon.remove(*upgraded.lexicon.by_lemma(recoded))
    assert upgraded.lexicon.by_lemma(recoded) == []
