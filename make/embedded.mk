# The library without an operating system or a heap: docs/embedded.md.
TARGET ?= thumbv7em-none-eabihf
PROFILE ?= embedded
# The prefix of the target's binutils.
CROSS ?= $(if $(filter thumb% arm%-none-eabi arm%-none-eabihf,$(TARGET)),arm-none-eabi-)
EMBEDDED := $(PRODUCTS)/$(TARGET)/$(PROFILE)

# $(call cargo_for,TARGET,CRATES) is cargo where it has the target's standard library, as after
# `rustup target add`. Otherwise it is Debian's cargo-web, which compiles CRATES from rust-web-src.
has_target = $(shell ls "$$(rustc --print target-libdir --target $(1))"/libcore-*.rlib 2>/dev/null)
cargo_for = $(if $(call has_target,$(1)),cargo,\
	RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo -Zbuild-std=$(2))
require_target = $(if $(call has_target,$(1))$(wildcard /usr/lib/rustlib/src/rust/library),,\
	$(error Run 'rustup target add $(1)', or install Debian's rustc-web, cargo-web and rust-web-src))

.PHONY: embedded embedded-cargo

# Rust's own memcpy and software floating point are taken out, so that the firmware holds one copy
# of each, from its libc and libgcc.
embedded: embedded-cargo
	mkdir -p "$(EMBEDDED)/lib"
	cp "$(EMBEDDED)/libswallowtail.a" "$(EMBEDDED)/own.a"
	$(CROSS)ar t "$(EMBEDDED)/own.a" | awk '/^compiler_builtins-/ || !/rcgu\.o$$/' \
		| xargs $(CROSS)ar dS "$(EMBEDDED)/own.a"
	$(CROSS)ar s "$(EMBEDDED)/own.a"
	LD=$(CROSS)ld OBJCOPY=$(CROSS)objcopy NM=$(CROSS)nm AR=$(CROSS)ar \
		tools/clean_archive.sh "$(EMBEDDED)/own.a" "$(EMBEDDED)/lib/libswallowtail.a"
	rm "$(EMBEDDED)/own.a"

embedded-cargo:
	$(call require_target,$(TARGET))
	$(call cargo_for,$(TARGET),core) rustc -p swallowtail-ffi --no-default-features \
		--crate-type staticlib --profile $(PROFILE) --target $(TARGET)
