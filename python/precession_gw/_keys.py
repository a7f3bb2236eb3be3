"""Turns Python's values into an experiment's keys: arrays into files, functions into plugins, and the rest into JSON."""

import io
import math
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ._errors import InputError
from ._functions import NoiseFunction, TargetFunction
from ._given import Given
from ._series import Array, frequency_series, time_series
from ._tables import as_json, as_text, cell, columns_of, is_column

TABLE_KEYS = {"population", "bank", "templates", "extend", "file"}

# A detector's name starts that of its channels, as in H1:GDS-CALIB_STRAIN.
DETECTOR = re.compile(r"[A-Z][0-9](?![A-Za-z0-9])")


def convert(value: Any, key: str, given: Given, role: str = "") -> Any:
    """The value of a key. Messages call its files by a role, which is the nearest key that tells what they hold."""
    role = role if key in ("file", "path") else key
    if value is None or isinstance(value, (str, bool, int)):
        return value
    if isinstance(value, (float, np.generic, os.PathLike)):
        return cell(value)
    if role == "strain" and (strain := _strain(value, given)) is not None:
        return strain
    if role == "noise" and (noise := _noise(value, key, given)) is not None:
        return noise
    if callable(value) and key in ("target", "model"):
        return given.add_function(TargetFunction(value))
    if not _holds_keys(value, key) and (columns := columns_of(value)) is not None:
        return given.add_file(re.sub(r"\W", "-", role), as_json(columns))
    if isinstance(value, Mapping):
        return _mapping(value, role, given)
    if isinstance(value, (list, tuple, range)) or type(value) is np.ndarray:
        items = value.tolist() if isinstance(value, np.ndarray) else value
        return [convert(item, key, given, role) for item in items] if isinstance(items, Iterable) else cell(items)
    raise InputError(f"'{key}' cannot be a {type(value).__name__}. Give numbers, text, lists, dicts or tables, without units.")


def _holds_keys(value: Any, key: str) -> bool:
    """Whether this is a dict that is no table even if it has arrays, as in {"uniform": array}."""
    return isinstance(value, Mapping) and (key not in TABLE_KEYS or "file" in value or "count" in value)


def _mapping(keys: Mapping[Any, Any], role: str, given: Given) -> dict[str, Any]:
    converted = {str(key): convert(value, str(key), given, role) for key, value in keys.items()}

    # A series brings its start and its rate, which the keys beside it overrule.
    brought = converted.pop("file") if isinstance(converted.get("file"), dict) and role == "strain" else {}
    return {**brought, **converted}


def _strain(value: Any, given: Given) -> Any:
    if isinstance(value, Mapping) and value and all(DETECTOR.match(str(name)) for name in value):
        files = [data if isinstance(data, Mapping) else {"file": data} for data in value.values()]
        return [_mapping({"detector": str(name)[:2], **keys}, "strain", given) for name, keys in zip(value, files)]
    if series := time_series(value):
        rate, detector = 1 / series.step, DETECTOR.match(series.label)
        return {
            "file": _samples(series.values, given), "start": series.start, "detector": detector and detector.group(),
            "rate": round(rate) if math.isclose(rate, round(rate)) else rate,
        }
    if getattr(value, "ndim", 0) == 2:
        return given.add_file("strain", as_text(value))
    return _samples(value, given) if is_column(value) and value.dtype.kind in "fic" else None


def _samples(values: Array, given: Given) -> str:
    content = io.BytesIO()
    np.save(content, np.asarray(values, dtype=None if np.iscomplexobj(values) else "<f8"))
    return given.add_file("strain", content.getvalue())


def _noise(value: Any, key: str, given: Given) -> Any:
    if series := frequency_series(value):
        table = np.column_stack(series)
    elif callable(value):
        return given.add_function(NoiseFunction(value))
    elif isinstance(value, (tuple, list)) and len(value) == 2 and np.ndim(value[0]) == 1:
        if np.shape(value[0]) != np.shape(value[1]):
            raise InputError(f"noise: there are {len(value[0])} frequencies, but {np.size(value[1])} values. Give one for each.")
        table = np.column_stack(value)
    elif getattr(value, "ndim", 0) == 2:
        table = value
    else:
        return None
    name = given.add_file("noise", as_text(table))
    return name if key == "path" else {"use": "file", "path": name, "kind": "psd"}
