"""Times the package's start, its cost for each call, and its waveforms beside LALSuite's if that can be imported.

    python python/benchmarks/speed.py
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any
from unittest import mock

import precession_gw as pg
from precession_gw import _call, _keywords
from precession_gw._worker import Message

# The four binaries of docs/performance.md, and that of docs/python.md.
MASSES = [(36, 29), (31, 9), (24, 6), (12, 8), (6, 6)]
SPINS = {"spin1x": 0.5, "spin1y": 0.1, "spin1z": 0.3, "spin2x": 0.1, "spin2y": 0.3, "spin2z": -0.2}
START, RATE, INCLINATION = 20, 4096, 1

# .NET compiles the busiest code again during the first calls.
WARM_UP, CALLS, CALLS_OF_PEER = 500, 500, 15

FIRST_CALL = """
import time
begun = time.perf_counter()
import precession_gw as pg
pg.waveform("phenom-tphm", start_frequency=20, sample_rate=4096, mass1=31, mass2=9, spin1x=0.5, distance=1)
print(time.perf_counter() - begun)
"""


def times_of(work: Callable[[], object], calls: int) -> list[float]:
    def once() -> float:
        begun = time.perf_counter()
        work()
        return time.perf_counter() - begun

    return [once() for _ in range(calls)]


def time_waveform(ask: Callable[[], pg.Waveform]) -> tuple[float, float]:
    """The median seconds of a call, and of all in it that is not the model's own work, which the worker states."""
    in_model: list[float] = []

    def noting(*arguments: Any) -> Message:
        answer = _call.call(*arguments)
        in_model.append(answer.fields["seconds"])
        return answer

    times_of(ask, WARM_UP)
    with mock.patch.object(_keywords, "call", noting):
        whole = times_of(ask, CALLS)
    return statistics.median(whole), statistics.median(total - own for total, own in zip(whole, in_model))


def time_peer(mass1: float, mass2: float) -> float | None:
    try:
        import lal
        import lalsimulation
    except ImportError:
        return None
    ask = partial(
        lalsimulation.SimInspiralChooseTDWaveform, mass1 * lal.MSUN_SI, mass2 * lal.MSUN_SI, *SPINS.values(), 1e6 * lal.PC_SI,
        INCLINATION, 0, 0, 0, 0, 1 / RATE, START, START, None, lalsimulation.IMRPhenomTPHM)
    return statistics.median(times_of(ask, CALLS_OF_PEER))


def main() -> None:
    starts = [float(subprocess.check_output([sys.executable, "-c", FIRST_CALL])) for _ in range(7)]
    print(f"Import and first waveform: {statistics.median(starts):.2f} s, at most {max(starts):.2f} s")
    bare = times_of(partial(pg.noise_curve, "advanced-ligo", 100), 10 * CALLS)
    print(f"A call with next to no work: {1e6 * statistics.median(bare):.0f} µs\n")

    print("Masses   Samples (kB)   Call (ms)   Overhead (µs)   IMRPhenomTPHM (ms)   Times faster")
    for mass1, mass2 in MASSES:
        ask = partial(
            pg.waveform, "phenom-tphm", start_frequency=START, sample_rate=RATE, mass1=mass1, mass2=mass2,
            inclination=INCLINATION, **SPINS)
        (whole, overhead), peer = time_waveform(ask), time_peer(mass1, mass2)
        beside = "   no LALSuite" if peer is None else f"{1e3 * peer:21.1f}{peer / whole:15.0f}"
        print(f"{f'{mass1}+{mass2}':6}{2 * ask().h_plus.nbytes / 1e3:15.0f}{1e3 * whole:12.2f}{1e6 * overhead:16.0f}{beside}")


if __name__ == "__main__":
    main()
