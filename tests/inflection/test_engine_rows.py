"""An edit in classes/ changes the forms of no engine but those that ``edited_engines`` names."""

import pytest

from workbench.errors import WorkbenchError
from workbench.inflection.engine_rows import edited_engines, engine_of
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.lexicon.shipped import core_entries

#: A table, and a row that changes some forms.
EDITS = [
    ("plural_patterns", "pattern,number,declension\nFuEaL,q,diptote"),
    ("noun_classes", "singular,plural,root,surface\nFvEvvL,FuEuL,123,FuEoL"),
    ("noun_stems", "before,shape,option,stem\ndual,*aY,,*aw"),
    ("verb_irregular", "lemma,code,root,stems,vowel\nكَتَبَ,V3au-123,كتب,Y,kutob"),
    ("verb_prefixes", "persons,prefix\n1p,m"),
    ("word_options", "option,removed\nnun,yes"),
]


def forms(entry, taxonomy):
    try:
        paradigm = entry.paradigm(taxonomy)
    except WorkbenchError:
        return None
    return paradigm.forms, paradigm.derived


@pytest.fixture(scope="module")
def sample():
    """One entry of each code, with its forms."""
    entries = [entry for entry in core_entries() if not entry.is_term]
    chosen = [*{entry.code: entry for entry in entries}.values(), *(entry for entry in entries if entry.lemma == "كَتَبَ")]
    return {entry: forms(entry, shipped_taxonomy()) for entry in chosen}


def edited(folder, table, text):
    (folder / f"{table}.csv").write_text(text + "\n", encoding="utf-8")
    taxonomy = Taxonomy([*shipped_taxonomy().folders, folder])
    return taxonomy, edited_engines(shipped_taxonomy(), taxonomy)


@pytest.mark.parametrize(("table", "text"), EDITS, ids=[edit[0] for edit in EDITS])
def test_an_edit_is_laid_to_the_engine_whose_forms_it_changes(sample, tmp_path, table, text):
    taxonomy, engines = edited(tmp_path, table, text)
    changed = next(entry for entry, before in sample.items() if forms(entry, taxonomy) != before)
    assert engines == {"nouns": {"nouns", "terms"}, "verbs": {"verbs"}, "words": {"words"}}[engine_of(changed.pos)]


@pytest.mark.parametrize(
    ("table", "text"),
    [
        ("slips", "slip,written,meant,place,share\nya,ى,ي,any,0.5"),
        ("noun_options", "option,english\nal,reworded"),
    ],
)
def test_an_edit_that_changes_no_form_concerns_no_engine(tmp_path, table, text):
    assert not edited(tmp_path, table, text)[1]
