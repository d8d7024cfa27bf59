/* Runs the calls without a fuzzer, on seeded bytes that are mostly the valid choice.
   Arguments: how many inputs, and the first one's number. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifndef SECONDS
#define SECONDS 60 /* An input that takes longer ends the program. */
#endif

void make_calls(const uint8_t *bytes, size_t len);

/* Steele, Lea and Flood's SplitMix64. */
static uint64_t next(uint64_t *state) {
    uint64_t z = *state += 0x9e3779b97f4a7c15u;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
    z = (z ^ z >> 27) * 0x94d049bb133111ebu;
    return z ^ z >> 31;
}

/* For a debugger. */
static volatile long number;

int main(int count, char **arguments) {
    const long inputs = count > 1 ? atol(arguments[1]) : 1500, first = count > 2 ? atol(arguments[2]) : 0;
    for (number = first; number < first + inputs; number++) {
        uint64_t state = (uint64_t)number;
        uint8_t bytes[96];
        const uint64_t calm = 2 + next(&state) % 12;
        for (size_t i = 0; i < sizeof bytes; i++) {
            const uint64_t bits = next(&state);
            bytes[i] = i < 2 || bits % calm == 0 ? (uint8_t)(bits >> 32) : 0;
        }
        alarm(SECONDS);
        make_calls(bytes, sizeof bytes);
    }
    printf("%ld inputs\n", inputs);
    return 0;
}
