"""Texts as they come: documents, old code pages, and what was copied from a PDF."""

from pathlib import Path

import pytest

from workbench.corpus.profile import profile_corpus
from workbench.errors import FileError
from workbench.files.sheets import read_sheets
from workbench.files.text import read_text, stream_lines
from workbench.resources import SHIPPED

FIRST, SECOND = "ذهب الطلاب إلى المدرسة", "وقرأ المعلم قصة قديمة"
WORD = '<w:document xmlns:w="w" xmlns:mc="mc"><w:body>{}</w:body></w:document>'
OPEN = '<o:document-content xmlns:o="o" xmlns:t="t"><o:body>{}</o:body></o:document-content>'


def paragraph(*runs):
    return "<w:p>" + "".join(f"<w:r><w:t>{run}</w:t></w:r>" for run in runs) + "</w:p>"


@pytest.fixture
def documents(packed, pdf):
    changes = "<w:p><w:del><w:r><w:delText>محذوف</w:delText></w:r></w:del><w:instrText>فهرس</w:instrText></w:p>"
    comment = "<o:annotation><t:p>تعليق</t:p></o:annotation>"
    page = f"""<!DOCTYPE html><html><head><meta charset="{{}}"><title>عنوان</title><script>"اشترك"</script></head>
    <body><!-- تعليق --><div title="وصف">{FIRST[:6]}<b>{FIRST[6:]}</b><p>&#1608;{SECOND[1:]}</div><style>صنف</style>"""
    escaped = "".join(f"\\'{byte:02x}" for byte in FIRST.encode("cp1256"))
    unicode = "".join(f"\\u{ord(letter)}?" for letter in SECOND)
    return {
        "docx": packed(
            {
                "word/document.xml": WORD.format(paragraph(FIRST[:6], FIRST[6:]) + changes),
                "word/footnotes.xml": WORD.format(paragraph(SECOND)),
            }
        ),
        "odt": packed(
            {"content.xml": OPEN.format(f"<t:h>{FIRST.replace(' ', '<t:s/>')}</t:h><t:p>{comment}{SECOND}</t:p>")}
        ),
        "html": page.format("utf-8").encode(),
        "html-16": page.format("utf-16").encode("utf-16"),
        "html-1256": page.format("windows-1256").encode("cp1256"),
        "html-mislabelled": page.format("iso-8859-1").encode("cp1256"),
        "rtf": f"{{\\rtf1\\ansi\\ansicpg1256{{\\fonttbl{{\\f0 Arial;}}}}{escaped}\\par {unicode}}}".encode(),
        "pdf": pdf(FIRST, SECOND),
    }


def test_a_document_gives_its_text_and_no_markup(documents):
    remarks = []
    texts = {kind: read_text(content, tell=remarks.append) for kind, content in documents.items()}
    assert (texts, remarks) == (dict.fromkeys(documents, f"{FIRST}\n{SECOND}\n"), [])


def test_an_empty_page():
    assert read_text(b"", "a.html") == read_text(b" ", "a.html") == ""


def test_documents_are_counted_whole_in_a_corpus(documents, tmp_path):
    for kind, content in documents.items():
        (tmp_path / kind).write_bytes(content)
    assert list(stream_lines(tmp_path / "docx")) == [f"{FIRST}\n", f"{SECOND}\n"]
    counts = profile_corpus(tmp_path, part_size=100).counts
    assert counts == dict.fromkeys(f"{FIRST} {SECOND}".split(), len(documents))


def test_a_table_in_word_is_a_sheet(packed):
    rows = ("الجمع", "المعنى", "المفرد"), ("كُتُب", "", "كِتَاب"), ("أَقْلَام", "pen", "قَلَم")
    table = "".join("<w:tr>" + "".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) + "</w:tr>" for row in rows)
    [sheet] = read_sheets(packed({"word/document.xml": WORD.format(f"<w:tbl>{table}</w:tbl>")}))
    assert [tuple(line.split("\t")) for line in sheet.text.splitlines()] == list(rows)


def test_an_epub_is_its_chapters_in_their_order(packed):
    assert read_text(Path(__file__).parents[1] / "exchange/samples/story.epub") == "خرج الصياد إلى البحر في الصباح.\n"
    items = '<item id="a" href="a.xhtml"/><item id="b" href="../b%20b.xhtml"/>'
    book = {
        "META-INF/container.xml": '<container><rootfile full-path="text/p.opf"/></container>',
        "text/p.opf": f'<package>{items}<itemref idref="b"/><itemref idref="a"/></package>',
        "text/a.xhtml": f"<html><head><title/></head><p>{SECOND}</p></html>",
        "b b.xhtml": f"<html><p>{FIRST}</p></html>",
    }
    assert read_text(packed(book)) == f"{FIRST}\n{SECOND}\n"
    with pytest.raises(FileError, match="damaged"):
        read_text(packed(book | {"text/p.opf": "<package><itemref idref='c'/></package>"}))


def test_a_page_of_unclosed_tags_loses_no_word():
    page = "<html>" + "<div><b>كلمة </i>" * 5_000
    assert read_text(page.encode()).split() == ["كلمة"] * 5_000


@pytest.mark.parametrize(("text", "slipped"), [("ذَهَبَ الْوَلَدُ إِلَى مَدْرَسَتِهِ مَسَاءً", False), ("َذهَب الَوَلُد ِإلى َمْدَرسته", True)])
def test_marks_that_have_slipped_are_named(text, slipped):
    remarks = []
    read_text(text.encode(), tell=remarks.append)
    assert ["slipped" in remark for remark in remarks] == [True] * slipped


def test_pages_without_text_are_named(pdf):
    with pytest.raises(FileError, match="it is a scan"):
        read_text(pdf("") + b"%<</Subtype/Image>>\n")
    for broken in pdf(""), pdf(FIRST)[:400]:
        with pytest.raises(FileError, match="damaged"):
            read_text(broken)
    remarks = []
    assert read_text(pdf(FIRST, ""), tell=remarks.append) == f"{FIRST}\n"
    assert remarks == ["the upload: 1 of 2 pages have no readable text, and are left out: 2."]


def test_a_damaged_document_is_refused(documents, packed):
    cut = [documents["docx"][:200], documents["pdf"][:90], packed({"word/document.xml": WORD[:50]})]
    for content in cut:
        with pytest.raises(FileError, match="damaged"):
            read_text(content)


@pytest.mark.parametrize("encoding", ["cp1256", "iso8859-6", "mac-arabic"])
def test_code_pages_are_told_apart_by_one_sentence(encoding):
    text = " ".join(path.read_text("utf-8") for path in sorted((SHIPPED / "texts").glob("harbour-*.txt")))
    sentences = [sentence.strip() for sentence in text.split(".") if len(sentence.split()) > 4]
    assert len(sentences) > 20
    for sentence in sentences:
        content = sentence.encode(encoding, "ignore")
        assert read_text(content) == content.decode(encoding)


def test_reversed_lines_are_turned_round_and_named():
    right = f"{FIRST} في 2024 مع New York\nوَقَرَأَ المُعَلِّمُ قِصَّةً\n"
    backwards = f"New York عم 2024 يف {FIRST[::-1]}\n{'وَقَرَأَ المُعَلِّمُ قِصَّةً'[::-1]}\n".encode()
    remarks = []
    assert read_text(backwards, tell=remarks.append) == "".join(stream_lines(backwards, remarks.append)) == right
    assert ["runs backwards" in remark for remark in remarks] == [True, True]


def test_swapped_ligatures_are_named_and_sound_text_is_not():
    remarks = []
    read_text("ذهب إىل املدرسة األولى".encode(), tell=remarks.append)
    read_text("أولا مثلا قليلا رجلا طويلا".encode(), tell=remarks.append)
    assert ["changed places" in remark for remark in remarks] == [True]
