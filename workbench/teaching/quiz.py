"""Questions on plurals and conjugation, drawn from the lexicon, and the marking of answers."""

import random
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, zip_longest
from typing import NamedTuple

import pandas as pd

from workbench.context.token import Token
from workbench.errors import WorkbenchError
from workbench.inflection.explanation import Explanation
from workbench.inflection.tags import Label, labels, tag_features
from workbench.inflection.taxonomy import NOMINAL
from workbench.inflection.verbs.typed import Typed
from workbench.language import Bilingual, as_label, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.translit import to_arabic, to_latin
from workbench.teaching.distractors import WRONG_CHOICES, Distractors
from workbench.teaching.lessons import is_trusted, plural_in_words

TOPICS = {
    "plurals": tr("broken plurals"),
    "sound": tr("sound verbs"),
    "weak": tr("other verbs"),
    "mixed": tr("all of them"),
}
LONGEST_QUIZ = 100
#: How often a verb of the teacher's own may be asked, each time in another form.
_ROUNDS = 12
#: A word of a list is not taken for a word that is this many times rarer.
_LIKELY = 20
_NOT_ITS_PLURAL = tr("That is not a plural of this word.")
_NOT_ITS_FORM = tr("That is no form of this verb.")


class Level(NamedTuple):
    """``ranks`` picks a topic's words by their order of frequency; ``tags`` is a pattern for the forms of verbs."""

    label: Bilingual
    ranks: slice
    tags: str


LEVELS = {
    "beginner": Level(tr("beginner"), slice(120), "a(P|I)(1.|2.s|2mp|3.s|3mp)N?"),
    "intermediate": Level(tr("intermediate"), slice(400), "(aP|aI|Y).*[^E]"),
    "advanced": Level(tr("advanced"), slice(120, 1200), "(aP.(.d|fp)|aI.(.d|fp)N|aI.*[SJ]|Y.*J|b.3.s[NSJ]?)"),
}


class Mark(NamedTuple):
    """``right`` is None when the answer needs more vowels before it can be judged."""

    right: bool | None
    comment: Bilingual


@dataclass(frozen=True)
class Question:
    """``answer`` is among ``choices``. ``accepted`` has every right spelling; ``others`` says what a wrong one is."""

    entry: Entry
    prompt: Bilingual
    answer: str
    choices: tuple[str, ...]
    accepted: tuple[str, ...]
    others: dict[str, Bilingual]
    reason: Bilingual
    explanation: Explanation
    tag: str = ""
    #: ``reason`` for a place that does not show ``explanation``, if it differs.
    brief: Bilingual | None = None

    def mark(self, answer: str) -> Mark:
        """Judge an answer. Vowels may be left out as long as it cannot be taken for a wrong choice."""
        typed = Typed.read(answer)

        def fitting(spellings: Iterable[str]) -> list[str]:
            return [spelling for spelling in spellings if typed.distance([to_latin(spelling)]) in (0, 1)]

        if to_arabic(typed.word) in self.others:
            return Mark(False, self.others[to_arabic(typed.word)])
        if not fitting(self.accepted):
            mistaken = fitting(self.others)
            return Mark(False, self.others[mistaken[0]] if mistaken else tr("That is not it."))
        exact = typed.word in map(to_latin, self.accepted)
        if not exact and any(choice not in self.accepted for choice in fitting(self.choices)):
            return Mark(None, tr("The letters are right. Add the vowels."))
        return Mark(True, tr("Right."))


class QuizMaker:
    """Makes quizzes from the entries that are in use, glossed and read, as they were when the maker was built."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._taxonomy, self._distractors = lexicon, lexicon.taxonomy, Distractors(lexicon)
        #: For each topic, the commonest entry of each lemma, the commonest first.
        self._pools: dict[str, dict[str, Entry]] = {"plurals": {}, "sound": {}, "weak": {}}
        for entry in sorted(filter(_topic, lexicon), key=_rarity):
            self._pools[_topic(entry)].setdefault(entry.lemma, entry)

    def quiz(
        self,
        topic: str = "mixed",
        count: int = 10,
        seed: int | None = None,
        *,
        level: str = "intermediate",
        words: Iterable[Token] | None = None,
    ) -> list[Question]:
        """Questions on different words. The same seed gives the same quiz from the same lexicon.

        ``words`` is what ``Workspace.read`` makes of a word list or a text. Its verbs may then be asked in several
        forms, and the quiz is shorter if they do not give ``count`` questions.
        """
        for name, value, known in ("topic", topic, TOPICS), ("level", level, LEVELS):
            if value not in known:
                raise WorkbenchError(f"The {name} “{value}” is unknown. Use one of {', '.join(known)}.")
        if not isinstance(count, int) or not 1 <= count <= LONGEST_QUIZ:
            raise WorkbenchError(f"A quiz has from 1 to {LONGEST_QUIZ} questions, not {count}.")
        chance = random.Random(seed)
        entries = self._of_level(topic, level, chance) if words is None else self._of_words(topic, words, chance)
        questions: dict[tuple[str, str], Question] = {}
        for entry in entries:
            question = self._conjugation(entry, level, chance) if entry.pos == "V" else self._plural(entry, chance)
            if question and len(question.choices) > WRONG_CHOICES:
                questions.setdefault((entry.lemma, question.answer), question)
                if len(questions) == count:
                    break
        if words is not None and not questions:
            raise WorkbenchError(
                tr(
                    "None of these words gives a question on this topic. A quiz asks verbs, and nouns with a broken "
                    "plural, whose entries are in use, glossed and checked."
                )
            )
        if words is None and len(questions) < count:
            raise WorkbenchError(
                tr(
                    "The lexicon has checked and glossed entries for only {count} such questions. Ask for fewer, or "
                    "add entries in the encoder.",
                    count=len(questions),
                )
            )
        return list(questions.values())

    def left_out(self, words: Iterable[Token], topic: str = "mixed") -> list[str]:
        """The words of a list or text that cannot be asked, once each. Particles and the like are not counted."""
        asked = (token for token in words if not token.analyses or token.analyses[0].pos in (*NOMINAL, "V"))
        return list(dict.fromkeys(token.word for token in asked if not self._entry(token, topic)))

    def _of_level(self, topic: str, level: str, chance: random.Random) -> Iterable[Entry]:
        pools = [list(pool.values()) for name, pool in self._pools.items() if topic in (name, "mixed")]
        ranks = LEVELS[level].ranks
        pools = [
            pool[ranks] if len(pool[ranks]) >= LONGEST_QUIZ and _rarity(pool[ranks][0]) else pool for pool in pools
        ]
        return filter(None, chain.from_iterable(zip_longest(*(chance.sample(pool, len(pool)) for pool in pools))))

    def _of_words(self, topic: str, words: Iterable[Token], chance: random.Random) -> list[Entry]:
        words = list(words)
        if not all(isinstance(token, Token) for token in words):
            raise WorkbenchError("The words must have been read first, as in words=ws.read(text).")
        entries = list({entry.lemma: entry for token in words if (entry := self._entry(token, topic))}.values())
        chance.shuffle(entries)
        return entries + [entry for entry in entries if entry.pos == "V"] * (_ROUNDS - 1)

    def _entry(self, token: Token, topic: str) -> Entry | None:
        """What to ask of a word. One that stands alone has no sentence to choose among its readings."""
        for reading in token.analyses if " " not in token.sentence else token.analyses[:1]:
            entry = reading.entry
            if reading.pos in NOMINAL and reading.tag[0] != "q":
                entry = self._pools["plurals"].get(entry.lemma, entry)
            likely = reading.score * _LIKELY >= token.analyses[0].score
            if likely and _topic(entry) and topic in (_topic(entry), "mixed"):
                return entry
        return None

    def _plural(self, entry: Entry, chance: random.Random) -> Question | None:
        nouns = self._taxonomy.nouns
        if not entry.paradigm(self._taxonomy).cell("qiN"):
            return None  # a sound plural with a change of stem, such as حَلَقَات
        answer, accepted = nouns.plural_of(*entry.key, entry.stems), []
        for same in (same for same in self._lexicon.by_lemma(entry.lemma) if same.pos in NOMINAL):
            accepted += nouns.plurals_of(*same.key, same.stems)
            accepted += [form.text for form in same.paradigm(self._taxonomy) if form.tag[-3:] in ("qiN", "piN")]
        wrong = self._distractors.plurals(entry, accepted, answer, chance)
        others: dict[str, Bilingual] = dict.fromkeys(wrong, _NOT_ITS_PLURAL)
        explanation = nouns.explain(*entry.key, "qiN", entry.stems)
        prompt, reason = labels("number")["q"], plural_in_words(entry, self._taxonomy)
        choices = _shuffled(answer, wrong, chance)
        brief = plural_in_words(entry, self._taxonomy, brief=True)
        return Question(entry, prompt, answer, choices, tuple(accepted), others, reason, explanation, "qiN", brief)

    def _conjugation(self, entry: Entry, level: str, chance: random.Random) -> Question | None:
        verbs, paradigm = self._taxonomy.verbs, entry.paradigm(self._taxonomy)
        known = self._taxonomy.pronouns.classes("V").get(entry.pronouns)
        features = {form.tag: tag_features(form.tag) for form in paradigm if not form.tag.endswith("E")}
        passive = entry.passive == "yes" and entry.transitivity != "intransitive"
        askable = [
            tag
            for tag, named in features.items()
            if tag != "aP3ms"
            and re.fullmatch(LEVELS[level].tags, tag)
            and (tag[0] != "b" or passive)
            and (not known or not known.subjects or _subject(named) in known.subjects)
        ]
        if not askable:
            return None
        # Each tense is as likely as another, although the imperfect has three moods.
        sizes = Counter(tag[:2] if tag[0] == "a" else tag[0] for tag in askable)
        (tag,) = chance.choices(askable, [1 / sizes[tag[:2] if tag[0] == "a" else tag[0]] for tag in askable])
        answer = paradigm.cell(tag)[0]
        twins = (one for one in self._lexicon.by_lemma(entry.lemma) if one.pos == "V" and one.root == entry.root)
        accepted = [*paradigm.cell(tag), *(text for one in twins for text in one.paradigm(self._taxonomy).cell(tag))]
        wrong = self._distractors.conjugations(entry, tag, answer, chance)
        others: dict[str, Bilingual] = dict.fromkeys(wrong, _NOT_ITS_FORM)
        for near in sorted(features, key=lambda near: len(features[near].items() ^ features[tag].items())):
            text, named = paradigm.cell(near)[0], _verb_prompt(near)
            if text not in accepted and text not in others:
                others[text] = tr("That is another form: {named}.", named=named)
        reason, explanation = verbs.describe(entry.code), verbs.explain(*entry.key, tag)
        choices, right = _shuffled(answer, wrong, chance), tuple(dict.fromkeys(accepted))
        return Question(entry, _verb_prompt(tag), answer, choices, right, others, reason, explanation, tag)


def quiz_table(questions: Sequence[Question]) -> pd.DataFrame:
    """A quiz with its answers, a row a question."""
    rows = [
        (
            number,
            one.entry.lemma,
            one.entry.gloss,
            *as_label(one.prompt),
            "، ".join(one.choices),
            one.answer,
            *as_label(one.reason),
        )
        for number, one in enumerate(questions, 1)
    ]
    columns = "number word gloss asked asked_arabic choices answer reason reason_arabic"
    return pd.DataFrame(rows, columns=columns.split())


def _topic(entry: Entry) -> str:
    """The topic under which an entry may be asked, if any."""
    if entry.status or not entry.gloss or not is_trusted(entry):
        return ""
    if entry.code[0] == "V":
        return "sound" if entry.code.endswith(("-123", "-1234")) and not set("ويء") & set(entry.root) else "weak"
    return "plurals" if entry.pos in NOMINAL and "-Fv" in entry.code and "-elat" not in entry.code else ""


def _rarity(entry: Entry) -> float:
    return -((entry.frequency if entry.pos == "V" else entry.plural_frequency) or 0)


def _shuffled(answer: str, wrong: list[str], chance: random.Random) -> tuple[str, ...]:
    return tuple(chance.sample([answer, *wrong], len(wrong) + 1))


def _subject(features: dict[str, str]) -> str:
    return features["person"] + features.get("gender", "") + features["number"]


def _verb_prompt(tag: str) -> Bilingual:
    """A verb's cell as a teacher asks for it: its tense and a pronoun."""
    features = tag_features(tag)
    subject = labels("subject")[_subject(features)]
    named = ["tense", *["mood"] * (features["tense"] == "I"), *["voice"] * (tag[0] == "b")]
    parts = [labels(feature)[features[feature]] for feature in named]
    # The Arabic pronouns of the dual do not show gender.
    gender = f" ({labels('gender')[features['gender']].arabic})" if features["number"] == "d" else ""
    return Label(
        f"{' '.join(part.english for part in parts)}, {subject.english}",
        f"{' '.join(part.arabic for part in parts)} مع {subject.arabic}{gender}",
    )
