// Spherical harmonic transforms through the C functions of swallowtail.wasm, in Node or a browser.
// See docs/webassembly.md.

const PAGE = 65536;
// From swallowtail.h, where pointers and size_t have 4 bytes: sizeof(swt_sht_options), and the
// offsets of the members that are set here.
const OPTIONS_BYTES = 104;
const OFFSETS = { lmax: 4, mmax: 8, nlat: 12, nlon: 16, grid: 64 };

export class Sphere {
  #swt; #plan; #coeffs; #grid; #scratch; #scratchBytes;

  // `module` is a WebAssembly.Module. Each plan has its own instance, whose memory is freed with it.
  constructor(module, settings) {
    const swt = (this.#swt = new WebAssembly.Instance(module).exports);
    const options = this.#allocate(OPTIONS_BYTES + 8);
    const first = options + OPTIONS_BYTES, second = first + 4;
    // Growing the memory detaches every view of it, so views are made when they are used.
    const view = () => new DataView(swt.memory.buffer);
    const read = (address) => view().getUint32(address, true);

    this.#check(swt.swt_sht_options_init(options, OPTIONS_BYTES));
    for (const [name, value] of Object.entries(settings)) {
      if (!Object.hasOwn(OFFSETS, name)) throw new TypeError(`unknown setting ${name}`);
      view().setUint32(options + OFFSETS[name], value, true);
    }
    this.#check(swt.swt_sht_plan_bytes(options, first));
    const bytes = read(first);
    this.#check(swt.swt_sht_init(options, this.#allocate(bytes), bytes, first));
    this.#plan = read(first);

    this.#check(swt.swt_sht_lengths(this.#plan, 1, first, second));
    this.coeffsLen = read(first);
    this.gridLen = read(second);
    this.#check(swt.swt_sht_scratch_bytes(this.#plan, 1, first));
    this.#scratchBytes = read(first);
    this.#scratch = this.#allocate(this.#scratchBytes);
    this.#coeffs = this.#buffer(this.coeffsLen, 2);
    this.#grid = this.#buffer(this.gridLen, 1);
  }

  // The values, ring after ring, from coefficients whose real and imaginary parts alternate.
  synthesis(coeffs) {
    return this.#apply(this.#swt.swt_sht_synthesis_f64, coeffs, this.#coeffs, this.#grid);
  }

  analysis(grid) {
    return this.#apply(this.#swt.swt_sht_analysis_f64, grid, this.#grid, this.#coeffs);
  }

  #apply(transform, values, from, to) {
    const view = ({ address, reals }) => new Float64Array(this.#swt.memory.buffer, address, reals);
    if (values.length !== from.reals) throw new RangeError(`expected ${from.reals} numbers`);
    view(from).set(values);
    this.#check(transform(this.#plan, 1, from.address, from.len, to.address, to.len,
                          this.#scratch, this.#scratchBytes));
    return view(to).slice();
  }

  #buffer(len, parts) {
    return { len, reals: parts * len, address: this.#allocate(8 * parts * len) };
  }

  // The library has no heap, so all new pages are ours.
  #allocate(bytes) {
    return this.#swt.memory.grow(Math.ceil(bytes / PAGE)) * PAGE;
  }

  #check(status) {
    if (status === 0) return;
    const text = new Uint8Array(this.#swt.memory.buffer, this.#swt.swt_status_message(status));
    throw new Error(new TextDecoder().decode(text.subarray(0, text.indexOf(0))));
  }
}
