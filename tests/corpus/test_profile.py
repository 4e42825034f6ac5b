import gzip
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from workbench.corpus import counting
from workbench.corpus.profile import profile_corpus, read_profile
from workbench.errors import FileError, WorkbenchError
from workbench.script.normalize import normalize
from workbench.script.tokens import WORD

LINE = "قال الكاتب: «كُتُبٌ، كتب و12 قلمًا» (قال)\n"
COUNTS = {"قال": 2, "الكاتب": 1, "كُتُبٌ": 1, "كتب": 1, "و": 1, "قلمًا": 1}


def times(n):
    return {word: count * n for word, count in COUNTS.items()}


@pytest.fixture
def corpus(tmp_path):
    """900 lines, saved in every way."""
    folder = tmp_path / "corpus"
    (folder / "old").mkdir(parents=True)
    (folder / "a.txt").write_bytes((LINE * 300).encode("utf-8-sig"))
    (folder / "one line.txt").write_bytes((LINE * 300).replace("\n", " ").encode())
    (folder / "b.gz").write_bytes(gzip.compress((LINE * 100).encode()))
    (folder / "old" / "c.txt").write_bytes((LINE * 100).replace("\n", "\r\n").encode("cp1256"))
    (folder / "old" / "d.txt").write_bytes((LINE * 100).encode("utf-16"))
    (folder / ".hidden").write_bytes(LINE.encode())
    return folder


@given(st.text("كتابَّـ\u200fﻻ ،.\n\u00a0a1", max_size=60))
def test_the_counts_are_those_of_the_tokeniser(text):
    assert profile_corpus(text).counts == Counter(map(normalize, WORD.findall(text)))


@pytest.mark.parametrize("part_size", [997, 1000, 1 << 20])
def test_files_of_any_kind_cut_anywhere_give_the_same_counts(corpus, part_size):
    reports = []
    profile = profile_corpus(corpus, part_size=part_size, on_progress=lambda *report: reports.append(report))
    assert profile.counts == times(900)
    assert reports == sorted(reports)
    assert reports[-1][0] == reports[-1][1] > 0


def test_a_file_named_twice_counts_once(corpus):
    assert profile_corpus([corpus, corpus / "a.txt"]).counts == times(900)


def test_chunks_are_cut_into_words_before_they_pile_up(monkeypatch):
    monkeypatch.setattr(counting, "_BLOCK", 100)
    monkeypatch.setattr(counting, "_MOST_CHUNKS", 20)
    assert profile_corpus("".join(f"{n}قال\n" for n in range(500))).counts == {"قال": 500}


def test_several_processes_give_the_same_counts(corpus):
    assert profile_corpus(corpus, workers=2, part_size=5000).counts == times(900)


def test_a_dask_cluster_gives_the_same_counts(corpus):
    distributed = pytest.importorskip("distributed")
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "protocol": "tcp",
        "worker_dashboard_address": "127.0.0.1:0",
    }
    options["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=False, **options) as cluster:
        profile = profile_corpus(corpus, scheduler=cluster.scheduler_address, part_size=5000)
        assert all(worker.state.executed_count for worker in cluster.workers.values())
    assert profile.counts == times(900)


def test_a_malformed_scheduler_address_is_explained(corpus):
    pytest.importorskip("distributed")
    with pytest.raises(WorkbenchError, match="No Dask scheduler"):
        profile_corpus(corpus, scheduler="nonsense://")


def test_what_is_not_text_is_reported_in_a_folder_and_refused_when_named(corpus):
    (corpus / "scan.pdf").write_bytes(b"%PDF-1.4")
    profile = profile_corpus(corpus)
    assert profile.counts == times(900)
    assert len(profile.skipped) == 1
    assert "scan.pdf is a PDF" in profile.skipped[0]
    with pytest.raises(FileError, match=r"scan\.pdf is a PDF"):
        profile_corpus(corpus / "scan.pdf")


@pytest.mark.parametrize(("name", "message"), [("absent.txt", "no file or folder"), ("empty", "holds no files")])
def test_missing_input(tmp_path, name, message):
    (tmp_path / "empty").mkdir()
    with pytest.raises(FileError, match=message):
        profile_corpus(tmp_path / name)


def test_a_saved_profile_reads_back_and_reports_bad_rows(tmp_path):
    path = profile_corpus(LINE + "ب" * 200_000).save(tmp_path / "p.csv")
    with path.open("a", encoding="utf-8") as file:
        file.write("قلم,many\n")
    profile = read_profile(path)
    assert COUNTS.items() < profile.counts.items()
    assert profile.letters["كتب"] == 2
    assert [problem.split(": ")[0] for problem in profile.skipped] == [f"{path}:9"]
    assert read_profile(profile.save(path, least=2)).counts == {"قال": 2}


def test_counts_as_a_spreadsheet_writes_them(tmp_path):
    path = tmp_path / "counts.csv"
    path.write_text("word,count\nقلم,3.0\nبيت,1.5E+03\nباب,2.5\nيد,3.000\n", encoding="utf-8")
    profile = read_profile(path)
    assert (dict(profile.counts), len(profile.skipped)) == ({"قلم": 3, "بيت": 1500}, 2)
