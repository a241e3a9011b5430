// ?: evaluates one arm, and converts it to the common type. Without a middle operand it
// evaluates the first just once.
int g(void);
double pick(int c, int i, double d) { return c ? i : d; }
int otherwise(void) { return g() ?: 5; }

// ---- becomes

func @pick(i32, i32, f64) f64 {
b0:
  branch %0, b1, b2
b1:
  %3 = to_float_s.f64 %1
  jump b3
b2:
  jump b3
b3:
  %4 = phi.f64 b1: %3, b2: %2
  return %4
}

func @otherwise() i32 {
b0:
  %0 = call.i32 @g
  branch %0, b1, b2
b1:
  jump b3
b2:
  jump b3
b3:
  %1 = phi.i32 b1: %0, b2: 5
  return %1
}

func @g() i32
