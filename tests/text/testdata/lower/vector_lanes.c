// Without SIMD, an operation on vectors is one for each lane.
typedef long long pair __attribute__((vector_size(16)));
void add(pair *a, pair *b) { *a = *a + *b; }

// ---- becomes

func @add(i32, i32) void {
  %2 = slot 16 align 16
b0:
  live %2
  %3 = load.i64 %0
  %4 = load.i64 %1
  %5 = add.i64 %3, %4
  store %2, %5
  %6 = load.i64 %0 offset 8
  %7 = load.i64 %1 offset 8
  %8 = add.i64 %6, %7
  store %2, %8 offset 8
  mem_copy %0, %2, 16
  dead %2
  return
}
