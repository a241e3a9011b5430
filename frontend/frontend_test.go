package frontend_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

// spell writes an expression as nested calls, with each node's value if it has one.
func spell(e *astpb.Expr) string {
	name, children := e.Op.String(), []*astpb.Expr{e.X, e.Y, e.GetOtherwise()}
	switch e.Op {
	case astpb.Expr_CONST:
		return fmt.Sprint(e.Value)
	case astpb.Expr_LOCAL:
		return fmt.Sprintf("L%d", e.Value)
	case astpb.Expr_GLOBAL:
		return "G"
	case astpb.Expr_BUILTIN:
		name, children = e.GetBuiltin().Kind.String(), e.GetBuiltin().Args
	case astpb.Expr_CALL:
		children = append(children, e.GetCall().Args...)
	case astpb.Expr_UPDATE:
		name = e.GetUpdate().Op.String() + "="
	}
	if e.Value != 0 {
		name += fmt.Sprintf(":%d", e.Value)
	}
	var parts []string
	for _, child := range children {
		if child != nil {
			parts = append(parts, spell(child))
		}
	}
	return name + "(" + strings.Join(parts, " ") + ")"
}

func TestDesugaring(t *testing.T) {
	const prologue = "struct s { int a, b[2]; } g(); int setjmp(void *);" +
		"void f(int n, char c, struct s *p, int (*rows)[n], ...) {" // L4 holds the length of a row.
	for source, want := range map[string]string{
		"c + 2 * 3":               "ADD(CONVERT(L1) 6)",
		"p[c].b":                  "ADDRESS(MEMBER:4(DEREF(PTR_ADD:12(L2 CONVERT(L1)))))",
		"&*p":                     "L2",
		"p--":                     "PTR_ADD=:-12(L2 1)",
		"c <<= 1LL":               "SHL=(L1 1)",
		"rows + 2":                "PTR_ADD:1(L3 MUL(2 CONVERT(MUL(L4 4))))",
		"sizeof *rows":            "MUL(L4 4)",
		"sizeof n++":              "4",
		"0 && g().a":              "0",
		"n ?: 1":                  "COMMA(ASSIGN(L5 L0) CONDITIONAL(L5 L5 1))",
		"({ n; })":                "COMMA(STATEMENT() L5)",
		"g(c, 0.f).b":             "ADDRESS(MEMBER:4(INIT(L5)))",
		"g(c)":                    "CALL(ADDRESS(G) CONVERT(L1))",
		"(void (*)(int))g":        "CONVERT(ADDRESS(G))",
		"setjmp(p)":               "SETJMP(CONVERT(L2))",
		"alloca(8)":               "ALLOCA(8 16)",
		"__builtin_sqrtf(0)":      "SQRT(0)",
		"__builtin_puts(0)":       "CALL(ADDRESS(G) 0)",
		"__builtin_constant_p(n)": "IS_CONSTANT(L0)",
		"__atomic_load_n(&n, 5)":  "COMMA(ASSIGN(L5 ADDRESS(L0)) DEREF(L5))",
	} {
		body := mustParse(t, prologue+source+"; }", job.Job{}).functions[0].Body.List
		if got := spell(body[len(body)-1].Expr); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", source, got, want)
		}
	}
}

func TestSymbols(t *testing.T) {
	for _, c := range []struct{ std, source, want string }{
		{"", "extern int e; int f(void); int n = sizeof e + sizeof f() + sizeof \"s\";", "n EXTERNAL"},
		{"", "static inline void idle(void) {} static inline void used(void) {} void f(void) { used(); }", "f EXTERNAL, used INTERNAL"},
		{"", "void *f(void) { static int n; return &n; }", "f EXTERNAL, f.n INTERNAL"},
		{"", "inline void f(void) {} void *p = f;", "p EXTERNAL, f INLINE"},
		{"", "inline void f(void) {} extern void f(void);", "f EXTERNAL"},
		{"gnu89", "inline void f(void) {}", "f EXTERNAL"},
		{"gnu89", "extern inline void f(void) {} void *p = f;", "p EXTERNAL, f INLINE"},
		{"gnu89", "extern inline void f(void) {} void *p = f; void f(void) {}", "p EXTERNAL, f EXTERNAL"},
		{"", "void f(void) asm(\"g\"), g(void); void h(void) { f(); g(); }", "h EXTERNAL, g EXTERNAL"},
		{"", "#pragma weak w\nextern int w; int *p = &w;", "p EXTERNAL, w WEAK"},
		{"", "void f(void) {} void g(void) __attribute__((weak, alias(\"f\")));", "f EXTERNAL, g WEAK"},
		{"", "static int t; extern int t;", "t INTERNAL"},
	} {
		u := mustParse(t, c.source, job.Job{Std: c.std})
		var got []string
		for _, s := range u.symbols {
			got = append(got, s.Name+" "+s.Linkage.String())
		}
		if got := strings.Join(got, ", "); got != c.want {
			t.Errorf("%s\ngot  %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestTentativeDefinitions(t *testing.T) {
	var got []string
	for _, s := range mustParse(t, "int a, a; int b, b = 0; int c = 0, c; extern int d; int *p = &d;", job.Job{}).symbols {
		if s.Tentative {
			got = append(got, s.Name)
		}
	}
	if !slices.Equal(got, []string{"a"}) {
		t.Errorf("tentative: %q", got)
	}
}

func TestLinkAttributes(t *testing.T) {
	u := mustParse(t, `__attribute__((import_module("m"))) void in(void);
		__attribute__((export_name("e"), constructor(7), noinline, used)) static void out(void) { in(); }`, job.Job{})
	out, in := u.symbols[0], u.symbols[1]
	if out.ExportName != "e" || out.GetConstructor() != 7 || out.Inlining != astpb.Symbol_NEVER || !out.Used ||
		in.ImportModule != "m" || in.ImportName != "in" {
		t.Errorf("got %v", u.symbols)
	}
}

func TestCasts(t *testing.T) {
	u := mustParse(t, `typedef void (*two)(int, int); void one(int);
		two a = (two)one, b = (two)one, null = 0;
		void *f(void) { return a; }`, job.Job{})
	arity := func(id uint32) int { return len(u.types[u.types[id].Element].Params) }
	var got [][2]int
	for _, c := range u.casts {
		got = append(got, [2]int{arity(c.From), arity(c.To)})
	}
	if want := [][2]int{{1, 2}, {2, 0}}; !slices.Equal(got, want) {
		t.Errorf("casts between arities %v, want %v", got, want)
	}
}

func TestAddressOfOldStyleFunctionIsACast(t *testing.T) {
	const definition = "int f(x) { return x; }"
	if u := mustParse(t, definition+"int g(void) { return f(1); }", job.Job{}); len(u.casts) != 0 {
		t.Errorf("a direct call records %v", u.casts)
	}
	u := mustParse(t, definition+"int (*p)() = f;", job.Job{})
	if len(u.casts) != 1 || u.types[u.casts[0].From].Element != u.symbols[0].Type || !u.types[u.types[u.casts[0].To].Element].Unprototyped {
		t.Errorf("got %v", u.casts)
	}
}

func TestScopes(t *testing.T) {
	f := mustParse(t, `void done(int *);
		void f(int n) { { int a[n]; int b __attribute__((cleanup(done))); inner:; } outer:; }`, job.Job{}).functions[0]
	var got []string
	for _, s := range f.Scopes[1:] {
		got = append(got, fmt.Sprint(s.Parent, s.FreesStack, s.Cleanup != nil))
	}
	if want := []string{"0 false false", "1 true false", "2 false true"}; !slices.Equal(got, want) {
		t.Errorf("scopes %q, want %q", got, want)
	}
	if f.Labels[0].Scope != 3 || f.Labels[1].Scope != 0 {
		t.Errorf("labels %v", f.Labels)
	}
}

func TestEncodings(t *testing.T) {
	const clean = "#define A 1 \\\n + 2\nint é = A; /* one */\nchar s[] = \"é\";\nint f(void) { return é; }\n"
	wide := "\xff\xfe"
	for _, unit := range utf16.Encode([]rune(clean)) {
		wide += string([]byte{byte(unit), byte(unit >> 8)})
	}
	want := mustParse(t, clean, job.Job{}).decls
	for name, text := range map[string]string{
		"byte-order mark":  "\ufeff" + clean,
		"UTF-16":           wide,
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"no final newline": strings.TrimSpace(clean),
		"control-Z":        clean + "\x1a",
		"form feed":        clean + "\f",
		"Latin-1 comment":  strings.Replace(clean, "one", "d\xe9j\xe0 vu", 1),
	} {
		got := mustParse(t, text, job.Job{}).decls
		if !slices.EqualFunc(got, want, func(a, b *astpb.Decl) bool { return proto.Equal(a, b) }) {
			t.Errorf("%s changes the tree", name)
		}
	}
}

func TestEmittedMessagesNeverChange(t *testing.T) {
	source := `struct s; struct s *p; int table[]; static int f(); int g(void) { static int n = 1; return f(n) + 2 * 3; }
		struct s { int m; } v = {1}; int table[2] = {4, 5}; static int f(x) char x; { return x + v.m + "a"[0]; }`
	var sent, copies []proto.Message
	err := frontend.Parse("t.c", job.Job{Source: strings.NewReader(source)}, func(d *astpb.Decl) error {
		sent, copies = append(sent, d), append(copies, proto.Clone(d))
		return nil
	})
	if err != nil || len(sent) == 0 || !slices.EqualFunc(sent, copies, proto.Equal) {
		t.Errorf("error %v; sent %v; now %v", err, copies, sent)
	}
}

func TestEmitErrorEndsTheParse(t *testing.T) {
	full, calls := errors.New("disk full"), 0
	err := frontend.Parse("t.c", job.Job{Source: strings.NewReader("int a = 1, b = 2;")}, func(*astpb.Decl) error {
		calls++
		return full
	})
	if !errors.Is(err, full) || calls != 1 {
		t.Errorf("got %v after %d calls", err, calls)
	}
}

func TestLargePrograms(t *testing.T) {
	for _, shape := range shapes {
		if u := parse(shape.source(10000), job.Job{}); u.err != nil || len(u.symbols) == 0 {
			t.Errorf("%s: %v %q", shape.name, u.err, u.messages())
		}
	}
}
