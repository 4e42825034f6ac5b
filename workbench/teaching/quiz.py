"""Quizzes, drawn from the lexicon or from a teacher's own words."""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, zip_longest
from types import NoneType
from typing import TYPE_CHECKING, NamedTuple

from workbench.arguments import list_of, require, require_choice
from workbench.context.token import Token
from workbench.dictionary.analyzer import Analyzer
from workbench.encoding.analogy.unsuitable_examples import is_decent
from workbench.errors import WorkbenchError
from workbench.files.signatures import one_look
from workbench.inflection.tags import parse_tag
from workbench.language import Bilingual, as_label, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.teaching.lessons import is_trusted
from workbench.teaching.question import Question
from workbench.teaching.topics import broken_plurals, conjugation, derived_nouns, numbers, patterns, suffixed_nouns
from workbench.teaching.topics.material import Level, Material, Setting

if TYPE_CHECKING:
    import pandas as pd

LONGEST_QUIZ = 100
#: How often a word of the teacher's own is tried, for another form each time.
_ROUNDS = 12
#: A word of a list is not taken for a word that is this many times rarer.
_LIKELY = 20


class Topic(NamedTuple):
    """Which entries can be asked, and how."""

    label: Bilingual
    suits: Callable[[Entry, Material], bool]
    ask: Callable[[Entry, Setting], Question | None]


_SINGLE = {
    "plurals": Topic(tr("broken plurals"), broken_plurals.suits, broken_plurals.ask),
    "sound-plurals": Topic(tr("sound plurals"), suffixed_nouns.has_sound_plural, suffixed_nouns.ask_sound_plural),
    "dual": Topic(tr("the dual"), suffixed_nouns.has_dual, suffixed_nouns.ask_dual),
    "numbers": Topic(tr("numbers"), numbers.suits, numbers.ask),
    "roots": Topic(tr("roots and patterns"), patterns.suits, patterns.ask),
    "participles": Topic(tr("participles"), derived_nouns.suits, derived_nouns.ask_participle),
    "verbal-nouns": Topic(tr("verbal nouns"), derived_nouns.suits, derived_nouns.ask_verbal_noun),
    "sound": Topic(tr("sound verbs"), conjugation.is_sound, conjugation.ask),
    "weak": Topic(tr("weak verbs"), conjugation.is_weak, conjugation.ask),
    "doubled": Topic(tr("doubled and hamzated verbs"), conjugation.is_doubled, conjugation.ask),
}
_MIXTURES = {"mixed": ("plurals", "sound", "weak", "doubled"), "all": tuple(_SINGLE)}
TOPICS = {
    "mixed": tr("broken plurals and verbs"),
    **{name: topic.label for name, topic in _SINGLE.items()},
    "all": tr("every topic"),
}
LEVELS = {
    "beginner": Level(tr("beginner"), None, "a(P|I)(1.|2.s|2mp|3.s|3mp)N?", range(3, 11)),
    "intermediate": Level(tr("intermediate"), slice(400), "(aP|aI|Y).*[^E]", range(3, 20)),
    "advanced": Level(
        tr("advanced"), slice(120, 1200), "(aP.(.d|fp)|aI.(.d|fp)N|aI.*[SJ]|Y.*J|b.3.s[NSJ]?)", range(11, 100)
    ),
}

#: A topic's name, and an entry that suits it.
_Task = tuple[str, Entry]


class QuizMaker:
    """Makes quizzes from a lexicon. Make a new one when the lexicon has changed."""

    def __init__(self, lexicon: Lexicon, analyzer: Callable[[], Analyzer] | None = None) -> None:
        self._material = Material(lexicon, analyzer)
        self._pools: dict[tuple[str, str], list[Entry]] = {}

    @one_look()
    def quiz(
        self,
        topic: str = "mixed",
        count: int = 10,
        seed: int | None = None,
        *,
        level: str = "intermediate",
        words: Iterable[Token | Entry] | None = None,
    ) -> list[Question]:
        """What ``Workspace.quiz`` gives. ``words`` are entries, or what ``Workspace.read`` makes of a text.

        QuizMaker(ws.lexicon).quiz("weak", 20, seed=1, level="beginner")
        """
        _check(topic, level, count)
        require((int, float, str, bytes, NoneType), seed=seed)
        setting = Setting(self._material, LEVELS[level], random.Random(seed))
        if words is None:
            turns = zip_longest(
                *(_different(self._of_level(name, level, setting.chance), setting) for name in _topics(topic))
            )
            questions = list(islice(filter(None, chain.from_iterable(turns)), count))
        else:
            questions = list(islice(_different(self._of_words(topic, words, setting.chance), setting), count))
        if words is not None and not questions:
            raise WorkbenchError(
                tr(
                    "None of these words gives a question on this topic. A word must suit the topic, and have an "
                    "entry that is in use, glossed and checked."
                )
            )
        if words is None and len(questions) < count:
            raise WorkbenchError(
                tr(
                    "The lexicon has words for only {count} such questions. Ask for fewer, choose another level, or "
                    "add entries in the encoder.",
                    count=len(questions),
                )
            )
        return questions

    @one_look()
    def left_out(self, words: Iterable[Token | Entry], topic: str = "mixed") -> list[str]:
        """The words of a list or text that do not suit a topic, once each. Particles and the like are not counted."""
        left = (word for word in words if _is_content(word) and not self._tasks(word, topic))
        return list(dict.fromkeys(word.word if isinstance(word, Token) else word.headword for word in left))

    def _of_level(self, topic: str, level: str, chance: random.Random) -> Iterator[_Task]:
        """Once every word has been asked, those that have further forms are asked again."""
        pool = self._pool(topic, level)
        for _ in range(_ROUNDS):
            yield from ((topic, entry) for entry in chance.sample(pool, len(pool)))

    def _pool(self, topic: str, level: str) -> list[Entry]:
        if (topic, level) not in self._pools:
            ranks = LEVELS[level].ranks
            entries = self._material.lexicon if ranks else self._material.everyday
            pool = list(islice(self._suitable(topic, entries), ranks.stop if ranks else None))
            # A small lexicon has no rarer words to offer.
            self._pools[topic, level] = pool[ranks] if ranks and len(pool[ranks]) >= LONGEST_QUIZ else pool
        return self._pools[topic, level]

    def _suitable(self, topic: str, entries: Iterable[Entry]) -> Iterator[Entry]:
        """The commonest entry of each lemma that suits a topic, the commonest first."""

        def rarity(entry: Entry) -> tuple[float, float]:
            lemma, plural = -(entry.frequency or 0), -(entry.plural_frequency or 0)
            return (plural, lemma) if topic == "plurals" else (lemma, plural)

        seen = set()
        for entry in sorted(filter(_is_teachable, entries), key=rarity):
            if entry.lemma not in seen and is_decent(entry) and _SINGLE[topic].suits(entry, self._material):
                seen.add(entry.lemma)
                yield entry

    def _of_words(self, topic: str, words: Iterable[Token | Entry], chance: random.Random) -> list[_Task]:
        words = list(words) if isinstance(words, Iterable) else [words]
        if not all(isinstance(word, Token | Entry) for word in words):
            raise WorkbenchError(tr("The words must be entries, or have been read first, as in words=ws.read(text)."))
        tasks = list({(task[0], task[1].lemma): task for word in words for task in self._tasks(word, topic)}.values())
        chance.shuffle(tasks)
        return tasks * _ROUNDS

    def _tasks(self, word: Token | Entry, topic: str) -> list[_Task]:
        """What can be asked of a word. One that stands alone has no sentence to choose among its readings."""
        if isinstance(word, Entry):
            return [(name, word) for name in _topics(topic) if _SINGLE[name].suits(word, self._material)]
        for reading in word.analyses if " " not in word.sentence else word.analyses[:1]:
            if reading.score * _LIKELY < word.analyses[0].score:
                continue
            # A singular does not show which of its plurals is meant.
            same = [one for one in self._material.lexicon.by_lemma(reading.lemma) if one.pos == reading.pos]
            entries = [reading.entry] if reading.pos == "V" or parse_tag(reading.tag).is_broken_plural else same
            if tasks := [(name, one) for name in _topics(topic) for one in islice(self._suitable(name, entries), 1)]:
                return tasks
        return []


def quiz_table(questions: Sequence[Question]) -> "pd.DataFrame":
    """Some ``questions`` with their answers, a row for each.

    >>> quiz_table(ws.quiz("plurals", words="قَلَم")).answer[0]
    'أَقْلَام'
    """
    import pandas as pd

    rows = [
        (
            number,
            one.entry.headword,
            one.entry.gloss,
            *as_label(one.prompt),
            "، ".join(one.choices),
            one.answer,
            *as_label(one.reason),
        )
        for number, one in enumerate(list_of(Question, "questions", questions), 1)
    ]
    columns = "number word gloss asked asked_arabic choices answer reason reason_arabic"
    return pd.DataFrame(rows, columns=columns.split())


def _check(topic: str, level: str, count: int) -> None:
    require_choice(TOPICS, topic, tr("The topic “{topic}” is unknown.", topic=topic))
    require_choice(LEVELS, level, tr("The level “{level}” is unknown.", level=level))
    if not isinstance(count, int) or not 1 <= count <= LONGEST_QUIZ:
        raise WorkbenchError(tr("A quiz has from 1 to {most} questions, not {count}.", most=LONGEST_QUIZ, count=count))


def _topics(topic: str) -> tuple[str, ...]:
    return _MIXTURES.get(topic, (topic,))


def _different(tasks: Iterable[_Task], setting: Setting) -> Iterator[Question]:
    asked = set()
    for topic, entry in tasks:
        question = _SINGLE[topic].ask(entry, setting)
        if question and (entry.lemma, question.answer) not in asked:
            asked.add((entry.lemma, question.answer))
            yield replace(question, topic=topic)


def _is_teachable(entry: Entry) -> bool:
    """Whether an entry is in use, glossed and read, and has no guessed forms."""
    guessed = entry.guessed and (entry.is_guessed("vowels") or entry.is_guessed("plural"))
    return bool(entry.gloss) and not entry.status and not guessed and is_trusted(entry)


def _is_content(word: Token | Entry) -> bool:
    return isinstance(word, Entry) or not word.analyses or word.analyses[0].pos in ("N", "A", "NPr", "V")
