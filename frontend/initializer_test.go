package frontend_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

// contents spells the variable v in hexadecimal, and then its addresses.
func (u *unit) contents() string {
	for _, v := range u.variables {
		if u.symbols[v.Symbol].Name != "v" {
			continue
		}
		data := make([]byte, v.Size)
		for _, chunk := range v.Chunks {
			copy(data[chunk.Offset:], chunk.Data)
		}
		text := fmt.Sprintf("%x", data)
		for _, a := range v.Addresses {
			text += fmt.Sprintf(" %d:%s%+d", a.Offset, u.symbols[a.Symbol].Name, a.Addend)
		}
		return text
	}
	return "no variable v"
}

func TestStaticInitializers(t *testing.T) {
	const pair = "typedef struct { char a, b; } P; "
	for _, c := range []struct{ source, want string }{
		{"short v = {-2};", "feff"},
		{"int v; int v;", "00000000"},
		{"char v[] = {1, 2,};", "0102"},
		{`char v[] = "a\0b";`, "61006200"},
		{`char v[2] = {"ab"};`, "6162"},
		{`char v[][3] = {"a", "bc"};`, "610000626300"},
		{`unsigned short v[] = u"é";`, "e9000000"},
		{"char v[][2] = {1, 2, 3};", "01020300"},
		{"char v[2][2] = {{1}, 2, 3, 4};", "01000203"},
		{"char v[] = {[3] = 1, 2, [1] = 3};", "0003000102"},
		{"char v[3][2] = {[0 ... 1][1] = 7, 8};", "000700070800"},
		{pair + "P v[] = {[0 ... 2] = {1, 2}, [1] = {3}, [2].a = 4};", "010203000402"},
		{pair + "struct { P p; char c; } v = {.p.b = 1, 2};", "000102"},
		{pair + "P v = {b: 1};", "0001"},
		{pair + "P v[] = {(P){1, 2}, 3};", "01020300"},
		{pair + "const P one = {1, 2}; P v = one;", "0102"},
		{"struct { char a; struct { char b, c; }; char d; } v = {.c = 1, 2};", "00000102"},
		{"union { short a; char b[2]; } v = {.a = -1, .b[1] = 2};", "0002"},
		{"union { short a; char b[2]; } v = {.b[0] = 1, .b[1] = 2};", "0102"},
		{"struct { union { char a; short b; } u; char c; } v = {1, 2};", "01000200"},
		{"struct { char a : 3, : 2, b : 3; } v = {-1, 1};", "27"},
		{"struct __attribute__((packed)) { char a : 4; long long b : 64; } v = {1, -2};", "e1ffffffffffffff0f"},
		{"struct { char n, rest[]; } v = {1, {2, 0}};", "010200"},
		{`struct { char n, rest[]; } v = {1, "a"};`, "016100"},
		{"float v = 1 / 3.;", "abaaaa3e"},
		{"long double v = -1.5;", "0000000000000000000000000080ffbf"},
		{"_Complex float v = 1 + 2 * 1.if;", "0000803f00000040"},
		{"_Complex float v = {1, 2};", "0000803f00000040"},
		{"__int128 v = -2;", "feffffffffffffffffffffffffffffff"},
		{"short __attribute__((vector_size(4))) v = {1, 2};", "01000200"},
		{"int a[4], f(void); void *v[] = {&a[3], f, a - 1};", "000000000000000000000000 0:a+12 4:f+0 8:a-4"},
		{`const char *v = "abc" + 1;`, "00000000 0:.str+1"},
		{"int *v = (int[]){1};", "00000000 0:.literal+0"},
		{"int a; long v = (long)&a + 2;", "00000000 0:a+2"},
		{"int a; void *v[] = {&a, [0] = 0};", "00000000"},
		{"struct s { struct s *next; } v = {&v};", "00000000 0:v+0"},
	} {
		if got := mustParse(t, c.source, job.Job{}).contents(); got != c.want {
			t.Errorf("%s\ngot  %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestSparseInitializer(t *testing.T) {
	v := mustParse(t, "char v[] = {1, [1000000000] = 2};", job.Job{}).variables[0]
	if v.Size != 1000000001 || len(v.Chunks) != 2 || v.Chunks[1].Offset != 1000000000 {
		t.Errorf("got %v", v)
	}
}

func TestAutomaticInitializers(t *testing.T) {
	for source, want := range map[string]string{
		"int v[] = {x, [3] = 1};":                         "0:LOCAL 12:CONST",
		"struct { int a[2], b; } v = {.b = 1, .a = {2}};": "8:CONST 0:CONST",
		"int v[1][2] = {1, 2, [0] = {3}};":                "0:CONST 4:CONST 0:INIT 0:CONST",
		"int v[] = {[0 ... 2] = x++};":                    "0:COMMA 4:LOCAL 8:LOCAL",
		`char v[8] = "ab";`:                               "0:GLOBAL",
	} {
		f := mustParse(t, "void f(int x) { "+source+" }", job.Job{}).functions[0]
		var got []string
		if e := f.Body.List[0].Expr; e.Op == astpb.Expr_INIT {
			for _, element := range e.GetInit().Elements {
				got = append(got, fmt.Sprintf("%d:%s", element.Offset, element.Value.Op))
			}
		}
		if got := strings.Join(got, " "); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", source, got, want)
		}
	}
}
