/* Overwrites the records of a butterfly that is in use. Its product must still return. */
#include <string.h>

#include "harness.h"

#include "butterfly_v1.h"

int main(void) {
    enum { HEADERS = 128, BYTES = BUTTERFLY_V1_IMAGE_BYTES, ROOM = 1 << 16, LEN = ROOM / 8 };
    void *image = memcpy(take(BYTES), butterfly_v1_image, BYTES);
    swt_butterfly *plan;
    succeed("open", swt_butterfly_init_from_image(image, BYTES, NULL, take(ROOM), ROOM, &plan));
    memset((char *)image + HEADERS, 0x7F, BYTES - HEADERS);
    void *x = take(ROOM), *y = take(ROOM), *scratch = take(ROOM);
    swt_status status = swt_butterfly_apply_c32(plan, 1, x, LEN, y, LEN, scratch, ROOM);
    print_number("product status", (size_t)status);
    return 0;
}
