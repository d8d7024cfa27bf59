"""A folder with a small file of every name that the manual's commands read."""

import healpy
import maps
import marine_line
import numpy as np
import rsf
from seismic import segy, su


def furnish(folder):
    rng = np.random.default_rng(1)
    rows = [(l, m, *rng.normal(size=2) / (1 + l) ** 2) for l in range(9) for m in range(l + 1)]
    table = "".join(f"{l} {m} {c:.6e} {s:.6e}\n" for l, m, c, s in rows)
    dipole = [("g", 0, -29000), ("g", 1, -1500), ("h", 1, 4500)]
    texts = {
        "model.gfc": "earth_gravity_constant 3.986e14\nradius 6378136\nmax_degree 8\nend_of_head\n"
        + "".join(f"gfc {line}\n" for line in table.splitlines()),
        "earth.gfc": "earth_gravity_constant 3.986e14\nradius 6378136\nmax_degree 3\nend_of_head\n"
        "gfc 0 0 1 0\ngfc 2 0 -4.8417e-4 0\ngfc 3 1 2e-6 2e-7\n",
        "mars.txt": table,
        "srtmp300.msl": "".join(
            f"{l} {m} {1 / (1 + l)} {m / 64}\n" for l in range(64) for m in range(l + 1)
        ),
        "WMM.COF": "2025.0 WMM-2025 11/13/2024\n1 0 -29000 0 10 0\n1 1 -1500 4500 9 -20\n"
        + 2 * ("9" * 48 + "\n"),
        "igrf14coeffs.txt": "g/h n m 1985.0 1995.0 1995-00\n"
        + "".join(f"{kind} 1 {m} {value} {value + 50} 5\n" for kind, m, value in dipole),
        "track.csv": "lat,lon\n" + "".join(f"{i % 80},{i}\n" for i in range(200)),
        "shots.csv": "x,z\n210,30\n890,30\n",
        "receivers.csv": "x,z\n" + "".join(f"{x},25\n" for x in range(15, 1180, 50)),
        "dish.csv": "".join(f"{x:.4f},{x * x:.4f}\n" for x in np.linspace(-0.05, 0.05, 9)),
    }
    for name, text in texts.items():
        (folder / name).write_text(text)

    gather, offsets = rng.normal(size=(24, 128)), list(range(100, 2500, 100))
    for name in ["cmp.su", "nmo.su", "cdps.su", "shot.su"]:
        (folder / name).write_bytes(su(gather, offset=offsets))
    for name in ["line.sgy", "nmo.sgy"]:
        (folder / name).write_bytes(segy(gather, offset=offsets))
    (folder / "marine.su").write_bytes(marine_line.line())
    (folder / "model.sgy").write_bytes(segy(np.full((410, 16), 2000.0)))
    speed = np.full((60, 24), 2000.0)
    speed.astype("<f4").tofile(folder / "vp.bin")
    (folder / "start.rsf").write_bytes(rsf.stream(speed - 50, d1=20, d2=20))
    (folder / "dv.rsf").write_bytes(rsf.stream(np.eye(60, 24), d1=20, d2=20))
    (folder / "vp.rsf").write_bytes(rsf.stream(speed, d1=20, d2=20))

    y, x = 2 * np.pi * np.indices((64, 64)) / 64
    bump, ones = np.exp(2 * (np.cos(x) + np.cos(y) - 2)), np.ones((10, 12, 12))
    arrays = {
        "c": 1 + 0.004 * np.sin(x),
        **dict.fromkeys(["a", "b", "f", "pulse", "other"], bump),
        **{"rho": 2000 * ones, "l": 4e9 * ones, "m": 3e9 * ones},
        "sky": rng.normal(size=12 * 4**2),
        "matrix": np.cos(np.outer(np.arange(40), np.arange(30)) / 30),
    }
    for name, array in arrays.items():
        np.save(folder / f"{name}.npy", array)
    healpy.write_map(folder / "sky.fits", arrays["sky"], dtype="f4", overwrite=True)
    wind = ("time lat lon", np.tile(maps.on(), (12, 1, 1)))
    maps.save(folder / "winds.nc", maps.axes() | {"u": wind, "v": wind})
