"""Matrix paradigms: which cells are valid, and how they are spelled."""

import pytest

import workbench as wb
from workbench.inflection.matrix import matrix
from workbench.script.normalize import normalize

WRITE = wb.inflect("كتب", "V3au-123")
GIVE = wb.inflect("أعطى", "V61-12y")
TEACHER = wb.inflect("مُعَلِّم", "N000-g-uwn-aAt")


def valid(table, tag):
    row = table.to_frame().loc[tag]
    return " ".join(row.index[row != ""])


@pytest.mark.parametrize(
    ("lemma", "code", "tag", "person", "spelling"),
    [
        ("كتب", "V3au-123", "aP2mp", "3ms", "كَتَبْتُمُوهُ"),
        ("كتب", "V3au-123", "aP3mp", "3fs", "كَتَبُوهَا"),
        ("رمى", "V3ai-12y", "aP3ms", "3ms", "رَمَاهُ"),
        ("رمى", "V3ai-12y", "aI3msN", "3mp", "يَرْمِيهِمْ"),
        ("رأى", "V3aa-1hy", "aP3ms", "1s", "رَآنِي"),
        ("أمكن", "V61-123", "aI3msJ", "1p", "يُمْكِنَّا"),
        ("رَئِيس", "N300-m-FvEvvL-FuEaLaac-1h3", "qaG", "3fs", "رُؤَسَائِهَا"),
        ("مُعَلِّم", "N000-g-uwn-aAt", "mpaN", "1s", "مُعَلِّمِيَّ"),
        ("مُعَلِّم", "N000-g-uwn-aAt", "fsaA", "1p", "مُعَلِّمَتَنَا"),
    ],
)
def test_real_spelling(lemma, code, tag, person, spelling):
    assert matrix(wb.inflect(lemma, code)).cell(tag, person)[0] == normalize(spelling)


def test_verb_classes():
    assert valid(matrix(WRITE, "A"), "aP1s") == valid(matrix(WRITE, "", "intransitive"), "aP3ms") == "alone"
    assert valid(matrix(WRITE, "B"), "aP3ms") == "alone 1s 1p 2ms 2fs 2d 2mp 2fp 3ms 3fs 3d 3mp 3fp"
    assert valid(matrix(WRITE, "C"), "aP1s") == "alone 3ms 3fs 3d"
    assert (valid(matrix(WRITE, "D"), "aP1s"), matrix(WRITE, "D").cell("aP3fs", "1s")) == ("", ["كَتَبَتْنِي"])
    assert [valid(matrix(WRITE, "E"), tag) for tag in ("aP3fs", "aP3mp", "Y2msJ")] == ["alone", "", ""]
    assert [valid(matrix(WRITE, "F"), tag) for tag in ("aP1s", "aP1p")] == ["", "alone"]


def test_a_subject_is_not_its_own_object_in_the_first_two_persons():
    assert valid(matrix(WRITE), "aP2ms") == "alone 1s 1p 3ms 3fs 3d 3mp 3fp"


def test_only_a_ditransitive_keeps_an_object_in_the_passive():
    assert valid(matrix(WRITE, "B", "transitive"), "bP3ms") == "alone"
    assert matrix(GIVE, "B", "ditransitive").cell("bP1s", "3fs") == ["أُعْطِيتُهَا"]


def test_two_objects():
    table = matrix(GIVE, "B", "ditransitive", objects=2)
    assert table.cell("aP1s", "2mp", "3fs") == ["أَعْطَيْتُكُمُوهَا"]
    assert table.cell("aP3ms", "1s", "3ms") == ["أَعْطَانِيهِ"]
    assert valid(table, "bP3ms") == "alone"


def test_noun_classes():
    assert valid(matrix(TEACHER, "A"), "msaN") == "alone"
    assert valid(matrix(TEACHER, "C"), "msaN") == "alone 3ms 3fs 3d"
    assert all(tag[2] == "a" and all(row) for tag, row in matrix(TEACHER, "B").rows.items())


def test_tables():
    table = matrix(WRITE, "C").select("aP*")
    assert table.to_frame().shape == (14, 13)
    assert "كَتَبْتُمُوهُ" in table._repr_html_()
    assert "aP1s: كَتَبْتُ | – |" in repr(table)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: matrix(TEACHER, "F"), "A, B, C"),
        (lambda: matrix(WRITE, "B", "transitive", objects=2), "Only a ditransitive"),
        (lambda: matrix(WRITE, "B", "both"), "intransitive, transitive"),
        (lambda: matrix(WRITE).cell("aP1s", "4ms"), "columns are 1s"),
        (lambda: matrix(WRITE).select("x*"), "Try aP"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(wb.WorkbenchError, match=message):
        call()
