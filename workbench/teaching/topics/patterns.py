"""The root and the pattern of a noun. Only words in which the root fills the pattern unchanged are asked."""

from itertools import combinations

from rapidfuzz.distance import Levenshtein

from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare
from workbench.teaching.question import Question
from workbench.teaching.topics.material import Material, Setting

_SLOTS = "فعل"
#: So many of the commonest patterns are offered as wrong ones.
_FAMILIAR = 80


def suits(entry: Entry, material: Material) -> bool:
    """Whether a noun or an adjective is its three radicals in its pattern, with at least one letter added."""
    if entry.pos not in ("N", "A") or len(entry.root) != len(_SLOTS) or entry.is_guessed("root"):
        return False
    return (
        len(bare(entry.lemma).removesuffix("ة")) > len(_SLOTS)
        and "ء" not in entry.root
        and _filled(entry.pattern, entry.root) == entry.lemma
    )


def ask(entry: Entry, setting: Setting) -> Question | None:
    """Either the word's root or its pattern."""
    root = " ".join(entry.root)
    reason = tr(
        "{word} is the root {root} in the pattern {pattern}.", word=entry.lemma, root=root, pattern=entry.pattern
    )
    reason += " " + setting.material.rule("pattern")
    if setting.chance.random() < 0.5:
        others = setting.shuffled(map(" ".join, combinations(bare(entry.lemma).removesuffix("ة"), len(_SLOTS))))
        others.sort(key=lambda letters: -len(set(letters) & set(entry.root)))  # the nearest tempt most
        added: dict[str, Bilingual] = dict.fromkeys(others, tr("One of those letters was added by the pattern."))
        return setting.question(entry, tr("the root"), [root, entry.root], added, reason, "root")
    usual = [pattern for pattern in setting.material.usual_patterns[:_FAMILIAR] if len(pattern.split()) == 1]
    usual.sort(key=lambda pattern: Levenshtein.distance(pattern, entry.pattern))
    wrong: dict[str, Bilingual] = {
        pattern: tr("That pattern would give {word}.", word=_filled(pattern, entry.root))
        for pattern in usual
        if pattern.count("ل") == 1
    }
    return setting.question(entry, tr("the pattern"), [entry.pattern], wrong, reason, "pattern")


def _filled(pattern: str, root: str) -> str:
    return pattern.translate(str.maketrans(_SLOTS, root))
