#!/bin/sh
# Makes cargo's hosted libraries ready to install. CROSS is the prefix of the target's tools.
set -eu
. packaging/common.sh
use_target "${CARGO_BUILD_TARGET:-$(rustc -vV | sed -n 's/^host: //p')}"

# Cargo's shared library has no soname, so programs can use it where it lies. The installed one is
# linked from the clean archive.
prepare_elf() {
    LD=${LD:-${CROSS:-}ld} OBJCOPY=${OBJCOPY:-${CROSS:-}objcopy} NM=${NM:-${CROSS:-}nm} \
        AR=${AR:-${CROSS:-}ar} tools/clean_archive.sh "$built/$archive" "$prepared/$archive"
    linker=${CC:-${CROSS:+${CROSS}g}cc}
    if uses_mpi; then linker=${MPICC:-mpicc}; fi
    # The toolchain may link an unwinder statically, which must not be exported.
    echo '{ global: swt_*; local: *; };' > "$prepared/exports"
    # A path may hold spaces, and a command may have arguments.
    if [ -x "$linker" ]; then set -- "$linker"; else set -- $linker; fi
    "$@" -shared -Wl,-soname,"$soname" -Wl,--gc-sections,--as-needed,-Bsymbolic \
        -Wl,-z,defs,-z,relro,-z,now -Xlinker --version-script -Xlinker "$prepared/exports" ${LDFLAGS:-} \
        -o "$prepared/$shared" -Wl,--whole-archive "$prepared/$archive" -Wl,--no-whole-archive \
        $system_libraries
}

copy() {
    for file; do cp "$built/$file" "$prepared"; done
}

# The record of the target comes last, and so marks the rest as whole.
rm -rf "$prepared"
mkdir -p "$prepared"
case $target in
    *-windows-*) copy "$archive" "$shared" "$import_library" ;;
    *-apple-*)
        copy "$archive"
        cp "$built/$link_name" "$prepared/$shared"
        "${INSTALL_NAME_TOOL:-install_name_tool}" -id "@rpath/$soname" "$prepared/$shared"
        ;;
    *) prepare_elf ;;
esac
# A program in the build tree asks for the library by this name.
[ -z "$soname" ] || ln -s "$shared" "$prepared/$soname"
echo "$target" > "$prepared/target"
