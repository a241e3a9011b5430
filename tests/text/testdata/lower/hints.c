// An unlikely arm gets a weight. A function stays const only if all that it takes is in
// registers, and pure only if its result is.
struct pair { int a, b; };
__attribute__((const)) int square(int), first(struct pair), any(int, ...);
__attribute__((pure)) struct pair both(int);
__attribute__((cold)) void report(void);

int f(int x, struct pair *p) {
  if (!__builtin_expect(x, 1)) report();
  return square(x) + first(*p) + any(x) + both(x).b;
}
// ---- becomes

func @f(i32, i32) i32 {
  %2 = slot 8 align 4
  %3 = slot 8 align 4
b0:
  branch %0, b2, b1
b1:
  weight 1
  call @report
  jump b2
b2:
  %4 = call.i32 @square, %0
  live %2
  mem_copy %2, %1, 8
  %5 = call.i32 @first, %2
  %6 = add.i32 %4, %5
  %7 = call.i32 @any, %0, 0 variadic
  %8 = add.i32 %6, %7
  live %3
  call @both, %3, %0
  %9 = load.i32 %3 offset 4 alias 83
  %10 = add.i32 %8, %9
  return %10
}

func @report() void cold
func @square(i32) i32 pure const
func @first(i32) i32 pure
func @any(i32, i32) i32 variadic pure
func @both(i32, i32) void
