package wasm

import (
	"slices"
	"strings"
	"testing"

	pb "github.com/weircc/weir/proto/modulepb"
)

func repeat[T any](x T, n int) []T { return slices.Repeat([]T{x}, n) }

func TestEngineLimits(t *testing.T) {
	for _, c := range []struct {
		most int
		want string
		grow func(m *Module, n int)
	}{
		{1000, `function "f" has 1001 parameters`, func(m *Module, n int) { m.Types[0].Params = repeat(pb.ValueType_I32, n) }},
		{1000, `a call through a pointer in function "f" has 1001 parameters`, func(m *Module, n int) {
			m.Types = append(m.Types, &pb.FuncType{Params: repeat(pb.ValueType_I32, n)})
			m.functions[0].Opcodes, m.functions[0].Immediates = []pb.Opcode{pb.Opcode_CALL_INDIRECT}, []int64{1}
		}},
		{1000, "type 0 has 1001 results", func(m *Module, n int) { m.Types[0].Results = repeat(pb.ValueType_I32, n) }},
		{50_000, `function "f" has 50001 locals`, func(m *Module, n int) {
			m.Types[0].Params, m.functions[0].Locals = repeat(pb.ValueType_I32, 2), repeat(pb.ValueType_I32, n-2)
		}},
		{7_654_321, `function "f" has 7654322 bytes of code`, func(m *Module, n int) { m.functions[0].Opcodes = repeat(pb.Opcode_DROP, n-2) }},
		{1_000_000, "1000001 types", func(m *Module, n int) { m.Types = repeat(m.Types[0], n) }},
		{1_000_000, "1000001 functions", func(m *Module, n int) { m.functions = repeat(new(pb.Function), n) }},
		{100_000, "100001 imports", func(m *Module, n int) { m.Imports = repeat(new(pb.Import), n) }},
		{100_000, "100001 exports", func(m *Module, n int) { m.Exports = repeat(new(pb.Export), n) }},
		{1_000_000, "1000001 globals", func(m *Module, n int) { m.Globals = repeat(&pb.Global{Type: pb.ValueType_I32}, n) }},
		{100_000, "100001 data segments", func(m *Module, n int) { m.segments = repeat(new(pb.Segment), n) }},
		{10_000_000, "10000001 entries", func(m *Module, n int) { m.Table = &pb.Table{Functions: make([]uint32, n-1)} }},
		{65_536, "65537 pages", func(m *Module, n int) { m.Memory = &pb.Memory{Min: uint32(n)} }},
	} {
		for _, n := range []int{c.most, c.most + 1} {
			m := &Module{Module: &pb.Module{Types: []*pb.FuncType{{}}}, functions: []*pb.Function{{Name: "f"}}}
			c.grow(m, n)
			if _, err := m.Binary(); (err != nil) != (n > c.most) || err != nil && !strings.Contains(err.Error(), c.want) {
				t.Errorf("%s: with %d, got %v", c.want, n, err)
			}
		}
	}
	if checkModuleSize(1<<30) != nil || checkModuleSize(1<<30+1) == nil {
		t.Error("the size of a module is not held to 1 GiB")
	}
}
