// A struct of one number travels as the number, and an empty one not at all. Any other goes
// as a pointer to a copy, and comes back through a first parameter.
struct one { double d[1]; };
struct empty {};
struct pair { int a, b; };
struct pair callee(struct one, struct empty, struct pair);
int caller(struct one *o, struct empty *e, struct pair *p) { return callee(*o, *e, *p).b; }

// ---- becomes

func @caller(i32, i32, i32) i32 {
  %3 = slot 8 align 4
  %4 = slot 8 align 4
b0:
  live %3
  %5 = load.f64 %0
  live %4
  mem_copy %4, %2, 8
  call @callee, %3, %5, %4
  %6 = load.i32 %3 offset 4 alias 83
  return %6
}

func @callee(i32, f64, i32) void
