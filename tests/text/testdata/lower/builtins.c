// These builtins are operations and no calls. A count of 64 bits is narrowed to an int.
int bits(unsigned long long x) { return __builtin_popcountll(x); }
unsigned short swap(unsigned short x) { return __builtin_bswap16(x); }
void stop(void) { __builtin_trap(); }

// ---- becomes

func @bits(i64) i32 {
b0:
  %1 = popcnt.i64 %0
  %2 = wrap.i32 %1
  return %2
}

func @swap(i32) i32 {
b0:
  %1 = shr_u.i32 %0, 8
  %2 = and.i32 %1, 255
  %3 = and.i32 %0, 255
  %4 = shl.i32 %3, 8
  %5 = or.i32 %2, %4
  return %5
}

func @stop() void {
b0:
  trap
}
