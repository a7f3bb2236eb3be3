"""Waveforms, matches, fitting factors and noise curves, for one binary or a table of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Protocol, overload

import numpy as np
from numpy.typing import ArrayLike

from ._call import call
from ._given import Given
from ._keys import convert
from ._keywords import Question
from ._tables import columns_of
from ._waves import Spectrum, Waveform
from ._worker import Message, Numbers

if TYPE_CHECKING:
    import pandas as pd

Plugin = str | Mapping[str, Any] | Callable[..., Any]


class Table(Protocol):
    """A DataFrame, which a type checker cannot tell from None unless it has the types of pandas."""

    @property
    def columns(self) -> Any: ...


@overload
def waveform(model: Plugin, binaries: None = None, **keywords: Any) -> Waveform: ...
@overload
def waveform(model: Plugin, binaries: Table, **keywords: Any) -> list[Waveform]: ...


def waveform(model: Plugin, binaries: Any = None, **keywords: Any) -> Waveform | list[Waveform]:
    """The h+ and h× of a binary in time; or a list of them, for a table of binaries.

    `model` is any target model, such as "phenom-tphm" or {"use": "double-spin", "pn-order": 2}. The keywords are settings
    (start_frequency, sample_rate, reference_frequency, taper, pn_terms, plugins) and the binary, under the names of a
    population's columns (mass1, spin1x, inclination, distance, or Bilby's). Spins and angles that are left out are 0, and the
    distance is 1 Mpc.
    """
    def wave(answer: Message) -> Waveform:
        half, fields = answer.numbers.size // 2, answer.fields
        plus, cross = answer.numbers[:half], answer.numbers[half:]
        return Waveform(plus, cross, fields["start"], fields["sample_rate"], fields["polarization"])

    question = Question("waveform", binaries, keywords, target=model)
    return wave(question.ask()) if question.is_about_one else list(map(wave, question.ask_for_each()))


@overload
def spectrum(model: Plugin, binaries: None = None, **keywords: Any) -> Spectrum: ...
@overload
def spectrum(model: Plugin, binaries: Table, **keywords: Any) -> list[Spectrum]: ...


def spectrum(model: Plugin, binaries: Any = None, **keywords: Any) -> Spectrum | list[Spectrum]:
    """The h+ and h× of a binary in frequency; or a list of them, for a table of binaries.

    It takes what `waveform` does, with delta_f and max_frequency (2048 Hz) in place of sample_rate. A signal that starts abruptly
    ripples; to avoid that, start it below your band, with taper=2.
    """
    def wave(answer: Message) -> Spectrum:
        plus, cross = answer.numbers.view(np.complex128).reshape(2, -1)
        return Spectrum(plus, cross, answer.fields["delta_f"])

    question = Question("spectrum", binaries, keywords, target=model)
    return wave(question.ask()) if question.is_about_one else list(map(wave, question.ask_for_each()))


@overload
def match(binaries: None = None, *, template: Mapping[str, Any] | None = None, **keywords: Any) -> float: ...
@overload
def match(binaries: Table, *, template: Any = None, **keywords: Any) -> pd.Series: ...


def match(binaries: Any = None, *, template: Any = None, **keywords: Any) -> float | pd.Series:
    """The match of a binary with a template, maximised over time, phase and orientation; or a Series, for a table of binaries.

    `template` has the family's parameters, or masses and spins: a dict, or a table with a row for each binary. Keywords or
    columns such as template_mass1 say the same. The other keywords are the binary and the keys of the study `match`, such as
    target, search, noise and start_frequency.
    """
    if columns := columns_of(template):
        template = dict(columns)
    if template is not None:
        keywords |= {"template_" + name.removeprefix("template_"): value for name, value in template.items()}
    question = Question("match", binaries, keywords)
    return float(question.ask().fields["match"]) if question.is_about_one else question.run("match")["match"]


@overload
def fitting_factor(binaries: None = None, **keywords: Any) -> dict[str, float]: ...
@overload
def fitting_factor(binaries: Table, **keywords: Any) -> pd.DataFrame: ...


def fitting_factor(binaries: Any = None, **keywords: Any) -> dict[str, float] | pd.DataFrame:
    """The best match of a binary with any template of a family, as "ff", and that template, as "template_eta" and so on.

    For one binary it is a dict, and for a table of them a DataFrame. The keywords are the binary and the keys of the study
    `fitting-factor`, such as target, search, noise and start_frequency.
    """
    question = Question("fitting_factor", binaries, keywords)
    return question.ask().fields if question.is_about_one else question.run("fitting-factor")


def noise_curve(noise: Any, frequencies: ArrayLike, *, plugins: Any = None) -> Numbers:
    """The one-sided power spectral density in 1/Hz of a curve such as "advanced-ligo". Outside its range it is infinite."""
    given, numbers = Given(), np.asarray(frequencies, dtype=np.float64)
    settings = {"noise": convert(noise, "noise", given), "plugins": convert(plugins, "plugins", given)}
    return call("noise_curve", {"settings": settings, "arrays": given.digest}, given, numbers).numbers.reshape(numbers.shape)
