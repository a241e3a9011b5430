// With -g, a function has a line, and each of its operations a line and a column.
// flags: -g
int g(int);
int f(int *p) {
  int x = *p;
  return g(x);
}

// ---- becomes

func @f(i32) i32 from "case.c":4:0 {
b0:
  %1 = load.i32 %0 alias 3 from "case.c":5:11
  %2 = call.i32 @g, %1 from "case.c":6:10
  return %2 from "case.c":6:3
}

func @g(i32) i32
