/* `open_plan KIND FILE` opens a saved plan in each way that its kind has, records a use of each,
 * and saves it again as again.plan. `open_plan KIND FILE FILE...` only prints the status with which
 * each file loads. */
#include <stdio.h>
#include <string.h>

#include "kinds.h"

static int is_big_endian(void) {
    const uint32_t one = 1;
    return *(const unsigned char *)&one == 0;
}

/* The bytes of a file, aligned to 8. */
static void *contents(const char *path, size_t *bytes) {
    FILE *file = fopen(path, "rb");
    REQUIRE(file && fseek(file, 0, SEEK_END) == 0);
    *bytes = (size_t)ftell(file);
    rewind(file);
    void *image = take(*bytes);
    REQUIRE(fread(image, 1, *bytes, file) == *bytes && fclose(file) == 0);
    return image;
}

static void require_refusal_in_place(swt_status status) {
    const char *message = swt_last_error_message();
    REQUIRE(status == SWT_ERROR_UNSUPPORTED);
    REQUIRE(strstr(message, "big-endian") && strstr(message, "_create_from_image"));
}

#define FROM_FILE(kind)                                                 \
    static swt_status status_##kind(const char *path) {                 \
        swt_##kind *plan;                                               \
        const swt_status status = swt_##kind##_load(path, NULL, &plan); \
        if (status == SWT_OK) CALL(swt_##kind##_destroy, plan);         \
        return status;                                                  \
    }                                                                   \
    static void file_##kind(const char *path) {                         \
        swt_##kind *plan;                                               \
        CALL(swt_##kind##_load, path, NULL, &plan);                     \
        use_##kind(plan, 0);                                            \
        CALL(swt_##kind##_save, plan, "again.plan");                    \
        CALL(swt_##kind##_destroy, plan);                               \
    }

/* A big-endian processor refuses `_init_from_image`, and uses the converted plan once more. */
#define FROM_IMAGE(kind)                                                                      \
    FROM_FILE(kind)                                                                           \
    static void image_##kind(const char *path) {                                              \
        swt_##kind *loaded, *plan, *placed;                                                   \
        size_t bytes, image_bytes, room = 1 << 16;                                            \
        const void *saved = contents(path, &bytes), *image;                                   \
        CALL(swt_##kind##_load, path, NULL, &loaded);                                         \
        CALL(swt_##kind##_image, loaded, &image, &image_bytes);                               \
        REQUIRE(image_bytes == bytes && memcmp(image, saved, bytes) == 0);                    \
        CALL(swt_##kind##_create_from_image, image, bytes, NULL, &plan);                      \
        use_##kind(plan, 0);                                                                  \
        const swt_status sized = swt_##kind##_image_plan_bytes(saved, bytes, NULL, &room);    \
        if (is_big_endian()) require_refusal_in_place(sized);                                 \
        const swt_status status =                                                             \
            swt_##kind##_init_from_image(saved, bytes, NULL, take(room), room, &placed);      \
        if (is_big_endian()) require_refusal_in_place(status);                                \
        else succeed("_init_from_image", sized ? sized : status);                             \
        use_##kind(is_big_endian() ? plan : placed, 0);                                       \
        CALL(swt_##kind##_destroy, plan);                                                     \
        CALL(swt_##kind##_destroy, loaded);                                                   \
    }

FROM_IMAGE(butterfly)
FROM_IMAGE(fft)
FROM_IMAGE(legendre)
FROM_IMAGE(sht)
FROM_IMAGE(tensor)
FROM_FILE(green)
FROM_FILE(wave)

static const struct {
    const char *name;
    swt_status (*status)(const char *path);
    void (*from_file)(const char *path), (*from_image)(const char *path);
} kinds[] = {
    {"butterfly", status_butterfly, file_butterfly, image_butterfly},
    {"fft", status_fft, file_fft, image_fft},
    {"legendre", status_legendre, file_legendre, image_legendre},
    {"sphere", status_sht, file_sht, image_sht},
    {"tensor", status_tensor, file_tensor, image_tensor},
    {"green", status_green, file_green, NULL},
    {"wave", status_wave, file_wave, NULL},
};

int main(int argc, char **argv) {
    size_t k = 0;
    REQUIRE(argc > 2);
    while (strcmp(argv[1], kinds[k].name) != 0) REQUIRE(++k < sizeof kinds / sizeof *kinds);
    if (argc > 3) {
        for (int i = 2; i < argc; i++) printf("%d\n", kinds[k].status(argv[i]));
        return 0;
    }
    kinds[k].from_file(argv[2]);
    if (kinds[k].from_image) kinds[k].from_image(argv[2]);
    return 0;
}
