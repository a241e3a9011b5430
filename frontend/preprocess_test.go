package frontend_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

// words returns the output of -E with all white space made single spaces.
func words(t *testing.T, text string, cfg job.Job) string {
	t.Helper()
	cfg.NoLineMarkers = true
	return strings.Join(strings.Fields(preprocess(t, text, cfg)), " ")
}

func TestExpansion(t *testing.T) {
	const str = "#define S(...) #__VA_ARGS__\n#define X(...) S(__VA_ARGS__)\n"
	for _, c := range []struct{ name, std, source, want string }{
		{"object", "", "#define A 1 + B\n#define B 2\nA", "1 + 2"},
		{"self reference", "", "#define A A B\n#define B A\nA B", "A A A B"},
		{"painted in an argument", "", "#define A A x\n#define I(a) a\nI(I(A))", "A x"},
		{"name without a call", "", "#define F(a) [a]\nF + F\n()", "F + []"},
		{"call completed by the file", "", "#define F(a) a G\n#define G(a) F(a)\nF(1)(2)", "1 2 G"},
		{"nested commas", "", "#define F(a, b) b a\nF((1, 2), 3)", "3 (1, 2)"},
		{"empty arguments", "", "#define F(a, b) <a|b>\n#define N() n\nF(,) N()", "<|> n"},
		{"paste", "", "#define P(a, b, c) a ## b ## c\nP(x, y, z) P(1, , 2) P(, , ) P(-, >, ) P(, L, 'a')", "xyz 12 -> L'a'"},
		{"paste is not expanded first", "", "#define A 1\n#define AA 2\n#define P(a) a ## a a\nP(A)", "2 1"},
		{"stringize", "", str + `S( a  +/**/b "\n" '"' ) S()`, `"a + b \"\\n\" '\"'" ""`},
		{"spacing survives", "", str + "#define E\n#define F(a) [ a]\nX(a E+b F(1)F())", `"a +b [ 1][ ]"`},
		{"named variadic", "", "#define F(a, rest...) rest a\nF(1, 2, 3)", "2, 3 1"},
		{"GNU comma", "", "#define F(a, ...) f(a, ## __VA_ARGS__)\nF(1) F(1, 2)", "f(1) f(1, 2)"},
		{"va_opt", "", "#define E\n#define F(a, ...) a __VA_OPT__(+ (__VA_ARGS__))\nF(1) F(2, E) F(3, 4)", "1 2 3 + (4)"},
		{"va_opt operators", "", "#define F(a, ...) a ## __VA_OPT__(z) #__VA_OPT__(a b)\nF(x) F(y, 1)", `x "" yz "y b"`},
		{"argument expanded once", "", "#define F(a) a a\nF(__COUNTER__) __COUNTER__", "0 0 1"},
		{"directive in arguments", "", "#define F(a) a\nF(\n#if 0\n1\n#else\n2\n#endif\n)", "2"},
		{"no accidental joins", "", "#define I(a) a\nI(+)+ I(a)b I(1).2 I(/)* I(<)=", "+ + a b 1 .2 / * < ="},
		{"splices", "", "#def\\\nine A\\\nB 1 \\  \n2\nA\\\nB \"x\\\ny\" /\\\n* c *\\\n/ // d \\\ne\n__LINE__", `1 2 "xy" 11`},
		{"line", "", "#line 40 \"a\\\\b.c\"\n__LINE__ __FILE__ __FILE_NAME__\n# 7\n__LINE__", `40 "a\\b.c" "b.c" 7`},
		{"push_macro", "", "#define A 1\n#pragma push_macro(\"A\")\n#undef A\nA\n_Pragma(\"pop_macro(\\\"A\\\")\") A", "A 1"},
		{"_Pragma in an argument", "", "#define F(a) x a y\nF(_Pragma(\"p q\"))", "x #pragma p q y"},
		{"skipped text", "", "#if 0\n'\n/*\n#endif\n*/\n#if 1\n#bad\n#endif\n#elifndef A\nyes\n#elif 1/0\n#endif", "yes"},
		{"digraphs", "", "%:define P(a) a %:%: 1 <::>\nP(x)", "x1 <::>"},
		{"trigraphs", "c99", "??=define A ??( ??)\nA", "[ ]"},
		{"no trigraphs in GNU C", "", "??(", "? ?("},
		{"no line comment in C89", "c89", "a //**/ b", "a / b"},
		{"target", "", "__SIZEOF_LONG__ __INT64_C(1) __STDC_VERSION__ __weir__ __clang__ _ILP32", "4 1LL 201710L 1 __clang__ 1"},
		{"undefine a predefined macro", "", "#undef __wasm__\n__wasm__", "__wasm__"},
		{"universal character names", "", "#define caf\\u00e9 1\ncafé", "1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := words(t, c.source, job.Job{Std: c.std}); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestConditions(t *testing.T) {
	for _, condition := range []string{
		"1 + 2 * 3 == 7", "-1 < 0", "-1 > 0u", "0xffffffffffffffff > 0", "-7 / 2 == -3 && -7 % 2 == -1",
		"1 << 40 >> 39 == 2", "-8 >> 1 == -4", "(1 ? -1 : 0u) > 0", "1 || 1 / 0", "!(0 && 1 % 0)", "0 ? 1 / 0 : 1",
		"'\\377' < 0", "L'\\x100' == 256", "!unknown", "defined ONE && defined(ONE) && !defined TWO", "HAS_ONE",
		"0b101 == 5 && 010 == 8", "~0 == -1", "true && !false", "1'000 == 1000",
		`__has_include("t.h") && !__has_include(<t.h>)`, "defined __has_include",
		"__has_builtin(__builtin_clzll) && __has_builtin(__builtin_sinf) && !__has_builtin(__builtin_none)",
		"__has_attribute(__packed__) && !__has_attribute(naked)",
		"__has_c_attribute(nodiscard) > 201900 && __has_c_attribute(gnu::weak)",
		`__has_embed("t.h") == __STDC_EMBED_FOUND__ && __has_embed("t.h" limit(0)) == __STDC_EMBED_EMPTY__`,
		`!__has_embed("none") && !__has_embed("t.h" other::thing(1))`,
	} {
		source := "#define ONE 1\n#define HAS_ONE defined(ONE)\n#if " + condition + "\nyes\n#endif"
		if got := words(t, source, job.Job{Std: "c23", Files: files("t.h", "x")}); got != "yes" {
			t.Errorf("#if %s does not hold", condition)
		}
	}
}

func TestFiles(t *testing.T) {
	cfg := job.Job{
		QuoteDirs: []string{"quote"}, IncludeDirs: []string{"user"}, SystemDirs: []string{"system"},
		Headers: frontend.NewHeaders(files("chain.h", "library __FILE__")),
		Files: files(
			"quote/chain.h", "quote\n#include_next <chain.h>", "user/chain.h", "user\n#include_next <chain.h>",
			"system/chain.h", "system\n#include_next <chain.h>", "sub/a.h", `#include "b.h"`, "sub/b.h", "beside", "b.h", "top",
			"guard.h", "/* c */\n#ifndef G\n#define G\nguarded\n#endif\n", "once.h", "#pragma once\nonce",
			"else.h", "#ifndef E\n#define E\nfirst\n#else\nagain\n#endif", "tail.h", "#ifndef T\n#define T\n#endif\ntail",
			"data", "\x01\xff\x00", "empty", ""),
	}
	for source, want := range map[string]string{
		`#include "chain.h"`:                                            `quote user system library "<weir>/include/chain.h"`,
		"#define H <chain.h>\n#include H":                               `user system library "<weir>/include/chain.h"`,
		`#include "sub/a.h"`:                                            "beside",
		strings.Repeat("#include \"guard.h\"\n", 2):                     "guarded",
		strings.Repeat("#include \"guard.h\"\n#undef G\n", 2):           "guarded guarded",
		strings.Repeat("#include \"else.h\"\n#include \"tail.h\"\n", 2): "first tail again tail",
		"#include \"once.h\"\n#include \"sub/../once.h\"":               "once",
		`#embed "data"`:                                                 "1,255,0",
		`#embed "data" limit(1 + 1) prefix(a:) suffix(;)`:               "a:1,255;",
		`#embed "empty" prefix(a) if_empty(none)`:                       "none",
	} {
		if got := words(t, source, cfg); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", source, got, want)
		}
	}

	var read []string
	cfg.OnFile = func(path string, system bool) { read = append(read, fmt.Sprint(path, " ", system)) }
	cfg.Includes = []string{"b.h"}
	words(t, "#include <chain.h>\n#include <chain.h>", cfg)
	if want := []string{"b.h false", "user/chain.h false", "system/chain.h true"}; !slices.Equal(read, want) {
		t.Errorf("files read: %q, want %q", read, want)
	}
}

func TestOptions(t *testing.T) {
	t.Setenv("SOURCE_DATE_EPOCH", "1000000000")
	cfg := job.Job{
		Level: ir.Os, UnsignedChar: true, Freestanding: true,
		Macros: []job.Macro{{Text: "A"}, {Text: "B=x=y"}, {Text: "F(a)=[a]"}, {Text: "C"}, {Text: "C", Undefine: true}},
	}
	got := words(t, "A B F(1) C __OPTIMIZE__ __CHAR_UNSIGNED__ __STDC_HOSTED__ __DATE__ __TIME__", cfg)
	if want := `1 x=y [1] C 1 1 0 "Sep 9 2001" "01:46:40"`; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	listed := preprocess(t, "#define F(a, ...) a __VA_OPT__(#a)", job.Job{ListMacros: true})
	for _, want := range []string{"#define F(a,...) a __VA_OPT__(#a)\n", "#define __wasm32__ 1\n"} {
		if !strings.Contains(listed, want) {
			t.Errorf("-dM lacks %q", want)
		}
	}
}

func TestLineMarkers(t *testing.T) {
	cfg := job.Job{Files: files("s/h.h", "#include <i.h>", "s/i.h", "\nint h;"), SystemDirs: []string{"s"}}
	got := preprocess(t, "int a;\n#include <h.h>\n  int b;\n\nint c;"+strings.Repeat("\n", 20)+"int d;", cfg)
	want := "# 1 \"t.c\"\nint a;\n" +
		"# 2 \"t.c\"\n# 1 \"s/h.h\" 1 3\n# 2 \"s/i.h\" 1 3\nint h;\n# 1 \"s/h.h\" 2 3\n" +
		"# 3 \"t.c\" 2\n  int b;\n\nint c;\n# 25 \"t.c\"\nint d;\n"
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
