"""Seismic files built byte by byte from the standard, and a way to run the command on them."""

import struct
import subprocess

import numpy as np
import segyio

from tools.checkout import RELEASE

PROGRAM = RELEASE / "swallowtail"
DT = 0.004

# The first byte of each field, counted from 1, and its type.
TRACE = {
    "tracl": (1, "i"), "shot": (9, "i"), "cdp": (21, "i"), "offset": (37, "i"),
    "scalco": (71, "h"), "sx": (73, "i"), "sy": (77, "i"), "gx": (81, "i"), "gy": (85, "i"),
    "delay": (109, "h"), "mute": (113, "h"), "ns": (115, "H"), "dt": (117, "H"),
    "inline": (189, "i"), "time_scalar": (215, "h"), "trid": (29, "h"), "counit": (89, "h"),
    "trwf": (169, "h"),
}  # fmt: skip
EXTENSION = {
    "shot": (17, "q"), "cdp": (25, "q"), "elevation": (33, "d"), "sx": (97, "d"), "sy": (105, "d"),
    "gx": (113, "d"), "gy": (121, "d"), "offset": (129, "d"), "ns": (137, "I"), "dt": (145, "d"),
    "count": (157, "H"),
}  # fmt: skip
BINARY = {
    "job": (3201, "i"), "dt": (3217, "H"), "ns": (3221, "H"), "format": (3225, "h"),
    "long_ns": (3269, "I"), "long_dt": (3273, "d"), "mark": (3297, "I"), "major": (3501, "B"),
    "minor": (3502, "B"), "fixed": (3503, "h"), "texts": (3505, "h"), "extras": (3507, "i"),
    "extras_2_1": (3507, "h"), "survey": (3509, "h"), "traces": (3513, "Q"),
    "first_trace": (3521, "Q"), "trailers": (3529, "i"), "length_unit": (3255, "h"),
}  # fmt: skip
TYPES = {2: "i4", 3: "i2", 5: "f4", 6: "f8", 8: "i1", 9: "i8"}
TYPES |= {10: "u4", 11: "u2", 12: "u8", 16: "u1"}


def pack(header, table, order, values):
    header = bytearray(header)
    for name, value in values.items():
        first, kind = table[name]
        struct.pack_into(order + kind, header, first - 1, value)
    return bytes(header)


def extension(order=">", name=b"SEG00001", **values):
    """Revision 2's first additional trace header."""
    return pack(bytes(232) + name, EXTENSION, order, values)


def encode(trace, code, order):
    """Format 1 takes IBM's bit patterns."""
    if code in (7, 15):
        ends = "big" if order == ">" else "little"
        return b"".join(int(value).to_bytes(3, ends, signed=code == 7) for value in trace)
    return np.asarray(trace).astype(order + TYPES.get(code, "u4")).tobytes()


def su(data, order="<", code=5, extra=b"", **fields):
    """Traces without a file header. A field, or `extra`, has one value or one for each trace."""
    fields = {"tracl": range(1, len(data) + 1), "ns": len(data[0]), "dt": 4000} | fields
    columns = {name: np.broadcast_to(value, len(data)) for name, value in fields.items()}
    return b"".join(
        pack(bytes(240), TRACE, order, {name: int(all[index]) for name, all in columns.items()})
        + (extra if isinstance(extra, bytes) else extra[index])
        + encode(trace, code, order)
        for index, trace in enumerate(data)
    )


def text(words, encoding="cp037"):
    return words.ljust(3200).encode(encoding)


def segy(data, order=">", code=5, binary=(), start=None, texts=b"", **fields):
    binary = {"ns": len(data[0]), "dt": 4000, "format": code, "major": 1} | dict(binary)
    header = pack((start or text("C 1 A TEST")) + bytes(400), BINARY, order, binary)
    return header + texts + su(data, order, code, **fields)


def curve(kind, tau, p, h):
    return {"hyperbolic": np.hypot(tau, p * h), "parabolic": tau + p * h * h}.get(kind, tau + p * h)


def events(kind, offsets, samples, places, frequency=20):
    """Ricker wavelets along the curves of each (τ, p) in `places`."""
    times = DT * np.arange(samples)
    delays = [times - curve(kind, tau, p, np.asarray(offsets))[:, None] for tau, p in places]
    squares = (np.pi * frequency * np.array(delays)) ** 2
    return ((1 - 2 * squares) * np.exp(-squares)).sum(axis=0).astype(np.float32)


def error(found, wanted):
    assert found.shape == wanted.shape
    return np.linalg.norm(found - wanted) / np.linalg.norm(wanted)


def open_segy(path, endian="big"):
    return segyio.open(path, ignore_geometry=True, endian=endian)


def open_su(path, endian="little"):
    return segyio.su.open(path, ignore_geometry=True, endian=endian)


class Desk:
    """Runs the command in a folder of its own."""

    def __init__(self, folder):
        self.folder = folder

    def __truediv__(self, name):
        return self.folder / name

    def run(self, words, given=None, piped=b"", status=0):
        """`given` becomes the file `in`, whose name says nothing of its format."""
        if given is not None:
            (self / "in").write_bytes(given)
        done = subprocess.run(
            [PROGRAM, *words.split()],
            cwd=self.folder,
            input=piped,
            capture_output=True,
            timeout=120,
        )
        done.stderr = done.stderr.decode()
        assert done.returncode in np.atleast_1d(status), done.stderr
        return done

    def array(self, words, given=None):
        self.run(f"{words} -o out.npy", given)
        return np.load(self / "out.npy")

    def notes(self, words, given=None):
        """What the command says while it writes `out.npy`."""
        return self.run(f"{words} -o out.npy", given).stderr

    def summary(self, given, flags=""):
        lines = self.run(f"traces in {flags}", given).stdout.decode().splitlines()
        return dict(line.split(": ", 1) for line in lines)

    def refusal(self, words, given=None, status=1, output="old.npy"):
        """The message. An earlier result must survive, and no other file appear."""
        (self / output).write_bytes(b"earlier")
        before = {path.name for path in self.folder.iterdir()} | {"in"}
        message = self.run(f"{words} -o {output}", given, status=status).stderr
        assert (self / output).read_bytes() == b"earlier"
        assert {path.name for path in self.folder.iterdir()} <= before
        return message
