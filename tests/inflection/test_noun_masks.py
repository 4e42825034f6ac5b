"""Lemmas that share a remembered result get the forms that each would get alone."""

import random

import pytest

from workbench.errors import WorkbenchError
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy

CODES = ["N000-m-aAt", "N0ap-f-aAt", "A000-g-uwn-aAt", "N000-m-coll", "NPr-f-dip", "N000-f-dip-aAt", "A000-g-aan"]
ENDS = ["", "G", "ap", "Gap", "iyG", "iyGap", "aA", "aY", "aAc", "aAn", "iy", "uw", "aAp", "ayaA", "aAniyG"]
#: Rows that look further into a word than any shipped one.
FAR_REACHING = "before,shape,option,stem\ndual,*biyy,,*bay\nfeminine plural,FaEaLaB,,FuEuLuB\n"


def words(count):
    chance = random.Random(0)
    for _ in range(count):
        syllables = [
            chance.choice("bkdrmnthwy") + chance.choice(["a", "a", "i", "u", "aA", "iy", "abo", "amo"])
            for _ in range(chance.randint(1, 3))
        ]
        yield "".join(syllables) + chance.choice("bkdrmnthwy") + chance.choice(ENDS)


def forms(nouns, lemma, code, stems):
    try:
        return nouns.inflect(lemma, code, stems).forms
    except WorkbenchError:
        return None


@pytest.mark.parametrize("rows", ["", FAR_REACHING, "before,shape,option,stem\ndual,m*,,t*\n"])
def test_masking_changes_no_form(tmp_path, rows):
    if rows:
        (tmp_path / "noun_stems.csv").write_text(rows, encoding="utf-8")
    nouns = Taxonomy([*shipped_taxonomy().folders, tmp_path]).nouns
    chance, inflected = random.Random(1), 0
    for lemma in [*words(300), "kataban", "barabak", "EarabiyG", "malakuwt"]:
        code = chance.choice(CODES)
        unmasked = forms(nouns, lemma, code, stems=" ")  # a lemma with listed stems is never masked
        assert forms(nouns, lemma, code, stems="") == unmasked, (lemma, code)
        inflected += unmasked is not None
    assert inflected > 100
