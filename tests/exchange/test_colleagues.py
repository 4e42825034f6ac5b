"""Two people who share a workspace, through git or a synced folder."""

import os
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

import workbench as wb
from workbench.cli.main import main
from workbench.errors import WorkbenchError
from workbench.exchange.colleagues.conflicts import conflicts, merge_conflicts

NEW = [wb.Entry(lemma, "N000-m-aAt") for lemma in ("زَغْظ", "زَغْف", "زَغْق", "زَغْك")]


def git(ws, *arguments):
    """Whether the command succeeded."""
    settings = ["-c", "user.name=A", "-c", "user.email=a@example.org"]
    environment = os.environ | {"PYTHONPATH": str(Path(wb.__file__).parent.parent)}
    done = subprocess.run(["git", *settings, *arguments], cwd=ws.path, capture_output=True, env=environment)
    return done.returncode == 0


def commit(ws):
    assert git(ws, "add", "-A") and git(ws, "commit", "-m", "Work")


def pulled(ours, theirs):
    commit(ours)
    commit(theirs)
    return git(ours, "pull", "--no-rebase", "--no-edit", str(theirs.path))


def copied(ws, folder):
    return wb.Workspace.open(shutil.copytree(ws.path, folder / "colleague"))


@pytest.fixture
def cloned(ws, tmp_path, program):
    def clone():
        assert program("git") and git(ws, "init")
        commit(ws)
        return copied(ws, tmp_path)

    return clone


def own(ws):
    return {entry.lemma: (entry.gloss, dict(entry.extra)) for entry in ws.lexicon.own()[0]}


def edit(ws, lemma, **fields):
    (entry,) = ws.lexicon.by_lemma(lemma)
    ws.lexicon.replace(entry, replace(entry, **fields))


def choose(ws, sentence):
    token = ws.read(sentence)[0]
    ws.sentence_reader.choices.set(sentence, 1, token.word, token.analyses[-1])


def work_side_by_side(ours, theirs):
    edit(ours, "زَغْظ", gloss="ours", extra={"page": "1"})
    ours.lexicon.remove(*ours.lexicon.by_lemma("زَغْق"))
    edit(theirs, "زَغْف", gloss="theirs", extra={"lesson": "2"})
    theirs.lexicon.add(NEW[3])
    return {"زَغْظ": ("ours", {"page": "1"}), "زَغْف": ("theirs", {"lesson": "2"}), "زَغْك": ("", {})}


def test_first_commits_and_reading_choices_merge(ws, cloned):
    other = cloned()
    for workspace, entry, sentence in (ws, NEW[0], "كتب الطالب"), (other, NEW[1], "كتب الرجل"):
        workspace.lexicon.add(entry)
        choose(workspace, sentence)
    assert pulled(ws, other)
    assert (list(own(ws)), len(ws.sentence_reader.choices.current()), ws.problems()) == (["زَغْف", "زَغْظ"], 2, [])


def test_neighbouring_rows_and_new_columns_merge(ws, cloned):
    ws.lexicon.add(*NEW[:3])
    other = cloned()
    expected = work_side_by_side(ws, other)
    assert pulled(ws, other)
    assert (own(ws), ws.problems()) == (expected, [])


def test_only_the_entry_that_both_changed_is_in_conflict(ws, cloned):
    ws.lexicon.add(*NEW[:3])
    other = cloned()
    work_side_by_side(ws, other)
    edit(other, "زَغْظ", gloss="theirs too")
    assert not pulled(ws, other)
    assert (ws.lexicon.folder / "entries.csv").read_text("utf-8").count("<<<<<<<") == 1
    assert own(ws)["زَغْف"][0] == "theirs"
    assert ["git conflict" in problem.message for problem in conflicts(ws.path)] == [True]


def test_a_synced_folders_copy_is_named_and_merged(ws, tmp_path):
    ws.lexicon.add(*NEW[:3])
    other = copied(ws, tmp_path)
    expected = work_side_by_side(ws, other)
    for name in "entries.csv", "history/changes.jsonl":
        path = ws.lexicon.folder / name
        shutil.copy(other.lexicon.folder / name, path.with_stem(f"{path.stem} (Huda's conflicted copy)"))
    assert ["--merge" in problem.message for problem in conflicts(ws.path)] == [True]
    merge_conflicts(ws.path)
    assert (own(ws), conflicts(ws.path)) == (expected, [])
    assert len(list((ws.path / ".merged-copies").iterdir())) == 1


def test_check_names_conflicts_and_copies_in_every_file(ws, capsys, monkeypatch):
    monkeypatch.setattr(type(ws.lexicon), "check", lambda _: [])  # it takes seconds to check the shipped rows
    files = {
        "lexicon/review/decisions.csv": "lemma\n<<<<<<< HEAD\n=======\n>>>>>>> b\n",
        "notebooks/mine.ipynb": "{\n<<<<<<< HEAD\n",
        "readings/choices.csv": "",
        "readings/choices.sync-conflict-20260101-ABC.csv": "",
        "workbench (conflicted copy).toml": "",
    }
    for name, text in files.items():
        (ws.path / name).parent.mkdir(exist_ok=True)
        (ws.path / name).write_text(text, encoding="utf-8")
    assert main(["check", "-w", str(ws.path)]) == 1
    printed = capsys.readouterr().out
    assert all(name in printed for name in ("decisions.csv:2", "mine.ipynb:2", "sync-conflict", "copy).toml"))


def test_a_conflict_among_the_choices_stops_nothing(ws):
    (ws.path / "readings").mkdir(exist_ok=True)
    shutil.copy(Path(__file__).with_name("samples") / "choices-in-conflict.csv", ws.path / "readings" / "choices.csv")
    assert ws.vocalize("كتب الطالب").startswith("كُتِبَ")
    choose(ws, "ذهب الولد")
    assert [problem.line for problem in ws.problems() if "choices" in str(problem.file)] != []
    merge_conflicts(ws.path)
    assert len(ws.sentence_reader.choices.current()) == 7


def test_a_new_column_changes_only_the_header_and_its_row(ws):
    ws.lexicon.add(*NEW)
    file = ws.lexicon.folder / "entries.csv"
    before = set(file.read_text("utf-8").splitlines())
    edit(ws, "زَغْف", extra={"page": "1"})
    assert len(before - set(file.read_text("utf-8").splitlines())) == 2


def edit_in_excel(ws, lemma):
    file = ws.lexicon.folder / "entries.csv"
    file.write_text(file.read_text("utf-8").replace(f"{lemma},N000-m-aAt,", f"{lemma},N000-m-aAt,typed"), "utf-8")


def test_undo_passes_over_a_row_that_was_edited_in_excel(ws):
    for entries in NEW[:1], NEW[1:2], NEW[2:]:
        ws.lexicon.add(*entries)
    edit_in_excel(ws, "زَغْف")
    edit_in_excel(ws, "زَغْك")
    assert [entry.lemma for entry in ws.lexicon.undo()] == ["زَغْق"]
    with pytest.raises(WorkbenchError, match="passed over"):
        ws.lexicon.undo()
    wb.Workspace.open(ws.path).lexicon.undo()
    assert own(ws) == {"زَغْف": ("typed", {}), "زَغْك": ("typed", {})}
