# What the scripts beside this one share. They run from the project's root, and need only POSIX tools.

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
major=${version%%.*}

# Where cargo has left the libraries, and where they are made ready to install.
built=${BUILT:-${CARGO_TARGET_DIR:-target}/${CARGO_BUILD_TARGET:+$CARGO_BUILD_TARGET/}release}
prepared=$built/install

fail() {
    echo "$0: $*" >&2
    exit 1
}

# Sets the names and flags that belong to the Rust target $1.
use_target() {
    target=$1
    while read -r part drop_unused system_libraries; do
        case $target in *"$part"*) break ;; esac
    done < packaging/systems.txt
    archive=libswallowtail.a command=swallowtail soname= import_library=
    case $target in
        *-none*) shared= ;;
        *-windows-*)
            shared=swallowtail.dll command=swallowtail.exe import_library=libswallowtail.dll.a
            case $target in *-msvc) archive=swallowtail.lib import_library=swallowtail.dll.lib ;; esac
            ;;
        *-apple-*)
            shared=libswallowtail.$version.dylib soname=libswallowtail.$major.dylib
            link_name=libswallowtail.dylib
            ;;
        *) shared=libswallowtail.so.$version soname=libswallowtail.so.$major link_name=libswallowtail.so ;;
    esac
}

uses_mpi() {
    grep -q MPI_Alltoallv "$prepared/$archive"
}
