// The C++ standard library's algorithms, callable from peers.rs.
#include <algorithm>
#include <cstddef>
#include <cstdint>

#define COMBINE(name)                                                                         \
    extern "C" size_t cpp_##name(const uint32_t *a, size_t a_len, const uint32_t *b,          \
                                 size_t b_len, uint32_t *out) {                               \
        return std::name(a, a + a_len, b, b + b_len, out) - out;                              \
    }

COMBINE(set_intersection)
COMBINE(set_union)
COMBINE(set_difference)
COMBINE(set_symmetric_difference)
COMBINE(merge)

extern "C" size_t cpp_unique_copy(const uint32_t *items, size_t len, uint32_t *out) {
    return std::unique_copy(items, items + len, out) - out;
}
