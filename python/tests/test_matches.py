import json
import os
import time

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import precession_gw as pg


def test_fitting_factors_and_matches_are_those_of_the_command(command, binaries, mergers):
    binaries.to_csv("binaries.csv", index=False)
    keys = {key.replace("_", "-"): value for key, value in mergers.items()}
    folder = command(json.dumps({"study": "fitting-factor", **keys, "population": "binaries.csv"}))
    expected = pd.read_csv(folder / "results.csv", float_precision="round_trip").drop(columns=["id", "case"])

    fits = pg.fitting_factor(binaries, **mergers)
    pd.testing.assert_frame_equal(fits, expected.set_axis(binaries.index), check_exact=True)
    one = pg.fitting_factor(**binaries.iloc[0], **mergers)
    assert one == {name: expected[name][0] for name in one} and one["ff"] > 0.9

    templates = fits.filter(like="template_")
    matches = pg.match(binaries, template=templates, **mergers)
    assert_allclose(matches, fits["ff"], rtol=0, atol=1e-6)
    assert pg.match(**binaries.loc["c"], template=templates.loc["c"], **mergers) == matches["c"]


def test_a_template_of_the_targets_own_masses_and_spins_matches_it(mergers):
    binary = {"mass1": 9, "mass2": 31, "spin2x": 0.3, "spin2y": 0.4, "spin2z": -0.2, "spin1z": 0.1}
    settings = {**mergers, "target": "phenom-tp", "inclination": 1.2}
    assert pg.match(**binary, template=binary, **settings) == pytest.approx(1, abs=1e-3)
    assert pg.match(**binary, template={**binary, "mass1": 10}, **settings) < 0.9
    with pytest.warns(pg.Notice, match="phenom-t cannot hold the first spin in the orbital plane"):
        assert pg.match(**binary, template=binary, **{**settings, "search": "phenom-t"}) < 0.97


def test_a_row_that_fails_is_nan_under_its_own_label(binaries, mergers):
    table = binaries.assign(id=["=x", "007", "NA"], template_mass1=[30, 5000, 28], template_mass2=[9, 4000, 12])
    with pytest.warns(pg.Notice, match="1 of 3 items failed. The first is id '007': The template ends below the band"):
        matches = pg.match(table, **mergers)
    assert matches.isna().to_dict() == {"a": False, "b": True, "c": False}
    with pytest.raises(pg.InputError, match="The template ends below the band"):
        pg.match(table.loc["b"], **mergers)


@pytest.mark.parametrize("template, words", [
    (None, "no column template_total_mass"),
    ({"mass1": -1, "mass2": 9}, r"template_\*, mass1 is -1"),
    ({"mass1": 30, "mass2": 9, "spin1x": 0.1, "spin1zz": 0.4}, "looks like spin1z"),
    ({"mass1": 30, "mass2": 9, "colour": 1}, "unknown keyword 'template_colour'"),
])
def test_a_bad_template_is_refused(mergers, template, words):
    with pytest.raises(pg.InputError, match=words):
        pg.match(mass1=31, mass2=9, template=template, **mergers)


def test_a_noise_curve_has_its_formulas_values_and_the_shape_of_the_frequencies():
    # Buonanno, Chen and Vallisneri (2003), Eq. (28), at 150 Hz.
    at_150 = 9e-46 * (4.49 ** -56 + 0.16 + 0.52 + 0.32)
    assert pg.noise_curve("ligo-i", 150) == pytest.approx(at_150, rel=1e-12, abs=0)
    assert pg.noise_curve("advanced-ligo", [[0, 50], [100, 200]]).shape == (2, 2)
    assert pg.noise_curve("advanced-ligo", [0, -1]).tolist() == [np.inf, np.inf]


def test_a_noise_file_is_read_again_once_it_changes():
    noise = {"use": "file", "path": "curve.txt", "kind": "asd"}
    now = time.time()
    for level, written in (1e-23, now), (2e-23, now), (3e-23, now - 100), (4e-23, now - 50):
        np.savetxt("curve.txt", [[10, level], [1000, level]])
        os.utime("curve.txt", (written, written))
        assert_allclose(pg.noise_curve(noise, [5, 100]), [np.inf, level ** 2])


def test_arrays_are_noise_curves_in_every_form():
    frequency = np.array([0, 10, 100, 1000.])
    for level in 1e-46, 2e-46:
        psd = np.array([np.inf, 4, 1, 9]) * level
        forms = [
            (frequency, psd), np.column_stack([frequency, psd]), pd.DataFrame({"psd": psd, "frequency": frequency}),
            {"use": "file", "path": (frequency, np.sqrt(psd)), "kind": "asd"},
        ]
        for noise in forms:
            assert_allclose(pg.noise_curve(noise, [10, np.sqrt(1000), 1000]), np.array([4, 2, 9]) * level)
    with pytest.raises(pg.InputError, match=r"^[^/]*noise \(Python\) has values near .*Write kind: asd"):
        pg.noise_curve((frequency, np.sqrt(psd)), 100)
