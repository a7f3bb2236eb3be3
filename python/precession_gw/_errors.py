"""The exception for bad input, and the warning for notices."""

import os
import sys
import warnings
from types import FrameType

PACKAGE_FOLDER = os.path.dirname(__file__)


class InputError(ValueError):
    """Bad input. The message gives the place, the cause and the cure."""


class Notice(UserWarning):
    """Something that is no error but may matter, such as a spin that was taken to be 0."""


def warn(text: str) -> None:
    """Gives a notice at the line that called this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and os.path.dirname(frame.f_code.co_filename) == PACKAGE_FOLDER:
        frame, level = frame.f_back, level + 1
    warnings.warn(text, Notice, stacklevel=level)
