"""An edit in classes/ reaches no entry but those that ``Reach`` names."""

import pytest

from workbench.errors import WorkbenchError
from workbench.inflection.reach import Reach, tables_of
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.lexicon.shipped import core_entries

#: A table, a row that changes some forms, and the largest share of the entries that it may be said to reach.
EDITS = [
    ("plural_patterns", "pattern,number,declension\nFuEaL,q,diptote", 0.1),
    ("singular_patterns", "pattern,removed\nFvEvvL,yes", 0.15),
    ("root_codes", "code,root,removed\n123,,yes", 0.3),
    ("noun_classes", "singular,plural,root,surface\nFvEvvL,FuEuL,123,FuEoL", 0.1),
    ("noun_classes", "singular,plural,root,surface,removed\n*,FaEaaLiB,???Y,,yes", 0.1),
    ("noun_endings", "ending,suffix,removed\niy,,yes", 0.1),
    ("noun_options", "option,removed\ncoll,yes", 0.1),
    ("noun_stems", "before,shape,option,stem\ndual,*aY,,*aw", 0.2),
    ("noun_stems", "before,shape,option,stem\nfeminine,*,,*aAp", 0.2),
    ("noun_stems", "before,shape,option,stem\nmiddle vowel,FuEoLap,,FuEiL", 0.2),
    ("noun_suffixes", "declension,ends,option,iN,iA,iG,DN,DA,DG,aN,aA,aG\ntriptote,iy,,K,K,K,iy,iy,iy,iy,iy,iy", 0.5),
    ("noun_suffixes", "declension,ends,option,iN,iA,iG,DN,DA,DG,aN,aA,aG\nfeminine plural,,,aAt,,,,,,aAt,,", 0.6),
    ("verb_patterns", "pattern,perfect,imperfect\n65,AiFotaEaL,aFotaEaL", 0.1),
    ("verb_stems", "rule,change,removed\nshort stem,,yes", 0.1),
    ("verb_stems", "rule,change,removed\nemphatic t,,yes", 0.1),
    ("verb_irregular", "lemma,code,root,stems,vowel\nكَتَبَ,V3au-123,كتب,Y,kutob", 0.1),
    ("verb_prefixes", "persons,prefix\n1p,m", 0.4),
    ("word_options", "option,removed\nnun,yes", 0.15),
]


def forms(entry, taxonomy):
    try:
        paradigm = entry.paradigm(taxonomy)
    except WorkbenchError:
        return None
    return paradigm.forms, paradigm.derived


@pytest.fixture(scope="module")
def sample():
    """One entry of each code, and every twentieth besides, with their forms."""
    entries = core_entries()
    chosen = {*{entry.code: entry for entry in entries}.values(), *entries[::20]}
    chosen |= {entry for entry in entries if entry.lemma == "كَتَبَ"}
    return {entry: forms(entry, shipped_taxonomy()) for entry in chosen}


def edited(folder, table, text):
    (folder / f"{table}.csv").write_text(text + "\n", encoding="utf-8")
    taxonomy = Taxonomy([*shipped_taxonomy().folders, folder])
    return taxonomy, Reach(tables_of(shipped_taxonomy()), tables_of(taxonomy))


@pytest.mark.parametrize(("table", "text", "most"), EDITS, ids=[edit[0] for edit in EDITS])
def test_every_changed_entry_is_reached_and_few_others(sample, tmp_path, table, text, most):
    taxonomy, reach = edited(tmp_path, table, text)
    reached = {entry for entry in sample if reach.reaches(entry.lemma, entry.code, entry.stems)}
    same_engine = [entry for entry in sample if (entry.pos == "V") == table.startswith("verb")]
    changed = {entry for entry in same_engine if forms(entry, taxonomy) != sample[entry]}
    assert changed
    assert changed - reached == set()
    assert len(reached) <= most * len(sample)


@pytest.mark.parametrize(
    ("table", "text"),
    [
        ("slips", "slip,written,meant,place,share\nya,ى,ي,any,0.5"),
        ("noun_defaults", "shape,plural,gender\n*uu,,f"),
        ("noun_options", "option,english\nal,reworded"),
    ],
)
def test_an_edit_that_changes_no_form_reaches_nothing(tmp_path, table, text):
    assert not edited(tmp_path, table, text)[1]
