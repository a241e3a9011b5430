package randomc

import (
	"strings"
	"testing"

	"github.com/tetratelabs/wazero"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/tests/internal/cgen"
)

// An object for wasm-ld takes other paths through code generation, since it knows no addresses.
func TestObjectsAreValid(t *testing.T) {
	eachProgram(t, *count/15+1, cgen.Generate, func(t *testing.T, p program) {
		engine := wazero.NewRuntimeWithConfig(t.Context(), wazero.NewRuntimeConfigInterpreter())
		defer func() { _ = engine.Close(t.Context()) }()
		for _, path := range p.units() {
			if text := p.files[path]; strings.Contains(text, "setjmp") || strings.Contains(text, "longjmp") {
				continue // only Weir's own linker supports these
			}
			object, err := p.object(t, path)
			if err == nil {
				_, err = engine.CompileModule(t.Context(), object)
			}
			if err != nil {
				p.fail(t, "-O2 --emit=wasm-obj "+path, err.Error())
			}
		}
	})
}

func (p program) object(t *testing.T, path string) ([]byte, error) {
	b := p.newBuild(t, []string{"-O2", "--verify"})
	u, err := lower(b, path)
	if err == nil {
		err = middle.Optimize(u, b.Job)
	}
	if err != nil {
		return nil, err
	}
	return b.WasmObject(u, backend.Binary)
}
