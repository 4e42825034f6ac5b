import pytest

import workbench as wb


@pytest.mark.parametrize(
    ("lemma", "features", "plural"),
    [
        ("زَنْبَق", {}, "زَنَابِق"),
        ("بَرْقُوش", {}, "بَرَاقِيش"),
        ("زَقِيلَة", {"gender": "f", "human": False}, "زَقَائِل"),
        ("مُزَغْرِد", {"human": True}, "مُزَغْرِدُون"),
        ("مُزَغْرِد", {"gender": "f", "human": True}, "مُزَغْرِدَات"),
        ("اِسْتِزْغَاط", {"human": False}, "اِسْتِزْغَاطَات"),
    ],
)
def test_the_likeliest_plural_and_a_code_that_gives_it(core_ws, lemma, features, plural):
    found = core_ws.suggest(lemma, **features)
    assert found[0].plural == plural
    assert [one.score for one in found] == sorted((one.score for one in found), reverse=True)
    assert sum(one.score for one in found) <= 1.001
    assert all(one.plural in core_ws.taxonomy.nouns.plurals_of(lemma, one.code) for one in found)


def test_a_lemmas_own_entries_take_no_part(ws):
    before = [(one.code, pytest.approx(one.score, abs=1e-3)) for one in ws.suggest("زَنْبَق")]
    ws.lexicon.add(wb.Entry("زَنْبَق", "FvEvLvB-FaEaaLiiB-1234"))
    assert [(one.code, one.score) for one in ws.suggest("زَنْبَق")] == before
    assert all(entry.lemma != "كِتَاب" for one in ws.suggest("كِتَاب") for entry in one.examples)


def test_a_commit_becomes_a_precedent_and_an_undo_forgets_it(ws):
    def examples():
        return {entry.lemma for one in ws.suggest("دَنْبَق") for entry in one.examples}

    assert "زَنْبَق" not in examples()
    ws.lexicon.add(wb.Entry("زَنْبَق", "FvEvLvB-FaEaaLiB-1234"))
    assert "زَنْبَق" in examples()
    ws.lexicon.undo()
    assert "زَنْبَق" not in examples()


def test_a_bare_lemma_gets_vowels_and_typed_ones_are_kept(core_ws):
    assert core_ws.suggester.vocalizations("استزغاط")[0].lemma == "اِسْتِزْغَاط"
    assert {option.lemma[:2] for option in core_ws.suggester.vocalizations("مِزغط")} == {"مِ"}
    assert core_ws.suggest("مزغوط")[0].lemma == "مَزْغُوط"


@pytest.mark.parametrize("arguments", [("",), ("123",), ("قَلَم", "x"), ("قَلَم", "m", "yes")])
def test_bad_input(core_ws, arguments):
    with pytest.raises(wb.WorkbenchError):
        core_ws.suggest(*arguments)
