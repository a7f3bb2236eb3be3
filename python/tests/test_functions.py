import functools
import math

import numpy as np
import pytest

import precession_gw as pg

BINARY = {"mass1": 31, "mass2": 9, "spin1x": 0.5, "inclination": 1, "coa_phase": 2, "polarization": 0.3}
TEMPLATE = {"mass1": 31, "mass2": 9.05, "spin1x": 0.5}


def in_time(**keywords):
    wave = pg.waveform("phenom-tphm", **keywords)
    return wave.time, wave.h_plus, wave.h_cross


def from_time_0(**keywords):
    time, plus, cross = in_time(**keywords)
    return time - time[0], plus, cross


def in_frequency(sample_rate, **keywords):
    return pg.spectrum("phenom-tphm", delta_f=1 / 8, max_frequency=sample_rate / 2, **keywords)


@pytest.mark.parametrize("function", [in_time, from_time_0, in_frequency, functools.partial(pg.waveform, "phenom-tphm")])
def test_a_function_that_gives_a_models_signal_gets_its_match(mergers, function):
    expected = pg.match(**BINARY, template=TEMPLATE, **mergers)
    assert pg.match(**BINARY, template=TEMPLATE, **{**mergers, "target": function}) == pytest.approx(expected, abs=3e-4)


def test_a_function_serves_a_run_on_several_threads(binaries, mergers):
    expected = pg.fitting_factor(binaries, **mergers)
    fits = pg.fitting_factor(binaries, **{**mergers, "target": in_time})
    np.testing.assert_allclose(fits["ff"], expected["ff"], rtol=0, atol=2e-3)
    np.testing.assert_allclose(fits["snr_at_1mpc"], expected["snr_at_1mpc"], rtol=1e-3)


def test_a_function_gets_only_the_keywords_that_it_takes_and_keeps_its_times():
    def pulse(mass1):
        time = np.arange(-1024, 1024) / 4096
        return time, mass1 * np.exp(-((time - 0.1) / 0.01) ** 2), 0 * time

    wave = pg.waveform(pulse, start_frequency=20, mass1=30, mass2=10, distance=2)
    assert (wave.time[wave.h_plus.argmax()], wave.h_plus.max()) == pytest.approx((0.1, 15), rel=2e-3)


@pytest.mark.parametrize("mass1, mass2", [(30, 10), (10, 30)])
def test_a_function_gets_the_bodies_in_the_users_order(mass1, mass2):
    def noting(**keywords):
        got.update(keywords)
        return in_time(**keywords)

    got, binary = {}, {"mass1": mass1, "mass2": mass2, "spin1x": 0.3, "spin2x": 0.5, "spin2y": 0.2, "coa_phase": 0.4}
    pg.waveform(noting, start_frequency=20, **binary)
    assert {name: got[name] for name in binary} == pytest.approx(binary)


def test_a_noise_function_gives_the_match_of_its_curve_exactly(mergers):
    as_function = {**mergers, "noise": functools.partial(pg.noise_curve, "advanced-ligo"), "band": [20, 256]}
    expected = pg.match(**BINARY, template=TEMPLATE, **{**as_function, "noise": "advanced-ligo"})
    assert pg.match(**BINARY, template=TEMPLATE, **as_function) == expected


def test_noise_functions_may_be_written_for_numbers_or_for_arrays_and_may_change():
    def for_arrays(frequency):
        return np.full(len(frequency), level)

    for level in 1e-46, 4e-46:
        assert pg.noise_curve(for_arrays, 50) == level
        assert pg.noise_curve(lambda frequency: level * math.sqrt(frequency), 100) == level * 10
        assert pg.noise_curve(lambda frequency: level if frequency == 60 else 1e-47, 60) == level


def test_a_noise_function_that_gives_an_amplitude_is_refused(mergers):
    with pytest.raises(pg.InputError, match="amplitude spectral density"):
        pg.match(**BINARY, template=TEMPLATE, **{**mergers, "noise": lambda frequency: 4e-24})


@pytest.mark.parametrize("key", ["target", "noise"])
def test_a_functions_own_exception_reaches_the_caller(binaries, mergers, key):
    def broken(*_, **__):
        return 1 / 0

    with pytest.raises(ZeroDivisionError):
        pg.match(**BINARY, template=TEMPLATE, **{**mergers, key: broken})
    with pytest.raises(ZeroDivisionError):
        pg.match(binaries, template=TEMPLATE, **{**mergers, key: broken})


def test_an_exception_for_one_binary_fails_only_that(binaries, mergers):
    def picky(**keywords):
        return in_time(**keywords) if max(keywords["mass1"], keywords["mass2"]) > 25 else 1 / 0

    with pytest.warns(pg.Notice, match="1 of 3 items failed.*the function picky raised ZeroDivisionError"):
        matches = pg.match(binaries, template=TEMPLATE, **{**mergers, "target": picky})
    assert matches.isna().tolist() == [False, True, False]


TIME = np.arange(1000) / 4096


@pytest.mark.parametrize("signal, words", [
    (None, "gave no signal"),
    ((TIME, TIME, TIME[1:]), "shapes"),
    ((TIME ** 2, TIME, TIME), "do not rise evenly"),
    ((TIME * 4096, TIME, TIME), "Give times in seconds"),
    ((TIME, TIME * np.nan, TIME), "not finite"),
    ((TIME, TIME * 0, TIME * 0), "0 throughout"),
    ((TIME + 20, TIME + 1j, TIME + 1j), "evenly from 0 Hz"),
])
def test_what_is_no_signal_is_refused(signal, words):
    with pytest.raises((TypeError, ValueError), match=words):
        pg.waveform(lambda: signal, start_frequency=20, **BINARY)


def test_only_an_unchanged_function_resumes_a_run(binaries, mergers):
    def model(**keywords):
        asked.append(keywords["mass2"])
        time, plus, cross = in_time(**keywords)
        return time, scale * plus, cross

    def run():
        asked.clear()
        return pg.run({"study": "fitting-factor", "population": binaries[:1]}, out="run", **{**mergers, "target": model})

    asked, scale = [], 1
    first = run()
    assert pytest.approx(9) in asked
    assert run().results.equals(first.results) and pytest.approx(9) not in asked
    scale = 2
    with pytest.raises(pg.InputError, match="holds a different run"):
        run()
