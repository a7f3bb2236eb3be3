"""The doors to PyCBC and Bilby. The tests that need those packages and LALSuite are skipped without them."""

import sys
from importlib.metadata import entry_points
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import precession_gw as pg
from precession_gw.bilby import binary_black_hole

BINARY = {"mass1": 31, "mass2": 9, "spin1x": 0.5, "spin2y": 0.3, "inclination": 1, "coa_phase": 0.4, "distance": 400}
OF_BILBY = {
    "mass_1": 31.0, "mass_2": 9.0, "a_1": 0.6, "a_2": 0.3, "tilt_1": 1.0, "tilt_2": 2.0, "phi_12": 1.7, "phi_jl": 0.3,
    "luminosity_distance": 600.0, "theta_jn": 0.9, "phase": 1.3,
}
FREQUENCIES = np.arange(4097) / 4


def test_pycbcs_entry_points_give_our_waveforms(monkeypatch):
    def series(data, **keys):
        return SimpleNamespace(data=data, **keys)

    def ask(domain, **change):
        name = "PrecessionPhenomTPHM"
        usual = {"f_lower": 20, "f_ref": 0, "lambda1": None, "eccentricity": 0.0, "eccentricity_order": -1, "mode_array": None}
        return entry_points(group=f"pycbc.waveform.{domain}")[name].load()(approximant=name, **{**BINARY, **usual, **change})[0]

    monkeypatch.setitem(sys.modules, "pycbc.types", SimpleNamespace(TimeSeries=series, FrequencySeries=series))
    wave = pg.waveform({"use": "phenom-tphm", "modes": [22, 33]}, start_frequency=20, sample_rate=2048, **BINARY)
    plus = ask("td", delta_t=1 / 2048, mode_array=[(2, 2), (3, 3), (3, -3)])
    assert_array_equal(plus.data, wave.h_plus)
    assert plus.epoch == wave.start
    assert np.flatnonzero(ask("fd", delta_f=0.25, f_final=512).data)[[0, -1]].tolist() == [80, 2048]
    assert len(ask("fd", delta_f=0.25, f_final=0).data) == 8193
    for name in "lambda1", "eccentricity", "dchi3", "long_asc_nodes":
        with pytest.raises(pg.InputError, match=name):
            ask("td", delta_t=1 / 2048, **{name: 0.1})


def test_bilbys_source_is_the_spectrum_of_a_signal_that_began_long_before():
    ours = binary_black_hole(FREQUENCIES, **OF_BILBY, maximum_frequency=800)["plus"]
    early = pg.spectrum(
        "phenom-tphm", start_frequency=7, taper=2, reference_frequency=50, delta_f=0.25, max_frequency=1024, **OF_BILBY).h_plus
    assert np.flatnonzero(ours)[[0, -1]].tolist() == [80, 3200]

    # Below 36 Hz, the modes (4,4) and (5,5) have not begun.
    whole = (FREQUENCIES > 40) & (FREQUENCIES < 800)
    assert_allclose(ours[whole], early[whole], rtol=0, atol=5e-3 * abs(early[whole]).max())


def test_bilbys_source_refuses_what_it_cannot_make():
    extreme = {**OF_BILBY, "mass_2": 0.1}
    assert binary_black_hole(FREQUENCIES, **extreme, catch_waveform_errors=True) is None
    for words, frequencies, parameters in [
        ("mass ratio", FREQUENCIES, extreme), ("evenly", FREQUENCIES ** 2, OF_BILBY),
        ("no tides", FREQUENCIES, {**OF_BILBY, "lambda_1": 9}),
    ]:
        with pytest.raises(pg.InputError, match=words):
            binary_black_hole(frequencies, **parameters)


@pytest.mark.parametrize("model", ["PhenomTP", "PhenomTPHM"])
def test_real_pycbc_gets_lalsuites_waveform_from_us(model):
    waveform = pytest.importorskip("pycbc.waveform")
    ours, theirs = (
        waveform.get_td_waveform(approximant=name + model, f_lower=20, delta_t=1 / 4096, **BINARY)[0]
        for name in ("Precession", "IMR"))
    count = min(len(ours), len(theirs))
    assert float(ours.start_time) == pytest.approx(float(theirs.start_time), abs=1e-5)
    assert np.linalg.norm(ours.numpy()[:count] - theirs.numpy()[:count]) < 0.015 * np.linalg.norm(theirs.numpy())


def test_real_bilby_finds_lalsuites_signal_with_our_model():
    bilby = pytest.importorskip("bilby")

    def generator(source, **arguments):
        return bilby.gw.WaveformGenerator(
            duration=8, sampling_frequency=2048, frequency_domain_source_model=source,
            waveform_arguments={"reference_frequency": 20, "minimum_frequency": 20, **arguments})

    truth = {**OF_BILBY, "psi": 2.6, "ra": 1.3, "dec": -1.2, "geocent_time": 1126259642.4}
    theirs = generator(bilby.gw.source.lal_binary_black_hole, waveform_approximant="IMRPhenomTPHM")
    detectors = bilby.gw.detector.InterferometerList(["H1", "L1"])
    detectors.set_strain_data_from_zero_noise(2048, 8, truth["geocent_time"] - 6)
    detectors.inject_signal(waveform_generator=theirs, parameters=truth)
    ours, best = (
        bilby.gw.GravitationalWaveTransient(detectors, waves).log_likelihood_ratio(truth)
        for waves in (generator(binary_black_hole), theirs))
    assert best > 100 and ours == pytest.approx(best, abs=0.5)
