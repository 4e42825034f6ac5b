"""What committing a draft would do: a word is one entry for each plural that has a stem of its own."""

from dataclasses import replace
from typing import Any, NamedTuple

from workbench.encoding.coder import OF_THE_SINGULAR
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import validated
from workbench.lexicon.store import Lexicon
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.words import USER, signed

#: The fields that all the entries of a word share.
_SHARED = ("lemma", "gloss", "human", "pronouns", "note", "root", "loan")


class Changes(NamedTuple):
    """``entries`` is the whole word as it would be. ``present`` are those of them that the lexicon has already."""

    entries: list[Entry]
    added: list[Entry]
    corrected: list[tuple[Entry, Entry]]
    removed: list[Entry]
    present: list[Entry]


def changes(draft: Draft, lexicon: Lexicon, *, beside: bool = False) -> Changes:
    """With ``beside`` the opened word stays as it is. Raises FieldError."""
    main, taxonomy = draft.entry(), lexicon.taxonomy
    originals = [] if beside else draft.typed.originals
    siblings = {entry.code: entry for entry in originals[1:]}
    pairs: dict[tuple[str, str], tuple[Entry | None, Entry]] = {main.key: (next(iter(originals), None), main)}
    for code in draft.typed.more if main.pos in ("N", "A") else ():
        old = siblings.get(code)
        new = (
            _carried(old, originals[0], main, taxonomy)
            if old
            else _like(main, replace(main, code=code, stems=""), taxonomy)
        )
        pairs.setdefault(new.key, (old, new))
    found = Changes([new for _, new in pairs.values()], [], [], [], [])
    replaced = {entry.key for entry in originals}
    for old, new in pairs.values():
        present = lexicon.get(new.key) if new.key not in replaced else None
        if present:
            found.present.append(present)
        if old:
            found.corrected.append((old, new))
        elif not present:
            found.added.append(replace(new, plural_frequency=None, status=""))
    found.removed.extend(entry for entry in originals if all(entry is not old for old, _ in found.corrected))
    return found


def _carried(sibling: Entry, before: Entry, after: Entry, taxonomy: Taxonomy) -> Entry:
    """Another entry of a word, with what was changed in the first. All else in it stays."""
    changed: dict[str, Any] = {x: getattr(after, x) for x in _SHARED if getattr(after, x) != getattr(before, x)}
    entry = replace(sibling, **changed, provenance=signed(sibling.provenance), checked=USER)
    same = before.pos in ("N", "A") and _singular(before, taxonomy) == _singular(after, taxonomy)
    return validated(entry, taxonomy) if same else _like(after, entry, taxonomy)


def _singular(entry: Entry, taxonomy: Taxonomy) -> tuple[str, str, frozenset[str]]:
    code = taxonomy.nouns.parse(entry.code)
    return code.pos, code.gender, OF_THE_SINGULAR.intersection(code.options)


def _like(main: Entry, entry: Entry, taxonomy: Taxonomy) -> Entry:
    """An entry whose singular inflects as the first one's does."""
    pos, gender, options = _singular(main, taxonomy)
    code = taxonomy.nouns.parse(entry.code)
    own = {*code.options} - OF_THE_SINGULAR - ({"aAt"} if code.plural and code.gender == "g" != gender else set())
    code = taxonomy.nouns.with_options(code._replace(pos=pos, gender=gender, options=()), *own, *options)
    return validated(replace(entry, code=str(code)), taxonomy)
