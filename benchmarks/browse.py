"""Times sorts, filters and searches of the full lexicon, from the act to its HTML, beside plain pandas."""

import re
import time
from collections.abc import Callable
from functools import partial

import pandas as pd

import workbench as wb
from workbench import ui
from workbench.ui.browser.columns import USUAL
from workbench.ui.browser.listing import Listing
from workbench.ui.browser.state import LexiconTable

Peer = Callable[[pd.DataFrame], object]

#: The trait that an act sets, its value, and the nearest that pandas alone does: it neither drops marks nor draws.
ACTS: list[tuple[str, object, Peer]] = [
    *(
        ("order", name, partial(pd.DataFrame.sort_values, by=name))
        for name in ("lemma", "plural", "gloss", "root", "pattern", "code", "frequency")
    ),
    ("filters", {"lemma": "است"}, lambda frame: frame[frame["lemma"].str.contains("اِسْت")]),
    ("filters", {"gloss": "water"}, lambda frame: frame[frame["gloss"].str.contains("water", case=False)]),
    ("filters", {"root": "ك*ب"}, lambda frame: frame[frame["root"].str.fullmatch("ك.*ب")]),
    ("filters", {"frequency": ">100"}, lambda frame: frame[frame["frequency"] > 100]),
    (
        "filters",
        {"pattern": "فَعِيل", "human": "=yes"},
        lambda frame: frame.query("pattern == 'فَعِيل' and human == 'yes'"),
    ),
    ("query", "وبمدارسهم", lambda frame: frame[frame["plural"].str.contains("مَدَارِس")]),
    ("query", "علم", lambda frame: frame[frame["root"] == "علم"]),
]


def milliseconds(action: Callable[[], object]) -> float:
    began = time.process_time()
    action()
    return 1000 * (time.process_time() - began)


def act(table: LexiconTable, trait: str, value: object) -> None:
    setattr(table, trait, value)
    if re.search('class="message error"', table.children[0].frame["html"]) or not len(table.rows):
        raise SystemExit(f"{trait} = {value} failed")


def main() -> None:
    workspace = wb.Workspace.open()
    workspace.lexicon.entries()
    print(f"to_frame(): {milliseconds(workspace.lexicon.to_frame):.0f} ms, then ", end="")
    print(f"{milliseconds(workspace.lexicon.to_frame):.0f} ms; {len(workspace.lexicon):,} entries")
    table, frame = ui.browse(workspace), workspace.lexicon.to_frame()[list(USUAL)]
    workspace.analyzer()
    while table.children[0].catch_up():  # as it does behind its first drawing
        pass
    print(f"{'ms of processor time (target: 200)':48}{'first':>7}{'again':>7}{'pandas':>7}")
    for trait, value, peer in ACTS:
        table.listing = Listing(table.listing.columns)  # forgets what it has worked out, as after an edit
        times = []
        for _ in range(2):
            table.order, table.filters, table.query = "", {}, ""
            times.append(milliseconds(partial(act, table, trait, value)))
        print(f"{f'{trait} {value}':48}{times[0]:7.0f}{times[1]:7.0f}{milliseconds(partial(peer, frame)):7.0f}")


if __name__ == "__main__":
    main()
