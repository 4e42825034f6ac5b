"""Files that would hang or fill the memory get a result or a refusal, in a process with a cap on both."""

import subprocess
import sys
import zipfile
from io import BytesIO

import pytest
from openpyxl import Workbook

resource = pytest.importorskip("resource")

MEMORY, SECONDS = 3 << 30, 25
PAIR = "بُرْقُوش,بَرَاقِيش\n"
MARKED = "ك" + "\u0651\u064e" * 200_000


def cap():
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


@pytest.fixture
def run(ws, tmp_path, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # each thread reserves memory

    def run(command, content):
        (tmp_path / "input").write_bytes(content.encode() if isinstance(content, str) else content)
        line = [sys.executable, "-m", "workbench", *command.split(), "-w", ws.path, tmp_path / "input"]
        done = subprocess.run(line, capture_output=True, encoding="utf-8", preexec_fn=cap)
        assert done.returncode in (0, 1, 2) and "Traceback" not in done.stderr, done.stderr[-2000:]
        return done.stdout + done.stderr

    return run


@pytest.fixture
def workbook(packed):
    def workbook(*pieces):
        content = BytesIO()
        Workbook().save(content)
        members = {name: [zipfile.ZipFile(content).read(name)] for name in zipfile.ZipFile(content).namelist()}
        start = '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        start += '<dimension ref="A1:XFD1048576"/><sheetData><row r="1">'
        start += "".join(f'<c t="inlineStr"><is><t>{word}</t></is></c>' for word in PAIR.strip().split(",")) + "</row>"
        return packed(members | {"xl/worksheets/sheet1.xml": [start.encode(), *pieces, b"</sheetData></worksheet>"]})

    return workbook


def test_a_workbook_that_unpacks_without_bound(run, workbook):
    assert "unpacks from" in run("import", workbook(*[b"<row/>" * 200_000] * 200))


def test_a_stray_cell_far_away(run, workbook):
    output = run("import", workbook(b'<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>'))
    assert "1 new" in output
    assert "input:1048576:" in output


@pytest.mark.parametrize("rows", [range(2, 5000), [10**12]])
def test_very_many_far_cells(run, workbook, rows):
    far = (b'<row r="%d"><c r="XFD2"><v>7</v></c></row>' % row for row in rows)
    assert "stray cells" in run("import", workbook(*far))


@pytest.mark.parametrize(
    ("lines", "count", "outcome"),
    [("\n", 3_000_000, "1 new"), (",,\r\n", 2_000_000, "1 new"), ("\n", 50_000_000, "the limit for a table")],
)
def test_millions_of_blank_lines(run, lines, count, outcome):
    assert outcome in run("import", f"lemma,code\n{lines * count}بُرْقُوش,N000-m\n")


def test_quotation_marks_that_never_close(run):
    assert "no list of Arabic words" in run("import", 'a","b\n' * 100_000)


@pytest.mark.parametrize("command", ["analyze", "analyze --format conllu", "spell", "coverage", "profile", "import"])
def test_a_word_with_400_000_marks(run, command):
    assert run(command, f"كتاب {MARKED} قلم\n")


@pytest.mark.parametrize("member", ["word/document.xml", "content.xml"])
def test_a_document_that_unpacks_without_bound(run, packed, member):
    assert "unpacks from" in run("analyze", packed({member: [b"<a>", *[b"<p/>" * 250_000] * 220, b"</a>"]}))


def test_entities_are_not_expanded(run, packed):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    body = f'<!DOCTYPE a [<!ENTITY e0 "كتاب ">{entities}]><a><p>&e10;</p></a>'
    assert "damaged" in run("analyze", packed({"content.xml": body}))


def test_a_pdf_that_unpacks_without_bound(run, pdf):
    assert "workbench: " in run("analyze", pdf("كتاب", padding=1200))


def test_an_rtf_file_that_takes_too_long(run):
    assert "too much time" in run("analyze", "{\\rtf1 " + '{\\field{\\*\\fldinst{HYPERLINK "' * 5000)


def test_a_page_nested_without_end(run):
    assert "كِتَاب" in run("analyze", "<html><p>كتاب</p>" + "<div>" * 300_000)
