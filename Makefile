# Python tools are installed into target/venv. Paths are relative, so the checkout's may hold spaces.
PYTHON ?= python3
VENV := target/venv
PY := $(VENV)/bin/python
GENERATED := target/bindings
BINDINGS := swallowtail.h swallowtail.f90 swallowtail
PYTHON_BINDINGS := python/src/functions.rs \
	$(addprefix python/swallowtail/,_header.py _native.pyi choices.py reports.py)
# Where cargo puts what it builds.
PRODUCTS := $(or $(CARGO_TARGET_DIR),target)

.PHONY: build test test-rust test-long lint bench api bindings generate

build:
	cargo build --release --workspace $(FEATURES)

# The Python suite reaches the library through the C ABI, and builds the C and Fortran programs.
test: test-rust build-both python $(VENV)/test.installed
	$(PY) -m pytest -n 2 --dist loadfile --no-loadscope-reorder

# The core's tests are large programs, so they are compiled once, in the dev profile. That is
# optimised too, and has overflow checks and debug assertions. All other tests run what is shipped.
test-rust:
	cargo test -p swallowtail --features waves --lib --test library
	cargo test --release --workspace --test command
	cargo test --release --workspace --doc

test-long: test test-neon $(VENV)/long.installed $(VENV)/dist.installed
	cargo test --release --workspace -- --include-ignored
	cargo test --release --workspace --lib a_panic_becomes_a_status
	$(PY) -m pytest -m long

lint: $(VENV)/test.installed $(VENV)/lint.installed generate
	$(PY) -m tools.stray_binaries
	cargo fmt --all --check
	cargo clippy --release --workspace --all-targets --features python -- -D warnings
	if command -v $(MPICC) > /dev/null; then \
		cargo clippy --release --workspace --features mpi --lib --example round_trip -- -D warnings; fi
	cargo clippy --release -p swallowtail --no-default-features --features header -- -D warnings
	cargo clippy --release -p swallowtail-ffi -p swallowtail --no-default-features -- -D warnings
	cargo clippy --release -p swallowtail-ffi --no-default-features --features std -- -D warnings
	cargo fmt --manifest-path fuzz/Cargo.toml -p swallowtail-fuzz -p swallowtail-readers --check
	cargo fmt --manifest-path benches/fft/Cargo.toml -p swallowtail-fft-bench --check
	cargo clippy --manifest-path benches/fft/Cargo.toml --locked --target-dir target/bench-fft -- -D warnings
	CUSTOM_LIBFUZZER_PATH=/unlinked/libfuzzer.a cargo clippy --manifest-path fuzz/Cargo.toml \
		--locked --target-dir target/fuzz -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --release --workspace --no-deps
	$(PY) -m ruff check
	$(PY) -m ruff format --check
	$(PY) -m mypy
	@for file in $(BINDINGS); do diff -ru include/$$file $(GENERATED)/$$file \
		|| { echo "include/$$file is out of date: run 'make bindings'." >&2; exit 1; }; done
	@for file in $(PYTHON_BINDINGS); do diff -u $$file $(GENERATED)/$$file \
		|| { echo "$$file is out of date: run 'make bindings'." >&2; exit 1; }; done

# Rewrites the performance pages; needs a quiet machine and 20 GB. For a part of them:
# make bench BENCH_FLAGS="--sections single threads"
bench: build-both python $(VENV)/bench.installed
	$(PY) -m benches $(BENCH_FLAGS)
	$(if $(BENCH_FLAGS),,$(PY) -m benches.mpi)

# Records additions to the public surface; see docs/compatibility.md.
api: build python $(VENV)/test.installed
	$(PY) -m tools.surface

bindings: generate
	rm -rf include/swallowtail
	cp -R $(BINDINGS:%=$(GENERATED)/%) include/
	cp -R $(GENERATED)/python .

# The release profile leaves cbindgen unoptimised, which builds sooner.
generate:
	rm -rf $(GENERATED)/swallowtail
	mkdir -p $(GENERATED)
	SWALLOWTAIL_HEADER=$(GENERATED)/swallowtail.h \
		cargo check -p swallowtail --no-default-features --features header --release
	$(PYTHON) -m tools.fortran_module $(GENERATED)/swallowtail.h $(GENERATED)
	$(PYTHON) -m tools.python_bindings $(GENERATED)/swallowtail.h $(GENERATED)/python

$(VENV)/created:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 10))' && $(PYTHON) -m venv $(VENV) \
		|| { echo "Python 3.10 or later is needed, with venv (Debian: python3-venv)." >&2; exit 1; }
	touch $@

$(VENV)/bench.installed $(VENV)/long.installed: \
	HINT := SHTns needs FFTW and Python headers (Debian: libfftw3-dev python3-dev).
$(VENV)/%.installed: tools/requirements/%.txt $(VENV)/created
	$(PY) -m pip install --quiet --disable-pip-version-check -r $< \
		|| { echo "Could not install $<. $(HINT)" >&2; exit 1; }
	touch $@

include make/embedded.mk
include make/cross.mk
include make/dist.mk
include make/fuzz.mk
include make/install.mk
include make/mpi.mk
include make/neon.mk
include make/python.mk
include make/wasm.mk
