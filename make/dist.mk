# `make dist`: a tarball of binaries; see docs/installing.md.
DIST_TARGET = $(if $(filter file,$(origin TARGET)),$(shell rustc -vV | sed -n 's/^host: //p'),$(TARGET))
# The oldest glibc that Rust supports.
GLIBC := 2.17

# Zig links for Linux, so the tarball does not depend on this machine's C library. MPI's does.
ZIG_TARGETS := $(foreach processor,x86_64 aarch64,$(processor)-unknown-linux-gnu $(processor)-unknown-linux-musl)
DIST_BUILD = $(if $(FEATURES),native,$(if $(filter $(ZIG_TARGETS),$(DIST_TARGET)),zig,\
	$(if $(filter file,$(origin TARGET)),native,cross)))

.PHONY: dist dist-native dist-cross dist-zig

dist:
	$(MAKE) dist-$(strip $(DIST_BUILD))

dist-native: all
	packaging/dist.sh

dist-cross: export CARGO_BUILD_TARGET = $(TARGET)
dist-cross: export BUILT = $(PRODUCTS)/$(TARGET)/$(CROSS_PROFILE)
dist-cross: cross
	CC="$(CROSS_CC)" CROSS="$(if $(filter %-gcc,$(CROSS_CC)),$(CROSS_CC:%gcc=%),$(CROSS))" packaging/prepare.sh
	packaging/dist.sh

dist-zig: export ZIG_PYTHON := $(CURDIR)/$(PY)
dist-zig: export ZIG_TARGET = $(subst -gnu,-gnu.$(GLIBC),$(subst -unknown-,-,$(DIST_TARGET)))
# Zig brings musl's start-up files, which Rust would bring too.
dist-zig: export RUSTFLAGS += $(if $(filter %-musl,$(DIST_TARGET)),-Clink-self-contained=no)
dist-zig: $(VENV)/dist.installed
	$(MAKE) dist-cross TARGET=$(DIST_TARGET) CROSS_CC=packaging/zig_cc.sh
