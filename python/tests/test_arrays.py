import json

import numpy as np
import pandas as pd
import pytest

import precession_gw as pg

pytestmark = pytest.mark.filterwarnings("ignore::precession_gw.Notice")

BANK = pd.DataFrame({"mass1": [36.0, 38.0, 40.0], "mass2": [24.0, 22.0, 28.0], "spin1z": [0, -0.1, 0.2], "spin2z": 0.0})
SEARCH = {"study": "search", "start-frequency": 20, "sample-rate": 1024, "target": "phenom-tphm", "search": "phenom-t"}
START, RATE, MERGER = 1167559900, 1024, 20


@pytest.fixture(scope="module")
def strain():
    wave = pg.waveform("phenom-tp", start_frequency=20, sample_rate=RATE, mass1=36, mass2=24, distance=700)
    samples = 1e-22 * np.random.default_rng(1).standard_normal(40 * RATE)
    first = round((MERGER + wave.start) * RATE)
    samples[first:first + wave.h_plus.size] += wave.h_plus
    return samples


def candidates(strain):
    return pg.run({**SEARCH, "bank": BANK, "strain": strain}).table("candidates")


def test_a_bank_and_a_population_may_be_tables_of_any_kind(command, binaries, mergers):
    BANK.to_csv("bank.csv", index=False)
    binaries.to_csv("binaries.csv", index=False)
    experiment = {"study": "bank-verification", **{key.replace("_", "-"): value for key, value in mergers.items()}}
    expected = pg.open_run(command(json.dumps({**experiment, "bank": "bank.csv", "population": "binaries.csv"}))).results
    for form in [lambda table: table, lambda table: table.to_records(index=False), lambda table: dict(table.items())]:
        assert pg.run({**experiment, "bank": form(BANK), "population": {"file": form(binaries)}}).results.equals(expected)


def test_a_bank_from_one_run_serves_the_next(mergers):
    keys = {**mergers, "search": "phenom-t", "target": "phenom-tp"}
    region = {"total-mass": np.array([60, 70]), "eta": [0.24, 0.25], "spin1z": [0, 0], "spin2z": [0, 0]}
    bank = pg.run({"study": "bank", "region": region}, **keys).table("bank")
    population = {"count": 5, "mass1": 33, "mass2": 31, "chi1": 0, "chi2": 0}
    assert pg.run({"study": "bank-verification", "bank": bank, "population": population}, **keys).results["ff"].min() > 0.97


def test_strain_as_an_array_gives_what_its_file_does(command, strain):
    BANK.to_csv("bank.csv", index=False)
    np.savetxt("strain.txt", strain)
    keys = {"start": START, "rate": RATE, "detector": "H1"}
    folder = command(json.dumps({**SEARCH, "bank": "bank.csv", "strain": {"file": "strain.txt", **keys}}))
    expected = pg.open_run(folder).table("candidates")
    assert expected["gps_time"][0] == pytest.approx(START + MERGER, abs=0.01)

    with_times = np.column_stack([START + np.arange(strain.size) / RATE, strain])
    for form in [{"file": strain, **keys}, {"H1": {"file": pd.Series(strain), "start": START, "rate": RATE}}, {"H1": with_times}]:
        assert candidates(form).equals(expected)


def test_an_array_without_a_rate_is_refused(strain):
    with pytest.raises(pg.InputError, match=r"strain \(Python\): an array does not state its sample rate"):
        candidates(strain)


def test_the_series_of_pycbc_and_gwpy_bring_their_times(strain):
    units = pytest.importorskip("astropy.units")

    class OfPycbc:
        start_time, delta_t, sample_times = START, 1 / RATE, None

        def numpy(self):
            return strain

    class OfGwpy:
        t0, dt, value, channel, name = START * units.s, 1000 / RATE * units.ms, strain, None, "L1:GDS-CALIB_STRAIN"

    expected = candidates({"file": strain, "start": START, "rate": RATE, "detector": "L1"})
    assert candidates({"L1": OfPycbc()}).equals(expected) and candidates([OfGwpy()]).equals(expected)
    with pytest.raises(pg.InputError, match="distance has a unit"):
        pg.waveform("phenom-tp", start_frequency=20, mass1=30, mass2=20, distance=[1, 2] * units.Gpc)


def test_real_strain_as_arrays_gives_the_candidates_of_its_files(shared_data):
    h5py = pytest.importorskip("h5py")
    files, arrays = sorted((shared_data / "events" / "GW170104").glob("*.hdf5")), {}
    for detector, path in zip(["H1", "L1"], files):
        with h5py.File(path) as file:
            data = file["strain/Strain"]
            arrays[detector] = {"file": data[:], "start": data.attrs["Xstart"], "rate": 1 / data.attrs["Xspacing"]}
    found = candidates(arrays)
    assert found.equals(candidates(files))
    assert found["gps_time"][0] == pytest.approx(1167559936.6, abs=0.02)
