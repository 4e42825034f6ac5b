"""The lessons and the glossary."""

import re

import pytest

import workbench as wb
from workbench.inflection.tags import describe_tag
from workbench.lexicon.entry import Entry
from workbench.script.normalize import normalize
from workbench.teaching.glossary import glossary, look_up
from workbench.teaching.lessons import (
    class_comparison,
    interlock,
    narrowing,
    plural_in_words,
    root_family,
    root_words,
)


def test_a_root_enters_a_pattern_a_letter_at_a_time(core_ws):
    found = interlock("قوم", "X", core_ws.taxonomy, "aI3msN")
    stages = ["".join(letter.text for letter in stage) for stage in found.stages]
    assert stages == ["يَسْتَفْعِلُ", "يَسْتَقْعِلُ", "يَسْتَقْوِلُ", "يَسْتَقْوِمُ"]
    assert [letter.slot for letter in found.stages[2]] == [None, None, None, 1, 2, None]
    assert found.explanation.form == "يَسْتَقِيمُ"


def test_root_family_marks_the_verbs_of_the_lexicon(core_ws):
    family = root_family("علم", core_ws.lexicon).set_index("pattern")
    assert {"3ia", "62", "68"} <= set(family.index[family.in_lexicon])
    assert not family.in_lexicon["72"]
    assert (family.verbal_noun["62"], family.gloss["62"]) == ("تَعْلِيم", "teach")


@pytest.mark.parametrize(("root", "verb"), [("علم", "عَلِمَ"), ("شرب", "شَرِبَ"), ("ق و ل", "قَالَ")])
def test_a_family_begins_with_its_commonest_verb_and_has_each_once(core_ws, root, verb):
    family = root_family(root, core_ws.lexicon)
    assert family.perfect[0] == verb
    assert family[family.in_lexicon].perfect.is_unique
    assert list(family.use) == sorted(family.use, key=["in use", "rare", "theoretical"].index)


def test_what_the_lexicon_lacks_is_theoretical(core_ws):
    family = root_family("خرج", core_ws.lexicon).set_index("pattern")
    assert "مَخْرُوج" in family.theoretical["3au"].split()
    assert "خَرَجَ" not in family.theoretical["3au"].split()
    assert family.perfect["72"] in family.theoretical["72"].split()


def test_a_verb_of_another_root_is_not_of_the_family(ws):
    ws.lexicon.add(Entry("أَزَاطَ", "V61-1y3", gloss="made up", root="زيط"))
    assert [root_family(root, ws.lexicon).in_lexicon.sum() for root in ("زيط", "زوط")] == [1, 0]


def test_words_are_named_by_their_real_patterns(core_ws):
    assert root_words("درس", core_ws.lexicon).set_index("word").pattern["مَدْرَسَة"] == "مَفْعَلَة"
    school, knot = (plural_in_words(core_ws.lexicon.by_lemma(x)[0], core_ws.taxonomy) for x in ("مَدْرَسَة", "عُقْدَة"))
    assert "root is د ر س; the singular is on the pattern مَفْعَلَة, the plural on مَفَاعِل" in school.english
    assert "start from م د ر س" in school.english
    assert "PRIM" not in knot.english


def test_prim_needs_fewer_classes_for_the_papers_examples(core_ws):
    table = class_comparison(core_ws.lexicon)
    assert len(table) == len(core_ws.taxonomy.table("traditional_patterns", ["lemma", "plural"]))
    assert table.traditional_class.nunique() > 4 * table.prim_class.nunique()
    for row in table.itertuples():
        for pattern, word in zip(row.traditional_class.split(" ← "), (row.singular, row.plural), strict=True):
            assert re.fullmatch(re.sub("[فعل]", ".", pattern), word), (pattern, word)


def test_each_vowel_narrows_the_readings(core_ws):
    table = narrowing("كُتِبَتْ", core_ws.analyzer())
    assert list(table.written) == ["كتبت", "كُتبت", "كُتِبت", "كُتِبَت", "كُتِبَتْ"]
    assert table.readings.is_monotonic_decreasing
    assert table.readings[0] > table.readings[1] > table.readings[3] == 1
    assert "كَتَبْتُ" in table.ruled_out[1]


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("qiA", "qiA q i A"),
        ("bI2fdS", "bI2fdS b I 2 f d S"),
        ("V3au-1w3", "V3au-1w3 V V3au 1w3"),
        ("N3ap-f-aAt-FvEvL-FuEaL-123", "N3ap-f-aAt-FvEvL-FuEaL-123 N 3 ap f aAt FvEvL FuEaL 123"),
        ("FaEaaLiB", "FaEaaLiB"),
    ],
)
def test_a_tag_or_code_is_taken_apart(core_ws, text, symbols):
    assert [term.symbol for term in look_up(text, core_ws.taxonomy)] == symbols.split()


def test_every_code_and_tag_in_use_is_explained_in_both_languages(core_ws):
    taxonomy = core_ws.taxonomy
    entries = {entry.code: entry for entry in core_ws.lexicon}
    tags = {form.tag for entry in entries.values() if entry.pos != "V" for form in entry.paradigm(taxonomy)}
    verb = wb.inflect("علّم", "V62-123")
    labels = [*map(taxonomy.describe, entries), *map(describe_tag, tags - {""} | {form.tag for form in verb})]
    assert all(re.search("[a-z]", label.english) and re.search("[ء-ي]", label.arabic) for label in labels)
    table = glossary(taxonomy)
    assert (table.english != "").all()
    assert table.arabic.map(lambda text: bool(re.search("[ء-ي]", normalize(text)))).all()
    assert (table[table.kind.isin(["pos", "state", "case", "mood"])].note_arabic != "").all()
