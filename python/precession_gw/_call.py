"""One call of a worker, from the request to the answer."""

import os
from collections.abc import Callable
from typing import Any

from . import _pool
from ._errors import InputError, warn
from ._given import Given
from ._progress import Progress
from ._worker import NO_NUMBERS, Message, Numbers, Worker

ERRORS: dict[str, type[Exception]] = {"InputError": InputError, "OSError": OSError, "RuntimeError": RuntimeError}


def call(
    kind: str, fields: dict[str, Any], given: Given, numbers: Numbers = NO_NUMBERS,
    show: Callable[[Progress], object] = lambda _: None, notify: Callable[[str], object] | None = None,
) -> Message:
    """Sends a request, and serves the worker until it answers. Without `notify`, notices are warnings once it has."""
    fields["folder"] = os.getcwd()
    notices: list[str] = []
    worker = _pool.take()
    try:
        worker.send(kind, fields, numbers)
        last = _serve(worker, given, show, notify or notices.append)
    except BaseException:
        # Ctrl-C can come in the middle of a message, after which the two sides no longer understand each other.
        _pool.discard(worker)
        raise
    else:
        _pool.give_back(worker)
    finally:
        given.remove_files()

    for notice in dict.fromkeys(notices):
        warn(notice)
    if last.kind == "error":
        raise given.cause_of(last.fields["text"]) or ERRORS[last.fields["type"]](last.fields["text"])
    return last


def _serve(worker: Worker, given: Given, show: Callable[[Progress], object], notify: Callable[[str], object]) -> Message:
    while True:
        message = worker.receive()
        if message.kind in ("notice", "error"):
            message.fields["text"] = given.named(message.fields["text"])
        if message.kind in ("answer", "error"):
            return message
        if message.kind == "notice":
            notify(message.fields["text"])
        elif message.kind == "progress":
            show(Progress(**message.fields))
        else:
            worker.send(*given.reply(message))
