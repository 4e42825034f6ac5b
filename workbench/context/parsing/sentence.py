"""Gives each word of a sentence its role and its formula."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from workbench.context.grammar import Grammar
from workbench.context.parsing.formulas import Formula, Formulas
from workbench.context.parsing.words import Word, words_of
from workbench.context.reasons import Stretch
from workbench.context.token import Parsing
from workbench.context.traits import CASES
from workbench.language import Label


@lru_cache(maxsize=2)
def formulas_of(grammar: Grammar) -> Formulas:
    """The parsing tables that go with a grammar."""
    given = {row.get("gives", "") for row in grammar.tables.table("sentence_cues", ["cue"])}
    return Formulas(grammar.tables, grammar.classes.known | given, {link.name for link in grammar.links})


class SentenceParsing:
    """Nothing is worked out until the parsing of a word is asked for."""

    def __init__(self, stretch: Stretch) -> None:
        self._stretch = stretch

    @cached_property
    def _placed(self) -> list[tuple[Word, Formula | None]]:
        """Each word with its role, which becomes one of its facts."""
        formulas, placed = formulas_of(self._stretch.grammar), []
        for word in words_of(self._stretch):
            shown = next((case for case in CASES if word.has(case)), "") if word.shows_case else ""
            if role := formulas.role(word.all_facts(), shown):
                word.facts |= {"placed", "role-" + role.role.replace(" ", "_")}
                if case := role.case or _followed_case(word):
                    word.facts = word.facts - set(CASES) | {case}
            placed.append((word, role))
        return placed

    def of(self, place: int) -> Parsing:
        """The parsing of the unit at a place: its proclitics, the word itself, and its pronouns."""
        formulas, (word, role) = formulas_of(self._stretch.grammar), self._placed[place]
        facts = set(word.all_facts())
        others = {"head": word.head, "before": word.before}
        values = {name: _same(other.cited if other else "") for name, other in others.items()}
        values["governor"] = _same(governor.lemma if (governor := word.governor) else "")
        values["role"] = role.label if role else _same("")
        own = formulas.first("word", facts)

        def clitics(part: str) -> list[Label]:
            found = ((formulas.first(part, facts | more), more, text) for text, more in _clitics(word, part))
            return [
                formulas.filled(row.label, facts | more, values | {"piece": _same(text)}) for row, more, text in found
            ]

        before, host = clitics("proclitic"), formulas.filled(own.label, facts, values)
        # A verb or a particle has no row among the roles, and its formula begins with what it is.
        named = formulas.filled(role.label, facts, values) if role and not own.role else host
        if before:
            host = Label(f"{word.cited}: {host.english}", f"و«{word.cited}» {host.arabic}")
        parts = [*before, host, *clitics("pronoun")]
        closing = formulas.filled(formulas.first("closing", facts).label, facts, values)
        english, arabic = zip(*parts, strict=True)
        whole = Label("; ".join(english) + closing.english, "، ".join(arabic) + closing.arabic)
        english_role = named.english.replace(";", ",").partition(",")[0]
        return Parsing(own.role or (role.role if role else ""), whole, english_role)


def _followed_case(word: Word) -> str:
    """The case of a word that shows none and follows its head, as a relative pronoun does."""
    if word.shows_case or not word.head:
        return ""
    return next((case for case in CASES if word.head.has(case)), "")


def _clitics(word: Word, part: str) -> Iterator[tuple[str, set[str]]]:
    """A word's proclitics but for the article, or its pronouns, each as it is spelled and with its own facts."""
    if not (reading := word.reading):
        return
    if part == "proclitic":
        texts = (clitic.text.strip() for clitic in reading.proclitics if clitic.pos != "DET")
        yield from ((text, {f"+{text}"}) for text in texts)
        return
    for number, segment in enumerate(reading.segments[reading.host_place + 1 :]):
        yield segment.text, {f"+{segment.tag}", "+second" if number else "+first"}


def _same(text: str) -> Label:
    return Label(text, text)
