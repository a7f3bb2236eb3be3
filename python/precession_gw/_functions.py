"""Python functions as target models and noise curves. PythonTarget.cs and PythonNoise.cs are the other end."""

import hashlib
import inspect
import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from types import CodeType
from typing import Any

import numpy as np

from ._series import Array, axis_and_values
from ._waves import Spectrum, Waveform
from ._worker import Message


class Function(ABC):
    """A user's function, which the worker calls."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function

    @property
    def name(self) -> str:
        unwrapped = getattr(self.function, "func", self.function)
        return str(getattr(unwrapped, "__name__", type(unwrapped).__name__))

    @property
    @abstractmethod
    def probes(self) -> list[dict[str, Any]]:
        """Fixed questions, whose replies show most changes in what the function depends on."""

    @abstractmethod
    def reply(self, question: dict[str, Any]) -> Message:
        """Calls the function."""

    def passing_mark(self) -> str:
        """Stands in for the fingerprint in a call that keeps no results."""
        return ""

    def fingerprint(self) -> str:
        """Tells a run folder whether this is still the function with which it was begun."""
        digest = hashlib.sha256(_code_of(getattr(self.function, "__code__", None)))
        for probe in self.probes:
            try:
                with np.errstate(all="ignore"):
                    digest.update(self.reply(probe).numbers.tobytes())
            except Exception:
                # A function need not hold for a question that the user never asked.
                digest.update(b"none")
        return digest.hexdigest()[:16]


class NoiseFunction(Function):
    probes = [{"frequency": frequency} for frequency in np.geomspace(1e-4, 1e4, 400)]

    def passing_mark(self) -> str:
        # The worker keeps a curve's values with the settings, and no probe could show that they all still hold.
        return os.urandom(8).hex()

    def reply(self, question: dict[str, Any]) -> Message:
        frequency = np.float64(question["frequency"])
        try:
            density = self.function(frequency)
        except (TypeError, IndexError):
            # It was written for arrays.
            density = self.function(np.array([frequency]))
        return Message("psd", {}, np.array(density, dtype=float).reshape(1))


class TargetFunction(Function):
    probes = [{
        "mass1": 36, "mass2": 20, "spin1x": spin, "spin1y": 0, "spin1z": 0.3, "spin2x": 0, "spin2y": spin, "spin2z": -0.2,
        "inclination": 1, "coa_phase": 0.5, "distance": 1, "start_frequency": 20, "reference_frequency": 20, "sample_rate": 4096,
    } for spin in (0, 0.4)]

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        parameters = inspect.signature(function).parameters
        takes_all = any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values())
        self._keywords = [name for name in self.probes[0] if takes_all or name in parameters]

    def reply(self, question: dict[str, Any]) -> Message:
        axis, plus, cross = _columns_of(self.function(**{name: float(question[name]) for name in self._keywords}))
        if axis.ndim != 1 or not axis.shape == plus.shape == cross.shape:
            raise ValueError(f"it gave arrays of the shapes {axis.shape}, {plus.shape} and {cross.shape}. Give three alike.")
        if np.iscomplexobj(plus) or np.iscomplexobj(cross):
            parts = np.concatenate([plus, cross], dtype=complex).view(float)
            return Message("spectrum", {}, np.concatenate([axis, parts], dtype=float))
        return Message("samples", {}, np.concatenate([axis, plus, cross], dtype=float))


def _columns_of(signal: Any) -> list[Array]:
    """The times or frequencies, h+ and h× of whatever a target function gave."""
    if isinstance(signal, Waveform):
        return [signal.time, signal.h_plus, signal.h_cross]
    if isinstance(signal, Spectrum):
        return [signal.frequency, signal.h_plus, signal.h_cross]
    if isinstance(signal, (tuple, list)) and len(signal) == 3:
        return [np.asarray(column) for column in signal]
    if isinstance(signal, (tuple, list)) and len(signal) == 2:
        plus, cross = map(axis_and_values, signal)
        if plus and cross:
            return [*plus, cross[1]]
    raise TypeError(
        "it gave no signal. Return (time, h_plus, h_cross), (frequency, h_plus, h_cross) with complex values, or the two "
        "series that PyCBC or LALSuite give.")


def _code_of(code: object) -> bytes:
    """What a function does, without where it was written, which changes each time that a notebook's cell is run."""
    if not isinstance(code, CodeType):
        # The order of a set differs from process to process.
        return repr(sorted(map(repr, code)) if isinstance(code, frozenset) else code).encode()
    return b" ".join([code.co_code, repr(code.co_names).encode(), *map(_code_of, code.co_consts)])
