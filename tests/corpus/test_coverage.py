import pytest

from workbench.corpus.new_names import NewNames
from workbench.corpus.profile import profile_corpus
from workbench.corpus.unknown import group_unknown
from workbench.coverage.evaluation import Coverage
from workbench.coverage.gold import read_gold
from workbench.coverage.recall import recall
from workbench.coverage.runs import compare, save_run, saved_runs
from workbench.errors import WorkbenchError
from workbench.lexicon.entry import Entry
from workbench.resources import SHIPPED
from workbench.script.normalize import bare

TEXT = "المدارس، والمدارس في مَدْرَسَةٍ 2024 للمعلِّمات. الزنابق بالزنابق الزنابق زَنْبَقٌ abc كوبنزاكي"
LILY = Entry("زَنْبَق", "N400-m-FvEvLvB-FaEaaLiB-1234")


def measure(workspace, text=TEXT, **options):
    return Coverage(workspace.lexicon, workspace.analyzer(), text, **options)


def column(table, name):
    return dict(zip(table.iloc[:, 0], table[name], strict=True))


def test_the_papers_table(core_ws):
    summary = measure(core_ws).summary()
    assert column(summary, "sample") == {"occurrences": 10, "distinct words": 9, "lemmas": 5, "classes": 4}
    assert column(summary, "covered") == {"occurrences": 5, "distinct words": 5, "lemmas": 3, "classes": 3}


def test_plurals_clitics_and_diacritics(core_ws):
    coverage = measure(core_ws)
    assert column(coverage.plurals(), "share of plurals")["broken"] == pytest.approx(2 / 3)
    assert column(coverage.plurals(), "occurrences")["sound feminine"] == 1
    clitics = column(coverage.clitics(), "occurrences")
    assert (clitics["any clitic"], clitics["any but the article"], clitics["preposition"]) == (3, 2, 1)
    assert list(coverage.spelling().occurrences) == [7, 1, 2, 0]


def test_ambiguity_is_counted_by_occurrence_and_by_spelling(core_ws):
    table = measure(core_ws, "الأقلام الأقلام الأقلام الْأَقْلَامُ").ambiguity()
    assert list(table["by occurrence"]) == [2.5, 1, 1]
    assert list(table["by spelling"]) == [2, 1, 1]


def test_slips_are_counted_and_can_be_refused(core_ws):
    assert column(measure(core_ws, "الاقلام").spelling(), "occurrences")["a slip of spelling"] == 1
    assert measure(core_ws, "الاقلام", slips=False).share() == 0


def test_unknown_words_are_queued_under_their_lemma_until_it_is_committed(ws):
    coverage = measure(ws)
    first, second = coverage.unknown().itertuples(index=False)
    assert first[:4] == (LILY.lemma, LILY.code, 4, 0.4)
    assert "للمعلِّمات. الزنابق بالزنابق" in first.context
    assert second[:3] == ("كوبنزاكي", "", 1)
    ws.lexicon.add(LILY)
    assert coverage.share() == 0.9
    assert list(coverage.unknown().lemma) == ["كوبنزاكي"]


@pytest.mark.parametrize(
    ("words", "lemma", "code"),
    [
        ("يتزحلقون تزحلقت وتزحلق سيتزحلق", "تَزَحْلَقَ", "V42-1234"),
        ("برونسفيك وبرونسفيك لبرونسفيك", "برونسفيك", ""),
        ("الزنابق زُنْبُقٌ زنبقها", "زُنْبُق", LILY.code),
    ],
)
def test_one_lemma_explains_its_forms(core_ws, words, lemma, code):
    unknown = dict.fromkeys(words.split(), 1)
    (group,) = group_unknown(core_ws.analyzer(), unknown)
    assert group[:4] == (lemma, code, unknown, "word" if code else "name")


def test_new_words_come_before_names_and_misprints(core_ws):
    coverage = core_ws.coverage("زار المدرسسة برونسفيك وبرونسفيك مع الفنلنديين")
    table = coverage.unknown()
    assert table[["lemma", "kind", "known"]].to_numpy().tolist() == [
        ["فِنْلَنْدِيّ", "word", "فِنْلَنْدَا"],
        ["برونسفيك", "name", ""],
        ["المدرسسة", "misprint", "المدرسة"],
    ]
    assert "are covered; 4 are not" in coverage._repr_html_()
    assert "covers every word" in repr(core_ws.coverage("في المدارس").unknown())


def test_a_guess_has_no_plural_that_the_text_lacks_and_a_doubtful_one_no_vowels(core_ws):
    assert core_ws.coverage("الزُّنْبُقُ وزنبقها").unknown(0).loc[0, ["lemma", "code"]].tolist() == ["زُنْبُق", "N000-m"]
    doubtful = core_ws.coverage("الزنبق وزنبقها")
    assert doubtful.unknown().loc[0, ["lemma", "code"]].tolist() == ["زنبق", ""]
    assert doubtful.unknown(0).code[0]


def test_a_text_with_nothing_known_or_nothing_arabic(core_ws):
    coverage = measure(core_ws, "ظ" * 5000)
    assert coverage.share() == 0
    assert list(coverage.summary()["sample"]) == [1, 1, 1, 0]
    assert coverage.plurals().occurrences.sum() == coverage.clitics().occurrences.sum() == 0
    with pytest.raises(WorkbenchError, match="no Arabic words"):
        measure(core_ws, "only English")


def test_a_run_is_compared_with_a_saved_one(ws):
    coverage = measure(ws)
    first = save_run(coverage, ws.reports)
    ws.lexicon.add(LILY)
    ws.lexicon.remove(*ws.lexicon.by_lemma("فِي"))
    assert saved_runs(ws.reports) == [first]
    measures, words, same_text = compare(coverage, first)
    assert same_text
    assert column(measures, "change")["occurrences covered (%)"] == pytest.approx(100 * (coverage.share() - 0.5))
    assert column(words, "change")["الزنابق"] == "gained"
    other = compare(measure(ws, "الزنابق"), first)
    assert not other.same_text
    assert other.words.empty
    assert save_run(coverage, ws.reports) != first


def test_the_two_samples_are_one_text():
    plain, marked = (
        (SHIPPED / "texts" / f"harbour-{kind}.txt").read_text(encoding="utf-8") for kind in ("bare", "diacritized")
    )
    assert bare(marked) == plain != marked


def recalled(workspace, text):
    gold = read_gold(text.encode(), workspace.taxonomy, "gold")
    table, misses = recall(workspace.taxonomy, workspace.analyzer(), gold.words)
    return {row[:2]: row[2:4] for row in table.itertuples(index=False)}, list(misses.word), gold.problems


def test_recall_on_a_gold_list(core_ws):
    figures, misses, problems = recalled(
        core_ws,
        "Word;Lemma;pos;tag;code;count\n"
        "المدارس;مَدْرَسَةٌ;N;q;FvEvLvB-FaEaaLiB-1234;3\n"
        "الزنابق;زنبق;N;q;FvEvLvB-FaEaaLiB-1234;\n"
        "الأقلام;قِلَم;N;q;FvEvL-Unknown-123;\n"
        "كتبوا;كتب;VERB;;;\n"
        "كتب;كتب;X;;;\n",
    )
    assert [figures["broken plurals", measure] for measure in ("occurrences", "lemmas", "classes")] == [
        (5, 3),
        (3, 1),
        (2, 1),
    ]
    assert figures["verbs", "occurrences"] == (1, 1)
    assert misses == ["الأقلام", "الزنابق"]
    assert [str(problem)[:11] for problem in problems] == ["gold:6: “X”"]


def test_recall_on_conllu_with_split_clitics(core_ws):
    rows = [
        "1-3 وبأقلامهم _ _ _",
        "1 و وَ CCONJ _",
        "2 بأقلام قَلَم NOUN Case=Gen|Number=Plur",
        "3 هم هُوَ PRON Number=Plur",
        "4 المعلمات مُعَلِّم_1 NOUN Number=Plur",
        "5 الأصوات صَوت NOUN Number=Plur",
        "6 الزنابق زَنبَق NOUN Number=Plur",
        "7 استخدموا اِستَخدَم VERB Number=Plur",
        "8 . . PUNCT _",
    ]
    lines = ["\t".join([*row.split()[:4], "_", row.split()[4], *"____"]) for row in rows]
    figures, misses, problems = recalled(core_ws, "\n".join(["# text", *lines, "9\tshort"]))
    assert figures["broken plurals", "occurrences"] == (3, 2)
    assert figures["sound plurals", "occurrences"] == (1, 1)
    assert figures["all words", "occurrences"] == (5, 4)
    assert misses == ["الزنابق"]
    assert [problem.line for problem in problems] == [11]


def test_a_nisba_seen_only_as_a_surname_could_be_is_a_name(core_ws):
    assert core_ws.coverage("عمار الفنلندي").unknown().kind.tolist() == ["name"]
    assert core_ws.coverage("الفنلندي والفنلندية").unknown().kind.tolist() == ["word"]


def test_a_known_word_with_a_faulty_ending_is_a_misprint(core_ws):
    table = core_ws.coverage("قال برونسفيك وكوبنزاكي: هذه مواردٌ ومواردٌ ومواردٌ").unknown().set_index("kind")
    assert set(table.lemma["name"]) == {"برونسفيك", "كوبنزاكي"}
    assert "مَوَارِد" in " ".join(table.known.drop("name"))


@pytest.mark.parametrize(
    ("text", "gender", "guessed", "sure"),
    [
        ("وقالت برونسفيك إن", "f", "vowels", True),
        ("زار الوزيرُ برونسفيك", "m", "vowels", True),
        ("وصلت الطالبة برونسفيك", "f", "vowels", True),
        ("في مدينة برونسفيك", "f", "vowels", True),
        ("مع برونسفيك التي", "f", "vowels", False),
        ("هذه مدينة. برونسفيك", "", "vowels gender", False),
        ("اشترى القاضي زرابيل", "m", "vowels", False),
        ("مع كوبنزاكي", "", "vowels gender", False),
        ("مع الوزير الفنلندي", "m", "vowels", False),
    ],
)
def test_a_name_takes_its_gender_from_its_context_and_a_possible_nisba_is_not_sure(
    core_ws, text, gender, guessed, sure
):
    (group,) = core_ws.coverage(text).groups()
    entry, is_sure = NewNames(core_ws.analyzer()).of(group, text)
    assert (entry.code.startswith(f"NPr-{gender}"), entry.guessed, is_sure) == (True, guessed, sure)


def test_terms_that_recur_are_proposed_as_a_dictionary_cites_them(core_ws):
    text = (
        "فتح باب الحديقة، ثم أغلق أبواب الحديقة. دخلنا المدرسة العربية، وللمدارس العربية كتب. "
        "جاء كل الطلاب ثم ذهب كل الطلاب في الشهر الماضي، وفي الشهر الماضي قرأت كتاب الولد."
    )
    table = core_ws.coverage(text).terms().set_index("term")
    assert table.plural.to_dict() == {"بَاب حَدِيقَة": "أَبْوَاب حَدِيقَة", "مَدْرَسَة عَرَبِيَّة": "مَدَارِس عَرَبِيَّة"}
    assert table.structure.to_dict() == {"بَاب حَدِيقَة": "construct", "مَدْرَسَة عَرَبِيَّة": "noun and adjective"}
    with pytest.raises(WorkbenchError, match="single words"):
        core_ws.coverage(profile_corpus(text)).terms()


def test_the_table_of_words_says_what_the_analyser_does(core_ws):
    """Plain words take a shorter way, on which no reading is spelled."""
    for row in core_ws.coverage("كتب وبالمدارس معلمي مني فسيكتبونها كُتُبٌ").words().itertuples():
        best, *_ = readings = core_ws.analyzer().analyze(row.word)
        assert (row.analyses, row.lemmas) == (len(readings), len({(each.lemma, each.pos) for each in readings}))
        assert (row.lemma, row.code, row.tag) == (best.lemma, best.code, best.tag)
        assert len(row.clitics.split()) == len(best.segments) - 1
