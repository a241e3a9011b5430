// Static data is little-endian bytes and addresses with addends. What is const is read-only,
// and only a literal may share its bytes.
int zero;
const short table[3] = {1, 0x0302};
struct { char tag; const short *at; } record = {'a', &table[2]};
const char *text = "hi";
int *counter(void) { static int n = 7; return &n; }

// ---- becomes

data @table size 6 align 2 read_only { 0: "\x01\x00\x02\x03" }
data @record size 8 align 4 { 0: "a" 4: @table+4 }
data @text size 4 align 4 { 0: @.str }
data @.str internal size 3 align 1 read_only mergeable { 0: "hi" }

func @counter() i32 {
b0:
  return @counter.n
}

data @counter.n internal size 4 align 4 { 0: "\a" }
data @zero size 4 align 4 { }
