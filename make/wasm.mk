# The heap-free C functions as a WebAssembly module: docs/webassembly.md.
WASM32 := wasm32-unknown-unknown
# Rustup's toolchains bring their own linker, and Debian's does not.
WASM_LD ?= $(if $(call has_target,$(WASM32)),,wasm-ld-19)

.PHONY: wasm

# The table is exported so that callbacks can be added to it.
wasm:
	$(call require_target,$(WASM32))
	@[ -z "$(WASM_LD)" ] || command -v "$(WASM_LD)" > /dev/null \
		|| { echo "make wasm needs $(WASM_LD) (Debian: lld-19)" >&2; exit 1; }
	$(call cargo_for,$(WASM32),core) rustc -p swallowtail-ffi --no-default-features \
		--crate-type cdylib --profile $(PROFILE) --target $(WASM32) -- \
		$(if $(WASM_LD),-Clinker="$(WASM_LD)") -Clink-arg=--export-table -Clink-arg=--growable-table
