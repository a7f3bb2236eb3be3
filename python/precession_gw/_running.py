"""Runs an experiment."""

import operator
import os
import pathlib
import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from ._call import call
from ._errors import warn
from ._given import Given
from ._keys import convert
from ._progress import Progress, ProgressLine
from ._results import Run, read_files
from ._worker import encode

Path = str | os.PathLike[str]


def run(
    experiment: Path | Mapping[str, Any], *, out: Path | None = None, threads: int | None = None,
    plugins: Path | Sequence[Path] = (), progress: bool | Callable[[Progress], object] = True, **changes: Any,
) -> Run:
    """Runs an experiment or a suite, as `precession run` does.

    experiment: A YAML file, or a dict with the same keys. Arrays may stand for files, and functions for targets and noise.
    out: The run folder to write, or to resume. Without one, nothing is left on disk unless the run is interrupted.
    threads: How many items are computed at once; by default one for each core.
    plugins: Folders with more C# plugins.
    progress: Whether a long run shows how far it has come; or a function that is told so, ten times a second.
    changes: Keys to lay over the experiment as --set does, with _ for -: population={"count": 10}, start_frequency=30.
    """
    given, line = Given(is_for_run=True), ProgressLine()
    keys = {name.replace("_", "-"): value for name, value in changes.items()}
    fields = {
        "path": None if isinstance(experiment, Mapping) else os.fspath(experiment),
        "experiment": convert(experiment, "experiment", given) if isinstance(experiment, Mapping) else None,
        "changes": [f"{key}={encode(convert(value, key.split('.')[-1], given))}" for key, value in keys.items()],
        "plugins": [os.fspath(folder) for folder in ([plugins] if isinstance(plugins, (str, os.PathLike)) else plugins)],
        "threads": None if threads is None else operator.index(threads),
    }

    def notify(notice: str) -> None:
        line.erase()
        warn(notice)

    show = progress if callable(progress) else line.show if progress else lambda _: None
    with _folder_for(out) as folder:
        try:
            call("run", {**fields, "out": folder}, given, show=show, notify=notify)
        finally:
            line.erase()
        return Run(read_files(folder), None if out is None else pathlib.Path(folder).absolute())


@contextmanager
def _folder_for(out: Path | None) -> Iterator[str]:
    """The folder asked for, or else a temporary one, which Ctrl-C leaves if there is anything in it."""
    folder = tempfile.mkdtemp(prefix="precession-") if out is None else os.fspath(out)
    is_kept = out is not None
    try:
        yield folder
    except KeyboardInterrupt:
        if not os.path.exists(os.path.join(folder, "run.json")):
            raise
        is_kept = True
        raise KeyboardInterrupt(f"Stopped. Finished items are kept; repeat the call with out={folder!r} to resume.") from None
    finally:
        if not is_kept:
            shutil.rmtree(folder, ignore_errors=True)
