"""Sorts the keywords of a call into settings and binaries, and asks the worker about those."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from ._call import call
from ._errors import InputError
from ._given import Given
from ._keys import convert
from ._running import run
from ._tables import cell, columns_of, is_column, is_missing
from ._worker import Message

if TYPE_CHECKING:
    import pandas as pd

# The keywords that are keys of an experiment. All others describe the binary.
SETTINGS = {name: name.replace("_", "-") for name in [
    "target", "search", "noise", "optimizer", "estimators", "start_frequency", "reference_frequency", "band", "pn_terms", "taper",
    "seed", "plugins", "sample_rate", "delta_f", "max_frequency",
]}


class Question:
    """The binaries are the keywords, a table's row or a whole table. A keyword holds for every row, and overrules a column."""

    def __init__(self, kind: str, binaries: Any, keywords: dict[str, Any], **settings: Any) -> None:
        self._kind, self._settings, self._has_table = kind, settings, binaries is not None
        self._table, self._binary = binaries, dict[str, Any]()
        if isinstance(binaries, Mapping) or (is_column(binaries) and hasattr(binaries, "items")):
            self._table = None
            self._binary = {str(name): value for name, value in binaries.items() if not is_missing(value)}
        self.is_about_one = self._table is None
        for name, value in keywords.items():
            if name in SETTINGS:
                self._settings[SETTINGS[name]] = value
            elif value is not None:
                self._binary[name] = value
        for name, value in self._binary.items():
            # Most values are plain numbers, which this passes quickly.
            if type(value) is int or (isinstance(value, float) and math.isfinite(value)):
                continue
            if hasattr(value, "unit"):
                raise InputError(f"{kind}: {name} has a unit. Give plain numbers, in solar masses, Mpc, radians and Hz.")
            if is_column(value) or isinstance(value, (list, tuple)):
                self.is_about_one = False
            else:
                self._binary[name] = cell(value)

    def ask(self) -> Message:
        return self._ask(list(self._binary), list(self._binary.values()), *self._converted())

    def ask_for_each(self) -> Iterator[Message]:
        frame, (settings, given) = self._frame(), self._converted()
        columns = columns_of(frame) or []
        names, rows = [name for name, _ in columns], zip(*(cells for _, cells in columns))
        for label, values in zip(frame.index, rows):
            try:
                yield self._ask(names, list(values), settings, given)
            except InputError as error:
                raise InputError(f"{error} (In the row {label!r}.)") from None

    def run(self, study: str) -> pd.DataFrame:
        """Runs a study on all cores. Its results have the table's index, and are NaN in the rows that failed."""
        frame = self._frame()
        has_ids = "id" in frame and frame["id"].is_unique
        ids = [str(cell(name)).strip() for name in (frame["id"] if has_ids else range(len(frame)))]
        results = run({"study": study, **self._settings, "population": frame.assign(id=ids)}).results
        return results.set_axis(results["id"].astype(str)).reindex(ids).set_axis(frame.index).drop(columns=["id", "case"])

    def _ask(self, names: list[str], values: list[Any], settings: dict[str, Any], given: Given) -> Message:
        binary = {"names": names, "values": values, "is_from_table": self._has_table}
        return call(self._kind, {"settings": settings, "arrays": given.digest, **binary}, given)

    def _converted(self) -> tuple[dict[str, Any], Given]:
        given = Given()
        return {key: convert(value, key, given) for key, value in self._settings.items()}, given

    def _frame(self) -> pd.DataFrame:
        import pandas as pd
        if self._table is None:
            return pd.DataFrame(self._binary)
        if isinstance(self._table, pd.DataFrame):
            return self._table.assign(**self._binary)
        if (columns := columns_of(self._table)) is None:
            raise InputError(f"{self._kind}: binaries cannot be a {type(self._table).__name__}. Give a DataFrame or keywords.")
        return pd.DataFrame(dict(columns)).assign(**self._binary)
