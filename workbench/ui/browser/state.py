"""What the table shows and what is selected in it, as traits that other cells can read, set and observe."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

import numpy as np
import traitlets
from ipywidgets import VBox

from workbench.errors import FileError, WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.language import tr
from workbench.lexicon.columns import Rows
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.ui.browser.columns import USUAL
from workbench.ui.browser.edits import Editor
from workbench.ui.browser.listing import Listing
from workbench.ui.encoder.changes import Changes, commit
from workbench.ui.encoder.editing import plurals_of_word
from workbench.workspace import Workspace

if TYPE_CHECKING:
    import pandas as pd


_LAYOUT_FILE = "table-columns.json"


class _Frame(traitlets.TraitType["pd.DataFrame", "pd.DataFrame"]):
    """A frame that is made only for someone who reads or observes it, since all its rows may take seconds."""

    def renew(self, owner: traitlets.HasTraits) -> None:
        """Forget the frame, and tell any observers of the next one. Comparing the two would take too long."""
        name = self.name or ""
        old = owner._trait_values.pop(name, None)
        if any(any(owner._trait_notifiers.get(heard, {}).values()) for heard in (name, traitlets.All)):
            owner._notify_trait(name, old, getattr(owner, name))


class LexiconTable(VBox):  # type: ignore[misc]
    """The widget that ``ui.browse()`` gives."""

    #: The search box.
    query = traitlets.Unicode()
    #: What is typed under each column's heading.
    filters = traitlets.Dict(value_trait=traitlets.Unicode())
    #: The column to sort by, after a minus for downwards. Blank is the best match, or the commonest, first.
    order = traitlets.Unicode()
    columns = traitlets.List(traitlets.Unicode())
    #: The ticked entries.
    selection: traitlets.List[Entry] = traitlets.List()
    #: All pages of the table as it is shown. Its index is that of ``to_frame()``.
    table = _Frame(read_only=True)

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.listing = Listing(workspace.lexicon.columns())
        self.rows: Rows = np.empty(0, np.intp)
        self.faults: dict[str, WorkbenchError] = {}
        #: Keys stay here when their entries go, so that an Undo brings back the selection too.
        self.ticked: dict[Key, None] = {}
        self.busy = False
        self._listed: tuple[object, ...] = ()
        self._found: tuple[Listing, str, Rows] | None = None
        super().__init__()
        with self._publishing():
            self.columns = self._kept_columns()

    def editor(self) -> Editor:
        return Editor(self.workspace, self.listing.own_columns)

    def update(self) -> None:
        """Bring the rows and the traits into line with the lexicon and with what the user has asked for."""
        columns = self.workspace.lexicon.columns()
        if columns is not self.listing.columns:
            self.listing = Listing(columns, self.listing)
            self.tick(())
        asked = self.listing, self.query, dict(self.filters), self.order, list(self.columns)
        if asked != self._listed:
            rows, self.faults = self.listing.filtered(self._matches(), self.filters)
            self.rows, self._listed = self.listing.sorted(rows, self.order), asked
            with self._publishing():
                LexiconTable.table.renew(self)

    @traitlets.default("table")
    def _shown_table(self) -> "pd.DataFrame":
        return self.listing.table(self.columns, self.rows)

    def shown_entries(self) -> list[Entry]:
        return list(map(self.listing.entries.__getitem__, self.rows.tolist()))

    def tick(self, entries: Iterable[Entry], on: bool = True) -> None:
        for entry in entries:
            if on:
                self.ticked[entry.key] = None
            else:
                self.ticked.pop(entry.key, None)
        places = self.listing.places if self.ticked else {}
        with self._publishing():
            self.selection = [self.listing.entries[places[key]] for key in self.ticked if key in places]

    def untick_all(self) -> None:
        self.ticked = {}
        self.tick(())

    def typed(self, entry: Entry, name: str, text: str) -> str:
        """What a cell that shows a text holds when it is opened. That of a plural holds all the word's."""
        return plurals_of_word(self.workspace, entry) if name == "plural" else text

    def edit(self, entry: Entry, texts: Mapping[str, str]) -> Entry:
        """Set cells of an entry as one step, and return what it has become."""
        return self.commit(self.editor().changes(entry, texts))

    def commit(self, planned: Changes) -> Entry:
        """Make the changes to one word. Its ticked rows stay ticked."""
        changed = [(old, new) for old, new in planned.corrected if new != old]
        if changed or planned.added or planned.removed:
            self._carry_ticks(changed)
            commit(self.workspace.lexicon, planned._replace(corrected=changed))
        return planned.entries[0]

    def correct(self, pairs: Iterable[tuple[Entry, Entry | None]]) -> None:
        """Replace or remove entries as one step. A ticked one stays ticked under its new key."""
        pairs = list(pairs)
        corrected = [(old, new) for old, new in pairs if new]
        self._carry_ticks(corrected)
        self.workspace.lexicon.apply([old for old, new in pairs if not new], corrected=corrected)

    def _carry_ticks(self, corrected: Iterable[tuple[Entry, Entry]]) -> None:
        self.ticked |= {new.key: None for old, new in corrected if old.key in self.ticked}

    def _matches(self) -> Rows | None:
        if not self.query.strip():
            return None
        if not self._found or self._found[:2] != (self.listing, self.query):
            self._found = self.listing, self.query, self.listing.search(self.workspace, self.query)
        return self._found[2]

    @contextmanager
    def _publishing(self) -> Iterator[None]:
        before, self.busy = self.busy, True
        try:
            yield
        finally:
            self.busy = before

    @traitlets.validate("filters")
    def _check_filters(self, proposal: Any) -> Any:
        for name in proposal.value:
            if not self.listing.has(name) and name not in self.columns:
                raise WorkbenchError(
                    tr(
                        "There is no column “{name}”. Use {columns}.",
                        name=name,
                        columns=", ".join(self.listing.columns.names),
                    )
                )
        return proposal.value

    @traitlets.validate("columns")
    def _check_columns(self, proposal: Any) -> list[str]:
        return list(dict.fromkeys(["lemma", *proposal.value]))

    @traitlets.observe("selection")
    def _follow_selection(self, _: object) -> None:
        if not self.busy:
            self.ticked = dict.fromkeys(entry.key for entry in self.selection)

    @traitlets.observe("columns")
    def _keep_columns(self, _: object) -> None:
        if not self.busy:
            with suppress(FileError):  # a read-only workspace does without
                content = json.dumps(self.columns, ensure_ascii=False) + "\n"
                write_atomically(self.workspace.lexicon.folder / _LAYOUT_FILE, content.encode())

    def _kept_columns(self) -> list[str]:
        with suppress(OSError, ValueError):
            kept = json.loads((self.workspace.lexicon.folder / _LAYOUT_FILE).read_bytes())
            if isinstance(kept, list) and all(isinstance(name, str) for name in kept):
                return kept
        return [*USUAL, *self.listing.own_columns.values()]
