package wasm

import (
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/modulepb"
)

// maxIndent keeps the text of deeply nested code linear in size.
const maxIndent = 40

func (p *printer) line(depth int, text string) {
	p.printf("\n%s%s", strings.Repeat("  ", 2+min(depth, maxIndent)), text)
}

func (p *printer) body(f *modulepb.Function, folded bool) {
	if folded {
		p.foldedBody(f)
		return
	}
	depth := 0
	for opcode, immediates := range Instructions(f) {
		if opcode == modulepb.Opcode_END || opcode == modulepb.Opcode_ELSE {
			depth = max(depth-1, 0)
		}
		p.line(depth, p.instruction(opcode, immediates))
		if kindOf(opcode) == blockType || opcode == modulepb.Opcode_ELSE {
			depth++
		}
	}
}

// form is a folded instruction. However forms nest, they run in the order of the
// flat text, so an operand that cannot be found is simply left outside.
type form struct {
	text     string
	children []*form
	yields   bool
}

func (p *printer) foldedBody(f *modulepb.Function) {
	root := new(form)
	open := []*form{root} // each takes the next instructions as its children
	var owners []*form    // for each but the root, its block, loop or if
	for opcode, immediates := range Instructions(f) {
		top := len(open) - 1
		switch {
		case opcode == modulepb.Opcode_END:
			open, owners = open[:top], owners[:top-1]
		case opcode == modulepb.Opcode_ELSE && top > 0:
			open[top] = owners[top-1].add(&form{text: "else"})
		default:
			operands, yields := p.arity(f, opcode, immediates)
			next := &form{text: p.instruction(opcode, immediates), children: open[top].take(operands), yields: yields}
			open[top].add(next)
			if kindOf(opcode) != blockType {
				continue
			}
			if owners = append(owners, next); opcode == modulepb.Opcode_IF {
				next = next.add(&form{text: "then"})
			}
			open = append(open, next)
		}
	}
	for _, child := range root.children {
		p.form(child, 0)
	}
}

func (f *form) add(child *form) *form {
	f.children = append(f.children, child)
	return child
}

// take removes up to n values from the end of the children.
func (f *form) take(n int) []*form {
	start := len(f.children)
	for n > 0 && start > 0 && f.children[start-1].yields {
		start, n = start-1, n-1
	}
	taken := slices.Clone(f.children[start:])
	f.children = f.children[:start]
	return taken
}

func (p *printer) form(f *form, depth int) {
	p.line(depth, "("+f.text)
	for _, child := range f.children {
		p.form(child, depth+1)
	}
	p.printf(")")
}

// arity returns how many operands an instruction takes, and whether it yields one.
func (p *printer) arity(f *modulepb.Function, opcode modulepb.Opcode, immediates []int64) (operands int, yields bool) {
	between := func(first, last modulepb.Opcode) bool { return opcode >= first && opcode <= last }
	switch opcode {
	case modulepb.Opcode_BLOCK, modulepb.Opcode_LOOP:
		return 0, immediates[0] != 0
	case modulepb.Opcode_IF:
		return 1, immediates[0] != 0
	case modulepb.Opcode_BR_IF, modulepb.Opcode_BR_TABLE, modulepb.Opcode_DROP, modulepb.Opcode_LOCAL_SET, modulepb.Opcode_GLOBAL_SET:
		return 1, false
	case modulepb.Opcode_RETURN:
		return len(p.Types[f.Type].Results), false
	case modulepb.Opcode_CALL, modulepb.Opcode_RETURN_CALL:
		t, _ := p.function(int(uint32(immediates[0])))
		return len(t.Params), len(t.Results) == 1
	case modulepb.Opcode_CALL_INDIRECT, modulepb.Opcode_RETURN_CALL_INDIRECT:
		t := p.Types[immediates[0]]
		return len(t.Params) + 1, len(t.Results) == 1
	case modulepb.Opcode_SELECT:
		return 3, true
	case modulepb.Opcode_MEMORY_COPY, modulepb.Opcode_MEMORY_FILL:
		return 3, false
	case modulepb.Opcode_LOCAL_GET, modulepb.Opcode_GLOBAL_GET, modulepb.Opcode_MEMORY_SIZE:
		return 0, true
	}
	switch {
	case opcode < modulepb.Opcode_DROP:
		return 0, false
	case opcode >= modulepb.Opcode_V128_LOAD:
		return simdArity(opcode)
	case kindOf(opcode) == constant:
		return 0, true
	case between(modulepb.Opcode_I32_STORE, modulepb.Opcode_I64_STORE32):
		return 2, false
	case between(modulepb.Opcode_I32_EQ, modulepb.Opcode_I32_GE_U), between(modulepb.Opcode_I64_EQ, modulepb.Opcode_F64_GE),
		between(modulepb.Opcode_I32_ADD, modulepb.Opcode_I32_ROTR), between(modulepb.Opcode_I64_ADD, modulepb.Opcode_I64_ROTR),
		between(modulepb.Opcode_F32_ADD, modulepb.Opcode_F32_COPYSIGN), between(modulepb.Opcode_F64_ADD, modulepb.Opcode_F64_COPYSIGN):
		return 2, true
	}
	return 1, true
}

func simdArity(opcode modulepb.Opcode) (operands int, yields bool) {
	name := opcode.String()
	switch form := ir.SimdNumbered(int64(opcode - modulepb.Opcode_V128_LOAD)).Form; {
	case form != "":
		return len(strings.TrimSuffix(form, "kk")) - 1, true
	case strings.Contains(name, "STORE"):
		return 2, false
	case strings.Contains(name, "REPLACE") || kindOf(opcode) == offsetAndLane:
		return 2, true
	}
	return 1, true
}
