"""What the acquisition panel shows, as traits."""

import traitlets

from workbench.corpus.profile import Profile
from workbench.lexicon.review import ReviewItem
from workbench.ui.box import PanelBox


class AcquisitionBox(PanelBox):
    """The widget that ``ui.acquire()`` gives. With proposals, ``table`` is all that the last search found."""

    #: The counts of the corpus.
    profile = traitlets.Instance(Profile, allow_none=True)
    page = traitlets.Enum(["entries", "features", "usage", "review"], "entries")
    #: The item that was last opened in the encoder.
    selection: traitlets.List[ReviewItem] = traitlets.List(read_only=True)
