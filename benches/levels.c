/* Calls SHTns on one field after another, as a model would, so that Python adds no time to each. */
#include <stddef.h>

typedef void (*of_scalar)(void *plan, char *from, char *to);
typedef void (*of_vector)(void *plan, char *from, char *from_next, char *to, char *to_next);

/* The components of a field lie `*_bytes` apart, and the fields follow one another. */
void each_field(void (*transform)(void), void *plan, size_t fields, size_t components, char *from,
                size_t from_bytes, char *to, size_t to_bytes) {
    for (size_t field = 0; field < fields; field++) {
        if (components == 1) {
            ((of_scalar)transform)(plan, from, to);
        } else {
            ((of_vector)transform)(plan, from, from + from_bytes, to, to + to_bytes);
        }
        from += components * from_bytes;
        to += components * to_bytes;
    }
}
