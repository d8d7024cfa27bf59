/* Planning with no memory left gives a status, and the program carries on. */
#define _POSIX_C_SOURCE 200809L

#include <assert.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "swallowtail.h"

/* Takes all that the allocator will give, as a linked list. */
static void **exhaust_heap(void) {
    void **list = NULL, **block;
    for (size_t size = 1 << 20; size >= sizeof *block; size /= 2) {
        while ((block = malloc(size))) {
            *block = list;
            list = block;
        }
    }
    return list;
}

int main(void) {
    swt_sht_options sht_options;
    swt_fft_options fft_options;
    swt_sht *sht = NULL;
    swt_fft *fft = NULL;
    const struct rlimit limit = {256 << 20, 256 << 20};
    assert(setrlimit(RLIMIT_AS, &limit) == 0);
    void **list = exhaust_heap();

    assert(swt_sht_options_init(&sht_options, sizeof sht_options) == SWT_OK);
    assert(swt_fft_options_init(&fft_options, sizeof fft_options) == SWT_OK);
    sht_options.lmax = 255;
    fft_options.len = 1000;
    assert(swt_sht_create(&sht_options, &sht) == SWT_ERROR_OUT_OF_MEMORY && !sht);
    assert(swt_fft_create(&fft_options, &fft) == SWT_ERROR_OUT_OF_MEMORY && !fft);

    while (list) {
        void **next = *list;
        free(list);
        list = next;
    }
    assert(swt_sht_create(&sht_options, &sht) == SWT_OK);
    return swt_sht_destroy(sht);
}
