"""What the coverage panel shows, as traits."""

import traitlets

from workbench.corpus.unknown import KINDS
from workbench.coverage.evaluation import Coverage
from workbench.ui.box import PanelBox


class CoverageBox(PanelBox):
    """The widget that ``ui.coverage()`` gives."""

    #: The text that was pasted or uploaded; blank for a file that is named.
    text = traitlets.Unicode()
    page = traitlets.Enum(["unknown", "terms", "figures", "concordance", "runs", "gold"], "unknown")
    #: The kind of unknown words that is listed, if the text has any, and whether unlikely vowels and codes show.
    kind = traitlets.Enum(KINDS, KINDS[0])
    doubtful = traitlets.Bool(False)
    slips = traitlets.Bool(True)
    coverage = traitlets.Instance(Coverage, allow_none=True, read_only=True)
    #: The lemma that was last clicked, or the names that are ticked.
    selection: traitlets.List[str] = traitlets.List(read_only=True)
