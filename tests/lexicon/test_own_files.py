"""The user's files with what git, file managers and sync tools leave in and beside them."""

from dataclasses import replace

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import workbench as wb
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.own_file import read_own_file
from workbench.lexicon.rows import Validator

CODE = "N000-m"
HEADER, MINE, THEIRS = "lemma,code,gloss\n", f"زُرْقُوش,{CODE},mine\n", f"زُرْقُوش,{CODE},theirs\n"
KEY = "زُرْقُوش", CODE


def save(ws, text, name="entries.csv"):
    path = ws.lexicon.folder / name
    path.write_text(text, encoding="utf-8")
    return path


def conflict(ours, theirs):
    return f"<<<<<<< HEAD\n{ours}=======\n{theirs}>>>>>>> other\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + conflict(MINE, THEIRS), "git conflict, at entries.csv:2–6"),
        (HEADER + conflict(MINE, ""), "git conflict"),
        (HEADER + MINE + THEIRS, "stands twice"),
        (conflict(HEADER, "lemma,code,note\n") + MINE, "header stands inside a git conflict"),
    ],
)
def test_a_disputed_row_is_neither_edited_nor_removed(ws, text, cause):
    path = save(ws, text)
    entry = ws.lexicon.get(KEY)
    for change in lambda: ws.lexicon.remove(entry), lambda: ws.lexicon.replace(entry, replace(entry, gloss="new")):
        with pytest.raises(wb.WorkbenchError, match=cause):
            change()
    assert path.read_text(encoding="utf-8") == text


def test_a_new_row_never_goes_inside_a_conflict(ws):
    path = save(ws, HEADER + conflict(MINE, THEIRS))
    ws.lexicon.add(wb.Entry("بُرْقُوش", CODE))
    cells = [line.split(",")[0] for line in path.read_text(encoding="utf-8-sig").splitlines()[1:]]
    assert cells == ["<<<<<<< HEAD", "زُرْقُوش", "=======", "زُرْقُوش", ">>>>>>> other", "بُرْقُوش"]


def test_identical_rows_are_one_entry(ws):
    save(ws, HEADER + MINE + MINE)
    ws.lexicon.remove(ws.lexicon.get(KEY))
    assert ws.lexicon.own() == ([], set())


@pytest.mark.parametrize(
    "name",
    [
        *("entries - Copy", "entries - نسخة", "Copy of entries", "entries copy 2", "entries (1)", "entries 2"),
        *("entries (Lina's conflicted copy 2025-03-01)", "entries.sync-conflict-20250301-101500-ABCDEFG"),
        *(
            "entries-DESKTOP-4F2K",
            "entries_BACKUP_4711",
            "entries.bak",
            "entries_old",
            "entries-2025-03-01",
            "a backup",
        ),
    ],
)
def test_a_copy_neither_wins_nor_takes_corrections_nor_revives_an_entry(ws, name):
    original, copy = save(ws, HEADER + MINE), save(ws, HEADER + THEIRS, f"{name}.csv")
    entry = ws.lexicon.get(KEY)
    assert entry.gloss == "mine"
    assert [problem.file for problem in ws.lexicon.problems()] == [copy]
    entry = ws.lexicon.replace(entry, replace(entry, gloss="corrected"))
    assert "corrected" in original.read_text(encoding="utf-8")
    ws.lexicon.remove(entry)
    assert wb.Workspace.open(ws.path).lexicon.get(KEY) is None
    assert copy.read_text(encoding="utf-8") == HEADER + THEIRS


def test_what_only_a_copy_has_is_named_and_files_with_like_names_are_read(ws):
    save(ws, HEADER + MINE)
    save(ws, f"{HEADER}{MINE}بُرْقُوش,{CODE}\n", "entries (conflicted copy).csv")
    for name, lemma in ("entries-verbs", "دُرْقُوش"), ("entries 2", "سُرْقُوش"), ("copy editing", "شُرْقُوش"):
        save(ws, f"{HEADER}{lemma},{CODE}\n", f"{name}.csv")
    assert {entry.lemma for entry in ws.lexicon.own()[0]} == {"زُرْقُوش", "دُرْقُوش", "سُرْقُوش", "شُرْقُوش"}
    (problem,) = ws.lexicon.problems()
    assert (problem.line, "بُرْقُوش" in problem.message) == (3, True)


def test_a_corrected_entry_keeps_its_frequency_without_storing_it(ws):
    ws.lexicon.set_usage({("قَلَم", "N"): 20})
    pen = ws.lexicon.by_lemma("قَلَم")[0]
    checked = ws.lexicon.replace(pen, replace(pen, checked="user"))
    recoded = ws.lexicon.replace(checked, replace(checked, code="FvEvL-FuEuuL-123"))
    assert checked.frequency == recoded.frequency == pen.frequency
    assert [entry.frequency for entry in ws.lexicon.own()[0]] == [None]
    ws.lexicon.set_usage({("قَلَم", "N"): 20, ("بَاب", "N"): 20})
    assert ws.lexicon.get(recoded.key).frequency == pen.frequency / 2


LINES = st.sampled_from(
    [MINE, THEIRS, HEADER, "\n", f"بُرْقُوش,{CODE}\n", f'دُرْقُوش,{CODE},"two\nlines"\n', "كتاب,N\n", 'x,"open\n', 'shut"\n']
)


@settings(max_examples=300)
@given(
    st.lists(LINES, max_size=6), st.lists(st.tuples(st.integers(0, 7), st.integers(0, 2), st.lists(LINES, max_size=2)))
)
@example([MINE, MINE], [(1, 0, [MINE]), (1, 1, [])])
def test_reading_only_the_changed_lines_gives_what_reading_all_does(tmp_path_factory, lines, edits):
    path, validator, file = tmp_path_factory.getbasetemp() / "patched.csv", Validator(shipped_taxonomy()), None
    lines = [HEADER, *lines]
    for place, length, new in [(0, 0, []), *edits]:
        lines[place : place + length] = new
        path.write_text("".join(lines), encoding="utf-8")
        file, whole = read_own_file(path, validator, file), read_own_file(path, Validator(shipped_taxonomy()), None)
        assert (file.entries, file.problems) == (whole.entries, whole.problems)
        assert [entry.line for entry in file.entries] == [entry.line for entry in whole.entries]
        if whole.table:
            assert [(row.line, row) for row in file.table.rows] == [(row.line, row) for row in whole.table.rows]
            assert "\n".join(r.text for r in file.table.records) == "\n".join(r.text for r in whole.table.records)


@pytest.mark.parametrize(("taken", "put"), [(0, 3), (3, 0)])
def test_a_row_that_moves_leaves_the_rows_between_unparsed(ws, tmp_path, taken, put):
    path, validator = tmp_path / "entries.csv", Validator(ws.taxonomy)
    rows = [f"{letter}َلَم,N000-m" for letter in "قعزح"]
    path.write_text("\n".join(["lemma,code", *rows]), encoding="utf-8")
    before = read_own_file(path, validator, None)
    between = before.entries[2]
    rows.insert(put, rows.pop(taken))
    path.write_text("\n".join(["lemma,code", *rows]), encoding="utf-8")
    after, whole = read_own_file(path, validator, before), read_own_file(path, Validator(ws.taxonomy), None)
    assert [(entry.key, entry.line) for entry in after.entries] == [(entry.key, entry.line) for entry in whole.entries]
    assert any(entry is between for entry in after.entries)
