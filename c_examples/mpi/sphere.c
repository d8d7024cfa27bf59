/* A spherical harmonic round trip on any number of MPI ranks. See docs/mpi.md for how to build it. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail_mpi.h"

static void check(swt_status status) {
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
}

/* A rank may have no orders or no rings. */
static void *zeros(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }
    return memory;
}

int main(int argc, char **argv) {
    MPI_Init(&argc, &argv);

    swt_sht_options options;
    swt_mpi_sht *plan;
    check(swt_sht_options_init(&options, sizeof options));
    options.lmax = 100;
    check(swt_mpi_sht_create(&options, MPI_COMM_WORLD, &plan));

    swt_sht_fields fields;
    size_t norders, nrings, coeffs_len, grid_len, bytes;
    check(swt_sht_fields_init(&fields, sizeof fields));
    check(swt_mpi_sht_counts(plan, &norders, &nrings));
    check(swt_mpi_sht_lengths(plan, &fields, &coeffs_len, &grid_len));
    check(swt_mpi_sht_scratch_bytes(plan, &fields, &bytes));

    uint32_t *orders = zeros(norders, sizeof *orders), *rings = zeros(nrings, sizeof *rings);
    double *coeffs = zeros(coeffs_len, sizeof *coeffs), *back = zeros(coeffs_len, sizeof *back);
    double *grid = zeros(grid_len, sizeof *grid);
    void *scratch = zeros(bytes, 1);
    check(swt_mpi_sht_orders(plan, orders, norders));
    check(swt_mpi_sht_ring_numbers(plan, rings, nrings));

    /* The rank that has order 1 sets a_11. */
    double *pair = coeffs;
    for (size_t i = 0; i < norders; i++)
        for (size_t m = orders[i], l = m; l <= options.lmax; l++, pair += 2)
            pair[0] = l == 1 && m == 1;

    check(swt_mpi_sht_synthesis_f64(plan, &fields, coeffs, coeffs_len, grid, grid_len, scratch, bytes));
    check(swt_mpi_sht_analysis_f64(plan, &fields, grid, grid_len, back, coeffs_len, scratch, bytes));

    double own = 0, squares;
    for (size_t i = 0; i < coeffs_len; i++) own += pow(back[i] - coeffs[i], 2);
    MPI_Allreduce(&own, &squares, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    for (size_t j = 0; j < nrings; j++) {
        if (rings[j] != options.lmax / 2) continue;
        printf("a_11 = 1 on the equator at longitude 0: %.8f\n", grid[j * (grid_len / nrings)]);
        printf("round trip error: %.1e\n", sqrt(squares));
    }

    free(scratch);
    free(grid);
    free(back);
    free(coeffs);
    free(rings);
    free(orders);
    swt_mpi_sht_destroy(plan);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
