package languages

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/tests/internal/harness"
)

func TestRun(t *testing.T) {
	for line, want := range map[string]string{
		"weir run sum.simp 10":                   "45",
		"weir run sum.simp -3":                   "0",
		"weir run sum.simp 100000":               "704982704",
		"weir run fibonacci.pa 10":               "55",
		"weir run counter.tref":                  "42",
		"weir cc counter.tref -o - | weir-run":   "42",
		"weir cc -c sum.pa -o - | weir run - 10": "45",
		"weir-simp sum.simp | weir run - 10":     "45",
		"weir-simp sum.pa | weir-link | weir-regalloc -k 2 | weir-simp | weir run - 10": "45",
	} {
		expect(t, line, output(t, examples, line), want+"\n")
	}
	for source, want := range map[string]string{
		"b = false < true == (1 < 2); return b;":                      "true",
		"x = 4294967295; while true { return x; }":                    "-1",
		"1: ifn 0 goto 3\n2: x <- 5\n3: r_ret <- x - -2\nret":         "2",
		"start:\n x <- 1\n goto end\nend: rret <- phi(start:x)\n ret": "1",
	} {
		expect(t, source, output(t, harness.Process{Stdin: source}, "weir-simp | weir run -"), want+"\n")
	}
}

func TestArguments(t *testing.T) {
	p := harness.In(t, map[string]string{"ECHO.SIMP": "return input;"})
	p.Output(t, "weir", "cc", "ECHO.SIMP")
	expect(t, "the least", p.Output(t, "weir-run", "a.wasm", "-2147483648"), "-2147483648\n")
	for _, args := range [][]string{{}, {""}, {"3x"}, {"2147483648"}, {"1", "2"}} {
		if r := p.Run(t, "weir-run", append([]string{"a.wasm"}, args...)...); r.Status != 2 || !strings.Contains(r.Stderr, "expected one argument") {
			t.Errorf("%q: got %+v", args, r)
		}
	}
}

func TestPipeEqualsDriver(t *testing.T) {
	for file, front := range map[string]string{"sum.simp": "weir-simp", "fibonacci.pa": "weir-simp", "counter.tref": "weir-typedrefs"} {
		piped := output(t, examples, front+" "+file+" | weir-opt | weir-link | weir-codegen | weir-emit")
		expect(t, file, piped == output(t, examples, "weir cc -O2 -o - "+file), true)
	}
}

func TestDump(t *testing.T) {
	p := harness.Process{Stdin: "let x: int = 1 in x < 2"}
	expect(t, "text", output(t, p, "weir-typedrefs --emit=ast | weir dump"), `file "<stdin>"
let x#0: boolean
  number 1: int
  lt: boolean
    variable x#0: int
    number 2: int
`)
	var stream struct {
		Kind     string
		Messages []any
	}
	check(t, json.Unmarshal([]byte(output(t, p, "weir-typedrefs --emit=ast | weir dump --json")), &stream))
	expect(t, "JSON", fmt.Sprint(stream.Kind, len(stream.Messages)), "KIND_TYPEDREFS1")
}

func TestFailures(t *testing.T) {
	const registers, listing = "weir-parse | weir-lower -g | weir-regalloc -k 4", "weir-parse | weir-tac"
	for _, c := range []struct {
		line, stdin string
		status      int
		want        string
	}{
		{"weir-simp", "x = true + 1;", 1, "<stdin>:1:10: error: "},
		{"weir-typedrefs", "1 +", 1, "<stdin>:1:4: error: "},
		{"weir-simp absent.simp", "", 1, "absent.simp"},
		{"weir-simp | weir run -", "x = 1; if x < 1 { return x; } else { nop; }", 134, "unreachable"},
		{"weir-simp | weir-regalloc -k 2 | weir-simp | weir run -", "x = 1; if x < 1 { return x; } else { nop; }", 134, "unreachable"},
		{"weir-regalloc", "", 2, "-k is missing"},
		{"weir-regalloc -k 1", "", 2, "2 or more"},
		{"weir-regalloc -k 2 --phi=swap", "", 2, "coalesce or moves"},
		{"weir-regalloc -k 2 --dot --explain", "", 2, "give one"},
		{"weir-typedrefs --emit=java", "", 2, "ir or ast"},
		{"weir-tac --temps=few", "", 2, "naive, stack or weighted"},
		{"weir-typedrefs | weir-llj", "1", 1, "expected a TypedRefs AST stream, got an IR stream"},
		{"weir-typedrefs --emit=ast | weir-tac", "1", 1, "expected an AST stream, got a TypedRefs AST stream"},
		{"weir-typedrefs | weir-regalloc -k 2", "letrec f(x: int): int = x in\n(f 1)", 1, "<stdin>:1:1: error: Pseudo Assembly cannot express a call"},
		{"weir-typedrefs --emit=ast | weir-llj", strings.Repeat("letrec f(x: int): int = x in\n", 5001) + "1", 1, "<stdin>:5001:25: error: LLJ cannot express"},
		{registers, "int f(int x) {\n return 9 / x; }", 1, "<stdin>:2:11: error: Pseudo Assembly cannot express division, in 'f'"},
		{registers, "int g; int f(void) { return g; }", 1, "the use of memory"},
		{registers, "int f(int x, int y) { return y; }", 1, "a second input"},
		{registers, "int f(int x) { return x * 0.5; }", 1, "a value of type f64"},
		{registers, "int f(void) { return 1; }\nint g(void) { return 2; }", 1, "<stdin>:2: error: Pseudo Assembly cannot express a second function"},
		{registers, "void f(void) {}", 1, "a result that is not"},
		{registers, "int g;", 1, "no function"},
		{listing, "int f(int x) {\n return x * 0.5; }", 1, "<stdin>:2:11: error: three-address code cannot express a floating value"},
		{listing, "void f(long long x) {}", 1, "<stdin>:1: error: three-address code cannot express an integer of more than 32 bits"},
		{listing, "struct s { int x; } f(void); int g(void) { return f().x; }", 1, "a struct as a value"},
		{listing, "int f(int n) { int a[n]; return a[0]; }", 1, "alloca"},
		{listing, "int f(int n, ...) { return n; }", 1, "a variadic function"},
	} {
		if r := pipe(t, harness.Process{Stdin: c.stdin}, c.line); r.Status != c.status || r.Stdout != "" || !strings.Contains(r.Stderr, c.want) {
			t.Errorf("%s: got %+v, want status %d and %q", c.line, r, c.status, c.want)
		}
	}
	for _, name := range strings.Fields("simp typedrefs regalloc llj tac") {
		expect(t, name, strings.HasPrefix(output(t, examples, "weir-"+name+" --help"), "usage: weir-"+name), true)
	}
}

func TestSourceErrors(t *testing.T) {
	const deep = 20_001
	for path, cases := range map[string]map[string]string{
		"p.simp": {
			"":                                     "1:1: expected a statement, got the end of the file",
			"x = 1\nreturn x;":                     "1:6: expected ';', got 'return'",
			"x = 1; return x + 1;":                 "1:17: expected ';', got '+'",
			"x = 1; x = true; return x;":           "1:12: 'x' is int, and cannot be assigned bool",
			"input = true;":                        "1:9: 'input' is int, and cannot be assigned bool",
			"x = 1 < true;":                        "1:7: '<' takes two of one type, not int and bool",
			"x = true * true;":                     "1:10: '*' takes int and int, not bool and bool",
			"while 1 { nop; }":                     "1:7: a condition must be bool, not int",
			"if true { nop; } nop;":                "1:18: expected 'else', got 'nop'",
			"while true { }":                       "1:14: expected a statement, got '}'",
			"x = x + 1;":                           "1:5: 'x' is read before it is assigned",
			"x = 4294967296;":                      "1:5: the number does not fit in 32 bits",
			"x = 0x10;":                            "1:5: '0x10' is not a decimal number",
			"x = 1;":                               "1:7: the program ends without a 'return'",
			"x =\u00a01;":                          "1:4: no-break space or invisible character U+00A0 in program; use a plain space",
			"x = “1”;":                             "1:5: curly quote U+201C '“' in program; use a straight quote",
			"b = true; return b; return input;":    "1:28: the program returns bool, and cannot also return int",
			"while input < 1 { x = 1; } return x;": "1:35: 'x' may be read before it is assigned",
			"if true { x = 1; } else { y = x; } return x;": "1:31: 'x' may be read before it is assigned",
			"x = " + strings.Repeat("(", deep):             "1:20006: nesting is deeper than 20000 levels",
			strings.Repeat("while true {\n", deep):         "20001:12: nesting is deeper than 20000 levels",
			strings.Repeat(" ", 8<<20+1):                   "1:0: the source is larger than 8 MiB",
		},
		"p.pa": {
			"":                                    "1:1: expected a label, got the end of the file",
			"x <- 1":                              "1:3: expected ':', got '<-'",
			"1:\n2: ret":                          "2:1: expected an instruction, got '2'",
			"1: x <- 4 / 2":                       "1:11: expected one of + - * < ==, got '/'",
			"1: x <- 1 y <- 2":                    "1:11: expected the end of the line, got 'y'",
			"1: goto 2":                           "1:9: there is no label 2",
			"1: ret\n01: ret":                     "2:1: label 1 is defined twice",
			"1: ret":                              "1:4: 'rret' is read, but no assignment to it leads here",
			"1: rret <- y\nret":                   "1:12: 'y' is read, but no assignment to it leads here",
			"1: x <- 1":                           "1:10: the program ends without a 'ret'",
			"1: x <- phi(1:2)\ngoto 1":            "1:4: a phi cannot be under the first label, which control enters from none",
			"1: x <- 1\ny <- phi(1:x)":            "2:1: a phi must come first under its label",
			"1: x <- 1\n2: y <- phi(1:x)\ngoto 2": "2:4: the phi has no value for control that comes from label 2",
			"1: x <- 1\n2: rret <- phi(1:x, 2:x)\nret":   "2:21: control does not come to label 2 from label 2",
			"1: x <- 1\n2: y <- phi(1:x, 1:x)":           "2:18: the phi names label 1 twice",
			"1: x <- 1\n2: y <- phi(1:x)\ny <- phi(1:2)": "3:1: two phis of one label assign 'y'",
		},
		"p.tref": {
			"let x: int = x in x":                 "1:14: there is no variable 'x' in scope",
			"{ let x: int = 1 in x; x }":          "1:24: there is no variable 'x' in scope",
			"let x: bool = 1 in x":                "1:8: expected a type, got 'bool'",
			"let x: boolean = 1 in x":             "1:18: the value of 'x' must be boolean, not int",
			"let x: int = 1 in x = 1 < 2":         "1:25: the value of 'x' must be int, not boolean",
			"if 1 then 2 else 3":                  "1:4: a condition must be boolean, not int",
			"if 1 < 2 then 2 else 3 < 4":          "1:24: like the 'then' branch, the 'else' branch must be int, not boolean",
			"1 < 2 < 3":                           "1:7: '<' takes int and int, not boolean and int",
			"(1 2)":                               "1:2: expected a function, got int",
			"{ 1; }":                              "1:6: expected an expression, got '}'",
			"1 2":                                 "1:3: expected the end of the file, got '2'",
			"letrec f(x: int): int = f in 1":      "1:25: the result of 'f' must be int, not (int) -> int",
			"letrec f(x: int): int = x in (f f)":  "1:33: the argument must be int, not (int) -> int",
			"letrec f(x: int): int = x in f == f": "1:32: '==' takes int and int, or boolean and boolean, not (int) -> int and (int) -> int",
			strings.Repeat("(", deep):             "1:20001: nesting is deeper than 20000 levels",
			"let x: " + strings.Repeat("(", deep): "1:20008: nesting is deeper than 20000 levels",
			"1" + strings.Repeat("+1", 100_000):   "1:1: the expression is more than 100000 operations deep",
		},
	} {
		for source, want := range cases {
			got := ""
			_, err := frontend.LanguageOf(path)(path, []byte(source), func(d diag.Diagnostic) { got += fmt.Sprintf("%d:%d: %s", d.Line, d.Column, d.Message) })
			expect(t, fmt.Sprintf("%.60s", source), got, want)
			expect(t, "the result", err, diag.ErrReported)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, path := range []string{"sum.simp", "fibonacci.pa", "counter.tref"} {
		clean := examples.Read(t, path)
		wide := []byte("\xff\xfe")
		for _, unit := range utf16.Encode([]rune(clean)) {
			wide = append(wide, byte(unit), byte(unit>>8))
		}
		want := irtext.Print(compile(t, path, clean, ir.O0))
		for name, saved := range map[string]string{
			"a byte-order mark": "\xef\xbb\xbf" + clean,
			"UTF-16":            string(wide),
			"CRLF and Ctrl-Z":   strings.ReplaceAll(clean, "\n", "\r\n") + "\x1a",
			"CR":                strings.ReplaceAll(clean, "\n", "\r"),
			"no final newline":  strings.TrimSuffix(clean, "\n"),
			"form feeds":        strings.ReplaceAll(clean, "\n", "\f\n"),
			"comments":          strings.ReplaceAll(clean, "\n", " // caf\xe9 “quoted” C:\\\n"),
		} {
			expect(t, path+" with "+name, irtext.Print(compile(t, path, saved, ir.O0)), want)
		}
	}
}
