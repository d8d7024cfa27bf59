"""The installed libraries as guests in other people's programs."""

import subprocess

import pytest
from conftest import Make, Workshop
from test_programs import check_example

from tools.checkout import HEADER, RELEASE, ROOT

RAW = RELEASE / "libswallowtail.a"
SYSTEM = ["-lpthread", "-ldl", "-lm"]
SPHERE = ROOT / "c_examples/sphere.c"


def symbols(workshop, *arguments):
    """The global symbols that a file defines. Unlike nm, readelf ignores embedded bitcode."""
    rows = (line.split() for line in workshop.execute("readelf", "-W", *arguments).splitlines())
    named = (row for row in rows if len(row) >= 8 and row[0][:-1].isdigit())
    return {row[7] for row in named if row[4] != "LOCAL" and row[6] != "UND"}


def rust_library(workshop, name, source, *flags):
    workshop.write(f"{name}.rs", source)
    workshop.execute("rustc", "--edition=2024", "--crate-type=staticlib", *flags, f"{name}.rs")
    return workshop.folder / f"lib{name}.a"


def test_the_libraries_define_only_our_names(prefix, archive, workshop):
    raw = symbols(workshop, "--syms", RAW)
    ours = {name for name in raw if name.startswith("swt_")}
    assert ours >= {function.name for function in HEADER.functions}
    assert raw != ours
    assert symbols(workshop, "--syms", archive) == ours
    assert symbols(workshop, "--dyn-syms", prefix / "lib/libswallowtail.so") == ours


def test_the_archive_asks_only_for_what_it_uses(archive, workshop):
    wanted = set(workshop.execute("nm", "--undefined-only", archive).split())
    assert "malloc" in wanted
    assert not wanted & {"fork", "getaddrinfo", "socket"}


def test_the_hosts_linker_drops_unused_transforms(archive, workshop):
    workshop.compile("c", SPHERE, archive, *SYSTEM, "-Wl,--gc-sections", "-o", "program")
    check_example(workshop.execute("./program"))
    kept = workshop.execute("nm", "program")
    assert "swt_sht_synthesis_f64" in kept
    for unused in ["swt_sht_synthesis_f32", "swt_id_of_matrix", "svd_butterfly"]:
        assert unused in workshop.execute("nm", archive)
        assert unused not in kept


@pytest.fixture(scope="module")
def neighbour(tmp_path_factory):
    """Another Rust library. Optimised as a whole, it has its runtime in the same object."""
    source = """
        #[unsafe(no_mangle)]
        extern "C" fn neighbour_recovers() -> i32 {
            std::panic::catch_unwind(|| panic!("the neighbour's own")).is_err().into()
        }
    """
    workshop = Workshop(tmp_path_factory.mktemp("neighbour"))
    return rust_library(workshop, "neighbour", source, "-Clto")


@pytest.mark.parametrize("order", [1, -1], ids=["ours first", "ours last"])
def test_beside_another_rust_library(archive, neighbour, workshop, order):
    source = f"""
        #define main example
        #include "{SPHERE}"
        #undef main
        int neighbour_recovers(void);
        int main(void) {{
            return !freopen("errors", "w", stderr) || example() || !neighbour_recovers();
        }}
    """
    workshop.compile("c", "-c", workshop.write("main.c", source))
    workshop.compile("c", "main.o", *[archive, neighbour][::order], *SYSTEM, "-o", "program")
    check_example(workshop.execute("./program"))
    assert "the neighbour's own" in (workshop.folder / "errors").read_text()
    if order == 1:
        with pytest.raises(AssertionError, match="multiple definition"):
            workshop.compile("c", "main.o", RAW, neighbour, *SYSTEM, "-o", "program")


def test_the_host_keeps_its_libm(archive, workshop):
    source = """
        #include <errno.h>
        #include <math.h>
        #include <stdio.h>
        #include "swallowtail.h"
        int main(void) {
            volatile double zero = 0, one = 1;
            errno = 0;
            printf("%d", isnan(sqrt(-one)) != 0);
            printf("%d", errno == EDOM);
            errno = 0;
            printf("%d", isnan(fmod(one, zero)) != 0);
            printf("%d", errno == EDOM);
            return !swt_version();
        }
    """

    def run(library):
        workshop.compile("c", workshop.write("main.c", source), library, *SYSTEM, "-o", "program")
        return workshop.execute("./program")

    assert run(archive) == "1111"
    if {"sqrt", "fmod"} <= symbols(workshop, "--syms", RAW):
        assert run(RAW) == "1010"


def test_a_panic_unwinds_to_a_status_in_both_libraries(workshop):
    """No input makes the real library panic, so its guard is installed around code that does."""
    source = f"""
        #[path = "{ROOT / "ffi/src/boundary/panics.rs"}"]
        mod panics;
        // Stand-ins for the rest of the library.
        extern crate self as swallowtail;
        pub struct ShortText<const N: usize>(String);
        impl<const N: usize> ShortText<N> {{
            pub const EMPTY: Self = Self(String::new());
            pub fn new(text: std::fmt::Arguments) -> Self {{ Self(text.to_string()) }}
            pub fn as_str(&self) -> &str {{ &self.0 }}
        }}
        mod status {{
            pub const SWT_ERROR_INTERNAL: i32 = 18;
        }}
        mod refusal {{
            pub type Checked<T> = Result<T, (i32, String)>;
            macro_rules! refusal {{
                ($status:expr, $($text:tt)+) => {{ ($status, format!($($text)+)) }};
            }}
            pub(crate) use refusal;
        }}
        #[unsafe(no_mangle)]
        extern "C" fn swt_panic(on_a_worker: i32) -> i32 {{
            let outcome = panics::contain(|| match on_a_worker {{
                0 => panic!("here"),
                _ => std::thread::spawn(|| panic!("there")).join().unwrap(),
            }});
            let (status, text) = outcome.unwrap_err();
            let has_cause = on_a_worker == 1 || text.starts_with("internal error: here");
            if has_cause && text.contains(concat!(", at ", file!())) {{ status }} else {{ 0 }}
        }}
    """
    main = """
        #include <stdio.h>
        int swt_panic(int);
        int main(void) { return printf("%d %d", swt_panic(0), swt_panic(1)) < 0; }
    """
    library = rust_library(workshop, "panics", source, '--cfg=feature="std"', "-Awarnings")
    Make(workshop.folder, library)("install", f"PREFIX={workshop.folder}")
    for linkage in [
        ["lib/libswallowtail.a", *SYSTEM],
        ["-Llib", "-lswallowtail", "-Wl,-rpath,lib"],
    ]:
        workshop.compile("c", workshop.write("main.c", main), *linkage, "-o", "program")
        assert workshop.execute("./program") == "18 18"


def test_cleaning_refuses_another_library(neighbour, workshop):
    with pytest.raises(AssertionError, match="defines no swt_"):
        workshop.execute(ROOT / "tools/clean_archive.sh", neighbour, "clean.a")
    assert not list(workshop.folder.iterdir())


@pytest.mark.long
@pytest.mark.parametrize("profile", ["embedded", "embedded-debug", "release", "dev"])
def test_the_archive_without_std_links_on_the_host(workshop, profile):
    # Its own folder, or it would replace the hosted libraries.
    target = RELEASE.parent / "without-std"
    build = ["cargo", "build", "-p", "swallowtail-ffi", "--no-default-features"]
    subprocess.run([*build, "--profile", profile, "--target-dir", target], cwd=ROOT, check=True)
    library = target / ("debug" if profile == "dev" else profile) / "libswallowtail.a"
    assert "swt_sht_create" not in symbols(workshop, "--syms", library)

    c = """
        #define SWT_BARE_METAL
        #include <stdio.h>
        #include "swallowtail.h"
        int main(void) {
            double x[2], w[2];
            return swt_gauss_legendre(2, x, 2, w, 2) || printf("%.6f", x[0] * x[1]) < 0;
        }
    """
    fortran = """
        use iso_c_binding
        interface
          integer(c_int) function swt_gauss_legendre(n, x, x_len, w, w_len) bind(c)
            import
            integer(c_size_t), value :: n, x_len, w_len
            real(c_double) :: x(*), w(*)
          end function
        end interface
        integer(c_size_t), parameter :: n = 2
        real(c_double) :: x(n), w(n)
        if (swt_gauss_legendre(n, x, n, w, n) /= 0) error stop
        print '(f9.6)', product(x)
        end
    """
    workshop.execute(ROOT / "tools/clean_archive.sh", library, "clean.a")
    for language, name, source in [("c", "main.c", c), ("fortran", "main.f90", fortran)]:
        for each in [library, "clean.a"]:
            workshop.compile(language, workshop.write(name, source), each, "-lm", "-o", "program")
            assert workshop.execute("./program").strip() == "-0.333333"
