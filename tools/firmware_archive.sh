#!/bin/sh
# Turns cargo's bare-metal archive into one that defines only swt_*, and asks the firmware only for
# mem* and libgcc's arithmetic.
#
# CROSS is the prefix of the target's binutils. LD, OBJCOPY, NM and AR each name another program
# instead. With --check, the script only looks for these four.
set -eu

[ $# -eq 2 ] || [ "$*" = --check ] || {
    echo "usage: CROSS=prefix- $0 INPUT.a OUTPUT.a, or --check" >&2
    exit 2
}
export LD="${LD:-${CROSS:-}ld}" OBJCOPY="${OBJCOPY:-${CROSS:-}objcopy}"
export NM="${NM:-${CROSS:-}nm}" AR="${AR:-${CROSS:-}ar}"

for tool in "$LD" "$OBJCOPY" "$NM" "$AR"; do
    command -v "$tool" > /dev/null && continue
    name=${tool##*/}
    case $name in
        ld.lld*) package=${name#ld.} ;;
        llvm-*-*) package=llvm-${name##*-} ;;
        llvm-*) package=llvm ;;
        *-*) package=binutils-$(echo "${name%-*}" | tr _ -) ;;
        *) package=binutils ;;
    esac
    echo "$0: needs $tool (Debian: $package)" >&2
    exit 1
done
[ $# -eq 2 ] || exit 0
input=$1 output=$2

work=$(mktemp -d -- "$output.XXXXXX")
trap 'rm -rf -- "$work"' EXIT
trap 'exit 1' HUP INT TERM

# What every C library and libgcc have. Rust's copies of these are hidden from the library, so that
# the firmware holds one of each. Whatever else the compiler calls, such as fmaximum_num or
# __multi3, is taken from Rust's compiler_builtins, and ends up local.
cat > "$work/provided" <<'END'
memcmp
memcpy
memmove
memset
__aeabi_mem*
__aeabi_[df]add
__aeabi_[df]sub
__aeabi_[dfl]mul
__aeabi_[df]div
__aeabi_[df]cmp*
__aeabi_[dfil]2[dfilu]*
__aeabi_u[il]2[df]
__aeabi_*[il]div*
__aeabi_l[al]s[lr]
__*[sd]f3
__*[sd]i3
__*[sd]i2
__eq[sd]f2
__ne[sd]f2
__[gl][et][sd]f2
__unord[sd]f2
__powi[sd]f2
__extendsfdf2
__truncdfsf2
__fix*[sd]f[sd]i
__float*[sd]i[sd]f
END
"$OBJCOPY" --remove-section=.llvmbc --remove-section=.llvmcmd \
    --wildcard --localize-symbols="$work/provided" "$input" "$work/own.a"

# GNU ld for RISC-V serves both widths, and must be told which. LLD sees it in the objects.
"$AR" p "$work/own.a" > "$work/members"
class=$(od -An -tu1 -j4 -N1 "$work/members")
machine=$(od -An -tu1 -j18 -N1 "$work/members")
if [ $((machine)) -eq 243 ]; then export LDEMULATION="elf$((32 * class))lriscv"; fi

"$(dirname -- "$0")/clean_archive.sh" "$work/own.a" "$output"
