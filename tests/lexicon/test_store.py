import copy
from dataclasses import replace

import pandas as pd
import pytest

import workbench as wb
from workbench.lexicon.review import ReviewItem

NEW = wb.Entry("بُرْقُوش", "FvEvLvvB-FaEaaLiiB-1234", "made-up thing", human="No")
CODE = "N400-m-FvEvLvvB-FaEaaLiiB-1234"


def text_of(ws):
    return (ws.path / "lexicon" / "entries.csv").read_text(encoding="utf-8-sig")


def save(ws, text, encoding="utf-8"):
    (ws.path / "lexicon" / "entries.csv").write_bytes(text.encode(encoding))


def test_a_commit_is_standardised_stored_and_seen_by_another_notebook(ws):
    other = wb.Workspace.open(ws.path)
    size = len(other.lexicon)
    (entry,) = ws.lexicon.add(NEW)
    assert (entry.code, entry.human) == (CODE, "no")
    assert f"بُرْقُوش,{CODE},made-up thing,no" in text_of(ws)
    assert other.lexicon.get(entry.key) == entry
    assert len(other.lexicon) == size + 1
    assert entry in other.lexicon.by_code(CODE)


def test_a_batch_is_all_or_nothing(ws):
    with pytest.raises(wb.WorkbenchError, match="already in the lexicon"):
        ws.lexicon.add(NEW, ws.lexicon.by_lemma("كِتَاب")[0])
    assert not ws.lexicon.by_lemma(NEW.lemma)


def test_correcting_and_removing_shipped_entries_and_undoing_it(ws):
    lexicon = ws.lexicon
    before = set(lexicon)
    (pen,) = lexicon.by_lemma("قَلَم")
    recoded = lexicon.replace(pen, replace(pen, code="FvEvL-FiEaaL-123"))
    assert lexicon.by_lemma("قَلَم") == [recoded]
    assert recoded in lexicon.search("pen")
    assert pen not in lexicon.search("pen")
    lexicon.remove(recoded)
    assert wb.Workspace.open(ws.path).lexicon.by_lemma("قَلَم") == []
    lexicon.undo()
    lexicon.undo()
    assert set(lexicon) == before
    with pytest.raises(wb.WorkbenchError, match="nothing to undo"):
        lexicon.undo()


def test_two_notebooks_neither_overwrite_nor_undo_each_other(ws):
    first, second = ws.lexicon, wb.Workspace.open(ws.path).lexicon
    (entry,) = first.add(NEW)
    second.add(replace(NEW, lemma="دُرْقُوش"))
    edited = second.replace(entry, replace(entry, gloss="edited"))
    for stale in first.undo, lambda: first.replace(entry, replace(entry, note="late")):
        with pytest.raises(wb.WorkbenchError, match="meanwhile"):
            stale()
    assert first.get(entry.key) == edited
    second.undo()
    first.undo()
    assert [entry.lemma for entry in first.own()[0]] == ["دُرْقُوش"]


def test_extra_columns_bad_rows_and_layout_survive_a_save(ws):
    lines = ["My words", "Code;Lemma;Page", "N000-m;زُرْقُوش;12", "N000-x;سُرْقُوش;13", '"N000-m;x', "N000-m;شُرْقُوش;1;2"]
    save(ws, "\r\n".join(lines), "cp1256")
    assert [problem.line for problem in ws.lexicon.check()] == [4, 5, 6]
    (entry,) = ws.lexicon.own()[0]
    ws.lexicon.replace(entry, replace(entry, gloss="=danger"))
    assert ws.lexicon.get(entry.key).extra == {"Page": "12"}
    assert ws.lexicon.get(entry.key).gloss == "=danger"
    assert [problem.line for problem in ws.lexicon.check()] == [4, 5, 6]
    assert text_of(ws).splitlines()[:3] == ["My words", "Code;Lemma;Page;gloss", "N000-m;زُرْقُوش;12;'=danger"]


def test_check_names_file_line_and_column(ws):
    save(ws, "lemma,code,human,frequency\nكتاب,N000-m\nبُرْقُوش,N000-m,maybe\nبُرْقُوش,N000-m,,1;5\nزُرّ,N000-m\nزُرّ,N000-m\n")
    found = [str(problem).removeprefix(str(ws.lexicon.folder))[1:].split(": ")[0] for problem in ws.lexicon.check()]
    assert found == ["entries.csv:2:lemma", "entries.csv:3:human", "entries.csv:4:frequency", "entries.csv:6"]


@pytest.mark.parametrize(
    ("text", "numbers"), [("1250,5", [1250.5]), ("1,250.5", [1250.5]), ("١٢٫٥", [12.5]), ("1,250", [])]
)
def test_frequencies_as_spreadsheets_write_them(ws, text, numbers):
    save(ws, f"lemma;code;frequency\nبُرْقُوش;N000-m;{text}\n")
    assert [entry.frequency for entry in ws.lexicon.own()[0]] == numbers


def test_an_unreadable_file_is_never_overwritten(ws):
    save(ws, "word,class\nبُرْقُوش,N000-m\n")
    with pytest.raises(wb.WorkbenchError, match="lacks the column"):
        ws.lexicon.add(NEW)
    assert text_of(ws) == "word,class\nبُرْقُوش,N000-m\n"


@pytest.mark.parametrize("query", ["مَدْرَسَة", "مدرسه", "madorasap", "mdrsp", "school", "SCHOOL"])
def test_search(core_ws, query):
    assert "مَدْرَسَة" in [entry.lemma for entry in core_ws.lexicon.search(query, 3)]


def test_usage_reranks_and_deletes_nothing(ws):
    size = len(ws.lexicon)
    ws.lexicon.set_usage({("كِتَاب", "N"): 12, ("قَلَم", "N"): 3})
    assert [ws.lexicon.by_lemma(lemma)[0].status for lemma in ("كِتَاب", "قَلَم", "بَاب")] == [
        "",
        "unattested",
        "unattested",
    ]
    assert len(ws.lexicon) == size
    ws.lexicon.clear_usage()
    assert ws.lexicon.by_lemma("بَاب")[0].status == ""


def test_the_review_queue_remembers_decisions(ws):
    good, bad = ReviewItem("بُرْقُوش", "بَرَاقِيش", CODE, score=0.9), ReviewItem("دُرْقُوش", score=0.1)
    assert ws.review.propose([bad, good]) == 2
    assert ws.review.pending() == [good, bad]
    ws.review.accept(good)
    ws.review.reject(bad)
    again = wb.Workspace.open(ws.path)
    assert again.review.propose([good, bad]) == 0
    assert again.review.pending() == []
    assert again.lexicon.by_lemma("بُرْقُوش")
    again.review.reopen(bad)
    assert ws.review.pending() == [bad]


def test_entries_are_plain_data(core_ws):
    entries = core_ws.lexicon.by_lemma("كِتَاب")
    assert pd.DataFrame(entries).lemma.tolist() == ["كِتَاب"] * len(entries)
    assert copy.deepcopy(entries) == entries


def test_the_lexicon_and_the_analyser_lend_a_new_plural_the_same_frequency(ws):
    ws.lexicon.set_usage({("قَلَم", "N"): 50, ("كِتَاب", "N"): 950})
    lemmas = ws.lexicon.by_lemma("قَلَم")[0].frequency
    [added] = ws.lexicon.add(wb.Entry("قَلَم", "FvEvL-FuEuuL-123"))
    assert (added.frequency, added.plural_frequency) == (lemmas, None)
    assert lemmas and ws.lexicon.own()[0][0].frequency is None
    [analysed] = {reading.entry for reading in ws.analyzer().analyze("قلوم") if reading.lemma == "قَلَم"}
    assert analysed.frequency == lemmas
