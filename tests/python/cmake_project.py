"""Small CMake projects that use the library, and toolchain files for them."""

import shutil

from conftest import require, run

from tools.checkout import ROOT

BOARD = ROOT / "c_examples/cortex_m4"
M4F = "-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16"

# Needs no heap and prints nothing. a_00 = 1 is 1 / sqrt(4 pi) everywhere.
HEAP_FREE = """
#include "swallowtail.h"
#ifndef SWT_BARE_METAL
#error the target must define SWT_BARE_METAL
#endif
static unsigned char memory[16384], scratch[32768];
static swt_c32 coeffs[10] = {{1, 0}};
static float grid[32];
int main(void) {
    swt_sht_options options;
    swt_sht *plan;
    swt_sht_options_init(&options, sizeof options);
    options.lmax = 3;
    if (swt_sht_init(&options, memory, sizeof memory, &plan)) return 1;
    if (swt_sht_synthesis_f32(plan, 1, coeffs, 10, grid, 32, scratch, sizeof scratch)) return 2;
    return grid[17] > 0.282094f && grid[17] < 0.282096f ? 0 : 4;
}
"""
PROGRAMS = """
    add_executable(shared sphere.c)
    target_link_libraries(shared swallowtail::swallowtail m)
    add_executable(static sphere.c)
    target_link_libraries(static swallowtail::static)
"""
FIRMWARE = f"""
    add_executable(firmware main.c "{BOARD}/mps2_an386.c")
    target_link_options(firmware PRIVATE --specs=nano.specs -nostartfiles "-T{BOARD}/mps2_an386.ld")
    target_link_libraries(firmware swallowtail::swallowtail)
"""


class Project:
    """A project in `folder` with these `lines`, and the sphere's examples."""

    def __init__(self, folder, lines, language="C"):
        require("cmake")
        self.folder, self.built = folder, folder / "its build"
        head = f"cmake_minimum_required(VERSION 3.19)\nproject(consumer {language})\n"
        (folder / "CMakeLists.txt").write_text(head + lines)
        (folder / "main.c").write_text(HEAP_FREE)
        for name in ["sphere.c", "sphere.f90"]:
            shutil.copy(ROOT / "c_examples" / name, folder)

    def toolchain(self, system, compiler, flags=""):
        """The variables that make a cross build."""
        require(compiler)
        return {
            "CMAKE_SYSTEM_NAME": system,
            "CMAKE_C_COMPILER": compiler,
            "CMAKE_C_FLAGS": flags,
            "CMAKE_TRY_COMPILE_TARGET_TYPE": "STATIC_LIBRARY",
        }

    def configure(self, **variables):
        definitions = [f"-D{name}={value}" for name, value in variables.items()]
        return run("cmake", "-S", self.folder, "-B", self.built, *definitions)

    def build(self, **variables):
        self.configure(**variables)
        return run("cmake", "--build", self.built, timeout=None, MAKEFLAGS="")
