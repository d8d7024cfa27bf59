#!/bin/sh
# Packs what `make install` would install as a tarball that works wherever it is unpacked.
set -eu

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
name=swallowtail-$version-${CARGO_BUILD_TARGET:-$(rustc -vV | sed -n 's/^host: //p')}
folder=${CARGO_TARGET_DIR:-target}/dist
rm -rf "${folder:?}/$name"

root=/$name
DESTDIR=$folder PREFIX=$root BINDIR=$root/bin LIBDIR=$root/lib INCLUDEDIR=$root/include \
    PKGCONFIGDIR=$root/lib/pkgconfig CMAKEDIR=$root/lib/cmake/swallowtail \
    packaging/install.sh install > /dev/null
sed -i 's|^prefix=.*|prefix=${pcfiledir}/../..|' "$folder/$name/lib/pkgconfig/swallowtail.pc"
cp -R README.md LICENSE-* docs c_examples "$folder/$name"
"${PYTHON:-python3}" tools/notices.py > "$folder/$name/THIRD-PARTY-LICENSES"

tar -C "$folder" --owner=0 --group=0 --sort=name -czf "$folder/$name.tar.gz.part" "$name"
mv "$folder/$name.tar.gz.part" "$folder/$name.tar.gz"
rm -r "${folder:?}/$name"
echo "wrote $folder/$name.tar.gz"
