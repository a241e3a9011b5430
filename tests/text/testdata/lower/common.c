// With -fcommon, only an external variable without an initialiser is common.
// flags: -fcommon
int tentative;
int initialised = 0;
static int own;
int *f(void) { return &own; }

// ---- becomes

data @initialised size 4 align 4 { }

func @f() i32 {
b0:
  return @own
}

data @own internal size 4 align 4 { }
data @tentative weak common size 4 align 4 { }
