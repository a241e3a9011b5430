// A local is zeroed first only if its initialiser leaves some bytes out.
void use(int *, int *);
void f(int x) {
  int full[2] = {x, 1};
  int partial[4] = {[2] = x};
  use(full, partial);
}

// ---- becomes

func @f(i32) void {
  %1 = slot 8 align 4
  %2 = slot 16 align 4
b0:
  store %1, %0
  store %1, 1 offset 4
  mem_fill %2, 0, 16
  store %2, %0 offset 8
  call @use, %1, %2
  return
}

func @use(i32, i32) void
