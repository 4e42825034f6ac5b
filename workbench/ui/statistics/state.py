"""What the statistics panel shows, as traits."""

import traitlets

from workbench.lexicon.entry import Entry
from workbench.statistics.census import SCOPES, UNKNOWN, WEIGHTS
from workbench.statistics.summary import FIRST_PLURAL
from workbench.statistics.tables import LEVELS
from workbench.ui.box import PanelBox
from workbench.ui.statistics.views import VIEWS

EDITS = "Class edits"
#: The traits that are arguments of ``Statistics.filtered``.
FILTERS = ("scope", "source", "pos", "gender", "human", "weight")


class Survey(PanelBox):
    """The widget that ``ui.statistics()`` gives."""

    view = traitlets.Enum([*VIEWS, EDITS], next(iter(VIEWS)))
    #: Whether the view shows as its chart, if it has one.
    chart = traitlets.Bool(False)
    #: The plural pattern of Table 1, and the level of the class sizes.
    plural = traitlets.Unicode(FIRST_PLURAL)
    level = traitlets.Enum([*LEVELS, "verb classes"], "classes")
    #: Whether Table 1 splits each singular pattern by ending.
    endings = traitlets.Bool(False)
    scope = traitlets.Enum(SCOPES, SCOPES[0])
    source = traitlets.Unicode()
    pos = traitlets.Enum(["", "N", "A", "V"], "")
    gender = traitlets.Enum(["", "m", "f", "g"], "")
    human = traitlets.Enum(["", "yes", "no", UNKNOWN], "")
    weight = traitlets.Enum(WEIGHTS, WEIGHTS[0])
    #: The entries behind the count that was last clicked.
    selection: traitlets.List[Entry] = traitlets.List(read_only=True)
