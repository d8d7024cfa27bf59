# Fuzzes each reader and the C ABI in turn. Needs `cargo install cargo-fuzz`; see docs/development.md.
FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= $(basename $(notdir $(wildcard fuzz/targets/*.rs)))

.PHONY: fuzz

# The readers are safe Rust, and the C ABI's buffers end at pages that fault, so no sanitiser is used.
fuzz:
	for target in $(FUZZ_TARGETS); do \
		seeds=fuzz/inputs/$$target; [ $$target != plan_image ] || seeds=tests/fixtures; \
		mkdir -p fuzz/corpus/$$target && { [ ! -d $$seeds ] || cp $$seeds/* fuzz/corpus/$$target; } \
		&& cargo fuzz run --sanitizer none --debug-assertions --codegen-units 16 $$target \
			-- -entropic_scale_per_exec_time=1 -max_total_time=$(FUZZ_SECONDS) || exit 1; \
	done
