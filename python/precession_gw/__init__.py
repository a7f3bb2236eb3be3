"""Precession from Python: experiments, waveforms, matches, fitting factors and noise curves.

The work is done by a worker process, which starts with the first call. Masses are in solar masses in the detector's frame,
distances in Mpc, angles in radians, times in seconds and frequencies in Hz.
"""

from ._errors import InputError, Notice
from ._pool import close
from ._progress import Progress
from ._questions import fitting_factor, match, noise_curve, spectrum, waveform
from ._results import Run, open_run
from ._running import run
from ._waves import Spectrum, Waveform

__all__ = [
    "InputError", "Notice", "Progress", "Run", "Spectrum", "Waveform",
    "close", "fitting_factor", "match", "noise_curve", "open_run", "run", "spectrum", "waveform",
]


def __getattr__(name: str) -> str:
    if name != "__version__":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    # Reading the metadata would add a tenth to the time of every import.
    from importlib.metadata import version
    return version("precession-gw")
