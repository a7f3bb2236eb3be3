"""The merger models as approximants of PyCBC, which finds them through this package's entry points.

    from pycbc.waveform import get_td_waveform
    hp, hc = get_td_waveform(approximant="PrecessionPhenomTPHM", mass1=31, mass2=9, spin1x=0.5, f_lower=20, delta_t=1 / 4096)
"""

import re
from collections.abc import Mapping
from typing import Any

from . import _peers
from ._errors import InputError
from ._questions import Plugin, waveform

# With one mode this is phenom-tp, sampled several times faster.
MODELS: dict[str, Plugin] = {"PrecessionPhenomTP": {"use": "phenom-tphm", "modes": [22]}, "PrecessionPhenomTPHM": "phenom-tphm"}

BINARY = ["mass1", "mass2", "spin1x", "spin1y", "spin1z", "spin2x", "spin2y", "spin2z", "inclination", "coa_phase", "distance"]

# Physics that the models lack. The worker refuses these unless they are 0.
LACKING = re.compile(r"eccentricity|(lambda|dquad_mon|dchi|dalpha|dbeta)[0-9]l?")


def time_domain(**parameters: Any) -> tuple[Any, Any]:
    """h+ and h× as TimeSeries, with time 0 at the peak. They start abruptly at f_lower, as LALSuite's do."""
    from pycbc.types import TimeSeries
    step = parameters["delta_t"]
    wave = waveform(_model(parameters), start_frequency=parameters["f_lower"], sample_rate=1 / step, **_binary(parameters))
    plus, cross = (TimeSeries(samples, delta_t=step, epoch=wave.start, copy=False) for samples in (wave.h_plus, wave.h_cross))
    return plus, cross


def frequency_domain(**parameters: Any) -> tuple[Any, Any]:
    """h+ and h× as FrequencySeries, which are 0 below f_lower."""
    from pycbc.types import FrequencySeries
    step = parameters["delta_f"]
    wave = _peers.spectrum_from(
        parameters["f_lower"], _model(parameters), delta_f=step, max_frequency=parameters.get("f_final") or None,
        **_binary(parameters))
    plus, cross = (FrequencySeries(bins, delta_f=step, epoch=-1 / step, copy=False) for bins in (wave.h_plus, wave.h_cross))
    return plus, cross


def _model(parameters: Mapping[str, Any]) -> Plugin:
    modes = parameters.get("mode_array")
    return MODELS[parameters["approximant"]] if modes is None else _peers.with_modes("phenom-tphm", modes)


def _binary(parameters: Mapping[str, Any]) -> dict[str, Any]:
    if parameters.get("long_asc_nodes"):
        raise InputError("long_asc_nodes must be 0. It turns the wave as the polarization does, so add it to that.")
    binary = {name: value for name, value in parameters.items() if name in BINARY or (LACKING.fullmatch(name) and value)}
    return {**binary, "reference_frequency": parameters.get("f_ref") or parameters["f_lower"]}
