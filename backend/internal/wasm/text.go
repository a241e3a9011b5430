package wasm

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/weircc/weir/proto/modulepb"
)

type printer struct {
	strings.Builder
	*Module
	names []string // of functions: an identifier, or else the index
}

// Text returns the module in the text format. If folded, each instruction wraps
// those that compute its operands.
func (m *Module) Text(folded bool) string {
	p := printer{Module: m, names: m.identifiers()}
	p.printf("(module\n")
	for i, t := range m.Types {
		p.printf("  (type (;%d;) (func%s))\n", i, signature(t))
	}
	for i, imported := range m.Imports {
		p.printf("  (import %s %s (func %s (type %d)))\n", quote(imported.Module), quote(imported.Field), p.definedName(i), imported.Type)
	}
	p.declarations()
	for i, f := range m.functions {
		p.printf("  (func %s (type %d)%s", p.definedName(len(m.Imports)+i), f.Type, signature(m.Types[f.Type]))
		if len(f.Locals) > 0 {
			p.printf("\n   %s", typeList("local", f.Locals))
		}
		p.body(f, folded)
		p.printf(")\n")
	}
	for _, s := range m.segments {
		p.printf("  (data (i32.const %d) %s)\n", s.Address, quote(string(s.Data)))
	}
	p.printf(")\n")
	return p.String()
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.Builder, format, args...) }

func (p *printer) declarations() {
	if t := p.Table; t != nil {
		p.printf("  (table %d %[1]d funcref)\n  (elem (i32.const 1) func", len(t.Functions)+1)
		for _, f := range t.Functions {
			p.printf(" %s", p.names[f])
		}
		p.printf(")\n")
	}
	if memory := p.Memory; memory != nil {
		if p.printf("  (memory %d", memory.Min); memory.Max != nil {
			p.printf(" %d", *memory.Max)
		}
		p.printf(")\n")
	}
	for i, g := range p.Globals {
		t := lower(g.Type)
		if g.Mutable {
			t = "(mut " + t + ")"
		}
		p.printf("  (global (;%d;) %s (%s))\n", i, t, p.instruction(constantOf(g.Type), []int64{g.Value}))
	}
	for _, e := range p.Exports {
		target := fmt.Sprint(lower(e.Kind), " ", e.Index)
		if e.Kind == modulepb.Export_FUNCTION {
			target = "func " + p.names[e.Index]
		}
		p.printf("  (export %s (%s))\n", quote(e.Name), target)
	}
}

// identifiers makes each function's name a unique identifier.
func (m *Module) identifiers() []string {
	names, taken := make([]string, m.numFunctions()), map[string]bool{}
	for i := range names {
		_, name := m.function(i)
		name = strings.Map(func(r rune) rune {
			if r <= ' ' || r > '~' || strings.ContainsRune(`"(),;[]{}#`, r) {
				return '_'
			}
			return r
		}, name)
		switch {
		case name == "":
			names[i] = strconv.Itoa(i)
		case taken[name]:
			names[i] = fmt.Sprintf("$%s#%d", name, i)
		default:
			names[i], taken[name] = "$"+name, true
		}
	}
	return names
}

func (p *printer) definedName(index int) string {
	if name := p.names[index]; name[0] == '$' {
		return name
	}
	return fmt.Sprintf("(;%d;)", index)
}

func lower(x fmt.Stringer) string { return strings.ToLower(x.String()) }

func typeList(keyword string, types []modulepb.ValueType) string {
	if len(types) == 0 {
		return ""
	}
	words := []string{keyword}
	for _, t := range types {
		words = append(words, lower(t))
	}
	return " (" + strings.Join(words, " ") + ")"
}

func signature(t *modulepb.FuncType) string {
	return typeList("param", t.Params) + typeList("result", t.Results)
}

func quote(s string) string {
	quoted := []byte{'"'}
	for _, b := range []byte(s) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			quoted = fmt.Appendf(quoted, `\%02x`, b)
		} else {
			quoted = append(quoted, b)
		}
	}
	return string(append(quoted, '"'))
}

// mnemonic turns I32_ADD into i32.add, but BR_IF into br_if.
func mnemonic(opcode modulepb.Opcode) string {
	name := lower(opcode)
	switch prefix, rest, _ := strings.Cut(name, "_"); prefix {
	case "br", "call", "return", name:
		return name
	default:
		return prefix + "." + rest
	}
}

func (p *printer) instruction(opcode modulepb.Opcode, immediates []int64) string {
	text := mnemonic(opcode)
	switch kindOf(opcode) {
	case blockType:
		if immediates[0] != 0 {
			text += typeList("result", []modulepb.ValueType{modulepb.ValueType(immediates[0])})
		}
		return text
	case functionIndex:
		return text + " " + p.names[immediates[0]]
	case typeIndex:
		return fmt.Sprintf("%s (type %d)", text, immediates[0])
	case memoryOffset:
		if immediates[0] != 0 {
			text += fmt.Sprint(" offset=", immediates[0])
		}
		return text
	case constant:
		return text + " " + literal(opcode, immediates[0])
	case labelTable:
		immediates = immediates[1:]
	}
	words := []string{text}
	for _, x := range immediates {
		words = append(words, strconv.FormatInt(x, 10))
	}
	return strings.Join(words, " ")
}

func literal(opcode modulepb.Opcode, bits int64) string {
	switch opcode {
	case modulepb.Opcode_I32_CONST:
		return strconv.Itoa(int(int32(bits)))
	case modulepb.Opcode_F32_CONST:
		return floatLiteral(float64(math.Float32frombits(uint32(bits))), 32, int32(bits) < 0, bits&(1<<23-1))
	case modulepb.Opcode_F64_CONST:
		return floatLiteral(math.Float64frombits(uint64(bits)), 64, bits < 0, bits&(1<<52-1))
	}
	return strconv.FormatInt(bits, 10)
}

func floatLiteral(x float64, size int, negative bool, fraction int64) string {
	sign := ""
	if negative {
		sign = "-"
	}
	switch {
	case math.IsNaN(x):
		return fmt.Sprintf("%snan:%#x", sign, fraction)
	case math.IsInf(x, 0):
		return sign + "inf"
	}
	return strconv.FormatFloat(x, 'g', -1, size)
}
