"""Finds the term of several words that a user gives, and changes its features."""

from typing import NamedTuple

from workbench.building.cells import tags_with
from workbench.building.proclitics import Chain, admits, attach, but_the_article
from workbench.building.requested_change import Change
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.terms import TermMatch
from workbench.errors import WorkbenchError
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.pronouns import Pronoun, join
from workbench.inflection.tags import Tag, labels, parse_tag
from workbench.language import joined, tr
from workbench.script.letters import FATHA

_CASES = "NAG"


class WrittenTerm(NamedTuple):
    """A term as it was written: its paradigm, the tags that its words allow, and its clitics."""

    paradigm: Paradigm
    tags: list[str]
    chain: Chain
    pronouns: tuple[Pronoun, ...]


def find_term(analyzer: Analyzer, text: str) -> WrittenTerm:
    """The term that all the words of a text make. Its tags come with the nominative first."""
    words = text.split()
    readings = [analyzer.analyze(word) for word in words]
    match = next((each for each in analyzer.terms.find(words, readings) if each.end - each.start == len(words)), None)
    if match is None:
        raise WorkbenchError(
            tr("“{text}” is not a term of the lexicon. Give one word, or add the term in the encoder.", text=text[:60])
        )
    forms = [form for form in match.forms if form.tag and _is_written(match, form, readings)]
    first, last = (_fitting(match, place, readings) for place in (0, len(words) - 1))
    if not forms or (first and first.pronouns):
        raise WorkbenchError(tr("“{text}” does not decline as a whole. Give one of its words.", text=text[:60]))
    chain = but_the_article(first.proclitics) if first else ()
    pronouns = last.pronouns if last and parse_tag(forms[0].tag).is_construct else ()
    tags = [form.tag for form in forms if admits(chain, "N", form.tag)] or [forms[0].tag]
    tags.sort(key=lambda tag: (parse_tag(tag).is_construct, _CASES.index(parse_tag(tag).case)))
    return WrittenTerm(match.entry.paradigm(analyzer.taxonomy), list(dict.fromkeys(tags)), chain, pronouns)


def _fitting(match: TermMatch, place: int, readings: list[list[Analysis]]) -> Analysis | None:
    return next((reading for reading in readings[place] if match.fits(place, reading)), None)


def _is_written(match: TermMatch, form: Form, readings: list[list[Analysis]]) -> bool:
    """Whether the marks of every word allow a form. A word that is known only from the term allows any."""
    alone = match._replace(forms=(form,))
    known = (place for place in range(len(readings)) if _fitting(match, place, readings))
    return all(_fitting(alone, place, readings) for place in known)


def reinflect_term(analyzer: Analyzer, text: str, change: Change) -> list[str]:
    """A term with some features changed, once for each case that it may have been in."""
    term = find_term(analyzer, text)
    pronouns = term.pronouns if change.pronouns is None else change.pronouns
    wanted = change.features | ({"state": "a"} if change.pronouns else {})
    if wanted.get("state", "a") != "a":
        pronouns = ()
    chain = term.chain if change.chains is None else change.chains[0]
    tags = [parse_tag(tag) for tag in term.tags]
    found = []
    for old in (tag for tag in tags if tag.state == tags[0].state):
        kept = {"state": old.state, "number": "p" if old.is_plural else old.number}
        fitting = [tag for tag in tags_with(term.paradigm, kept | wanted) if admits(chain, "N", tag)]
        for tag in sorted(fitting, key=lambda tag: _distance(old, parse_tag(tag)))[:1]:
            found += [
                _written(form, chain, pronouns) for form in term.paradigm.cell(tag, before_pronoun=bool(pronouns))
            ]
    if not found:
        asked = joined(labels(feature)[symbol] for feature, symbol in wanted.items())
        raise WorkbenchError(
            tr("The term {term} has no form that is {asked} and takes those clitics.", term=text, asked=asked)
        )
    return list(dict.fromkeys(found))


def _distance(old: Tag, new: Tag) -> tuple[bool, bool]:
    """The case stays if it can, and so does the gender. A broken plural serves for the masculine."""
    return old.case != new.case, (old.gender or "m") != (new.gender or "m")


def _written(form: str, chain: Chain, pronouns: tuple[Pronoun, ...]) -> str:
    """A form of a term with its clitics. Its article is part of it, and is respelled after لِ."""
    if chain and form.startswith("ال"):
        form = "ا" + FATHA + form[1:]
    *before, last = attach(chain, form).split(" ")
    return " ".join([*before, "".join(join(last, pronouns, verb=False))])
