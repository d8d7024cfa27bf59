# Filling in the templates of the pkg-config and CMake packages, for install.sh.

fill_in() {
    shared_folder=$LIBDIR
    [ -z "$import_library" ] || shared_folder=$BINDIR
    sed -e "$(define VERSION "$version")" \
        -e "$(define MAJOR "$major")" \
        -e "$(define TARGET "$target")" \
        -e "$(define CPU "${CPU:-}")" \
        -e "$(define ARCHIVE "$archive")" \
        -e "$(define SHARED "$shared")" \
        -e "$(define SONAME "$soname")" \
        -e "$(define IMPORT_LIBRARY "$import_library")" \
        -e "$(define DROP_UNUSED "$drop_unused")" \
        -e "$(define SYSTEM_LIBRARIES "$system_libraries")" \
        -e "$(define PREFIX "$(for_pkg_config "$PREFIX")")" \
        -e "$(define LIBDIR "$(under_prefix "$LIBDIR")")" \
        -e "$(define INCLUDEDIR "$(under_prefix "$INCLUDEDIR")")" \
        -e "$(define CMAKEDIR "$CMAKEDIR")" \
        -e "$(define TO_LIBDIR "$(relative "$CMAKEDIR" "$LIBDIR")")" \
        -e "$(define TO_SHARED "$(relative "$CMAKEDIR" "$shared_folder")")" \
        -e "$(define TO_INCLUDEDIR "$(relative "$CMAKEDIR" "$INCLUDEDIR")")" "$1"
}

# The sed command that replaces @$1@ by the text $2.
define() {
    printf 's|@%s@|%s|g' "$1" "$(printf '%s\n' "$2" | sed 's/[\\&|]/\\&/g')"
}

for_pkg_config() {
    printf '%s\n' "$1" | sed "s/[\\\\ #\"']/\\\\&/g"
}

# Written from ${prefix} where possible, so that `pkg-config --define-prefix` can move it.
under_prefix() {
    case $1 in
        "$PREFIX"/*) for_pkg_config "\${prefix}${1#"$PREFIX"}" ;;
        *) for_pkg_config "$1" ;;
    esac
}

# The path from the folder $1 to the folder $2. Both are absolute, and need not exist.
relative() (
    from=$(normalised "$1") to=$(normalised "$2") up=
    until case $to/ in "$from"/*) true ;; *) false ;; esac; do
        from=${from%/*} up=../$up
    done
    rest=${to#"$from"}
    printf '%s\n' "./$up${rest#/}"
)

# An absolute path without `.`, `..` or spare slashes. The root is empty.
normalised() (
    set -f
    IFS=/ result=
    for part in $1; do
        case $part in
            '' | .) ;;
            ..) result=${result%/*} ;;
            *) result=$result/$part ;;
        esac
    done
    printf '%s\n' "$result"
)
