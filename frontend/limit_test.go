package frontend_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/job"
)

// series joins n texts, in which %[1]d is a number from 0 and %[2]d the next.
func series(format string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

// doubling defines A0 as a body, and each macro up to An as two of the one before.
func doubling(body string, n int) string {
	return "#define A0 " + body + "\n" + series("#define A%[2]d A%[1]d A%[1]d\n", n)
}

func TestLimits(t *testing.T) {
	const deep = 100000
	repeat := strings.Repeat
	for _, c := range [][2]string{
		{"int x = " + repeat("(", deep), "nested more than"},
		{"int x = " + repeat("- ", deep), "nested more than"},
		{"int x = " + repeat("(int)", deep), "nested more than"},
		{"int x = " + repeat("1 ? 1 : ", deep), "nested more than"},
		{"int a, x = " + repeat("a = ", deep), "nested more than"},
		{"int a[1], x = " + repeat("a[", deep), "nested more than"},
		{"int x = " + repeat("{", deep), "nested more than"},
		{"int " + repeat("*", deep), "nested more than"},
		{"int f" + repeat("(int ", deep), "nested more than"},
		{"int x" + repeat("[1]", deep) + ";", "nested more than"},
		{"void f(void) " + repeat("{", deep), "nested more than"},
		{repeat("struct {", deep), "nested more than"},
		{repeat("typeof(", deep), "nested more than"},
		{"int a, x = " + repeat("a + ", deep), "operators in one expression"},
		{"int f(int a) { " + repeat("({ ", 10) + "a" + repeat(repeat(" + a", deep/10)+"; })", 10), "operators in one expression"},
		{"int f(int a) { " + repeat("(int){", 10) + "a" + repeat(repeat(" + a", deep/10)+"}", 10), "operators in one expression"},
		{"void f(int a) { " + repeat("if (a); else ", deep), "else-ifs in one chain"},
		{"typedef void t0();" + series("typedef void t%[2]d(t%[1]d *, t%[1]d *);", 60), "function types"},
		{"int x = _Generic(1" + series(", char[%[2]d]: 0", 2000), "generic associations"},
		{"char v __attribute__((vector_size(1 << 20)));", "cannot make a vector"},
		{"int a[] = {[0 ... 400000000] = 1};", "ranges cover more than"},
		{"int x, *a[] = {[0 ... 60000000] = &x};", "initialisers and strings take more"},
		{"char a[] = {" + series("[%[2]d * 65536 - 1] = 1,", 1000), "initialisers and strings take more"},
		{doubling(`"`+repeat("x", deep)+`"`, 20) + "char *s = A20;", "initialisers and strings take more"},
		{"void f(void) { int a[] = {[0 ... 60000000] = 1}; }", "expressions and statements"},
		{"#if " + repeat("(", deep), "nested more than"},
		{repeat("#if 1\n", deep), "#if nested more than"},
		{"#define F(a) a\n" + repeat("F(", 2100) + repeat(")", 2100), "more than"},
		{doubling("", 40) + "A40", "makes more than"},
		{"#define S(x) #x\n#define T(x) S(x x)\nchar *s = " + repeat("T(", 40) + "a" + repeat(")", 40), "makes a token of more than"},
		{"#define P(x) x##x\n#define Q(x) P(x)\n" + repeat("extern int "+repeat("Q(", 22)+"a"+repeat(")", 22)+";", 99), "unit has more than"},
		{"#define A " + repeat("x ", 1<<20+1), "directive has more than"},
		{`#include "self.h"`, "#include nested"},
	} {
		u := parse(c[0], job.Job{Files: files("self.h", `#include "self.h"`)})
		if !u.failed() || len(u.diagnostics) != 1 || !strings.Contains(u.diagnostics[0].Message, c[1]) {
			t.Errorf("%.60s: got %.200q, want %q", c[0], u.messages(), c[1])
		}
	}
}

func TestDiagnosticsAreBounded(t *testing.T) {
	u := parse(strings.Repeat("#warning "+strings.Repeat("x", 5000)+"\n", 300), job.Job{})
	if n := len(u.diagnostics); n != 201 || len(u.diagnostics[0].Message) > 1010 || !strings.Contains(u.diagnostics[200].Message, "too many") {
		t.Errorf("got %d diagnostics, the first of %d bytes", n, len(u.diagnostics[0].Message))
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessSource(t *testing.T) {
	if err := frontend.Preprocess("t.c", job.Job{Source: endless{}}, io.Discard); err == nil || !strings.Contains(err.Error(), "larger than") {
		t.Errorf("got %v", err)
	}
}

func TestLongEmbed(t *testing.T) {
	data := strings.Repeat("abc", 1000)
	u := mustParse(t, "char a[] = {\n#embed \"data\" prefix('<',) suffix(,'>')\n};", job.Job{Files: files("data", data)})
	if got := string(u.variables[0].Chunks[0].Data); got != "<"+data+">" {
		t.Errorf("got %q", got)
	}
}
