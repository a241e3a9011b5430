package llj

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/diag"
)

// machine is the start of every program. It takes the pointers, and what to print.
const machine = `public class Main {
    static final class Value {
        int i;
        boolean b;
        Lambda l;
    }

    abstract static class Lambda {
        Value[] closure;

        abstract void apply();
    }

    static final Value a0 = new Value();
    static final Value t1 = new Value();
    static final Value t2 = new Value();
    static final Value t3 = new Value();
    static final Value t4 = new Value();
    static Value[] stack = new Value[0];
    static Value[] frame = new Value[0];
    static int %s;
    static int label;

    // Gives both arrays t2.i slots or more.
    static void reserve() {
        if (t2.i <= stack.length) return;
        t3.i = stack.length;
        t4.i = t2.i * 2;
        stack = java.util.Arrays.copyOf(stack, t4.i);
        frame = java.util.Arrays.copyOf(frame, t4.i);
        while (t3.i < t4.i) {
            stack[t3.i] = new Value();
            t3.i = t3.i + 1;
        }
    }

    // The program has a thread of its own for the sake of a deep stack.
    static Thread thread;
    static boolean finished;

    static void run() {
        a0.l = new Program();
        a0.l.apply();
        System.out.println(%s);
        finished = true;
    }

    public static void main(String[] args) throws InterruptedException {
        thread = new Thread(null, Main::run, "program", 1 << 28);
        thread.start();
        thread.join();
        if (!finished) System.exit(1);
    }
`

var results = [...]string{trefast.Int: "a0.i", trefast.Boolean: "a0.b", trefast.Null: `"null"`, trefast.FirstFunction: `"<function>"`}

// A class file has room for 65,535 constants, and a method for as many bytes.
const (
	maxFunctions = 5_000
	maxConstants = 35_000
	maxParts     = 2_500

	// partSize is the number of statements in a method. It keeps one under 8,000
	// bytes too, above which HotSpot only interprets.
	partSize = 250
)

// Generate returns the Java source of a program, in the layout of -O0 or the
// default one. What is too large for the JVM goes to report, and the result is then
// diag.ErrReported.
func Generate(tree *trefast.Tree, o0 bool, report func(diag.Diagnostic)) (string, error) {
	var out writer
	pointers, slots := "fp", make([]int, len(tree.Vars))
	if o0 {
		pointers = "sp, fp"
	}
	fmt.Fprintf(&out.Builder, machine, pointers, results[min(tree.Body.Type, trefast.FirstFunction)])
	for _, f := range tree.Funcs {
		g := &generator{Tree: tree, function: f, slots: slots, constants: map[int32]bool{}}
		if g.layout = (&fixed{generator: g}); o0 {
			g.layout = newPushing(g)
		}
		g.body()
		parts := g.split()
		if excess := g.excess(len(parts)); excess != "" {
			at := diag.Position{File: tree.File, Line: int(f.Body.Line), Column: int(f.Body.Column)}
			report(diag.Diagnostic{Severity: diag.Error, Position: at, Message: "LLJ cannot express " + excess + ": a Java class would not hold it"})
			return "", diag.ErrReported
		}
		out.class(g, parts)
	}
	out.WriteString("}\n")
	return out.String(), nil
}

func (g *generator) excess(parts int) string {
	switch {
	case g.function.Index > maxFunctions:
		return fmt.Sprintf("a program of more than %d functions", maxFunctions)
	case len(g.constants)+g.labels > maxConstants:
		return fmt.Sprintf("a function with more than %d different numbers and labels", maxConstants)
	case parts > maxParts:
		return fmt.Sprintf("a function of more than %d statements", maxParts*partSize)
	}
	return ""
}

// split cuts the code into methods. Each but the last ends in a jump, and each
// but the first starts with a label.
func (g *generator) split() [][]statement {
	var parts [][]statement
	var part []statement
	for _, s := range g.code {
		if len(part) >= partSize && s.kind != mark {
			next := g.newLabel()
			parts, part = append(parts, append(part, statement{kind: jump, label: next})), []statement{{kind: mark, label: next}}
		}
		part = append(part, s)
	}
	return append(parts, part)
}

func className(f *trefast.Func) string {
	if f.Letrec == nil {
		return "Program"
	}
	return fmt.Sprint("Function", f.Index)
}

// writer indents by the braces that open and close its lines.
type writer struct {
	strings.Builder
	depth int
}

func (w *writer) line(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if text == "}" {
		w.depth--
	}
	indent := w.depth + 1
	if strings.HasSuffix(text, ":") {
		indent--
	}
	if w.WriteString(strings.Repeat("    ", indent) + text + "\n"); strings.HasSuffix(text, "{") {
		w.depth++
	}
}

func (w *writer) lines(texts ...string) {
	for _, text := range texts {
		w.line("%s", text)
	}
}

// partLabels is the range of the labels of one part, which tell the part.
const partLabels = 1000

func (w *writer) class(g *generator, parts [][]statement) {
	if w.WriteByte('\n'); g.function.Letrec != nil {
		w.line("// The letrec at %d:%d.", g.function.Letrec.Line, g.function.Letrec.Column)
	}
	numbers := make([]int, g.labels+1)
	for i, part := range parts {
		next := max(i*partLabels, 1) // 0 is the start
		for _, s := range part {
			if s.kind == mark {
				numbers[s.label], next = next, next+1
			}
		}
	}
	w.line("static final class %s extends Lambda {", className(g.function))
	w.line("void apply() {")
	prologue, epilogue := g.frame()
	switch w.lines(prologue...); {
	case g.labels == 0:
		w.statements(parts[0], numbers)
		w.lines(epilogue...)
	case len(parts) == 1:
		w.lines("label = 0;", "while (true) {", "switch (label) {", "case 0:")
		w.statements(parts[0], numbers)
		w.lines(append(epilogue, "return;", "}", "}")...)
	default:
		w.methods(parts, numbers, epilogue)
	}
	w.lines("}", "}")
}

// methods makes a method of each part. It returns when the label is another's.
func (w *writer) methods(parts [][]statement, numbers []int, epilogue []string) {
	w.lines("label = 0;", "while (true) {", fmt.Sprintf("switch (label / %d) {", partLabels))
	for i := range parts {
		w.lines(fmt.Sprintf("case %d:", i), fmt.Sprintf("part%d();", i), "break;")
	}
	w.line("default:")
	w.lines(append(epilogue, "return;", "}", "}")...)
	for i, part := range parts {
		w.line("}")
		w.WriteByte('\n')
		if w.lines(fmt.Sprintf("void part%d() {", i), "while (true) {", "switch (label) {"); i == 0 {
			w.line("case 0:")
		}
		if w.statements(part, numbers); i == len(parts)-1 {
			w.lines(fmt.Sprintf("label = %d;", len(parts)*partLabels), "break;")
		}
		w.lines("default:", "return;", "}", "}")
	}
}

func (w *writer) statements(code []statement, numbers []int) {
	for _, s := range code {
		switch leap := fmt.Sprintf("label = %d;", numbers[s.label]); s.kind {
		case plain:
			w.lines(s.text)
		case mark:
			w.line("case %d:", numbers[s.label])
		case jump:
			w.lines(leap, "break;")
		case jumpUnless:
			w.lines("if (!a0.b) {", leap, "break;", "}")
		}
	}
}
