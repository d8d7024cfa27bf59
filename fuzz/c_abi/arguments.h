/* Arguments drawn from a fuzzer's bytes. They keep the header's contract, and break any other rule.
   Buffers end at a page that faults, so a read or a write past their length shows at once. */
#define _DEFAULT_SOURCE
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "swallowtail.h"

/* No count is between the largest small one and one that overflows, so AMPLE serves any array whose
   length is not given. */
enum { AMPLE = 16384, SLOT_BYTES = 8 << 20, SLOTS = 24, MOST_KEPT = 64, PAGE = 65536 };

static const uint8_t *input, *input_end;
static char *slots[SLOTS];
static int used_slots, kept_count, plan_count;
static void *kept[MOST_KEPT], *last_image;
static size_t last_image_bytes;
static struct plan { void *handle; int family; } plans[MOST_KEPT];

/* Past the end come zeros, which always choose the valid thing. */
static int draw(void) { return input < input_end ? *input++ : 0; }

static size_t small_count(size_t usual) {
    const int byte = draw();
    return byte < 128 ? usual : byte < 224 ? (size_t)byte % 13 : (size_t)byte % 25;
}

static size_t any_count(size_t usual) {
    static const size_t huge[] = {SIZE_MAX, SIZE_MAX - 1, SIZE_MAX / 2 + 1, SIZE_MAX / 2 + 2};
    return input < input_end && *input >= 248 ? huge[draw() % 4] : small_count(usual);
}

static int any_code(void) {
    const int byte = draw();
    return byte < 250 ? byte % 10 : byte == 250 ? -1 : byte == 251 ? INT32_MIN : INT32_MAX;
}

static double any_real(double usual) {
    static const double all[] = {0, 1, -1, 0.5, 2, 3, 10, 0.1, 1e-2, 1e-3, 1e-6, 1e-12, 1e-17, 1e6,
                                 1e-300, 1e300, -1e300, 5e-324, 1.7e308, NAN, INFINITY, -INFINITY};
    const int byte = draw();
    return byte < 128 ? usual : all[byte % (sizeof all / sizeof *all)];
}

static size_t any_length(size_t ample) {
    const int byte = draw();
    return byte < 192 ? ample : byte < 224 ? (size_t)byte % 4 : (size_t)draw();
}

/* It lives until the input's end, as a plan's memory or image must. */
static void *keep(size_t bytes) {
    return kept_count < MOST_KEPT ? kept[kept_count++] = calloc(bytes + 1, 1) : NULL;
}

static void *buffer(size_t bytes) {
    char **slot = &slots[used_slots++ % SLOTS];
    if (!*slot) {
        *slot = mmap(NULL, SLOT_BYTES + PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (*slot == MAP_FAILED || mprotect(*slot + SLOT_BYTES, PAGE, PROT_NONE)) abort();
    }
    return *slot + SLOT_BYTES - bytes;
}

/* The buffer, or null, or one that is misaligned or shared with other arguments. */
static void *spoil(void *pointer) {
    switch (draw()) {
        case 253: return NULL;
        case 254: return (char *)pointer - 1;
        case 255: return slots[0] ? slots[0] : pointer;
        default: return pointer;
    }
}

/* Constant, rising or alternating values, of which one may be odd. */
static void *reals(size_t count, size_t size) {
    void *values = buffer(count * size);
    const int pattern = draw() % 4;
    const size_t odd = (size_t)draw();
    const double scale = any_real(1), other = any_real(scale);
    for (size_t i = 0; i < count; i++) {
        const double shapes[] = {1, 0.1 + 0.11 * (double)i, (double)(i * i % 7) / 7, 1 + 1e-3 * (double)i};
        const double value = i == odd && odd ? other : scale * shapes[pattern];
        if (size == sizeof(float)) ((float *)values)[i] = (float)value;
        else ((double *)values)[i] = value;
    }
    return spoil(values);
}

static void *integers(size_t count, size_t size) {
    void *values = buffer(count * size);
    const size_t first = any_count(4), rest = small_count(4) % 6;
    for (size_t i = 0; i < count; i++) {
        const size_t value = i ? rest : first;
        if (size == sizeof(uint32_t)) ((uint32_t *)values)[i] = (uint32_t)value;
        else ((size_t *)values)[i] = value;
    }
    return spoil(values);
}

static const char *any_path(void) {
    static char own[64];
    snprintf(own, sizeof own, "fuzz-%d.plan", (int)getpid());
    const char *all[] = {own, own, own, own, "", ".", "absent/plan", NULL};
    return all[draw() % 8];
}

static const void *any_image(size_t *bytes) {
    *bytes = draw() < 224 ? last_image_bytes : last_image_bytes / 2;
    return draw() < 248 ? last_image : NULL;
}

static void remember_image(const void *image, size_t bytes) {
    last_image = keep(bytes);
    last_image_bytes = last_image ? bytes : 0;
    if (last_image) memcpy(last_image, image, bytes);
}

/* A family's latest plan, one of any family, or null. */
static struct plan *find_plan(int family) {
    const int byte = draw();
    for (int at = plan_count - 1; at >= 0 && byte < 252; at--) {
        if (plans[at].handle && (plans[at].family == family || byte >= 248)) return &plans[at];
    }
    return NULL;
}

/* Comes just before a call. */
static void forget_earlier_calls(void) {
    swt_set_last_error_message(NULL);
    feclearexcept(FE_ALL_EXCEPT);
}

/* Each refusal has a message, and no call leaves a floating-point flag raised. */
static void check(swt_status status) {
    const int is_explained = *swt_last_error_message() != 0;
    if (status == SWT_ERROR_INTERNAL || is_explained != (status != SWT_OK) || fetestexcept(FE_ALL_EXCEPT)) {
        fprintf(stderr, "status %d: %s\n", status, swt_last_error_message());
        abort();
    }
}
