// Each volatile access is kept and marked: an unused read, a local, and a struct's copy.
struct s { int a, b; };
void unused(volatile int *p) { *p; }
int local(void) { volatile int x = 1; return x; }
void copy(volatile struct s *to, struct s *from) { *to = *from; }

// ---- becomes

func @unused(i32) void {
b0:
  %1 = load.i32 %0 alias 3 volatile
  return
}

func @local() i32 {
  %0 = slot 4 align 4
b0:
  store %0, 1 alias 3 volatile
  %1 = load.i32 %0 alias 3 volatile
  return %1
}

func @copy(i32, i32) void {
b0:
  mem_copy %0, %1, 8 volatile
  return
}
