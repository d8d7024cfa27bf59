/*
 * Swallowtail: making distributed plans from C's MPI_Comm. MIT OR Apache-2.0.
 * The other swt_mpi_* functions need no mpi.h, and are in swallowtail.h.
 */
#ifndef SWALLOWTAIL_MPI_H
#define SWALLOWTAIL_MPI_H

#include <mpi.h>

#include "swallowtail.h"

/* C89 has no `inline`. */
#if defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 199901L)
#define SWT_INLINE_ inline
#elif defined(__GNUC__)
#define SWT_INLINE_ __inline__
#else
#define SWT_INLINE_
#endif

/* Private to this header. Unless MPI is running, MPI_Comm_c2f may abort. */
static SWT_INLINE_ int swt_is_mpi_running_(void) {
    int started = 0, ended = 0;
    MPI_Initialized(&started);
    MPI_Finalized(&ended);
    return started && !ended;
}

/**
 * Builds this rank's part of a distributed plan; collective. It gives `SWT_ERROR_MPI` unless MPI is
 * running.
 *
 * - `options` (in): the same on all ranks, except `threads`, `simd`, `memory_budget` and `progress`.
 * - `comm`: the ranks that share the transform. The plan keeps a duplicate of it.
 * - `plan` (out): the new plan; free it with `swt_mpi_sht_destroy`.
 */
static SWT_INLINE_ swt_status swt_mpi_sht_create(const swt_sht_options *options, MPI_Comm comm,
                                                 swt_mpi_sht **plan) {
    if (!swt_is_mpi_running_()) return SWT_ERROR_MPI;
    return swt_mpi_sht_create_f(options, MPI_Comm_c2f(comm), plan);
}

/** The same for `swt_mpi_helmholtz_create_f`, which describes the `options`. */
static SWT_INLINE_ swt_status swt_mpi_helmholtz_create(const swt_helmholtz_options *options,
                                                       MPI_Comm comm, swt_mpi_helmholtz **plan) {
    if (!swt_is_mpi_running_()) return SWT_ERROR_MPI;
    return swt_mpi_helmholtz_create_f(options, MPI_Comm_c2f(comm), plan);
}

#undef SWT_INLINE_

#endif
