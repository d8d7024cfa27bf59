//! Naming a file of a known kind that the reader at hand does not read.

use crate::support::failure::{Result, refuse};

const UNPACK: &str = "unpack it first; only gzip is unpacked here";
const EXPORT: &str = "save the table in it as .csv";
const DOWNLOAD: &str = "a download may have failed, so fetch the data file itself";
const MAP_ONLY: &str =
    "only a map is read from one, as by `sht analyse`, so save this as text or .npy";
const PICTURE: &str = "use the numbers that it was drawn from, as .npy or .csv";
const RASTER: &str = "convert it, as by `gdal_translate -of netCDF IN OUT.nc`";
const FROM_PYTHON: &str = "load it in Python, and save one array by numpy.save";

/// The bytes that a file starts with, what it then is, and the way forward.
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (b"\x1f\x8b", "a gzip file that is packed twice or damaged", UNPACK),
    (b"\x1f\x9d", "a file packed by compress (.Z)", UNPACK),
    (b"\xfd7zXZ\0", "an xz file", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a zstd file", UNPACK),
    (b"\x04\x22\x4d\x18", "an LZ4 file", UNPACK),
    (b"7z\xbc\xaf\x27\x1c", "a 7z archive", UNPACK),
    (b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook (.xls) or another Office file", EXPORT),
    (b"\x0e\x03\x13\x01", "an HDF4 file", "convert it to NetCDF, as by h4tonccf"),
    (b"\x89HDF\r\n\x1a\n", "an HDF5 or NetCDF-4 file", MAP_ONLY),
    (b"CDF\x01", "a NetCDF file", MAP_ONLY),
    (b"CDF\x02", "a NetCDF file", MAP_ONLY),
    (b"CDF\x05", "a NetCDF file", MAP_ONLY),
    (b"\xcd\xf3\x00\x01", "a NASA CDF file", FROM_PYTHON),
    (b"SIMPLE  =", "a FITS file", MAP_ONLY),
    (
        b"\x93NUMPY",
        "a .npy array",
        "this input is read from text only, so save it by numpy.savetxt",
    ),
    (b"II*\0", "a TIFF or GeoTIFF image", RASTER),
    (b"MM\0*", "a TIFF or GeoTIFF image", RASTER),
    (b"II+\0", "a BigTIFF image", RASTER),
    (b"MM\0+", "a BigTIFF image", RASTER),
    (b"DSAA", "a Surfer grid", RASTER),
    (b"DSBB", "a Surfer grid", RASTER),
    (b"DSRB", "a Surfer grid", RASTER),
    (b"\x89PNG", "a PNG picture", PICTURE),
    (b"\xff\xd8\xff", "a JPEG picture", PICTURE),
    (b"GIF87a", "a GIF picture", PICTURE),
    (b"GIF89a", "a GIF picture", PICTURE),
    (b"%PDF-", "a PDF document", EXPORT),
    (b"{\\rtf", "a rich text (RTF) document", "save it as plain text"),
    (b"MATLAB 5.0 MAT", "a MATLAB file", "save the array by writematrix, as .csv"),
    (b"MATLAB 7.3 MAT", "a MATLAB file", "save the array by writematrix, as .csv"),
    (b"RDX2\n", "an R data file", "save the table by write.csv"),
    (b"RDX3\n", "an R data file", "save the table by write.csv"),
    (b"X\n\0\0\0", "an R data file", "save the table by write.csv"),
    (b"PAR1\x15", "a Parquet file", EXPORT),
    (b"ARROW1\0", "an Arrow or Feather file", EXPORT),
    (b"SQLite format 3\0", "an SQLite database or a GeoPackage", EXPORT),
    (b"\0\0\x27\x0a\0\0\0\0", "a shapefile", "convert it, as by `ogr2ogr -f CSV`"),
    (b"version https://git-lfs", "a Git LFS pointer", "fetch the data by `git lfs pull`"),
    (b"/annex/objects/", "a git-annex pointer", "fetch the data by `git annex get`"),
];

/// The same for text, in any letter case and after any white space.
const OPENINGS: &[(&[u8], &str, &str)] = &[
    (b"<!doctype html", "an HTML page", DOWNLOAD),
    (b"<html", "an HTML page", DOWNLOAD),
    (b"<head", "an HTML page", DOWNLOAD),
    (b"<?xml", "an XML document", "if it is not a failed download, save its numbers as .csv"),
    (b"404: not found", "a server's error message", DOWNLOAD),
    (b"ncols ", "an ESRI ASCII grid", RASTER),
    (b"ncols\t", "an ESRI ASCII grid", RASTER),
];

/// How far into a file a signature is sought, where a bulletin's header or a name comes before it.
const HEAD_BYTES: usize = 1024;
/// Where a tar archive has its signature.
const TAR_OFFSET: usize = 257;

/// Refuses a file of a known kind, by name. A reader first tests for the kinds that it reads.
pub fn refuse_known(bytes: &[u8]) -> Result<()> {
    match identify(bytes) {
        Some((kind, remedy)) => refuse!("this is {kind}; {remedy}"),
        None => Ok(()),
    }
}

fn identify(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let text = head.strip_prefix(b"\xef\xbb\xbf").unwrap_or(head).trim_ascii_start();
    let opens = |opening: &[u8]| {
        text.get(..opening.len()).is_some_and(|own| own.eq_ignore_ascii_case(opening))
    };
    let listed = (SIGNATURES.iter().find(|(signature, ..)| head.starts_with(signature)))
        .or_else(|| OPENINGS.iter().find(|(opening, ..)| opens(opening)));
    if let Some(&(_, kind, remedy)) = listed {
        return Some((kind, remedy));
    }
    // The eighth byte of a WMO message is its edition, which no text has there.
    let has_message = |name: &[u8]| head.windows(8).any(|own| own.starts_with(name) && own[7] <= 4);
    let holds = |part: &[u8]| head.windows(part.len()).any(|own| own == part);
    Some(match head {
        [b'P', b'K', 3, 4, ..] if holds(b".npy") => ("a NumPy archive (.npz)", FROM_PYTHON),
        [b'P', b'K', 3, 4, ..]
            if holds(b"[Content_Types]")
                || holds(b"xl/")
                || holds(b"docProps/")
                || holds(b"_rels/") =>
        {
            ("an Excel workbook (.xlsx) or another Office file", EXPORT)
        }
        [b'P', b'K', 3, 4, ..] if holds(b"opendocument") => ("an OpenDocument file", EXPORT),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => ("a zip archive", UNPACK),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => ("a bzip2 file", UNPACK),
        [0x80, 2..=5, ..] => ("a Python pickle", FROM_PYTHON),
        _ if head.get(TAR_OFFSET..).is_some_and(|rest| rest.starts_with(b"ustar"))
            && holds(b"\0") =>
        {
            ("a tar archive", UNPACK)
        }
        _ if has_message(b"GRIB") => {
            ("a GRIB file", "convert it to NetCDF, as by `grib_to_netcdf` or `cdo -f nc copy`")
        }
        _ if has_message(b"BUFR") => ("a BUFR file", "export its values as .csv, as by pdbufr"),
        _ if opens(b"netcdf ") && holds(b"dimensions:") => {
            ("a CDL listing", "make NetCDF of it by ncgen")
        }
        _ if is_json(text) => ("a JSON document", EXPORT),
        _ => return None,
    })
}

fn is_json(text: &[u8]) -> bool {
    let marks: Vec<_> = text.iter().filter(|byte| !byte.is_ascii_whitespace()).take(2).collect();
    matches!(marks[..], [b'{', b'"'] | [b'[', b'{'])
}
