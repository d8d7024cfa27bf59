#!/bin/sh
# Rewrites a Rust static library (ELF) so that it defines no global symbol but swt_*.
#
# As cargo leaves it, the archive exports Rust's runtime, which clashes with other Rust libraries,
# and weak copies of sqrt and fmod, which replace the host's. LD, OBJCOPY, NM and AR each name
# a program, GNU's or LLVM's, to use instead of the host's.
set -eu

[ $# -eq 2 ] || { echo "usage: $0 INPUT.a OUTPUT.a" >&2; exit 2; }
input=$1 output=$2

# Beside the output, so that the last step is a rename.
work=$(mktemp -d -- "$output.XXXXXX")
object=$work/swallowtail.o
trap 'rm -rf -- "$work"' EXIT
trap 'exit 1' HUP INT TERM

# Given embedded bitcode, nm would ask an LLVM plugin, which may be too old to read it.
"${OBJCOPY:-objcopy}" --remove-section=.llvmbc --remove-section=.llvmcmd "$input" "$work/input.a"
"${NM:-nm}" --quiet --extern-only --defined-only --portability "$work/input.a" > "$work/defined"
roots=$(sed -n 's/^\(swt_[A-Za-z0-9_]*\) .*/-u \1/p' "$work/defined")
[ -n "$roots" ] || { echo "$0: $input defines no swt_* symbol" >&2; exit 1; }

# --unique keeps sections apart, so that the host's --gc-sections still drops what it does not call.
# Groups are dissolved, or the host's linker would trade ours for another Rust library's.
"${LD:-ld}" -r --gc-sections --unique --force-group-allocation $roots "$work/input.a" -o "$object"

# The code that was dropped leaves undefined names behind, such as fork and getaddrinfo. The first
# line is there because objcopy refuses an empty list.
echo '# undefined' > "$work/undefined"
"${NM:-nm}" --undefined-only --format=just-symbols "$object" >> "$work/undefined"
"${OBJCOPY:-objcopy}" --strip-unneeded-symbols="$work/undefined" \
    --wildcard --keep-global-symbol='swt_*' "$object"

"${AR:-ar}" rcsD "$work/clean.a" "$object"
mv -f -- "$work/clean.a" "$output"
