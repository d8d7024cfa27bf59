#!/bin/sh
# The steps behind `make install` and `make uninstall`. With FIRMWARE, which is the path of a bare-metal
# archive for TARGET and CPU, they are those of `make install-embedded` and `make uninstall-embedded`.
set -eu
. packaging/common.sh
. packaging/templates.sh

if [ -n "${FIRMWARE:-}" ]; then
    use_target "$TARGET"
    mark=$FIRMWARE
    # Several processors' archives, and the hosted library, share a prefix and no file.
    name=$TARGET${CPU:+-$CPU}
    LIBDIR=${LIBDIR:-}/swallowtail/$name
    INCLUDEDIR=$LIBDIR/include CMAKEDIR=${CMAKEDIR:-}-$name
else
    mark=$prepared/target CPU=
    # `sudo make install` may have no Rust to ask.
    use_target "$(cat "$mark" 2> /dev/null \
        || echo "${CARGO_BUILD_TARGET:-$(rustc -vV 2> /dev/null | sed -n 's/^host: //p')}")"
fi

is_prepared() {
    [ -f "$mark" ] || return
    set --
    if [ -z "${FIRMWARE:-}" ]; then
        [ -f "$built/$archive" ] && [ -f "$built/$command" ] || return
        case ${MPI:-} in
            '') ;;
            0) ! uses_mpi || return ;;
            *) uses_mpi || return ;;
        esac
        set -- cli packaging "$built/$archive"
    fi
    [ -z "$(find Cargo.toml Cargo.lock build.rs src ffi tools/*_archive.sh "$@" -type f -newer "$mark")" ]
}

# Calls `$1 KIND SOURCE DESTINATION` for everything that is installed.
each_file() {
    for folder in "$PREFIX/" "$BINDIR" "$LIBDIR" "$INCLUDEDIR" "$PKGCONFIGDIR" "$CMAKEDIR"; do
        case $folder in /*) ;; *) fail "'${folder%/}' is not an absolute path" ;; esac
    done
    root=${DESTDIR:-}
    if [ -n "${FIRMWARE:-}" ]; then
        $1 data "$FIRMWARE" "$root$LIBDIR/$archive"
        $1 data include/swallowtail.h "$root$INCLUDEDIR/swallowtail.h"
    else
        each_hosted_file "$1"
    fi
    for file in packaging/cmake/*; do
        name=${file##*/}
        case $name in
            *.in) $1 template "$file" "$root$CMAKEDIR/${name%.in}" ;;
            *) $1 data "$file" "$root$CMAKEDIR/$name" ;;
        esac
    done
}

each_hosted_file() {
    [ "${WITH_COMMAND:-1}" = 0 ] || $1 program "$built/$command" "$root$BINDIR/$command"
    $1 data "$prepared/$archive" "$root$LIBDIR/$archive"
    if [ -n "$import_library" ]; then
        $1 program "$prepared/$shared" "$root$BINDIR/$shared"
        $1 data "$prepared/$import_library" "$root$LIBDIR/$import_library"
    else
        $1 program "$prepared/$shared" "$root$LIBDIR/$shared"
        $1 link "$shared" "$root$LIBDIR/$soname"
        $1 link "$soname" "$root$LIBDIR/$link_name"
    fi
    for file in $(find include -type f); do
        $1 data "$file" "$root$INCLUDEDIR/${file#include/}"
    done
    $1 template packaging/swallowtail.pc.in "$root$PKGCONFIGDIR/swallowtail.pc"
}

# The old file is unlinked first, since a running program may have it mapped.
put() {
    mkdir -p "${3%/*}"
    rm -f "$3"
    case $1 in
        program) cp "$2" "$3" && chmod 755 "$3" ;;
        data) cp "$2" "$3" && chmod 644 "$3" ;;
        link) ln -s "$2" "$3" ;;
        template) fill_in "$2" > "$3" ;;
    esac || fail "could not write $3"
    echo "installed $3"
}

remove() {
    if [ -e "$3" ] || [ -h "$3" ]; then
        rm -f "$3"
        echo "removed $3"
    fi
}

case ${1:-} in
    is-prepared) is_prepared ;;
    install)
        [ -f "$mark" ] || fail "$mark has not been built"
        umask 022
        each_file put
        ;;
    uninstall)
        each_file remove
        # The other folders are shared with other packages.
        set -- "$root$CMAKEDIR" "$root$INCLUDEDIR/swallowtail"
        [ -z "${FIRMWARE:-}" ] || set -- "$@" "$root$INCLUDEDIR" "$root$LIBDIR" "$root${LIBDIR%/*}"
        rmdir "$@" 2> /dev/null || true
        ;;
    *) fail "expected is-prepared, install or uninstall" ;;
esac
