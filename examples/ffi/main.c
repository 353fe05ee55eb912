/* Calls lib.rs as a C program would, and prints what comes back. */
#include "ids.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const STATUS[] = {"ok", "too small", "bad pointer", "unsorted", "bad count", "failed"};
static const uint32_t A[] = {1, 3, 5, 7, 9}, B[] = {3, 4, 5, 9}, UNSORTED[] = {3, 5, 9, 2};
enum { GUARD = 0x5a };

static void *allocate(size_t bytes) {
    void *memory = malloc(bytes);
    if (memory == NULL) exit(EXIT_FAILURE);
    return memory;
}

static void ask_then_allocate(void) {
    size_t needed = 0;
    ids_status status = ids_common(A, 5, B, 4, NULL, 0, &needed);
    printf("size of the array: %s, needs %zu\n", STATUS[status], needed);
    uint32_t *ids = allocate(needed * sizeof *ids);
    status = ids_common(A, 5, B, 4, ids, needed, &needed);
    printf("array: %s,", STATUS[status]);
    for (size_t i = 0; status == IDS_OK && i < needed; i++) printf(" %" PRIu32, ids[i]);
    free(ids);

    status = ids_name(42, NULL, 0, &needed);
    printf("\nsize of the string: %s, needs %zu\n", STATUS[status], needed);
    char *name = allocate(needed);
    status = ids_name(42, name, needed, &needed);
    printf("string: %s, \"%s\"\n", STATUS[status], name);
    free(name);
}

/* Whether every byte of the buffer outside [start, end) is still a guard. */
static const char *guards(const void *buffer, size_t size, size_t start, size_t end) {
    const unsigned char *bytes = buffer;
    for (size_t i = 0; i < size; i++)
        if ((i < start || i >= end) && bytes[i] != GUARD) return "guards overwritten";
    return "guards intact";
}

static void mistakes(void) {
    size_t needed = 0;
    uint32_t ids[6];
    memset(ids, GUARD, sizeof ids);
    ids_status status = ids_common(NULL, 5, B, 4, ids + 2, 2, &needed);
    printf("null input: %s, %s\n", STATUS[status], guards(ids, sizeof ids, 0, 0));
    printf("null output: %s\n", STATUS[ids_common(A, 5, B, 4, NULL, 2, &needed)]);
    status = ids_common(A, 5, B, 4, ids + 2, 2, &needed);
    printf("small array: %s, %" PRIu32 " %" PRIu32 ", %s\n", STATUS[status], ids[2], ids[3],
           guards(ids, sizeof ids, 8, 16));
    status = ids_common(A, 5, UNSORTED, 4, ids + 2, 2, &needed);
    printf("unsorted input: %s, %s\n", STATUS[status], guards(ids, sizeof ids, 8, 16));

    /* The last free byte would take only half of the next character. */
    char name[15];
    memset(name, GUARD, sizeof name);
    status = ids_name(42, name + 4, 7, &needed);
    printf("small string: %s, \"%s\", %s\n", STATUS[status], name + 4, guards(name, sizeof name, 4, 11));
}

static size_t read_three(uint32_t *slots, size_t room) {
    size_t count = room < 3 ? room : 3;
    memcpy(slots, A, count * sizeof *slots);
    return count;
}

/* As snprintf does, it returns what it would have written. */
static size_t read_and_boast(uint32_t *slots, size_t room) {
    read_three(slots, room);
    return 3;
}

static void rust_lends_a_buffer(void) {
    uint64_t sum = 0;
    ids_status status = ids_sum(read_three, 8, &sum);
    printf("lent buffer: %s, sum %" PRIu64 "\n", STATUS[status], sum);
    printf("count past the room: %s\n", STATUS[ids_sum(read_and_boast, 2, &sum)]);
}

int main(void) {
    ask_then_allocate();
    mistakes();
    rust_lends_a_buffer();
    return EXIT_SUCCESS;
}
