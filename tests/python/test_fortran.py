"""The Fortran module: its examples, both forms of its functions, and its generator."""

import math
import platform

import numpy as np
import pytest
from test_programs import (
    INCLUDE,
    check_butterfly_example,
    check_example,
    check_radon_example,
    numbers_after_colons,
)

from tools import c_header, fortran_module
from tools.checkout import HEADER, ROOT
from tools.fortran_module.families import home
from tools.library import swt


def generated(declarations):
    """The module for a header with the library's statuses and these `declarations`."""
    header = c_header.parse("typedef int swt_status;" + declarations)
    header.constants += [c for c in HEADER.constants if c.name.startswith(("SWT_OK", "SWT_ERROR"))]
    header.functions += [f for f in HEADER.functions if f.name.endswith("_message")]
    return fortran_module.files(header)["swallowtail.f90"]


@pytest.mark.parametrize("linkage", ["static", "shared"])
def test_sphere_example(fortran, linkage):
    check_example(fortran(ROOT / "c_examples/sphere.f90", linkage=linkage))


def test_butterfly_example(fortran):
    check_butterfly_example(fortran(ROOT / "c_examples/butterfly.f90"))


def test_radon_example(fortran):
    check_radon_example(numbers_after_colons(fortran(ROOT / "c_examples/radon.f90")))


def test_rossby_haurwitz_waves_move_at_their_analytic_speed(fortran):
    numbers = numbers_after_colons(fortran(ROOT / "c_examples/barotropic.f90"))
    for r, (found, _, change) in [(4, numbers[:3]), (5, numbers[3:])]:
        speed = (r * (r + 3) * 7.848e-6 - 2 * 7.292e-5) / ((r + 1) * (r + 2))
        assert found == pytest.approx(math.degrees(speed * 86400), rel=1e-8)
        assert change < 1e-9


@pytest.mark.parametrize("module", ["plain"], indirect=True)
def test_an_fft_plan_is_saved_and_loaded(fortran):
    spectrum = np.array(fortran(ROOT / "tests/fortran/saved_fft.f90").split(), float).view(complex)
    assert spectrum == pytest.approx(np.fft.rfft(np.arange(1, 13)), abs=1e-12)


def test_short_forms(fortran):
    assert fortran(ROOT / "tests/fortran/short_forms.f90") == "done\n"


@pytest.mark.skipif(platform.machine() != "x86_64", reason="needs -m32")
def test_generic_names_resolve_on_32_bits(workshop):
    sources = ROOT / "include/swallowtail.f90", ROOT / "tests/fortran/short_forms.f90"
    workshop.compile("fortran", "-m32", "-fsyntax-only", *sources)


def test_a_new_family_gets_short_forms_by_its_names(workshop):
    """It also has a scratch too large to allocate, and a count too large for 32 bits."""
    declarations = """
        typedef struct swt_new swt_new;
        swt_status swt_new_lengths(const swt_new *plan, size_t fields, size_t *x_len);
        swt_status swt_new_y_shape(const swt_new *plan, size_t *slow, size_t *fast);
        swt_status swt_new_scratch_bytes(const swt_new *plan, size_t fields, size_t *bytes);
        swt_status swt_new_run_f64(const swt_new *plan, size_t fields, const double *x,
            size_t x_len, double *y, size_t y_len, void *scratch, size_t scratch_bytes);
        swt_status swt_new_opaque_f64(size_t fields, double *z, size_t z_len);
    """
    library = """
        #include <stddef.h>
        int swt_new_lengths(void *p, size_t n, size_t *x) { *x = 5 * n; return 0; }
        int swt_new_y_shape(void *p, size_t *a, size_t *b) { *a = 3; *b = 2; return 0; }
        int swt_new_scratch_bytes(void *p, size_t n, size_t *b) {
            *b = n == 1 ? (size_t)-1 / 4 : 7;
            return 0;
        }
        int swt_new_run_f64(void *p, size_t n, double *x, size_t a, double *y, size_t b, void *s,
                            size_t c) { y[0] = n; y[1] = a; y[2] = b; y[3] = c; return 0; }
        int swt_new_opaque_f64(size_t n, double *z, size_t a) { return (int)(100 * n + a); }
    """
    program = """
        use swallowtail
        real(c_double) :: x(5, 4) = 0, y(2, 3, 4)
        integer(c_int32_t) :: bytes = -1
        print *, swt_new_run(c_null_ptr, x, y)
        print *, nint(y(:, :2, 1)), swt_new_opaque(2, x(:, 1))
        print *, swt_new_run(c_null_ptr, x(:, 1), y(:, :, 1))
        print *, swt_new_scratch_bytes(c_null_ptr, 1, bytes)
        print *, bytes
        end
    """
    workshop.compile("c", "-Wno-unused-parameter", "-c", workshop.write("new.c", library))
    module = workshop.write("module.f90", generated(declarations))
    output = workshop.run("fortran", "-O0", module, workshop.write("main.f90", program), "new.o")
    refusals = [swt.ERROR_OUT_OF_MEMORY, swt.ERROR_SIZE_OVERFLOW, -1]
    assert [int(word) for word in output.split()] == [0, 4, 20, 24, 7, 205, *refusals]


def test_fortran_reads_the_planners_choices(workshop, fortran):
    source = """
        program main
          use iso_c_binding
          use swallowtail
          implicit none
          type(swt_sht_options) :: o
          type(swt_order_choice) :: choices(0:9)
          if (swt_sht_options_init(o, c_sizeof(o)) /= SWT_OK) error stop
          o%lmax = 9
          o%method = SWT_METHOD_BUTTERFLY
          if (swt_sht_explain(o, choices, 10_c_size_t, c_sizeof(choices(0))) /= SWT_OK) error stop
          print *, sum(choices%m), count(choices%kernel == SWT_KERNEL_BUTTERFLY)
        end program
    """
    output = fortran("-std=f2008", workshop.write("main.f90", source))
    assert output.split() == ["45", "10"]


@pytest.mark.parametrize("name", [n for n in HEADER.structs if n.endswith(("_options", "_fields"))])
def test_c_reads_the_options_that_fortran_sets(workshop, fortran, name):
    values = {field.name: 101 + i for i, field in enumerate(HEADER.structs[name].fields)}
    addresses = {
        field.name: "c_null_ptr" if field.pointers else "c_null_funptr"
        for field in HEADER.structs[name].fields
        if field.pointers or field.base in HEADER.callbacks
    }
    prints = "".join(f'printf("%zu\\n", (size_t)o->{field});' for field in values)
    reader = f"""#include <stdio.h>
        void show(const {name} *o, size_t size) {{ printf("%d\\n", size == sizeof *o); {prints} }}
    """
    assignments = "\n".join(
        f"o%{field} = transfer({value}_c_intptr_t, {addresses[field]})"
        if field in addresses
        else f"o%{field} = {value}"
        for field, value in values.items()
    )
    writer = f"""
        use iso_c_binding
        use swallowtail_{home(HEADER, name)}
        implicit none
        interface
          subroutine show(o, size) bind(c)
            import
            type({name}), intent(in) :: o
            integer(c_size_t), value :: size
          end subroutine
        end interface
        type({name}) :: o
        {assignments}
        call show(o, c_sizeof(o))
        end
    """
    workshop.compile("c", "-c", workshop.write("show.c", INCLUDE + reader))
    output = fortran("-std=f2008", workshop.write("set.f90", writer), "show.o")
    assert [int(line) for line in output.split()] == [1, *values.values()]


def test_fortran_runs_an_fft_from_its_own_memory(workshop, fortran):
    program = """
        use iso_c_binding
        use swallowtail
        implicit none
        type(swt_fft_options) :: o
        type(c_ptr) :: plan
        integer(c_int8_t), target :: memory(20000), scratch(20000)
        real(c_float) :: signal(4) = [1_c_int, 2_c_int, 3_c_int, 4_c_int]
        complex(c_float_complex) :: spectrum(3)
        integer(c_size_t), parameter :: one = 1, bytes = 20000
        if (swt_fft_options_init(o, c_sizeof(o)) /= SWT_OK) error stop 1
        o%len = 4
        o%data_type = SWT_TYPE_F32
        if (swt_fft_init(o, memory, bytes, plan) /= SWT_OK) error stop 2
        if (swt_fft_forward_f32(plan, one, signal, o%len, spectrum, 3 * one, scratch, bytes) &
            /= SWT_OK) error stop 3
        print '(6f8.3)', spectrum
        end
    """
    output = fortran("-std=f2008", workshop.write("fft.f90", program))
    assert [float(word) for word in output.split()] == [10, 0, -2, 2, -2, 0]


def test_generated_callbacks_reach_fortran(workshop):
    declarations = """
        typedef int (*swt_visit)(void *user, const size_t *rows, size_t nrows);
        int swt_walk(swt_visit visit, void *user);
    """
    walk = "int swt_walk(swt_visit f, void *u) { size_t rows[] = {3, 4}; return f(u, rows, 2); }"
    program = """
        use swallowtail
        implicit none
        procedure(swt_visit) :: add
        integer(c_int), target :: start = 10
        print *, swt_walk(c_funloc(add), c_loc(start))
        end
        integer(c_int) function add(user, rows, nrows) bind(c)
          use iso_c_binding
          type(c_ptr), value :: user
          integer(c_size_t), value :: nrows
          integer(c_size_t), intent(in) :: rows(*)
          integer(c_int), pointer :: start
          call c_f_pointer(user, start)
          add = start + int(sum(rows(:nrows)), c_int)
        end
    """
    module = workshop.write("module.f90", generated(declarations))
    source = workshop.write("walk.c", f"#include <stddef.h>\n{declarations}{walk}\n")
    workshop.compile("c", "-c", source)
    assert (
        int(workshop.run("fortran", "-O0", module, workshop.write("f.f90", program), "walk.o"))
        == 17
    )


@pytest.mark.parametrize(
    ("declarations", "complaint"),
    [
        ("typedef enum swt_e { SWT_A } swt_e;", "unsupported declaration"),
        ("int swt_f(long x);", "no Fortran type for long"),
        ("#define SWT_F 1\nint swt_f(void);", "cannot use: swt_f"),
    ],
)
def test_generator_refuses_what_it_cannot_mirror(declarations, complaint):
    with pytest.raises(ValueError, match=complaint):
        fortran_module.files(c_header.parse(declarations))
