import multiprocessing
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import precession_gw as pg

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="they read /proc")

TARGETS = {"count": 60, "mass1": 6, "mass2": 3, "chi1": 1, "chi2": 1}
LONG = {"study": "fitting-factor", "start-frequency": 60, "population": TARGETS}


def energy(mass):
    return float((pg.waveform("phenom-tphm", start_frequency=20, mass1=mass, mass2=10, spin1x=0.4).h_plus ** 2).sum())


def energy_and_workers(mass):
    return energy(mass), workers_of(os.getpid())


def workers_of(parent):
    def is_worker(process):
        try:
            is_child = f"\nPPid:\t{parent}\n" in (process / "status").read_text()
            return is_child and b"Precession.Python" in (process / "cmdline").read_bytes()
        except OSError:
            return False

    return [int(process.name) for process in Path("/proc").glob("[0-9]*") if is_worker(process)]


def have_ended(processes):
    def runs(process):
        try:
            return "State:\tZ" not in Path(f"/proc/{process}/status").read_text()
        except OSError:
            return False

    deadline = time.monotonic() + 30
    while any(map(runs, processes)) and time.monotonic() < deadline:
        time.sleep(0.02)
    return bool(processes) and not any(map(runs, processes))


def test_threads_get_their_own_answers():
    masses = [20 + index / 4 for index in range(80)]
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(energy, masses)) == list(map(energy, masses))


def test_forked_children_start_their_own_workers_which_end_with_them():
    masses = [20, 25, 30, 35]
    expected = list(map(energy, masses))
    with multiprocessing.get_context("fork").Pool(2) as pool:
        energies, theirs = zip(*pool.map(energy_and_workers, masses))
    assert list(energies) == expected == list(map(energy, masses))
    assert have_ended(sum(theirs, []))


def test_a_worker_opens_no_socket():
    energy(30)
    held = [os.readlink(link) for worker in workers_of(os.getpid()) for link in Path(f"/proc/{worker}/fd").iterdir()]
    assert any(name.startswith("pipe:") for name in held) and not any(name.startswith("socket:") for name in held)


def test_a_worker_that_dies_is_replaced():
    def kill_workers(_):
        for worker in workers_of(os.getpid()):
            os.kill(worker, signal.SIGKILL)

            # Dying takes a moment, in which an idle worker would be taken for the next call.
            os.waitid(os.P_PID, worker, os.WEXITED | os.WNOWAIT)

    expected = energy(30)
    with pytest.raises(RuntimeError, match="ended with the code -9"):
        pg.run(LONG, progress=kill_workers)
    assert energy(30) == expected


@pytest.mark.parametrize("work, is_killed", [
    ("pass", False), ("time.sleep(60)", True), (f"pg.run({LONG}, out='run', population={{'count': 100000}})", True),
    ("if os.fork() == 0:\n    open('forked', 'w').close()\ntime.sleep(60)", True),
], ids=["exit", "killed when idle", "killed in a run", "killed while a forked child lives"])
def test_no_worker_outlives_python(script, work, is_killed):
    python = script(f"""
import os, time, precession_gw as pg
print(pg.noise_curve("ligo-i", 100))
while not os.path.exists("seen"):
    time.sleep(0.02)
{work}""")
    python.stdout.readline()
    workers = workers_of(python.pid)
    Path("seen").touch()
    sign = "run/journal.bin" if "pg.run" in work else "forked" if "fork" in work else "seen"
    while not Path(sign).exists() and python.poll() is None:
        time.sleep(0.02)
    if is_killed:
        python.kill()
    assert have_ended(workers)


@pytest.mark.parametrize("out", ["run", None])
def test_ctrl_c_stops_a_run_and_keeps_its_finished_items(script, monkeypatch, tmp_path, out):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    python = script(f"""
import signal, time, precession_gw as pg
signal.signal(signal.SIGINT, signal.default_int_handler)
def wait_for_ctrl_c(now):
    if now.done >= 3:
        print("under way")
        time.sleep(60)
try:
    pg.run({LONG}, out={out!r}, threads=1, progress=wait_for_ctrl_c)
except KeyboardInterrupt as stop:
    print(stop)
print(pg.noise_curve("ligo-i", 100) > 0)""")
    assert python.stdout.readline() == "under way\n"
    workers = workers_of(python.pid)
    os.killpg(python.pid, signal.SIGINT)
    said, errors = python.communicate(timeout=60)
    assert said.startswith("Stopped. Finished items are kept") and said.endswith("True\n") and errors == ""
    assert have_ended(workers)

    seen = []
    resumed = pg.run(LONG, out=said.split("'")[1], progress=seen.append)
    assert 3 <= next(now.done for now in seen if now.total == 60) < 60
    assert resumed.files == pg.run(LONG).files


def test_ctrl_c_does_not_stop_a_run_if_the_program_has_its_own_use_for_it(script):
    python = script(f"""
import os, signal, precession_gw as pg
signal.signal(signal.SIGINT, lambda *_: None)
print(len(pg.run({LONG}, progress=lambda _: os.killpg(0, signal.SIGINT)).results))""")
    assert python.communicate(timeout=60) == ("60\n", "")
