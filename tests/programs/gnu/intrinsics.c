// options: -msimd128
// Intrinsics among other code: an access that is fused must still see the right memory.
#include <stdio.h>
#include <wasm_simd128.h>

static void show(v128_t v) { printf("%08x %08x %08x %08x\n", v[0], v[1], v[2], v[3]); }

__attribute__((noinline)) static int bump(int *p) { return ++*p; }

__attribute__((noinline)) static void hazards(int *p, int *q, v128_t v) {
  int old = *p;
  *q = 99;
  show(wasm_i32x4_replace_lane(v, 1, old));
  old = *p;
  show(wasm_i32x4_replace_lane(wasm_i32x4_splat(bump(q)), 2, old));
  old = *p;
  show(wasm_i32x4_add(wasm_i32x4_splat(old), wasm_i32x4_make(old, 0, 0, 0)));
  v128_t wide = wasm_i32x4_load16x4(p), zero = wasm_i64x2_const(0, 0);
  wasm_v128_store16_lane(q, v, 3);
  show(wide);
  show(wasm_v128_or(wasm_v128_load32_lane(p, zero, 0), wasm_v128_load64_lane(p, zero, 1)));
  show(wasm_v128_load8_lane(p + bump(q) % 2, wasm_v128_load32_zero(q), 15));
  *(float *)q = 1;
  show(wasm_v128_load32_splat(p));
  show(wasm_i32x4_splat(*(volatile int *)(p + 1)));
}

__attribute__((noinline)) static int count(const char *text, int size, char wanted) {
  v128_t sums = wasm_i32x4_const_splat(0);
  int first = -1;
  for (int i = 0; i < size; i += 16) {
    v128_t same = wasm_i8x16_eq(wasm_v128_load(text + i), wasm_i8x16_splat(wanted));
    if (!wasm_v128_any_true(same)) continue;
    if (first < 0) first = i + __builtin_ctz(wasm_i8x16_bitmask(same));
    sums = wasm_i32x4_sub(sums, wasm_i32x4_extadd_pairwise_i16x8(wasm_i16x8_extadd_pairwise_i8x16(same)));
  }
  sums = wasm_i32x4_add(sums, wasm_i32x4_shuffle(sums, sums, 2, 3, 0, 1));
  return 100 * first + wasm_i32x4_extract_lane(sums, 0) + wasm_i32x4_extract_lane(sums, 1);
}

int main(void) {
  static const v128_t table[] = {{1, 2, 3, 4}, {-1, 0x1234fedc, 0, 7}};
  int cells[4] = {5, -6, 7, 8};
  hazards(cells, cells, table[1]);
  printf("%d\n", count("................a quick brown fox jumps over ooo", 48, 'o'));
  v128_t c = wasm_i16x8_replace_lane(wasm_i8x16_const_splat(-2), 5, 0x180);
  show(c);
  printf("%d %d %d\n", wasm_i8x16_extract_lane(c, 10), wasm_u8x16_extract_lane(c, 10), wasm_i16x8_extract_lane(table[1], 2));
  printf("%g\n", wasm_f32x4_extract_lane(wasm_f32x4_const(1, -0.0f, -2.5f, 4), 2));
}
