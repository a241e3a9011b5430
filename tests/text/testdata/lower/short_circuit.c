// && and || evaluate the right side only if need be. As a condition they are just branches,
// and as a value they yield 0 or 1.
int g(void);
int condition(int a, int b) { if (a && !b) return 7; return 8; }
int value(int a) { return a || g(); }

// ---- becomes

func @condition(i32, i32) i32 {
b0:
  branch %0, b1, b3
b1:
  branch %1, b3, b2
b2:
  return 7
b3:
  return 8
}

func @value(i32) i32 {
b0:
  branch %0, b1, b2
b1:
  jump b3
b2:
  %1 = call.i32 @g
  %2 = ne.i32 %1, 0
  jump b3
b3:
  %3 = phi.i32 b1: 1, b2: %2
  return %3
}

func @g() i32
