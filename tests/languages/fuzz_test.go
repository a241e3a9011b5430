package languages

import (
	"bytes"
	"errors"
	"testing"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir/verify"
)

// fuzzLanguage demands one error with a position, or else valid IR. What that
// allocates to must compile too.
func fuzzLanguage(f *testing.F, path string, generate func(random) string) {
	f.Add([]byte(examples.Read(f, path)))
	for seed, r := range seeds {
		if seed%20 == 0 {
			f.Add([]byte(generate(r)))
		}
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		var said []diag.Diagnostic
		report := func(d diag.Diagnostic) { said = append(said, d) }
		u, err := frontend.LanguageOf(path)(path, text, report)
		if err != nil {
			if !errors.Is(err, diag.ErrReported) || len(said) != 1 || said[0].Line == 0 {
				t.Fatalf("got %v with %v", err, said)
			}
			return
		}
		check(t, verify.Unit(u))
		allocation, err := backend.AllocateRegisters(u, backend.RegisterOptions{Registers: 2}, report)
		if err != nil {
			expect(t, "a refusal", path, "counter.tref")
			return
		}
		listing := allocation.Listing()
		_, err = parseAssembly(listing).checkTarget(2)
		check(t, err)
		_, err = frontend.CompileSIMP("allocated.pa", []byte(listing), failOn(t, listing))
		check(t, err)
	})
}

func FuzzSIMP(f *testing.F) {
	fuzzLanguage(f, "sum.simp", func(r random) string {
		text, _ := randomSIMP(r)
		return text
	})
}

func FuzzAssembly(f *testing.F) { fuzzLanguage(f, "fibonacci.pa", randomAssembly) }

func FuzzTypedRefs(f *testing.F) {
	fuzzLanguage(f, "counter.tref", func(r random) string { return r.expr("boolean", scope{}, 0).text })
}

func FuzzTypedRefsAST(f *testing.F) {
	for _, s := range samples[:len(samples)-1] {
		f.Add(encodeTree(f, parseTree(f, s.source).Program))
	}
	f.Fuzz(func(t *testing.T, stream []byte) {
		tree, err := trefast.Read(bytes.NewReader(stream))
		if err != nil {
			return
		}
		for _, o0 := range []bool{true, false} {
			_, err := backend.Java(tree, o0, failOn(t, tree.Text()))
			check(t, err)
		}
	})
}
