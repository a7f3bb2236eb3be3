"""One worker process, and the messages to and from it. Wire.cs is the other end, and describes their form."""

import contextlib
import json
import os
import struct
import subprocess
import sys
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._errors import PACKAGE_FOLDER

Numbers = NDArray[np.float64]

LENGTHS = struct.Struct("<qq")
NO_NUMBERS: Numbers = np.empty(0)

# Linux's default of 64 kB would hand a waveform over in pieces, each with two changes of process.
PIPE_BYTES = 1 << 20

SECONDS_TO_END = 2

# YAML, as which the worker reads settings, has no escapes for halves of a character.
encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


class Message(NamedTuple):
    kind: str
    fields: dict[str, Any]
    numbers: Numbers


def program(name: str) -> str:
    """The path of one of the programs in this package."""
    path = os.path.join(PACKAGE_FOLDER, "_programs", name + (".exe" if sys.platform == "win32" else ""))
    if not os.path.isfile(path):
        raise FileNotFoundError(f"{path} is missing. Install the package with pip, which builds it; see docs/python.md.")
    return path


class Worker:
    """Serves one thread at a time. It ends by itself when its standard input closes, and so at the latest with Python."""

    def __init__(self) -> None:
        command = program("Precession.Python")
        (requests, self._requests), (self._answers, answers), (lifeline, self._lifeline) = os.pipe(), os.pipe(), os.pipe()
        self._reader = open(self._answers, "rb", closefd=False)
        try:
            self._process = start(command, lifeline, (requests, answers))
        except BaseException:
            self.let_go()
            raise
        finally:
            for theirs in requests, answers, lifeline:
                os.close(theirs)

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, kind: str, fields: dict[str, Any], numbers: Numbers = NO_NUMBERS) -> None:
        text = encode([kind, fields]).encode()
        rest = memoryview(LENGTHS.pack(len(text), numbers.size) + text + numbers.tobytes())
        try:
            while rest:
                rest = rest[os.write(self._requests, rest):]
        except OSError:
            raise self._ended() from None

    def receive(self) -> Message:
        lengths = self._reader.read(LENGTHS.size)
        if len(lengths) < LENGTHS.size:
            raise self._ended()
        text_length, count = LENGTHS.unpack(lengths)
        text, numbers = self._reader.read(text_length), np.empty(count)
        if len(text) < text_length or (count and self._reader.readinto(numbers.data) < numbers.nbytes):
            raise self._ended()
        kind, fields = json.loads(text.decode())
        return Message(kind, fields, numbers)

    def stop(self) -> None:
        """Ends the process, whatever it is doing."""
        self.let_go()
        self._wait()

    def let_go(self) -> None:
        """Closes this process's ends of the pipes."""
        for ours in self._lifeline, self._requests, self._answers:
            os.close(ours)

    def _wait(self) -> int:
        try:
            return self._process.wait(SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._process.kill()
            return self._process.wait()

    def _ended(self) -> RuntimeError:
        return RuntimeError(
            f"Precession's worker process ended with the code {self._wait()}. It may have run out of memory, or a plugin's "
            "native library may have crashed; see the standard error. The next call starts another.")


def start(command: str, lifeline: int, pipes: Sequence[int]) -> "subprocess.Popen[bytes]":
    """Starts a worker that inherits two pipes. Ctrl-C does not reach it, since that is for Python to answer."""
    # Otherwise .NET listens for debuggers on a socket.
    environment = {**os.environ, "DOTNET_EnableDiagnostics": "0"}
    if sys.platform == "win32":
        import msvcrt
        handles = [msvcrt.get_osfhandle(pipe) for pipe in pipes]
        for handle in handles:
            os.set_handle_inheritable(handle, True)
        return subprocess.Popen(
            [command, *map(str, handles)], stdin=lifeline, env=environment, creationflags=subprocess.CREATE_NO_WINDOW,
            startupinfo=subprocess.STARTUPINFO(lpAttributeList={"handle_list": handles}))

    if sys.platform == "linux":
        import fcntl
        for pipe in pipes:
            # A user may have only so much in all their pipes.
            with contextlib.suppress(PermissionError):
                fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, PIPE_BYTES)
    return subprocess.Popen([command, *map(str, pipes)], stdin=lifeline, env=environment, pass_fds=pipes, start_new_session=True)
