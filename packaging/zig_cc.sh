#!/bin/sh
# Zig's C compiler, from the package ziglang of ZIG_PYTHON, as the linker for ZIG_TARGET. It has stubs
# of each version of glibc, and the sources of musl and of an unwinder.
exec "$ZIG_PYTHON" -m ziglang cc -target "$ZIG_TARGET" "$@" -lunwind
