package languages

import (
	"bytes"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/trefpb"
	"github.com/weircc/weir/tests/internal/harness"
)

const divisionByZero = "division by zero"

// sample is a program, and the line that it prints.
type sample struct{ source, want string }

var samples = []sample{
	{"let x: int = 2 in let y: boolean = x < 3 in if y then x * 7 - 1 else 0", "13"},
	{"1 + if 1 < 2 then 10 else 20 + 300", "11"},
	{"let x: int = 1 in x + x = 5 * 2", "11"},
	{"let x: int = 1 in let x: int = x + 1 in { let x: int = 9 in x; x }", "2"},
	{"(0 - 7) / 2 * 10 + 7 / (0 - 2)", "-33"},
	{"let m: int = 0 - 1 in (2147483647 + 1) / m", "-2147483648"},
	{"let zero: int = 0 in { 1 / zero; 5 }", divisionByZero},
	{"1 < 2 == (3 < 2)", "false"},
	{"1 != 2", "true"},
	{"while 1 > 2 do 0", "null"},
	{"letrec exit(main: int): int = main in exit", "<function>"},
	{"letrec f(n: int): int = if n == 0 then 1 else (f n - 1) in let g: (int) -> int = f in " +
		"letrec h(n: int): int = 40 + n in { f = h; (g 3) }", "42"},
	{"letrec depth(n: int): int = if n == 0 then 0 else 1 - (depth n - 1) in (depth 200001)", "1"},
	// Far more than the 64 KB of a Java method, in a loop and around a call of itself.
	{"let x: int = 0 in letrec f(n: int): int = { let i: int = 0 in while (i = i + 1) < 3 do { " +
		strings.Repeat("x = x + n; ", 700) + "if n > 1 then (f n - 1) else 0; " + strings.Repeat("x = x - 1; ", 600) + "0 }; x } in (f 2)", "2000"},
}

func TestSamplesOnWazero(t *testing.T) {
	for _, s := range samples {
		r := harness.In(t, map[string]string{"p.tref": s.source}).Run(t, "weir", "run", "p.tref")
		if s.want == divisionByZero && r.Status == 134 && strings.Contains(r.Stderr, s.want) {
			continue
		}
		expect(t, s.source, r, harness.Result{Stdout: s.want + "\n"})
	}
}

func evaluate(program expr) (result string) {
	defer func() {
		if problem, ok := recover().(runtime.Error); ok && strings.Contains(problem.Error(), "divide by zero") {
			result = divisionByZero
		}
	}()
	return fmt.Sprint(program.eval(nil))
}

func randomSamples() (list []sample) {
	for _, r := range seeds {
		program := randomTypedRefs(r)
		list = append(list, sample{program.text, evaluate(program)})
	}
	return list
}

func TestRandomTypedRefsOnWazero(t *testing.T) {
	for _, s := range randomSamples() {
		for _, level := range []ir.Level{ir.O0, ir.O2, ir.Os} {
			value, err := onWazero(t, compile(t, "random.tref", s.source, level))(0)
			got := fmt.Sprint(value)
			if err != nil && strings.Contains(err.Error(), "divide by zero") {
				got, err = divisionByZero, nil
			}
			check(t, err)
			expect(t, fmt.Sprintf("at %s, %s", level, s.source), got, s.want)
		}
	}
}

// batch runs many programs on one JVM, each from a package of its own.
const batch = `public class Batch {
    public static void main(String[] packages) {
        new Thread(null, () -> {
            for (String name : packages) {
                try {
                    var run = Class.forName(name + ".Main").getDeclaredMethod("run");
                    run.setAccessible(true);
                    run.invoke(null);
                } catch (ReflectiveOperationException e) {
                    System.out.println(e.getCause() instanceof ArithmeticException ? "division by zero" : e.getCause());
                }
            }
        }, "batch", 1 << 28).start();
    }
}`

// These halve the time of a short run.
var quickJVM = []string{"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"}

func parseTree(t testing.TB, source string) *trefast.Tree {
	t.Helper()
	tree, err := frontend.ParseTypedRefs("p.tref", []byte(source), failOn(t, source))
	check(t, err)
	return tree
}

func encodeTree(t testing.TB, program *trefpb.Program) []byte {
	var stream bytes.Buffer
	check(t, (&trefast.Tree{Program: program}).Write(&stream))
	return stream.Bytes()
}

func TestOnTheJVM(t *testing.T) {
	javac, java := harness.Tool(t, "javac"), harness.Tool(t, "java")
	list, files := append(randomSamples(), samples...), map[string]string{"Batch.java": batch}
	var packages []string
	for _, s := range list {
		for _, o0 := range []bool{true, false} {
			tree, err := trefast.Read(bytes.NewReader(encodeTree(t, parseTree(t, s.source).Program)))
			check(t, err)
			text, err := backend.Java(tree, o0, failOn(t, s.source))
			check(t, err)
			name := fmt.Sprint("p", len(packages))
			packages, files[name+"/Main.java"] = append(packages, name), "package "+name+";\n"+text
		}
	}
	p := harness.In(t, files)
	p.Output(t, javac, append([]string{"-J" + quickJVM[0], "-J" + quickJVM[1]}, slices.Sorted(maps.Keys(files))...)...)
	lines := strings.Split(p.Output(t, java, slices.Concat(quickJVM, []string{"-cp", ".", "Batch"}, packages)...), "\n")
	if len(lines) != len(packages)+1 {
		t.Fatalf("%d programs printed %q", len(packages), lines)
	}
	for i, got := range lines[:len(packages)] {
		expect(t, packages[i]+": "+list[i/2].source, got, list[i/2].want)
	}
}

func TestJavaAsAProgram(t *testing.T) {
	java := harness.Tool(t, "java")
	run := func(p harness.Process) harness.Result {
		main := harness.In(t, map[string]string{"Main.java": output(t, p, "weir-typedrefs --emit=ast | weir-llj")})
		return main.Run(t, java, append(quickJVM, "Main.java")...)
	}
	expect(t, "counter", run(examples.With(examples.Read(t, "counter.tref"))), harness.Result{Stdout: "42\n"})
	if r := run(examples.With("1 / 0")); r.Status != 1 || r.Stdout != "" || !strings.Contains(r.Stderr, "by zero") {
		t.Errorf("1 / 0: got %+v", r)
	}
}

func TestFreeAndCaptured(t *testing.T) {
	p := harness.Process{Stdin: `let a: int = 1 in let b: int = 2 in let idle: int = 3 in
letrec f(x: int): int = let y: int = b in let z: int = 0 in
  letrec g(w: int): int = if w == 0 then a + y else (g 0) in (g x + z)
in (f idle)`}
	expect(t, "--explain", output(t, p, "weir-typedrefs --explain"), `program: F = {}, C = {a, b}
f at 2:1: F = {a, b}, C = {y, g}
g at 3:3: F = {a, y, g}, C = {}
`)
	// The machine has 6 of its own. There are 4 variables in C, of 9.
	fixed, pushing := output(t, p, "weir-typedrefs --emit=ast | weir-llj"), output(t, p, "weir-typedrefs --emit=ast | weir-llj -O0")
	expect(t, "cells", strings.Count(fixed, "new Value();"), 6+4)
	expect(t, "cells at -O0", strings.Count(pushing, "new Value();"), 6+9)
	expect(t, "g's closure holds F", strings.Contains(fixed, "closure = new Value[3];"), true)
	expect(t, "g's closure holds the frame", strings.Contains(pushing, "closure = new Value[8];"), true)
	expect(t, "sp", [2]bool{strings.Contains(fixed, "sp"), strings.Contains(pushing, "sp = sp + 1;")}, [2]bool{false, true})
	expect(t, "cells and closures in the IR", strings.Count(output(t, p, "weir-typedrefs | weir dump"), "call.i32 @__allocate"), 4+2)
}

func TestInvalidTrees(t *testing.T) {
	valid := parseTree(t, "letrec f(x: int): int = x in (f 1)").Program
	for want, damage := range map[string]func(p *trefpb.Program){
		"no program":        func(p *trefpb.Program) { p.Body = nil },
		"type 3 repeats":    func(p *trefpb.Program) { p.FunctionTypes[0].Param = 3 },
		"variable 1 has no": func(p *trefpb.Program) { p.Variables[1].Type = 9 },
		"bound twice":       func(p *trefpb.Program) { p.Body.Param = 0 },
		"out of scope":      func(p *trefpb.Program) { p.Body.Operands[1].Operands[0].Variable = 1 },
		"out of range":      func(p *trefpb.Program) { p.Body.Operands[0].Variable = 2 },
		"claims type 1":     func(p *trefpb.Program) { p.Body.Type = trefast.Boolean },
		"with 1 operands":   func(p *trefpb.Program) { p.Body.Operands = p.Body.Operands[:1] },
		"no operation 99":   func(p *trefpb.Program) { p.Body.Op = 99 },
		"a function, got":   func(p *trefpb.Program) { p.Variables[0].Type = trefast.Int },
		"the parameter":     func(p *trefpb.Program) { p.Variables[1].Type = trefast.Null },
	} {
		program := proto.CloneOf(valid)
		damage(program)
		if _, err := trefast.Read(bytes.NewReader(encodeTree(t, program))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
