"""Finds nouns that the dictionaries lack but texts have: corpus lemmas, participles, verbal nouns and nisbas."""

import re
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress

from workbench.errors import WorkbenchError
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import joined
from workbench.lexicon.supplement import alkhalil
from workbench.lexicon.supplement.evidence import Evidence
from workbench.lexicon.supplement.lexemes import Lexemes
from workbench.lexicon.supplement.records import NominalRecord
from workbench.script.flat import identity
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

SOURCE = "wordfreq"

_REPEATED = re.compile(r"(.)\1")


def _skeletons(lexemes: Lexemes) -> set[str]:
    return set(_REPEATED.sub(r"\1", skeleton("\n".join([*lexemes.by_identity, *lexemes.inflected]))).split("\n"))


def _letters(word: str) -> str:
    """A word's letters, whatever its hamza seats and geminates."""
    return _REPEATED.sub(r"\1", skeleton(identity(word)))


def corpus_lemmas(evidence: Evidence, lexemes: Lexemes, others: Container[str]) -> Iterator[NominalRecord]:
    """AlKhalil's lemmas that are none of ours: nouns if texts put the article on them, else names."""
    for lemma in evidence.listed_lemmas:
        with suppress(WorkbenchError):
            if lemma.endswith(("a", "i", "u", "o", "F", "FA")) or len(skeleton(lemma)) < 3:
                continue
            stem = evidence.cite(lemma).stem
            key = identity(stem)
            if key in lexemes.by_identity or key in lexemes.inflected or key in others:
                continue
            if evidence.with_article(stem) or evidence.with_article(stem + "p"):
                yield NominalRecord(stem, alkhalil.SOURCE, "A" if stem.endswith("iyG") or stem[:2] == "mu" else "N")
            elif skeleton(stem) in evidence.written:
                yield NominalRecord(stem, alkhalil.SOURCE, "N" if stem[0] in "mtA" or stem[-1] == "p" else "NPr")


def deverbals(
    taxonomy: Taxonomy, verbs: Iterable[Entry], evidence: Evidence, lexemes: Lexemes
) -> Iterator[NominalRecord]:
    """The participles and verbal nouns of known verbs, where texts have them and no lemma explains them.

    Those of verbs that are out of use would only be misspellings of other words: اِطِّلَاق for إِطْلَاق.
    """
    known = _skeletons(lexemes)
    for verb in (verb for verb in verbs if verb.gloss and not verb.status):
        for form in taxonomy.verbs.inflect(verb.lemma, verb.code).derived:
            stem = to_latin(form.text)
            if identity(stem) in lexemes.by_identity or (form.tag == "PP" and verb.transitivity == "intransitive"):
                continue
            feminine = stem.replace("Y", "A") + "p"
            written = evidence.with_article(stem) or (form.tag != "VN" and evidence.with_article(feminine))
            vocalized = evidence.stems.get(identity(stem), 0) + evidence.stems.get(identity(stem) + "ap", 0)
            explained = _letters(stem) in known or (not evidence.with_article(stem) and _letters(feminine) in known)
            if written and (not explained or vocalized >= 10):
                if form.tag == "VN":
                    yield NominalRecord(stem, SOURCE, "N", declension="triptote")
                else:
                    yield NominalRecord(stem, SOURCE, "A", declension="triptote", traits={"feminine"})


def nisbas(evidence: Evidence, lexemes: Lexemes, names: Iterable[Entry]) -> Iterator[NominalRecord]:
    """Adjectives in ـِيّ on known nouns and names, where texts have their feminine and no lemma explains it."""
    known = _skeletons(lexemes)
    bases = [(lexeme.stem, lexeme.sources[0]) for lexeme in lexemes if lexeme.glosses]
    bases += [(to_latin(name.lemma), SOURCE) for name in names]
    bases.sort(key=lambda base: -evidence.lemmas.get(identity(base[0]), 0))
    for base, source in bases:
        for ending in ("iyaA", "oyaA", "iyGap", "ap", "aA", "iy", ""):
            if base.endswith(ending):
                break
        stem = base.removesuffix(ending) + "iyG"
        letters = _letters(stem)
        if len(stem) < 8 or stem[-4] in "Ypaiu" or letters in known or letters + "p" in known:
            continue
        if evidence.with_article(stem + "p"):
            known.add(letters)
            yield NominalRecord(stem, joined(source, SOURCE), "A", declension="triptote", traits={"feminine"})
