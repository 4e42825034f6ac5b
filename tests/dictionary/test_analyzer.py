import re
import unicodedata
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import workbench as wb
from workbench.dictionary.cells import any_of
from workbench.dictionary.clitics import read_clitics, sequences
from workbench.dictionary.joining import spell
from workbench.inflection.pronouns import final_long_vowel, join
from workbench.inflection.tags import parse_tag
from workbench.script.letters import MARKS, SHADDA
from workbench.script.normalize import bare


def nfc(text):
    return unicodedata.normalize("NFC", text)


@pytest.fixture(scope="module")
def analyzer(core_ws):
    return core_ws.analyzer()


SEGMENTED = """
وَ+بِ+الْ+مَدَارِسِ مَدْرَسَة qDG
لِ+لْ+كِتَابِ كِتَاب msDG
لِ++لُّغَةِ لُغَة fsDG
بِ+ال+شَّمْسِ شَمْس fsDG
الِ+اسْمُ اِسْم msDN
آ+لْ+كِتَابُ كِتَاب msDN
أَ+فَ+لِ+كُتُبِ+هِمْ كِتَاب qaG
كِتَابِ+ي كِتَاب msaN
رُؤَسَائِ+ي رَئِيس qaA
مُعَلِّمِ+يَّ مُعَلِّم mpaN
قَلَمَا+يَ قَلَم mdaN
قَلَمَ+يَّ قَلَم mdaG
أَبِ+ي أَب msaN
دُنْيَا+يَ دُنْيَا fsaN
كَامِيرَا+يَ كَامِيرَا fsaN
أَخِي+هِ أَخ msaG
مَعْنَا+هُ مَعْنَى msaN
وَ+سَ+يَكْتُبُونَ+هَا كَتَبَ aI3mpN
فَ+لْ+يَكْتُبْ كَتَبَ aI3msJ
لِ+تَكْتُبُو+هُ كَتَبَ aI2mpS
وَ+اكْتُبْ كَتَبَ Y2msJ
كَتَبْتُمُو+هُ كَتَبَ aP2mp
رَمَا+هُ رَمَى aP3ms
أَعْطَيْتُ+كُمُو+هُ أَعْطَى aP1s
يَا+رَجُلُ رَجُل msaN
مِ+نِّي مِنْ -
عَلَ+يَّ عَلَى -
وَ+عَلَيْ+هِمْ عَلَى -
لِ+أَنَّ+هَا أَنَّ -
لِ+لَّذِي اَلَّذِي ms
لِ+لَّٰهِ اَللَّٰه msaG
بِ+اللَّٰهِ اَللَّٰه msaG
"""


@pytest.mark.parametrize(("segments", "lemma", "tag"), [line.split() for line in nfc(SEGMENTED).strip().splitlines()])
def test_segments_and_their_spelling(analyzer, segments, lemma, tag):
    full = segments.replace("+", "")
    for word in full, bare(full):
        found = [("+".join(s.text for s in a.segments), a.vocalized, a.lemma, a.tag) for a in analyzer.analyze(word)]
        assert (segments, full, lemma, tag.strip("-")) in found


NO_WORDS = """
الكتابها بِالْكِتَابُ مَدَارِسٌ الْكِتَابٌ كَتَبُواهُ مَدْرَسَةُهُ سَكَتَبَ الْيَكْتُبُ
بِيَكْتُبُ لْيَكْتُبْ جَلَسْتُهُ كُتِبَهُ معلمونهم لالذي كِتَابُنِي كَتَبْتُكَهُ بِكِتَابِهُ
فيالكتاب بسمار abc ١٢
"""


@pytest.mark.parametrize("word", [*NO_WORDS.split(), ""])
def test_no_false_reading(analyzer, word):
    assert analyzer.analyze(word) == []


@pytest.mark.parametrize("word", ["لللغة", "لللذين", "رُؤَسَاءِهَا"])
def test_no_false_exact_reading(analyzer, word):
    assert analyzer.analyze(word, slips=False) == []


@pytest.mark.parametrize(
    ("word", "vocalized"),
    [
        ("كَتَبَتِ", "كَتَبَتْ"),
        ("مِنَ", "مِنْ"),
        ("عَلَيْكُمُ", "عَلَيْكُمْ"),
        ("الشَمسُ", "الشَّمْسُ"),
        ("الْشَّمْسُ", "الشَّمْسُ"),
        ("اَلْقَمَرُ", "الْقَمَرُ"),
        ("قَلَماً", "قَلَمًا"),
        ("مَعْنَىً", "مَعْنًى"),
        ("معل\u0651\u0650مٌ", "مُعَلِّمٌ"),
        ("ٱلْكِتَابُ", "الْكِتَابُ"),
        ("هَذَا", "هَٰذَا"),
        ("عَلَىٰ", "عَلَى"),
        ("كِتَاْبٌ", "كِتَابٌ"),
        ("أَقْلاَمٌ", "أَقْلَامٌ"),
        ("الْاسْمُ", "الِاسْمُ"),
        ("وَاُكْتُبْ", "وَاكْتُبْ"),
        ("كِِتـــابٌ\u200f", "كِتَابٌ"),
        ("ﻛﺘﺎﺑًﺎ", "كِتَابًا"),
        ("کتابِی", "كِتَابِي"),
        ("كِتَابِيَ", "كِتَابِي"),
    ],
)
def test_writers_habits_are_exact_readings(analyzer, word, vocalized):
    assert nfc(vocalized) in [reading.vocalized for reading in analyzer.analyze(word, slips=False)]


def test_each_mark_narrows_the_readings(analyzer):
    counts = [len(analyzer.analyze(word)) for word in ("كتب", "كُتب", "كُتُب", "كُتُبٌ")]
    assert counts == sorted(set(counts), reverse=True)
    assert counts[-1] == 1


@pytest.mark.parametrize(
    ("word", "lemma", "slip"),
    [
        ("الاقلام", "قَلَم", "hamza"),
        ("إستعمل", "اِسْتَعْمَلَ", "hamza"),
        ("الذى", "اَلَّذِي", "ya"),
        ("المدرسه", "مَدْرَسَة", "ta-marbuta"),
        ("مُعَلِمٌ", "مُعَلِّم", "shadda"),
    ],
)
def test_slips_are_marked_and_switchable(analyzer, word, lemma, slip):
    assert (nfc(lemma), (slip,)) in [(a.lemma, a.slips) for a in analyzer.analyze(word, slips=[slip])]
    assert analyzer.analyze(word, slips=set(analyzer.slip_names) - {slip}) == []


def test_a_slip_never_outranks_an_exact_reading(ws):
    ws.lexicon.add(wb.Entry("اَقْلَام", "N000-m", frequency=0.1))
    slips = [bool(reading.slips) for reading in ws.analyzer().analyze("اقلام")]
    assert slips == sorted(slips)
    assert set(slips) == {False, True}


def test_frequency_ranks_and_obsolete_entries_stand_back(ws):
    rare, common = wb.Entry("بُرْقُوش", "N000-m", frequency=500), wb.Entry("بِرْقُوش", "N000-m", frequency=90_000)
    ws.lexicon.add(rare, common, *(wb.Entry(lemma, "N000-m", status="obsolete") for lemma in ("بَرْقُوش", "دَرْقُوش")))
    analyze = ws.analyzer().analyze
    assert list(dict.fromkeys(a.lemma for a in analyze("البرقوش"))) == [common.lemma, rare.lemma]
    assert len({a.lemma for a in analyze("البرقوش", obsolete=True)}) == 3
    assert analyze("الدرقوش")[0].lemma == "دَرْقُوش"


def test_entries_of_one_lemma_give_its_singular_once(analyzer):
    readings = [(a.vocalized, a.lemma, a.tag) for a in analyzer.analyze("بيته")]
    assert len(readings) == len(set(readings))


def test_guesses_come_only_when_asked_for(analyzer):
    assert analyzer.analyze("والزغاطيف") == []
    guesses = analyzer.analyze("والزغاطيف", guess=True)
    assert all(reading.guessed for reading in guesses)
    assert (nfc("وَالزَّغَاطِيفِ"), "qDG") in [(a.vocalized, a.tag) for a in guesses[:12]]
    assert nfc("اِسْتَزْغَطَ") in [a.lemma for a in analyzer.analyze("يستزغطون", guess=True)[:3]]


def test_a_word_of_no_known_shape_is_guessed_as_a_loanword(analyzer):
    assert analyzer.analyze("بالكرابيجو", guess=True)[0].vocalized == "بِالْكَرَابِيجُو"


def test_a_text_as_a_stream_and_as_a_frame(analyzer):
    text = "قرأ «الكتابَ»\nزغطفظ."
    tokens = list(analyzer.analyze_text(text.splitlines(keepends=True)))
    assert [(text[t.start : t.end], bool(t.analyses)) for t in tokens] == [
        ("قرأ", True),
        ("الكتابَ", True),
        ("زغطفظ", False),
    ]
    frame = analyzer.to_frame(text)
    assert frame[frame["rank"] <= 1]["start"].tolist() == [0, 5, 14]


def test_an_overlong_word_is_refused_alone_and_unknown_in_a_text(analyzer):
    with pytest.raises(wb.WorkbenchError, match="limit"):
        analyzer.analyze("ب" * 201)
    assert [token.analyses for token in analyzer.analyze_text("ب" * 100_000)] == [()]


@given(st.text(max_size=12) | st.text("وبالكتهاةى" + MARKS, max_size=12))
def test_any_string_gets_a_list(analyzer, word):
    assert all(bare(reading.vocalized) for reading in analyzer.analyze(word, guess=True))


@pytest.fixture(scope="module")
def words(core_ws):
    """Draws a form of an entry with clitics that it allows, some marks left out."""
    taxonomy = core_ws.taxonomy
    entries = [entry for entry in core_ws.lexicon if entry.pos != "ABBR" and "-joined" not in entry.code]
    chains = list(sequences(read_clitics(taxonomy)))

    def draw(chance):
        entry = chance.choice(entries)
        paradigm = entry.paradigm(taxonomy)
        text, tag, variant = chance.choice(paradigm.forms)
        pos, pronouns = entry.pos, []
        nominal = pos in ("N", "A", "NPr")
        takes = taxonomy.pronouns.taken(pos, tag, entry.pronouns, entry.transitivity) if nominal or pos == "V" else ""
        if takes and variant != "nopro" and (variant or chance.random() < 0.5):
            single = [(p,) for p in taxonomy.pronouns.all if p.nonhuman or takes != "nonhuman"]
            pronouns = chance.choice(single + (taxonomy.pronouns.pairs()[::4] if takes == "two" else []))
        elif variant == "pro":
            return draw(chance)
        if pronouns and tag.endswith("E") and text.endswith("نْ") and pronouns[0].object[0] == "n":
            return draw(chance)  # not compiled
        name = f"{pos}:{tag}:{entry.code}"
        chain = chance.choice(
            [
                chain
                for chain in chains
                if all(any_of(clitic.hosts).match(name) for clitic in chain)
                and all(not clitic.only or bare(text) in clitic.only for clitic in chain)
                and (nominal and tag[-2] == "D") == any(clitic.pos == "DET" for clitic in chain)
            ]
        )
        host, *rest = join(text, pronouns, verb=pos == "V", long_vowel=final_long_vowel(tag, entry.code))
        full = "".join([*spell(chain, host), *rest])
        kept = ""
        for letter, marks in re.findall(f"(.)([{MARKS}]*)", full):
            # Marks may go together, or the vowel alone; never the shadda alone.
            kept += letter + chance.choice([marks, "", SHADDA if SHADDA in marks else ""])
        return (entry, tag, full, kept) if len(kept) > 1 else draw(chance)

    return draw


@settings(max_examples=1500)
@given(st.randoms(use_true_random=True))
def test_any_form_with_any_valid_clitics_and_marks_analyses_back(analyzer, words, chance):
    entry, tag, full, word = words(chance)
    readings = analyzer.analyze(word, obsolete=True, slips=False)
    assert all("".join(segment.text for segment in a.segments) == a.vocalized for a in readings)
    assert (entry.lemma, tag, full) in [(a.lemma, a.tag, a.vocalized) for a in readings], (word, entry.code)


def test_readings_that_differ_in_case_alone_are_ranked_together(ws):
    ws.lexicon.add(wb.Entry("زَقْب", "N000-m", frequency=1000), wb.Entry("زَقَبَ", "V3au-123", frequency=2000))
    readings = ws.analyzer().analyze("زقب")
    nouns = [reading for reading in readings if reading.pos == "N"]
    assert readings[: len(nouns)] == nouns
    assert nouns[0].frequency < readings[len(nouns)].frequency
    assert nouns[0].score == pytest.approx(sum(noun.frequency for noun in nouns))
    (marked,) = ws.analyzer().analyze("زقبٌ")
    assert marked.score == pytest.approx(marked.frequency)


@pytest.mark.parametrize(("share", "first"), [(None, "يَزْقُبُ"), (0.9, "يُزْقَبُ")])
def test_a_verb_may_be_mostly_passive(ws, share, first):
    ws.lexicon.add(wb.Entry("زَقَبَ", "V3au-123", passive_share=share))
    assert ws.analyzer().analyze("يزقب")[0].vocalized == first


@pytest.mark.parametrize(
    ("lemma", "code", "usual", "unusual"),
    [
        ("زَقْب", "N000-m", "زَقْبُهَا", "زَقْبُهُمْ"),
        ("زَقْب", "N000-m", "زَقْبُهَا", "زَقْبِي"),
        ("زَقَبَ", "V3au-123", "زَقَبَهَا", "زَقَبَكُمْ"),
    ],
)
def test_a_pronoun_that_the_class_does_not_expect_only_ranks_lower(ws, lemma, code, usual, unusual):
    (entry,) = ws.lexicon.add(wb.Entry(lemma, code, pronouns="B"))
    before = [ws.analyzer().analyze(word)[0].score for word in (usual, unusual)]
    ws.lexicon.replace(entry, replace(entry, pronouns="C"))
    after = [ws.analyzer().analyze(word)[0].score for word in (usual, unusual)]
    assert after == pytest.approx([before[0], before[1] / 10])


def test_an_unexpected_subject_only_ranks_lower_but_an_intransitive_verb_has_no_object(ws):
    ws.lexicon.add(wb.Entry("زَقَبَ", "V3au-123", pronouns="E"), wb.Entry("زَقَلَ", "V3au-123", pronouns="A"))
    analyze = ws.analyzer().analyze
    assert analyze("زَقَبْتُ")[0].score == pytest.approx(analyze("زَقَلْتُ")[0].score / 10)
    assert analyze("زَقَبَتْ")[0].score == pytest.approx(analyze("زَقَلَتْ")[0].score)
    assert analyze("زَقَبَهُ") == analyze("زَقَلَهُ") == []


@pytest.mark.parametrize("word", ["مئتي", "مائتي", "مليوني", "ملياري"])
def test_a_round_number_is_likelier_dual_than_mine(full_ws, word):
    best = full_ws.analyzer().analyze(word)[0]
    assert (parse_tag(best.tag).is_dual, best.pronouns) == (True, ())


@pytest.mark.parametrize(
    "call",
    [
        lambda analyzer: analyzer.analyze("كتاب", slips=3),
        lambda analyzer: analyzer.to_frame(None),
        lambda analyzer: list(analyzer.analyze_text(["كتاب", 3])),
    ],
)
def test_an_argument_of_the_wrong_type_is_named(analyzer, call):
    with pytest.raises(wb.WorkbenchError, match="must be of the type"):
        call(analyzer)
