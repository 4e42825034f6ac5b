"""The page where a pasted or uploaded list of pairs is reviewed and committed together."""

from collections.abc import Callable
from functools import partial

from workbench.files.pairs import Pair, Pairs, parse_pairs, read_pairs
from workbench.inflection.tags import Label, labels
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import arabic_field, button, checkbox, chips, link, select, upload
from workbench.ui.encoder.pairs import Line, encode_line
from workbench.ui.encoder.words import PAIRED
from workbench.ui.html import Html, arabic, card, code, el, join, message, row
from workbench.ui.table import Pager

_PROBLEMS_SHOWN = 10
_HINT = "مَدْرَسَة، مَدَارِس، school\nقَلَم، أَقْلَام، pen"


class Batch:
    """Lines are encoded when they come into sight. None is ticked until the linguist ticks it."""

    def __init__(
        self, lexicon: Lexicon, on_open: Callable[[Pair, str], object], on_commit: Callable[[list[Entry]], object]
    ) -> None:
        self._lexicon, self._on_open, self._on_commit = lexicon, on_open, on_commit
        self._text, self._pos = "", "N"
        self._list = Pairs([], [], "")
        self._lines: dict[Pair, Line] = {}
        self._pager = Pager(20)
        self._taxonomy = lexicon.taxonomy

    def render(self) -> Html:
        if self._taxonomy is not self._lexicon.taxonomy:
            self._taxonomy, self._lines = self._lexicon.taxonomy, {}
        label = Label("One pair a line, then a gloss if you like", "في كل سطر مفرد وجمعه، أو ماضٍ ومضارعه، ثم المعنى")
        kinds = chips("batch-pos", "", self._pos, {pos: labels("pos")[pos] for pos in PAIRED}, self._set_pos)
        file = upload("batch-upload", Label("Or choose a CSV or xlsx file", "أو اختر ملفًّا"), self._upload)
        problems = [f"Line {problem.line}: {problem.message}" for problem in self._list.problems]
        if len(problems) > _PROBLEMS_SHOWN:
            problems[_PROBLEMS_SHOWN:] = [f"{len(problems) - _PROBLEMS_SHOWN:,} more lines cannot be read."]
        typed = arabic_field("pairs", label, self._text, self._paste, rows=4, hint=_HINT)
        source = card("", row(kinds, file), typed, [message(text, "error") for text in problems], cls="batch-source")
        return join(source, self._table() if self._list.pairs else None)

    def _table(self) -> Html:
        pairs = self._list.pairs
        ticked = sum(line.ticked for line in self._lines.values())
        rows = (self._row(self._line(pair)) for pair in pairs[self._pager.span(len(pairs))])
        commit = Label(f"Commit the ticked ({ticked:,})", "اعتمد المؤشَّر عليه")
        actions = row(
            button(commit, self._commit, primary=True, disabled=not ticked, name="commit-ticked"),
            button(Label("Tick all without a doubt", "أشِّر على ما لا لبس فيه"), self._tick_sure, name="tick-all"),
        )
        table = el("div", el("table", el("tbody", rows), cls="entries data"), cls="scroll")
        return card("", table, self._pager.buttons(len(pairs)), actions, cls="batch-lines")

    def _row(self, line: Line) -> Html:
        pair, repeats = line.pair, line.repeats(self._lexicon)
        usable = line.code and not any(advice.blocks for advice in repeats)
        tick = checkbox(f"tick-{pair.line}", pair.line, line.ticked, partial(setattr, line, "ticked"))
        if len(line.found) > 1:
            options = {"": "أيّها المقصود؟"} | {name: Label(name, gives) for name, gives in line.found}
            chosen = select(f"code-{pair.line}", "", line.code, options, partial(self._choose, line))
        else:
            chosen = code(line.code)
        gives = next((found.gives for found in line.found if found.code == line.code), pair.second)
        cells = (
            tick if usable else el("span", pair.line, cls="faint"),
            arabic(pair.first),
            arabic(gives),
            el("bdi", pair.gloss),
            [chosen, message(line.fault, "error"), [message(advice.text, "warning") for advice in repeats]],
            link(Label("open", "افتح"), partial(self._on_open, pair, self._pos), name=f"open-{pair.line}"),
        )
        return el("tr", (el("td", cell) for cell in cells))

    def _line(self, pair: Pair) -> Line:
        if pair not in self._lines:
            self._lines[pair] = encode_line(pair, self._pos, self._lexicon)
        return self._lines[pair]

    def _paste(self, text: str) -> None:
        self._text = text
        self._take(parse_pairs(text))

    def _upload(self, _: str, content: bytes) -> None:
        self._take(read_pairs(content))
        self._text, self._pager.page = "", 0

    def _take(self, pairs: Pairs) -> None:
        if pairs.kind and (pairs.kind == "verb") != (self._pos == "V"):
            self._set_pos("V" if pairs.kind == "verb" else "N")
        self._list = pairs
        self._lines = {pair: self._lines[pair] for pair in pairs.pairs if pair in self._lines}

    def _set_pos(self, pos: str) -> None:
        self._pos, self._lines = pos, {}

    def _choose(self, line: Line, chosen: str) -> None:
        line.code, line.ticked = chosen, False

    def _tick_sure(self) -> None:
        for line in map(self._line, self._list.pairs):
            line.ticked = line.ticked or bool(line.code and not line.repeats(self._lexicon))

    def _commit(self) -> None:
        """One change, so that one undo takes it all back. A pair listed twice is committed once."""
        ticked = [line for line in self._lines.values() if line.ticked]
        entries = {entry.key: entry for entry in (line.entry(self._lexicon) for line in reversed(ticked))}
        committed = self._lexicon.add(*(entry for entry in entries.values() if not self._lexicon.get(entry.key)))
        for line in ticked:
            line.ticked = False
        self._on_commit(committed)
