// Prints seeded random inputs and the C++ standard library's answers, for main.rs to compare with.
// Each line is a name and a list of numbers. An item is key * 1000 + tag, and is ordered by key alone.
#include <algorithm>
#include <deque>
#include <iostream>
#include <iterator>
#include <memory>
#include <numeric>
#include <random>
#include <vector>

using List = std::vector<long long>;

static bool less(long long x, long long y) { return x / 1000 < y / 1000; }
static bool same(long long x, long long y) { return x / 1000 == y / 1000; }
static bool odd(long long x) { return x / 1000 % 2 == 1; }
static long long mix(long long x, long long y) { return (x * 3 + y) % 100003; }

template <typename Items> static void print(const char *name, const Items &items) {
    std::cout << name;
    for (long long item : items) std::cout << ' ' << item;
    std::cout << '\n';
}

#define SHOW(name, call) { List result; auto out = std::back_inserter(result); call; print(name, result); }
#define ALL(list) list.begin(), list.end()
#define SETS(name) \
    SHOW(#name, std::name(ALL(a_keys), ALL(b_keys), out)) \
    SHOW(#name "_by", std::name(ALL(a), ALL(b), out, less))

int main() {
    std::mt19937 random(2026);
    for (int round = 0; round < 400; round++) {
        unsigned range = 1 + random() % (round % 2 ? 8 : 3000);
        auto make = [&](int first_tag) {
            List items(random() % (round % 5 ? 12 : 400));
            for (auto &item : items) item = random() % range * 1000 + first_tag++;
            return items;
        };
        auto keys = [](List items) {
            for (auto &item : items) item /= 1000;
            return items;
        };
        List x = make(0), a = make(0), b = make(500);
        std::stable_sort(ALL(a), less);
        std::stable_sort(ALL(b), less);
        List x_keys = keys(x), a_keys = keys(a), b_keys = keys(b);
        size_t n = x.size() / 3, shorter = std::min(x.size(), b.size());
        print("x", x), print("a", a), print("b", b);

        SHOW("copy", std::copy(ALL(x), out))
        SHOW("copy_n", std::copy_n(x.begin(), n, out))
        SHOW("copy_if", std::copy_if(ALL(x), out, odd))
        SHOW("fill_n", std::fill_n(out, n, 7))
        SHOW("generate_n", std::generate_n(out, n, [state = 1LL]() mutable { return state = mix(state, 1); }))
        SHOW("transform", std::transform(ALL(x), out, [](long long item) { return mix(item, 5); }))
        SHOW("transform_binary", std::transform(x.begin(), x.begin() + shorter, b.begin(), out, mix))
        SHOW("unique_copy", std::unique_copy(ALL(x_keys), out))
        SHOW("unique_copy_by", std::unique_copy(ALL(x), out, same))
        SHOW("remove_copy", std::remove_copy(ALL(x_keys), out, 1))
        SHOW("remove_copy_if", std::remove_copy_if(ALL(x), out, odd))
        SHOW("replace_copy", std::replace_copy(ALL(x_keys), out, 1, -1))
        SHOW("replace_copy_if", std::replace_copy_if(ALL(x), out, odd, -1))
        SHOW("reverse_copy", std::reverse_copy(ALL(x), out))
        SHOW("rotate_copy", std::rotate_copy(x.begin(), x.begin() + n, x.end(), out))
        SHOW("partial_sum", std::partial_sum(ALL(x), out))
        SHOW("partial_sum_by", std::partial_sum(ALL(x), out, mix))
        SHOW("adjacent_difference", std::adjacent_difference(ALL(x), out))
        SHOW("adjacent_difference_by", std::adjacent_difference(ALL(x), out, mix))
        SETS(set_intersection) SETS(set_union) SETS(set_difference) SETS(set_symmetric_difference) SETS(merge)

        List rest, slots(x.size() + 2);
        SHOW("partition_matching", std::partition_copy(ALL(x), out, std::back_inserter(rest), odd))
        print("partition_rest", rest);
        std::copy_backward(ALL(x), slots.end()), print("copy_backward", slots);
        std::fill(ALL(slots), 7), print("fill", slots);
        std::generate(ALL(slots), [state = 1LL]() mutable { return state = mix(state, 1); }), print("generate", slots);
        std::deque<long long> deque;
        std::copy(ALL(x), std::front_inserter(deque)), print("front_inserter", deque);
    }
}
