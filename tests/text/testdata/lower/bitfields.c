// Reading a bit-field extends it by its sign. Writing one keeps the bits around it.
struct s { unsigned low : 3; int middle : 4; };
unsigned low(struct s *p) { return p->low; }
int middle(struct s *p) { return p->middle; }
void set(struct s *p, int x) { p->middle = x; }

// ---- becomes

func @low(i32) i32 {
b0:
  %1 = load.i32.u8 %0
  %2 = and.i32 %1, 7
  return %2
}

func @middle(i32) i32 {
b0:
  %1 = load.i32.u8 %0
  %2 = shr_u.i32 %1, 3
  %3 = shl.i32 %2, 28
  %4 = shr_s.i32 %3, 28
  return %4
}

func @set(i32, i32) void {
b0:
  %2 = load.i32.u8 %0
  %3 = and.i32 %1, 15
  %4 = shl.i32 %3, 3
  %5 = and.i32 %2, -121
  %6 = or.i32 %5, %4
  store.u8 %0, %6
  %7 = shl.i32 %1, 28
  %8 = shr_s.i32 %7, 28
  return
}
