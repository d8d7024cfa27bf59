# The library without an operating system or a heap: docs/embedded.md.
TARGET ?= thumbv7em-none-eabihf
PROFILE ?= embedded
# A processor that has more than TARGET assumes. Only make's command line sets it, since some shells
# export the host's under this name.
CPU :=
# The prefix of the target's binutils.
CROSS ?= $(strip $(if $(filter thumb% arm%-none-eabi arm%-none-eabihf,$(TARGET)),arm-none-eabi-) \
	$(if $(filter riscv%-none-elf,$(TARGET)),riscv64-unknown-elf-))
CPU_PRODUCTS := $(PRODUCTS)$(if $(CPU),/$(CPU))
EMBEDDED := $(CPU_PRODUCTS)/$(TARGET)/$(PROFILE)

# $(call cargo_for,TARGET,CRATES) is cargo where it has the target's standard library, as after
# `rustup target add`. Otherwise it is Debian's cargo-web, which compiles CRATES from rust-web-src.
has_target = $(shell ls "$$(rustc --print target-libdir --target $(1))"/libcore-*.rlib 2>/dev/null)
cargo_for = $(if $(call has_target,$(1)),cargo,\
	RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo -Zbuild-std=$(2))
require_target = $(if $(call has_target,$(1))$(wildcard /usr/lib/rustlib/src/rust/library),,\
	$(error Run 'rustup target add $(1)', or install Debian's rustc-web, cargo-web and rust-web-src))

.PHONY: embedded embedded-cargo embedded-tools

embedded: embedded-cargo
	mkdir -p "$(EMBEDDED)/lib"
	CROSS="$(CROSS)" tools/firmware_archive.sh \
		"$(EMBEDDED)/libswallowtail.a" "$(EMBEDDED)/lib/libswallowtail.a"

embedded-cargo: embedded-tools
	$(call require_target,$(TARGET))
	$(if $(CPU),RUSTFLAGS="$$RUSTFLAGS -Ctarget-cpu=$(CPU)") $(call cargo_for,$(TARGET),core) \
		rustc -p swallowtail-ffi --no-default-features --crate-type staticlib \
		--profile $(PROFILE) --target $(TARGET) --target-dir "$(CPU_PRODUCTS)"

embedded-tools:
	@CROSS="$(CROSS)" tools/firmware_archive.sh --check
