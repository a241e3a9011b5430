// Pointer arithmetic is scaled and has the flag pointer; the same sum on integers has not.
// A restrict parameter is marked.
int *element(int *restrict p, int i) { return p + i; }
int *by_integer(int *p, int i) { return (int *)((unsigned)p + i); }
int distance(int *p, int *q) { return p - q; }

// ---- becomes

func @element(i32, i32) i32 {
  restrict %0
b0:
  %2 = shl.i32 %1, 2
  %3 = add.i32 %0, %2 pointer
  return %3
}

func @by_integer(i32, i32) i32 {
b0:
  %2 = expose.i32 %0
  %3 = add.i32 %2, %1
  return %3
}

func @distance(i32, i32) i32 {
b0:
  %2 = sub.i32 %0, %1
  %3 = shr_s.i32 %2, 2
  return %3
}
