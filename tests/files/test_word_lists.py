"""Word lists as dictionaries print them and as people keep them: every cell is used or reported."""

import pytest
from openpyxl import Workbook

from workbench.exchange.merge import plan_import
from workbench.files.pairs import parse_pairs, read_pairs

ONE, MANY, MORE = "بُرْقُوش", "بَرَاقِيش", "بَرَاقِش"


def written(text):
    return text.replace("ONE", ONE).replace("MANY", MANY).replace("MORE", MORE)


def plan(ws, text):
    return plan_import(ws.lexicon, "list.txt", content=written(text).encode())


@pytest.mark.parametrize(
    "line",
    [
        *(f"ONE {sign} MANY" for sign in ("ج", "ج.", "ج:", "جـ", "(ج)", "[ج]", "جمعه", "والجمع", ":", "-", "pl.", "←")),
        *("ONE (MANY)", "ONE [ج. MANY]", "ONE؛MANY", "ONE،MANY.", "\u200fONE\u200f - MANY"),
        *(f"{mark}ONE - MANY" for mark in ("1. ", "٢- ", "(3) ", "4) ", "• ", "* ", "- ", "٥ـ ", "6,", "7\t")),
    ],
)
def test_one_plural_as_printed(line):
    found = parse_pairs(written(line))
    assert ([pair[:3] for pair in found.pairs], found.problems) == ([(ONE, MANY, "")], [])


@pytest.mark.parametrize(
    "text",
    [
        "ONE ج MANY، MORE big rock, boulder",
        "ONE (ج. MANY / MORE): big rock, boulder",
        "ONE ج MANY وMORE - big rock, boulder",
        "ONE ج MANY، وَMORE big rock, boulder",
        "ONE ج MANY أو MORE big rock, boulder",
        "ONE,MANY,MORE,big rock, boulder",
        'ONE,MANY,"big rock, boulder"\nONE,MORE,big rock,boulder',
        '"big rock, boulder",ONE,MANY,MORE',
        "singular,plural,gloss\nONE,MANY و MORE,big rock, boulder",
        'Singular;Plural 1;Plural 2;English meaning\nONE;MANY;MORE;"big rock, boulder"',
        "م،المُفرد،جمع التكسير،المعنى بالإنجليزية\n١،ONE،MANY،MORE،big rock, boulder",
        "الكلمة؛الجمع؛الترجمة\nONE؛MANY، MORE؛big rock, boulder",
    ],
)
def test_two_plurals_and_a_gloss_with_a_comma(text):
    found = parse_pairs(written(text))
    assert [pair[:3] for pair in found.pairs] == [(ONE, plural, "big rock, boulder") for plural in (MANY, MORE)]
    assert found.problems == []


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("وَجْه ج أَوْجُه، وُجُوه", [("أَوْجُه", ""), ("وُجُوه", "")]),
        ("وَارِث ج وَرَثَة، وَارِثُون", [("وَرَثَة", ""), ("وَارِثُون", "")]),
        ("جُمْعَة جمعها جُمَع، جُمُعَات", [("جُمَع", ""), ("جُمُعَات", "")]),
        ("وجه ج وجوه وأوجه", [("وجوه", ""), ("أوجه", "")]),
        ("بُرْنُس، بَرَانِيس، ثوب", [("بَرَانِيس", "ثوب")]),
        ("بُرْنُس ج بَرَانِيس: ثوب", [("بَرَانِيس", "ثوب")]),
        ("مَكْتَب ج مَكَاتِب، مكتب العمل", [("مَكَاتِب", "مكتب العمل")]),
        ("اِمْرَأَة ج نِسَاء، نِسْوَة", [("نِسَاء", ""), ("نِسْوَة", "")]),
        ("إِنْسَان,أَنَاسِيّ,human", [("أَنَاسِيّ", "human")]),
        ("kitaAb,kutub,book", [("kutub", "book")]),
        ("جَمْع,جُمُوع,crowd", [("جُمُوع", "crowd")]),
        ("فِعْل,أَفْعَال,plural", [("أَفْعَال", "plural")]),
    ],
)
def test_a_plural_is_told_from_a_gloss(line, expected):
    assert [pair[1:3] for pair in parse_pairs(line).pairs] == expected


@pytest.mark.parametrize("header", ["المفرد,الجمع,المعنى,الجنس,عاقل\n", ""])
def test_arabic_values(ws, header):
    (entry,) = plan(ws, f"{header}ONE,MANY,rock,مؤنّث,غير عاقل").new
    assert (entry.code.split("-")[1], entry.gloss, entry.human) == ("f", "rock", "no")


def test_every_other_column_is_kept(ws):
    found = plan(ws, "singular,plural,وزن الجمع,,Frequency,code,notes\nONE,MANY (rare),فعاليل,x,12,7b,from Lane")
    (entry,) = found.new
    assert (entry.note, entry.frequency) == ("(rare); from Lane", 12)
    assert entry.extra == {"وزن الجمع": "فعاليل", "column 4": "x", "code in the list": "7b"}
    assert "وزن الجمع" in found.remarks[0].message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("singular,plural,gender\nONE,MANY,m,stray", "“stray”"),
        ("singular,plural,gender\nONE,MANY,neuter", "“neuter” is not a gender"),
        ("singular,plural\nMANY,ONE", "looks like the plural"),
        ("singular,plural\nONE,", "two words"),
    ],
)
def test_what_cannot_be_used_is_reported(ws, text, cause):
    found = plan(ws, text)
    assert (found.new, [(p.line, cause in p.message) for p in found.problems]) == ([], [(2, True)])


@pytest.mark.parametrize(
    "text", ["ONE,MANY,rock\nONE,براقيش,hood", "lemma,code,gloss\nONE,N000-m,rock\nONE,N000-m,hood"]
)
def test_a_second_sense_joins_the_first(ws, text):
    assert [entry.gloss for entry in plan(ws, text).new] == ["rock; hood"]


def test_a_list_with_fewer_senses_is_no_conflict(ws):
    plan(ws, "ONE,MANY,rock\nONE,MANY,hood").apply()
    assert (len(plan(ws, "ONE,MANY,hood").same), len(plan(ws, "ONE,MANY,cloak").conflicts)) == (1, 1)


def test_two_rows_that_disagree_are_reported(ws):
    found = plan(ws, "lemma,code,human\nONE,N000-m,no\nONE,N000-m,yes")
    assert ([entry.human for entry in found.new], [problem.line for problem in found.problems]) == (["no"], [3])


def test_a_list_with_the_plural_first_is_turned_round(ws):
    found = plan(ws, "MANY,ONE\nزُغُظ,زِغَاظ\nأَقْلَام,قَلَم\nيُبَرْقِظُ,بَرْقَظَ")
    assert [entry.lemma for entry in found.new + found.same] == [ONE, "زِغَاظ", "بَرْقَظَ", "قَلَم"]
    assert len(found.remarks) == 4


def test_vowels_come_from_the_lexicon_or_from_the_user(ws):
    found = plan(ws, "مدرسة,مدارس\nقلم,قِلَام\nبرقوش,براقيش")
    assert [entry.lemma for entry in found.same + found.new] == ["مَدْرَسَة", "قَلَم"]
    (doubt,) = found.doubts
    assert ONE in found.problems[0].message
    found.choose(doubt, next(choice for choice in doubt.choices if choice.lemma == ONE))
    assert ([entry.lemma for entry in found.new], found.problems) == (["قَلَم", ONE], [])


def test_a_number_typed_as_text_in_a_workbook(ws, tmp_path):
    book = Workbook()
    for row in ["LEMMA", "CODE", "FREQUENCY"], [ONE, "N000-m", "1.250"], [MORE, "N000-m", 1.25]:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    found = plan_import(ws.lexicon, tmp_path / "a.xlsx")
    assert ([entry.frequency for entry in found.new], "may mean 1250" in found.problems[0].message) == ([1.25], True)


def test_every_sheet_of_a_workbook_is_read(ws, tmp_path):
    book = Workbook()
    for title, rows in {"A": [["plural", "singular"], [MANY, ONE]], "B": [["بَرْقَظَ", "يُبَرْقِظُ"], ["وحيد"]]}.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    assert [pair.first for pair in read_pairs(tmp_path / "a.xlsx").pairs] == [ONE, "بَرْقَظَ"]
    found = plan_import(ws.lexicon, tmp_path / "a.xlsx")
    assert (len(found.new), "a.xlsx[B]:2:" in str(found.problems[0])) == (2, True)
