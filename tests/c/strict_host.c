/* Makes a demanding host of any program that is linked with -Wl,--wrap=main: it runs on a stack of
   128 KiB, as musl gives a thread, and traps invalid operations, division by zero and overflow. */
#define _GNU_SOURCE

#include <assert.h>
#include <fenv.h>
#include <pthread.h>

#ifndef TRAPS
#define TRAPS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW)
#endif

/* The guard is so wide that no frame can step over it. */
enum { STACK_BYTES = 128 << 10, GUARD_BYTES = 4 << 20 };

int __real_main(int count, char **arguments);

typedef struct {
    int count;
    char **arguments;
    int status;
} Program;

static void *run(void *argument) {
    Program *program = argument;
    feenableexcept(TRAPS); /* Many ARM processors have no traps. */
    program->status = __real_main(program->count, program->arguments);
    return NULL;
}

int __wrap_main(int count, char **arguments) {
    Program program = {count, arguments, 1};
    pthread_attr_t attributes;
    pthread_t thread;
    assert(!pthread_attr_init(&attributes));
    assert(!pthread_attr_setstacksize(&attributes, STACK_BYTES));
    assert(!pthread_attr_setguardsize(&attributes, GUARD_BYTES));
    assert(!pthread_create(&thread, &attributes, run, &program));
    assert(!pthread_join(thread, NULL));
    return program.status;
}
