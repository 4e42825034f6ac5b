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
    root_family,
    root_words,
)
from workbench.teaching.topics import derived_nouns, numbers, suffixed_nouns
from workbench.teaching.topics.broken_plurals import like_words, plural_in_words
from workbench.teaching.topics.material import Material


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
    assert (family.verbal_noun["62"], family.gloss["62"][:5]) == ("تَعْلِيم", "teach")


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
    entry = core_ws.lexicon.by_lemma("مَدْرَسَة")[0]
    school = plural_in_words(entry, core_ws.taxonomy)
    assert "root is د ر س; the singular is on the pattern مَفْعَلَة, the plural on مَفَاعِل" in school.english
    assert "مَزْرَعَة" in [one.lemma for one in like_words(entry, Material(core_ws.lexicon))]


def test_an_assimilated_verb_is_on_its_plain_pattern(core_ws):
    found = interlock("وفق", "VIII", core_ws.taxonomy)
    assert ("".join(letter.text for letter in found.stages[0]), found.explanation.form) == ("اِفْتَعَلَ", "اِتَّفَقَ")
    assert "(اِفْتَعَلَ يَفْتَعِلُ)" in core_ws.taxonomy.describe("V65G-w23").arabic


@pytest.mark.parametrize(
    ("tag", "said"), [("aI3fpJ", "مبني في محل جزم"), ("bI2fpN", "مبني على السكون"), ("aI3mpJ", "مجزوم")]
)
def test_a_verb_with_the_feminine_plurals_nun_has_no_mood_of_its_own(tag, said):
    assert describe_tag(tag).arabic.split("، ")[-1] == said


def test_what_a_root_code_says_of_the_first_letter_is_true_of_every_word_that_has_it(core_ws):
    nouns = core_ws.taxonomy.nouns
    for entry in core_ws.lexicon:
        if entry.pos in ("N", "A") and (root := nouns.parse(entry.code).root):
            assert entry.lemma[0] == "ا" or "connecting" not in nouns.describe_root(root).english, entry.lemma
    assert nouns.describe_root("h2h").english == "the plural is built on ء + the second letter + ء"
    assert nouns.describe_root("h23y").english == "the first letter is a hamza and the fourth is ي"


@pytest.mark.parametrize(
    ("lines", "lemma", "forms", "rule"),
    [
        (derived_nouns.participle_lines, "بَنَى", "يَبْنِي بَانٍ مَبْنِيّ", "فَاعِل"),
        (derived_nouns.participle_lines, "اِسْتَعْمَلَ", "يَسْتَعْمِلُ مُسْتَعْمِل مُسْتَعْمَل", "takes a kasra"),
        (derived_nouns.verbal_noun_lines, "أَقَامَ", "أَفْعَلَ إِقَامَة", "That of أَفْعَلَ is إِفْعَال. A weak letter"),
        (suffixed_nouns.dual_lines, "صَحْرَاء", "صَحْرَاوَانِ صَحْرَاوَيْنِ صَحْرَاوَا", "becomes و"),
        (suffixed_nouns.sound_plural_lines, "سَيَّارَة", "سَيَّارَاتٌ سَيَّارَاتٍ سَيَّارَاتُ", "ة of the singular is dropped"),
    ],
)
def test_a_lesson_gives_a_words_forms_with_their_rules(core_ws, lines, lemma, forms, rule):
    found = lines(core_ws.lexicon.by_lemma(lemma)[0], Material(core_ws.lexicon))
    assert [form for line in found for form in line.forms] == forms.split()
    assert any(rule in line.rule for line in found)


def test_the_lesson_on_numbers_counts_a_noun_or_declines_one_number(core_ws):
    material = Material(core_ws.lexicon, core_ws.analyzer)
    assert {line.name: line.forms for line in numbers.lines("كتاب", material)}["11"] == ("أَحَدَ عَشَرَ كِتَابًا",)
    assert numbers.lines("١٢ سيارة", material)[1].forms == ("اِثْنَتَيْ عَشْرَةَ سَيَّارَةً",)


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


def test_a_plural_is_named_as_grammar_books_name_it(full_ws):
    plurals = {"صَدِيق": "أَفْعِلَاء", "غَنِيّ": "أَفْعِلَاء", "دُكَّان": "فَعَاعِيل"}
    for lemma, pattern in plurals.items():
        entry = next(entry for entry in full_ws.lexicon.by_lemma(lemma) if entry.has_broken_plural)
        assert plural_in_words(entry, full_ws.taxonomy).endswith(f"the plural on {pattern}.")


def test_a_passive_participle_is_masculine_and_says_when_it_needs_a_preposition(full_ws):
    material = Material(full_ws.lexicon, full_ws.analyzer)
    said, sat = (full_ws.lexicon.get(key) for key in (("قَالَ", "V3au-1w3"), ("جَلَسَ", "V3ai-123")))
    assert derived_nouns.participle_lines(said, material)[-1].forms == ("مَقُول",)
    assert "preposition" in derived_nouns.participle_lines(sat, material)[-1].rule


def test_a_lost_letter_that_comes_back_is_explained(full_ws):
    material = Material(full_ws.lexicon, full_ws.analyzer)
    nouns = (full_ws.lexicon.by_lemma(lemma)[0] for lemma in ("أَب", "يَد"))
    assert ["has lost" in suffixed_nouns.dual_lines(noun, material)[0].rule for noun in nouns] == [True, False]
