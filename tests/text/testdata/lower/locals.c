// A local whose address is not taken has no slot. A loop has a phi for each variable that
// it changes, and none for n.
int sum(int n) {
  int total = 0;
  for (int i = 0; i < n; i++) total += i;
  return total;
}

// ---- becomes

func @sum(i32) i32 {
b0:
  jump b1
b1:
  %1 = phi.i32 b0: 0, b3: %4
  %2 = phi.i32 b0: 0, b3: %5
  %3 = lt_s.i32 %2, %0
  branch %3, b2, b4
b2:
  %4 = add.i32 %1, %2
  jump b3
b3:
  %5 = add.i32 %2, 1
  jump b1
b4:
  return %1
}
