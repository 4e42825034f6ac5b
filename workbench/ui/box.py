"""A panel over its docked encoder, with the panel's state as traits that other cells can read, set and observe."""

import pandas as pd
import traitlets
from ipywidgets import VBox


class PanelBox(VBox):  # type: ignore[misc]
    """Read-only traits are the panel's to ``publish``; the others are its controls."""

    #: All pages of the table that is shown; of several, the first.
    table = traitlets.Instance(pd.DataFrame, args=(), read_only=True)

    def publish(self, **values: object) -> None:
        """Set read-only traits. Observers hear of a table only when it is another."""
        for name, value in values.items():
            old = getattr(self, name)
            if not (isinstance(value, pd.DataFrame) and value.equals(old)):
                self.set_trait(name, value)

    def controls(self) -> list[str]:
        """The names of the traits that the user can set."""
        return [name for name, trait in type(self).class_own_traits().items() if not trait.read_only]
