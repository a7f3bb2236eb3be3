"""The merger models as a source model for Bilby.

    generator = bilby.gw.WaveformGenerator(
        duration=4, sampling_frequency=2048, frequency_domain_source_model=precession_gw.bilby.binary_black_hole,
        waveform_arguments={"reference_frequency": 20, "minimum_frequency": 20})
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _peers
from ._errors import InputError


def binary_black_hole(
    frequency_array: NDArray[np.float64], mass_1: float, mass_2: float, luminosity_distance: float, a_1: float, tilt_1: float,
    phi_12: float, a_2: float, tilt_2: float, phi_jl: float, theta_jn: float, phase: float, **kwargs: Any,
) -> dict[str, NDArray[np.complex128]] | None:
    """Stands in for bilby.gw.source.lal_binary_black_hole, with its parameters and its defaults.

    The waveform arguments are waveform_approximant ("phenom-tphm", or any other target model), reference_frequency (50 Hz),
    minimum_frequency (20 Hz), maximum_frequency, mode_array and catch_waveform_errors; and any setting of `spectrum`, such as
    start_frequency or plugins.
    """
    settings: dict[str, Any] = {"reference_frequency": 50, **kwargs}
    model, modes = settings.pop("waveform_approximant", "phenom-tphm"), settings.pop("mode_array", None)
    lowest, highest = settings.pop("minimum_frequency", 20), settings.pop("maximum_frequency", np.inf)
    model = model if modes is None else _peers.with_modes(model, modes)
    returns_none = settings.pop("catch_waveform_errors", False)

    step, count = frequency_array[1], len(frequency_array)
    if frequency_array[0] != 0 or not np.isclose(frequency_array[-1], step * (count - 1)):
        raise InputError("The frequencies do not rise evenly from 0 Hz. Use Bilby's plain likelihood, which gives such.")

    try:
        wave = _peers.spectrum_from(
            lowest, model, delta_f=step, max_frequency=frequency_array[-1], mass_1=mass_1, mass_2=mass_2,
            luminosity_distance=luminosity_distance, a_1=a_1, tilt_1=tilt_1, phi_12=phi_12, a_2=a_2, tilt_2=tilt_2, phi_jl=phi_jl,
            theta_jn=theta_jn, phase=phase, **settings)
    except InputError:
        if returns_none:
            return None
        raise
    is_kept = frequency_array <= highest
    return {"plus": wave.h_plus * is_kept, "cross": wave.h_cross * is_kept}
