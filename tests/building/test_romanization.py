import pytest
from lxml import html

from workbench import Entry, WorkbenchError
from workbench.building.interlinear import interlinear
from workbench.building.scheme import scheme
from workbench.building.scheme_setting import choose_scheme
from workbench.cli.main import main
from workbench.exchange.export import export
from workbench.resources import SHIPPED


@pytest.mark.parametrize(
    ("text", "ala_lc", "din", "ipa"),
    [
        ("وَبِالشَّمْسِ", "wa-bi-al-shams", "wa-bi-š-šamsi", "wabiʃʃamsi"),
        ("لِلَّيْلِ", "lil-layl", "li-l-layli", "lillajli"),
        ("مَدِينَة الْمَلِك", "madīnat al-malik", "madīnat al-malik", "madiːnatu lmalik"),
        ("اللُّغَة الْعَرَبِيَّة", "al-lughah al-ʻarabīyah", "al-luġa al-ʿarabiyya", "ʔalluɣatu lʕarabijja"),
        ("وَاسْتَمَعُوا", "wa-istamaʻū", "wa-stamaʿū", "wastamaʕuː"),
        ("إِلَى الَّذِي", "ilá alladhī", "ilā llaḏī", "ʔilaː llaðiː"),
        ("مِائَة", "miʼah", "miʾa", "miʔa"),
        ("حَيَاة", "ḥayāh", "ḥayāh", "ħajaːh"),
        ("قَاضٍ", "qāḍin", "qāḍin", "qaːdˤin"),
        ("أَسْهَل", "asʹhal", "ashal", "ʔashal"),
        ("لَهُ", "la-hu", "la-hu", "lahu"),
        ("هذا، ١٩٩٠؟", "hādhā, 1990?", "hāḏā, 1990?", "haːðaː, 1990?"),
        ("الْقَاهِرَة", "al-Qāhirah", "al-Qāhira", "ʔalqaːhira"),
        ("الغُلُبكَسَة", "al-ghulubkasah", "al-ġulubkasa", "ʔalɣulubkasa"),
    ],
)
def test_schemes(core_ws, text, ala_lc, din, ipa):
    assert [core_ws.romanize(text, name) for name in ("ala-lc", "din", "ipa")] == [ala_lc, din, ipa]


def test_vowels_are_read_in_context_and_endings_can_be_asked_for(core_ws):
    assert core_ws.romanize("ذهب الولد إلى المدرسة") == "dhahaba al-walad ilá al-madrasah"
    assert core_ws.romanize("في سنة 1990") == "fī sanat 1990"
    assert core_ws.romanize("من البيت خرج", "ipa") == "mina lbajti xarad͡ʒ"
    assert core_ws.romanize("كِتَابٌ", endings=True) == "kitābun"
    assert core_ws.romanize("كِتَابٌ", "din", endings=False) == "kitāb"


def test_an_unknown_word_stays_and_is_named(core_ws, capsys):
    roman = core_ws.romanize("في غلبكس <b>")
    assert (roman, roman.unknown) == ("fī غلبكس <b>", ("غلبكس",))
    assert "غلبكس" in capsys.readouterr().err


def test_bad_input(core_ws):
    with pytest.raises(WorkbenchError, match="ala-lc, din, ipa"):
        core_ws.romanize("قلم", "../tags")
    with pytest.raises(WorkbenchError, match="“text” must be of the type str"):
        core_ws.romanize(None)


def test_a_copied_table_is_a_new_scheme(ws):
    table = (SHIPPED / "classes" / "roman_din.csv").read_text(encoding="utf-8")
    mine = table.replace(",ǧ,", ",j,").replace("sun letters,,yes", "sun letters,,perhaps")
    (ws.path / "classes" / "roman_journal.csv").write_text(mine, encoding="utf-8")
    assert ws.romanize("الرَّجُل", "journal") == "al-rajul"
    assert ["sun letters" in problem.message for problem in ws.problems()] == [True]


def test_the_command(core_ws, tmp_path, capsys):
    (tmp_path / "text.txt").write_text("الشَّمْسُ\nغلبكس\n", encoding="utf-8")
    assert main(["romanize", str(tmp_path / "text.txt"), "-w", str(core_ws.path), "--scheme=din", "--no-endings"]) == 0
    printed = capsys.readouterr()
    assert (printed.out, "غلبكس" in printed.err) == ("aš-šams\nغلبكس\n", True)


def test_an_interlinear_example(core_ws):
    text = "وَكَتَبُوهُ بِالْأَقْلَامِ فِي مَدْرَسَتِي غلبكس"
    example = interlinear(core_ws.taxonomy, scheme(core_ws.taxonomy, "din"), text, core_ws.read(text))
    assert [word[1:] for word in example.words] == [
        ("wa=katabū=hu", "and=write.PFV.3PL.M=3SG.M"),
        ("bi=al=aqlāmi", "with=DEF=pen.PL.GEN"),
        ("fī", "in"),
        ("madrasat=ī", "school.GEN=1SG"),
        ("غلبكس", "?"),
    ]
    _, roman, gloss, *_ = str(example).splitlines()
    assert roman.index("bi=") == gloss.index("with=")
    assert '<span style="font-variant:small-caps">gen</span>' in example.html()


def test_the_setting_reaches_the_printed_dictionary(ws, tmp_path):
    entries = [*ws.lexicon.by_lemma("قَلَم")[:1], Entry("وِجْهَة نَظَر", "TERM-N+head:N0ap-f-aAt+gen:N000-m")]

    def printed():
        export(entries, ws.taxonomy, "html", tmp_path / "dictionary.html")
        return sorted(html.parse(tmp_path / "dictionary.html").xpath("//*[@class='roman']/text()"))

    assert printed() == []
    choose_scheme(ws.lexicon, "ala-lc")
    assert printed() == ["qalam", "wijhat naẓar"]
