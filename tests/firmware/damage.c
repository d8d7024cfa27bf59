/* Spoils one word of a plan image at a time and mends the checksum, then opens and applies it. */
#include <string.h>

#include "harness.h"

#include "butterfly_v1.h"
#include "fft_f32_154.h"
#include "legendre_v1.h"
#include "sphere_3.h"
#include "sphere_files.h"
#include "tensor_v1.h"

enum { ROOM = 1 << 18, LEN = ROOM / 8, ENVELOPE_WORDS = 4, BODY = 64 };

static uint64_t rotate(uint64_t x, int bits) { return x << bits | x >> (64 - bits); }

/* Collet's XXH64 of what follows the envelope, into the envelope's last word. */
static void seal(uint64_t *image, size_t bytes) {
    const uint64_t p1 = 0x9E3779B185EBCA87, p2 = 0xC2B2AE3D27D4EB4F;
    const uint64_t p3 = 0x165667B19E3779F9, p4 = 0x85EBCA77C2B2AE63;
    uint64_t s[4] = {p1 + p2, p2, 0, -p1};
    for (size_t i = ENVELOPE_WORDS; i < bytes / 8; i++) {
        s[i % 4] = rotate(s[i % 4] + image[i] * p2, 31) * p1;
    }
    uint64_t hash = rotate(s[0], 1) + rotate(s[1], 7) + rotate(s[2], 12) + rotate(s[3], 18);
    for (int i = 0; i < 4; i++) hash = (hash ^ rotate(s[i] * p2, 31) * p1) * p1 + p4;
    hash += bytes - 8 * ENVELOPE_WORDS;
    hash = (hash ^ hash >> 33) * p2;
    hash = (hash ^ hash >> 29) * p3;
    image[ENVELOPE_WORDS - 1] = hash ^ hash >> 32;
}

static void *memory, *scratch, *x, *y;

#define USE(name, family, forward, backward)                                                    \
    static swt_status name(const void *image, size_t bytes) {                                   \
        family *plan;                                                                           \
        swt_status status = family##_init_from_image(image, bytes, NULL, memory, ROOM, &plan);  \
        if (status == SWT_OK) status = family##_##forward(plan, 1, x, LEN, y, LEN, scratch, ROOM); \
        if (status == SWT_OK) status = family##_##backward(plan, 1, x, LEN, y, LEN, scratch, ROOM); \
        return status;                                                                          \
    }

USE(use_butterfly, swt_butterfly, apply_c32, apply_adjoint_c32)
USE(use_fft, swt_fft, forward_f32, backward_f32)
USE(use_legendre, swt_legendre, synthesis_f32, analysis_f32)
USE(use_sphere, swt_sht, synthesis_f32, analysis_f32)
USE(use_tensor, swt_tensor, apply_c32, apply_adjoint_c32)

typedef swt_status (*user)(const void *, size_t);

/* A copy of a `sound` image, once accidents to it are found to be refused. */
static void *after_accidents(const char *name, user use, const void *sound, size_t bytes) {
    void *image = memcpy(take(bytes), sound, bytes);
    seal(image, bytes);
    succeed(name, use(image, bytes));
    if (use(image, bytes - 1) != SWT_ERROR_PLAN_TRUNCATED) fail(name, "a cut went unnoticed");
    ((unsigned char *)image)[bytes / 2] ^= 1;
    if (use(image, bytes) != SWT_ERROR_PLAN_DAMAGED) fail(name, "a flipped bit went unnoticed");
    return image;
}

static void damage(const char *name, user use, const void *sound, size_t bytes) {
    void *image = after_accidents(name, use, sound, bytes);
    size_t refusals = 0;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        /* Counts and records come first; the rest is mostly entries. */
        size_t place = 4 * (random_bits() % (trial % 2 ? 64 : 512));
        uint32_t word;
        memcpy(image, sound, bytes);
        memcpy(&word, (char *)image + place, 4);
        const uint32_t bad[] = {word + 1, word - 1, 1u << 28, 1u << 30, word | 1u << 31, UINT32_MAX};
        memcpy((char *)image + place, &bad[random_bits() % 6], 4);
        seal(image, bytes);
        refusals += use(image, bytes) != SWT_OK;
    }
    board_print(name);
    print_number(" refusals", refusals);
}

/* Spoils every word of an image that is mostly tables. All bits set are a NaN, or an index that is
 * out of bounds; only padding and the lower halves of doubles may hold them. */
static void damage_tables(const char *name, user use, const void *sound, size_t bytes) {
    void *image = after_accidents(name, use, sound, bytes);
    size_t refusals = 0;
    for (size_t place = BODY; place < bytes; place += 4) {
        uint32_t word;
        memcpy(&word, (const char *)sound + place, 4);
        const uint32_t bad[] = {0, word + 1, UINT32_MAX};
        for (size_t i = 0; i < 3; i++) {
            memcpy(image, sound, bytes);
            memcpy((char *)image + place, &bad[i], 4);
            seal(image, bytes);
            refusals += use(image, bytes) != SWT_OK && bad[i] == UINT32_MAX;
        }
    }
    board_print(name);
    print_number(" checked_words", refusals);
}

static void on_panic(void) { fail("a damaged image", "panicked"); }

int main(void) {
    swt_set_panic_hook(on_panic);
    memory = take(ROOM);
    scratch = take(ROOM);
    x = random_reals(4, 2 * LEN);
    y = take(ROOM);
    damage("butterfly", use_butterfly, butterfly_v1_image, BUTTERFLY_V1_IMAGE_BYTES);
    damage("legendre", use_legendre, legendre_v1_image, LEGENDRE_V1_IMAGE_BYTES);
    damage("sphere", use_sphere, sphere_without_tables, sizeof sphere_without_tables);
    damage("tensor", use_tensor, tensor_v1_image, TENSOR_V1_IMAGE_BYTES);
    damage_tables("fft", use_fft, fft_f32_154_image, FFT_F32_154_IMAGE_BYTES);
    damage_tables("sphere", use_sphere, sphere_3_image, SPHERE_3_IMAGE_BYTES);
    if (use_fft(sphere_3_image, SPHERE_3_IMAGE_BYTES) != SWT_ERROR_WRONG_PLAN ||
        use_sphere(fft_f32_154_image, FFT_F32_154_IMAGE_BYTES) != SWT_ERROR_WRONG_PLAN ||
        use_fft(butterfly_v1_image, BUTTERFLY_V1_IMAGE_BYTES) != SWT_ERROR_WRONG_PLAN) {
        fail("a foreign image", "went unnoticed");
    }
    return 0;
}
