"""Keeps the released paths ``workbench.study.*`` alive. Each gives the very module that now has its job's own name."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

__path__: list[str] = []

_NOW_IN = dict.fromkeys(("acquisition", "corpus", "coverage", "statistics", "teaching"), "workbench") | dict.fromkeys(
    ("analogy", "suggest"), "workbench.encoding"
)


def _present_name(former: str) -> str:
    rest = former.removeprefix(f"{__name__}.")
    package = _NOW_IN.get(rest.partition(".")[0]) if rest != former else None
    return f"{package}.{rest}" if package else ""


class _Aliases(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        present = _present_name(name)
        return ModuleSpec(name, self) if present and find_spec(present) else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_present_name(module.__name__))


sys.meta_path.insert(0, _Aliases())
