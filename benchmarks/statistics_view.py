"""Times each view of the statistics on the full lexicon, from the click to its HTML, charts included."""

import re
import time

import pandas as pd

import workbench as wb
from workbench import ui
from workbench.ui.statistics.view import StatisticsPanel
from workbench.ui.statistics.views import VIEWS


def act(panel: StatisticsPanel, name: str, place: int = 0, **content: str) -> float:
    """The seconds that the panel takes to answer a control."""
    controls = re.findall(f'name="{name}"[^>]*? data-(?:change|click)="(\\d+)"', panel.frame["html"])
    began = time.perf_counter()
    panel.act([{"id": int(controls[place]), **content}])
    if "message error" in panel.frame["html"]:
        raise SystemExit(f"{name} failed")
    return time.perf_counter() - began


def main() -> None:
    workspace = wb.Workspace.open()
    entries, began = workspace.lexicon.entries(), time.perf_counter()
    pd.DataFrame([(entry.lemma, entry.code, entry.gloss) for entry in entries]).groupby(1).size()
    print(f"{len(entries):,} entries; peer, pandas counting them by code: {time.perf_counter() - began:.2f} s")
    began = time.perf_counter()
    panel = ui.statistics(workspace).children[0]
    print(f"opening: {time.perf_counter() - began:.2f} s")
    print(f"{'seconds (target: 1)':22}{'shown':>8}{'weighed':>8}{'chart':>8}")
    for place, view in reversed(list(enumerate(VIEWS))):
        shown, weighed = act(panel, "view", place), act(panel, "weight", value="1")
        act(panel, "weight", value="0")
        drawn = 0.0
        if 'name="shown-as"' in panel.frame["html"]:
            drawn = act(panel, "shown-as", 1)
            act(panel, "shown-as", 0)
        print(f"{view:22}{shown:8.2f}{weighed:8.2f}{drawn:8.2f}")


if __name__ == "__main__":
    main()
