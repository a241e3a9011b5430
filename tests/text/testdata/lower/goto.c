// A goto into a scope passes the start of x's life, so x has no markers. y keeps its own.
void use(int *);
void f(int c) {
  if (c) goto inside;
  { int x; use(0); inside: use(&x); }
  { int y; use(&y); }
}

// ---- becomes

func @f(i32) void {
  %1 = slot 4 align 4
  %2 = slot 4 align 4
b0:
  branch %0, b1, b2
b1:
  jump b3
b2:
  call @use, 0
  jump b3
b3:
  call @use, %1
  live %2
  call @use, %2
  dead %2
  return
}

func @use(i32) void
