// A spherical harmonic round trip: node round_trip.mjs swallowtail.wasm
import { readFileSync } from "node:fs";
import { Sphere } from "./sphere.mjs";

const lmax = 64, nlat = lmax + 1, nlon = 2 * lmax + 2;
const module = new WebAssembly.Module(readFileSync(process.argv[2]));
const sphere = new Sphere(module, { lmax, nlat, nlon });

const coeffs = new Float64Array(2 * sphere.coeffsLen);
coeffs[2 * (lmax + 1)] = 1; // order 1 follows the lmax + 1 degrees of order 0

const grid = sphere.synthesis(coeffs);
const errors = sphere.analysis(grid).map((value, i) => value - coeffs[i]);
console.log(`a_11 = 1 on the equator at longitude 0: ${grid[(lmax / 2) * nlon].toFixed(8)}`);
console.log(`round trip error: ${Math.hypot(...errors).toExponential(1)}`);
