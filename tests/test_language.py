"""Messages know both languages, and every catalogue is complete."""

import copy
import errno
import pickle
import subprocess
import sys
from pathlib import Path
from runpy import run_path

import pytest

from workbench.errors import FileError, WorkbenchError, refusal
from workbench.language import Label, Message, joined, shown, speaking
from workbench.language.upkeep import faults, folders, update

PACKAGE = Path(__file__).parent.parent / "workbench"
SOURCE = """from workbench.language import tr, trn
def lacks(word, part): return tr("{word} has no {part}.", word=word, part=part)
def entries(count): return trn("{count:,} entry", "{count:,} entries", count)
"""
CATALOGUE = """msgid "{count:,} entry"
msgid_plural "{count:,} entries"
msgstr[0] "لا مداخل"
msgstr[1] "مدخل واحد"
msgstr[2] "مدخلان"
msgstr[3] "{count:,} مداخل"
msgstr[4] "{count:,} مدخلًا"
msgstr[5] "{count:,} مدخل"

msgid "{word} has no {part}."
msgstr "ليس لكلمة {word} {part}."
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "said.py").write_text(SOURCE, encoding="utf-8")
    update(tmp_path)
    header = (tmp_path / "ar.po").read_text(encoding="utf-8").partition("\n\n")[0]
    (tmp_path / "ar.po").write_text(f"{header}\n\n{CATALOGUE}", encoding="utf-8")
    return tmp_path


def test_no_translation_is_missing_or_stale_and_placeholders_agree():
    assert [fault for folder in folders(PACKAGE) for fault in faults(folder)] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        ("said.py", "has no", "lacks its", "no Arabic"),
        ("said.py", "has no", "lacks its", "nothing uses"),
        ("said.py", ", part=part", "", "values do not match"),
        ("said.py", 'tr("{word}', 'tr(f"{word}', "must be a literal"),
        ("ar.po", "{word} {part}.", "{word} جمع.", "other placeholders"),
        ("ar.po", '"مدخلان"', '""', "no Arabic"),
    ],
)
def test_the_check_finds_each_kind_of_fault(folder, file, old, new, fault):
    update(folder)
    assert faults(folder) == []
    (folder / file).write_text((folder / file).read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert fault in " ".join(faults(folder))


def test_a_message_is_english_and_gives_its_arabic_with_that_of_its_values(folder):
    said = run_path(str(folder / "said.py"))["lacks"]("{ماء}", Label("plural", "جمع"))
    assert (said, said.arabic) == ("{ماء} has no plural.", "ليس لكلمة {ماء} جمع.")
    assert WorkbenchError(said).arabic == said.arabic and str(WorkbenchError(said)) == said
    assert pickle.loads(pickle.dumps(WorkbenchError(said))).arabic == copy.deepcopy(said).arabic == said.arabic
    with speaking("ar"):
        assert shown(said) == said.arabic
    assert shown(said) == said


def test_a_count_takes_its_arabic_form(folder):
    entries = run_path(str(folder / "said.py"))["entries"]
    assert (entries(1), entries(1200)) == ("1 entry", "1,200 entries")
    found = [entries(count).arabic for count in (0, 1, 2, 10, 11, 100, 103)]
    assert found == ["لا مداخل", "مدخل واحد", "مدخلان", "10 مداخل", "11 مدخلًا", "100 مدخل", "103 مداخل"]


def test_joining_keeps_both_languages():
    noun, verb = Message("noun", "اسم"), Label("verb", "فعل")
    assert ("(" + noun + ")").arabic == "(اسم)"
    assert (joined([noun, verb]), joined([noun, verb]).arabic) == ("noun, verb", "اسم، فعل")


def test_errors_and_problems_keep_their_arabic():
    assert WorkbenchError("No.", arabic="لا.").message.arabic == "لا."
    problem = FileError(Message("a.csv:3: Bad.", "a.csv:3: معيب.")).as_problem(Path("a.csv"))
    assert (str(problem), problem.text.arabic) == ("a.csv:3: Bad.", "a.csv:3: معيب.")
    assert "القرص ممتلئ" in refusal(OSError(errno.ENOSPC, "No space left on device", "a.csv")).arabic


def test_english_reads_no_catalogue():
    program = "import sys, workbench as wb; wb.inflect('عُقْدَة', 'FvEvL-FuEaL-123'); print('babel' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "False\n"
