package cgen

// prelude starts the header. It includes nothing, since a C library's headers would
// take longer to compile than the program.
const prelude = `typedef signed char i8;
typedef unsigned char u8;
typedef short i16;
typedef unsigned short u16;
typedef int i32;
typedef unsigned u32;
typedef long long i64;
typedef unsigned long long u64;
typedef u16 __attribute__((may_alias)) any_u16;
typedef i32 __attribute__((may_alias)) any_i32;
typedef u64 __attribute__((may_alias)) any_u64;
typedef float __attribute__((may_alias)) any_float;
typedef __UINTPTR_TYPE__ uintptr_t;
typedef __SIZE_TYPE__ size_t;
void *malloc(size_t), *calloc(size_t, size_t), *realloc(void *, size_t), free(void *);
void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t), *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t);
long write(int, const void *, size_t);
void see(const void *, size_t);
extern void *heap0, *heap1;
extern u32 seen;
`

// driver is what main calls around each test. The machine's prepare, digest and a
// test's print must agree with it.
const driver = `void *heap0, *heap1;
u32 seen;
static u64 result;
static u32 chosen;
static int failed;

__attribute__((noinline)) void see(const void *start, size_t size) {
  u32 sum = seen;
  for (const u8 *p = start, *end = p + size; p < end; p++) sum = sum * 33 + *p;
  seen = sum;
}

static u8 *region(int r) { return r == 0 ? heap0 : r == 1 ? heap1 : regions[r].start; }

/* Fills the regions in the mask. */
__attribute__((noinline)) static void begin(u32 mask) {
  chosen = mask, result = 0, seen = 0x22170c01;
  heap0 = malloc(regions[0].size), heap1 = malloc(regions[1].size);
  for (int r = 0; mask >> r; r++)
    if (mask >> r & 1) {
      u8 *p = region(r);
      for (int i = 0, size = regions[r].size; i < size; i++) p[i] = (i * 11 + r * 5 + 1) & 63;
    }
}

/* Clears bytes that are indeterminate, or part of a pointer. */
__attribute__((noinline)) static void hide(int r, int offset, int size) { memset(region(r) + offset, 0, size); }

__attribute__((noinline)) static void check(const char *name, u32 expected) {
  for (int r = 0; chosen >> r; r++)
    if (chosen >> r & 1) see(region(r), regions[r].size);
  free(heap0), free(heap1);
  u32 sum = seen + (u32)result + 33 * (u32)(result >> 32);
  char line[32], *p = line;
  while (*name) *p++ = *name++;
  *p++ = ' ';
  for (int shift = 28; shift >= 0; shift -= 4) *p++ = "0123456789abcdef"[sum >> shift & 15];
  if (sum != expected) memcpy(p, " wrong", 6), p += 6, failed = 1;
  *p++ = '\n';
  write(1, line, p - line);
}
`
