"""Speeds up work that makes millions of small objects."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def gc_paused() -> Iterator[None]:
    """Pause the search for reference cycles, which finds none in such work and takes a fifth of its time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def gc_frozen() -> Iterator[None]:
    """The same for work whose objects last, as a panel's do. Later searches pass over all that exists by then.

    Otherwise each full search would walk the whole lexicon, in the middle of some keystroke.
    """
    with gc_paused():
        yield
        gc.freeze()
