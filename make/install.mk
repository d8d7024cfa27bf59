# `make install`, `make uninstall` and `make dist`; see docs/installing.md.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
PKGCONFIGDIR ?= $(LIBDIR)/pkgconfig
CMAKEDIR ?= $(LIBDIR)/cmake/swallowtail

# The script reads its paths from the environment, where spaces and quotes are harmless.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export BINDIR := $(BINDIR)
install uninstall: export LIBDIR := $(LIBDIR)
install uninstall: export INCLUDEDIR := $(INCLUDEDIR)
install uninstall: export PKGCONFIGDIR := $(PKGCONFIGDIR)
install uninstall: export CMAKEDIR := $(CMAKEDIR)

.PHONY: all dist install uninstall
.DEFAULT_GOAL := all

all: build
	packaging/install.sh prepare

dist: all
	packaging/dist.sh

# Cargo runs only if something has changed since `make`, so `sudo make install` does without it.
install:
	@packaging/install.sh is-prepared || $(MAKE) all
	packaging/install.sh install

uninstall:
	packaging/install.sh uninstall
