/* Distributed plans against serial ones, and mistakes on one rank. Prints each rank's share. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail_mpi.h"

#define EXPECT(holds) \
    if (!(holds)) fprintf(stderr, "line %d: %s\n", __LINE__, #holds), exit(EXIT_FAILURE)
#define OK(call) EXPECT((call) == SWT_OK)

enum { MOST = 1 << 20, RINGS = 1024, SCRATCH = 1 << 25 };
static double all_in[MOST], all_out[MOST], in[MOST], out[MOST], wanted[MOST];
static float narrow_in[MOST], narrow_out[MOST];
static char scratch[SCRATCH];

static swt_sht_options options_for(size_t lmax, swt_grid grid, swt_method method) {
    swt_sht_options o;
    OK(swt_sht_options_init(&o, sizeof o));
    o.lmax = lmax, o.grid = grid, o.method = method;
    return o;
}

/* Copies this rank's part of some packed coefficients, or of grids; returns its length. */
static size_t pick(const swt_sht *serial, const swt_mpi_sht *plan, int is_grid, const double *all,
                   size_t all_len, double *own) {
    static double theta[RINGS], phi0[RINGS], weights[RINGS], own_theta[RINGS];
    static uint32_t points[RINGS], own_points[RINGS], items[RINGS];
    size_t lmax, mmax, nlat, nlon, counts[2], firsts[RINGS + 1] = {0}, len = 0;
    OK(swt_sht_degrees(serial, &lmax, &mmax));
    OK(swt_sht_grid_shape(serial, &nlat, &nlon));
    OK(swt_sht_rings(serial, theta, RINGS, points, RINGS, phi0, RINGS, weights, RINGS));
    OK(swt_mpi_sht_rings(plan, own_theta, RINGS, own_points, RINGS, phi0, RINGS, weights, RINGS));
    OK(swt_mpi_sht_counts(plan, &counts[0], &counts[1]));
    OK((is_grid ? swt_mpi_sht_ring_numbers : swt_mpi_sht_orders)(plan, items, RINGS));
    size_t total = is_grid ? nlat : mmax + 1;
    for (size_t i = 0; i < total; i++)
        firsts[i + 1] = firsts[i] + (is_grid ? points[i] : 2 * (lmax + 1 - i));
    for (size_t set = 0; set < all_len; set += firsts[total])
        for (size_t i = 0; i < counts[is_grid]; i++) {
            EXPECT(!is_grid || (own_theta[i] == theta[items[i]] && own_points[i] == points[items[i]]));
            for (size_t k = firsts[items[i]]; k < firsts[items[i] + 1]; k++) own[len++] = all[set + k];
        }
    return len;
}

static swt_status serial_analysis(const swt_sht *plan, const swt_sht_fields *f, const double *grid,
                                  size_t n, double *coeffs, size_t m, void *work, size_t bytes) {
    swt_convergence report;
    return swt_sht_fields_analysis_f64(plan, f, grid, n, coeffs, m, &report, work, bytes);
}

#define TRANSFORM(name, serial) {serial, swt_mpi_sht_##name##_f64, swt_mpi_sht_##name##_f32}
#define ARGUMENTS(T) const swt_sht_fields *, const T *, size_t, T *, size_t, void *, size_t
static const struct {
    swt_status (*serial)(const swt_sht *, ARGUMENTS(double));
    swt_status (*wide)(const swt_mpi_sht *, ARGUMENTS(double));
    swt_status (*narrow)(const swt_mpi_sht *, ARGUMENTS(float));
} transforms[] = {
    TRANSFORM(synthesis, swt_sht_fields_synthesis_f64),
    TRANSFORM(analysis, serial_analysis),
    TRANSFORM(adjoint_analysis, swt_sht_fields_adjoint_analysis_f64),
    TRANSFORM(adjoint_synthesis, swt_sht_fields_adjoint_synthesis_f64),
};

/* Returns this rank's share of the plan's bytes. */
static double compare(MPI_Comm comm, swt_sht_options o, swt_field_kind kind, size_t count) {
    swt_sht *serial;
    swt_mpi_sht *plan;
    swt_sht_fields f;
    size_t all[2], own[2], bytes, stored[2];
    OK(swt_sht_fields_init(&f, sizeof f));
    f.kind = kind, f.count = count, f.iterations = 0, f.spin = 2 * (kind == SWT_FIELD_SPIN);
    OK(swt_sht_create(&o, &serial));
    OK(swt_mpi_sht_create(&o, comm, &plan));
    OK(swt_sht_fields_lengths(serial, &f, &all[0], &all[1]));
    OK(swt_mpi_sht_lengths(plan, &f, &own[0], &own[1]));
    OK(swt_mpi_sht_scratch_bytes(plan, &f, &bytes));
    EXPECT(bytes <= SCRATCH);
    for (int t = 0; t < 4; t++) {
        int from = t % 2, to = !from;
        double largest = 0;
        OK(transforms[t].serial(serial, &f, all_in, MOST, all_out, MOST, scratch, SCRATCH));
        EXPECT(pick(serial, plan, from, all_in, all[from], in) == own[from]);
        EXPECT(pick(serial, plan, to, all_out, all[to], wanted) == own[to]);
        for (size_t i = 0; i < all[to]; i++) largest = fmax(largest, fabs(all_out[i]));
        for (size_t i = 0; i < own[from]; i++) narrow_in[i] = (float)in[i];
        OK(transforms[t].wide(plan, &f, in, own[from], out, own[to], scratch, bytes));
        OK(transforms[t].narrow(plan, &f, narrow_in, own[from], narrow_out, own[to], scratch, bytes));
        for (size_t i = 0; i < own[to]; i++) {
            EXPECT(fabs(out[i] - wanted[i]) <= 1e-12 * largest);
            EXPECT(fabs(narrow_out[i] - wanted[i]) <= 1e-4 * largest);
        }
    }
    OK(swt_mpi_sht_stored_bytes(plan, &stored[0]));
    OK(swt_sht_stored_bytes(serial, &stored[1]));
    OK(swt_mpi_sht_destroy(plan));
    OK(swt_sht_destroy(serial));
    return (double)stored[0] / (double)stored[1];
}

/* The `odd` rank makes each mistake alone. Returns a plan that has been through them. */
static swt_mpi_sht *make_mistakes(int odd, int ranks) {
    MPI_Comm world = MPI_COMM_WORLD;
    swt_status disagree = ranks > 1 ? SWT_ERROR_RANKS_DISAGREE : SWT_OK;
    swt_sht_options o = options_for(130, SWT_GRID_GAUSS, SWT_METHOD_AUTO), other = o;
    swt_mpi_sht *plan = NULL;
    EXPECT(swt_mpi_sht_create(&o, MPI_COMM_NULL, &plan) == SWT_ERROR_INVALID_ARGUMENT);
    EXPECT(swt_mpi_sht_create(odd ? NULL : &o, world, &plan) == SWT_ERROR_NULL_POINTER);
    EXPECT(swt_mpi_sht_create(&o, world, odd ? NULL : &plan) == SWT_ERROR_NULL_POINTER);
    other.memory_budget = (size_t)odd;
    EXPECT(swt_mpi_sht_create(&other, world, &plan) == SWT_ERROR_BUDGET_EXCEEDED && !plan);
    other = o, other.lmax += (size_t)odd;
    EXPECT(swt_mpi_sht_create(&other, world, &plan) == disagree);
    OK(swt_mpi_sht_destroy(plan));
    OK(swt_mpi_sht_create(&o, world, &plan));

    swt_sht_fields f;
    OK(swt_sht_fields_init(&f, sizeof f));
#define SYNTHESIS(from, len, bytes) \
    swt_mpi_sht_synthesis_f64(plan, &f, from, len, out, MOST, scratch, bytes)
    out[0] = 7;
    EXPECT(SYNTHESIS(odd ? NULL : in, MOST, SCRATCH) == SWT_ERROR_NULL_POINTER);
    EXPECT(SYNTHESIS(odd ? out : in, MOST, SCRATCH) == SWT_ERROR_OVERLAP);
    EXPECT(SYNTHESIS(in, odd ? 1 : MOST, SCRATCH) == SWT_ERROR_BUFFER_TOO_SHORT);
    EXPECT(SYNTHESIS(in, MOST, odd ? 1 : SCRATCH) == SWT_ERROR_BUFFER_TOO_SHORT);
    EXPECT((odd ? swt_mpi_sht_withdraw(plan, SWT_ERROR_IO) : SYNTHESIS(in, MOST, SCRATCH)) ==
           SWT_ERROR_IO);
    f.count = odd ? (size_t)-1 / 2 : 1;
    EXPECT(SYNTHESIS(in, MOST, SCRATCH) == SWT_ERROR_SIZE_OVERFLOW && out[0] == 7);
    f.count = 1 + (size_t)odd;
    EXPECT(SYNTHESIS(in, MOST, SCRATCH) == disagree);
    f.count = 1;
    OK(SYNTHESIS(in, MOST, SCRATCH));
    return plan;
}

int main(int argc, char **argv) {
    swt_sht_options o = options_for(3, SWT_GRID_GAUSS, SWT_METHOD_AUTO);
    swt_mpi_sht *plan = NULL;
    EXPECT(swt_mpi_sht_create(&o, MPI_COMM_WORLD, &plan) == SWT_ERROR_MPI);
    EXPECT(swt_mpi_sht_create_f(&o, 0, &plan) == SWT_ERROR_MPI);

    int rank, ranks;
    MPI_Comm world = MPI_COMM_WORLD, some;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(world, &rank);
    MPI_Comm_size(world, &ranks);
    for (size_t i = 0; i < MOST; i++) all_in[i] = (double)(i * i % 1009) / 1009 - 0.5;

    compare(world, o, SWT_FIELD_SCALAR, 1);
    compare(world, options_for(106, SWT_GRID_GAUSS, SWT_METHOD_AUTO), SWT_FIELD_SCALAR, 19);
    compare(world, options_for(77, SWT_GRID_CLENSHAW_CURTIS, SWT_METHOD_AUTO), SWT_FIELD_WINDS, 2);
    compare(world, options_for(50, SWT_GRID_HEALPIX, SWT_METHOD_AUTO), SWT_FIELD_SPIN, 1);
    MPI_Comm_split(world, rank == 1, -rank, &some);
    compare(some, options_for(41, SWT_GRID_OCTAHEDRAL, SWT_METHOD_AUTO), SWT_FIELD_GRADIENT, 2);
    MPI_Comm_free(&some);
    /* With 128 orders for each rank, as many can share a butterfly as in the serial plan. */
    o = options_for(ranks > 2 ? 128 * (size_t)ranks - 1 : 255, SWT_GRID_GAUSS, SWT_METHOD_BUTTERFLY);
    printf("%.4f\n", compare(world, o, SWT_FIELD_SCALAR, ranks > 2 ? 1 : 2));

    plan = make_mistakes(rank == ranks - 1, ranks);
    MPI_Finalize();
    swt_sht_fields f;
    OK(swt_sht_fields_init(&f, sizeof f));
    EXPECT(SYNTHESIS(in, MOST, SCRATCH) == SWT_ERROR_MPI);
    OK(swt_mpi_sht_destroy(plan));
    return EXIT_SUCCESS;
}
