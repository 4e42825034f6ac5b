"""The words of a sentence that has been read, each with the facts that the parsing tables may ask about."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from workbench.context.candidates import STRANGER
from workbench.context.parsing.endings import ENDING_FACTS, ending_facts
from workbench.context.reasons import Stretch
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.joining import spell
from workbench.inflection.tags import parse_tag
from workbench.script.normalize import bare

#: The facts of a word, besides its traits, its lemma, and as-LINK and has-LINK for its own and its dependents' links.
FACTS = ENDING_FACTS | {
    *("placed", "again", "repeated", "same-root", "has-excepted-subject"),
    *("in-negation", "in-question", "in-condition", "after-topic", "after-inna", "before-except"),
    *("predicate-phrase", "fronted", "of-kana", "of-inna", "after-its-predicate"),
}
#: The other words that a condition can ask about, as in head:kana.
NEIGHBOURS = ("head", "before", "next", "clause", "opener", "verb")
_NEGATIONS = frozenset(("la", "jussive-particle", "لَنْ", "لَيْسَ", "مَا", "هَلْ"))
_PARTICLES = frozenset(("verb-particle", "la", "aside", "مَا"))
#: The links by which a word belongs to the noun phrase before it.
_WITHIN_A_PHRASE = frozenset(
    (
        *("complement", "adjective", "pointed-at", "apposition", "son", "conjunct", "counted", "teen", "emphasis"),
        *("following-demonstrative", "adjective-in-construct", "after-preposition"),
    )
)
_ACTIONS = ("verbal-noun", "instance", "manner")
_ACTION_PATTERNS = ("فَعْلَة", "فِعْلَة")
_PREDICATES = frozenset(("has-predicate", "has-verb-after-subject", "has-kana-predicate", "has-verb", "has-topic"))


@dataclass(eq=False)
class Word:
    """A word, number or sign.

    ``clause`` opens the clause before it, ``opener`` stands before its own particles, and ``verb`` is the next verb.
    """

    text: str
    reading: Analysis | None
    link: str
    facts: set[str]
    head: "Word | None" = None
    before: "Word | None" = None
    next: "Word | None" = None
    clause: "Word | None" = None
    opener: "Word | None" = None
    verb: "Word | None" = None

    def has(self, *facts: str) -> bool:
        """Whether any of some facts holds."""
        return not self.facts.isdisjoint(facts)

    @property
    def shows_case(self) -> bool:
        """Whether the reading has a case of its own, which a pronoun or a fixed form has not."""
        reading = self.reading
        return bool(reading and parse_tag(reading.tag).case) and not self.has("built")

    @property
    def cited(self) -> str:
        """The word without its clitics, as another word's parsing names it."""
        if not self.reading:
            return self.text
        reading = self.reading
        if not self.has("noun", "adjective", "name", "verb") or "article" in reading.cell.traits:
            return reading.lemma
        article = [clitic for clitic in reading.proclitics if clitic.pos == "DET"]
        host, *pronouns = reading.pieces()[reading.host_place :]
        return "".join([*spell(article, host), *pronouns])

    @property
    def governor(self) -> Analysis | None:
        """The reading of the nearest of its heads that is a sister of كان or إنّ."""
        head = self.head
        while head and not head.has("kana", "inna", "inchoative"):
            head = head.head
        return head.reading if head else None

    def all_facts(self) -> Iterator[str]:
        """Its own facts, and those of its ``NEIGHBOURS`` after their names."""
        yield from self.facts
        for name in NEIGHBOURS:
            if other := getattr(self, name):
                yield from (f"{name}:{fact}" for fact in other.facts)


def words_of(stretch: Stretch) -> list[Word]:
    """A word for each unit of a stretch."""
    words = [_word(stretch, place) for place in range(len(stretch.units))]
    before, clause = Word("", None, "", set(stretch.outcomes[0].before.traits)), None
    for word, outcome in zip(words, stretch.outcomes, strict=True):
        if outcome.head_place >= 0:
            word.head = words[outcome.head_place]
            if word.head.has(f"has-{word.link}"):
                word.facts.add("again")
            word.head.facts.add(f"has-{word.link}")
        word.before, word.clause = before, clause
        word.opener = before.opener if before.has(*_PARTICLES) and not before.has("pronoun", "subordinator") else before
        if not word.has("aside"):
            before.next, before = word, word
        if outcome.link and not {"clause", "inner"}.isdisjoint(outcome.link.opens):
            clause = word
    _add_what_precedes(words)
    _add_what_follows(words)
    for word in words:
        _add_relations(word)
        _add_predicate_phrase(word)
    return words


def _word(stretch: Stretch, place: int) -> Word:
    outcome = stretch.outcomes[place]
    link = outcome.link.name if outcome.link else ""
    facts = {*outcome.word.traits, f"as-{link}"}
    reading = None if outcome.option == STRANGER else stretch.candidates[place].readings[outcome.option]
    if reading:
        facts |= {reading.lemma, bare(reading.lemma), *ending_facts(reading)}
    return Word(stretch.units[place].text, reading, link, facts)


def _add_what_precedes(words: Sequence[Word]) -> None:
    """Say of each word whether it follows a negation, a condition or a topic in its sentence."""
    seen: set[str] = set()
    for word in words:
        word.facts |= seen
        if word.has("needs-negation") and not word.has("in-negation") and not (word.before and word.before.has("مَا")):
            word.facts.discard("kana")
        if word.has("break"):
            seen = set()
        elif word.has(*_NEGATIONS) and not word.has("pronoun"):
            seen.add("in-negation")
        elif word.has("conditional", "إِذَا", "أَمَّا") and not word.has("as-relative"):
            seen.add("in-condition")
        if _awaits_predicate(word):
            seen.add("after-inna" if word.link == "inna-noun" else "after-topic")


def _add_what_follows(words: Sequence[Word]) -> None:
    """Give each word the next verb, and say whether إلا or a question mark follows it in its sentence."""
    seen, verb = set[str](), None
    for word in reversed(words):
        word.verb = verb
        word.facts |= seen
        if word.has("break"):
            seen, verb = {"in-question"} if word.has("question") else set(), None
        elif word.has("except"):
            seen.add("before-except")
        elif word.has("verb"):
            verb = word


def _awaits_predicate(word: Word) -> bool:
    """Whether a word is a topic, or opens a clause that stands for one, and no noun is linked to it as predicate."""
    opens = word.before is not None and word.before.has("start", "break") and word.has("relative", "أَنْ")
    return (opens or word.link in ("topic", "inna-noun")) and not word.has("has-predicate")


def _add_relations(word: Word) -> None:
    reading, clause = word.reading, word.clause
    if reading and word.head and word.head.reading and word.head.reading.vocalized == reading.vocalized:
        word.facts.add("repeated")
    if reading and clause and clause.reading and _repeats_action(reading, clause.reading):
        word.facts.add("same-root")
    if clause and word.link == "excepted" and word.has("nominative"):
        clause.facts.add("has-excepted-subject")


def _repeats_action(noun: Analysis, verb: Analysis) -> bool:
    is_action = noun.entry.relation in _ACTIONS or noun.pattern in _ACTION_PATTERNS
    return verb.pos == "V" and is_action and bool(noun.root) and noun.root == verb.root


def _is_phrase(word: Word) -> bool:
    """Whether a word begins a شبه جملة: a preposition with its noun, or an adverb."""
    if word.has("with-coordinator") and word.before and not word.before.has("start", "break", "comma"):
        return False
    if word.has("preposition"):
        return not word.has("opener", "before-verb", "complete")
    adverb = word.has("zarf", "existential") or {"adverb", "with-pronoun"} <= word.facts
    return adverb or {"nominal", "with-preposition"} <= word.facts or {"as-adverbial", "time-or-place"} <= word.facts


def _mark_phrase(first: Word, *facts: str) -> None:
    """Put some facts on the word whose parsing speaks for a whole phrase: the noun, if a preposition stands alone."""
    word = first.next if first.has("governing") and first.next and not first.has("مَعَ", "لَدَى") else first
    word.facts.update(("predicate-phrase", *facts))


def _add_predicate_phrase(word: Word) -> None:
    """Find the phrase that is the predicate of a topic, or of the noun of كان or إنّ, which has no other."""
    of_kana = word.link == "subject" and word.head is not None and word.head.has("kana")
    if word.link == "delayed-topic" or word.link == "inna-noun" or of_kana:
        kind = ["of-kana"] if of_kana else ["of-inna"] if word.link == "inna-noun" else []
        if not _has_predicate(word) and (fronted := _phrase_before(word)):
            word.facts.add("after-its-predicate")
            _mark_phrase(fronted, "fronted", *kind)
            return
    takes_one = word.link in ("topic", "inna-noun", "negated") or of_kana or {"inna", "with-pronoun"} <= word.facts
    if takes_one and not _has_predicate(word) and (phrase := _phrase_after(word)):
        _mark_phrase(phrase, *(["of-kana"] if of_kana else [] if word.link == "topic" else ["of-inna"]))


def _has_predicate(word: Word) -> bool:
    holder = word.head if word.link == "subject" and word.head else word
    return holder.has(*_PREDICATES)


def _phrase_before(word: Word) -> Word | None:
    other = word.before
    while other and other.link in _WITHIN_A_PHRASE and not _is_phrase(other):
        other = other.before
    return other if other and _is_phrase(other) else None


def _phrase_after(word: Word) -> Word | None:
    other = word.next
    while other and other.link in _WITHIN_A_PHRASE:
        other = other.next
    return other if other and _is_phrase(other) else None
