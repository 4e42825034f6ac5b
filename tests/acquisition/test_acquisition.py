import random
from dataclasses import replace

import pytest

from workbench.acquisition import usage
from workbench.acquisition.distribution import Distributions
from workbench.acquisition.entries import propose_entries
from workbench.acquisition.features import FeaturePredictor
from workbench.acquisition.glosses import gloss_distance, pair_by_gloss, read_glossed
from workbench.acquisition.labels import class_of, label_of
from workbench.acquisition.plurals import PluralFinder
from workbench.acquisition.queueing import queue
from workbench.corpus.profile import Profile, profile_corpus
from workbench.errors import WorkbenchError
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import prediction
from workbench.script.normalize import bare


def test_a_corpus_reranks_the_analyser_and_deletes_nothing(ws):
    analyzer, size = ws.analyzer(), len(ws.lexicon)
    before = analyzer.analyze("كتب")[0].lemma
    for text, lemma in ("يكتبون", "كَتَبَ"), ("الكِتَابان", "كِتَاب"):
        counts = usage.lemma_counts(analyzer, Profile({text: 500, "كتب": 20, "الأقلام": 9}))
        assert sum(counts.values()) == pytest.approx(529, abs=0.1)
        ws.lexicon.set_usage(counts, usage.THRESHOLD)
        assert analyzer.analyze("كتب")[0].lemma == lemma
    table = usage.usage_table(ws.lexicon, counts)
    assert table.lemma[table.attested].tolist() == ["كِتَاب"]
    assert analyzer.analyze("الأقلام")[0].entry.status == "unattested"
    assert len(ws.lexicon) == size
    ws.lexicon.clear_usage()
    assert analyzer.analyze("كتب")[0].lemma == before


def test_hidden_plurals_come_back(ws):
    hidden = {("مَدْرَسَة", "مَدَارِس"), ("قَلَم", "أَقْلَام"), ("وَزِير", "وُزَرَاء"), ("طَبِيب", "أَطِبَّاء"), ("وَثِيقَة", "وَثَائِق")}
    ws.lexicon.remove(*(entry for lemma, _ in hidden for entry in ws.lexicon.by_lemma(lemma)))
    profile = profile_corpus(
        "المدرسة والمدارس الْقَلَمُ بالأقلام للوزير الوزراء الطبيب الأطباء البيت البيوت الزنابق الوثيقة الوثائق"
    )
    items = PluralFinder(ws.lexicon, ws.analyzer(), profile).proposals()
    assert {item[:2] for item in items} == hidden
    for item in items:
        assert f"ال{bare(item.other)} (1)" in item.evidence
        ws.review.accept(item)
    assert ws.analyzer().analyze("الأطباء")[0].tag.startswith("q")
    assert not PluralFinder(ws.lexicon, ws.analyzer(), profile).proposals()


def test_known_words_that_happen_to_look_like_a_pair_are_not_proposed(core_ws):
    profile = profile_corpus("العالم والعلوم والباحث والأبحاث في الجانب والجنوب والعلم والعامل والأعمال")
    finder = PluralFinder(core_ws.lexicon, core_ws.analyzer(), profile)
    assert list(finder.rivals())
    assert finder.proposals() == []


def test_proposals_wait_for_a_decision_and_rejections_are_remembered(ws):
    profile = profile_corpus("الزنابق زَنْبَقٌ وزنبقها الزنابق برونسفيك")
    lily, name = items = propose_entries(ws.lexicon, ws.analyzer(), profile)
    assert lily[:3] == ("زَنْبَق", "زَنَابِق", "N400-m-FvEvLvB-FaEaaLiB-1234")
    assert lily.evidence.startswith("الزنابق (2)")
    assert "2 new" in queue(ws.review, items)
    assert not ws.analyzer().knows("الزنابق")
    assert (bare(name.lemma), name.pos, name.code[-4:]) == ("برونسفيك", "NPr", "-dip")
    assert name.evidence == "برونسفيك (1); vowels and gender guessed"
    ws.review.reject(name)
    assert queue(ws.review, items) == "Proposals: 0 new in the review queue, 1 already there, 1 decided before."
    assert ws.review.pending() == [lily]


def test_what_is_accepted_elsewhere_leaves_the_queue_even_with_other_vowels(ws):
    queue(ws.review, propose_entries(ws.lexicon, ws.analyzer(), profile_corpus("برونسفيك كوبنزاكي")))
    version = ws.review.version
    ws.lexicon.add(Entry("بِرُونَسْفِيك", "NPr-f-dip"))
    assert [bare(item.lemma) for item in ws.review.pending()] == ["كوبنزاكي"]
    assert ws.review.version != version


def test_gloss_distance_is_the_papers_on_the_closest_senses():
    assert gloss_distance("sides/aspects", "side/aspect") == pytest.approx(1 / 7)
    assert gloss_distance("wars", "war/warfare") == 0.25
    assert gloss_distance("", "war") == 1


def test_pairs_need_both_a_close_gloss_and_a_pattern(core_ws):
    rows = "زَنْبَق,iris|زنابق,irises|قندس,beaver|قَنَادِس,=lamps|سُنْجُق,banner|سناجقون,banners|قَلَم,pen|أَقْلَام,pens|???,x"
    words, problems = read_glossed(("word,gloss\n" + rows.replace("|", "\n")).encode())
    (item,) = pair_by_gloss(core_ws.lexicon, words)
    assert item[:4] == ("زَنْبَق", "زَنَابِق", "N400-m-FvEvLvB-FaEaaLiB-1234", "iris")
    assert [problem.line for problem in problems] == [10]


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("N000-g-uwn-aAt", "F-Mdu-Fdu-Mpl-Fpl"),
        ("N0ap-f-aAt", "Fdu-Fpl"),
        ("N000-m-nodu", "NoNum"),
        ("N000-m-pl", "Irreg-pl"),
    ],
)
def test_classes_have_the_papers_names(code, name):
    assert class_of(code) == name


def test_values_that_the_importer_derives_are_no_labels():
    verb = Entry("كَتَبَ", "V3au-123", transitivity="ditransitive", passive="yes", provenance="arramooz+mazini")
    assert label_of(verb, "transitivity", own=False) == ("transitive", "dictionaries")
    assert label_of(verb, "passive", own=False) is None
    assert label_of(replace(verb, checked="model"), "transitivity", own=False) == ("transitive", "model-labelled")
    assert label_of(replace(verb, provenance="model"), "passive", own=False) == ("yes", "model-labelled")


def test_a_shipped_entry_is_the_models_label_whoever_suggested_it_and_a_guess_is_none():
    noun = Entry("مُعَلِّم", "N000-g-uwn-aAt", human="yes", provenance="model+buckwalter", checked="model")
    assert label_of(noun, "class", own=False) == ("F-Mdu-Fdu-Mpl-Fpl", "model-labelled")
    assert label_of(replace(noun, guessed="human"), "human", own=True) is None
    assert label_of(Entry("مُعَلِّم", "N000-m", provenance="buckwalter"), "class", own=False) is None


def test_a_distribution_does_not_depend_on_the_features_to_predict(core_ws):
    verb = Entry("كَتَبَ", "V3au-123", transitivity="transitive")
    distributions = Distributions(core_ws.taxonomy, Profile({"كتبها": 3, "ويكتب": 2}))
    matrix, totals = distributions.matrix([verb, replace(verb, transitivity="intransitive", passive="no")])
    assert (matrix[0] == matrix[1]).all()
    assert totals[0] >= 5


def test_transitivity_is_learned_from_object_pronouns(ws):
    pytest.importorskip("sklearn")
    rng, counts = random.Random(0), {}
    (blank,) = ws.lexicon.add(Entry("زَحْلَقَ", "V41-1234"))
    for entry in (entry for entry in ws.lexicon if entry.pos == "V" and entry.code.endswith(("123", "1234"))):
        counts[bare(entry.lemma)] = rng.randint(50, 500)
        if entry.transitivity != "intransitive":
            counts[bare(entry.lemma) + "ها"] = rng.randint(20, 100)
    predictor = FeaturePredictor(ws.lexicon, Profile(counts))
    scores = predictor.evaluate().set_index("feature").loc["transitivity"]
    assert scores["F"] > 0.9 > scores["baseline F"]
    assert (scores["labels"], scores["paper F"]) == ("model-labelled", 0.84)
    (item,) = [item for item in predictor.proposals() if item.lemma == blank.lemma]
    assert ws.lexicon.get(blank.key).transitivity == ""
    ws.review.accept(item)
    assert ws.lexicon.get(blank.key).transitivity == "transitive"


def test_a_prediction_never_overwrites_what_the_linguist_has_filled_in(ws):
    (entry,) = ws.lexicon.add(Entry("زَنْبَق", "N000-m"))
    item = prediction(entry, {"code": "N000-m-aAt", "human": "yes"}, "", 0.9)
    ws.lexicon.replace(entry, replace(entry, human="no"))
    ws.review.accept(item)
    assert [(e.code, e.human) for e in ws.lexicon.by_lemma("زَنْبَق")] == [("N000-m-aAt", "no")]
    ws.lexicon.remove(*ws.lexicon.by_lemma("زَنْبَق"))
    with pytest.raises(WorkbenchError, match="no longer in the lexicon"):
        ws.review.accept(item)
