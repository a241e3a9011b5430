// With SIMD, an operation on 16-byte vectors is one instruction.
// flags: -msimd128
typedef long long pair __attribute__((vector_size(16)));
void add(pair *a, pair *b) { *a = *a + *b; }

// ---- becomes

func @add(i32, i32) void simd {
  %2 = slot 16 align 16
b0:
  %3 = load.v128 %0
  %4 = load.v128 %1
  %5 = lanewise.v128 %3, %4 lanes 8 of add
  live %2
  store %2, %5
  %6 = load.v128 %2
  store %0, %6
  dead %2
  return
}
