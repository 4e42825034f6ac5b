"""The page where a pasted or uploaded list of pairs is reviewed and committed together."""

import base64
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from workbench.errors import Problem
from workbench.files.pairs import Pair, Pairs, parse_pairs, read_pairs
from workbench.inflection.tags import labels
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import arabic_field, button, checkbox, chips, link, select, upload
from workbench.ui.encoder.draft_files import DraftFiles
from workbench.ui.encoder.pairs import Line, encode_line, in_order
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.html import Html, arabic, card, code, el, join, message, row
from workbench.ui.table import Pager

_PROBLEMS_SHOWN = 10
_HINT = "مدرسة ج مدارس school\nقلم ج أقلام pen"


class Batch:
    """Lines are encoded when they come into sight. None is ticked until the linguist ticks it."""

    def __init__(
        self,
        lexicon: Lexicon,
        drafts: DraftFiles,
        on_open: Callable[[Pair, str], object],
        on_commit: Callable[[list[Entry]], object],
    ) -> None:
        self._lexicon, self._on_open, self._on_commit = lexicon, on_open, on_commit
        self._text, self._pos = "", "N"
        self._list = Pairs([], [], "")
        self._lines: dict[Pair, Line] = {}
        self._pager = Pager(20)
        self._taxonomy, self._drafts = lexicon.taxonomy, drafts
        #: The list as this page last wrote it to the draft files; None until the page is first shown.
        self._kept: dict[str, Any] | None = None
        #: The codes and ticks that lines had before the page was reopened.
        self._choices: dict[str, list[Any]] = {}
        self._uploaded = False

    def keep(self) -> None:
        """Bring the draft files up to date with the list, its choices and its ticks."""
        if self._kept is not None and (state := self._state()) != self._kept:
            self._drafts.put("list", state)
            self._kept = state

    def _state(self) -> dict[str, Any]:
        choices = self._choices | {_key(pair): [line.code, line.ticked] for pair, line in self._lines.items()}
        return {"text": self._text, "pos": self._pos, "uploaded": self._uploaded, "choices": choices}

    def _resume(self) -> None:
        kept = self._drafts.get("list")
        with suppress(ValueError, LookupError, TypeError):
            self._pos = kept["pos"]
            if kept["uploaded"]:
                file = self._drafts.get("list-file")
                self._upload(file["name"], base64.b64decode(file["content"]))
            else:
                self._paste(kept["text"])
            self._choices = dict(kept["choices"])
        self._kept = self._state()

    def render(self) -> Html:
        if self._kept is None:
            self._resume()
        if self._taxonomy is not self._lexicon.taxonomy:
            self._taxonomy, self._lines = self._lexicon.taxonomy, {}
        label = tr("One word a line with its plurals, then a gloss")
        kinds = chips("batch-pos", "", self._pos, {pos: labels("pos")[pos] for pos in PAIRED}, self._set_pos)
        file = upload("batch-upload", tr("Or a CSV, Excel, Word or text file"), self._upload)
        typed = arabic_field("pairs", label, self._text, self._paste, rows=4, hint=_HINT)
        said = _listed(self._list.problems, "error"), _listed(self._list.remarks, "note")
        source = card("", row(kinds, file), typed, said, cls="batch-source")
        return join(source, self._table() if self._list.pairs else None)

    def _table(self) -> Html:
        pairs = self._list.pairs
        ticked = len(self._ticked())
        span = self._pager.span(len(pairs))
        rows = (self._row(self._line(pair), place) for place, pair in enumerate(pairs[span], span.start + 1))
        commit = tr("Commit the ticked ({ticked:,})", ticked=ticked)
        actions = row(
            button(commit, self._commit, primary=True, disabled=not ticked, name="commit-ticked"),
            button(tr("Tick all without a doubt"), self._tick_sure, name="tick-all"),
        )
        table = el("div", el("table", el("tbody", rows), cls="entries data"), cls="scroll")
        return card("", table, self._pager.buttons(len(pairs)), actions, cls="batch-lines")

    def _row(self, line: Line, place: int) -> Html:
        pair, repeats = line.pair, line.repeats(self._lexicon)
        usable = line.code and not any(advice.blocks for advice in repeats)
        tick = checkbox(f"tick-{place}", pair.line, line.ticked, partial(setattr, line, "ticked"))
        if len(line.found) > 1:
            options = {"": tr("Which is meant?")} | {name: f"{gives} · {name}" for name, gives in line.found}
            chosen = select(f"code-{place}", "", line.code, options, partial(self._choose, line))
        else:
            chosen = code(line.code)
        gives = next((found.gives for found in line.found if found.code == line.code), pair.second)
        cells = (
            tick if usable else el("span", pair.line, cls="faint"),
            arabic(pair.first),
            arabic(gives),
            el("bdi", pair.gloss),
            [chosen, message(line.fault, "error"), [message(advice.text, "warning") for advice in repeats]],
            link(tr("open"), partial(self._on_open, pair, self._pos), name=f"open-{place}"),
        )
        return el("tr", (el("td", cell) for cell in cells))

    def _line(self, pair: Pair) -> Line:
        if pair not in self._lines:
            line = self._lines[pair] = encode_line(pair, self._pos, self._lexicon)
            chosen, ticked = self._choices.pop(_key(pair), ("", False))
            if any(found.code == chosen for found in line.found):
                line.code, line.ticked = chosen, ticked
        return self._lines[pair]

    def _ticked(self) -> list[Line]:
        seen = (pair for pair in self._list.pairs if pair in self._lines or self._choices.get(_key(pair), [0])[-1])
        return [line for line in map(self._line, dict.fromkeys(seen)) if line.ticked]

    def _paste(self, text: str) -> None:
        self._text, self._uploaded = text, False
        self._take(parse_pairs(text))

    def _upload(self, name: str, content: bytes) -> None:
        self._take(read_pairs(content, name))
        self._text, self._uploaded, self._pager.page = "", True, 0
        self._drafts.put("list-file", {"name": name, "content": base64.b64encode(content).decode()})

    def _take(self, pairs: Pairs) -> None:
        if pairs.kind and (pairs.kind == "verb") != (self._pos == "V"):
            self._set_pos("V" if pairs.kind == "verb" else "N")
        self._list = pairs = pairs._replace(pairs=in_order(pairs.pairs, self._pos, self._lexicon))
        self._choices = {}
        self._lines = {pair: self._lines[pair] for pair in pairs.pairs if pair in self._lines}

    def _set_pos(self, pos: str) -> None:
        self._pos, self._lines, self._choices = pos, {}, {}

    def _choose(self, line: Line, chosen: str) -> None:
        line.code, line.ticked = chosen, False

    def _tick_sure(self) -> None:
        for line in map(self._line, self._list.pairs):
            line.ticked = line.ticked or bool(line.code and not line.repeats(self._lexicon))

    def _commit(self) -> None:
        """One change, so that one undo takes it all back. A pair listed twice is committed once."""
        ticked = self._ticked()
        entries = {entry.key: entry for entry in (line.entry(self._lexicon) for line in reversed(ticked))}
        committed = self._lexicon.add(*(entry for entry in entries.values() if not self._lexicon.get(entry.key)))
        for line in ticked:
            line.ticked = False
        self._on_commit(committed)


def _key(pair: Pair) -> str:
    return f"{pair.line} {pair.first} {pair.second}"


def _listed(problems: Sequence[Problem], kind: str) -> list[Html]:
    def sheet(problem: Problem) -> str:
        return f"{Path(problem.file).name}: " if str(problem.file).endswith("]") else ""

    texts = [
        tr("{sheet}Line {line}: {message}", sheet=sheet(x), line=x.line, message=x.message)
        for x in problems[:_PROBLEMS_SHOWN]
    ]
    if (more := len(problems) - _PROBLEMS_SHOWN) > 0:
        texts.append(tr("And {more:,} more lines.", more=more))
    return [message(text, kind) for text in texts]
