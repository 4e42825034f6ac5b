"""Cells with several accepted stems, and cases that show inside the word."""

import unicodedata

import pytest

import workbench as wb


def nfc(text):
    return unicodedata.normalize("NFC", text)


PLURALS = """
غُرْفَة FvEvL-FuEuLaat-123 غُرُفَاتٌ غُرَفَاتٌ غُرْفَاتٌ
سُلْطَة N0ap-f-aAt سُلْطَاتٌ سُلُطَاتٌ سُلَطَاتٌ
خِدْمَة FvEvL-FiEaLaat-123 خِدَمَاتٌ خِدْمَاتٌ خِدِمَاتٌ
حَلْقَة N0ap-f-aAt حَلْقَاتٌ حَلَقَاتٌ
صَفْحَة FvEvL-FaEaLaat-123 صَفَحَاتٌ
تَمْر N000-m-coll تَمْرَاتٌ تَمَرَاتٌ
خُطْوَة N0ap-f-aAt خُطْوَاتٌ خُطُوَاتٌ خُطَوَاتٌ
كُلْيَة N0ap-f-aAt كُلْيَاتٌ كُلَيَاتٌ
ذِرْوَة N0ap-f-aAt ذِرْوَاتٌ ذِرَوَاتٌ
دَوْرَة N0ap-f-aAt دَوْرَاتٌ
صُورَة N0ap-f-aAt صُورَاتٌ
حَالَة N0ap-f-aAt حَالَاتٌ
قِصَّة N0ap-f-aAt قِصَّاتٌ
حُلْو A000-g-aAt حُلْوَاتٌ
ضَخْمَة A0ap-f-aAt ضَخْمَاتٌ
كَمَنْجَة N0ap-f-aAt كَمَنْجَاتٌ
"""


@pytest.mark.parametrize("line", nfc(PLURALS).strip().splitlines())
def test_middle_vowels_of_a_plural_in_aat(line):
    lemma, code, *plurals = line.split()
    assert wb.inflect(lemma, code).cell("fpiN") == plurals


@pytest.mark.parametrize(
    ("lemma", "tag", "forms"),
    [
        ("ثَلَاثُمِئَة", "fsiN", "ثَلَاثُمِئَةٍ ثَلَاثُمِائَةٍ"),
        ("خَمْسُمِئَة", "fsiA", "خَمْسَمِئَةٍ خَمْسَمِائَةٍ"),
        ("سِتُّمِئَة", "fsaG", "سِتِّمِئَةِ سِتِّمِائَةِ"),
        ("ثَمَانِمِئَة", "fsaN", "ثَمَانِمِئَةِ ثَمَانِمِائَةِ"),
    ],
)
def test_the_hundreds_bear_their_case_inside(core_ws, lemma, tag, forms):
    (entry,) = core_ws.lexicon.by_lemma(lemma)
    assert entry.paradigm(core_ws.taxonomy).cell(tag) == nfc(forms).split()


def test_a_silent_waw_follows_the_ending_and_gives_way_to_the_accusative_alef():
    paradigm = wb.inflect("عَمْرُو", "NPr-m-mute")
    assert [paradigm.cell(tag) for tag in ("msiN", "msiA", "msiG", "msaN")] == [["عَمْرٌو"], ["عَمْرًا"], ["عَمْرٍو"], ["عَمْرُو"]]
