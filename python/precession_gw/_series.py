"""The series of GWpy, PyCBC, Bilby and LALSuite. They are known by their attributes, so none of these is imported."""

from typing import Any, NamedTuple

import numpy as np

Array = np.ndarray[Any, Any]


class TimeSeries(NamedTuple):
    start: float
    step: float
    values: Array
    label: str


def time_series(value: Any) -> TimeSeries | None:
    # PyCBC's frequency series have a start and a step in time too.
    if hasattr(value, "dt") and hasattr(value, "t0"):
        label = str(value.channel or value.name or "")
        return TimeSeries(float(value.t0.to_value("s")), float(value.dt.to_value("s")), np.asarray(value.value), label)
    if hasattr(type(value), "sample_times") and not hasattr(type(value), "sample_frequencies"):
        return TimeSeries(float(value.start_time), float(value.delta_t), np.asarray(value.numpy()), "")
    if hasattr(value, "deltaT"):
        return TimeSeries(float(value.epoch), value.deltaT, np.array(value.data.data), value.name)
    return None


def frequency_series(value: Any) -> tuple[Array, Array] | None:
    if hasattr(value, "df") and hasattr(value, "f0"):
        return np.asarray(value.frequencies.to_value("Hz")), np.asarray(value.value)
    if hasattr(type(value), "sample_frequencies"):
        return np.asarray(value.sample_frequencies.numpy()), np.asarray(value.numpy())
    if hasattr(value, "psd_array"):
        return np.asarray(value.frequency_array), np.asarray(value.psd_array)
    if hasattr(value, "deltaF"):
        return value.f0 + value.deltaF * np.arange(value.data.length), np.array(value.data.data)
    return None


def axis_and_values(value: Any) -> tuple[Array, Array] | None:
    if series := time_series(value):
        return series.start + series.step * np.arange(series.values.size), series.values
    return frequency_series(value)
