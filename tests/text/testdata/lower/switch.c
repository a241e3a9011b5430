// Cases are sorted as unsigned numbers, a range stays one case, and a case without a break
// falls into the next.
int f(int x) {
  int r = 0;
  switch (x) {
  case -1: r = 10;
  case 2 ... 5: r += 1; break;
  default: r = 30;
  }
  return r;
}

// ---- becomes

func @f(i32) i32 {
b0:
  switch %0, b1, 2 to 5: b3, 4294967295: b2
b1:
  jump b4
b2:
  jump b3
b3:
  %1 = phi.i32 b0: 0, b2: 10
  %2 = add.i32 %1, 1
  jump b4
b4:
  %3 = phi.i32 b1: 30, b3: %2
  return %3
}
