"""The cells of tables of any kind, and the files as which the worker reads them."""

import math
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._worker import encode


def cell(value: Any) -> float | str | bool | None:
    """One value as JSON can hold it. The worker refuses a text where it needs a number."""
    value = value.item() if isinstance(value, np.generic) or (type(value) is np.ndarray and value.ndim == 0) else value
    if value is None or isinstance(value, (bool, int)) or (isinstance(value, float) and math.isfinite(value)):
        return value
    return os.fsdecode(value) if isinstance(value, (bytes, os.PathLike)) else str(value)


def columns_of(table: Any) -> list[tuple[str, list[Any]]] | None:
    """The named columns of a DataFrame, a record array or a dict of arrays. A missing cell is None."""
    if hasattr(table, "iloc") and hasattr(table, "columns"):
        pairs = list(table.items())
    elif isinstance(table, np.ndarray) and table.dtype.names:
        pairs = [(name, np.atleast_1d(table[name])) for name in table.dtype.names]
    elif isinstance(table, Mapping) and any(map(is_column, table.values())):
        length = max(len(column) for column in table.values() if is_column(column))
        pairs = [(name, column if np.ndim(column) else [column] * length) for name, column in table.items()]
    else:
        return None
    return [(str(name), [None if is_missing(value) else cell(value) for value in column]) for name, column in pairs]


def is_column(value: Any) -> bool:
    return getattr(value, "ndim", 0) == 1 and not getattr(value.dtype, "names", None)


def is_missing(value: Any) -> bool:
    """Whether a table's cell is NaN, or pandas's NA."""
    return math.isnan(value) if isinstance(value, (float, np.floating)) else type(value).__name__ == "NAType"


def as_json(columns: list[tuple[str, list[Any]]]) -> bytes:
    """JSON, in which messages count the rows from 0 as Python does. A name that occurs twice is the worker's to refuse."""
    def found(path: Any) -> Any:
        # The worker would look beside the temporary file.
        return os.path.abspath(path) if isinstance(path, str) and os.path.isfile(path) else path

    lists = (f"{encode(name)}:{encode(list(map(found, cells)) if name == 'waveform' else cells)}" for name, cells in columns)
    return ("{" + ",".join(lists) + "}").encode()


def as_text(table: Any) -> bytes:
    """The rows of a two-dimensional array with every digit, under the names of a DataFrame's columns if it has any."""
    names = [name for name in getattr(table, "columns", []) if isinstance(name, str)]
    rows = (map(str, row) for row in np.asarray(table).tolist())
    return "\n".join(map(",".join, [names, *rows] if names else rows)).encode()
