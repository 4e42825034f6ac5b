"""Shares tasks among processes, on this machine or on a Dask cluster, and gives their results in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from multiprocessing import get_context
from typing import Any, TypeVar

from workbench.errors import WorkbenchError
from workbench.language import tr

Task = TypeVar("Task")
Result = TypeVar("Result")

_SECONDS_TO_CONNECT = 10
#: So many tasks are under way for each worker: enough to keep it busy, and too few for results to pile up.
_TASKS_AHEAD = 2


def check_workers(workers: int | None) -> None:
    if workers is not None and workers < 1:
        raise WorkbenchError(tr("The number of workers must be at least 1, not {given}.", given=workers))


def shared_out(
    work: Callable[[Task], Result], tasks: Iterable[Task], workers: int = 1, scheduler: str | None = None
) -> Iterator[Result]:
    """``map(work, tasks)``: in this process, in several, or on the cluster of a Dask scheduler.

    The work and the tasks must pickle. A cluster's workers have this package, and see files under the same paths.
    """
    calls = (partial(work, task) for task in tasks)
    if scheduler:
        return _on_dask(calls, scheduler)
    return _on_pool(calls, workers) if workers > 1 else map(work, tasks)


def _in_order(submit: Callable[..., Future[Result]], calls: Iterable[object], workers: int) -> Iterator[Result]:
    running: deque[Future[Result]] = deque()
    for call in calls:
        running.append(submit(call))
        if len(running) == _TASKS_AHEAD * workers:
            yield running.popleft().result()
    while running:
        yield running.popleft().result()


def _on_pool(calls: Iterable[Callable[[], Result]], workers: int) -> Iterator[Result]:
    pool = ProcessPoolExecutor(workers, get_context("spawn"))
    try:
        yield from _in_order(pool.submit, calls, workers)
    except BrokenProcessPool as error:
        raise WorkbenchError(
            tr("A worker stopped. Try one worker; in a script, put the call under `if __name__ == '__main__':`.")
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _on_dask(calls: Iterable[Callable[[], Result]], scheduler: str) -> Iterator[Result]:
    with _client(scheduler) as client:
        yield from _in_order(partial(client.submit, pure=False), calls, max(1, sum(client.nthreads().values())))


def _client(scheduler: str) -> Any:
    try:
        import distributed
    except ImportError as error:
        raise WorkbenchError(
            tr('Dask is not installed. Install it with: pip install "prim-workbench[dask]"')
        ) from error
    dask: Any = distributed
    try:
        return dask.Client(scheduler, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise WorkbenchError(
            tr(
                "No Dask scheduler answers at {address}. Give the address that `dask scheduler` prints, "
                "tcp://HOST:PORT.",
                address=scheduler,
            )
        ) from error
