// A value narrower than int stays extended to 32 bits, and each conversion follows the sign
// of the integer type.
signed char narrow(int x) { return x; }
unsigned short increment(unsigned short x) { return ++x; }
_Bool truth(double x) { return x; }
long long widen(unsigned x) { return x; }
unsigned whole(float x) { return x; }

// ---- becomes

func @narrow(i32) i32 {
b0:
  %1 = ext8.i32 %0
  return %1
}

func @increment(i32) i32 {
b0:
  %1 = add.i32 %0, 1
  %2 = and.i32 %1, 65535
  return %2
}

func @truth(f64) i32 {
b0:
  %1 = fne.i32 %0, 0.f64
  return %1
}

func @widen(i32) i64 {
b0:
  %1 = extend_u.i64 %0
  return %1
}

func @whole(f32) i32 {
b0:
  %1 = to_int_u.i32 %0
  return %1
}
