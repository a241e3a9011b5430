package wasmgen

import (
	"fmt"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// declareExports comes last, since each exported variable takes a global, which
// holds its address.
func (m *module) declareExports() error {
	h := m.header
	h.Exports = []*modulepb.Export{
		{Name: ir.Memory, Kind: modulepb.Export_MEMORY},
		// The host reads this to tell a stack overflow from other traps.
		{Name: ir.StackPointer, Kind: modulepb.Export_GLOBAL, Index: stackPointerGlobal},
	}
	if m.program.ExportTable {
		h.Exports = append(h.Exports, &modulepb.Export{Name: ir.FunctionTable, Kind: modulepb.Export_TABLE})
	}
	for _, s := range m.unit.Symbols {
		switch {
		case s.ExportName == "":
		case s.Sig != nil:
			h.Exports = append(h.Exports, &modulepb.Export{Name: s.ExportName, Index: m.Indices[s.Index]})
		default:
			h.Exports = append(h.Exports, &modulepb.Export{Name: s.ExportName, Kind: modulepb.Export_GLOBAL, Index: uint32(len(h.Globals))})
			h.Globals = append(h.Globals, &modulepb.Global{Type: modulepb.ValueType_I32, Value: ir.I32.Wrap(m.Addresses[s.Index])})
		}
	}
	taken := map[string]bool{}
	for _, e := range h.Exports {
		if taken[e.Name] {
			return fmt.Errorf("the name %q is exported twice", e.Name)
		}
		taken[e.Name] = true
	}
	return nil
}
