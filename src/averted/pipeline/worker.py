"""Run a function in a process of its own. The process imports this module, so it stays light."""

import multiprocessing
import os
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import Any, TypeVar

from averted.errors import AvertedError

Result = TypeVar("Result")


def in_worker(function: Callable[..., Result], arguments: list[Any]) -> Result:
    # Numba would otherwise keep compiled code beside the installed package.
    user_cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    os.environ.setdefault("NUMBA_CACHE_DIR", str(user_cache / "averted" / "numba"))
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), initializer=_start) as pool:
        try:
            return pool.submit(function, *arguments).result()
        except BrokenProcessPool:
            raise AvertedError(
                f"The process that ran {function.__module__} was ended, perhaps for want of "
                "memory. Build again, with fewer `draws` if it recurs."
            ) from None


def _start() -> None:
    from threadpoolctl import threadpool_limits

    # One thread gives the same sums on every machine, and the matrices are small.
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
    threadpool_limits(1)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
