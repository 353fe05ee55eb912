/* Calls lib.rs as a C program would, and prints what comes back. */
#include "ids.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const STATUS[] = {
    "ok", "too small", "bad pointer", "unsorted", "bad count", "failed",
};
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
        printf("common, %s: %s, needs %zu:", capacity < needed ? "one too few" : "exact",
               STATUS[status], needed);
        print_ids(capacity);
    }
    printf("common, null input: %s; unsorted input: %s\n",
           STATUS[ids_common(NULL, 5, B, 4, NULL, 0, &needed)],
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

/* Calls again for as long as more is left, and joins the parts. */
static void parts(void) {
    char part[12], whole[64] = "";
    size_t offset = 0;
    int calls = 0;
    ids_status status;
    do {
        status = ids_notes(&offset, part, sizeof part);
        if (status != IDS_OK && status != IDS_TOO_SMALL) break;
        strncat(whole, part, sizeof whole - 1 - strlen(whole));
        calls++;
    } while (status == IDS_TOO_SMALL);
    printf("notes, in %d parts: %s, \"%s\"\n", calls, STATUS[status], whole);
    offset++;
    printf("notes, past the end: %s\n", STATUS[ids_notes(&offset, part, sizeof part)]);
}

/* Doubles the buffer until all fits, as callers of getgrnam_r do. It starts at an odd address. */
static void group(void) {
    ids_group found;
    ids_status status = IDS_TOO_SMALL;
    char *memory = NULL;
    int tries = 0, intact = 1;
    for (size_t capacity = 8; status == IDS_TOO_SMALL; capacity *= 2, tries++) {
        free(memory);
        memory = malloc(capacity + 2);
        if (!memory) exit(EXIT_FAILURE);
        memset(memory, GUARD, capacity + 2);
        status = ids_get_group(&found, memory + 1, capacity);
        intact &= memory[0] == GUARD && memory[capacity + 1] == GUARD;
    }
    printf("group, after %d tries: %s", tries, STATUS[status]);
    if (status == IDS_OK) {
        printf(", %s:", found.name);
        for (char **member = found.members; *member; member++) printf(" %s", *member);
        putchar(';');
        for (size_t i = 0; i < found.id_count; i++) printf(" %" PRIu32, found.ids[i]);
        int aligned = (uintptr_t)found.members % sizeof(char *) == 0 &&
                      (uintptr_t)found.ids % sizeof(uint32_t) == 0;
        printf("; %s", aligned ? "aligned" : "misaligned");
    }
    puts(intact ? ", guards intact" : ", guards overwritten");
    free(memory);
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
    parts();
    group();
    uint64_t sum = 0;
    ids_status status = ids_sum(read_three, 8, &sum);
    printf("lent buffer: %s, sum %" PRIu64 "; ", STATUS[status], sum);
    printf("count past the room: %s\n", STATUS[ids_sum(read_three, 2, &sum)]);
    return 0;
}
