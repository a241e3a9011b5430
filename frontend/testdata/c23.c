// What C23 adds.
#define IS(expression, ...) static_assert(_Generic(expression, __VA_ARGS__: true, default: false))

IS(true, bool); IS(nullptr, typeof(nullptr)); IS(u8'a', unsigned char); IS(u8"a", unsigned char *);
IS((typeof_unqual(const int) *)0, int *); IS(1 ? nullptr : (char *)0, char *);
static_assert(0b1'01 == 5 && 1'000.5 > 1000 && alignof(long long) == 8 && nullptr == 0);
static_assert(!__builtin_types_compatible_p(int (*)(), int (*)(int)));

constexpr int width = 3;
static auto ratio = 1.5f;
int cells[width * 2];
IS(ratio, float); IS(&width, const int *); IS(&cells, int (*)[6]);

enum small : short;
enum small : short { SMALL = -1 };
enum mixed { LOW, HIGH = 0x100000000 };
static_assert(sizeof SMALL == 2 && sizeof LOW == 8);

struct [[gnu::packed]] packed { char a; int b [[maybe_unused]]; };
static_assert(sizeof(struct packed) == 5);

[[nodiscard("why")]] int any(int, ...);
void only(...) {
  __builtin_va_list list;
  __builtin_c23_va_start(list);
}

int statements(int n, int) {
  constexpr int first = 1;
  int cleared[n] = {}, scalar = {};
  switch (n) {
  case first:
    [[fallthrough]];
  default:
    int after_label = cleared[0] + scalar;
    return after_label;
  }
end:
}
