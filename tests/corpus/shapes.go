package corpus

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
)

// Shape is a kind of generated program that tempts a compiler to take time out of
// proportion to its size. Each computes with argc, so that none of it is dead.
type Shape struct {
	Name  string
	Size  int // the largest that is measured
	write func(s sources, n int)
}

// Shapes lists them all.
var Shapes = []Shape{
	{"branches", 30_000, writeBranches},
	{"switch", 30_000, writeSwitch},
	{"locals", 30_000, writeLocals},
	{"scopes", 30_000, writeScopes},
	{"calls", 30_000, writeCalls},
	{"table", 1_000_000, writeTable},
	{"units", 1000, writeUnits},
	{"macros", 30_000, writeMacros},
	{"dense", 16_000, writeDense},
}

// Generate writes the program of size n into dir.
func (s Shape) Generate(dir string, n int) (Program, error) {
	texts := sources{}
	s.write(texts, n)
	for name, text := range texts {
		if err := os.WriteFile(filepath.Join(dir, name), text.Bytes(), 0o666); err != nil {
			return Program{}, err
		}
	}
	return Program{Name: fmt.Sprint(s.Name, n), Sources: allSources(dir, ""), Steps: [][]string{nil}}, nil
}

// sources are files by name.
type sources map[string]*bytes.Buffer

// file starts a file, and returns the function that adds a line to it.
func (s sources) file(name string) func(format string, args ...any) {
	text := new(bytes.Buffer)
	s[name] = text
	return func(format string, args ...any) { fmt.Fprintf(text, format+"\n", args...) }
}

// scatter returns a number that follows no pattern that a compiler could use.
func scatter(i int) int { return int(uint32(i) * uint32(i+7) * 2654435761 >> 12) }

const (
	openMain  = "int main(int argc, char **argv) {\nunsigned x = argc, y = 1;"
	closeMain = "return (x ^ y) & 63;\n}"
	sink      = "static void mix(unsigned *p) { *p = *p * 33 + 1; }\nvoid (*volatile sink)(unsigned *) = mix;"
)

func writeBranches(s sources, n int) {
	line := s.file("main.c")
	line(sink + "\nunsigned state;\n" + openMain)
	for i := range n {
		if i%4 == 0 {
			line("if (x > %du) { sink(&state); y += state; }", scatter(i)<<12)
		} else {
			line("if (x & %d) x = x * 3 + y; else y ^= x + %d;", 1<<(i%11), scatter(i))
		}
	}
	line(closeMain)
}

func writeSwitch(s sources, n int) {
	line := s.file("main.c")
	line(openMain+"\nfor (int i = 0; i < 1000 * argc; i++) switch (x %% %d) {", n)
	for i := range n {
		line("case %d: x = x * %d + y; y += %d; break;", i, scatter(i)|1, i)
	}
	line("}\n" + closeMain)
}

// writeLocals makes all of them live to the end of the function.
func writeLocals(s sources, n int) {
	line := s.file("main.c")
	line(sink + "\n" + openMain)
	for i := range n {
		line("unsigned v%d = x + %[1]d; sink(&v%[1]d); x += v%d;", i, scatter(i)%(i+1))
	}
	line(closeMain)
}

// writeScopes has locals that could all share their space.
func writeScopes(s sources, n int) {
	line := s.file("main.c")
	line(sink + "\n" + openMain)
	for i := range n {
		line("{ unsigned v[%d]; v[0] = x; sink(v); x += v[0]; }", 1+i%7)
	}
	line(closeMain)
}

func writeCalls(s sources, n int) {
	line := s.file("main.c")
	line("static unsigned f0(unsigned x) { return x; }")
	for i := range n {
		line("static unsigned f%d(unsigned x) { return f%d(x * 5 + %d) ^ x >> 3; }", i+1, i, scatter(i))
	}
	line(openMain+"\nx = f%d(x);\n"+closeMain, n)
}

func writeTable(s sources, n int) {
	line := s.file("main.c")
	line("static const unsigned table[] = {")
	for i := range n {
		line("%d,", scatter(i))
	}
	line("};\n"+openMain+"\nx = table[x * 7919 %% %d];\n"+closeMain, n)
}

func writeUnits(s sources, n int) {
	line := s.file("main.c")
	line("#include <stdio.h>\n" + openMain)
	for i := range n {
		line("unsigned unit%d(unsigned); x = unit%[1]d(x);", i)
		unit := s.file(fmt.Sprintf("unit%d.c", i))
		unit("#include <stdio.h>\nstatic unsigned counts[16];\nunsigned unit%d(unsigned x) {", i)
		unit("for (unsigned i = 0; i < x %% 16; i++) counts[i] += x * %d;", scatter(i))
		unit("if (counts[3] == 1) puts(\"unit %d\");\nreturn x * 3 + counts[x %% 16];\n}", i)
	}
	line(closeMain)
}

// writeMacros has many definitions, and one list that is expanded in two ways.
func writeMacros(s sources, n int) {
	header := s.file("registers.h")
	header("#define JOIN_(a, b) a##b\n#define JOIN(a, b) JOIN_(a, b)\n#define FIELD(value, shift, ...) ((value) << (shift) __VA_OPT__(| __VA_ARGS__))")
	for i := range n {
		header("#if !defined R%d_BASE && %[1]d >= 0\n#define R%[1]d_BASE %d\n#endif", i, scatter(i))
		header("#define R%d_MASK(bit) FIELD(FIELD(R%[1]d_BASE, 1), 2, bit)", i)
	}
	header("#define REGISTERS(X) \\")
	for i := range n {
		header("X(R%d) \\", i)
	}
	header("")
	line := s.file("main.c")
	line("#include \"registers.h\"\n#define INDEX(r) JOIN(r, _INDEX),\n#define ENTRY(r) [JOIN(r, _INDEX)] = {#r, JOIN(r, _MASK)(1)},")
	line("enum { REGISTERS(INDEX) };\nstatic const struct { const char *name; unsigned mask; } table[] = { REGISTERS(ENTRY) };")
	line(openMain + "\ny = table[x].name[1];\nx = table[x].mask;\n" + closeMain)
}

// writeDense has many functions, with about as much code in each byte as C allows.
func writeDense(s sources, n int) {
	line := s.file("main.c")
	line("unsigned f0(unsigned*p,unsigned a,unsigned b){return a;}")
	for i := range n {
		line("unsigned f%d(unsigned*p,unsigned a,unsigned b){", i+1)
		for k := range 10 {
			line("if(p[%d]<a)p[b&7]=a++;else b+=p[a&7];", scatter(i+k)%8)
		}
		line("return f%d(p,b,a);}", i)
	}
	line("unsigned all[8];\n"+openMain+"\nx = f%d(all, x, y);\n"+closeMain, n)
}
