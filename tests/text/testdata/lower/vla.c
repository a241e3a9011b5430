// A variable-length array is an alloca that its scope gives back. Its size is fixed where it
// is declared, whatever becomes of n.
void use(int *, unsigned);
void f(int n) {
  { int a[n]; n = 0; use(a, sizeof a); }
  use(0, 0);
}

// ---- becomes

func @f(i32) void {
b0:
  %1 = stack_save.i32
  %2 = mul.i32 %0, 4
  %3 = alloca.i32 %2 align 4
  %4 = mul.i32 %0, 4
  call @use, %3, %4
  stack_restore %1
  call @use, 0, 0
  return
}

func @use(i32, i32) void
