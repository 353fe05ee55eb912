/* Calls lib.rs as a C program would, and prints what comes back. */
#include "ids.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *const STATUS[] = {"ok", "too small", "bad pointer", "unsorted", "bad count", "failed"};
static const uint32_t A[] = {1, 3, 5, 7, 9}, B[] = {3, 4, 5, 9}, UNSORTED[] = {3, 5, 9, 2};

/* Every call writes here. What it may not touch must still hold GUARD afterwards. */
enum { GUARD = 0x5a };
static union { uint32_t ids[8]; char text[32]; } out;

static void check_guards(size_t bytes_written) {
    int intact = 1;
    for (size_t i = bytes_written; i < sizeof out; i++) intact &= out.text[i] == GUARD;
    puts(intact ? ", guards intact" : ", guards overwritten");
    memset(&out, GUARD, sizeof out);
}

static void print_ids(size_t count) {
    for (size_t i = 0; i < count; i++) printf(" %" PRIu32, out.ids[i]);
    check_guards(count * sizeof *out.ids);
}

static void computed_array(void) {
    size_t needed = 0;
    ids_status status = ids_common(A, 5, B, 4, NULL, 0, &needed);
    printf("common, null: %s, needs %zu\n", STATUS[status], needed);
    for (size_t capacity = needed - 1; capacity <= needed; capacity++) {
        status = ids_common(A, 5, B, 4, out.ids, capacity, &needed);
        printf("common, %s: %s, needs %zu:", capacity < needed ? "one too few" : "exact", STATUS[status], needed);
        print_ids(capacity);
    }
    printf("common, null input: %s; unsorted input: %s\n", STATUS[ids_common(NULL, 5, B, 4, NULL, 0, &needed)],
           STATUS[ids_common(A, 5, UNSORTED, 4, NULL, 0, &needed)]);
}

static void strings(void) {
    size_t needed = 0;
    ids_status status = ids_name(42, NULL, 0, &needed);
    printf("name, null: %s, needs %zu\n", STATUS[status], needed);
    /* With 7, the last free byte would take only half of the next character. */
    const size_t capacities[] = {7, needed - 1, needed};
    for (int i = 0; i < 3; i++) {
        status = ids_name(42, out.text, capacities[i], &needed);
        printf("name, %zu: %s, \"%s\"", capacities[i], STATUS[status], out.text);
        check_guards(strlen(out.text) + 1);
    }
    printf("name, -1: %s", STATUS[ids_name(42, out.text, (size_t)-1, &needed)]);
    check_guards(0);
}

/* Asks for the size, then offers one item too few, an exact fit, and a negative length. */
static void array(const char *name, ids_status (*get)(uint32_t *, int32_t *)) {
    int32_t size;
    ids_status status = get(NULL, &size);
    printf("%s, null: %s, len %" PRId32 "\n", name, STATUS[status], size);
    const int32_t capacities[] = {size - 1, size, -1};
    for (int i = 0; i < 3; i++) {
        int32_t len = capacities[i];
        status = get(out.ids, &len);
        printf("%s, %" PRId32 ": %s, len %" PRId32 ":", name, capacities[i], STATUS[status], len);
        print_ids(len > 0 && len <= capacities[i] ? (size_t)len : 0);
    }
}

/* As snprintf does, it returns what it would have written. */
static size_t read_three(uint32_t *slots, size_t room) {
    memcpy(slots, A, (room < 3 ? room : 3) * sizeof *slots);
    return 3;
}

int main(void) {
    memset(&out, GUARD, sizeof out);
    computed_array();
    strings();
    array("all", ids_all);
    array("first", ids_first);
    uint64_t sum = 0;
    ids_status status = ids_sum(read_three, 8, &sum);
    printf("lent buffer: %s, sum %" PRIu64 "; ", STATUS[status], sum);
    printf("count past the room: %s\n", STATUS[ids_sum(read_three, 2, &sum)]);
    return 0;
}
