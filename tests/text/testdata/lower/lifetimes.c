// The slot of an inner scope is live from its start, and dead on each way out of it.
int use(int *);
void f(void) {
  for (;;) {
    int x;
    if (use(&x)) break;
  }
  { int y[2]; use(y); }
}

// ---- becomes

func @f() void {
  %0 = slot 4 align 4
  %1 = slot 8 align 4
b0:
  jump b1
b1:
  live %0
  %2 = call.i32 @use, %0
  branch %2, b2, b4
b2:
  dead %0
  jump b3
b3:
  live %1
  %3 = call.i32 @use, %1
  dead %1
  return
b4:
  dead %0
  jump b5
b5:
  jump b1
}

func @use(i32) i32
