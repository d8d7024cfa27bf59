# The C libraries and the command for another system. They appear in target/TARGET/CROSS_PROFILE.
#
#     make cross TARGET=powerpc64-unknown-linux-gnu
#
# The target's C compiler, which links. The default is Debian's name for it.
CROSS_CC ?= $(subst -pc-windows-gnu,-w64-mingw32,$(subst -unknown-,-,$(TARGET)))-gcc
CROSS_PROFILE ?= release
# The libraries, and the command.
CROSS_PACKAGES ?= swallowtail-ffi swallowtail-cli

.PHONY: cross cross-check

cross:
	$(if $(filter file,$(origin TARGET)),$(error Name a Rust target: make cross TARGET=i686-unknown-linux-gnu))
	$(call require_target,$(TARGET))
	@command -v $(CROSS_CC) > /dev/null \
		|| { echo "make cross needs $(CROSS_CC), or another C compiler in CROSS_CC." >&2; exit 1; }
	$(call cargo_for,$(TARGET),std) build $(addprefix -p ,$(CROSS_PACKAGES)) --profile $(CROSS_PROFILE) \
		--target $(TARGET) --config 'target.$(TARGET).linker="$(CROSS_CC)"'

# Needs no linker, so it serves the systems that only their own tools can link for.
cross-check:
	$(call require_target,$(TARGET))
	$(call cargo_for,$(TARGET),std) check $(addprefix -p ,$(CROSS_PACKAGES)) --profile $(CROSS_PROFILE) \
		--target $(TARGET)
