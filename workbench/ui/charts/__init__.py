"""The tables and charts of results, in either language.

matplotlib takes a second to load, so the panels reach ``base`` and ``taxonomy`` as attributes of this package, which
loads them when the first chart is drawn.
"""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from workbench.ui.charts import base, taxonomy

__all__ = ["base", "taxonomy"]


def __getattr__(name: str) -> ModuleType:
    if name not in __all__:
        raise AttributeError(name)
    return import_module(f"{__name__}.{name}")
