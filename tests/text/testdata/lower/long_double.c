// Arithmetic on long double calls the library's routines, with each operand in two halves.
double square(long double *x) { return *x * *x; }

// ---- becomes

func @square(i32) f64 {
  %1 = slot 16 align 16
b0:
  live %1
  %2 = load.i64 %0
  %3 = load.i64 %0 offset 8
  %4 = load.i64 %0
  %5 = load.i64 %0 offset 8
  call @__multf3, %1, %2, %3, %4, %5
  %6 = load.i64 %1
  %7 = load.i64 %1 offset 8
  %8 = call.f64 @__trunctfdf2, %6, %7
  return %8
}

func @__multf3(i32, i64, i64, i64, i64) void
func @__trunctfdf2(i64, i64) f64
