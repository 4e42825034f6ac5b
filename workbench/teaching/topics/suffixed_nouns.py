"""The dual and the sound plurals. A wrong choice has the ending of another case or number, or a learner's spelling."""

import re
from collections.abc import Iterator

from workbench.inflection.paradigm import Paradigm
from workbench.language import Bilingual, Message, tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic, to_latin
from workbench.teaching.question import Question
from workbench.teaching.topics.material import Line, Material, Setting

#: By the way in which their tags begin: each number's name, and the beginning of its rules' names.
_NUMBERS = {
    "md": (tr("dual"), "dual"),
    "fd": (tr("dual"), "dual"),
    "mp": (tr("sound masculine plural"), "masculine plural"),
    "fp": (tr("sound feminine plural"), "feminine plural"),
}
#: By the way in which their tags end: each cell's name, and the end of its rules' names.
_CELLS = {
    "iN": (tr("nominative"), "nominative"),
    "iA": (tr("accusative or genitive"), "oblique"),
    "aN": (tr("before a possessor"), "construct"),
}
#: The endings of a singular, in transliteration, that change before a suffix.
_CHANGING = {"ta": re.compile("p$"), "alef": re.compile("[AY]$"), "hamza": re.compile("Ac$"), "ya": re.compile("iy$")}
#: In transliteration, the right ending and what learners write for it.
_MISSPELT = {
    "aAni": ("aAnN", "uwna"),
    "ayoni": ("iyna", "ayonK"),
    "uwna": ("uwni", "aAni"),
    "iyna": ("ayoni", "iyni"),
    "aAtN": ("aAtuwna", "uwna"),
    "aAtK": ("aAtFA", "aAta"),
}


def has_dual(entry: Entry, material: Material) -> bool:
    """Whether a noun names something that can be counted: it has a dual and a plural, and names no action."""
    if entry.pos != "N" or entry.relation.endswith("verbal-noun"):
        return False
    paradigm = entry.paradigm(material.taxonomy)
    return bool(_numbers(paradigm, "d")) and any(paradigm.cell(tag) for tag in ("qiN", "mpiN", "fpiN"))


def has_sound_plural(entry: Entry, material: Material) -> bool:
    """Whether a noun has a sound plural, and no broken one that would be more usual."""
    if entry.pos != "N" or not _numbers(entry.paradigm(material.taxonomy), "p"):
        return False
    same = (one for one in material.lexicon.by_lemma(entry.lemma) if one.pos == "N" and not one.status)
    return not any(one.paradigm(material.taxonomy).cell("qiN") for one in same)


def dual_lines(entry: Entry, material: Material) -> list[Line]:
    """The dual in each case, and before a possessor."""
    return _lines(entry, _numbers(entry.paradigm(material.taxonomy), "d")[:1], material)


def sound_plural_lines(entry: Entry, material: Material) -> list[Line]:
    """Each sound plural in each case, and before a possessor."""
    return _lines(entry, _numbers(entry.paradigm(material.taxonomy), "p"), material)


def ask_dual(entry: Entry, setting: Setting) -> Question | None:
    """The dual in one of its two cases."""
    return _ask(entry, _numbers(entry.paradigm(setting.material.taxonomy), "d")[0], setting)


def ask_sound_plural(entry: Entry, setting: Setting) -> Question | None:
    """A word of both genders is shown in the masculine, and so is asked for that plural."""
    return _ask(entry, _numbers(entry.paradigm(setting.material.taxonomy), "p")[0], setting)


def _numbers(paradigm: Paradigm, number: str) -> list[str]:
    return [gender + number for gender in "mf" if paradigm.cell(f"{gender}{number}iN")]


def _lines(entry: Entry, numbers: list[str], material: Material) -> list[Line]:
    paradigm = entry.paradigm(material.taxonomy)
    return [
        Line(_name(number, cell), tuple(paradigm.cell(number + cell)[:1]), _rule(entry, number, cell, material))
        for number in numbers
        for cell in _CELLS
    ]


def _name(number: str, cell: str) -> Message:
    return tr("{number}, {case}", number=_NUMBERS[number][0], case=_CELLS[cell][0])


def _rule(entry: Entry, number: str, cell: str, material: Material) -> Message:
    """The rule of the cell, and those of the changes in the singular. That of its ending goes with the first cell."""
    kind, paradigm = _NUMBERS[number][1], entry.paradigm(material.taxonomy)
    singular = to_latin(entry.lemma)
    if number == "fp" and paradigm.cell("msiN") and paradigm.cell("fsiN"):
        singular += "ap"
    ending = next((name for name, pattern in _CHANGING.items() if pattern.search(singular)), "")
    names = [f"{kind} {_CELLS[cell][1]}"]
    if cell == "iN":
        names.append(f"{kind} of {ending}")
    if cell == "iN" and _lost_letter_comes_back(entry.lemma, paradigm.cell(number + cell)[0]):
        names.append("lost letter")
    if number == "fp" and cell != "aN" and _middle_letter_gains_a_vowel(singular, paradigm):
        names.append("feminine plural of three letters")
    return material.rule(*names)


def _lost_letter_comes_back(singular: str, form: str) -> bool:
    """As it does in أَبَوَانِ and سَنَوَاتٌ."""
    letters = bare(singular).removesuffix("ة")
    return len(letters) == 2 and bare(form).startswith(letters + "وا")


def _middle_letter_gains_a_vowel(singular: str, paradigm: Paradigm) -> bool:
    """As it does in صَفَحَات, from صَفْحَة."""
    plural = to_latin(paradigm.cell("fpiN")[0])
    return bool(re.match(".[aiu].o", singular) and re.match(".[aiu].[aiu]", plural))


def _ask(entry: Entry, number: str, setting: Setting) -> Question | None:
    material = setting.material
    paradigm, (cell, other) = entry.paradigm(material.taxonomy), setting.shuffled(["iN", "iA"])
    same = [entry, *(one for one in material.lexicon.by_lemma(entry.lemma) if one.pos == "N")]
    accepted = [text for one in same for text in one.paradigm(material.taxonomy).cell(number + cell)]
    wrong: dict[str, Bilingual] = {}
    for text in paradigm.cell(number + other)[:1]:
        wrong[text] = tr("That is another form: {named}.", named=_name(number, other))
    for text in _misspelt(accepted[0], entry):
        wrong.setdefault(text, tr("That ending is not the one of this form."))
    prompt, reason = _name(number, cell), _rule(entry, number, cell, material)
    return setting.question(entry, prompt, accepted, wrong, reason, number + cell)


def _misspelt(word: str, entry: Entry) -> Iterator[str]:
    latin = to_latin(word)
    if entry.lemma.endswith("ة") and latin[-4:-1] == "aAt":
        yield to_arabic(latin[:-4] + "at" + latin[-4:])  # the ة is kept, as it is in the dual
    for ending, mistakes in _MISSPELT.items():
        if latin.endswith(ending):
            yield from (to_arabic(latin.removesuffix(ending) + mistake) for mistake in mistakes)
