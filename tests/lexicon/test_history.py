"""The history on disk, with Undo and Redo across notebooks and restarts."""

import subprocess
import sys
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest

import workbench as wb
from workbench.cli.main import main
from workbench.lexicon.review import ReviewItem, prediction

CODE = "N400-m-FvEvLvvB-FaEaaLiiB-1234"
NEW, OTHER = wb.Entry("بُرْقُوش", CODE, "thing", extra={"root": "mine"}), wb.Entry("دُرْقُوش", CODE)
ITEMS = [ReviewItem(lemma, "", CODE, score=1) for lemma in ("بُرْقُوش", "دُرْقُوش", "زُرْقُوش")]


@contextmanager
def notebook(ws, statement):
    """Another process, which runs a statement and is killed when the block ends."""
    program = f"import sys, workbench as wb\nlexicon = wb.Workspace.open(sys.argv[1]).lexicon\n{statement}\n"
    command = [sys.executable, "-c", program + "print(flush=True); input()", ws.path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline()
        try:
            yield
        finally:
            process.kill()


def own(lexicon):
    return {entry.lemma: entry.gloss for entry in lexicon.own()[0]}


def test_the_history_tells_when_what_old_and_new(ws):
    pen = ws.lexicon.by_lemma("قَلَم")[0]
    (entry,) = ws.lexicon.add(NEW)
    ws.lexicon.replace(pen, replace(pen, gloss="quill"))
    ws.lexicon.remove(entry)
    ws.lexicon.undo()
    history = wb.Workspace.open(ws.path).lexicon.history()
    assert [(step.what, step.undone) for step in history] == [
        *(("add", False), ("edit", False), ("remove", True), ("undo", False))
    ]
    assert datetime.now(UTC) - history[0].when < timedelta(minutes=5)
    assert (history[0].old, history[0].new, history[1].old, history[3].new) == ([], [entry], [pen], [entry])
    assert history[1].differences() == [("قَلَم", "gloss", pen.gloss, "quill")]
    assert history.to_frame().field.tolist() == ["entry", "gloss", "entry", "entry"]


def test_undo_and_redo_go_back_and_forth_in_order(ws):
    lexicon, states = ws.lexicon, [{}, {"بُرْقُوش": "thing"}, {"بُرْقُوش": "edited"}]
    (entry,) = lexicon.add(NEW)
    lexicon.replace(entry, replace(entry, gloss="edited"))
    assert not lexicon.can_redo
    for action, state in ("undo", 1), ("undo", 0), ("redo", 1), ("undo", 0), ("redo", 1), ("redo", 2), ("undo", 1):
        lexicon = wb.Workspace.open(ws.path).lexicon
        getattr(lexicon, action)()
        assert (own(lexicon), lexicon.can_undo, lexicon.can_redo) == (states[state], state > 0, state < 2)
    lexicon.add(OTHER)
    with pytest.raises(wb.WorkbenchError, match="nothing to redo"):
        lexicon.redo()


def test_a_change_can_be_undone_once_its_notebook_has_ended(ws):
    with notebook(ws, f"lexicon.add(wb.Entry('بُرْقُوش', '{CODE}'))"):
        lexicon = wb.Workspace.open(ws.path).lexicon
        assert not lexicon.can_undo
    assert not ws.lexicon.can_undo, "it ran at the same time as this one"
    assert [entry.lemma for entry in lexicon.undo()] == ["بُرْقُوش"]
    assert own(lexicon) == {}


def test_a_row_that_changed_meanwhile_stays_and_an_earlier_step_can_be_named(ws):
    ws.lexicon.add(OTHER)
    ws.lexicon.add(NEW)
    file = ws.lexicon.folder / "entries.csv"
    file.write_bytes(file.read_bytes().replace(b"thing", b"from Excel"))
    with pytest.raises(wb.WorkbenchError, match="meanwhile"):
        ws.lexicon.undo()
    ws.lexicon.undo(1)
    assert own(ws.lexicon) == {"بُرْقُوش": "from Excel"}
    assert [step.what for step in ws.lexicon.history()] == ["add", "add", "undo"]


@pytest.mark.parametrize(
    "damage", [b'{"step": 2, "what": "add", "body": {"out": [', b"\xff\x00\n[]\n", b'{"a": 1, "body": {}}\n']
)
def test_a_cut_or_damaged_journal_loses_only_its_bad_line(ws, damage):
    ws.lexicon.add(NEW)
    with (ws.lexicon.folder / "history" / "changes.jsonl").open("ab") as file:
        file.write(damage)
    lexicon = wb.Workspace.open(ws.path).lexicon
    lexicon.add(OTHER)
    lexicon.undo()
    lexicon.undo()
    assert own(lexicon) == {}


def test_a_deleted_journal_starts_again(ws):
    ws.lexicon.add(NEW)
    assert ws.lexicon.can_undo
    (ws.lexicon.folder / "history" / "changes.jsonl").unlink()
    assert not ws.lexicon.can_undo
    ws.lexicon.add(OTHER)
    ws.lexicon.undo()
    assert list(own(ws.lexicon)) == ["بُرْقُوش"]


def test_undo_after_reject_takes_back_the_rejection(ws):
    ws.review.propose(ITEMS)
    ws.review.accept(ITEMS[0])
    ws.review.reject_all(ITEMS[1:])
    again = wb.Workspace.open(ws.path)
    assert again.lexicon.undo() == []
    assert (again.review.pending(), list(own(again.lexicon))) == (ITEMS[1:], ["بُرْقُوش"])
    again.lexicon.undo()
    assert (again.review.pending(), own(again.lexicon)) == (ITEMS, {})
    again.lexicon.redo()
    again.lexicon.redo()
    assert again.review.pending() == []


def test_a_bulk_decision_is_one_step_and_all_or_nothing(ws):
    (entry,) = ws.lexicon.add(wb.Entry("سُرْقُوش", CODE))
    items = [*ITEMS, prediction(entry, {"human": "yes"}, "", 0.5)]
    ws.review.propose(items)
    with pytest.raises(wb.WorkbenchError, match="no code yet"):
        ws.review.accept_all([*items, ReviewItem("شرقوش")])
    ws.review.accept_all(items)
    assert (len(own(ws.lexicon)), ws.lexicon.get(entry.key).human, ws.review.pending()) == (4, "yes", [])
    ws.lexicon.undo()
    assert (ws.lexicon.own()[0], ws.review.pending()) == ([entry], items)


def test_accepting_what_was_just_committed_joins_that_step(ws):
    ws.review.propose(ITEMS)
    ws.review.accept(ITEMS[0], ws.lexicon.add(NEW)[0])
    assert [step.what for step in ws.lexicon.history()] == ["accept"]
    ws.lexicon.undo()
    assert (own(ws.lexicon), ws.review.pending()) == ({}, ITEMS)


def test_a_decision_is_not_kept_when_its_entry_cannot_be_written(ws):
    ws.review.propose(ITEMS)
    (ws.lexicon.folder / "~$entries.csv").touch()
    ws.lexicon.folder.joinpath("entries.csv").write_text("lemma,code\n")
    with pytest.raises(wb.WorkbenchError, match="spreadsheet"):
        ws.review.accept(ITEMS[0])
    assert (ws.review.pending(), ws.lexicon.history()) == (ITEMS, [])


def test_the_command_decides_many_items_only_when_asked_to(ws):
    ws.review.propose([ITEMS[0], *(item._replace(reason="Seen once") for item in ITEMS[1:])])
    command = ["review", "--workspace", str(ws.path), "--reason", "once", "--reject"]
    assert main(command) != 0
    assert not main([*command, "--all"])
    assert (ws.review.pending(), len(ws.lexicon.history())) == (ITEMS[:1], 1)
