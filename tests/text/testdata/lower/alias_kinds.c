// An access has the class of its type, and a member adds 16 times one more than its offset.
// A char, a member of a union and a may_alias type can be anything, and have no kind.
struct s { int first, second; };
union u { int i; float f; };
typedef int __attribute__((may_alias)) loose;
void classes(short *s, int *i, float *f, void **p) { *s = 0; *i = 0; *f = 0; *p = 0; }
void members(struct s *s) { s->first = 0; s->second = 0; }
void anything(char *c, union u *u, loose *l) { *c = 0; u->i = 0; *l = 0; }

// ---- becomes

func @classes(i32, i32, i32, i32) void {
b0:
  store.u16 %0, 0 alias 2
  store %1, 0 alias 3
  store %2, 0.f32 alias 5
  store %3, 0 alias 7
  return
}

func @members(i32) void {
b0:
  store %0, 0 alias 19
  store %0, 0 offset 4 alias 83
  return
}

func @anything(i32, i32, i32) void {
b0:
  store.u8 %0, 0
  store %1, 0
  store %2, 0
  return
}
