import contextlib
import os
import signal
import subprocess
import sys
import sysconfig
from pathlib import Path

import pandas as pd
import pytest

CHECKOUT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def command():
    """Runs an experiment, given as JSON or YAML, with the installed `precession`, and gives its folder."""
    def run(text, name="command"):
        Path(f"{name}.yaml").write_text(text)
        subprocess.run([Path(sysconfig.get_path("scripts"), "precession"), "run", f"{name}.yaml", "--out", name], check=True)
        return Path(name)

    return run


@pytest.fixture
def script():
    """Starts a Python process of its own session, as a terminal would."""
    started = []

    def start(code):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        started.append(subprocess.Popen([sys.executable, "-u", "-c", code], **pipes, text=True, start_new_session=True))
        return started[-1]

    yield start
    for process in started:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.communicate()


@pytest.fixture
def mergers():
    return {"target": "phenom-tphm", "search": "phenom-tp", "noise": "advanced-ligo", "start_frequency": 20}


@pytest.fixture
def binaries():
    return pd.DataFrame({
        "mass1": [31.0, 22.5, 12.0], "mass2": [9.0, 20.1, 28.0], "spin1x": [0.5, 0.0, 0.1], "spin1y": [0.1, 0.0, 0.2],
        "spin1z": [0.2, -0.3, 0.0], "spin2x": 0.0, "spin2y": [0.3, 0.0, 0.4], "spin2z": 0.1, "inclination": [1.0, 0.2, 2.0],
        "coa_phase": [0.4, 1.0, 5.0], "polarization": [0.3, 0.0, 1.0],
    }, index=["a", "b", "c"])


@pytest.fixture
def reference():
    return lambda name: pd.read_csv(CHECKOUT / "tests" / "reference" / name, comment="#")


@pytest.fixture
def shared_data():
    folder = CHECKOUT.parent / "shared" / "data"
    return folder if folder.is_dir() else pytest.skip("../shared/data is absent")


@pytest.fixture
def dice_plugin():
    folder = CHECKOUT / "artifacts" / "bin" / "Precession.DicePlugin" / "release"
    return folder if folder.is_dir() or os.environ.get("CI") else pytest.skip("run `dotnet build -c Release` first")
