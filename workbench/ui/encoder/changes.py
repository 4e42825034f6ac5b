"""What committing a draft would do: a word is one entry for each plural that has a stem of its own."""

from dataclasses import replace
from typing import Any, NamedTuple

from workbench.encoding.completion import OF_THE_SINGULAR
from workbench.encoding.corrections import corrected, signed, with_gender
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.lexicon.rows import validated
from workbench.lexicon.senses import senses_of
from workbench.lexicon.store import Lexicon
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.draft_state import TEXTS
from workbench.ui.encoder.drafted_entry import drafted_entry
from workbench.ui.encoder.entry_rows import by_sense

#: The fields that all the entries of a word share.
_SHARED = (*TEXTS, "lemma", "human", "pronouns", "root", "loan", "guessed")
#: Those that are blank in a new draft until the linguist sets them.
_STATED = ("root", "loan", "transitivity", "passive", "imperative", "pronouns")


class Changes(NamedTuple):
    """``entries`` is the whole word as it would be. ``present`` are those of them that the lexicon has already."""

    entries: list[Entry]
    added: list[Entry]
    corrected: list[tuple[Entry, Entry]]
    removed: list[Entry]
    present: list[Entry]


def commit(lexicon: Lexicon, planned: Changes) -> list[Entry]:
    """Make the changes as one step, and return the entries that were corrected or added."""
    lexicon.apply(planned.removed, planned.added, corrected=planned.corrected)
    return [*(new for _, new in planned.corrected), *planned.added]


def changes(draft: Draft, *, beside: bool = False) -> Changes:
    """With ``beside`` the opened word stays as it is. Raises FieldError."""
    originals = [] if beside else draft.state.originals
    pairs = _old_and_new(draft, originals)
    if not originals:
        return _as_new(draft, [new for _, new in pairs])
    replaced = {entry.key for entry in originals}
    others = {entry.key: entry for entry in draft.coder.known.indexes.by_lemma(pairs[0][1].lemma)}
    return Changes(
        entries=[new for _, new in pairs],
        added=[_unused(new) for old, new in pairs if not old and (new.key not in others or new.key in replaced)],
        corrected=[(old, new) for old, new in pairs if old],
        removed=[entry for entry in originals if all(entry is not old for old, _ in pairs)],
        present=[others[new.key] for _, new in pairs if new.key in others and new.key not in replaced],
    )


def _old_and_new(draft: Draft, originals: list[Entry]) -> list[tuple[Entry | None, Entry]]:
    main, taxonomy = drafted_entry(draft), draft.taxonomy
    siblings = {entry.code: entry for entry in originals[1:]}
    pairs = {main.key: (next(iter(originals), None), main)}
    for code in draft.state.more if main.pos in ("N", "A") else ():
        if old := siblings.get(code):
            new = _carried(old, originals[0], main, taxonomy)
        else:
            new = _like(main, replace(main, code=code, stems=""), taxonomy)
        pairs.setdefault(new.key, (old, new))
    return list(pairs.values())


def _as_new(draft: Draft, entries: list[Entry]) -> Changes:
    """A word that was typed as new. What the lexicon has of it already gains the senses that came with it."""
    namesakes = [one for one in draft.coder.known.indexes.by_lemma(entries[0].lemma) if one.pos == entries[0].pos]
    twins = [_twin(draft, entry, namesakes) for entry in entries]
    present = list(dict.fromkeys(filter(None, twins)))
    added = [_unused(entry) for entry, twin in zip(entries, twins, strict=True) if not twin]
    if not present or draft.original:
        return Changes(entries, added, [], [], present)
    word = [entry for sense in by_sense(namesakes) if any(one in present for one in sense) for entry in sense]
    amended = {entry: _amended(entry, draft) for entry in word}
    texts: dict[str, Any] = {name: getattr(amended[present[0]], name) for name in TEXTS}
    added = [replace(entry, **texts) for entry in added]
    changed = [(old, new) for old, new in amended.items() if new is not old]
    return Changes([*(amended[entry] for entry in present), *added], added, changed, [], present)


def _twin(draft: Draft, entry: Entry, namesakes: list[Entry]) -> Entry | None:
    """The entry that a new one would repeat: it has its code, or all its plurals if no code was asked for."""
    if same := next((other for other in namesakes if other.code == entry.code), None):
        return same
    state, forms = draft.state, {*second_forms(entry, draft.taxonomy)}
    if entry.pos == "V" or not forms or state.gender or state.switched or any(state.kinds.values()):
        return None
    return next((other for other in namesakes if forms <= {*second_forms(other, draft.taxonomy)}), None)


def added_texts(entry: Entry, typed: Entry) -> dict[str, str]:
    """An entry's gloss, definition, example and note, each with what was typed after it, unless it has that."""
    senses = [str(sense) for sense in senses_of(typed.gloss) if sense not in entry.senses]
    texts = {"gloss": "; ".join(filter(None, [entry.gloss, *senses]))}
    for name in "definition", "example", "note":
        old, new = getattr(entry, name), getattr(typed, name).strip()
        texts[name] = old if new in old else f"{old}\n{new}".strip()
    return texts


def _amended(entry: Entry, draft: Draft) -> Entry:
    """An entry with what a draft adds to it."""
    said = {name: getattr(draft.fields, name) for name in _STATED} | {"human": draft.human()}
    said |= added_texts(entry, draft.fields)
    return corrected(entry, draft.taxonomy, **{name: value for name, value in said.items() if value})


def _unused(entry: Entry) -> Entry:
    """A new entry takes neither the identity nor the plural's frequency of the one that it was made from."""
    return replace(entry, plural_frequency=None, id="")


def _carried(sibling: Entry, before: Entry, after: Entry, taxonomy: Taxonomy) -> Entry:
    """Another entry of a word, with what was changed in the first. All else in it stays."""
    changed: dict[str, Any] = {x: getattr(after, x) for x in _SHARED if getattr(after, x) != getattr(before, x)}
    entry = signed(replace(sibling, **changed))
    same = before.pos in ("N", "A") and _singular(before, taxonomy) == _singular(after, taxonomy)
    return validated(entry, taxonomy) if same else _like(after, entry, taxonomy)


def _singular(entry: Entry, taxonomy: Taxonomy) -> tuple[str, str, frozenset[str]]:
    code = taxonomy.nouns.parse(entry.code)
    return code.pos, code.gender, OF_THE_SINGULAR.intersection(code.options)


def _like(main: Entry, entry: Entry, taxonomy: Taxonomy) -> Entry:
    """An entry whose singular inflects as the first one's does."""
    pos, gender, options = _singular(main, taxonomy)
    code = with_gender(taxonomy.nouns.parse(entry.code), gender)
    code = taxonomy.nouns.with_options(code._replace(pos=pos, options=()), *{*code.options} - OF_THE_SINGULAR, *options)
    return validated(replace(entry, code=str(code)), taxonomy)
