"""The card of a word: its headword, root and pattern, and under tabs its paradigm and what else is known of it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from heapq import nlargest

from workbench.elements import table_of
from workbench.encoding.analogy.unsuitable_examples import is_decent
from workbench.encoding.class_usage import class_parts
from workbench.encoding.snapshot import Snapshot
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.form import Form
from workbench.inflection.generate import explain
from workbench.inflection.grid import Grid, grids
from workbench.inflection.matrix import matrix
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.tags import Tag, labels, parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Label, Text, as_label, tr, trn
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import VERBAL_NOUN
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import checkbox, link, select, tabs
from workbench.ui.encoder.changes import Changes
from workbench.ui.encoder.derivatives import DerivativeOffer
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.entry_rows import GUESSED_LINK, badges, entry_rows, least_read, with_forms
from workbench.ui.encoder.history import history_view
from workbench.ui.html import Html, arabic, el, join, message, row, sentences, term
from workbench.ui.paradigm import explanation_view, grids_view, matrix_view, steps_view

Page = tuple[Text, Callable[[], Html]]

_CLASSMATES = 15
_WELCOME = (
    tr("Type a word, with or without its vowels. Press Enter."),
    tr("Type its plurals, or a verb's imperfect. Press Enter."),
    tr("Check the forms here, type a gloss, and Enter commits."),
)


class Card:
    """Remembers its tab and the explained cell from one entry to the next."""

    def __init__(
        self,
        lexicon: Lexicon,
        known: Snapshot,
        on_open: Callable[[Entry], object],
        on_root: Callable[[str], object],
        on_commit: Callable[[list[Entry]], object],
    ) -> None:
        self._lexicon, self._known, self._on_open, self._on_root = lexicon, known, on_open, on_root
        self._derivatives = DerivativeOffer(lexicon, on_commit)
        self._tab = self._tag = ""
        self._tense = 0
        self._two_objects = False
        #: The verb that was last committed. Its derivatives are offered while the form is empty.
        self.last_verb: Entry | None = None

    def render(self, draft: Draft, planned: Changes | None) -> Html:
        if not planned:
            return self._without_a_word(draft)
        word, stored = planned.entries, [*draft.state.originals, *planned.present]
        pages = self._paradigm_pages(word) | self._further_pages(draft, word, stored)
        tab = self._tab if self._tab in pages else next(iter(pages))
        headings = tabs("preview", tab, {key: page[0] for key, page in pages.items()}, partial(setattr, self, "_tab"))
        try:
            body = pages[tab][1]()
        except WorkbenchError as error:
            body = message(error.message)
        return join(self._head(word, stored), headings, el("div", body, cls="body", data_key=tab))

    def _without_a_word(self, draft: Draft) -> Html:
        if lemmas := [option.lemma for option in draft.readings.vowels]:
            if found := self._known.indexes.by_lemma(*lemmas):
                rows = entry_rows(found, self._known.taxonomy, self._on_open)
                return join(el("h3", tr("In the lexicon")), el("div", rows, cls="body namesakes"))
        elif not draft.fields.lemma and self.last_verb and (verb := self._lexicon.get(self.last_verb.key)):
            title = el("h3", tr("Derivatives of {word}", word=verb.headword))
            return join(title, el("div", self._derivatives.render(verb), cls="body", data_key="offer"))
        if draft.fields.lemma.strip():
            return el("p", tr("The forms appear here once the word has its vowels and a class."), cls="empty")
        return el("ol", (el("li", step) for step in _WELCOME), cls="empty")

    def _paradigm_pages(self, word: Sequence[Entry]) -> dict[str, Page]:
        entry, taxonomy = word[0], self._known.taxonomy
        paradigm = entry.paradigm(taxonomy)
        tables, pages = grids(paradigm.forms), dict[str, Page]()
        if entry.pos == "V":  # a verb's tables are long, so each has a tab
            for grid in tables:
                shown = [_with_prohibitive(grid, paradigm), *grids(paradigm.derived)]
                pages[grid.title.english] = grid.title, partial(self._forms, entry, shown, [])
        else:
            more = [grid for other in word[1:] for grid in _new_plurals(other, paradigm, taxonomy)]
            pages["paradigm"] = tr("Paradigm"), partial(self._forms, entry, tables, more)
        if entry.pos in (*NOMINAL, "V"):
            pages["pronouns"] = tr("Pronouns"), partial(self._matrix, entry, paradigm, tables)
        return pages

    def _further_pages(self, draft: Draft, word: Sequence[Entry], stored: Sequence[Entry]) -> dict[str, Page]:
        entry, taxonomy = word[0], self._known.taxonomy
        shown = {one.key for one in (*word, *stored)}
        namesakes = [one for one in self._known.indexes.by_lemma(entry.lemma) if one.key not in shown]
        pages: dict[str, Page] = {
            "code": (tr("Code", context="preview"), partial(_code, word, taxonomy)),
            "class": (tr("Like words"), partial(self._like_words, entry, namesakes)),
        }
        if original := draft.original:
            if original.pos in (*NOMINAL, "V"):
                pages["derivatives"] = tr("Derivatives"), partial(self._derivatives.render, original)
            pages["history"] = tr("History"), lambda: history_view(self._lexicon.history(original))
        return pages

    def _head(self, word: Sequence[Entry], stored: Sequence[Entry]) -> Html:
        entry, facts = word[0], list[tuple[Text, object]]()
        if entry.root:
            root = " ".join(entry.root)
            facts.append((tr("root"), link(_marked(root, entry, "root"), partial(self._on_root, root), name="family")))
        if entry.pattern:
            facts.append((tr("pattern"), arabic(entry.pattern)))
        if entry.pos == "V" and (nouns := self._verbal_nouns(entry)):
            facts.append((labels("relation")[VERBAL_NOUN], arabic("، ").join(nouns)))
        if entry.base:
            base, name = next(iter(self._known.indexes.by_lemma(entry.base)), None), _marked(entry.base, entry, "base")
            facts.append((tr("from"), link(name, partial(self._on_open, base)) if base else name))
        headword = el(
            "span",
            with_forms(word, self._known.taxonomy),
            badges(least_read(stored)) if stored else None,
            cls="headword",
        )
        about = row(
            (el("span", el("span", term(label), cls="faint"), " ", value) for label, value in facts), cls="about"
        )
        return el("div", headword, about, cls="head")

    def _verbal_nouns(self, verb: Entry) -> list[Html]:
        """Those that the lexicon links to the verb, or else the one that its pattern gives."""
        found = [entry for entry in self._lexicon.derived_from(verb) if entry.relation == VERBAL_NOUN]
        in_use = {entry.lemma: entry for entry in [entry for entry in found if not entry.status] or found}
        links = [link(arabic(entry.headword), partial(self._on_open, entry)) for entry in in_use.values()]
        return (
            links or [arabic(form.text) for form in verb.paradigm(self._known.taxonomy).derived if form.tag == "VN"][:1]
        )

    def _forms(self, entry: Entry, tables: list[Grid], more: list[Grid]) -> Html:
        """The plurals come first, since they are what the linguist checks."""
        if entry.pos not in (*NOMINAL, "V"):
            return grids_view(sorted(tables, key=lambda grid: not _is_plural(grid)))
        if any(forms[0].tag == self._tag for grid in tables for forms in grid.cells.values()):
            why = explanation_view(
                explain(entry.lemma, entry.code, stems=entry.stems, taxonomy=self._known.taxonomy, tag=self._tag)
            )
        else:
            why = el("p", tr("Click a form to see how it is made."), cls="faint")
        view = partial(grids_view, on_cell=partial(setattr, self, "_tag"), chosen=self._tag)
        plurals = sorted(filter(_is_plural, tables), key=lambda grid: not _tag(grid).is_broken_plural)
        rest = [grid for grid in tables if not _is_plural(grid)]
        shown = view(plurals[:1]) if plurals else None, grids_view(more) if more else None, view(plurals[1:] + rest)
        return join(shown, el("div", why, cls="why"))

    def _matrix(self, entry: Entry, paradigm: Paradigm, tables: list[Grid]) -> Html:
        controls, objects = Html(), 1
        if entry.pos == "V":
            tenses = [(grid, column) for grid in tables for column in grid.columns]
            chosen = self._tense if self._tense < len(tenses) else 0
            grid, column = tenses[chosen]
            forms = tuple(form for (_, at), cell in grid.cells.items() if at == column for form in cell)
            paradigm = replace(paradigm, template=Template(forms), letters="")
            names = {
                number: Label(*(" ".join(dict.fromkeys(words)) for words in zip(table.title, name, strict=True)))
                for number, (table, name) in enumerate(tenses)
            }
            controls = select("tense", "", chosen, names, partial(setattr, self, "_tense"))
            if entry.transitivity in ("", "ditransitive"):
                label = tr("two objects", context="preview")
                objects = 2 if self._two_objects else 1
                controls += checkbox("two-objects", label, self._two_objects, partial(setattr, self, "_two_objects"))
        table = matrix(paradigm, entry.pronouns, entry.transitivity, objects=objects, taxonomy=self._known.taxonomy)
        return join(row(controls), matrix_view(table))

    def _like_words(self, entry: Entry, namesakes: list[Entry]) -> Html:
        """The lemma's other entries, and the commonest entries of its class."""
        usage, parts = self._known.indexes.usage, class_parts(entry.code)
        rows = partial(entry_rows, taxonomy=self._known.taxonomy, on_open=self._on_open)
        in_class = (other for code in sorted(usage.codes.get(parts, ())) for other in self._lexicon.by_code(code))
        commonest = nlargest(2 * _CLASSMATES, in_class, key=lambda other: other.frequency or 0)
        size = trn("{count:,} entry in this class", "{count:,} entries in this class", usage.counts[parts])
        return join(
            [el("h3", tr("Other entries of this word")), rows(namesakes)] if namesakes else None,
            el("h3", size),
            rows(list(filter(is_decent, commonest))[:_CLASSMATES]),
        )


def _marked(text: str, entry: Entry, name: str) -> Html:
    """A root or a base, which looks like a guess if it is one."""
    if not entry.is_guessed(name):
        return arabic(text)
    return el("span", arabic(text), cls="guess", title=GUESSED_LINK)


def _tag(grid: Grid) -> Tag:
    return parse_tag(next(iter(grid.cells.values()))[0].tag)


def _is_plural(grid: Grid) -> bool:
    return _tag(grid).is_plural and not _tag(grid).tense


def _new_plurals(entry: Entry, shown: Paradigm, taxonomy: Taxonomy) -> list[Grid]:
    known = set(shown)
    return list(filter(_is_plural, grids(form for form in entry.paradigm(taxonomy) if form not in known)))


def _with_prohibitive(grid: Grid, paradigm: Paradigm) -> Grid:
    """The imperative's table with لا and the jussive beside it."""
    if not _tag(grid).is_imperative:
        return grid
    cells, prohibitive = dict(grid.cells), as_label(tr("prohibitive"))
    for person in grid.rows:
        tag = parse_tag(cells[person, grid.columns[0]][0].tag).changed(voice="a", tense="I", mood="J")
        cells[person, prohibitive] = [Form(f"لَا {text}", tag) for text in paradigm.cell(tag)]
    return Grid(grid.title, grid.rows, [*grid.columns, prohibitive], cells)


def _code(word: Sequence[Entry], taxonomy: Taxonomy) -> Html:
    """Each code in plain words, with the three steps to its plural."""
    parts, letters = [], ""
    for entry in word:
        steps = taxonomy.nouns.steps(entry.lemma, entry.code) if entry.pos in NOMINAL else None
        parts += [el("p", sentences(taxonomy.describe(entry.code))), steps_view(steps) if steps else Html()]
        if steps and not letters:
            letters = " ".join(letter.text for letter in steps.singular_root)
    entry = word[0]
    letters = " ".join(taxonomy.verbs.root(*entry.key)) if entry.pos == "V" else letters
    root = " ".join(entry.root)
    if letters and root and letters != root:
        text = tr(
            "The code counts the letters that inflection works on ({letters}), as they stand in the word, prefixes "
            "included. The dictionary's root ({root}) is what the word derives from.",
            letters=letters,
            root=root,
        )
        parts.append(message(text))
    return join(parts, _stems(entry, taxonomy) if entry.pos == "V" else None)


def _stems(entry: Entry, taxonomy: Taxonomy) -> Html:
    heads = "", tr("by the pattern"), tr("before a vowel"), tr("before a consonant")
    rows = []
    for stem in taxonomy.verbs.stems(entry.lemma, entry.code):
        spellings = stem.underlying, stem.before_vowel, stem.before_consonant
        rows.append(el("tr", el("th", stem.label), (el("td", arabic(text)) for text in spellings)))
        rows += (el("tr", el("td", reason, colspan=len(heads), cls="reason faint")) for reason in stem.reasons)
    return el("div", table_of(rows, heads, cls="grid"), cls="scroll")
