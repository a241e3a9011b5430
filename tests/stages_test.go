package tests

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var stages = []string{"weir-parse", "weir-lower", "weir-opt", "weir-link", "weir-codegen", "weir-emit"}

// runStages returns what each stage of the pipe writes.
func runStages(t *testing.T, source string) []string {
	t.Helper()
	var p harness.Process
	outputs := []string{p.Output(t, stages[0], source)}
	for _, stage := range stages[1:] {
		outputs = append(outputs, p.With(outputs[len(outputs)-1]).Output(t, stage))
	}
	return outputs
}

func plainPrograms(t *testing.T, visit func(t *testing.T, source string)) {
	sources, _ := filepath.Glob("programs/c/*.c")
	for _, source := range sources {
		if optionsOf(harness.Process{}.Read(t, source)) == nil {
			t.Run(filepath.Base(source), func(t *testing.T) {
				t.Parallel()
				visit(t, source)
			})
		}
	}
}

func TestPipeEqualsDriver(t *testing.T) {
	plainPrograms(t, func(t *testing.T, source string) {
		piped := runStages(t, source)[5]
		for _, cores := range []string{"1", "7"} {
			p := harness.Process{Env: []string{"GOMAXPROCS=" + cores}}
			if p.Output(t, "weir", "cc", "-O2", source, "-o", "-") != piped {
				t.Errorf("the driver on %s cores differs from the pipe", cores)
			}
		}
	})
}

func TestTextFormsGoBack(t *testing.T) {
	plainPrograms(t, func(t *testing.T, source string) {
		var p harness.Process
		outputs := runStages(t, source)
		// The stage after each IR stream makes the same of its text.
		for i := 1; i <= 3; i++ {
			text := p.With(outputs[i]).Output(t, "weir", "dump")
			if p.With(text).Output(t, stages[i+1]) != outputs[i+1] {
				t.Errorf("%s treats the text of its input differently", stages[i+1])
			}
		}
		// Without names, the text has all that the binary has.
		module := p.With(p.With(outputs[2]).Output(t, "weir-link", "-s")).Output(t, "weir-codegen")
		binary, wat2wasm := p.With(module).Output(t, "weir-emit"), harness.Tool(t, "wat2wasm")
		for _, style := range []string{"--wat", "--wat=folded"} {
			dir := harness.In(t, map[string]string{
				"bare.wat":  p.With(module).Output(t, "weir-emit", style),
				"named.wat": p.With(outputs[4]).Output(t, "weir-emit", style),
				"ours.wasm": binary,
			})
			dir.Output(t, wat2wasm, "named.wat")
			dir.Output(t, wat2wasm, "bare.wat")
			wasm2wat := harness.Tool(t, "wasm2wat")
			if dir.Output(t, wasm2wat, "bare.wasm") != dir.Output(t, wasm2wat, "ours.wasm") {
				t.Errorf("%s describes another module than the binary", style)
			}
		}
	})
}

const hello = `#include <stdio.h>
int main(void) { printf("hello %d\n", 6 * 7); }
`

func helloStages(t *testing.T) []string {
	return runStages(t, filepath.Join(harness.In(t, map[string]string{"hello.c": hello}).Dir, "hello.c"))
}

func TestPipeRuns(t *testing.T) {
	if got := (harness.Process{}).With(helloStages(t)[5]).Output(t, "weir-run"); got != "hello 42\n" {
		t.Errorf("got %q", got)
	}
}

func TestDump(t *testing.T) {
	var p harness.Process
	outputs := helloStages(t)
	for i, want := range map[int][2]string{0: {"KIND_AST", "function @main"}, 1: {"KIND_IR", "call.i32 @printf"}, 4: {"KIND_MODULE", "i32.const"}} {
		if text := p.With(outputs[i]).Output(t, "weir", "dump"); !strings.Contains(text, want[1]) {
			t.Errorf("the text after %s lacks %q:\n%s", stages[i], want[1], text)
		}
		var parsed struct {
			Kind     string
			Messages []map[string]any
		}
		err := json.Unmarshal([]byte(p.With(outputs[i]).Output(t, "weir", "dump", "--json")), &parsed)
		if err != nil || parsed.Kind != want[0] || len(parsed.Messages) < 2 {
			t.Errorf("the JSON after %s has kind %q and %d messages: %v", stages[i], parsed.Kind, len(parsed.Messages), err)
		}
	}
}

func TestBadStreams(t *testing.T) {
	outputs := helloStages(t)
	kinds := []string{"an AST stream", "an IR stream", "an IR stream", "an IR stream", "a module stream", "a WebAssembly binary"}
	for i, stage := range append(stages[1:], "weir-run") {
		good := outputs[i]
		inputs := map[string]string{"": "empty input", hello: "text"}
		for j, other := range outputs {
			if kinds[j] != kinds[i] {
				inputs[other] = kinds[j]
			}
		}
		if stage != "weir-run" {
			for _, n := range []int{3, 7, len(good) / 2, len(good) - 1} {
				inputs[good[:n]] = "cut short"
			}
		}
		for input, got := range inputs {
			r := harness.Process{Stdin: input}.Run(t, stage)
			if r.Status != 1 || !strings.Contains(r.Stderr, "expected "+kinds[i]+", got ") || !strings.Contains(r.Stderr, got) {
				t.Errorf("%s, given %s: status %d, %q", stage, got, r.Status, r.Stderr)
			}
		}
	}
}

func TestUnlinkedUnitIsRefused(t *testing.T) {
	r := harness.Process{Stdin: helloStages(t)[2]}.Run(t, "weir-codegen")
	if r.Status != 1 || !strings.Contains(r.Stderr, "expected a linked program") {
		t.Errorf("status %d, %q", r.Status, r.Stderr)
	}
}

func TestFailureTravelsDownThePipe(t *testing.T) {
	r := harness.Process{Stdin: "int good(void) { return 1; }\nint bad(void) { return x; }\n"}.Run(t, "weir-parse")
	for _, stage := range stages[1:] {
		if r.Status != 1 {
			t.Fatalf("the stage before %s exited with %d", stage, r.Status)
		}
		r = harness.Process{Stdin: r.Stdout}.Run(t, stage)
	}
}
