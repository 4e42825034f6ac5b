"""Questions on plurals and conjugation, drawn from the lexicon, and the marking of answers."""

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, zip_longest
from typing import NamedTuple

import pandas as pd

from workbench.errors import WorkbenchError
from workbench.inflection.explanation import Explanation
from workbench.inflection.tags import Label, labels, tag_features
from workbench.inflection.taxonomy import NOMINAL
from workbench.inflection.verbs.typed import Typed
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import is_imported
from workbench.lexicon.store import Lexicon
from workbench.script.translit import to_arabic, to_latin

TOPICS = {
    "plurals": Label("broken plurals", "جموع التكسير"),
    "sound": Label("sound verbs", "الأفعال السالمة"),
    "weak": Label("weak, doubled and hamzated verbs", "المعتل والمضعّف والمهموز"),
    "mixed": Label("all of them", "كل ذلك"),
}
LONGEST_QUIZ = 100
#: Questions are drawn from this many of a topic's most frequent entries.
_POOL = 400
_WRONG_CHOICES = 3
_NOT_ITS_PLURAL = Label(
    "That has the shape of a plural, but the lexicon does not give it to this word.",
    "هذه صيغة جمع، لكن المعجم لا يذكرها لهذه الكلمة.",
)


class Mark(NamedTuple):
    """``right`` is None when the answer needs more vowels before it can be judged."""

    right: bool | None
    comment: Label


@dataclass(frozen=True)
class Question:
    """``answer`` is among ``choices``. ``accepted`` has every right spelling; ``others`` says what a wrong one is."""

    entry: Entry
    prompt: Label
    answer: str
    choices: tuple[str, ...]
    accepted: tuple[str, ...]
    others: dict[str, Label]
    reason: Label
    explanation: Explanation

    def mark(self, answer: str) -> Mark:
        """Judge an answer. Vowels may be left out as long as it cannot be taken for a wrong choice."""
        typed = Typed.read(answer)

        def fitting(spellings: Iterable[str]) -> list[str]:
            return [spelling for spelling in spellings if typed.distance([to_latin(spelling)]) in (0, 1)]

        if to_arabic(typed.word) in self.others:
            return Mark(False, self.others[to_arabic(typed.word)])
        if not fitting(self.accepted):
            mistaken = fitting(self.others)
            return Mark(False, self.others[mistaken[0]] if mistaken else Label("That is not it.", "ليس هذا هو الجواب."))
        exact = typed.word in map(to_latin, self.accepted)
        if not exact and any(choice not in self.accepted for choice in fitting(self.choices)):
            return Mark(None, Label("The letters are right. Add the vowels.", "الحروف صحيحة، فأضف الحركات."))
        return Mark(True, Label("Right.", "صحيح."))


class QuizMaker:
    """Makes quizzes from the shipped and the user's glossed entries, as they were when the maker was built."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._taxonomy = lexicon, lexicon.taxonomy
        pools: dict[str, list[Entry]] = {"plurals": [], "sound": [], "weak": []}
        for entry in lexicon:
            # The open dictionaries' rare senses and slips make poor questions.
            if entry.gloss and not entry.status and not is_imported(entry.provenance):
                if entry.code[0] == "V":
                    pools["sound" if entry.code.endswith(("-123", "-1234")) else "weak"].append(entry)
                elif entry.code[0] == "N" and "-Fv" in entry.code:
                    pools["plurals"].append(entry)
        self._triples = Counter("-".join(entry.code.split("-")[-3:]) for entry in pools["plurals"])
        self._pools = {topic: _commonest(entries, topic == "plurals") for topic, entries in pools.items()}

    def quiz(self, topic: str = "mixed", count: int = 10, seed: int | None = None) -> list[Question]:
        """Questions on different words. The same seed gives the same quiz from the same lexicon."""
        if topic not in TOPICS:
            raise WorkbenchError(f"The topic “{topic}” is unknown. Use one of {', '.join(TOPICS)}.")
        if not 1 <= count <= LONGEST_QUIZ:
            raise WorkbenchError(f"A quiz has from 1 to {LONGEST_QUIZ} questions, not {count}.")
        chance = random.Random(seed)
        pools = [chance.sample(pool, len(pool)) for name, pool in self._pools.items() if topic in (name, "mixed")]
        questions: dict[str, Question] = {}
        for entry in filter(None, chain.from_iterable(zip_longest(*pools))):
            question = self._conjugation(entry, chance) if entry.pos == "V" else self._plural(entry, chance)
            if question and len(question.choices) > _WRONG_CHOICES:
                questions[entry.lemma] = question
                if len(questions) == count:
                    return list(questions.values())
        raise WorkbenchError(
            f"The lexicon has glossed entries for only {len(questions)} such questions. Ask for fewer."
        )

    def _plural(self, entry: Entry, chance: random.Random) -> Question | None:
        nouns = self._taxonomy.nouns
        if not entry.paradigm(self._taxonomy).cell("qiN"):
            return None  # a sound plural with a change of stem, such as حَلَقَات
        answer, accepted = nouns.plural_of(*entry.key, entry.stems), []
        for same in (same for same in self._lexicon.by_lemma(entry.lemma) if same.pos in NOMINAL):
            accepted += nouns.plurals_of(*same.key, same.stems)
            accepted += [form.text for form in same.paradigm(self._taxonomy) if form.tag[-3:] in ("qiN", "piN")]
        # The tempting mistakes are the plurals of the commonest classes, above all of singulars like this one.
        singular = nouns.parse(entry.code).singular
        fitting = sorted(
            nouns.fitting(entry.lemma),
            key=lambda choice: (choice.code.singular != singular, -self._triples[choice.code.triple]),
        )
        others = {plural: _NOT_ITS_PLURAL for _, plural in fitting if plural not in (*accepted, entry.lemma)}
        choices = _choices(answer, list(others)[: _WRONG_CHOICES + 1], chance)
        explanation = nouns.explain(*entry.key, "qiN", entry.stems)
        prompt, reason = labels("number")["q"], nouns.describe(entry.code)
        return Question(entry, prompt, answer, choices, tuple(accepted), others, reason, explanation)

    def _conjugation(self, entry: Entry, chance: random.Random) -> Question:
        verbs, paradigm = self._taxonomy.verbs, entry.paradigm(self._taxonomy)
        known = self._taxonomy.pronouns.classes("V").get(entry.pronouns)
        features = {form.tag: tag_features(form.tag) for form in paradigm if not form.tag.endswith("E")}
        askable = [
            tag
            for tag, named in features.items()
            if tag != "aP3ms"
            and (tag[0] != "b" or (named["person"] == "3" and named["number"] == "s"))
            and (not known or not known.subjects or _subject(named) in known.subjects)
        ]
        # Each tense is as likely as another, although the imperfect has three moods.
        sizes = Counter(features[tag]["tense"] for tag in askable)
        (tag,) = chance.choices(askable, [1 / sizes[features[tag]["tense"]] for tag in askable])
        accepted, others = paradigm.cell(tag), {}
        for near in sorted(features, key=lambda near: len(features[near].items() ^ features[tag].items())):
            text, named = paradigm.cell(near)[0], _verb_prompt(near)
            if text not in accepted and text not in others:
                others[text] = Label(f"That is another form: {named.english}.", f"هذه صيغة أخرى: {named.arabic}.")
        choices = _choices(accepted[0], list(others)[: 2 * _WRONG_CHOICES], chance)
        reason, explanation = verbs.describe(entry.code), verbs.explain(*entry.key, tag)
        return Question(entry, _verb_prompt(tag), accepted[0], choices, tuple(accepted), others, reason, explanation)


def quiz_table(questions: Sequence[Question]) -> pd.DataFrame:
    """A quiz with its answers, a row a question."""
    rows = [
        (number, one.entry.lemma, one.entry.gloss, *one.prompt, "، ".join(one.choices), one.answer, *one.reason)
        for number, one in enumerate(questions, 1)
    ]
    columns = "number word gloss asked asked_arabic choices answer reason reason_arabic"
    return pd.DataFrame(rows, columns=columns.split())


def _commonest(entries: list[Entry], by_plural: bool) -> list[Entry]:
    """Without enough frequencies to choose by, every entry is kept."""
    counted = [(entry.plural_frequency if by_plural else entry.frequency, entry) for entry in entries]
    ranked = sorted(((count, entry) for count, entry in counted if count), key=lambda pair: -pair[0])
    return [entry for _, entry in ranked[:_POOL]] if len(ranked) >= _POOL else entries


def _choices(answer: str, wrong: list[str], chance: random.Random) -> tuple[str, ...]:
    choices = [answer, *chance.sample(wrong, min(len(wrong), _WRONG_CHOICES))]
    chance.shuffle(choices)
    return tuple(choices)


def _subject(features: dict[str, str]) -> str:
    return features["person"] + features.get("gender", "") + features["number"]


def _verb_prompt(tag: str) -> Label:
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
