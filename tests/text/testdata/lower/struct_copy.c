// Assigning a struct is one copy of its bytes, and an empty one is none.
struct point { int x, y, z; };
struct line { struct point from, to; };
struct empty {};
void copy(struct line *l, struct point *p) { l->to = *p; }
void nothing(struct empty *a, struct empty *b) { *a = *b; }

// ---- becomes

func @copy(i32, i32) void {
b0:
  %2 = add.i32 %0, 12
  mem_copy %2, %1, 12
  return
}

func @nothing(i32, i32) void {
b0:
  return
}
