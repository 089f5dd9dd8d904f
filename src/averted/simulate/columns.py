"""Arrow columns from NumPy arrays, without a Python object per row."""

import binascii
from collections.abc import Sequence

import numpy as np
import pyarrow as pa


def labels(texts: Sequence[str], index: np.ndarray, missing: np.ndarray | None = None) -> pa.Array:
    return pa.DictionaryArray.from_arrays(
        pa.array(index.astype(np.int16), mask=missing), pa.array(texts, pa.string())
    )


def codes(values: np.ndarray, missing: np.ndarray | None = None) -> pa.Array:
    return pa.array(values.astype(np.int16), mask=missing)


def fixed_width(characters: bytes, width: int) -> pa.Array:
    offsets = np.arange(0, len(characters) + 1, width, dtype=np.int32)
    return pa.StringArray.from_buffers(
        len(offsets) - 1, pa.py_buffer(offsets), pa.py_buffer(characters)
    )


def hexadecimal(keys: np.ndarray) -> pa.Array:
    return fixed_width(binascii.hexlify(np.ascontiguousarray(keys, "<u8").data), 64)
