"""The forms of verbs. A wrong choice is a form of a neighbouring person or mood, or a weak verb with a wrong stem."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress

from workbench.errors import CodeError
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import labels, parse_tag, tag_features
from workbench.inflection.verbs.engine import Verbs
from workbench.language import Bilingual, Label, Message, tr
from workbench.lexicon.entry import Entry
from workbench.script.folding import loose_verb
from workbench.script.normalize import bare, normalize
from workbench.script.translit import to_arabic, to_latin
from workbench.teaching.question import Question
from workbench.teaching.topics.material import Material, Setting

#: A root that no rule of conjugation changes, and whose letters are in no affix.
_SOUND_ROOT = "جخغح"
_UNSAYABLE = re.compile("[ /]|Go|o.[oG]|^.[oG]|[cOWIeC].?[cOWIeC]")
_IDLE_SUKUN = re.compile("(?<=iy)o|(?<=uw)o")
_MOST_WRONG_STEMS = 2
#: A mood is asked by a particle that calls for it. Its name would be untrue of the feminine plural, which is مبني.
_TENSES = {
    "P": tr("perfect"),
    "IN": tr("imperfect"),
    "IS": tr("imperfect after لَنْ"),
    "IJ": tr("imperfect after لَمْ"),
    "YJ": tr("imperative"),
}


def is_sound(entry: Entry, material: Material) -> bool:
    """Whether a verb's root has no weak letter, no hamza and no doubled letter."""
    return _root_class(entry, material) in ("123", "1234") and not set("ويء") & set(entry.root)


def is_weak(entry: Entry, material: Material) -> bool:
    """Whether a verb has a و or a ي that changes. In حَاوَلَ and وَصَّلَ it does not."""
    return bool({"w", "y"} & set(_root_class(entry, material))) and _changes(entry, material)


def is_doubled(entry: Entry, material: Material) -> bool:
    """Whether a verb has a hamza, or two like radicals that merge, and no weak letter that changes.

    In دَقَّقَ they never merge.
    """
    root = _root_class(entry, material)
    merges = root.endswith("22") and _changes(entry, material)
    return ("h" in root or merges) and not is_weak(entry, material)


def _changes(entry: Entry, material: Material) -> bool:
    paradigm, verbs = entry.paradigm(material.taxonomy), material.taxonomy.verbs
    return any(as_if_sound(entry, tag, verbs) not in paradigm.cell(tag) for tag in ("aP3ms", "aI3msN"))


def _root_class(entry: Entry, material: Material) -> str:
    return material.taxonomy.verbs.parse(entry.code).root if entry.pos == "V" else ""


def ask(entry: Entry, setting: Setting) -> Question | None:
    """One of the forms that the level has. Each tense is as likely as another, though the imperfect has three moods."""
    material, taxonomy = setting.material, setting.material.taxonomy
    paradigm = entry.paradigm(taxonomy)
    tags = _askable(entry, paradigm, setting)
    if not tags:
        return None
    sizes = Counter(map(_tense, tags))
    (tag,) = setting.chance.choices(tags, [1 / sizes[_tense(tag)] for tag in tags])
    twins = (one for one in material.lexicon.by_lemma(entry.lemma) if one.pos == "V" and one.root == entry.root)
    accepted = [*paradigm.cell(tag), *(text for one in twins for text in one.paradigm(taxonomy).cell(tag))]
    stems = setting.shuffled(_wrong_stems(entry, tag, accepted[0], material))[:_MOST_WRONG_STEMS]
    wrong: dict[str, Bilingual] = dict.fromkeys(stems, tr("That is no form of this verb."))
    for other in _neighbours(tag, tags, paradigm, setting):
        wrong.setdefault(paradigm.cell(other)[0], tr("That is another form: {named}.", named=_prompt(other)))
    reason = tr(
        "{verb} gives {form} ({asked}). It is a {described}.",
        verb=entry.lemma,
        form=accepted[0],
        asked=_prompt(tag),
        described=taxonomy.verbs.describe(entry.code),
    )
    return setting.question(entry, _prompt(tag), accepted, wrong, reason, tag, taxonomy.verbs.explain(*entry.key, tag))


def _askable(entry: Entry, paradigm: Paradigm, setting: Setting) -> list[str]:
    pronouns = setting.material.taxonomy.pronouns.classes("V").get(entry.pronouns)
    has_passive = entry.passive == "yes" and entry.transitivity != "intransitive"
    return [
        tag
        for tag in dict.fromkeys(form.tag for form in paradigm)
        if tag != "aP3ms"
        and re.fullmatch(setting.level.tags, tag)
        and (has_passive or _tense(tag) != "passive")
        and (not pronouns or not pronouns.subjects or parse_tag(tag).subject in pronouns.subjects)
    ]


def _neighbours(tag: str, of_level: list[str], paradigm: Paradigm, setting: Setting) -> list[str]:
    """Every cell, first those of the level that differ least from one. The form that the question shows is last."""
    features = tag_features(tag).items()

    def distance(other: str) -> tuple[bool, bool, bool, int]:
        return (
            other == "aP3ms",
            _tense(other) != _tense(tag),
            other not in of_level,
            len(tag_features(other).items() ^ features),
        )

    cells = (form.tag for form in paradigm if not parse_tag(form.tag).is_energetic)
    return sorted(setting.shuffled(cells), key=distance)


def _wrong_stems(entry: Entry, tag: str, answer: str, material: Material) -> list[str]:
    """What can be said, and is no form of any verb with the same letters, even apart from its last vowel."""
    lexicon, verbs = material.lexicon, material.taxonomy.verbs
    kin = [entry, *lexicon.by_lemma(entry.lemma), *(lexicon.by_root(entry.root) if entry.root else ())]
    same = {one.key for one in kin if one.pos == "V" and bare(one.lemma) == bare(entry.lemma)}
    real = {_in_pause(to_latin(form.text)) for key in same for form in verbs.inflect(*key)}
    mistakes = [*_with_the_other_stem(entry, answer, verbs), *_in_another_class(entry, tag, verbs)]
    if "ء" not in entry.root:
        mistakes.append(as_if_sound(entry, tag, verbs))
    words = (_IDLE_SUKUN.sub("", to_latin(word)) for word in mistakes)
    return [to_arabic(word) for word in words if not _UNSAYABLE.search(word) and _in_pause(word) not in real]


def as_if_sound(entry: Entry, tag: str, verbs: Verbs) -> str:
    """A form or a derived noun of a sound root in the verb's pattern, with the verb's own letters: قَوَلْتُ."""
    pattern = verbs.tables.patterns[verbs.parse(entry.code).pattern]
    sound = verbs.inflect(*verbs.from_root(_SOUND_ROOT[: len(pattern.slots)], pattern.assimilates or pattern.name))
    radicals = dict(zip(map(ord, _SOUND_ROOT), verbs.root(*entry.key), strict=False))
    return next(form.text for form in (*sound, *sound.derived) if form.tag == tag).translate(radicals)


def _with_the_other_stem(entry: Entry, answer: str, verbs: Verbs) -> Iterator[str]:
    """A hollow verb with its long stem for its short one, or the other way: قَالْتُ."""
    if not re.fullmatch(".[وي][^ويء]", entry.root):
        return
    for row in verbs.stems(*entry.key):
        for own, other in (row.before_consonant, row.before_vowel), (row.before_vowel, row.before_consonant):
            if own and other and own in answer:
                yield normalize(answer.replace(own, other))


def _in_another_class(entry: Entry, tag: str, verbs: Verbs) -> Iterator[str]:
    """A weak verb of form I in another class that its perfect would fit: يَنُومُ."""
    if not set("وي") & set(entry.root[1:]):
        return
    for choice in verbs.fitting(entry.lemma):
        if choice.perfect == entry.lemma and verbs.tables.patterns[choice.code.pattern].form == "I":
            with suppress(CodeError):
                yield from verbs.inflect(choice.perfect, str(choice.code)).cell(tag)[:1]


def _in_pause(word: str) -> str:
    """A transliterated word without what a reader would not hold against it: its last vowel, or the seat of a hamza."""
    return loose_verb(word).rstrip("aiuo")


def _tense(tag: str) -> str:
    return "passive" if parse_tag(tag).is_passive else parse_tag(tag).tense


def _prompt(tag: str) -> Message:
    """A verb's cell as a teacher asks for it: its tense and a pronoun."""
    features, subject = tag_features(tag), labels("subject")[parse_tag(tag).subject]
    if features["number"] == "d":  # the Arabic pronouns of the dual do not show gender
        subject = Label(subject.english, f"{subject.arabic} ({labels('gender')[features['gender']].arabic})")
    tense = _TENSES[features["tense"] + features.get("mood", "")]
    if _tense(tag) == "passive":
        return tr("passive {tense}, {subject}", tense=tense, subject=subject)
    return tr("{tense}, {subject}", tense=tense, subject=subject)
