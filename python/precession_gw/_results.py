"""What a run found, read from its folder."""

from __future__ import annotations

import html
import io
import json
import math
import os
import re
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._errors import InputError

if TYPE_CHECKING:
    import pandas as pd

# The apostrophe that keeps a spreadsheet from running a text as a formula; see FormulaGuard.cs.
FORMULA_GUARD = re.compile(r"^'(?='*\s*[-=+@])")

WHOLE_NUMBER = r"0|[1-9][0-9]{0,17}"


class Run:
    """The tables, statistics and report of a finished run or suite. All of it is in memory, and needs the folder no longer.

    `files` has the content of each file by its path in the folder, and `folder` is that folder, if it was kept.
    """

    def __init__(self, files: dict[str, bytes], folder: Path | None = None) -> None:
        self.files, self.folder = files, folder
        self._summary: dict[str, Any] = json.loads(files["summary.json"])

    @cached_property
    def results(self) -> pd.DataFrame:
        """The table results.csv, with a row for each item."""
        return self.table("results")

    @property
    def table_names(self) -> list[str]:
        """What `table` takes: the study's tables such as "samples", then those of the report."""
        return list(self._tables)

    def table(self, name: str) -> pd.DataFrame:
        """One of the tables. If items failed, "failures" has their parameters and reasons."""
        if self.parts:
            raise KeyError(f"A suite's tables are in its parts: {', '.join(self.parts)}.")
        if name not in self._tables:
            raise KeyError(f"There is no table {name!r}. There are {', '.join(self._tables)}.")
        return _read_table(self.files[self._tables[name]])

    @cached_property
    def statistics(self) -> pd.DataFrame:
        """All statistics, with the columns case, name, value and error. The error is from sampling, and NaN if there is none."""
        import pandas as pd
        table = pd.DataFrame(self._summary.get("statistics", []), columns=["case", "name", "value", "error"])
        return table.astype({"value": float, "error": float})

    def statistic(self, name: str, case: str | None = None) -> float:
        """The value of a statistic, such as "mean_ff". The case is needed only if several have it."""
        named = [each for each in self._summary.get("statistics", []) if each["name"] == name]
        if not named:
            raise KeyError(f"There is no statistic {name!r}. There are {', '.join(self.statistics['name'].unique())}.")
        values = [each["value"] for each in named if case in (None, each["case"])]
        if len(values) != 1:
            raise KeyError(f"Give the case of {name!r}, as one of {[each['case'] for each in named]}.")
        return math.nan if values[0] is None else float(values[0])

    @property
    def findings(self) -> list[str]:
        """The sentences that lead the report."""
        return list(self._summary.get("findings", []))

    @property
    def notices(self) -> list[str]:
        """What was no error but may matter."""
        return list(self._summary.get("notices", []))

    @property
    def report(self) -> str:
        """The report, as one HTML page."""
        return self.files["report.html"].decode()

    @cached_property
    def parts(self) -> dict[str, Run]:
        """The runs of a suite's experiments, by name."""
        def part(name: str) -> Run:
            files = {path.removeprefix(name + "/"): data for path, data in self.files.items() if path.startswith(name + "/")}
            return Run(files, self.folder and self.folder / name)

        return {name: part(name) for name in self._summary.get("experiments", [])}

    def __repr__(self) -> str:
        return f"<Run {self._summary['title']!r}>"

    def _repr_html_(self) -> str:
        # A frame keeps the report's style and the notebook's apart.
        style = "width: 100%; height: 40em; border: 1px solid #ccc; background: white; resize: vertical"
        return f'<iframe title="Report" sandbox style="{style}" srcdoc="{html.escape(self.report)}"></iframe>'

    @cached_property
    def _tables(self) -> dict[str, str]:
        """The file of each table. One of the report keeps its folder in its name only if the study has a namesake."""
        stems = [path.removesuffix(".csv") for path in self.files if path.endswith(".csv")]
        own = {stem: stem + ".csv" for stem in stems if "/" not in stem}
        shown = {stem.removeprefix("tables/"): stem for stem in stems if stem.startswith("tables/")}
        return own | {stem if name in own else name: stem + ".csv" for name, stem in shown.items()}


def open_run(folder: str | os.PathLike[str]) -> Run:
    """Reads the folder of a finished run or suite, such as one that the command wrote on a cluster."""
    if not Path(folder, "summary.json").is_file():
        raise InputError(f"{os.fspath(folder)}: without summary.json, this is no finished run. Run it, or merge its shards.")
    return Run(read_files(folder), Path(folder).absolute())


def read_files(folder: str | os.PathLike[str]) -> dict[str, bytes]:
    """The files of a run and of the experiments of a suite, apart from the journal. Other runs may lie in its folder."""
    root = Path(folder)
    paths = sorted([*root.iterdir(), *root.glob("tables/*"), *root.glob("figures/*")])
    wanted = [path for path in paths if path.is_file() and path.name != "journal.bin"]
    files = {path.relative_to(root).as_posix(): path.read_bytes() for path in wanted}
    for name in json.loads(files["summary.json"]).get("experiments", []):
        if (root / name / "summary.json").is_file():
            files |= {f"{name}/{path}": data for path, data in read_files(root / name).items()}
    return files


def _read_table(content: bytes) -> pd.DataFrame:
    """Numbers keep every digit, and text stays as the user wrote it."""
    import pandas as pd
    comments = re.match(rb"(?:#.*\n)*", content)
    table = pd.read_csv(
        io.BytesIO(content[comments.end() if comments else 0:]), float_precision="round_trip", keep_default_na=False,
        na_values=[""], converters={"id": str, "case": str}, low_memory=False)
    for name in table.select_dtypes(exclude="number"):
        table[name] = table[name].map(lambda text: FORMULA_GUARD.sub("", text) if isinstance(text, str) else text)
    if "case" in table:
        table["case"] = table["case"].fillna("")
    if "id" in table and table["id"].astype(str).str.fullmatch(WHOLE_NUMBER).all():
        table["id"] = table["id"].astype("int64")
    return table
