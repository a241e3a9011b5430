// A label's address is a small number other than zero, and goto * switches on it.
int f(int c) {
  void *to = c ? &&one : &&two;
  goto *to;
one: return 10;
two: return 20;
}

// ---- becomes

func @f(i32) i32 {
b0:
  branch %0, b1, b2
b1:
  jump b3
b2:
  jump b3
b3:
  %1 = phi.i32 b1: 1, b2: 2
  jump b4
b4:
  switch %1, b5, 1: b6, 2: b7
b5:
  trap
b6:
  return 10
b7:
  return 20
}
