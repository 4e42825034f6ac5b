"""Arranges entries as a dictionary has them: under their roots, each word with its plurals, senses and set phrases."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.words import Word
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import family
from workbench.lexicon.principal import cited_forms
from workbench.script.roots import root_letters

RARE = "†"
_FEMININE_ENDINGS = ("ة", "ى", "اء", "ات")
_BRACKETS = re.compile(r"\s*\([^()]*\)")


@dataclass
class Article:
    """One word with one set of senses. Entries that differ only in their plural share an article."""

    entry: Entry
    #: Its plurals, or a verb's imperfects.
    forms: list[str]
    #: What a dictionary notes in small print: "مؤنث", "مصدر".
    notes: list[str]
    #: Whether it stands under the verb that it derives from.
    is_derived: bool = False
    phrases: list["Article"] = field(default_factory=list)


class Section(NamedTuple):
    """The words of a root; or one word that has none, and then ``root`` is blank."""

    order: str
    root: str
    articles: list[Article]


def sections(entries: Iterable[Entry], taxonomy: Taxonomy) -> list[Section]:
    """In the order of the alphabet. Loans, names and function words stand among the roots by their letters."""
    groups: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        letters = entry.root or root_letters(_first_word(entry)).replace("ة", "ت")
        groups[letters, entry.root].append(entry)
    return [Section(*place, _articles(group, taxonomy)) for place, group in sorted(groups.items())]


def _first_word(entry: Entry) -> str:
    return Word.of(entry.lemma.partition(" ")[0], may_have_and=False).noun if entry.is_term else entry.lemma


def _articles(entries: Sequence[Entry], taxonomy: Taxonomy) -> list[Article]:
    branches, others = family((entry for entry in entries if not entry.is_term), taxonomy)
    articles = []
    for branch in branches:
        articles += _merged(branch.verbs, taxonomy) + _merged(branch.derived, taxonomy, derived=True)
    articles += _merged(others, taxonomy)
    for phrase in _merged([entry for entry in entries if entry.is_term], taxonomy):
        head = _head_of(phrase.entry, articles)
        (head.phrases if head else articles).append(phrase)
    return articles


def _head_of(term: Entry, articles: Sequence[Article]) -> Article | None:
    word = _first_word(term)
    heads = [it for it in articles if it.entry.pos != "V" and word in (it.entry.lemma, *it.forms)]
    return min(heads, key=lambda it: (it.entry.human != term.human, it.entry.pos != "N"), default=None)


def _merged(entries: Iterable[Entry], taxonomy: Taxonomy, *, derived: bool = False) -> list[Article]:
    articles: list[Article] = []
    for entry in entries:
        article = next((article for article in articles if _adds_no_sense(entry, article.entry)), None)
        if article is None:
            articles.append(article := Article(entry, [], _notes(entry, derived=derived), derived))
        mark = RARE if entry.status and not article.entry.status else ""
        listed = [entry.headword, *article.forms]
        article.forms += [form + mark for form in cited_forms(entry, taxonomy) if form not in listed]
    return articles


def _adds_no_sense(entry: Entry, earlier: Entry) -> bool:
    """Whether an entry only gives another plural or imperfect to a word, or says again what it says as an adjective."""
    if entry.lemma != earlier.lemma or (entry.pos == "NPr") != (earlier.pos == "NPr"):
        return False
    if entry.status:
        return set(_english_words(entry)) <= set(_english_words(earlier))
    return set(entry.senses) == set(earlier.senses)


def _notes(entry: Entry, *, derived: bool) -> list[str]:
    notes = []
    if entry.pos not in ("N", "V") and not entry.is_term and not derived:
        notes.append(labels("pos")[entry.pos].arabic)
    if entry.pos == "N" and entry.noun_code.gender == "f" and not entry.lemma.endswith(_FEMININE_ENDINGS):
        notes.append(labels("gender")["f"].arabic)
    if entry.relation and not entry.is_guessed("base"):
        notes.append(labels("relation")[entry.relation].arabic)
    return notes


def english_index(articles: Iterable[Article]) -> list[tuple[str, list[Article]]]:
    """Each English word or phrase of the senses, with the articles that have it."""
    index: dict[str, dict[str, Article]] = defaultdict(dict)
    for article in articles:
        for word in _english_words(article.entry):
            index[word].setdefault(article.entry.lemma, article)
    return [(word, list(index[word].values())) for word in sorted(index, key=lambda word: (word.casefold(), word))]


def _english_words(entry: Entry) -> Iterator[str]:
    for sense in entry.senses:
        for word in map(str.strip, _BRACKETS.sub("", sense.text).split(",")):
            if word[:1].isascii() and word[:1].isalpha():
                yield word
