"""Nothing is lost: the lexicon stays whole, and holds every commit that was acknowledged."""

import errno
import itertools
import multiprocessing
import os
import random
import subprocess
import sys
import time
from pathlib import Path

import pytest

import workbench as wb
from workbench.errors import FileError

LEMMAS = [f"{a}ُ{b}ْ{c}ُوظ" for a, b, c in itertools.permutations("بجحخدذرزسشصضطعغفقكل", 3)]


def entry(number):
    return wb.Entry(LEMMAS[number], "N000-m-aAt", note="x" * 200)


def own_lemmas(path):
    lexicon = wb.Workspace.open(path).lexicon
    assert lexicon.problems() == []
    return {entry.lemma for entry in lexicon.own()[0]}


def commit_many(lexicon, numbers, acknowledge):
    for number in numbers:
        lexicon.add(entry(number))
        acknowledge(number)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="a hundred fresh interpreters would take minutes")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_writer_killed_at_random_moments(ws):
    chance, context, acknowledged = random.Random(7), multiprocessing.get_context("fork"), set()
    ws.lexicon.add(entry(0))
    for turn in range(100):
        receiver, sender = context.Pipe(duplex=False)
        writer = context.Process(
            target=commit_many, args=(ws.lexicon, range(50 * turn + 1, 50 * turn + 51), sender.send)
        )
        writer.start()
        sender.close()
        acknowledged.add(receiver.recv())
        time.sleep(chance.uniform(0, 0.02))
        writer.kill()
        writer.join()
        with pytest.raises(EOFError):
            while True:
                acknowledged.add(receiver.recv())
        assert ws.lexicon.problems() == []
        assert {LEMMAS[number] for number in acknowledged} <= {entry.lemma for entry in ws.lexicon.own()[0]}


def test_four_processes_commit_a_hundred_entries_each(ws):
    program = "import sys, workbench as wb\nlexicon = wb.Workspace.open(sys.argv[1]).lexicon\n"
    program += "for lemma in sys.argv[2:]: lexicon.add(wb.Entry(lemma, 'N000-m'))"
    writers = [subprocess.Popen([sys.executable, "-c", program, ws.path, *LEMMAS[n:400:4]]) for n in range(4)]
    assert [writer.wait() for writer in writers] == [0] * 4
    assert own_lemmas(ws.path) == set(LEMMAS[:400])


def refused_then_accepted(ws, cause, obstruct, release):
    ws.lexicon.add(entry(0))
    file = ws.lexicon.folder / "entries.csv"
    before = file.read_bytes()
    obstruct(file)
    with pytest.raises(FileError, match=cause):
        ws.lexicon.add(entry(1))
    release(file)
    assert file.read_bytes() == before
    assert list(ws.lexicon.folder.glob("*.tmp")) == []
    ws.lexicon.add(entry(1))
    assert own_lemmas(ws.path) == set(LEMMAS[:2])


def failing(error):
    def fail(*_):
        raise error

    return fail


def test_a_full_disk(ws, monkeypatch):
    full = failing(OSError(errno.ENOSPC, "No space left on device"))
    refused_then_accepted(
        ws, "disk is full", lambda _: monkeypatch.setattr(os, "fsync", full), lambda _: monkeypatch.undo()
    )


def test_a_write_that_the_system_cuts_short(ws):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    try:
        refused_then_accepted(
            ws,
            "Nothing was changed",
            lambda file: resource.setrlimit(resource.RLIMIT_FSIZE, (file.stat().st_size, limits[1])),
            lambda _: resource.setrlimit(resource.RLIMIT_FSIZE, limits),
        )
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def test_a_read_only_file(ws):
    refused_then_accepted(ws, "read-only", lambda file: file.chmod(0o444), lambda file: file.chmod(0o644))


def test_a_file_that_windows_holds_open(ws, monkeypatch):
    held = failing(PermissionError(errno.EACCES, "Access is denied"))
    refused_then_accepted(
        ws, "such as Excel", lambda _: monkeypatch.setattr(Path, "replace", held), lambda _: monkeypatch.undo()
    )


@pytest.mark.parametrize("marker", ["~$entries.csv", ".~lock.entries.csv#"])
def test_a_file_open_in_a_spreadsheet(ws, marker):
    path = ws.lexicon.folder / marker
    refused_then_accepted(ws, "open in a spreadsheet", lambda _: path.touch(), lambda _: path.unlink())


def test_an_edit_in_excel_while_a_notebook_is_open(ws):
    analyzer = ws.analyzer()
    ws.lexicon.add(entry(0))
    file = ws.lexicon.folder / "entries.csv"
    edited = file.read_text(encoding="utf-8-sig") + f"{LEMMAS[1]},N000-m\n"
    file.write_bytes(edited.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"))
    ws.lexicon.add(entry(2))
    assert own_lemmas(ws.path) == set(LEMMAS[:3])
    assert analyzer.knows(LEMMAS[1])


def test_a_git_merge_with_conflicts_while_a_notebook_is_open(ws):
    def git(*arguments):
        identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
        return subprocess.run(["git", *identity, *arguments], cwd=ws.path, capture_output=True).returncode

    git("init", "-b", "main")
    for number, command in enumerate([("checkout", "-b", "other"), ("checkout", "main"), ("status",)]):
        ws.lexicon.add(entry(number))
        git("add", "-A")
        git("commit", "-m", str(number))
        git(*command)
    # As on a website, or in a clone where the workspace was never opened, git merges line by line.
    assert git("-c", "merge.workbench.driver=git merge-file %A %O %B", "merge", "other") == 1
    ws.lexicon.add(entry(3))
    assert {entry.lemma for entry in ws.lexicon.own()[0]} == set(LEMMAS[:4])
    assert ["conflict marker" in problem.message for problem in ws.lexicon.problems()] == [True] * 3
