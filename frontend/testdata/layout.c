// Sizes, alignments and offsets under the wasm32 C ABI.
#define IS(type, size, align) _Static_assert(sizeof(type) == size && _Alignof(type) == align, #type)
#define AT(type, member, offset) _Static_assert(__builtin_offsetof(type, member) == offset, #member)

IS(long, 4, 4); IS(long long, 8, 8); IS(void *, 4, 4); IS(long double, 16, 16); IS(__int128, 16, 16);
IS(_Complex float, 8, 4); IS(_Atomic _Complex float, 8, 8); IS(_Complex long double, 32, 16);

struct plain { char a; double b; short c[3]; };
IS(struct plain, 24, 8); AT(struct plain, b, 8); AT(struct plain, c[2], 20);
struct empty {};
IS(struct empty, 0, 1);
struct flexible { char a; int rest[]; };
IS(struct flexible, 4, 4);
struct anonymous { char a; union { short b; struct { char c, d; }; }; };
IS(struct anonymous, 4, 2); AT(struct anonymous, d, 3);

struct shared { char a; int b : 8, c : 16; char d; };
IS(struct shared, 8, 4); AT(struct shared, d, 4);
struct straddling { char a; int b : 25; char c; };
IS(struct straddling, 12, 4); AT(struct straddling, c, 8);
struct unnamed { char a; long long : 3; char b; };
IS(struct unnamed, 3, 1);
struct zero { char a; int : 0; char b; };
IS(struct zero, 5, 1); AT(struct zero, b, 4);
union bits { int a : 3; char b; };
IS(union bits, 4, 4);

struct __attribute__((packed)) packed { char a; int b; long long c : 60; char d : 7; };
IS(struct packed, 14, 1); AT(struct packed, b, 1);
struct one_packed { char a; int b __attribute__((packed)); short c; };
IS(struct one_packed, 8, 2); AT(struct one_packed, c, 6);
struct realigned { char a; int b __attribute__((aligned(2))); } __attribute__((packed));
IS(struct realigned, 6, 2);
struct aligned { char a; _Alignas(16) char b; } __attribute__((aligned(64)));
IS(struct aligned, 64, 64); AT(struct aligned, b, 16);
typedef int loose __attribute__((aligned(1)));
struct holds_loose { char a; const loose b; };
IS(struct holds_loose, 5, 1);

#pragma pack(push, outer, 2)
struct two { char a; double b; int c : 20, d : 20; };
#pragma pack(push, 1)
struct one { char a; _Alignas(8) int b; };
#pragma pack(pop, outer)
struct restored { char a; double b; };
IS(struct two, 16, 2); IS(struct one, 5, 1); IS(struct restored, 16, 8);

enum __attribute__((packed)) small { SMALL = 255 };
enum __attribute__((packed)) negative { NEGATIVE = -129 };
enum large { LARGE = 1LL << 40 };
enum fixed : unsigned char { FIXED };
IS(enum small, 1, 1); IS(enum negative, 2, 2); IS(enum large, 8, 8); IS(enum fixed, 1, 1);

typedef short lanes __attribute__((vector_size(32)));
typedef unsigned half __attribute__((mode(HI)));
IS(lanes, 32, 32); IS(half, 2, 2);

_Alignas(32) char over;
extern struct packed instance;
_Static_assert(__alignof__(over) == 32 && __alignof__(instance.b) == 1, "objects");
