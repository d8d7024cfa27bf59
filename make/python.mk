# The Python package; see docs/python.md.
EXTENSION := python/swallowtail/_native.abi3.so

.PHONY: python wheel

# For tests and benchmarks: target/venv imports the package from this checkout. Cargo shares the compiled
# core with `make build`, which maturin, building one crate alone, would not.
python: $(VENV)/created
	cargo build --release --workspace --lib --features python
	cp "$(PRODUCTS)/release/"lib_native.$(if $(filter Darwin,$(shell uname)),dylib,so) $(EXTENSION).new
	mv $(EXTENSION).new $(EXTENSION)
	pwd | sed 's|$$|/python|' > "$$($(PY) -c 'import site; print(site.getsitepackages()[0])')/swallowtail.pth"

# A wheel in target/wheels. On Linux, Zig links it against an old glibc.
wheel: $(VENV)/dist.installed
	$(PY) -m tools.notices -p swallowtail-python --features python > python/swallowtail/THIRD-PARTY-NOTICES.txt
	PATH="$(CURDIR)/$(VENV)/bin:$$PATH" maturin build --release --locked \
		$(if $(filter Linux,$(shell uname)),--zig --compatibility manylinux_$(subst .,_,$(GLIBC)))
