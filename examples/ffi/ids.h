/* The interface of lib.rs. A buffer may be NULL if its capacity is 0, which asks for the size.
 *
 * What a call writes (out, needed, len) must not overlap any other of its arguments, and nothing
 * else may use it during the call. Inputs may overlap each other, but must not change. */
#ifndef IDS_H
#define IDS_H

#include <stddef.h>
#include <stdint.h>

typedef enum {
    IDS_OK,
    IDS_TOO_SMALL,   /* Each function says what the buffer then holds. */
    IDS_BAD_POINTER, /* Null, misaligned, or with an impossible length. */
    IDS_UNSORTED,
    IDS_BAD_COUNT,   /* A reader's count, or an offset, lies past the end. */
    IDS_FAILED
} ids_status;

/* Writes the ids that are in both sorted lists, or those that fit, and sets *needed to how many
 * there are. */
ids_status ids_common(const uint32_t *a, size_t a_len, const uint32_t *b, size_t b_len,
                      uint32_t *out, size_t capacity, size_t *needed);

/* Writes a name in UTF-8, terminated unless capacity is 0, and sets *needed to its size with the
 * NUL. */
ids_status ids_name(uint32_t id, char *out, size_t capacity, size_t *needed);

/* Write the known ids. *len comes in as the capacity. A NULL out sets it to their number.
 * If they do not fit, ids_all writes none and sets *len to their number.
 * ids_first writes those that fit, and sets *len to how many that is. */
ids_status ids_all(uint32_t *out, int32_t *len);
ids_status ids_first(uint32_t *out, int32_t *len);

/* Writes the next part of the notes, from byte *offset on, and a NUL. It moves *offset past the
 * part, and gives IDS_TOO_SMALL while more is left. A capacity under 2 makes no progress. */
ids_status ids_notes(size_t *offset, char *out, size_t capacity);

typedef struct {
    char *name;
    char **members; /* Ends with NULL. */
    uint32_t *ids;
    size_t id_count;
} ids_group;

/* Fills *group with pointers into buffer, which may have any alignment.
 * After IDS_TOO_SMALL, *group is as it was: call again with a larger buffer. */
ids_status ids_get_group(ids_group *group, char *buffer, size_t capacity);

/* Writes at most room ids, and returns how many. */
typedef size_t (*ids_reader)(uint32_t *slots, size_t room);

/* Lends read a buffer of room slots, and sets *sum to the total of the ids it wrote.
 * *sum is written only after read returns, so read may use it. */
ids_status ids_sum(ids_reader read, size_t room, uint64_t *sum);

#endif
