"""How far a run has come, and the line that shows it."""

import sys
import time
from typing import NamedTuple

# Seconds. A shorter run shows nothing.
FIRST_LINE = 1

# Seconds between two lines where one can be drawn over the other, and in a log.
BETWEEN_DRAWINGS, BETWEEN_LINES = 0.25, 30


class Progress(NamedTuple):
    """The present step of a run, how many of its items are done, and a line that says so with the time left."""

    label: str
    done: int
    total: int
    text: str


class ProgressLine:
    """Shows progress on the standard error: as one line in a terminal or a notebook, and otherwise as a few."""

    def __init__(self) -> None:
        self._begun = time.monotonic()
        self._due = self._begun + FIRST_LINE
        self._width = 0

    def show(self, now: Progress) -> None:
        if time.monotonic() < self._due or sys.stderr is None:
            return
        line = f"[{time.monotonic() - self._begun:.0f} s] {now.text}"
        draws_over = sys.stderr.isatty() or "ipykernel" in sys.modules
        if draws_over:
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)
        else:
            print(line, file=sys.stderr, flush=True)
        self._due = time.monotonic() + (BETWEEN_DRAWINGS if draws_over else BETWEEN_LINES)

    def erase(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0
