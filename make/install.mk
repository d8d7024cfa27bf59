# `make install`, `make install-embedded` and their reverses; see docs/installing.md.
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
PKGCONFIGDIR ?= $(LIBDIR)/pkgconfig
CMAKEDIR ?= $(LIBDIR)/cmake/swallowtail

# The script reads its paths from the environment, where spaces and quotes are harmless.
INSTALLING := install uninstall install-embedded uninstall-embedded
$(INSTALLING): export PREFIX := $(PREFIX)
$(INSTALLING): export BINDIR := $(BINDIR)
$(INSTALLING): export LIBDIR := $(LIBDIR)
$(INSTALLING): export INCLUDEDIR := $(INCLUDEDIR)
$(INSTALLING): export PKGCONFIGDIR := $(PKGCONFIGDIR)
$(INSTALLING): export CMAKEDIR := $(CMAKEDIR)
install-embedded uninstall-embedded: export FIRMWARE := $(EMBEDDED)/lib/libswallowtail.a
install-embedded uninstall-embedded: export TARGET := $(TARGET)
install-embedded uninstall-embedded: export CPU := $(CPU)

.PHONY: all $(INSTALLING)
.DEFAULT_GOAL := all

all: build
	packaging/prepare.sh

# Cargo runs only if something has changed since `make`, so `sudo make install` does without it.
install:
	@packaging/install.sh is-prepared || $(MAKE) all
	packaging/install.sh install

install-embedded:
	@packaging/install.sh is-prepared || $(MAKE) embedded
	packaging/install.sh install

uninstall uninstall-embedded:
	packaging/install.sh uninstall
