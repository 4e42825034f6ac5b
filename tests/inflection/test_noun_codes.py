import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

import workbench as wb
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.shipped import core_entries

NOUNS = shipped_taxonomy().nouns

PAIRS = """
طَبِيب أَطِبَّاء N300-m-FvEvvL-OaFoEiLaac-122
دَلِيل أَدِلَّة N300-m-FvEvvL-OaFoEiLap-122
إِمَام أَئِمَّة N300-m-FvEvvL-OaFoEiLap-h22
يَوْم أَيَّام N300-m-FvEvL-OaFoEaaL-1y3
عَالِم عُلَمَاء N300-m-FvvEvL-FuEaLaac-123
جَرِيح جَرْحَى N300-m-FvEvvL-FaEoLaY-123
رَفّ أَرْفُف N300-m-FvEvL-OaFoEuL-123
هَدِيَّة هَدَايَا N3ap-f-FvEvvL-FaEaaLiB-12yA
شَهْر أَشْهُر N300-m-FvEvL-OaFoEuL-123
كَفّ أَكُفّ N300-m-FvEvL-OaFoEuL-122
أَبْيَض بِيض N400-g-dip-hue-FvEvLvB-FuEoL-2y4
بِئْر آبَار N300-m-FvEvL-OaFoEaaL-h13
مَاء مِيَاه N300-m-FvEvL-FiEaaL-1yH
رَأْس رُءُوس N300-m-FvEvL-FuEuuL-1h3
كُرْسِيّ كَرَاسِيّ N3iy-m-FvEvL-FaEaaLiiB-123y
قَرْيَةٌ قُرًى N3ap-f-FvEvL-FuEaL-12Y
لَيْلَةٌ لَيَالٍ N3ap-f-FvEvL-FaEaaLiB-123y
شَيْءٌ أَشْيَاءُ N300-m-qdip-FvEvL-OaFoEaaL-1yh
مانِع مَوانِع N300-m-FvvEvL-FaEaaLiB-1w23
مَدْرَسَة مدارس N4ap-f-FvEvLvB-FaEaaLiB-1234
qalam OaqolaAm N300-m-FvEvL-OaFoEaaL-123
مُعَلِّمٌ مُعَلِّمُونَ N000-m-uwn
مُعَلِّم مُعَلِّمِين N000-m-uwn
فَتَاة فَتَيَات N0ap-f-aAt
قَنَاة قَنَوَات N0ap-f-waw-aAt
صَحْرَاء صَحْرَاوَات N000-f-dip-aAt
صَفْقَة صَفَقَات N3ap-f-FvEvL-FaEaLaat-123
بِنْت بَنَات N300-m-FvEvL-FaEaat-12
أَلْمَانِيّ أَلْمَان N0iy-m-base
"""


@pytest.mark.parametrize(("singular", "plural", "code"), [line.split() for line in PAIRS.strip().splitlines()])
def test_the_first_code(singular, plural, code):
    assert NOUNS.encode(singular, plural)[0] == code


def test_no_code_spells_out_a_suppletive_plural():
    assert wb.encode_noun("اِمْرَأَة", "نِسَاء") == []


def test_the_papers_codes_are_found_first_but_for_its_free_choices():
    missed = {
        entry.lemma
        for entry in core_entries()
        if entry.provenance == "paper"
        and not wb.encode_noun(entry.lemma, NOUNS.plural_of(*entry.key))[0].endswith(NOUNS.parse(entry.code).triple)
    }
    # The paper reads this word's final geminate as one root letter, and that of مِقَصّ and مُهِمَّة as two.
    assert missed == {unicodedata.normalize("NFC", "لُتُنَّة")}


@pytest.mark.parametrize("lemma", ["كِتَاب", "بَاب", "قَاضِي", "مَادَّة", "أَمْر", "مِينَاء", "دَم", "فَيْلَسُوف"])
def test_every_choice_gives_its_plural_and_is_found_from_it(lemma):
    choices = NOUNS.fitting(lemma)
    assert choices
    for code, plural in choices:
        assert NOUNS.plural_of(lemma, str(code)) == plural
        assert plural in [NOUNS.plural_of(lemma, found) for found in wb.encode_noun(lemma, plural)]


@pytest.mark.parametrize(
    ("lemma", "code", "message"),
    [
        ("كِتَاب", "FvEvL-FuEuL-123", "singular pattern FvEvL does not fit كِتَاب. Try FvEvvL"),
        ("كِتَاب", "FvEvvL-FuEul-123", "plural pattern FuEul is unknown. Did you mean FuEuL"),
        ("كِتَاب", "FvEvvL-FuEuL-1234", r"root code 1234 names a letter that the root ك ت ب lacks. Try 123 \(كُتُب"),
        ("كِتَاب", "FvEvvL-FaEaaLiB-123", "gives 3 letters, but the plural pattern FaEaaLiB has 4 slots"),
        ("كِتَاب", "FvEvvL-FuEuL-321", "not in classes/root_codes.csv"),
        ("بَاب", "FvEvL-OaFoEaaL-123", r"Try 1w3 \(أَبْوَاب\) or 1y3"),
        ("مَدْرَسَة", "N400-f-FvEvLvB-FaEaaLiB-1234", "ending 00 does not fit .* Try ap"),
        ("مَدْرَسَة", "N3ap-f-FvEvLvB-FaEaaLiB-1234", "Begin the code with N4ap"),
        ("مَدْرَسَة", "N0ap-g", "ends in ة"),
        ("كِتَاب", "N000-x", "needs a gender"),
        ("كِتَاب", "N000-m-dip-inv", "exclude each other"),
        ("كِتَاب", "A000-g-hue", "option hue does not fit"),
        ("اِمْرَأَة", "N0ap-f-listed", "needs a listed plural"),
        ("كِتَاب", "X12", "is not a code"),
    ],
)
def test_errors_name_the_part_that_fails(lemma, code, message):
    with pytest.raises(wb.WorkbenchError, match=message):
        wb.inflect(lemma, code)


PARTS = "N3ap N000 A400 NPr N0At N0iy PREP V3au m f g dip pl five coll base listed elat uwn aAt FvEvL FvEvvL FvE FuEuL"
PARTS += " FaEaaLiB FaEaLaat 123 12h 1w23 123G 6 G $"
CODES = st.lists(st.sampled_from(PARTS.split()) | st.text(max_size=3), max_size=6).map("-".join)
LEMMAS = st.sampled_from(["كِتَاب", "دَم", "عَصًا", "مَاء", "سَنَة", "ذُو", "أَحْمَر", "آ", "بِ"]) | st.text("كتبءاويىةَُِّْ", max_size=8)


@given(LEMMAS, CODES | st.sampled_from(sorted({entry.code for entry in core_entries()})))
def test_any_lemma_and_code_give_a_paradigm_or_an_error(lemma, code):
    try:
        paradigm = wb.inflect(lemma, code)
    except wb.WorkbenchError:
        return
    assert all(form.text and not any(map(str.isascii, form.text)) for form in paradigm)


@given(LEMMAS, LEMMAS)
def test_any_pair_gives_working_codes_or_an_error(singular, plural):
    try:
        codes = wb.encode_noun(singular, plural)
    except wb.WorkbenchError:
        return
    assert all(any(form.tag[0] == "q" or form.tag[1] == "p" for form in wb.inflect(singular, code)) for code in codes)


def test_the_three_steps_follow_each_root_letter():
    steps = NOUNS.steps("طَابِع", "FvvEvL-FaEaaLiB-1w23")
    assert [letter.slot for letter in steps.singular] == [1, None, 2, 3]
    assert steps.plural_root == (("ط", 1), ("و", 0), ("ب", 2), ("ع", 3))
    assert [letter.slot for letter in steps.plural] == [1, 0, None, 2, 3]


def test_an_explanation_ends_in_the_form():
    explanation = NOUNS.explain("جُزْء", "FvEvL-OaFoEaaL-12h", "mdiA")
    assert [step.kind for step in explanation.steps] == ["stem", "suffix", "spelling"]
    assert explanation.form == "جُزْأَيْنِ"


@pytest.mark.parametrize(
    ("table", "text", "singular", "plural", "triple"),
    [
        ("plural_patterns", "pattern,number,declension\nmaFoEuuLaac,q,diptote", "شَيْخ", "مَشْيُوخَاء", "maFoEuuLaac-1y3"),
        ("root_codes", "code,root\nt123,...", "خَبَر", "تَخَابِير", "FvEvL-FaEaaLiiB-t123"),
        ("noun_classes", "singular,plural,root,surface\nFvEvL,OaFoEuL,y13,", "نَاقَة", "أَيْنُق", "FvEvL-OaFoEuL-y13"),
    ],
)
def test_a_linguist_adds_a_class_by_adding_a_row(ws, table, text, singular, plural, triple):
    assert ws.encode_noun(singular, plural) == []
    (ws.path / "classes" / f"{table}.csv").write_text(text, encoding="utf-8")
    code = ws.encode_noun(singular, plural)[0]
    assert code.endswith(triple)
    assert ws.taxonomy.nouns.plural_of(singular, code) == plural
    assert wb.encode_noun(singular, plural) == []


def test_bad_class_rows_are_reported_and_the_others_work(ws):
    (ws.path / "classes" / "plural_patterns.csv").write_text("Pattern;Number;Declension\nFuEoLuu;x;triptote\n", "utf-8")
    (ws.path / "classes" / "root_codes.csv").write_text("name\n123\n", "utf-8")
    problems = [(problem.file.name, problem.line, problem.column) for problem in ws.taxonomy.check()]
    assert problems == [("plural_patterns.csv", 2, "number"), ("root_codes.csv", 1, "")]
    assert ws.inflect("كِتَاب", "FvEvvL-FuEuL-123").cell("qiN") == ["كُتُبٌ"]
