// A real factor has no imaginary part, so it takes two multiplications and no addition.
void scale(_Complex float *z, float k) { *z = *z * k; }

// ---- becomes

func @scale(i32, f32) void {
  %2 = slot 8 align 4
b0:
  %3 = load.f32 %0
  %4 = load.f32 %0 offset 4
  %5 = fmul.f32 %3, %1
  %6 = fmul.f32 %4, %1
  live %2
  store %2, %5
  store %2, %6 offset 4
  mem_copy %0, %2, 8
  dead %2
  return
}
