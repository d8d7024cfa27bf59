//! Packed files, and files of kinds that are not read.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::fields::{DIPOLE, field, with_positions};
use crate::folder::Folder;
use crate::models::WMM;

trials![gzip_is_unpacked, damaged_gzip_and_bombs_are_refused, known_kinds_are_named];

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn gzip_is_unpacked() {
    let expected = Folder::with(WMM).synth("").values;
    for packed in [gzip(WMM), [gzip(&WMM[..50]), gzip(""), gzip(&WMM[50..])].concat()] {
        assert_eq!(Folder::with(packed).synth("").values, expected);
    }
    let rows = field(&with_positions(DIPOLE, gzip("10 20\n".repeat(20_000))), "--positions at");
    assert_eq!((rows.len(), &rows[19_999][..2]), (20_000, &[10.0, 20.0][..]));

    let folder = Folder::with(WMM);
    for name in ["map.npy", "map.nc", "map.fits"] {
        let grid = if name == "map.fits" { "--nside 2" } else { "" };
        folder.run(&format!("sht synth in -o {name} {grid}"));
        let print = |bytes| Folder::with(bytes).run("sht analyse in -o - --lmax 1").stdout;
        assert_eq!(print(gzip(folder.read(name))), print(folder.read(name)));
    }
}

fn damaged_gzip_and_bombs_are_refused() {
    let whole = gzip(WMM);
    let mut flipped = whole.clone();
    flipped[whole.len() - 6] ^= 1;
    for (packed, cause) in [
        (whole[..whole.len() - 10].to_vec(), "damaged or cut short"),
        (flipped, "damaged or cut short"),
        (gzip(""), "empty"),
        (gzip(&whole), "packed twice"),
        (gzip(vec![b'\n'; 1 << 20]).repeat(500), "more than the limit"),
    ] {
        Folder::with(packed).refuses("sht synth in -o map.npy", cause);
    }
}

fn known_kinds_are_named() {
    let tar = [&b"model.gfc"[..], &[0; 248], b"ustar\0"].concat();
    for (start, kind) in [
        (&b"GRIB\0\0\0\x02"[..], "a GRIB file; convert it"),
        (b"\x01\r\r\n123\r\r\nHTXA50 ECMF 010000\r\r\nGRIB\x01\x02\x03\x01", "a GRIB file"),
        (b"BUFR\0\x01\0\x04", "BUFR"),
        (b"\x0e\x03\x13\x01", "HDF4"),
        (b"II*\0", "TIFF"),
        (b"\x89PNG\r\n", "PNG"),
        (b"MATLAB 5.0 MAT-file", "MATLAB"),
        (b"PK\x03\x04....arr_0.npy", ".npz"),
        (b"PK\x03\x04....[Content_Types].xml", ".xlsx"),
        (b"PK\x03\x04....model.gfc", "zip"),
        (b"BZh91AY&SY", "bzip2"),
        (b"\xfd7zXZ\0", "xz"),
        (b"\x80\x04\x95", "pickle"),
        (b"\n<!DOCTYPE HTML>\n1 2\n", "HTML"),
        (b"version https://git-lfs.github.com/spec/v1\nsize 12\n", "git lfs pull"),
        (b"NCOLS 2\nNROWS 1\n1 2\n", "ESRI"),
        (&gzip(&tar), "tar archive"),
    ] {
        let folder = Folder::with(start);
        for command in
            ["sht synth in -o map.npy", "sht analyse in -o -", "scatter in --wavelength 1"]
        {
            folder.refuses(command, kind);
        }
    }
    for (start, kind) in
        [(&b"CDF\x01"[..], "NetCDF"), (b"\x89HDF\r\n\x1a\n", "HDF5"), (b"SIMPLE  =", "FITS")]
    {
        Folder::with(start).refuses("field in --lat 0 --lon 0", kind);
    }
    Folder::with("GRIB data, from BUFR\n0 0 2 0\n").synth("").assert_is(|_, _| 2.0);
}
