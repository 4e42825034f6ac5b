"""Says whether the words of a short phrase agree, by the rules of the sentence reader's grammar."""

from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from workbench.context.grammar import Judgement, Kind, Link, Rule
from workbench.context.sentences import Unit, passages
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.tags import Label
from workbench.lexicon.store import Lexicon
from workbench.teaching.phrases import AGREEING, Lenient, Parse, Word, lenient

LONGEST_PHRASE = 8
#: A phrase is read twice: by a reader who is slow to see a mistake, and by one who is quick to.
_SLOW, _QUICK = 4.5, 1.8
#: A reading this many times rarer than a word's likeliest is left out.
_RAREST = 3000
_VERDICTS = ("no", "depends", "unknown", "yes")

_NOTHING = Label(
    "As they were read, these words stand in no relation that calls for agreement.",
    "ليس بين هذه الكلمات، على هذه القراءة، علاقة تقتضي المطابقة.",
)
_NO_RULE = Label("The grammar has no rule of agreement for these words.", "ليس في القواعد حكم لمطابقة هذه الكلمات.")
_TWO_MEANINGS = Label(
    "A word has two meanings, which agree differently.", "لإحدى الكلمات معنيان يختلف حكمهما في المطابقة."
)
_DESCRIBES_ANOTHER = Label(
    "The adjective may describe the noun after it, and the grammar has no rule for that.",
    "قد يكون النعت سببيًّا، وليس في القواعد حكم له.",
)
_TWO_READINGS = Label(
    "The phrase can be read in two ways. Add vowels to say which you mean.",
    "تحتمل العبارة قراءتين، فاشكلها ليتبيّن المقصود.",
)


class Check(NamedTuple):
    """Two words that must agree, by their places. ``rules`` are those that decide the ``verdict``."""

    head: int
    word: int
    link: Link
    verdict: str
    rules: tuple[Rule, ...]


class Agreement(NamedTuple):
    """``verdict`` is "yes", "no", "depends" (on what is meant) or "unknown" (the grammar cannot tell)."""

    verdict: str
    words: tuple[Word, ...]
    checks: tuple[Check, ...]
    #: For each word, its part in the phrase and the place of its head, or -1.
    parts: tuple[tuple[Link | None, int], ...]
    #: Why there is no plain yes or no.
    doubt: Label | None = None
    #: The same letters read another way, with another verdict.
    rival: "Agreement | None" = None
    #: A phrase that shows the noun to be an exception, if that is the rule at work.
    example: str = ""

    @property
    def own_verdict(self) -> str:
        """The verdict on this reading of the phrase, leaving the ``rival`` aside."""
        return "no" if any(check.verdict == "no" for check in self.checks) else self.verdict

    @property
    def rules(self) -> tuple[Rule, ...]:
        """The rules behind the verdict: those broken, else those in doubt, else those kept."""
        worst = min((check.verdict for check in self.checks), key=_VERDICTS.index, default="")
        return tuple(dict.fromkeys(rule for check in self.checks if check.verdict == worst for rule in check.rules))

    @property
    def noun(self) -> Analysis | None:
        """The reading that the first pair of words agrees with."""
        return self._pair()[0]

    @property
    def other(self) -> Analysis | None:
        """The reading that agrees with ``noun``."""
        return self._pair()[1]

    @property
    def human(self) -> str:
        """What the lexicon says of ``noun``: "yes", "no" or ""."""
        return self.noun.entry.human if self.noun else ""

    def _pair(self) -> tuple[Analysis | None, Analysis | None]:
        if not self.checks:
            return None, None
        check = self.checks[0]
        head, word = self.words[check.head].reading, self.words[check.word].reading
        return (word, head) if check.link.name in ("subject", "pointed-at", "counted") else (head, word)

    def to_frame(self) -> pd.DataFrame:
        """A row for each rule that decides a pair of words."""
        rows = [
            (self.words[one.head].text, self.words[one.word].text, one.link.name, one.verdict, *rule.label)
            for one in self.checks
            for rule in one.rules
        ]
        return pd.DataFrame(rows, columns=["head", "word", "link", "verdict", "rule", "rule_arabic"])

    def __repr__(self) -> str:
        reasons = [self.doubt.english] if self.doubt else []
        read = " + ".join(word.text for word in self.words)
        return "\n".join([f"{self.verdict}: {read}", *reasons, *(rule.label.english for rule in self.rules)])


def check_agreement(phrase: str, lexicon: Lexicon, analyzer: Analyzer, human: bool | None = None) -> Agreement:
    """Whether the words of a short phrase agree in gender, number, person, case and definiteness.

    Written vowels are respected. ``human`` overrides what the lexicon says of the nouns.
    """
    units = _units(phrase)
    readings = [_readings(unit, analyzer) for unit in units]
    slow, quick = (lenient(lexicon.taxonomy, mistake) for mistake in (_SLOW, _QUICK))
    parse = slow.parse(units, readings, human)
    found = _judged(parse, slow)
    if _describes_another(parse, readings):
        return found._replace(verdict="unknown", checks=(), doubt=_DESCRIBES_ANOTHER)

    def among(place: int, kept: list[Analysis]) -> Agreement:
        return _judged(slow.parse(units, [*readings[:place], kept, *readings[place + 1 :]], human), slow)

    if (place := _strained(parse, found, readings)) is not None:
        return among(place, [one for one in readings[place] if one.tag[:1] != "q"])._replace(rival=found)
    if found.verdict == "no":
        return found
    strict = _judged(quick.parse(units, readings, human), quick)
    if strict.verdict == "no" and _as_shown(strict) != _as_shown(found):
        return strict._replace(verdict="depends", doubt=_TWO_READINGS, rival=found)
    for place, word in enumerate(parse.words):
        if found.verdict == "yes" and word.reading and _has_commoner_twin(word.reading, readings[place]):
            strict = among(place, [one for one in readings[place] if one.code != word.reading.code])
            if strict.verdict == "no":
                return strict._replace(verdict="depends", doubt=_TWO_MEANINGS, rival=found)
    return found


def _as_shown(found: Agreement) -> list[object]:
    """What tells two readings apart for a reader. تَسْبَحَانِ is one word to her, whichever person it is in."""
    words = [(word.text, word.reading and word.reading.entry.key) for word in found.words]
    return [*words, *(link and link.name for link, _ in found.parts)]


def _has_commoner_twin(reading: Analysis, others: list[Analysis]) -> bool:
    """Whether a commoner noun has the same vowels, as عَيْن “eye” beside عَيْن “notable”."""
    twins = (one for one in others if one.pos == reading.pos == "N" and one.vocalized == reading.vocalized)
    return any(one.score > reading.score for one in twins)


def _describes_another(parse: Parse, readings: list[list[Analysis]]) -> bool:
    """Whether an adjective stands before a noun with a pronoun, as in الرجل الكريمة أمه."""
    for outcome, following in zip(parse.outcomes[1:], readings[2:], strict=False):
        describes = "describing" in outcome.word.traits and outcome.link and outcome.link.plural == "adjective"
        if describes and following and following[0].pos == "N":
            host, *rest = following[0].segments
            if host.pos == "N" and rest:
                return True
    return False


def _units(phrase: str) -> list[Unit]:
    if not isinstance(phrase, str):
        raise WorkbenchError(f"The phrase must be a string, not {type(phrase).__name__}.")
    found = passages(" ".join(phrase.split()), lambda _: False)
    units = [unit for passage in found for unit in passage.units if unit.sort in ("word", "number", "foreign")]
    if not 2 <= len(units) <= LONGEST_PHRASE or any(unit.sort == "foreign" for unit in units):
        raise WorkbenchError(
            f"Give from two to {LONGEST_PHRASE} Arabic words, as in الكتب الجديدة.",
            arabic=f"اكتب عبارة عربية عدد كلماتها من 2 إلى {LONGEST_PHRASE}، مثل: الكتب الجديدة.",
        )
    return units


def _readings(unit: Unit, analyzer: Analyzer) -> list[Analysis]:
    if unit.sort != "word":
        return []
    readings = analyzer.analyze(unit.text)
    if not readings:
        raise WorkbenchError(
            f"The lexicon gives {unit.text[:40]} no reading, so the phrase cannot be checked. "
            "Check its spelling, or add it in the encoder.",
            arabic=f"ليس لكلمة «{unit.text[:40]}» قراءة في المعجم، فلا يمكن فحص العبارة. راجع رسمها أو أضفها.",
        )
    best = max(reading.score for reading in readings)
    return [reading for reading in readings if reading.score * _RAREST >= best]


def _strained(parse: Parse, found: Agreement, readings: list[list[Analysis]]) -> int | None:
    """The place of a word that agrees only as a broken plural of people, though it is likelier a singular.

    The grammar allows هَٰذِهِ الْكُتَّابُ, but whoever writes هذه الكتاب means the book.
    """
    for check in found.checks:
        for noun, other in (check.head, check.word), (check.word, check.head):
            people = {"broken", "human"} <= parse.outcomes[noun].word.traits
            she = {"feminine", "singular"} <= parse.outcomes[other].word.traits - {"numeral"}
            best = max((reading.score for reading in readings[noun]), default=0)
            singular = any(one.tag[1:2] == "s" and one.score == best for one in readings[noun])
            if people and she and singular and check.link.name != "counted":
                return noun
    return None


def _judged(parse: Parse, grammar: Lenient) -> Agreement:
    checks = [check for place in range(len(parse.words)) for check in _checks(parse, place, grammar)]
    parts = tuple((outcome.link, outcome.head_place) for outcome in parse.outcomes)
    verdict = min((check.verdict for check in checks), key=_VERDICTS.index, default="unknown")
    doubt = _doubt(parse, checks, grammar) if verdict != "no" else None
    nouns = (word.reading.lemma for word in parse.words if word.reading)
    excepted = any(rule.name == "exception" for check in checks for rule in check.rules)
    example = next(filter(None, map(grammar.plurals.exceptions.get, nouns)), "") if excepted else ""
    verdict = "unknown" if doubt else verdict
    return Agreement(verdict, tuple(parse.words), tuple(checks), parts, doubt, example=example)


def _checks(parse: Parse, place: int, grammar: Lenient) -> Iterator[Check]:
    outcomes = parse.outcomes
    _, _, word, _, link, head, head_place = outcomes[place]
    if not link:
        return
    before = outcomes[place - 1]
    if place and "verb" in word.traits and {"relative", "plural"} <= before.word.traits and before.head_place >= 0:
        # Its subject may be another word, so it can only be passed.
        for judged in _far(grammar, outcomes[before.head_place].word, word, "verb-after-subject"):
            if judged.link and (found := _verdict(judged, grammar, grammar.of_gender)) and found[0] == "yes":
                yield Check(before.head_place, place, judged.link, *found)
    if head_place < 0:
        return
    between = outcomes[head_place + 1 : place]
    if link.name != "counted" and any(one.link and one.link.name == "conjunct" for one in between):
        return  # what follows two coordinated nouns may agree with both together
    apart = bool(between) or "with-pronoun" in head.traits
    if link.name == "subject" and apart and {"masculine", "singular"} <= head.traits and "feminine" in word.traits:
        return  # a verb may stay masculine when something parts it from its subject
    if link.plural == "adjective" and "numeral" in head.traits | word.traits and "one-or-two" not in word.traits:
        return  # after its noun a numeral may have either gender
    pairs = [(head_place, grammar.of_link(head, word, link))] if link.name in AGREEING else []
    for far, name in _far_heads(parse, place):
        pairs += [(far, judged) for judged in _far(grammar, outcomes[far].word, word, name)]
    topic = outcomes[head_place]
    if link.reach == "clause" and topic.link and topic.link.name == "topic" and "nominative" not in topic.word.traits:
        yield Check(head_place, place, link, "no", grammar.of_link(topic.head, topic.word, topic.link).violated[:1])
    for first, judged in pairs:
        genderless = link.name == "counted" and outcomes[first].word.traits.isdisjoint(("three-to-ten", "teen"))
        named = any({"name", "human"} <= outcomes[each].word.traits for each in (first, place))
        if found := _verdict(judged, grammar, grammar.of_agreement if genderless else grammar.of_gender, firm=named):
            yield Check(first, place, judged.link or link, *found)


def _verdict(
    judged: Judgement, grammar: Lenient, needed: set[str], *, firm: bool = False
) -> tuple[str, tuple[Rule, ...]] | None:
    """A pair passes only if one of the ``needed`` rules has spoken of it.

    With ``firm``, a rule that only mostly holds decides too, since the sex of the person named is known.
    """
    broken = [rule for rule in judged.violated if judged.link and grammar.is_mistake(rule, judged.link)]
    allowed = [rule for rule in (*judged.satisfied, *judged.violated) if rule.name in grammar.of_agreement]
    if hard := [rule for rule in broken if firm or rule.strength != "mostly"]:
        verdict, rules = "no", hard
    elif broken or judged.undecided:
        verdict, rules = "depends", [*broken, *judged.undecided]
    elif any(rule.name in needed for rule in allowed):
        verdict, rules = "yes", [rule for rule in allowed if rule.strength != "rather" or rule in judged.violated]
    else:
        return None
    return verdict, tuple({rule.label: rule for rule in rules}.values())


def _far_heads(parse: Parse, place: int) -> Iterator[tuple[int, str]]:
    """What a word agrees with besides its head: the noun of كان, or the unit of a numeral such as 23.

    A plural predicate also agrees with a demonstrative as if it were pointed at.
    """
    outcomes = parse.outcomes
    link, head = outcomes[place].link, outcomes[place].head_place
    if link and link.name == "kana-predicate" and "describing" in outcomes[place].word.traits:
        for number, other in enumerate(outcomes[:place]):
            if other.link and other.link.name == "subject" and other.head_place == head:
                yield number, "predicate"
            elif number == head and other.link and other.link.name == "verb-after-subject":
                yield other.head_place, "predicate"
    if link and link.name == "predicate" and "demonstrative" in outcomes[head].word.traits:
        yield from [(head, "pointed-at")] * ({"noun", "plural"} <= outcomes[place].word.traits)
    counted = link and link.name == "counted" and head > 0
    if counted and "tens" in outcomes[head].word.traits and "three-to-ten" in outcomes[head - 1].word.traits:
        yield head - 1, "counted"


def _far(grammar: Lenient, head: Kind, word: Kind, name: str) -> Iterator[Judgement]:
    """Two words by the rules of a link that does not join them. Case, and a numeral's number, come from elsewhere."""
    if name == "counted":
        word = grammar.kind(word.traits - {"singular", "accusative"} | {"plural", "genitive"})
    for link in [link for link in grammar.links if link.name == name][:1]:
        judged = grammar.of_link(head, word, link)
        yield judged._replace(violated=tuple(rule for rule in judged.violated if rule.name in grammar.of_agreement))


def _doubt(parse: Parse, checks: list[Check], grammar: Lenient) -> Label | None:
    """Why the phrase cannot be passed, although no pair of its words disagrees."""
    if not checks:
        linked = any(one.link and one.link.name in AGREEING and one.head_place >= 0 for one in parse.outcomes)
        return _NO_RULE if linked else _NOTHING
    checked = {place for check in checks for place in (check.head, check.word)}
    first_verb = next((n for n, outcome in enumerate(parse.outcomes) if "verb" in outcome.word.traits), None)
    for place, (_, _, word, before, link, head, _) in enumerate(parse.outcomes):
        text, traits = parse.words[place].text, word.traits
        judged = grammar.judgement(head, word, link, before)
        opening = place == first_verb and not any("nominal" in one.word.traits for one in parse.outcomes[:place])
        agrees = not {"adjective", "demonstrative", "relative", "verb", "three-to-ten", "one-or-two"}.isdisjoint(traits)
        loose = bool(place) and (not link or link.name == "unattached")
        if place == len(parse.words) - 1:
            unmet = grammar.judgement(word, grammar.end, None, word).violated
            loose |= any(rule.strength in ("always", "nearly always") for rule in unmet)
        if loose or (place and any(rule.strength == "always" for rule in judged.violated)):
            return Label(
                f"The grammar finds no sound place for {text} in this phrase.",
                f"لم تجد القواعد لكلمة «{text}» موقعًا صحيحًا في هذه العبارة.",
            )
        resumes = {"verb", "with-pronoun"} <= traits and "relative" in before.traits
        if agrees and place not in checked and not opening and not resumes:
            return Label(
                f"The grammar cannot tell what {text} should agree with here.",
                f"لا تبيّن القواعد ما ينبغي أن تطابقه كلمة «{text}» هنا.",
            )
    return None
