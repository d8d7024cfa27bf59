#!/bin/sh
# Packs what `make install` would install as a tarball that works wherever it is unpacked.
set -eu
. packaging/common.sh

name=swallowtail-$version-$(cat "$prepared/target")
folder=${CARGO_TARGET_DIR:-target}/dist
rm -rf "${folder:?}/$name"

root=/$name
DESTDIR=$folder PREFIX=$root BINDIR=$root/bin LIBDIR=$root/lib INCLUDEDIR=$root/include \
    PKGCONFIGDIR=$root/lib/pkgconfig CMAKEDIR=$root/lib/cmake/swallowtail \
    packaging/install.sh install > /dev/null
package=$folder/$name/lib/pkgconfig/swallowtail.pc
sed 's|^prefix=.*|prefix=${pcfiledir}/../..|' "$package" > "$package.new"
mv "$package.new" "$package"
cp -R README.md LICENSE-* docs c_examples js_examples "$folder/$name"
"${PYTHON:-python3}" tools/notices.py > "$folder/$name/THIRD-PARTY-LICENSES"

"${PYTHON:-python3}" tools/tarball.py "$folder/$name"
rm -r "${folder:?}/$name"
echo "wrote $folder/$name.tar.gz"
