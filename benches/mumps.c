/* MUMPS on a complex symmetric matrix, one stage at a time. */

#include <stdlib.h>
#include <zmumps_c.h>

#define ICNTL(i) icntl[(i) - 1]
enum { START = -1, END = -2, ANALYSE = 1, FACTOR = 2, SOLVE = 3, WORLD = -987654 };

static int run(ZMUMPS_STRUC_C *solver, int job) {
    solver->job = job;
    zmumps_c(solver);
    return solver->infog[0];
}

/* One triangle, with indices from 1. The arrays must outlast the solver. */
ZMUMPS_STRUC_C *start(int order, int entries, int *rows, int *cols, ZMUMPS_COMPLEX *values) {
    ZMUMPS_STRUC_C *solver = calloc(1, sizeof *solver);
    if (!solver) return NULL;
    solver->par = 1, solver->sym = 2, solver->comm_fortran = WORLD;
    run(solver, START);
    solver->ICNTL(1) = solver->ICNTL(2) = solver->ICNTL(3) = -1; /* no output */
    solver->n = order, solver->nnz = entries;
    solver->irn = rows, solver->jcn = cols, solver->a = values;
    return solver;
}

/* Gives the operations that factoring will take, or -1 if this build lacks the ordering. */
double analyse(ZMUMPS_STRUC_C *solver, int ordering) {
    solver->ICNTL(7) = ordering;
    solver->ICNTL(6) = 0, solver->ICNTL(12) = 1; /* the diagonal is large, so no matching */
    int has_failed = run(solver, ANALYSE) < 0 || solver->infog[6] != ordering;
    return has_failed ? -1 : solver->rinfog[0];
}

int factor(ZMUMPS_STRUC_C *solver) { return run(solver, FACTOR); }

/* Point sources, whose sparsity it is told of. `starts` holds 1 to shots + 1. */
int solve(ZMUMPS_STRUC_C *solver, int shots, int *starts, int *points, ZMUMPS_COMPLEX *strengths,
          ZMUMPS_COMPLEX *fields) {
    solver->ICNTL(20) = 3, solver->ICNTL(27) = shots;
    solver->nrhs = solver->nz_rhs = shots, solver->lrhs = solver->n;
    solver->irhs_ptr = starts, solver->irhs_sparse = points;
    solver->rhs_sparse = strengths, solver->rhs = fields;
    return run(solver, SOLVE);
}

void end(ZMUMPS_STRUC_C *solver) {
    run(solver, END);
    free(solver);
}
