"""Running Windows programs under Wine."""

import functools

from conftest import require, run

from tools.checkout import RELEASE

COMPILER = "x86_64-w64-mingw32-gcc"
FOLDER = RELEASE.parent / "wine"
# No .NET and no browser, which Wine would offer to download.
SETTINGS = {"WINEPREFIX": str(FOLDER), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml="}

# Rust's runtime takes random numbers from here. Windows 10 has the library, but Wine 8.0 has not.
PROCESS_PRNG = """
#include <windows.h>
#include <ntsecapi.h>
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T len) {
    return RtlGenRandom(data, (ULONG)len);
}
"""


@functools.cache
def boot():
    require("wine", COMPILER)
    run("wine", "wineboot", "--init", **SETTINGS)
    library = FOLDER / "drive_c/windows/system32/bcryptprimitives.dll"
    if not library.exists():
        source = FOLDER / "process_prng.c"
        source.write_text(PROCESS_PRNG)
        run(COMPILER, "-shared", "-Wall", "-Werror", source, "-o", library)


def environment(libraries):
    """The variables under which programs run, and find the DLLs in the folder `libraries`."""
    boot()
    return SETTINGS | {"WINEPATH": str(libraries)}
