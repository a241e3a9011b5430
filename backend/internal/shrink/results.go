package shrink

import (
	"slices"

	"github.com/weircc/weir/proto/modulepb"
)

// construct is a block, loop or if that is open.
type construct struct {
	start    int
	thenSets int  // where the set is that ends its first arm, or 0
	fixed    bool // it has a result already, or a branch leads to its label
}

// passResults has an if yield the value that both of its arms end by putting in one local. It then
// joins each set of a local to a get that follows at once.
func (m *module) passResults(f *function) {
	var open []construct
	code := make([]instruction, 0, len(f.code))
	endsInSet := func() bool { return len(code) > 0 && code[len(code)-1].op == modulepb.Opcode_LOCAL_SET }
	for _, in := range f.code {
		last := len(code) - 1
		switch in.op {
		case modulepb.Opcode_BLOCK, modulepb.Opcode_LOOP, modulepb.Opcode_IF:
			open = append(open, construct{start: len(code), fixed: in.index() != int64(none)})
		case modulepb.Opcode_BR, modulepb.Opcode_BR_IF, modulepb.Opcode_BR_TABLE:
			for _, depth := range in.immediates[min(1, len(in.immediates)-1):] {
				open[len(open)-1-int(depth)].fixed = true
			}
		case modulepb.Opcode_ELSE:
			if endsInSet() {
				open[len(open)-1].thenSets = last
			}
		case modulepb.Opcode_END:
			c := open[len(open)-1]
			if open = open[:len(open)-1]; c.thenSets != 0 && !c.fixed && endsInSet() && code[c.thenSets].index() == code[last].index() {
				set := code[last]
				code[c.start].immediates[0] = int64(m.typeOfLocal(f, set.index()))
				code[c.thenSets], code[last], in = instructionOf(modulepb.Opcode_NOP), in, set
			}
		case modulepb.Opcode_LOCAL_GET:
			if endsInSet() && code[last].index() == in.index() {
				code[last].op = modulepb.Opcode_LOCAL_TEE
				continue
			}
		}
		code = append(code, in)
	}
	f.code = slices.DeleteFunc(code, func(in instruction) bool { return in.op == modulepb.Opcode_NOP })
	f.dropUnreadTees()
}

// dropUnreadTees removes each tee of a local that is set again, or never read, before control can
// go anywhere but on or out of the function.
func (f *function) dropUnreadTees() {
	const window = 24
	read := map[int64]bool{}
	for _, in := range f.code {
		if in.op == modulepb.Opcode_LOCAL_GET {
			read[in.index()] = true
		}
	}
	unread := func(local int64, rest []instruction) bool {
		for _, in := range rest[:min(len(rest), window)] {
			switch in.op {
			case modulepb.Opcode_LOCAL_GET, modulepb.Opcode_LOCAL_SET, modulepb.Opcode_LOCAL_TEE:
				if in.index() == local {
					return in.op != modulepb.Opcode_LOCAL_GET
				}
			case modulepb.Opcode_RETURN, modulepb.Opcode_UNREACHABLE:
				return true
			case modulepb.Opcode_IF, modulepb.Opcode_ELSE, modulepb.Opcode_BR, modulepb.Opcode_BR_IF, modulepb.Opcode_BR_TABLE:
				return false
			}
		}
		return len(rest) <= window
	}
	kept := f.code[:0]
	for i, in := range f.code {
		if in.op != modulepb.Opcode_LOCAL_TEE || read[in.index()] && !unread(in.index(), f.code[i+1:]) {
			kept = append(kept, in)
		}
	}
	f.code = kept
}
