// An __int128 arrives as two halves and returns through a pointer. Addition carries from the
// low half to the high one, with no call.
__int128 add(__int128 a, __int128 b) { return a + b; }

// ---- becomes

func @add(i32, i64, i64, i64, i64) void {
  %5 = slot 16 align 16
  %6 = slot 16 align 16
  %7 = slot 16 align 16
b0:
  store %5, %1
  store %5, %2 offset 8
  store %6, %3
  store %6, %4 offset 8
  %8 = load.i64 %5
  %9 = load.i64 %5 offset 8
  %10 = load.i64 %6
  %11 = load.i64 %6 offset 8
  %12 = add.i64 %8, %10
  %13 = add.i64 %9, %11
  %14 = lt_u.i32 %12, %8
  %15 = extend_u.i64 %14
  %16 = add.i64 %13, %15
  live %7
  store %7, %12
  store %7, %16 offset 8
  mem_copy %0, %7, 16
  return
}
