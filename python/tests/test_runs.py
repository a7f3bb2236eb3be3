import html
import json
import pickle
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import precession_gw as pg

FIT = {
    "study": "fitting-factor", "title": "A <b> & c", "start-frequency": 60, "noise": "ligo-i", "estimators": ["chirp-mass"],
    "population": {"count": 4, "mass1": {"uniform": [8, 10]}, "mass2": 5, "chi1": 1, "chi2": 0.5},
}


def test_a_file_and_a_dict_give_the_commands_folder(command):
    folder = command(json.dumps(FIT), name="experiment")
    expected = pg.open_run(folder)
    assert pg.run("experiment.yaml", threads=1).files == pg.run(FIT, out="kept").files == expected.files
    assert Path("kept/results.csv").read_bytes() == (folder / "results.csv").read_bytes()

    table = pd.read_csv(folder / "results.csv", float_precision="round_trip")
    pd.testing.assert_frame_equal(expected.results, table.assign(case=""), check_exact=True)
    assert expected.statistic("mean_ff") == pytest.approx(table["ff"].mean(), rel=1e-12)
    assert expected.statistics.set_index("name")["error"]["mean_ff"] == pytest.approx(table["ff"].sem())
    assert len(expected.table("fitting-factors")) == 1


def test_a_run_without_a_folder_leaves_nothing_and_can_be_pickled(monkeypatch, tmp_path, binaries):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    run = pickle.loads(pickle.dumps(pg.run(FIT, population=binaries, start_frequency=40)))
    assert not list(tmp_path.iterdir()) and run.folder is None
    assert run.results["mass1"].tolist() == binaries["mass1"].tolist()


def test_a_notebook_shows_the_report_with_the_users_text_as_text():
    run = pg.run(FIT, population={"count": 1})
    shown = run._repr_html_()
    assert html.unescape(shown.split('srcdoc="')[1].split('"')[0]) == run.report
    assert "<h1>A &lt;b&gt; &amp; c</h1>" in run.report


def test_cases_have_their_own_statistics_and_keep_their_names():
    names = ["=1+1", "007", "NA"]
    run = pg.run({**FIT, "cases": [{"name": name, "population": {"count": count}} for count, name in enumerate(names, 1)]})
    assert run.results["case"].unique().tolist() == names
    assert run.statistic("targets", case="007") == 2
    with pytest.raises(KeyError, match="Give the case"):
        run.statistic("targets")
    with pytest.raises(KeyError, match="mean_ff"):
        run.statistic("mean")
    with pytest.raises(KeyError, match="results"):
        run.table("samples")


def test_a_suite_has_parts():
    for name in "one", "two":
        Path(f"{name}.yaml").write_text(json.dumps(FIT))
    suite = pg.run({"experiments": ["one.yaml", "two.yaml"]}, population={"count": 2})
    assert {name: len(part.results) for name, part in suite.parts.items()} == {"one": 2, "two": 2}
    with pytest.raises(KeyError, match="one, two"):
        suite.results


def test_a_shipped_experiment_runs_by_its_name():
    with pytest.warns(pg.Notice, match="comes with Precession"):
        assert len(pg.run("quick-start.yaml", population={"count": 2}).results) == 2


def test_progress_is_told_to_a_function_and_drawn_for_a_long_run(monkeypatch, capsys):
    seen = []
    pg.run(FIT, progress=seen.append)
    assert ("fitting-factor", 4, 4) in [now[:3] for now in seen]
    monkeypatch.setattr("precession_gw._progress.FIRST_LINE", 0)
    monkeypatch.setattr("precession_gw._progress.BETWEEN_LINES", 0)
    pg.run(FIT, progress=False)
    assert capsys.readouterr().err == ""
    pg.run(FIT)
    assert "fitting-factor: 4 of 4 (100%)" in capsys.readouterr().err


@pytest.mark.parametrize("experiment, changes, words", [
    ("nowhere.yaml", {}, "nowhere.yaml: there is no such file"),
    ({**FIT, "noise": "ligo-1"}, {}, "^experiment: unknown noise curve 'ligo-1'. Did you mean 'ligo-i'"),
    ({**FIT, "start_frequency": 30}, {}, "Did you mean 'start-frequency'"),
    (FIT, {"start_frequency": np.nan}, "Give a finite value"),
    ({**FIT, "population": {"count": 9, "mass1": np.array([8, 10]), "mass2": 5}}, {}, "'population.mass1' must be"),
    (FIT, {"threads": 0}, "from 1 to"),
    (FIT, {"population": pd.DataFrame({"mass1": [9, np.nan], "mass2": 5})}, r"^population \(Python\): row 1 \(counting from 0"),
    (FIT, {"population": pd.DataFrame({"mass1": [], "mass2": []})}, "has no rows"),
    (FIT, {"population": pd.DataFrame([[9, 5, 4]], columns=["mass1", "mass2", "mass2"])}, "more than one column"),
    (FIT, {"population": {"file": {"mass1": np.ones(3), "mass2": np.ones(2)}, **dict.fromkeys(FIT["population"])}}, "2 values"),
])
@pytest.mark.filterwarnings("ignore::precession_gw.Notice")
def test_bad_input_raises_our_message(experiment, changes, words):
    with pytest.raises(pg.InputError, match=words):
        pg.run(experiment, **changes)


def test_a_foreign_folder_is_left_as_it_was():
    Path("mine").mkdir()
    Path("mine/notes.txt").write_text("keep")
    with pytest.raises(pg.InputError, match="not a run folder"):
        pg.run(FIT, out="mine")
    with pytest.raises(pg.InputError, match="no finished run"):
        pg.open_run("mine")
    assert [path.name for path in Path("mine").iterdir()] == ["notes.txt"]


def test_a_plugin_in_c_sharp_loads(dice_plugin):
    with pytest.raises(pg.InputError, match="unknown study 'dice'"):
        pg.run({"study": "dice", "count": 5})
    assert len(pg.run({"study": "dice", "count": 5}, plugins=dice_plugin).results) == 5
