"""Run a function in another process. That process imports this module, so it stays light."""

import multiprocessing
import os
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from averted.errors import AvertedError
from averted.project import user_cache

Result = TypeVar("Result")
# Samplers that run at once in one process disturb each other's random streams.
_one_at_a_time = threading.Lock()
# A worker spends a second or more on imports, so it is kept for the next fit.
_idle: SimpleQueue[ProcessPoolExecutor] = SimpleQueue()


def in_this_process(function: Callable[..., Result], arguments: list[Any]) -> Result:
    _cache_compiled_code()
    with _one_at_a_time, threadpool_limits(1):
        return function(*arguments)


def in_worker(function: Callable[..., Result], arguments: list[Any]) -> Result:
    _cache_compiled_code()
    try:
        worker = _idle.get_nowait()
    except Empty:
        worker = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), initializer=_start)
    try:
        result = worker.submit(function, *arguments).result()
    except BrokenProcessPool:
        raise AvertedError(
            f"The process that ran {function.__module__} was ended, perhaps for lack of "
            "memory. Build again, with fewer `draws` if it recurs."
        ) from None
    _idle.put(worker)
    return result


def _cache_compiled_code() -> None:
    # Numba would otherwise keep it beside the installed package.
    os.environ.setdefault("NUMBA_CACHE_DIR", str(user_cache() / "numba"))


def _start() -> None:
    # One thread gives the same sums on every machine, and the matrices are small.
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
    threadpool_limits(1)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
