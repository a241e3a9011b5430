package wasm

import (
	"fmt"
	"slices"

	"github.com/weircc/weir/proto/modulepb"
)

// The limits of the WebAssembly JavaScript interface, past which an engine must refuse
// a module. Its others concern what a module stream cannot hold: tags, aggregate
// types, and a second table or memory.
const (
	maxModuleSize = 1 << 30
	maxTypes      = 1_000_000
	maxFunctions  = 1_000_000
	maxGlobals    = 1_000_000
	maxSegments   = 100_000
	maxTableSize  = 10_000_000
	maxPages      = 65_536
	maxParams     = 1_000 // and results
	maxLocals     = 50_000
	maxBodySize   = 7_654_321

	// The interface has raised this tenfold, but Node 20 has not.
	maxImportsOrExports = 100_000
)

// limit is a quantity with the most that engines allow.
type limit struct {
	what        string
	count, most int64
}

func atMost[N int | uint32](most int64, what string, count N) limit {
	return limit{what, int64(count), most}
}

// enforce returns an error for the first limit that a subject exceeds.
func enforce(subject func() string, limits ...limit) error {
	for _, l := range limits {
		if l.count > l.most {
			return fmt.Errorf("%s has %d %s; engines allow %d", subject(), l.count, l.what, l.most)
		}
	}
	return nil
}

func theModule() string { return "the module" }

// checkLimits checks all but the sizes of the encoding.
func (m *Module) checkLimits() error {
	for i := range m.numFunctions() {
		t, _ := m.function(i)
		locals := len(t.Params)
		if i >= len(m.Imports) {
			locals += len(m.functions[i-len(m.Imports)].Locals)
		}
		if err := enforce(m.describe(i), atMost(maxParams, "parameters", len(t.Params)), atMost(maxLocals, "locals", locals)); err != nil {
			return err
		}
	}
	for i, t := range m.Types {
		if err := enforce(m.describeType(i), atMost(maxParams, "parameters", len(t.Params)), atMost(maxParams, "results", len(t.Results))); err != nil {
			return err
		}
	}
	return enforce(theModule,
		atMost(maxTypes, "types", len(m.Types)),
		atMost(maxFunctions, "functions", len(m.functions)),
		atMost(maxImportsOrExports, "imports", len(m.imports())),
		atMost(maxImportsOrExports, "exports", len(m.Exports)),
		atMost(maxGlobals, "globals", len(own(m.Globals))),
		atMost(maxSegments, "data segments", len(m.segments)),
		atMost(maxTableSize, "entries in its table", len(m.Table.GetFunctions())+1),
		atMost(maxPages, "pages of memory", max(m.Memory.GetMin(), m.Memory.GetMax())))
}

func (m *Module) checkBodySize(place, size int) error {
	return enforce(m.describe(len(m.Imports)+place), atMost(maxBodySize, "bytes of code", size))
}

func checkModuleSize(size int) error { return enforce(theModule, atMost(maxModuleSize, "bytes", size)) }

func (m *Module) describe(function int) func() string {
	return func() string {
		if _, name := m.function(function); name != "" {
			return fmt.Sprintf("function %q", name)
		}
		return fmt.Sprint("function ", function)
	}
}

// describeType names a type by the first call through a pointer that has it.
func (m *Module) describeType(index int) func() string {
	return func() string {
		caller := slices.IndexFunc(m.functions, func(f *modulepb.Function) bool {
			for opcode, immediates := range Instructions(f) {
				if kindOf(opcode) == typeIndex && immediates[0] == int64(index) {
					return true
				}
			}
			return false
		})
		if caller < 0 {
			return fmt.Sprint("type ", index)
		}
		return "a call through a pointer in " + m.describe(len(m.Imports)+caller)()
	}
}
