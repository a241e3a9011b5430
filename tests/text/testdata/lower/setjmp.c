// A function that calls setjmp keeps its variables in slots, with volatile accesses and no
// lifetimes. Nothing follows a longjmp.
#include <setjmp.h>
int f(jmp_buf env) {
  int x = 1;
  if (setjmp(env)) return x;
  x = 2;
  longjmp(env, 3);
}

// ---- becomes

func @f(i32) i32 {
  %1 = slot 4 align 4
  %2 = slot 4 align 4
b0:
  store %1, %0 volatile
  store %2, 1 alias 3 volatile
  %3 = load.i32 %1 alias 7 volatile
  %4 = setjmp.i32 %3
  branch %4, b1, b2
b1:
  %5 = load.i32 %2 alias 3 volatile
  return %5
b2:
  store %2, 2 alias 3 volatile
  %6 = load.i32 %1 alias 7 volatile
  call @longjmp, %6, 3
  unreachable
}

func @longjmp(i32, i32) void
