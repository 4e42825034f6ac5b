import pytest

from workbench.cli.main import main


@pytest.fixture
def run(ws, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "news.txt").write_text("في المدارس الزَّنْبَقُ والزنابق\n", encoding="utf-8")

    def run(line, status=0):
        capsys.readouterr()
        assert main([*line.split(), "--workspace", str(ws.path)]) == status
        return " ".join("".join(capsys.readouterr()).split())

    return run


def test_from_a_text_to_a_committed_entry_and_higher_coverage(run, ws, tmp_path, monkeypatch):
    assert "occurrences 4 2 50.00" in run("coverage news.txt --save")
    assert (ws.reports / "coverage.png").is_file()
    assert "4 words, 4 distinct" in run("profile news.txt --output news.csv")
    assert "زَنَابِق" in run("propose plurals news.csv --dry-run")
    assert not ws.review.pending()
    assert "1 new in the review queue" in run("propose entries news.csv")
    assert "زَنَابِق" in run("review corpus")
    assert "Committed زَنْبَق" in run("review زنبق --accept")
    assert "occurrences covered (%) 50.00 100.00 50.00" in run("coverage news.txt --compare last")
    assert "والزنابق زَنْبَق N" in run("concordance <CONJC><DET><N:q> news.txt")


def test_frequencies_change_nothing_until_applied(run, ws):
    run("profile news.txt")
    line = "frequencies workspace/reports/profiles/news.csv --threshold 1"
    assert "Nothing was changed" in run(line)
    assert not ws.lexicon.by_lemma("قَلَم")[0].status
    run(f"{line} --apply")
    assert ws.lexicon.by_lemma("قَلَم")[0].status == "unattested"
    run("frequencies --clear")
    assert not ws.lexicon.by_lemma("قَلَم")[0].status


def test_gold_and_glossed_lists(run, ws, tmp_path):
    (tmp_path / "list.csv").write_text(
        "word,lemma,gloss\nزنبق,زنبق,iris\nزنابق,زنبق,irises\nقلم,قلم,pen\n", encoding="utf-8"
    )
    assert "all words occurrences 3 1 33.33" in run("coverage --gold list.csv")
    run("propose glosses list.csv")
    assert "Rejected" in run("review glosses --reject")
    assert "1 decided before" in run("propose glosses list.csv")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("coverage", "Name a text"),
        ("coverage news.txt --compare last", "No run has been saved"),
        ("concordance <N:z> news.txt", "not a symbol"),
        ("profile absent.txt", "no file or folder"),
        ("profile news.txt --workers 0", "at least 1"),
        ("propose plurals news.txt", "lacks the column"),
        ("frequencies", "Name a file"),
        ("review --accept", "Name one"),
    ],
)
def test_bad_input_is_explained(run, line, message):
    assert message in run(line, status=2)
