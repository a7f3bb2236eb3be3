"""The workers of this process: one for each call that is under way, kept for later calls."""

import atexit
import os
import sys
import threading

from ._worker import Worker

_all: set[Worker] = set()
_idle: list[Worker] = []

# A fork must not fall between the opening or closing of a worker's pipes and its entry here.
_lock = threading.RLock()

# In a forked child, the parent's workers. Dropping them would warn that they still run.
_inherited: list[Worker] = []


def take() -> Worker:
    """A worker for this thread alone, until it is given back or discarded."""
    with _lock:
        while _idle:
            worker = _idle.pop()
            if worker.is_alive:
                return worker
            discard(worker)
        worker = Worker()
        _all.add(worker)
        return worker


def give_back(worker: Worker) -> None:
    _idle.append(worker)


def discard(worker: Worker) -> None:
    with _lock:
        if worker in _all:
            _all.remove(worker)
            worker.stop()


def close() -> None:
    """Ends the idle worker processes, and frees their memory.

    The next call starts a new one, which sees rebuilt plugins and changed environment variables.
    """
    with _lock:
        while _idle:
            discard(_idle.pop())


def _leave_to_parent() -> None:
    """A forked child starts its own workers, and must not keep its parent's alive."""
    for worker in _all:
        worker.let_go()
    _inherited.extend(_all)
    _all.clear()
    _idle.clear()
    _lock.release()


atexit.register(close)
if sys.platform != "win32":
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_leave_to_parent)
