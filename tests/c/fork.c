/* A plan with threads gives the same bits in a child and a grandchild, which can also destroy it
   unused. Prints the threads that each process has while it uses the plan. */
#define _POSIX_C_SOURCE 200809L

#include <assert.h>
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "swallowtail.h"

enum { LMAX = 127, COEFFS = 128 * 129 / 2, POINTS = 128 * 256, SECONDS = 60 };

static swt_sht *plan;
static swt_c64 coeffs[COEFFS];
static double expected[POINTS], grid[POINTS];

static void synthesise(double *out) {
    size_t bytes;
    assert(swt_sht_scratch_bytes(plan, 1, &bytes) == SWT_OK);
    void *scratch = malloc(bytes);
    memset(out, 0, sizeof grid);
    assert(swt_sht_synthesis_f64(plan, 1, coeffs, COEFFS, out, POINTS, scratch, bytes) == SWT_OK);
    free(scratch);
}

static void use(void) {
    synthesise(grid);
    assert(!memcmp(grid, expected, sizeof grid));
    DIR *folder = opendir("/proc/self/task");
    int threads = 0;
    for (struct dirent *entry; (entry = readdir(folder));) threads += entry->d_name[0] != '.';
    closedir(folder);
    printf("%d ", threads);
    fflush(stdout);
}

static void leave_unused(void) {}

/* Runs `work` in a child, which then destroys the plan. A child that hangs is ended. */
static void in_child(void (*work)(void)) {
    const pid_t child = fork();
    assert(child >= 0);
    if (child == 0) {
        alarm(SECONDS);
        work();
        _exit(swt_sht_destroy(plan));
    }
    int status;
    assert(waitpid(child, &status, 0) == child && status == 0);
}

static void use_and_fork_again(void) {
    use();
    in_child(use);
    in_child(leave_unused);
    use();
}

int main(void) {
    swt_sht_options options;
    assert(swt_sht_options_init(&options, sizeof options) == SWT_OK);
    options.lmax = LMAX;
    options.threads = 3;
    assert(swt_sht_create(&options, &plan) == SWT_OK);
    for (int i = 0; i < COEFFS; i++) coeffs[i] = (swt_c64){i % 5, i % 3};
    synthesise(expected);

    in_child(leave_unused);
    in_child(use_and_fork_again);
    use();
    return swt_sht_destroy(plan);
}
