"""Entries that are probably wrong: they contradict an entry that has been read, or a habit that read entries keep.

An oddity of a read entry is mostly a true exception, and so is an odd plural of a rare word. So most habits are held
only against the user's entries and the live unread ones.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator
from typing import Any, NamedTuple

import pandas as pd

from workbench.encoding.analogy.likeness import flat_spellings, shapes_and_patterns
from workbench.inflection.codes import has_option, part_of_speech
from workbench.inflection.verbs.code import split_verb_code
from workbench.language import Text, tr
from workbench.lexicon.decisions import ItemKey
from workbench.lexicon.review import ReviewItem
from workbench.results import messages
from workbench.script.normalize import bare
from workbench.statistics.census import LIVE, NOBODY, Selection

COLUMNS = ("lemma", "form", "gloss", "doubt", "why", "code", "status", "checked")
#: A habit needs so many read entries.
_FEWEST = 20
#: A plural that general text has this often per billion words, with the article, is taken to exist.
_ATTESTED = 30
#: Radicals that a pattern can change, drop or assimilate.
_UNSTABLE = "ءويهتذ"
_ARTICLE = "ال"
_GLOSS_WORD = re.compile(r"[^\W\d]{3,}")
_HUMAN = {"yes": tr("human"), "no": tr("not human")}
_GENDER = {"m": tr("masculine"), "f": tr("feminine"), "g": tr("of both genders")}
_TRANSITIVITY = {"intransitive": tr("intransitive"), "transitive": tr("transitive"), "ditransitive": tr("transitive")}

#: A row of the census, as ``itertuples`` gives it.
Row = Any


class _Doubt(NamedTuple):
    row: int
    doubt: str
    why: str
    #: How often such a value is met among right entries; the rarest come first.
    share: float


class _Habit(NamedTuple):
    """Among the rows that pass a query, those ``alike`` in some columns seldom differ in ``column``."""

    doubt: str
    among: str
    alike: list[str]
    column: str
    like: str
    #: Which entries it is held against.
    suspects: str = "own or unread"
    #: The greatest share of the read entries that may do as a suspect does.
    rarest: float = 0.004


_BROKEN, _IN_USE = "kind == 'broken plural'", "own or (unread and status == 'live')"
_KNOWN_NOUN = "pos == 'N' and human != 'unknown'"
_HABITS = (
    _Habit("root code", _BROKEN, ["shape", "plural"], "root", tr("of its shape and plural pattern")),
    _Habit("plural", _BROKEN, ["vowels"], "plural", tr("of its pattern"), _IN_USE),
    _Habit("root code", "kind == 'verb'", ["shape", "verb_pattern"], "root", tr("of its shape and class"), _IN_USE),
    _Habit("imperfect", "form_one", ["shape", "opening"], "verb_pattern", tr("like it"), _IN_USE, 0.01),
    _Habit("gender", "pos == 'N' and human == 'no' and declines", ["pattern"], "gender", tr("of its pattern")),
    _Habit("declension", "declines", ["pattern", "pos", "gender"], "diptote", tr("of its pattern and gender")),
    _Habit(
        "humanness",
        f"{_KNOWN_NOUN} and masculine_plural",
        ["pos"],
        "human",
        tr("with a plural in ـُون"),
        "entries > 0",
        0.01,
    ),
    _Habit("humanness", f"{_KNOWN_NOUN} and slots > 0", ["plural"], "human", tr("with such a plural")),
    _Habit("transitivity", "kind == 'verb' and transitivity != ''", ["verb_pattern"], "object", tr("of its class")),
)


def likely_mistakes(selection: Selection, dismissed: Collection[ItemKey] = ()) -> pd.DataFrame:
    """One row for each suspect, with its gravest doubt. ``form`` is its plural or its imperfect."""
    whole = selection.census.frame
    whole = whole.assign(form=pd.Series(selection.census.forms(whole["entry"]), dtype=object))
    chosen = whole.index.isin(selection.frame.index)
    trusted = (whole.checked != NOBODY) & ~whole.own
    rows = _with_traits(whole[(chosen | trusted) & whole.pos.isin(["N", "A", "V"])])
    suspects, read = rows[chosen[rows.index]], rows[trusted[rows.index]]
    own, live = suspects[suspects.own], read[read.status == LIVE]
    doubts = [*_contradictions(own, read), *_misfits(own)]
    doubts += [doubt for habit in _HABITS for doubt in _departures(habit, suspects, live)]
    found = pd.DataFrame(doubts, columns=_Doubt._fields).join(whole, on="row")
    found["why"] = messages(doubt.why for doubt in doubts)
    found = found.loc[[dismissal(row.lemma, row.code, row.doubt).key not in dismissed for row in _rows(found)]]
    found = found.sort_values(["own", "share", "row"], ascending=[False, True, True]).drop_duplicates("row")
    return found[list(COLUMNS)].astype(object).reset_index(drop=True)


def dismissal(lemma: str, code: str, doubt: str) -> ReviewItem:
    """The item to reject in the review queue, so that an entry is no longer doubted for this reason."""
    return ReviewItem(lemma, f"doubt: {doubt}", code)


def _rows(frame: pd.DataFrame) -> Iterator[Row]:
    return iter(frame.itertuples())


def _with_traits(rows: pd.DataFrame) -> pd.DataFrame:
    shapes, vowels = shapes_and_patterns(flat_spellings(rows.lemma.tolist()))
    inflects = _of_codes(rows, lambda code: not has_option(code, "pl", "du", "inv"))
    letters = bare("\n".join(rows.lemma)).split("\n")[: len(rows)]
    rows = rows.assign(
        shape=shapes,
        vowels=vowels,
        letters=letters,
        object=rows.transitivity != "intransitive",
        masculine_plural=_of_codes(rows, lambda code: has_option(code, "uwn")),
        declines=inflects & (rows.pattern != "") & (rows.pos != "V"),
        form_one=_of_codes(rows, lambda code: part_of_speech(code) == "V" and split_verb_code(code).is_form_one),
        unread=rows.checked == NOBODY,
    )
    return rows.assign(opening=_opens_the_imperfect(rows))


def _of_codes(rows: pd.DataFrame, test: Callable[[str], bool]) -> "pd.Series[bool]":
    """Whether each row's code passes a test, which is made once for each distinct code."""
    return rows.code.isin(list(filter(test, rows.code.unique())))


def _opens_the_imperfect(rows: pd.DataFrame) -> list[bool]:
    """Whether a word's second or third letter is one that favours فَعَلَ يَفْعَلُ, as the read verbs show."""
    plain = rows[rows.verb_pattern.isin(["V3aa", "V3ai", "V3au"]) & (rows.root == "123") & (rows.checked != NOBODY)]
    left = [(set(row.letters[1:3]), row.verb_pattern == "V3aa") for row in _rows(plain)]
    gutturals: set[str] = set()
    while left:
        verbs = Counter(letter for letters, _ in left for letter in letters)
        opened = Counter(letter for letters, is_open in left if is_open for letter in letters)
        share, letter = max((opened[letter] / (count + 1), letter) for letter, count in verbs.items())
        if share < 0.3:
            break
        gutturals.add(letter)
        left = [verb for verb in left if letter not in verb[0]]
    return [not gutturals.isdisjoint(word[1:3]) for word in rows.letters]


def _is_attested(plural: str) -> bool:
    from wordfreq import get_frequency_dict

    return bool(get_frequency_dict("ar").get(_ARTICLE + bare(plural), 0) * 1e9 >= _ATTESTED)


def _departures(habit: _Habit, suspects: pd.DataFrame, read: pd.DataFrame) -> Iterator[_Doubt]:
    keys = [*habit.alike, habit.column]
    models = read.query(habit.among)
    counts = models.groupby(keys, observed=True).size().rename("same")
    sizes = models.groupby(habit.alike, observed=True).size().rename("size")
    odd = suspects.query(f"({habit.among}) and ({habit.suspects})")
    if odd.empty or models.empty:
        return
    odd = odd.join(counts, on=keys).join(sizes, on=habit.alike).fillna({"same": 0})
    usual = models.join(counts, on=keys).sort_values("same", ascending=False, kind="stable")
    examples = {_group(row, habit): row for row in _rows(usual.drop_duplicates(habit.alike))}
    for row in _rows(odd[(odd["size"] >= _FEWEST) & (odd["same"] <= habit.rarest * odd["size"])]):
        if habit.column in ("plural", "root") and row.kind != "verb" and _is_attested(row.form):
            continue
        model = examples[_group(row, habit)]
        why = tr(
            "Read words {like}: {size:,.0f}. Of these, {value}: {same:.0f}. Compare {model}.",
            like=habit.like,
            size=row.size,
            value=_value(row, habit.column),
            same=row.same,
            model=_cited(model),
        )
        yield _Doubt(row.Index, habit.doubt, why, (row.same + 1) / (row.size + 2))


def _group(row: Row, habit: _Habit) -> tuple[object, ...]:
    return tuple(getattr(row, key) for key in habit.alike)


def _value(row: Row, column: str) -> Text:
    named = {
        "gender": _GENDER.get(row.gender),
        "human": _HUMAN.get(row.human),
        "diptote": tr("diptote") if row.diptote else tr("triptote"),
        "object": _TRANSITIVITY.get(row.transitivity),
    }
    return named.get(column) or tr("coded {symbol}", symbol=getattr(row, column))


def _cited(row: Row) -> str:
    return f"{row.lemma} {row.form}".strip()


def _senses(gloss: str) -> set[str]:
    return set(_GLOSS_WORD.findall(gloss.casefold())) - {"the", "one", "make", "with", "become"}


def _contradictions(suspects: pd.DataFrame, read: pd.DataFrame) -> Iterator[_Doubt]:
    """Against the read entries of the same letters. Another gloss makes it another word, which may differ."""
    by_letters: dict[str, list[Row]] = defaultdict(list)
    by_plural: dict[str, list[Row]] = defaultdict(list)
    for row in _rows(read[read.letters.isin(suspects.letters) | read.form.isin(suspects.lemma)]):
        by_letters[row.letters].append(row)
        if row.kind == "broken plural":
            by_plural[row.form].append(row)
    words = {*read.letters, *bare("\n".join(read.form)).split("\n")} if len(suspects) else set()
    for row in _rows(suspects):
        senses = _senses(row.gloss)
        peers = [other for other in by_letters[row.letters] if (other.pos == "V") == (row.pos == "V")]
        akin = [other for other in peers if senses & _senses(other.gloss)]
        same = [other for other in (akin if senses else peers) if other.lemma == row.lemma]
        stems = {sense[:3] for sense in senses}
        singulars = [o for o in by_plural[row.lemma] if stems & {sense[:3] for sense in _senses(o.gloss)}]
        if same:
            yield from _other_form(row, same, words)
            yield from _other_features(row, same)
        elif any(other.lemma == row.lemma for other in peers):
            continue
        elif singulars and row.declines:
            yield _Doubt(
                row.Index,
                "lemma",
                tr("It is the plural of {lemma}, “{gloss}”.", lemma=singulars[0].lemma, gloss=singulars[0].gloss),
                0.01,
            )
        elif akin:
            yield _Doubt(
                row.Index,
                "vowels",
                tr("The read entry for “{gloss}” is {lemma}.", gloss=akin[0].gloss, lemma=akin[0].lemma),
                0.03,
            )


def _other_form(row: Row, same: list[Row], words: Collection[str]) -> Iterator[_Doubt]:
    """An imperfect or a plural that read entries lack. Text cannot attest one that is spelled like known ``words``."""
    forms = " ".join(dict.fromkeys(other.form for other in same if other.form))
    if not forms or not row.form or row.form in forms.split():
        return
    if row.pos == "V":
        yield _Doubt(row.Index, "imperfect", tr("The read entry of this verb has {forms}.", forms=forms), 0.02)
    elif row.kind == "broken plural" and bare(row.form) in bare(forms).split():
        why = tr("The read entry of this word has other vowels: {forms}.", forms=forms)
        yield _Doubt(row.Index, "plural", why, 0.01)
    elif row.kind == "broken plural" and (bare(row.form) in words or not _is_attested(row.form)):
        why = tr("The read entry of this word has another plural: {forms}.", forms=forms)
        yield _Doubt(row.Index, "plural", why, 0.02)


def _other_features(row: Row, same: list[Row]) -> Iterator[_Doubt]:
    """A gender or a humanness on which the read entries of the same word agree against it."""
    for column, doubt, names in ("gender", "gender", _GENDER), ("human", "humanness", _HUMAN):
        ours, theirs = getattr(row, column), {getattr(other, column) for other in same if other.pos == row.pos}
        if ours in names and len(theirs) == 1 and "g" not in {ours, *theirs} and theirs <= names.keys() - {ours}:
            why = tr("The read entry of this word is {value}.", value=names[theirs.pop()])
            yield _Doubt(row.Index, doubt, why, 0.02)


def _misfits(suspects: pd.DataFrame) -> Iterator[_Doubt]:
    """Entries whose root fits no pattern, and has a firm letter that their lemma lacks."""
    for row in _rows(suspects[(suspects.pattern == "") | (suspects.pos == "V")]):
        letters = iter(row.letters)
        firm = [letter for letter in dict.fromkeys(row.entry.root) if letter not in _UNSTABLE]
        if not all(letter in letters for letter in firm):
            yield _Doubt(
                row.Index, "root", tr("The letters of the root {root} are not in the word.", root=row.entry.root), 0.0
            )
