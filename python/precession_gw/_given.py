"""The arrays and functions that one call gives the worker, which asks for them by name."""

import hashlib
import os
import tempfile
from collections.abc import Callable
from typing import Any

from ._functions import Function
from ._worker import NO_NUMBERS, Message


class Given:
    def __init__(self, is_for_run: bool = False) -> None:
        self._is_for_run = is_for_run
        self._contents: dict[str, bytes] = {}
        self._functions: dict[str, Function] = {}
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._first_failure: tuple[str, Exception] | None = None

    @property
    def digest(self) -> str:
        """Tells these files from others of the same names."""
        return "".join(hashlib.sha256(content).hexdigest() for content in self._contents.values())

    def add_file(self, role: str, content: bytes) -> str:
        """Gives the name under which the worker knows the file. Caller.cs knows it by its end."""
        name = _unused(self._contents, lambda number: f"{role}{number} (Python)")
        self._contents[name] = content
        return name

    def add_function(self, function: Function) -> dict[str, str]:
        """Gives the keys of the plugin that stands for the function."""
        name = _unused(self._functions, lambda number: function.name + number)
        self._functions[name] = function
        fingerprint = function.fingerprint() if self._is_for_run else function.passing_mark()
        return {"use": "python", "function": name, "fingerprint": fingerprint}

    def reply(self, question: Message) -> Message:
        if question.kind == "file":
            return Message("file", {"path": self._write(question.fields["name"])}, NO_NUMBERS)

        name = question.fields.pop("function")
        try:
            return self._functions[name].reply(question.fields)
        except Exception as error:
            # Only this item fails, as with any model.
            text = f"the function {name} raised {type(error).__name__}"
            self._first_failure = self._first_failure or (text, error)
            return Message("error", {"text": f"{text}: {error}"}, NO_NUMBERS)

    def cause_of(self, message: str) -> Exception | None:
        """The exception of a function, with its traceback, if that is what an error message tells of."""
        return self._first_failure[1] if self._first_failure and self._first_failure[0] in message else None

    def named(self, message: str) -> str:
        """A message without the temporary folder."""
        return message.replace(self._folder.name + os.sep, "") if self._folder else message

    def remove_files(self) -> None:
        if self._folder:
            self._folder.cleanup()
            self._folder = None

    def _write(self, name: str) -> str | None:
        if name not in self._contents:
            return None
        self._folder = self._folder or tempfile.TemporaryDirectory(prefix="precession-")
        path = os.path.join(self._folder.name, name)
        if not os.path.exists(path):
            with open(path, "wb") as file:
                file.write(self._contents[name])
        return path


def _unused(taken: dict[str, Any], name_with: Callable[[str], str]) -> str:
    """A name without a number if it is the first of its kind, and otherwise with the lowest that is free."""
    names = map(name_with, ["", *(f" {number}" for number in range(2, len(taken) + 2))])
    return next(name for name in names if name not in taken)
