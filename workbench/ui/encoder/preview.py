"""The card of a word: its plurals, root and pattern, its paradigm, its pronouns, and the entries of its class."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from workbench.errors import WorkbenchError
from workbench.inflection.generate import explain
from workbench.inflection.grid import Grid, grids
from workbench.inflection.matrix import matrix
from workbench.inflection.paradigm import Form, Paradigm, Template
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import VERBAL_NOUN
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import checkbox, link, select, tabs
from workbench.ui.encoder.entries import badges, by_sense, entry_rows, forms_of, least_read
from workbench.ui.encoder.family import RELATIONS
from workbench.ui.encoder.usage import Usage, class_parts
from workbench.ui.encoder.words import second_forms
from workbench.ui.html import Html, arabic, card, el, join, message, row, sentences
from workbench.ui.paradigm import explanation_view, grids_view, matrix_view, steps_view

_CLASSMATES = 15
_PARADIGM = tr("Paradigm")
_PRONOUNS = tr("Pronouns")
_STEMS = tr("Stems")
_CODE = tr("Code", context="preview")
_COMMA = arabic("، ")
_PROHIBITIVE = Label("prohibitive", "النهي")


class Preview:
    """Remembers its tab and the explained cell from one entry to the next."""

    def __init__(
        self, lexicon: Lexicon, usage: Usage, on_open: Callable[[Entry], object], on_root: Callable[[str], object]
    ) -> None:
        self._lexicon, self._usage, self._on_open, self._on_root = lexicon, usage, on_open, on_root
        self._tab = self._tag = ""
        self._tense = 0
        self._two_objects = False

    def render(self, word: Sequence[Entry], stored: Sequence[Entry]) -> Html:
        """``word`` is the entries as they would be, and ``stored`` those of them that the lexicon has."""
        entry, taxonomy = word[0], self._lexicon.taxonomy
        paradigm = entry.paradigm(taxonomy)
        tables, derived = grids(paradigm.forms), grids(paradigm.derived)
        pages: dict[str, tuple[Bilingual, Callable[[], Html]]] = {}
        if entry.pos == "V":  # a verb's tables are long, so each has a tab
            for grid in tables:
                shown = [_with_prohibitive(grid, paradigm), *derived]
                pages[grid.title.english] = grid.title, partial(self._forms, entry, shown, [], taxonomy)
        else:
            more = [grid for other in word[1:] for grid in _new_plurals(other, paradigm, taxonomy)]
            pages["paradigm"] = _PARADIGM, partial(self._forms, entry, tables, more, taxonomy)
        pages["code"] = _CODE, partial(_code, word, taxonomy)
        if entry.pos in (*NOMINAL, "V"):
            pages["pronouns"] = _PRONOUNS, partial(self._matrix, entry, paradigm, tables, taxonomy)
        if entry.pos == "V":
            pages["stems"] = _STEMS, partial(_stems, entry, taxonomy)
        pages["class"] = tr("Same class"), partial(self._classmates, entry, taxonomy)
        tab = self._tab if self._tab in pages else next(iter(pages))
        headings = tabs("preview", tab, {key: page[0] for key, page in pages.items()}, partial(setattr, self, "_tab"))
        try:
            body = pages[tab][1]()
        except WorkbenchError as error:
            body = message(error.message)
        return card("", self._head(word, stored, taxonomy), headings, body, cls="preview")

    def _head(self, word: Sequence[Entry], stored: Sequence[Entry], taxonomy: Taxonomy) -> Html:
        entry, others = word[0], forms_of(word, taxonomy)
        between = el("span", " – " if entry.pos == "V" else " ج ", cls="faint")
        plurals = (form for one in word for form in second_forms(one, taxonomy)[:1] if "-Fv" in one.code)
        patterns = "، ".join(filter(None, (taxonomy.roots.pattern(form, entry.root) for form in plurals)))
        facts: list[tuple[Bilingual, object]] = []
        if entry.root:
            root = " ".join(entry.root)
            facts.append((tr("root"), link(arabic(root), partial(self._on_root, root), name="family")))
        elif entry.loan == "yes":
            facts.append((tr("a loan, with no root"), None))
        if entry.pattern:
            facts.append((tr("pattern"), arabic(entry.pattern, [between, patterns] if patterns else None)))
        if entry.pos == "V" and (nouns := self._verbal_nouns(entry, taxonomy)):
            facts.append((RELATIONS[VERBAL_NOUN], _COMMA.join(nouns)))
        shown = {one.key for one in (*word, *stored)}
        rest = [one for one in self._lexicon.by_lemma(entry.lemma) if one.pos == entry.pos and one.key not in shown]
        senses = [
            (sense[0], forms)
            for sense in by_sense(rest)
            if (forms := forms_of(sense, taxonomy)) and forms not in others
        ]
        if senses:
            links = (link(arabic(forms), partial(self._on_open, one), title=one.gloss) for one, forms in senses)
            facts.append((tr("also"), _COMMA.join(links)))
        if entry.base:
            base = next(iter(self._lexicon.by_lemma(entry.base)), None)
            name = link(arabic(entry.base), partial(self._on_open, base)) if base else arabic(entry.base)
            facts.append((tr("from"), name))
        return join(
            row(
                arabic(entry.lemma, [between, others] if others else None, cls="large"),
                el("span", badges(least_read(stored))) if stored else None,
                cls="headword",
            ),
            row((el("span", el("span", label, cls="faint"), " ", value) for label, value in facts), cls="facts"),
        )

    def _verbal_nouns(self, verb: Entry, taxonomy: Taxonomy) -> list[Html]:
        """Those that the lexicon links to the verb, or else the one that its pattern gives."""
        found = [entry for entry in self._lexicon.derived_from(verb) if entry.relation == VERBAL_NOUN]
        in_use = {entry.lemma: entry for entry in [entry for entry in found if not entry.status] or found}
        links = [link(arabic(lemma), partial(self._on_open, entry)) for lemma, entry in in_use.items()]
        return links or [arabic(form.text) for form in verb.paradigm(taxonomy).derived if form.tag == "VN"][:1]

    def _forms(self, entry: Entry, tables: list[Grid], more: list[Grid], taxonomy: Taxonomy) -> Html:
        """The plurals come first, since they are what the linguist checks."""
        if entry.pos not in (*NOMINAL, "V"):
            return grids_view(tables)
        if any(forms[0].tag == self._tag for grid in tables for forms in grid.cells.values()):
            why = explanation_view(
                explain(entry.lemma, entry.code, stems=entry.stems, taxonomy=taxonomy, tag=self._tag)
            )
        else:
            why = el("p", tr("Click a form to see how it is made."), cls="faint")
        view = partial(grids_view, on_cell=partial(setattr, self, "_tag"), chosen=self._tag)
        plurals = sorted(filter(_is_plural, tables), key=lambda grid: _tag(grid)[0] != "q")
        rest = [grid for grid in tables if not _is_plural(grid)]
        shown = view(plurals[:1]) if plurals else None, grids_view(more) if more else None, view(plurals[1:] + rest)
        return join(shown, el("div", why, cls="why"))

    def _matrix(self, entry: Entry, paradigm: Paradigm, tables: list[Grid], taxonomy: Taxonomy) -> Html:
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
                label, objects = tr("two objects", context="preview"), 1 + self._two_objects
                controls += checkbox("two-objects", label, self._two_objects, partial(setattr, self, "_two_objects"))
        table = matrix(paradigm, entry.pronouns, entry.transitivity, objects=objects, taxonomy=taxonomy)
        return join(row(controls), matrix_view(table))

    def _classmates(self, entry: Entry, taxonomy: Taxonomy) -> Html:
        found = self._usage.classmates(entry.code, _CLASSMATES)
        if not found:
            return message(tr("No entry is in this class yet."))
        count = f"{self._usage.counts()[class_parts(entry.code)]:,}"
        size = el("p", tr("Entries in this class: {count}", count=count), cls="faint")
        return join(size, entry_rows(found, taxonomy, self._on_open))


def _tag(grid: Grid) -> str:
    return next(iter(grid.cells.values()))[0].tag


def _is_plural(grid: Grid) -> bool:
    return _tag(grid).startswith(("q", "mp", "fp"))


def _new_plurals(entry: Entry, shown: Paradigm, taxonomy: Taxonomy) -> list[Grid]:
    known = set(shown)
    return list(filter(_is_plural, grids(form for form in entry.paradigm(taxonomy) if form not in known)))


def _with_prohibitive(grid: Grid, paradigm: Paradigm) -> Grid:
    """The imperative's table with لا and the jussive beside it."""
    if _tag(grid)[0] != "Y":
        return grid
    cells = dict(grid.cells)
    for person in grid.rows:
        tag = f"aI{cells[person, grid.columns[0]][0].tag[1:-1]}J"
        cells[person, _PROHIBITIVE] = [Form(f"لَا {text}", tag) for text in paradigm.cell(tag)]
    return Grid(grid.title, grid.rows, [*grid.columns, _PROHIBITIVE], cells)


def _code(word: Sequence[Entry], taxonomy: Taxonomy) -> Html:
    """Each code in plain words, with the three steps to its plural."""
    parts, letters = [], ""
    for entry in word:
        steps = taxonomy.nouns.steps(entry.lemma, entry.code) if entry.pos in NOMINAL else None
        parts += [el("p", sentences(taxonomy.describe(entry.code))), steps_view(steps) if steps else Html()]
        if steps and not letters:
            letters = " ".join(letter.text for letter in steps.singular_root)
    entry = word[0]
    letters = taxonomy.verbs.root(entry.lemma, entry.code) if entry.pos == "V" else letters
    root = " ".join(entry.root)
    if letters and root and letters != root:
        english = (
            f"The code counts the letters that inflection works on ({letters}), as they stand in the word, prefixes "
            f"included. The dictionary's root ({root}) is what the word derives from."
        )
        explained = f"يعدّ الرمز الحروف التي يجري عليها التصريف كما هي في الكلمة ولو كانت زائدة ({letters})، "
        parts.append(message(Label(english, f"{explained}أما جذر المعجم ({root}) فهو أصل اشتقاقها.")))
    return join(parts)


def _stems(entry: Entry, taxonomy: Taxonomy) -> Html:
    heads = (
        "",
        tr("by the pattern"),
        tr("before a vowel"),
        tr("before a consonant"),
    )
    rows = (
        [
            el("tr", el("th", stem.label), [el("td", arabic(text)) for text in stem[2:5]]),
            [el("tr", el("td", reason, colspan=len(heads), cls="reason faint")) for reason in stem.reasons],
        ]
        for stem in taxonomy.verbs.stems(entry.lemma, entry.code)
    )
    head = el("thead", el("tr", (el("th", label) for label in heads)))
    return el("div", el("table", head, el("tbody", rows), cls="grid"), cls="scroll")
