// There is one thread, so an atomic operation is a load and a store. fetch_add yields the old
// value, and += the new.
int fetch_add(int *p) { return __atomic_fetch_add(p, 2, __ATOMIC_SEQ_CST); }
int add(_Atomic int *p) { return *p += 2; }

// ---- becomes

func @fetch_add(i32) i32 {
b0:
  %1 = load.i32 %0 alias 3
  %2 = add.i32 %1, 2
  store %0, %2 alias 3
  return %1
}

func @add(i32) i32 {
b0:
  %1 = load.i32 %0 alias 3
  %2 = add.i32 %1, 2
  store %0, %2 alias 3
  return %2
}
