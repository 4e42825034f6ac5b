"""Files as people save them."""

import gzip
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from workbench.errors import FileError, WorkbenchError
from workbench.files import text as text_module
from workbench.files.limits import LONGEST_ROW
from workbench.files.table import read_table, write_table
from workbench.files.text import read_text, stream_lines

CLEAN = "lemma,code,gloss\nكِتَاب,N000-m,book\nقَلَم,N000-m,pen\n"
ROWS = [{"lemma": "كِتَاب", "code": "N000-m", "gloss": "book"}, {"lemma": "قَلَم", "code": "N000-m", "gloss": "pen"}]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256", "iso8859-6"]


def read(text, encoding="utf-8"):
    return read_table(text.encode(encoding), ["lemma", "code"], ["gloss"])


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("delimiter", ",;\t،؛")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_delimiters_and_line_ends(encoding, delimiter, end):
    assert read(CLEAN.replace(",", delimiter).replace("\n", end), encoding).rows == ROWS


@pytest.mark.parametrize(
    "text",
    [
        " GLOSS , Lemma,Code \nbook,كِتَاب,N000-m\npen , قَلَم ,N000-m",
        "My lexicon, second draft\n\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("\n", ",,\n\n,,,,\n"),
        '"lemma", "code", "gloss"\n"كِتَاب" ,"N000-m","book"\n"قَلَم","N000-m","pen" \n',
        CLEAN.replace("قَلَم", "lemma,code,gloss\nقَلَم"),
    ],
)
def test_untidy_layouts(text):
    table = read(text)
    assert (table.rows, table.problems) == (ROWS, [])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ('بَاب,N000-m,"door', "quotation mark"),
        ("بَاب,N000-m,door, gate", "4 cells"),
        ("????,N000-m,door", "question marks"),
        ("<<<<<<< HEAD", "git conflict marker"),
        ("x" * (LONGEST_ROW + 1), "the limit is"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_row_is_named_and_stops_no_other(row, cause):
    table = read(CLEAN.replace("قَلَم", f"{row}\nقَلَم"))
    assert table.rows == ROWS
    assert [(problem.line, cause in problem.message) for problem in table.problems] == [(3, True)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.encode("utf-16")[:-1], ":3: the file is UTF-16, but"),
        ("lemma,code\ncafé,x\n".encode("latin-1"), "neither Unicode nor"),
        (b"PK\x03\x04rest", "Excel"),
        (b"word,class\n", "lacks the column “lemma”"),
        (b"lemma,code,Code\n", "two columns"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-9], "gzip"),
    ],
)
def test_what_cannot_be_read_says_why(content, cause):
    with pytest.raises(FileError, match=cause):
        read_table(content, ["lemma", "code"])


@pytest.mark.parametrize(
    ("lemma", "cause"),
    [
        ("بَاب".encode("cp1256"), "not UTF-8"),
        ("بَاب".encode().decode("latin-1").encode(), "garbled"),
        ("بَاب".encode().decode("cp1256").encode(), "garbled"),
    ],
)
def test_a_row_in_another_encoding_stops_no_other_and_survives_a_save(tmp_path, lemma, cause):
    file = tmp_path / "t.csv"
    file.write_bytes(CLEAN.encode() + lemma + b",N000-m,door\n")
    table = read_table(file, ["lemma", "code"])
    assert (table.rows, [(p.line, cause in p.message) for p in table.problems]) == (ROWS, [(4, True)])
    table.edit(file, [2], [], lambda row: "")
    assert file.read_bytes().endswith(lemma + b",N000-m,door\n")
    with pytest.raises(FileError, match=f":3: .*{cause}"):
        read_text(file)


def test_a_file_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(text_module, "LARGEST_FILE", 1 << 20)
    with pytest.raises(FileError, match="larger than 1 MB"):
        read_text(gzip.compress(b"a" * (2 << 20), mtime=0))


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_corpora_stream_in_any_encoding(tmp_path, encoding, pack):
    text = "ذَهَبَ الولد\r\nإلى المدرسة\n" * 50
    (tmp_path / "corpus").write_bytes(pack(text.encode(encoding)))
    assert "".join(stream_lines(tmp_path / "corpus")) == text


def test_an_endless_line_streams_in_whole_words():
    pieces = list(stream_lines(("كلمات " * 400_000).encode()))
    assert len(pieces) > 1
    assert {word for piece in pieces for word in piece.split()} == {"كلمات"}


def test_a_corpus_of_question_marks_is_explained():
    with pytest.raises(FileError, match="question marks"):
        list(stream_lines(b"???? ????? ??? ???????."))


@pytest.mark.parametrize("cell", ["=1+1", "+x", "-ing", "@SUM(A1)", "'=quoted", "<b>$x$</b>", 'a "b", c; d\te\nf'])
def test_cells_are_inert_and_read_back_unchanged(tmp_path, cell):
    write_table(tmp_path / "t.csv", ["gloss", "n"], [{"gloss": cell, "n": 1}])
    written = (tmp_path / "t.csv").read_bytes()
    assert written.startswith(b"\xef\xbb\xbfgloss,n\n")
    assert written.split(b"\n")[1].lstrip(b'"')[:1] not in b"=+-@"
    assert read_table(tmp_path / "t.csv", ["gloss"]).rows[0]["gloss"] == cell


@given(st.binary(max_size=60) | st.text('lemma,code;\t"\n\r =?كب\0', max_size=60).map(str.encode), st.booleans())
def test_any_bytes_give_a_table_or_an_error(content, header):
    content = b"lemma,code\n" * header + content
    with suppress(WorkbenchError):
        lines = [row.line for row in read_table(content, ["lemma"]).rows]
        assert lines == sorted(lines)
