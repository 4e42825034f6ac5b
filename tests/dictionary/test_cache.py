"""The compiled dictionary is never stale, and mends itself."""

import itertools
from dataclasses import replace

import pytest

import workbench as wb
from workbench.dictionary import layers
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.form_digests import question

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


def test_an_edit_compiles_only_the_lemmas_that_it_changes_and_taking_it_back_nothing(ws, compiled_sizes):
    table = ws.path / "classes" / "plural_patterns.csv"
    table.write_text("pattern,number,declension\nFuEaL,q,diptote\n", encoding="utf-8")
    assert not layers.is_compiled(ws.lexicon)
    for analyzer in ws.analyzer(), wb.Workspace.open(ws.path).analyzer():
        assert [reading.tag for reading in analyzer.analyze("غُرَفُ")] == ["qaN", "qiN"]
        assert not analyzer.knows("غُرَفٌ")
    assert layers.is_compiled(ws.lexicon)
    table.unlink()
    assert ws.analyzer().knows("غُرَفٌ")
    (size,) = compiled_sizes
    assert size < 2 * sum("-FuEaL-" in entry.code for entry in ws.lexicon)


def readings(analyzer, words):
    return [sorted((a.vocalized, a.code, a.tag, a.score) for a in analyzer.analyze(word)) for word in words]


def test_edits_one_after_the_other_leave_what_a_whole_compilation_gives(ws, compiled_sizes):
    words = ["غرف", "كتب", "اكتب", "نكتب", "مكتب", "مني", "معنيان", "معنوان", "كتابه", "كتابهو"]
    edits = {
        "verb_irregular": "lemma,code,root,stems,vowel\nكَتَبَ,V3au-123,كتب,Y,kutob",
        "plural_patterns": "pattern,number,declension,removed\nFuEaL,,,yes",
        "noun_stems": "before,shape,option,stem\ndual,*aY,,*aw",
        "word_options": "option,removed\nnun,yes",
    }
    for table, text in edits.items():
        before = readings(ws.analyzer(), words)
        (ws.path / "classes" / f"{table}.csv").write_text(text + "\n", encoding="utf-8")
        assert readings(ws.analyzer(), words) != before, table
    edited = readings(ws.analyzer(), words)
    assert max(compiled_sizes) < len(ws.lexicon) / 4

    # Without the digests, no entry is known to be unchanged.
    for file in ws.path / ".cache" / "edited.zip", *(ws.path / ".cache" / "form-digests").iterdir():
        file.write_bytes(file.read_bytes()[:-20])
    assert readings(wb.Workspace.open(ws.path).analyzer(), words) == edited
    assert compiled_sizes[-1] == len(ws.lexicon)


def test_a_digest_is_kept_under_all_that_inflection_reads_of_an_entry(core_ws):
    class Watched:
        def __init__(self):
            self.read = set()

        def __getattr__(self, name):
            self.read.add(name)
            return getattr(wb.Entry("ذَهَبَ", "V3aa-123", imperative="no"), name)

    inflected, asked = Watched(), Watched()
    wb.Entry.paradigm(inflected, core_ws.taxonomy)
    question(asked)
    assert inflected.read == asked.read


def test_a_commit_and_its_undoing_lie_over_an_edited_class(ws):
    (ws.path / "classes" / "plural_patterns.csv").write_text("pattern,number,declension\nFuEaL,q,diptote\n")
    analyzer = ws.analyzer()
    before = [(a.vocalized, a.tag) for a in analyzer.analyze("غرف")]
    ws.lexicon.remove(*ws.lexicon.by_lemma("غُرْفَة"))
    assert "غُرْفَة" not in {reading.lemma for reading in analyzer.analyze("غرف")}
    ws.lexicon.undo()
    assert [(a.vocalized, a.tag) for a in analyzer.analyze("غرف")] == before


def test_a_table_that_changes_no_form_compiles_nothing(ws, compiled_sizes):
    (ws.path / "classes" / "slips.csv").write_text("slip,written,meant,place,share\nd,د,ذ,any,0.1\n", encoding="utf-8")
    assert ws.analyzer().analyze("الدهب")[0].slips == ("d",)
    assert compiled_sizes == []


def test_commits_never_recompile_many_own_entries(ws, compiled_sizes, monkeypatch):
    monkeypatch.setattr(layers, "_MOST_RECENT", 3)
    entries = [wb.Entry(f"{a}ُ{b}ْقُوظ", "N000-m") for a, b in itertools.permutations("بجحخ", 2)]
    analyzer = ws.analyzer()
    ws.lexicon.add(*entries[:5])
    for entry in entries[5:]:
        analyzer.refresh()
        ws.lexicon.add(entry)
    ws.lexicon.remove(*(ws.lexicon.get(entries[place].key) for place in (0, 5, 11)))
    counts = [len(analyzer.analyze(entry.lemma + "ٌ", slips=False)) for entry in entries]
    assert counts == [int(place not in (0, 5, 11)) for place in range(12)]
    assert (compiled_sizes[0], max(compiled_sizes[1:])) == (5, 3)


def test_a_person_and_a_thing_of_one_lemma_both_keep_their_singular(ws):
    thing = wb.Entry("زَاقِب", "FvvEvL-FaEaaLiB-1w23", human="no", frequency=100)
    ws.lexicon.add(thing, wb.Entry("زَاقِب", "N000-m-uwn", human="yes", frequency=900))
    assert [reading.entry.human for reading in ws.analyzer().analyze("زَاقِبٌ")] == ["yes", "no"]
