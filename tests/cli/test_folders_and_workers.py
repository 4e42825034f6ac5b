"""``analyze`` and ``vocalize`` take a folder, and give the same output on any number of workers."""

import json

import pytest

from workbench.cli import text_jobs
from workbench.cli.main import main

TEXTS = {"a.txt": "كتب الطالب الدرس.\nفي البيت\n\nقرأ الولد الكتاب.\n", "more/b.md": "ذهب إلى المدرسة", "empty.txt": ""}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "texts" / "more").mkdir(parents=True)
    for name, text in TEXTS.items():
        (tmp_path / "texts" / name).write_bytes(text.encode())
    (tmp_path / "texts" / "scan.pdf").write_bytes(b"%PDF-1.4")
    return tmp_path / "texts"


@pytest.fixture
def run(core_ws, capsys):
    def run(*arguments):
        status = main([*map(str, arguments), "-w", str(core_ws.path)])
        return status, *capsys.readouterr()

    return run


def test_a_folder_is_one_table_that_names_each_file(run, folder):
    status, out, err = run("analyze", folder, "--best")
    header, *rows = (line.split("\t") for line in out.splitlines())
    assert (status, header[:4]) == (0, ["file", "word", "start", "end"])
    assert [TEXTS[name][int(start) : int(end)] for name, _, start, end, *_ in rows] == [row[1] for row in rows]
    assert len(rows) == 11 and "Left out" in err and "scan.pdf" in err
    (folder / "scan.pdf").unlink()
    last = json.loads(run("analyze", folder, "--format", "jsonl")[1].splitlines()[-1])
    assert (last["file"], last["word"]) == ("more/b.md", "المدرسة")


def test_a_folder_of_outputs_has_what_each_text_gives_alone(run, folder, tmp_path):
    (folder / "scan.pdf").unlink()
    out = tmp_path / "vowelled"
    assert run("vocalize", folder, "--output", out)[:2] == (0, "")
    written = {path.relative_to(out).as_posix(): path.read_bytes().decode() for path in out.rglob("*.txt")}
    names = {"a.txt": "a.txt", "empty.txt": "empty.txt", "more/b.md.txt": "more/b.md"}
    assert written == {output: run("vocalize", folder / name)[1] for output, name in names.items()}
    assert "exists already" in run("vocalize", folder, "--output", out)[2]
    assert "inside the folder" in run("vocalize", folder, "--output", folder, "--overwrite")[2]
    assert run("vocalize", folder)[1].startswith(f"==> a.txt <==\n{written['a.txt']}\n==> empty.txt")


@pytest.mark.parametrize("options", [[], ["--context"], ["--format", "conllu"]])
def test_where_a_text_is_cut_changes_nothing(run, folder, monkeypatch, options):
    whole = run("analyze", folder / "a.txt", *options)
    monkeypatch.setattr(text_jobs, "_STRETCH", 5)
    assert run("analyze", folder / "a.txt", *options) == whole


def test_several_processes_give_the_same_output(run, folder, monkeypatch):
    (folder / "scan.pdf").unlink()
    monkeypatch.setattr(text_jobs, "_STRETCH", 5)
    assert run("vocalize", folder, "--workers", 2)[:2] == run("vocalize", folder)[:2]
    assert run("vocalize", folder, "--workers", 0)[0] == 2


def test_a_dask_cluster_gives_the_same_output(run, folder, monkeypatch):
    distributed = pytest.importorskip("distributed")
    (folder / "scan.pdf").unlink()
    monkeypatch.setattr(text_jobs, "_STRETCH", 5)
    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "protocol": "tcp",
        "worker_dashboard_address": "127.0.0.1:0",
    }
    local["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=False, **local) as cluster:
        for options in ["--best"], ["--format", "conllu"]:
            shared = run("analyze", folder, *options, "--scheduler", cluster.scheduler_address)
            assert shared[:2] == run("analyze", folder, *options)[:2]
        assert any(worker.state.executed_count for worker in cluster.workers.values())
    assert shared[1].count("# newdoc id") == 2 and "# sent_id = 4\n" in shared[1]
