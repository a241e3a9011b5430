package tests

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var (
	intrinsicFunction = regexp.MustCompile(`static __inline__ (\w+)[^;{}]*?\b(wasm_\w+)\(([^)]*)\)`)
	intrinsicShuffle  = regexp.MustCompile(`(?m)^#define (wasm_\w\d+x(\d+)_shuffle)\b`)
	laneBits          = regexp.MustCompile(`\d+`)
)

// intrinsicCases returns a CASE of testdata/intrinsics.c for each intrinsic of clang's and each of its lanes.
func intrinsicCases(t *testing.T) (cases []string) {
	p := harness.In(t, map[string]string{"a.c": "#include <wasm_simd128.h>\n"})
	header := p.Output(t, harness.Tool(t, "clang-22"), "--target=wasm32-wasi", "-msimd128", "-E", "-dD", "a.c")
	add := func(name, code string) {
		cases = append(cases, fmt.Sprintf("CASE(case%d_%s, %s)\n", len(cases), name, code))
	}
	for _, m := range intrinsicFunction.FindAllStringSubmatch(header, -1) {
		result, name, parameters := m[1], m[2], strings.Split(m[3], ",")
		if strings.Contains(name, "relaxed") || strings.Contains(name, "f16x8") {
			continue
		}
		lanes := 1
		if strings.HasSuffix(name, "_lane") {
			bits, _ := strconv.Atoi(laneBits.FindString(strings.TrimPrefix(name, "wasm_v128")))
			lanes = 128 / bits
		}
		for lane := range lanes {
			add(name, intrinsicCall(result, name, parameters, lane))
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, m := range intrinsicShuffle.FindAllStringSubmatch(header, -1) {
		lanes, _ := strconv.Atoi(m[2])
		for range 4 {
			args := "in[0].v128_t, in[1].v128_t"
			for range lanes {
				args += fmt.Sprint(", ", random.IntN(2*lanes))
			}
			add(m[1], fmt.Sprintf("out->v128_t = %s(%s)", m[1], args))
		}
	}
	if len(cases) < 450 {
		t.Fatalf("only %d cases came of clang's header", len(cases))
	}
	return cases
}

func intrinsicCall(result, name string, parameters []string, lane int) string {
	member := strings.NewReplacer("float", "floats", "double", "doubles").Replace
	var args []string
	for i, parameter := range parameters {
		switch kind := strings.Fields(parameter)[0]; {
		case kind == "v128_t":
			args = append(args, fmt.Sprintf("in[%d].v128_t", i))
		case kind == "const":
			args = append(args, "(const char *)in + 17")
		case kind == "void":
			args = append(args, "(char *)out + 1")
		case kind == "int":
			args = append(args, strconv.Itoa(lane))
		case strings.Contains(name, "_const"):
			args = append(args, fmt.Sprintf("(%s)%d", kind, -0x123456789abcdef*int64(i+1)>>8))
		case strings.HasSuffix(name, "_make"):
			args = append(args, fmt.Sprintf("in[%d].%s[%d]", i%3, member(kind), len(parameters)-1-i))
		default:
			args = append(args, fmt.Sprintf("in[2].%s[1]", member(kind)))
		}
	}
	call := name + "(" + strings.Join(args, ", ") + ")"
	switch result {
	case "void":
		return call
	case "v128_t":
		return "out->v128_t = " + call
	case "float", "double":
		return "out->" + member(result) + "[0] = " + call
	}
	return "out->int64_t[0] = " + call
}

func TestIntrinsicsMatchClangs(t *testing.T) {
	t.Parallel()
	source := absolute(t, "testdata/intrinsics.c")
	p := harness.In(t, map[string]string{"cases.h": strings.Join(intrinsicCases(t), "")})
	clang(t, p, "-msimd128", "-O1", "-I.", source, "-o", "clang.wasm")
	want := p.Output(t, "weir", "run", "clang.wasm")
	for _, level := range []string{"-O0", "-Os", "-O2"} {
		p.Output(t, "weir", "cc", "-msimd128", level, "--verify", "-I.", source)
		expectLines(t, p.Output(t, "weir", "run", "a.wasm"), want)
	}

	t.Run("one instruction", func(t *testing.T) {
		simd := regexp.MustCompile(`(?m)^ +((v128|[if]\d+x\d+)\.\w+|call)`)
		exported := regexp.MustCompile(`^\$(case\w+)`)
		checked := 0
		for function := range strings.SplitSeq(p.Output(t, harness.Tool(t, "wasm2wat"), "a.wasm"), "\n  (func ") {
			name := exported.FindString(function)
			if name == "" || strings.HasSuffix(name, "_make") {
				continue
			}
			var others []string
			for _, m := range simd.FindAllStringSubmatch(function, -1) {
				if m[1] != "v128.load" && m[1] != "v128.store" {
					others = append(others, m[1])
				}
			}
			if checked++; len(others) > 1 || len(others) == 1 && others[0] == "call" {
				t.Errorf("%s takes %q", name, others)
			}
		}
		if checked < 400 {
			t.Errorf("only %d functions were found", checked)
		}
	})

	t.Run("text", func(t *testing.T) {
		module := p.Output(t, "weir-parse", "-msimd128", "-I.", source)
		module = p.With(module).Output(t, "weir-lower", "-msimd128")
		for _, stage := range stages[2:5] {
			module = p.With(module).Output(t, stage)
		}
		for _, form := range []string{"--wat", "--wat=folded"} {
			p.With(p.With(module).Output(t, "weir-emit", form)).Output(t, harness.Tool(t, "wat2wasm"), "-", "-o", "text.wasm")
			expectLines(t, p.Output(t, "weir", "run", "text.wasm"), want)
		}
	})
}

func TestMisuseOfIntrinsics(t *testing.T) {
	for _, c := range []struct{ option, code, message string }{
		{"-mno-simd128", "a", "needs -msimd128"},
		{"-msimd128", "wasm_i64x2_shuffle(a, a, 0, 4)", "out of range"},
		{"-msimd128", "wasm_i64x2_shuffle(a, a, 0, n)", "constant"},
		{"-msimd128", `__builtin_wasm_simd("v128.load", a)`, "the name of a SIMD instruction"},
		{"-msimd128", `__builtin_wasm_simd("i8x16.add", a)`, "takes 2 operands, not 1"},
		{"-msimd128", `__builtin_wasm_simd("i8x16.add", a, n)`, "a vector of 16 bytes"},
		{"-msimd128", "wasm_f32x4_relaxed_min(a, a)", "relaxed SIMD"},
	} {
		p := harness.In(t, map[string]string{"a.c": "#include <wasm_simd128.h>\nv128_t f(v128_t a, int n) { return " + c.code + "; }"})
		expect(t, p.Run(t, "weir", "cc", "-c", c.option, "a.c"), 1, "", c.message)
	}
}
