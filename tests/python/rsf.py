"""Madagascar's RSF, written and read without the command."""

import shlex

import numpy as np

SEPARATOR = b"\x0c\x0c\x04"


def header(shape, data_format="native_float", **keys):
    extents = {f"n{number}": n for number, n in enumerate(reversed(shape), 1)}
    keys = extents | {"data_format": f'"{data_format}"'} | keys
    return "".join(f"\t{key}={value}\n" for key, value in keys.items())


def stream(array, **keys):
    """The header, and the data after it."""
    kind, dtype = ("complex", "c8") if np.iscomplexobj(array) else ("float", "f4")
    text = header(array.shape, f"native_{kind}", **keys) + '\tin="stdin"\n\n'
    return text.encode() + SEPARATOR + array.astype(dtype).tobytes()


def load(path):
    """The array and the keys of a stream."""
    text, _, data = path.read_bytes().partition(SEPARATOR)
    keys = dict(word.split("=", 1) for word in shlex.split(text.decode()) if "=" in word)
    shape = [int(keys[f"n{number}"]) for number in range(9, 0, -1) if f"n{number}" in keys]
    dtype = np.dtype({"native_float": "f4", "native_complex": "c8"}[keys["data_format"]])
    assert (keys["in"], int(keys["esize"])) == ("stdin", dtype.itemsize)
    return np.frombuffer(data, dtype).reshape(shape), keys
