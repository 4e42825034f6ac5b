"""The compiled dictionary is never stale, and mends itself."""

import itertools
from dataclasses import replace

import pytest

import workbench as wb
from workbench.dictionary.compiler import Compiler

NEW = wb.Entry("بُرْقُوش", "FvEvLvvB-FaEaaLiiB-1234")


@pytest.fixture
def compiled_sizes(monkeypatch):
    """How many entries each run of the compiler was given."""
    sizes, original = [], Compiler.compile

    def counting(self, entries, *arguments):
        entries = list(entries)
        sizes.append(len(entries))
        return original(self, entries, *arguments)

    monkeypatch.setattr(Compiler, "compile", counting)
    return sizes


def test_an_analyser_in_hand_follows_commits_without_recompiling(ws, compiled_sizes):
    analyzer = ws.analyzer()
    assert not analyzer.knows("البراقيش")
    ws.lexicon.add(NEW)
    assert analyzer.analyze("البراقيش")[0].tag == "qDG"
    ws.lexicon.undo()
    assert not analyzer.knows("البراقيش")
    assert compiled_sizes == [1]


def test_removing_one_plural_keeps_the_singular_and_the_others(ws):
    analyzer = ws.analyzer()
    owner = analyzer.analyze("بَيْتٌ")[0].entry
    others = [entry.code for entry in ws.lexicon.by_lemma("بَيْت") if entry != owner]
    ws.lexicon.remove(ws.lexicon.get(owner.key))
    (reading,) = analyzer.analyze("بَيْتٌ")
    assert reading.code in others
    assert not analyzer.knows(ws.taxonomy.nouns.plural_of(*owner.key))


def test_a_second_entry_of_a_lemma_repeats_no_reading_and_comes_first(ws):
    (entry,) = ws.lexicon.add(wb.Entry("قَلَم", "N000-g-uwn"))
    assert [reading.code for reading in ws.analyzer().analyze("قَلَمُهُ")] == [entry.code]


def test_a_changed_class_changes_the_forms(ws):
    assert ws.analyzer().knows("كُتُبٌ")
    table = "singular,plural,root,surface\nFvEvvL,FuEuL,123,FuEoL\n"
    (ws.path / "classes" / "noun_classes.csv").write_text(table, encoding="utf-8")
    assert (ws.analyzer().knows("كُتُبٌ"), ws.analyzer().knows("كُتْبٌ")) == (False, True)


@pytest.mark.parametrize("damage", [lambda b: b[: len(b) // 2], lambda b: b[:9000] + b"x" * 9 + b[9009:]])
def test_a_damaged_cache_is_replaced(ws, damage, compiled_sizes):
    file = ws.path / ".cache" / "dictionary.zip"
    file.write_bytes(damage(file.read_bytes()))
    for _ in range(2):
        assert wb.Workspace.open(ws.path).analyzer().knows("الكتب")
    assert len(compiled_sizes) == 1


def test_many_own_entries_are_cached_too(ws, compiled_sizes):
    lemmas = [f"{a}ُ{b}ْ{c}ُوظ" for a, b, c in itertools.permutations("بجحخدذرز", 3)]
    first, second, *_ = ws.lexicon.add(*(wb.Entry(lemma, "N000-m") for lemma in lemmas))
    ws.analyzer()
    again = wb.Workspace.open(ws.path)
    again.lexicon.replace(first, replace(first, code="N000-m-aAt"))
    again.lexicon.remove(second)
    assert [again.analyzer().knows(word) for word in (lemmas[0] + "ات", lemmas[1], lemmas[2])] == [True, False, True]
    assert compiled_sizes == [len(lemmas), 1]
