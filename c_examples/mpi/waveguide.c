/* Shots in a three-dimensional waveguide, on any number of MPI ranks. See docs/mpi.md for how to
   build it. The arguments are the points a side, the shots, and "boxes" for the additive DDM. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "swallowtail_mpi.h"

static void check(swt_status status) {
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
}

static void *zeros(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) {
        perror("calloc");
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
    return memory;
}

int main(int argc, char **argv) {
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    size_t n = argc > 1 ? strtoul(argv[1], NULL, 10) : 24, shots = argc > 2 ? strtoul(argv[2], NULL, 10) : 4;

    /* This rank has the planes from `first` on, and only their speeds. */
    size_t first = n * (size_t)rank / (size_t)ranks, planes = n * (size_t)(rank + 1) / (size_t)ranks - first;
    size_t points = n * n * planes;
    double *speed = zeros(points, sizeof *speed);
    for (size_t at = 0; at < points; at++) {
        double x = (double)(at % n) / (double)n - 0.5, y = (double)(at / n % n) / (double)n - 0.5;
        speed[at] = 1.25 * (1 - 0.4 * exp(-32 * (x * x + y * y)));
    }

    swt_helmholtz_options options;
    swt_mpi_helmholtz *plan;
    check(swt_helmholtz_options_init(&options, sizeof options));
    options.speed = speed;
    options.nx = options.ny = n;
    options.nz = planes;
    options.spacing = 1 / (double)n;
    options.omega = 0.47 * (double)n; /* Ten points in the shortest wavelength. */
    options.pml_points = 4;
    options.overlap = 3;
    if (argc > 3 && !strcmp(argv[3], "boxes")) options.method = SWT_HELMHOLTZ_ADDITIVE_DDM;
    double start = MPI_Wtime();
    check(swt_mpi_helmholtz_create(&options, MPI_COMM_WORLD, &plan));
    double factoring = MPI_Wtime() - start;

    swt_helmholtz_info summary;
    size_t len = shots * points, bytes;
    check(swt_mpi_helmholtz_summary(plan, &summary, sizeof summary));
    check(swt_mpi_helmholtz_scratch_bytes(plan, shots, &bytes));
    swt_c64 *f = zeros(len, sizeof *f), *u = zeros(len, sizeof *u);
    swt_convergence *reports = zeros(shots, sizeof *reports);
    void *scratch = zeros(bytes, 1);
    /* Unit sources, in a row on the grid's first plane. */
    for (size_t shot = 0; rank == 0 && shot < shots; shot++)
        f[shot * points + n * (n / 2) + n * (shot + 1) / (shots + 1)].re = (double)(n * n * n);

    start = MPI_Wtime();
    check(swt_mpi_helmholtz_solve_c64(plan, shots, f, len, u, len, reports, shots, NULL, 0, scratch, bytes));
    double solving = MPI_Wtime() - start;

    double own[2] = {(double)summary.stored_bytes, (double)bytes}, most[2];
    MPI_Allreduce(own, most, 2, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    if (rank == ranks - 1) {
        swt_c64 last = u[points - n * n + n * (n / 2) + n / 2];
        printf("the first shot in the middle of the last plane: %.8f\n", hypot(last.re, last.im));
        printf("its iterations: %lu\n", (unsigned long)reports[0].iterations);
        printf("the largest plan, MB: %.1f\nthe largest scratch, MB: %.1f\n", most[0] / 1e6, most[1] / 1e6);
        printf("factoring, s: %.2f\nall shots, s: %.2f\n", factoring, solving);
    }

    free(scratch);
    free(reports);
    free(u);
    free(f);
    free(speed);
    swt_mpi_helmholtz_destroy(plan);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
