"""What the doors to PyCBC and Bilby share."""

from collections.abc import Iterable
from typing import Any

from ._questions import Plugin, spectrum
from ._waves import Spectrum

# From two thirds of the lowest frequency, the (3,3) mode fills the band too, and the fading in stays below it.
START_SHARE, FADING_CYCLES = 2 / 3, 2


def with_modes(model: str, mode_array: Iterable[tuple[int, int]]) -> dict[str, Any]:
    """A model with the modes of a list of (l, m), as LALSuite takes it. Each stands for (l, −m) too."""
    return {"use": model, "modes": sorted({10 * ell + abs(m) for ell, m in mode_array})}


def spectrum_from(lowest: float, model: Plugin, **keywords: Any) -> Spectrum:
    """A spectrum that is 0 below a frequency in Hz, and free of the ripples of an abrupt start above it."""
    wave = spectrum(model, None, **{"start_frequency": START_SHARE * lowest, "taper": FADING_CYCLES, **keywords})
    below = wave.frequency < lowest
    wave.h_plus[below] = wave.h_cross[below] = 0
    return wave
