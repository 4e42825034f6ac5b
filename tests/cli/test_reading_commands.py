import json

import pytest

from workbench.cli.main import main


@pytest.fixture
def run(ws, tmp_path, capsys):
    def run(command, text, *arguments):
        (tmp_path / "text.txt").write_bytes(text.encode())
        status = main([command, "-w", str(ws.path), str(tmp_path / "text.txt"), *map(str, arguments)])
        return status, *capsys.readouterr()

    return run


def table(output):
    header, *rows = (line.split("\t") for line in output.splitlines())
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_vocalize(run):
    assert run("vocalize", "في البيت.\r\nNo\n")[:2] == (0, "فِي الْبَيْتِ.\r\nNo\n")
    assert run("vocalize", "في البيت.", "--pausal")[1] == "فِي الْبَيْتْ."
    assert run("vocalize", "في البيت.", "--no-endings")[1] == "فِي الْبَيْت."
    assert run("vocalize", "")[:2] == (0, "")


def test_only_the_sentence_decides_a_case(run):
    text = "كتب الطالب\nبالقلم بيته زغطفظ"
    alone, read = table(run("analyze", text, "--best")[1]), table(run("analyze", text, "--best", "--context")[1])
    assert [(row["vocalized"], row["tag"]) for row in alone[1:4]] == [
        ("الطَّالِب", "msD?"),
        ("بِالْقَلَمِ", "msDG"),
        ("بَيْته", "msa?"),
    ]
    assert alone[3]["segments"] == "بَيْت/N+ه/PRO.Gen"
    assert (read[1]["vocalized"], read[1]["tag"], read[1]["chosen"]) == ("الطَّالِبُ", "msDN", "False")
    assert [text[int(row["start"]) : int(row["end"])] for row in alone + read] == text.split() * 2


def test_every_reading_is_listed_in_both_formats(ws, run):
    tags = [reading.tag for reading in ws.analyzer().analyze("قلم")]
    assert [row["tag"] for row in table(run("analyze", "قلم قلم")[1])] == tags * 2
    line = json.loads(run("analyze", "قلم", "--context", "--format", "jsonl")[1])
    assert sorted(reading["tag"] for reading in line["analyses"]) == sorted(tags)


def test_a_word_that_leaves_nothing_open_has_the_same_row_with_best(run):
    text = "وَسَيَكْتُبُونَهَا بِكِتَابِهِمْ فِي وَالْقَلَمُ"
    assert run("analyze", text, "--best")[1].splitlines()[1:] == [
        line for line in run("analyze", text)[1].splitlines() if line.split("\t")[3] == "1"
    ]


def test_output_has_lf_and_replaces_nothing_unasked(ws, run, tmp_path):
    target = tmp_path / "out.conllu"
    assert run("analyze", "قلم\r\n", "--format", "conllu", "--output", target)[:2] == (0, "")
    written = target.read_bytes()
    assert (b"NOUN" in written, b"\r" in written) == (True, False)
    status, _, error = run("vocalize", "قلم", "--output", target)
    assert (status, "--overwrite" in error, target.read_bytes()) == (2, True, written)
    assert run("vocalize", "في 1", "--output", target, "--overwrite")[0] == 0
    assert target.read_text("utf-8") == "فِي 1"
    assert run("analyze", "قلم", "--overwrite", "--output", ws.lexicon.folder / "entries.csv")[0] == 2


@pytest.mark.parametrize(
    "arguments",
    [
        ["analyze", "none.txt"],
        ["analyze", "--slips", "x"],
        ["vocalize", "none.txt"],
        ["concordance", "<N", "."],
        ["concordance", "<N>", "none.txt"],
    ],
)
def test_arguments_are_checked_before_the_lexicon_is_built(tmp_path, arguments):
    assert main(arguments) == 2
    assert not list(tmp_path.glob("home/.cache/*.zip"))
