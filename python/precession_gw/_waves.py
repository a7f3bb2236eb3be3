"""A signal in time and in frequency."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Waveform:
    """The two polarizations as evenly spaced samples.

    `start` is the time of the first in seconds after the peak, `sample_rate` is in Hz, and `polarization` in radians.
    """

    h_plus: NDArray[np.float64] = field(repr=False)
    h_cross: NDArray[np.float64] = field(repr=False)
    start: float
    sample_rate: float
    polarization: float = 0

    @cached_property
    def time(self) -> NDArray[np.float64]:
        """Seconds after the peak of the merger or, if there is none, after the end of the inspiral."""
        return self.start + np.arange(self.h_plus.size) / self.sample_rate

    @property
    def strain(self) -> NDArray[np.float64]:
        """What a detector records at the polarization angle ψ: h+ cos 2ψ + h× sin 2ψ."""
        return self.h_plus * math.cos(2 * self.polarization) + self.h_cross * math.sin(2 * self.polarization)


@dataclass(frozen=True, eq=False)
class Spectrum:
    """The Fourier transforms ∫ h(t) exp(−2πi f t) dt of the two polarizations, in seconds, with t = 0 at the peak.

    `delta_f` is the step between the frequencies in Hz.
    """

    h_plus: NDArray[np.complex128] = field(repr=False)
    h_cross: NDArray[np.complex128] = field(repr=False)
    delta_f: float

    @cached_property
    def frequency(self) -> NDArray[np.float64]:
        """In Hz, from 0."""
        return self.delta_f * np.arange(self.h_plus.size, dtype=np.float64)
