from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbench.corpus.concordance import concordance, first_contexts
from workbench.corpus.mask import parse_mask
from workbench.errors import WorkbenchError

TEXT = """اِسْتَخْدَمَ الْعُلَمَاءُ أَجْهِزَةً حَدِيثَةً لِيَعْرِفُوا الْأَسْبَابَ، وَكَتَبُوهَا فِي كِتَابِهِمْ.
وَسَيَسْتَخْدِمُهَا زكرمبوش فِي الْمَدَارِسِ
الْجَدِيدَةِ لِلطُّلَّابِ. جَدِيدَةٌ"""


@pytest.mark.parametrize(
    ("mask", "expected"),
    [
        ("<N:q>", "الْعُلَمَاءُ أَجْهِزَةً الْأَسْبَابَ الْمَدَارِسِ لِلطُّلَّابِ"),
        ("<N:qA:qN>", "الْعُلَمَاءُ أَجْهِزَةً الْأَسْبَابَ"),
        ("<N+Hum:q>", "الْعُلَمَاءُ لِلطُّلَّابِ"),
        ("<DET><N~Hum:q>", "الْأَسْبَابَ الْمَدَارِسِ"),
        ("<استخدم>", "اِسْتَخْدَمَ وَسَيَسْتَخْدِمُهَا"),
        ("<إستخدم>", "اِسْتَخْدَمَ وَسَيَسْتَخْدِمُهَا"),
        ("<Astxdm.V:P>", "اِسْتَخْدَمَ"),
        ("<V:p><PRO+Acc>", "وَكَتَبُوهَا"),
        ("<N><PRO+Gen:p>", "كِتَابِهِمْ"),
        ("<V+pro>", "وَكَتَبُوهَا وَسَيَسْتَخْدِمُهَا"),
        ("ل<V:S>", "لِيَعْرِفُوا"),
        ("وس<V>ها", "وَسَيَسْتَخْدِمُهَا"),
        ("<CONJC><V>", "وَكَتَبُوهَا"),
        ("<N:q> <A:fs>", "أَجْهِزَةً حَدِيثَةً الْمَدَارِسِ الْجَدِيدَةِ"),
        ("<!DIC>", "زكرمبوش"),
        ("زكرمبوش <WORD>", "زكرمبوش فِي"),
        ("<كتاب> | <كَتَبَ>", "وَكَتَبُوهَا كِتَابِهِمْ"),
        ("<كُتَّاب>", ""),
    ],
)
def test_masks(core_ws, mask, expected):
    assert " ".join(concordance(core_ws.analyzer(), TEXT, mask).match) == expected


def test_a_line_has_its_context_place_and_reading(core_ws, tmp_path):
    (tmp_path / "a.txt").write_text(TEXT, encoding="utf-16")
    (line,) = concordance(core_ws.analyzer(), tmp_path, "<مدرسة>").itertuples(index=False)
    before = "فِي كِتَابِهِمْ. وَسَيَسْتَخْدِمُهَا زكرمبوش فِي"
    assert line == (before, "الْمَدَارِسِ", "الْجَدِيدَةِ لِلطُّلَّابِ. جَدِيدَةٌ", "مَدْرَسَة", "N", "qDG", 1, "a.txt", 2)


def test_any_reading_may_fit_unless_only_the_best_is_wanted(core_ws):
    analyzer = core_ws.analyzer()
    other = "<N>" if analyzer.analyze("كتب")[0].pos == "V" else "<V>"
    assert concordance(analyzer, "كتب", other)["rank"][0] > 1
    assert concordance(analyzer, "كتب", other, best_only=True).empty
    assert len(concordance(analyzer, "كتب " * 9, other, limit=4)) == 4


def test_first_contexts():
    assert first_contexts("أ ب\nقـلم، ج قلم", {"قلم", "غائب"}) == {"قلم": "أ ب قـلم، ج قلم"}


@pytest.mark.parametrize(
    ("mask", "message"),
    [
        ("", "empty"),
        ("<N> |", "empty"),
        ("<N:q", "do not pair up"),
        ("<>", "not in the form"),
        ("<ADJ>", "“ADJ” is not a part of speech"),
        ("<N:z>", "“z” is not a symbol"),
        ("<PRO+Dat>", "“Dat” is not a trait"),
        ("ل<DIC>", "whole word"),
        ("<كتب?>", "question mark"),
        ("<stem=كتب>", "neither a root nor a pattern"),
        ("<N>" * 200, "limit"),
    ],
)
def test_a_bad_mask_says_what_is_wrong(mask, message):
    with pytest.raises(WorkbenchError, match=message):
        parse_mask(mask)


PIECES = st.sampled_from([*"<>:.+~| !Nqلَ", "<N", "<V:", "PRO", "Acc", "DIC", "كتب", "<N:q>", "<V>"]) | st.characters()


@settings(max_examples=400)
@given(st.lists(PIECES, max_size=8).map("".join))
def test_any_mask_gives_a_table_or_a_workbench_error(core_ws, mask):
    with suppress(WorkbenchError):
        assert set(concordance(core_ws.analyzer(), "وكتبها", mask).match) <= {"وكتبها"}


def test_the_sentence_decides_and_without_it_no_case_is_claimed(core_ws):
    analyzer, text = core_ws.analyzer(), "كتب الطالب الدرس. في كتب الطالب"
    assert concordance(analyzer, text, "<طالب>").tag.tolist() == ["msDN", "msDG"]
    assert concordance(analyzer, text, "<V>", best_only=True).after.tolist() == ["الطالب الدرس. في كتب الطالب"]
    assert concordance(analyzer, text, "<طالب>", context=False).tag.tolist() == ["msD?", "msD?"]


@pytest.mark.parametrize(
    ("mask", "expected"),
    [
        ("<root=كتب>", "كتب المكتبة"),
        ("<جذر=ك ت ب.N>", "المكتبة"),
        ("<root=س-أ-ل>", "سؤالا"),
        ("<وزن=مَفْعَلَة>", "المكتبة المَدرسة"),
        ("<root=درس,pattern=مفعلة>", "المَدرسة"),
    ],
)
def test_roots_and_patterns(core_ws, mask, expected):
    found = concordance(core_ws.analyzer(), "كتب الطالب سؤالا في المكتبة أو المَدرسة", mask, best_only=True)
    assert " ".join(found.match) == expected
