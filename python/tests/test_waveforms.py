import json

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import precession_gw as pg

BINARY = {"start_frequency": 20, "mass1": 31, "mass2": 9, "spin1x": 0.5, "inclination": 1}


@pytest.mark.parametrize("model", ["phenom-tphm", "phenom-tp", {"use": "double-spin", "pn-order": 2}])
def test_waveforms_are_those_of_the_command(command, binaries, model):
    binaries.to_csv("binaries.csv", index=False)
    folder = command(json.dumps({
        "study": "waveform", "target": model, "start-frequency": 25, "sample-rate": 2048, "population": "binaries.csv"}))
    results = pd.read_csv(folder / "results.csv")
    for row, wave in enumerate(pg.waveform(model, binaries, start_frequency=25, sample_rate=2048)):
        series = pd.read_csv(folder / f"{row}-series.csv", float_precision="round_trip")
        assert_array_equal(wave.h_plus, series["h_plus"])
        assert_array_equal(wave.h_cross, series["h_cross"])
        assert_allclose(wave.strain, series["strain"], rtol=0, atol=1e-33)
        assert_allclose(wave.time, series["time"] - results["peak_time"][row], rtol=0, atol=1e-12)


def test_a_terms_parameter_is_a_keyword():
    model = {"use": "phenom-tp", "terms": ["dipole"]}
    plain, same, faster = (pg.waveform(model, dipole_b=b, **BINARY) for b in (None, 0, 0.01))
    assert_array_equal(same.h_plus, plain.h_plus)
    assert 0.8 < faster.time[0] / plain.time[0] < 0.95


def test_time_is_0_at_the_peak_and_strain_falls_with_distance():
    near, far = (pg.waveform("phenom-tp", start_frequency=20, mass1=30, mass2=20, distance=distance) for distance in (1, 400))
    assert abs(near.time[np.hypot(near.h_plus, near.h_cross).argmax()]) <= 1 / 4096
    assert_allclose(far.h_cross * 400, near.h_cross, rtol=1e-14)
    assert_array_equal(near.h_plus, pg.waveform("phenom-tp", start_frequency=20, mass1=30, mass2=20).h_plus)


@pytest.mark.parametrize("model, mass1, mass2", [("phenom-tphm", 80, 50), ("phenom-tphm", 12, 3), ("phenom-tp", 31, 9)])
def test_a_spectrum_is_the_plain_transform_of_the_waveform_even_if_that_is_longer_than_its_period(model, mass1, mass2):
    binary = {**BINARY, "mass1": mass1, "mass2": mass2, "taper": 2, "distance": 300}
    wave, spectrum = pg.waveform(model, sample_rate=16384, **binary), pg.spectrum(model, delta_f=0.7, max_frequency=700, **binary)
    assert spectrum.frequency[[0, -1]] == pytest.approx([0, 700])
    turns = np.exp(-2j * np.pi * np.outer(spectrum.frequency[::25], wave.time)) / wave.sample_rate
    for ours, samples in (spectrum.h_plus, wave.h_plus), (spectrum.h_cross, wave.h_cross):
        assert_allclose(ours[::25], turns @ samples, rtol=0, atol=1e-3 * abs(ours).max())


@pytest.mark.parametrize("model", ["phenom-tp", "phenom-tphm"])
def test_a_spectrum_that_ends_before_the_merger_is_the_start_of_a_whole_one(model):
    short, whole = (pg.spectrum(model, delta_f=1, max_frequency=top, taper=2, **BINARY).h_plus for top in (64, 2048))
    assert_allclose(short, whole[:65], rtol=0, atol=1e-4 * abs(whole).max())


def test_bilbys_names_give_the_binary_that_lalsuite_makes_of_them(reference):
    for _, row in reference("bilby-parameters.csv").iterrows():
        given = {name: value for name, value in row.items() if not name.startswith("ref_") and name != "id"}
        plain = {name.removeprefix("ref_"): value for name, value in row.items() if name.startswith("ref_")}
        settings = {"start_frequency": row["reference_frequency"], "mass_1": row["mass_1"], "mass_2": row["mass_2"]}
        ours = pg.waveform("phenom-tphm", **{**given, **settings}).h_plus
        expected = pg.waveform("phenom-tphm", **plain, **settings, coa_phase=row["phase"]).h_plus
        assert_allclose(ours, expected, rtol=0, atol=1e-3 * abs(expected).max())


def test_a_row_and_arrays_of_keywords_stand_for_a_table(binaries):
    waves = pg.waveform("phenom-tphm", binaries, start_frequency=30, distance=10)
    from_row = pg.waveform("phenom-tphm", binaries.assign(f_ref=np.nan).loc["c"], start_frequency=30, distance=10)
    from_arrays = pg.waveform("phenom-tphm", start_frequency=30, distance=np.float32(10), **binaries.to_dict("list"))
    from_records = pg.waveform("phenom-tphm", binaries.to_records(index=False), start_frequency=30, distance=10)
    for wave in from_row, from_arrays[2], from_records[2]:
        assert_array_equal(wave.h_plus, waves[2].h_plus)


@pytest.mark.parametrize("change, words", [
    ({"mass1": -3}, "waveform: mass1 is -3"),
    ({"mass1": float("nan")}, "mass1 is 'nan', which is not a finite number"),
    ({"distance": float("inf")}, "distance is 'inf'"),
    ({"distance": 0}, "the distance is 0"),
    ({"f_lower": 20}, "f_lower does not say where the signal starts"),
    ({"mass2": None}, "mass2"),
    ({"spin1x": 1.5}, "spin"),
    ({"spin1zz": 0.2}, "looks like spin1z"),
    ({"sample_rat": 2048}, "unknown keyword 'sample_rat'. Did you mean 'sample_rate'"),
    ({"lambda1": 400}, "no tides.*the PN term 'tides'"),
    ({"dipole_b": 0.01}, "the PN term 'dipole'"),
    ({"mass1": 5000, "mass2": 4000}, "ends below the start frequency"),
    ({"mass1": 3000, "mass2": 1}, "mass ratio"),
    ({"start_frequency": 0.5}, "over the limit"),
    ({"sample_rate": -1}, "'sample-rate' is -1"),
    ({"delta_f": 1}, "unknown key 'delta-f'"),
    ({"taper": object()}, "'taper' cannot be"),
    ({"mass1": [30, -1]}, r"mass1 is -1.*In the row 1"),
])
def test_bad_input_is_refused_and_the_next_call_works(change, words):
    with pytest.raises(pg.InputError, match=words):
        pg.waveform("phenom-tphm", **{**BINARY, **change})
    assert pg.waveform("phenom-tphm", **BINARY).h_plus.any()


def test_an_unknown_model_is_refused_with_the_nearest():
    with pytest.raises(ValueError, match="unknown target model 'phenom-tphn'. Did you mean 'phenom-tphm'"):
        pg.waveform("phenom-tphn", **BINARY)


def test_notices_are_warnings_at_the_callers_line_on_every_call(binaries):
    for _ in range(2):
        with pytest.warns(pg.Notice, match="start-frequency is left out") as caught:
            pg.waveform("phenom-tphm", mass1=30, mass2=20)
        assert caught[0].filename == __file__
        with pytest.warns(pg.Notice, match="mass ratio above 18"):
            pg.waveform("phenom-tphm", start_frequency=30, mass1=60, mass2=3)
        with pytest.warns(pg.Notice, match="has no f_ref, so its spins and angles are taken to hold at 30 Hz"):
            pg.waveform("phenom-tphm", pd.DataFrame({"mass_1": [30], "mass_2": 9, "a_1": 0.5, "tilt_1": 1}), start_frequency=30)
        with pytest.warns(pg.Notice, match="these columns are not used: colour"):
            pg.waveform("phenom-tphm", binaries.assign(colour="red"), start_frequency=30)
