"""Word lists as dictionaries print them and as people keep them: every cell is used or reported."""

import sqlite3
import zipfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from workbench.cli.main import main
from workbench.errors import WorkbenchError
from workbench.lexicon.principal import second_forms

SAMPLES = Path(__file__).with_name("samples")
ONE, MANY = "بُرْقُوش", "بَرَاقِيش"
OTHER, OTHERS = "زُغْظَة", "زُغَظ"


def written(text):
    return text.replace("ONE", ONE).replace("MANY", MANY).replace("OTHERS", OTHERS).replace("OTHER", OTHER)


@pytest.fixture
def plan(core_ws):
    return lambda text, **options: core_ws.plan_import("list.txt", content=written(text).encode(), **options)


def words(found, entries=None):
    """Each entry as "lemma forms: gloss", in the order of the lines."""
    entries = sorted(found.new + found.same, key=lambda entry: entry.line) if entries is None else entries
    taxonomy = found.lexicon.taxonomy
    return [" ".join([e.lemma, *second_forms(e, taxonomy)[:1]]) + (e.gloss and f": {e.gloss}") for e in entries]


BOULDER, LILY, TRAMP = "جُلْمُود جَلَامِيد", "زَنْبَق زَنَابِق", "صُعْلُوك صَعَالِيك"
EXPECTED = {
    "anki.txt": [f"{LILY}: lily; a flower", f"{BOULDER}: boulder", "قَارِب قَوَارِب: boat"],
    "article.txt": [BOULDER, f"{LILY}: lily", TRAMP],
    "bars.csv": ["أَجْر أُجُور: wages, fee", "حَمَى يَحْمِي: to protect", "مَرْكَب مَرَاكِب: boat, ship"],
    "comment.xlsx": [f"{BOULDER}: boulder", f"{LILY}: lily", f"{TRAMP}: x"],
    "feminine-and-dual.txt": ["أَحْمَر حُمْر: red", "أَعْرَج عُرْج: lame", "قَدَم أَقْدَام: foot"],
    "feminine.txt": ["عَاجِز: unable", "نَادِم: regretful", "آمِل: hopeful"],
    "formula.xlsx": [BOULDER, f"{LILY}: lily"],
    "markdown.md": [f"{BOULDER}: boulder", f"{LILY}: lily"],
    "prepositions.txt": ["بَحَثَ يَبْحَثُ: to look for (عن)", "رَغِبَ يَرْغَبُ: to wish (في)", "حَصَلَ يَحْصُلُ: to obtain (على)"],
    "run-on.txt": [BOULDER, LILY, TRAMP],
    "side-by-side.xlsx": [BOULDER, LILY, "بَرْنُوص بَرَانِيص", TRAMP],
    "signs.txt": ["قَمَر أَقْمَار: moon", "مُسَافِر مُسَافِرُون: traveller", "بَيْت بُيُوت: house", "مَنْزِل مَنَازِل: house"],
    "single-words.csv": ["قَارِب قَوَارِب: small boat", "سَبَحَ يَسْبَحُ: to swim", "اِعْتَمَدَ يَعْتَمِدُ: to rely", "شَاهِق: very tall"],
    "terms.txt": ["غُرْفَة طَعَام غُرَفُ طَعَامٍ: dining room", "رَجُل أَعْمَال رِجَالُ أَعْمَالٍ: businessman"],
    "toolbox.db": [f"{LILY}: lily", f"{BOULDER}: boulder"],
    "transliteration.csv": [f"{BOULDER}: boulder", "شَنْخُوب شَنَاخِيب: tall"],
    "two-pairs.txt": [BOULDER, LILY, "بَرْنُوص بَرَانِيص", TRAMP],
    "zipped-lift.zip": [f"{LILY}: lily", f"{BOULDER}: boulder"],
}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_sample_is_read_whole(core_ws, name):
    found = core_ws.plan_import(SAMPLES / name)
    assert (words(found), found.problems, found.conflicts) == (EXPECTED[name], [], [])


@pytest.mark.parametrize("name", ["merged.xlsx", "table.docx"])
def test_a_second_plural_in_a_merged_cell_or_a_second_paragraph(core_ws, name):
    found = core_ws.plan_import(SAMPLES / name)
    found.choose_all((doubt, doubt.choices[0]) for doubt in found.doubts)
    meanings = [
        (word.partition(":")[0], e.gloss or e.definition)
        for word, e in zip(words(found, found.new), found.new, strict=True)
    ]
    rock = "boulder" if name == "merged.xlsx" else "صخرة؛ حجر"
    assert {(BOULDER, rock), ("جُلْمُود جَلَامِد", rock)} < set(meanings)


def test_headings_in_any_order(core_ws):
    found = core_ws.plan_import(SAMPLES / "english-first.csv")
    assert [column.role for column in found.lists[0].columns] == ["gloss", "word", "plural", "root", "gender"]
    assert (len(found.same), found.new, found.problems, found.conflicts) == (7, [], [], [])


def test_comments_and_formulas_without_a_value_are_reported(core_ws):
    commented, uncalculated = (core_ws.plan_import(SAMPLES / name) for name in ("comment.xlsx", "formula.xlsx"))
    assert commented.new[0].note == "doubtful plural, check Lisan"
    assert ["B2" in commented.remarks[0].message, "C2" in uncalculated.remarks[0].message] == [True, True]


def test_a_misspelt_word_is_put_to_the_user_with_the_right_one_first(core_ws, plan):
    found = core_ws.plan_import(SAMPLES / "misspelt.txt")
    assert [doubt.choices[0].lemma for doubt in found.doubts] == ["اِمْتِحَان", "اِسْتِثْمَار", "إِعْلَان", "مَدْرَسَة"]
    assert found.new == [] and all("misspelling" in problem.message for problem in found.problems)
    assert [doubt.choices[0].lemma for doubt in plan("مِدْرَسَة ج مَدَارِس\nقِلَم pen").doubts] == ["مَدْرَسَة", "قَلَم"]


def test_a_verbal_noun_is_a_word_of_its_verb(core_ws, plan):
    found = core_ws.plan_import(SAMPLES / "verbal-nouns.txt")
    assert [(e.lemma, e.base, e.relation, e.gloss) for e in found.new] == [
        ("حِرَاسَة", "حَرَسَ", "verbal-noun", ""),
        ("زَرْع", "زَرَعَ", "verbal-noun", ""),
    ]
    assert words(plan("زَغَّظَ، يُزَغِّظُ بِـ، التزغيظ to mix")) == ["زَغَّظَ يُزَغِّظُ: to mix (ب)", "تَزْغِيظ"]


def test_a_plural_given_as_its_suffix(core_ws, plan):
    found = core_ws.plan_import(SAMPLES / "suffixes.txt")
    assert (len(found.same), words(found, found.new), found.problems) == (6, ["طَابِعَة طَابِعَات: printer"], [])
    new = plan("مُزَغِّظ/ة ج. -ون/-ين، -ات\nزَغْظَة (ات)\nمُزَاغٍ ج ـون").new
    assert [(entry.lemma, entry.code) for entry in new] == [
        ("مُزَغِّظ", "N000-g-uwn-aAt"),
        ("زَغْظَة", "N0ap-f-aAt"),
        ("مُزَاغِي", "N000-g-uwn-aAt"),
    ]


@pytest.mark.parametrize(
    "line",
    [
        *(f"ONE {sign} MANY" for sign in ("ج", "ج.", "ج:", "جـ", "(ج)", "[ج]", "جمعه", "والجمع", ":", "-", "pl.", "←")),
        *("ONE (MANY)", "ONE [ج. MANY]", "ONE؛MANY", "ONE،MANY.", "\u200fONE\u200f - MANY", "ONE MANY"),
        *(f"{mark}ONE - MANY" for mark in ("1. ", "٢- ", "(3) ", "4) ", "• ", "* ", "- ", "٥ـ ", "6,", "7\t")),
        *("MANY (مفردها ONE)", "المفرد: ONE، الجمع: MANY", "**ONE** (MANY)", "الْONEُ، الْMANYُ", "MANY,ONE"),
    ],
)
def test_one_plural_as_printed(plan, line):
    found = plan(line)
    assert (words(found), found.problems) == ([f"{ONE} {MANY}"], [])


@pytest.mark.parametrize(
    "text",
    [
        "OTHER ج OTHERS، زُغْظَات big rock, boulder",
        "OTHER (ج. OTHERS / -ات): big rock, boulder",
        "OTHER ج OTHERS وزُغْظَات - big rock, boulder",
        "OTHER ج OTHERS أو زُغْظَات big rock, boulder",
        "OTHER zughẓa, pl. OTHERS, -ات (n. f.) big rock, boulder",
        "OTHER,OTHERS,زُغْظَات,big rock, boulder",
        '"big rock, boulder",OTHER,OTHERS,زُغْظَات',
        "singular,plural,gloss\nOTHER,OTHERS و زُغْظَات,big rock, boulder",
        'Singular;Plural 1;Plural 2;English meaning\nOTHER;OTHERS;زُغْظَات;"big rock, boulder"',
        "م،المُفرد،جمع التكسير،المعنى بالإنجليزية\n١،OTHER،OTHERS،زُغْظَات،big rock, boulder",
        "الكلمة؛الجمع؛الترجمة\nOTHER؛OTHERS، زُغْظَات؛big rock, boulder",
    ],
)
def test_two_plurals_and_a_gloss_with_a_comma(plan, text):
    found = plan(text)
    assert [(entry.code, entry.gloss) for entry in found.new] == [("N3ap-f-aAt-FvEvL-FuEaL-123", "big rock, boulder")]
    assert found.problems == []


@pytest.mark.parametrize(
    ("line", "expected", "definition"),
    [
        ("وجه ج وجوه", ["وَجْه وُجُوه"], ""),
        ("ONE، MANY، ثوب", [f"{ONE} {MANY}"], "ثوب"),
        ("ONE ج MANY: ثَوْب، رداء واسع", [f"{ONE} {MANY}"], "ثَوْب، رداء واسع"),
        ("مَكْتَب ج مَكَاتِب، مكتب العمل", ["مَكْتَب مَكَاتِب"], "مكتب العمل"),
        ("اِمْرَأَة، نِسَاء", ["اِمْرَأَة نِسَاء"], ""),
        ("ONE,MANY,human", [f"{ONE} {MANY}: human"], ""),
        ("kitaAb,kutub,book", ["كِتَاب كُتُب: book"], ""),
        ("فِعْل,أَفْعَال,plural", ["فِعْل أَفْعَال: plural"], ""),
        ("word,كلمة", ["كَلِمَة كَلِمَات: word"], ""),
        ("مفتاح، قلم، باب", ["مِفْتَاح مَفَاتِيح", "قَلَم أَقْلَام", "بَاب أَبْوَاب"], ""),
        ("كَبِير ≠ صَغِير big ≠ small", ["كَبِير كِبَار: big", "صَغِير صِغَار: small"], ""),
        ("book كتاب pen قلم", ["كِتَاب كُتُب: book", "قَلَم أَقْلَام: pen"], ""),
        ("كتاب\nbook\nقلم\npen", ["كِتَاب كُتُب: book", "قَلَم أَقْلَام: pen"], ""),
        ("زَغَظَ (u) to mix", ["زَغَظَ يَزْغُظُ: to mix"], ""),
        ("[12/03, 18:02] Huda: ✅ ONE ➡️ MANY rock 🍳", [f"{ONE} {MANY}: rock"], ""),
        ("ONE burqūš pl. MANY barāqīš rock", [f"{ONE} {MANY}: rock"], ""),
        ("OTHER zuġẓa pl. -āt rock", [f"{OTHER} زُغْظَات: rock"], ""),
        ('[{"ar": "ONE", "pl": "MANY", "en": "rock"}]', [f"{ONE} {MANY}: rock"], ""),
        ("المفرد,ONE,قلم\nالجمع,MANY,أقلام", [f"{ONE} {MANY}", "قَلَم أَقْلَام"], ""),
        ("أقلام : جمع قلم وهو أداة الكتابة", ["قَلَم أَقْلَام"], "وهو أداة الكتابة"),
        ("Past,Present,Imperative\nزَغَظَ,يَزْغُظُ,اُزْغُظْ", ["زَغَظَ يَزْغُظُ"], ""),
        ("- rock\n  - sg: ONE\n  - pl: MANY", [f"{ONE} {MANY}: rock"], ""),
        ("الكلمة: ONE\nالجمع: MANY\nالمعنى: صخرة كبيرة", [f"{ONE} {MANY}"], "صخرة كبيرة"),
        ("الكلمة\tمضادها\tجمعها\nONE\tقلم\tMANY", [f"{ONE} {MANY}"], ""),
        ("ONE burqūš n.m. rock, pl. MANY", [f"{ONE} {MANY}: rock"], ""),
        ("\\begin{tabular}{ll}\n\\ar{ONE} & \\ar{MANY} & rock \\\\", [f"{ONE} {MANY}: rock"], ""),
        (
            "#separator:tab\n#notetype column:1\n#deck column:2\nBasic\tWeek\tONE<br>MANY\trock",
            [f"{ONE} {MANY}: rock"],
            "",
        ),
        ("ONE\trock\nقلم\tpen\ndoor\tباب", [f"{ONE}: rock", "قَلَم أَقْلَام: pen", "بَاب أَبْوَاب: door"], ""),
        ("b) rock ........ ONE /burquːʃ/ (MANY)", [f"{ONE} {MANY}: rock"], ""),
        ("«ONE» وجمعه «MANY».", [f"{ONE} {MANY}"], ""),
        ("word: ONE\nplural: MANY\nmeaning: rock", [f"{ONE} {MANY}: rock"], ""),
        ("الأدوات: قلم، باب، مفتاح", ["قَلَم أَقْلَام", "بَاب أَبْوَاب", "مِفْتَاح مَفَاتِيح"], ""),
        ("كتب to write", ["كَتَبَ يَكْتُبُ: to write"], ""),
    ],
)
def test_each_word_of_a_line_is_what_it_is(plan, line, expected, definition):
    found = plan(line)
    assert (words(found), (found.new + found.same)[0].definition, found.problems) == (expected, definition, [])


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("قَلَم ج قِلَام", "has قَلَم with أَقْلَام"),
        ("زَغَظ / زَغْظ", "plural of زَغَظ"),
        ("زَغْظُور، زَغْظُورَة", "a word of its own"),
        ("MANY rocks", "does not look like a singular"),
        ("زَغَظَ to mix", "does not give its imperfect"),
        ("كَتَبَ، يَكْتَبُ", "with يَكْتُبُ"),
        ("singular,plural\nMANY,ONE", "looks like the plural"),
        ("برقوش,براقيش", "lacks vowels"),
        ("ONE MANY {en=rock}", "not understood"),
        ("قلم مدرسة school pen", "lacks vowels"),
        ("فِي الْبَيْتِ at home", "piece of a sentence"),
    ],
)
def test_what_is_new_and_unlikely_goes_to_the_user(plan, line, reason):
    found = plan(line)
    assert found.new == [] and reason in found.doubts[0].problem.message and found.doubts[0].choices


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        *((f"{line} rock", "not understood") for line in ("†ONE ج MANY", "ONE ج MANY؟", "❌ ONE ج MANY", "~~ONE~~")),
        ("ONE (m) (f) rock", "not understood"),
        ("a زَغْظَب is a rock", "not understood"),
        ("word,meaning,type\nONE,rock,idiom", "not understood"),
        ("الكلمة,المعنى,الكثير\nONE,rock,MANY", "not understood"),
        *(
            (f"ONE ج MANY {gloss}", "really its meaning")
            for gloss in ("rock 12", "rock, coll.", "rock II", "burqush", "see above", "means rock", "a rock or")
        ),
        ("ONE nm rocher", "really its meaning"),
        ("ONE: كعصفور، الصخرة", "really its meaning"),
        ("ONE rock pl. MANY dialect", "really its meaning"),
        ("ONE ج MANY (نادر)", "really its meaning"),
        ("ONE ج MANY: انظر قلم", "really its meaning"),
        ("ONE ج MANY ضد OTHER ج OTHERS big, large", "really its meaning"),
        ("ONE (or rather بَرْقُوش) rock", "several words"),
        ("ONE siehe قَلَم", "several words"),
        ("الجمع: زُغْظُور rock", "as a headword"),
        ("ONE، MANY، بُرْقُوشِيّ rock", "another word of its row"),
        ("زَغظ rock", "not all the vowels"),
        ("زِغَاظ rocks", "does not look like a singular"),
        ("يُزَغْرِظُ mix", "does not look like a singular"),
        ("قَلَمُ الْبَيْتِ: ONE", "may be the meaning"),
    ],
)
def test_a_new_word_waits_unless_its_whole_row_is_accounted_for(plan, text, reason):
    found = plan(text)
    assert found.new == [] and any(reason in doubt.problem.message and doubt.choices for doubt in found.doubts)


@pytest.mark.parametrize(
    "gloss", ["a rock", "rock (of a hill), stone", "shepherd's two-handed staff", "gift for s.o.", "she-camel / mare"]
)
def test_an_ordinary_gloss_goes_in_unasked(plan, gloss):
    found = plan(f"ONE ج MANY {gloss}")
    assert ([entry.gloss for entry in found.new], found.problems) == ([gloss], [])


def test_a_word_that_was_held_back_goes_in_when_it_is_chosen(plan):
    found = plan("†ONE ج MANY rock\n†قَلَم ج أَقْلَام pen")
    (doubt,) = found.doubts
    found.choose(doubt, doubt.choices[0])
    assert (words(found, found.new), found.problems) == ([f"{ONE} {MANY}: rock"], [])


@pytest.mark.parametrize("header", ["المفرد,الجمع,المعنى,الجنس,عاقل\n", ""])
def test_arabic_values(plan, header):
    (entry,) = plan(f"{header}ONE,MANY,rock,مؤنّث,غير عاقل").new
    assert (entry.code.split("-")[1], entry.gloss, entry.human) == ("f", "rock", "no")


def test_every_other_column_is_kept(plan):
    found = plan("singular,plural,وزن الجمع,,Frequency,code,notes\nONE,MANY (rare),فعاليل,xy,12,7b,from Lane")
    (entry,) = found.new
    assert (entry.note, entry.frequency) == ("rare; from Lane", 12)
    assert entry.extra == {"وزن الجمع": "فعاليل", "code in the list": "7b"} and entry.gloss == "xy"
    assert "وزن الجمع" in found.remarks[0].message


def test_the_user_says_what_a_column_holds(plan):
    text = "ONE\tMANY\tunit one\trock\nOTHER\tOTHERS\tunit two\thood"
    assert plan(text).new == [] and "several columns" in plan(text).problems[0].message
    assert [(e.gloss, e.extra) for e in plan(text, columns={3: "skip", 4: "gloss"}).new] == [("rock", {}), ("hood", {})]
    with pytest.raises(WorkbenchError, match="not what a column can hold"):
        plan(text, columns={3: "colour"})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("singular,plural,gender\nONE,MANY,m,stray", "“stray”"),
        ("singular,plural,gender\nONE,MANY,neuter", "“neuter” is not a gender"),
        ("singular,plural,gloss\nONE,دَفَاتِر,rock", "no class gives"),
        ("singular,plural,gloss,note\n,,rock,old\nقلم,أقلام", "no Arabic headword"),
    ],
)
def test_what_cannot_be_used_is_reported(plan, text, cause):
    found = plan(text)
    assert (found.new, [(p.line, cause in p.message) for p in found.problems]) == ([], [(2, True)])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("خرج الصياد إلى البحر في الصباح، ورمى شبكته في الماء.\n" * 500, "running text"),
        ("munda,minda,field\nkitabu,vitabu,book\nmudzi,midzi,village", "no Arabic letters"),
        ("date,amount\n2020,12\n2021,13", "no Arabic letters"),
        ("The quick brown fox.\n" * 50 + "كتاب", "hardly any"),
        ("پنجره window\nگُل flower\nمَرْد man", "Persian"),
        ("????,?????,book", "question marks"),
        ((SAMPLES / "other-language.lift").read_text("utf-8"), "not in Arabic script"),
        ('<lift version="0.13">' + "<entry/>" * 50_000 + "</lift>", "empty"),
    ],
    ids=range(8),
)
def test_a_file_that_is_no_list_gets_one_message(plan, text, cause):
    found = plan(text)
    assert (found.new, found.remarks, [cause in problem.message for problem in found.problems]) == ([], [], [True])


@pytest.mark.parametrize(
    "text", ["ONE,MANY,rock\nONE,براقيش,hood", "lemma,code,gloss\nONE,N000-m,rock\nONE,N000-m,hood"]
)
def test_a_second_sense_joins_the_first(plan, text):
    assert [entry.gloss for entry in plan(text).new] == ["rock; hood"]


def test_another_wording_is_no_conflict_but_another_root_is(ws):
    found = ws.plan_import("a.csv", content="word,meaning,root\nقلم,a reed,\nكتاب,book,كتم".encode())
    assert ([e.lemma for e in found.same], [c.ours.lemma for c in found.conflicts]) == (["قَلَم"], ["كِتَاب"])
    assert found.changes() == 0
    found.apply(prefer_theirs=True)
    assert ws.lexicon.by_lemma("قَلَم")[0].gloss == "a reed"


def test_two_rows_that_disagree_are_reported(plan):
    found = plan("lemma,code,human\nONE,N000-m,no\nONE,N000-m,yes")
    assert ([entry.human for entry in found.new], [problem.line for problem in found.problems]) == (["no"], [3])


def test_a_list_with_the_plural_first_is_turned_round(plan):
    found = plan("MANY,ONE\nأَقْلَام,قَلَم\nزُغُظ,زِغَاظ\nيُبَرْقِظُ,بَرْقَظَ")
    assert [entry.lemma for entry in found.new + found.same] == [ONE, "زِغَاظ", "بَرْقَظَ", "قَلَم"]


def test_vowels_come_from_the_lexicon_or_from_the_user(plan):
    found = plan("مدرسة,مدارس\nبرقوش,براقيش")
    (doubt,) = found.doubts
    found.choose(doubt, next(choice for choice in doubt.choices if choice.lemma == ONE))
    assert (words(found), found.problems) == (["مَدْرَسَة مَدَارِس", f"{ONE} {MANY}"], [])


def test_a_number_typed_as_text_in_a_workbook(core_ws, tmp_path):
    book = Workbook()
    for row in ["LEMMA", "CODE", "FREQUENCY"], [ONE, "N000-m", "1.250"], [OTHERS, "N000-m", 1.25]:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    found = core_ws.plan_import(tmp_path / "a.xlsx")
    assert ([entry.frequency for entry in found.new], "may mean 1250" in found.problems[0].message) == ([1.25], True)


def test_every_sheet_of_a_workbook_is_read(core_ws, tmp_path):
    book = Workbook()
    verbs = [["بَرْقَظَ", "يُبَرْقِظُ", "mix\nstir"], ["زغظوب", "زغاظيب", "hood"]]
    for title, rows in {"A": [["plural", "singular"], [MANY, ONE]], "B": verbs}.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    found = core_ws.plan_import(tmp_path / "a.xlsx")
    assert words(found) == ["بَرْقَظَ يُبَرْقِظُ: mix; stir", f"{ONE} {MANY}"]
    assert "a.xlsx[B]:2:" in str(found.problems[0])


def test_a_list_becomes_a_deck_and_nothing_is_committed(ws, tmp_path):
    assert main(["import", "-w", str(ws.path), str(SAMPLES / "anki.txt"), "--deck"]) == 0
    collection = sqlite3.connect(zipfile.ZipFile(ws.reports / "deck-1.apkg").extract("collection.anki2", tmp_path))
    cards = [fields for (fields,) in collection.execute("select flds from notes")]
    [(note_types,)] = collection.execute("select models from col")
    collection.close()
    assert len(cards) == 3 and all(text in cards[0] for text in ("زَنْبَق", "زَنَابِق", "lily; a flower"))
    assert "PRIM workbench" in note_types and ws.lexicon.own() == ([], set())


SIGNS = 'ONE MANY كتب ج ة ـ ات في ال ، / ( ) : - , ; | " = pl. m rock 1 أو َ'


@given(st.lists(st.sampled_from([*SIGNS.split(), *" \t\n"]), max_size=12))
def test_any_line_gives_a_plan(core_ws, parts):
    found = core_ws.plan_import("list.txt", content=written("".join(parts)).encode())
    assert all(entry.paradigm(core_ws.taxonomy) for entry in found.new)
    assert all(doubt.problem in found.problems for doubt in found.doubts)
