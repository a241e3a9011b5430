package frontend_test

import (
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

// checkOutcome holds for any input: it is either accepted, or refused with an
// error that can be printed.
func checkOutcome(t *testing.T, text, std string, stage func(job.Job) error) {
	defer func() {
		if r := recover(); r != nil {
			t.Errorf("panic on:\n%s", text)
			panic(r)
		}
	}()
	refused := false
	err := stage(job.Job{
		Source: strings.NewReader(text), Std: std, Warnings: []string{"everything"},
		Files: files("a.h", "#ifndef A\n#define A(x) x##x\n#include \"b.h\"\n#endif", "b.h", "#pragma once\nint b;"),
		Report: func(d diag.Diagnostic) {
			refused = refused || d.Severity == diag.Error
			diag.Print(io.Discard, d)
		},
	})
	if refused != errors.Is(err, diag.ErrReported) || !refused && err != nil {
		t.Errorf("%s\nresult %v, though refused is %v", text, err, refused)
	}
}

func parseOnly(cfg job.Job) error {
	return frontend.Parse("t.c", cfg, func(*astpb.Decl) error { return nil })
}

// TestDamagedSource deletes, repeats and moves pieces of valid programs.
func TestDamagedSource(t *testing.T) {
	eachAssertionFile(t, func(t *testing.T, path, std string) {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		random := rand.New(rand.NewPCG(1, 2))
		for range 300 {
			text := string(data)
			for range 4 {
				at, from := random.IntN(len(text)-20), random.IntN(len(text)-20)
				text = text[:at] + text[from:from+random.IntN(20)] + text[at+random.IntN(20):]
			}
			checkOutcome(t, text, std, parseOnly)
		}
	})
}

func FuzzPreprocess(f *testing.F) {
	for i, seed := range []string{
		"#define F(a, ...) a ## __VA_OPT__(#a) , ## __VA_ARGS__\n#if F(1) && defined F\nint F(x, y);\n#elif 0\n#else\n#endif\n",
		"#include \"a.h\"\n#define H <b.h>\n#include H\n#include_next \"a.h\"\nA(1) __FILE__ __LINE__ __COUNTER__ __DATE__",
		"#embed \"b.h\" limit(2 + 1) prefix(1,) suffix(,2) if_empty(0) x::y(1)\n#if __has_embed(\"a.h\" limit(0))\n#endif",
		"#if __has_include(<a.h>) ? 'a' % 0x1fu << 2 : (L'\\n', ~1) / -1 || __has_builtin(x)\n#error no\n#elifdef X\n#endif",
		"#line 7 \"x.c\"\n# 1 \"y.h\" 1 3\n#pragma push_macro(\"X\")\n#undef X\n_Pragma(\"pop_macro(\\\"X\\\")\") _Pragma(\"pack(1)\")",
		"#pragma GCC diagnostic push\n#pragma clang diagnostic ignored \"-Wundef\"\n#if U\n#endif\n#pragma GCC diagnostic pop\n#warning w",
		"\xef\xbb\xbf??=define a\\\r\nb /* c *\\\n/ // d\\\n%:%: <: u8\"\\u00e9\" \\u00e9 1.e+'0 'x\x1a",
		"\xff\xfe#\x00i\x00f\x00 \x001\x00\n\x00",
		"#define f(a) a*g\n#define g(a...) f(a)\n#define s(x) #x\n#define o s(\"\\\n\") f\no(2)(9) f(\n#undef f\n1)",
	} {
		f.Add(seed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, text string, mode uint8) {
		checkOutcome(t, text, [...]string{"gnu17", "c89", "c23"}[mode%3], func(cfg job.Job) error {
			cfg.ListMacros = mode == 4
			return frontend.Preprocess("t.c", cfg, io.Discard)
		})
	})
}
