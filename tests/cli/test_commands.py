import json
import os
import subprocess
import sys

import pytest

from workbench.cli.main import main


@pytest.fixture
def run(ws, capsys):
    def run(command, *arguments):
        status = main([command, "--workspace", str(ws.path), *map(str, arguments)])
        return status, *capsys.readouterr()

    return run


def test_check_reports_every_bad_row(ws, run):
    assert run("check")[0] == 0
    file = ws.lexicon.folder / "mine.csv"
    file.write_text("lemma,code\nبَاب,FvEvvL-FuEuL-123\nبُرْقُوش,N000-m\nكتاب,N000-m\n", encoding="utf-8")
    status, output, _ = run("check")
    assert status == 1
    assert [line.split(": ")[0] for line in output.splitlines()[:2]] == [f"{file}:2:code", f"{file}:4:lemma"]


def test_compile(ws, run):
    (ws.path / ".cache" / "dictionary.zip").unlink()
    assert run("compile")[1].startswith(f"{len(ws.lexicon):,} entries")
    assert (ws.path / ".cache" / "dictionary.zip").is_file()


def test_analyze_a_file_as_tsv(run, tmp_path):
    (tmp_path / "text").write_text("بِالْمَدَارِسِ زغطفظ", encoding="cp1256")
    header, *rows = (line.split("\t") for line in run("analyze", tmp_path / "text")[1].splitlines())
    known, unknown = (dict(zip(header, row, strict=True)) for row in rows)
    assert (known["lemma"], known["tag"], known["segments"]) == ("مَدْرَسَة", "qDG", "بِ/PREP+الْ/DET+مَدَارِسِ/N")
    assert (unknown["start"], unknown["rank"]) == ("15", "0")


def test_analyze_standard_input_on_a_console_that_is_not_utf8(ws):
    command = [sys.executable, "-m", "workbench", "analyze", "-w", ws.path, "--format", "jsonl", "--best"]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    output = subprocess.run(command, input="الكتب\n".encode(), capture_output=True, env=environment, check=True).stdout
    assert [reading["lemma"] for reading in json.loads(output)["analyses"]] == ["كِتَاب"]


def test_spell(run, tmp_path):
    (tmp_path / "text").write_text("في المدرصة", encoding="utf-8")
    status, output, _ = run("spell", tmp_path / "text")
    assert (status, output.splitlines()[1].split(",")[0]) == (1, "المدرصة\t3\t10\tunknown\tالمدرسة")


@pytest.mark.parametrize(("arguments", "cause"), [(["nowhere.txt"], "Cannot read"), (["--slips", "x"], "not a slip")])
def test_bad_input_is_one_line(run, arguments, cause):
    status, _, error = run("analyze", *arguments)
    assert (status, error.count("\n"), cause in error) == (2, 1, True)


def test_a_path_that_the_system_refuses_is_named(ws, capsys):
    assert main(["profile", "-w", str(ws.path), "ب" * 300]) == 2
    assert "ببب" in capsys.readouterr().err
