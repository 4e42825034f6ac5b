"""What an entry becomes when one of its cells is set. Nothing here touches the lexicon."""

from collections.abc import Callable, Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from workbench.encoding.corrections import corrected, with_gender
from workbench.errors import CodeError, WorkbenchError
from workbench.files.table import Row, column_key
from workbench.inflection.codes import NOMINAL
from workbench.inflection.grid import as_printed
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode, parse_code
from workbench.inflection.nouns.declension import STEM_ROLES
from workbench.inflection.nouns.mask import Masker
from workbench.inflection.stems import parse_stems
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import TERM
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import COLUMNS, FIELDS, NUMBERS, entry_from_row
from workbench.script.normalize import normalize
from workbench.ui.encoder.changes import Changes
from workbench.ui.encoder.editing import edit_fields
from workbench.workspace import Workspace

#: Options of a code that say how its plural is made, and so give way to another class's.
_OF_THE_PLURAL = frozenset(("base", "listed", "pl", "du", "qdip"))
_SOUND = frozenset(("uwn", "aAt"))
_NOUNS, _VERBS = ("N", "A"), ("V",)
#: The parts of speech that have a column, where not all do.
APPLIES_TO: Mapping[str, Sequence[str]] = (
    {"plural": (*_NOUNS, TERM)}
    | dict.fromkeys(("plural_pattern", "plural_frequency"), _NOUNS)
    | dict.fromkeys(("pos", "gender", "human", "diptote"), NOMINAL)
    | dict.fromkeys(("imperfect", "verb_class", "transitivity", "passive", "imperative", "passive_share"), _VERBS)
)
_OF_THE_ENCODER = frozenset(
    (
        *("lemma", "plural", "imperfect", "code", "gloss", "definition", "example", "note", "gender", "human"),
        *("root", "loan", "transitivity", "passive", "imperative", "pronouns"),
    )
)
_TELLING = ("qiN", "mpiN", "fpiN", "aI3msN", "msiN", "fsiN", "aP3ms")


def applies(name: str, entry: Entry) -> bool:
    return name not in APPLIES_TO or entry.pos in APPLIES_TO[name]


def _is_triple(code: str, entry: Entry) -> bool:
    """Whether what is typed for a noun is a bare triple, which names no gender."""
    with suppress(CodeError):
        return entry.pos in _NOUNS and not parse_code(code).gender
    return False


def _without_plurals(stems: str) -> str:
    listed = parse_stems(stems, STEM_ROLES)
    return "; ".join(f"{role}={word}" for role, words in listed.items() if role != "plural" for word in words)


class Editor:
    """``own_columns`` gives the table's name for each of the user's columns."""

    def __init__(self, workspace: Workspace, own_columns: Mapping[str, str]) -> None:
        self._workspace, self._taxonomy = workspace, workspace.taxonomy
        self._own = {shown: name for name, shown in own_columns.items()}
        self._masker = Masker(self._taxonomy.nouns.tables)
        self._moulded: dict[tuple[str, str], list[NounCode]] = {}

    def changes(self, entry: Entry, texts: Mapping[str, str]) -> Changes:
        """What setting some cells of a row would do. A field that the encoder has is set by the encoder."""
        if not _OF_THE_ENCODER.issuperset(texts):
            new = entry
            for name, text in texts.items():
                new = self.edited(new, name, text)
            return Changes([new], [], [(entry, new)], [], [])
        if _is_triple(texts.get("code", ""), entry):  # it keeps the entry's gender and options
            texts = {**texts, "code": str(self._noun_code(entry, "code", texts["code"].strip()))}
        return edit_fields(self._workspace, entry, texts)

    def edited(self, entry: Entry, name: str, text: str) -> Entry:
        """The entry with one column set, in its standard spelling; the same object if nothing changes."""
        if not applies(name, entry):
            raise WorkbenchError(tr("This part of speech has no such field."))
        return corrected(entry, self._taxonomy, **self._changes(entry, name, text.strip()))

    def edited_unseen(self, entry: Entry, name: str, text: str) -> Entry:
        """The same for one of many. The user has not read it, so it is no more checked and no less rare than it was."""
        new = self.edited(entry, name, text)
        kept: dict[str, Any] = {field: getattr(entry, field) for field in ("checked", "status") if field != name}
        return entry if new is entry else replace(new, **kept)

    def _changes(self, entry: Entry, name: str, text: str) -> dict[str, Any]:
        if name in NUMBERS:
            row = Row({name: text})
            row.file, row.line = self._workspace.path, 0
            return {name: getattr(entry_from_row(row), name)}
        if name == "code" and not _is_triple(text, entry):
            return {"code": text}
        if name == "verb_class":
            return {"code": str(entry.verb_code._replace(pattern=text.removeprefix("V")))}
        if name in ("code", "plural_pattern", "pos", "gender", "diptote"):
            code = self._noun_code(entry, name, text)
            unlisted = entry.has_option("listed") and not code.has_option("listed")
            return {"code": str(code), "stems": _without_plurals(entry.stems) if unlisted else entry.stems}
        if name in FIELDS.values():
            return {name: text}
        own = self._own.get(name, name)
        return {"extra": {key: value for key, value in {**entry.extra, own: text}.items() if value}}

    def _noun_code(self, entry: Entry, name: str, text: str) -> NounCode:
        nouns = self._taxonomy.nouns
        old = nouns.parse(entry.code)
        if name == "gender":
            return with_gender(old, text)
        if name == "diptote":
            options = set(old.options) - {"dip", "tri"} | ({"dip"} if text == "yes" else set())
            return nouns.with_options(old._replace(options=()), *options)
        if name == "pos":
            if text not in NOMINAL:
                raise CodeError(tr("Type a whole code for that part of speech."))
            kept = "NPr" not in (old.pos, text) or text == old.pos
            return old._replace(pos=text) if kept else nouns.usual(entry.lemma, old.gender, text)
        if not text:
            new = nouns.usual(entry.lemma, old.gender, old.pos)._replace(options=())
        elif name == "code":
            new = nouns.complete(entry.lemma, text)
        else:
            new = self._class_with(entry, old, text)
        coming = _OF_THE_PLURAL | (_SOUND if not new.plural else set())
        options = (set(old.options) - _OF_THE_PLURAL) | (set(new.options) & coming)
        return nouns.with_options(new._replace(pos=old.pos, gender=old.gender, options=()), *options)

    def _class_with(self, entry: Entry, old: NounCode, text: str) -> NounCode:
        found = sorted(self._in_mould(entry.lemma, old, normalize(text)), key=lambda code: code.root != old.root)
        if not found:
            raise CodeError(
                tr(
                    "No class gives {lemma} the plural {text}. The encoder can list an irregular one.",
                    lemma=entry.lemma,
                    text=text[:40],
                )
            )
        return found[0]

    def _in_mould(self, lemma: str, old: NounCode, mould: str) -> list[NounCode]:
        """Lemmas of one shape have the same classes, and listing them is slow."""
        nouns = self._taxonomy.nouns
        key = self._masker.mask(read_citation(lemma).stem)[0], mould
        if key not in self._moulded:
            names = {name for name in nouns.tables.plurals if mould in (name, nouns.pattern_in_arabic(name))}
            fitting = nouns.fitting(lemma, old.gender, old.pos) if names else []
            self._moulded[key] = [choice.code for choice in fitting if choice.code.plural in names]
        return self._moulded[key]


def new_column_name(name: str, taken: Container[str]) -> str:
    """A name for a column of the user's, which no file would read as one of the workbench's."""
    name = " ".join(name.split())
    if not name or name in taken or column_key(name) in map(column_key, COLUMNS):
        raise WorkbenchError(tr("Give the column a name that no other column has."))
    return name


class Plan(NamedTuple):
    """A bulk edit before it is applied. The new entry of a removal is None."""

    changed: Sequence[tuple[Entry, Entry | None]]
    refused: Sequence[tuple[Entry, WorkbenchError]] = ()
    unchanged: int = 0


def plan(entries: Sequence[Entry], edit: Callable[[Entry], Entry], existing: Container[Key]) -> Plan:
    """An entry that cannot take the edit, or would become one that exists, is left out with the reason."""
    changed, refused, made = [], [], set()
    for entry in entries:
        try:
            new = edit(entry)
            if new.key != entry.key and (new.key in existing or new.key in made):
                raise WorkbenchError(tr("The lemma already has an entry of that class."))
        except WorkbenchError as error:
            refused.append((entry, error))
            continue
        made.add(new.key)
        if new is not entry:
            changed.append((entry, new))
    return Plan(changed, refused, len(entries) - len(changed) - len(refused))


def changed_forms(old: Entry, new: Entry, taxonomy: Taxonomy) -> list[tuple[str, str, str]]:
    """The tag and the spellings before and after of each cell that differs, the most telling first."""
    before, after = _cells(old, taxonomy), _cells(new, taxonomy)
    tags = sorted(before | after, key=lambda tag: _TELLING.index(tag) if tag in _TELLING else len(_TELLING))
    return [(tag, before.get(tag, ""), after.get(tag, "")) for tag in tags if before.get(tag) != after.get(tag)]


def _cells(entry: Entry, taxonomy: Taxonomy) -> dict[str, str]:
    cells: dict[str, list[str]] = {}
    for form in entry.paradigm(taxonomy):
        if form.variant != "pro":
            cells.setdefault(form.tag, []).append(as_printed(form))
    return {tag: " / ".join(spellings) for tag, spellings in cells.items()}
