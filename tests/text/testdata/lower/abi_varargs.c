// Variadic arguments are promoted and laid out in a buffer, each at its alignment. The callee
// gets the buffer as a last parameter, and va_arg aligns its pointer likewise.
void print(int, ...);
void caller(char c, float f) { print(1, c, f); }
double first(int n, ...) {
  __builtin_va_list list;
  __builtin_va_start(list, n);
  return __builtin_va_arg(list, double);
}

// ---- becomes

func @caller(i32, f32) void {
  %2 = slot 16 align 8
b0:
  %3 = promote.f64 %1
  live %2
  store %2, %0
  store %2, %3 offset 8
  call @print, 1, %2 variadic variadic_float
  dead %2
  return
}

func @print(i32, i32) void variadic

func @first(i32, i32) f64 variadic {
b0:
  %2 = add.i32 %1, 7
  %3 = and.i32 %2, -8
  %4 = add.i32 %3, 8
  %5 = load.f64 %3
  return %5
}
