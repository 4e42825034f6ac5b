"""Shares the parts of a corpus among processes, on this machine or on a Dask cluster."""

from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from multiprocessing import get_context
from typing import Any

from workbench.corpus.counting import Counted, Part, count_part
from workbench.errors import WorkbenchError
from workbench.language import tr

_SECONDS_TO_CONNECT = 10


def on_pool(parts: Sequence[Part], workers: int) -> Iterator[Counted]:
    """The counts of the parts as they are finished. Few are under way at once, so results never pile up."""
    waiting = iter(parts)
    try:
        with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
            running = {pool.submit(count_part, part) for part in islice(waiting, workers + 1)}
            while running:
                finished, running = wait(running, return_when=FIRST_COMPLETED)
                running |= {pool.submit(count_part, part) for part in islice(waiting, len(finished))}
                yield from (future.result() for future in finished)
    except BrokenProcessPool as error:
        raise WorkbenchError(
            tr(
                "A counting process stopped. Try one worker; in a script, put the call under "
                "`if __name__ == '__main__':`."
            )
        ) from error


def on_dask(parts: Sequence[Part], scheduler: str) -> Iterator[Counted]:
    """The same on a cluster, whose workers have this package and see the files under the same paths."""
    try:
        import distributed
    except ImportError as error:
        raise WorkbenchError(
            tr('Dask is not installed. Install it with: pip install "prim-workbench[dask]"')
        ) from error
    dask: Any = distributed
    try:
        client = dask.Client(scheduler, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise WorkbenchError(
            tr(
                "No Dask scheduler answers at {address}. Give the address that `dask scheduler` prints, "
                "tcp://HOST:PORT.",
                address=scheduler,
            )
        ) from error
    with client:
        waiting = iter(parts)
        first = islice(waiting, 2 * max(1, sum(client.nthreads().values())))
        running = dask.as_completed([client.submit(count_part, part, pure=False) for part in first], loop=client.loop)
        for future in running:
            running.update([client.submit(count_part, part, pure=False) for part in islice(waiting, 1)])
            yield future.result()
