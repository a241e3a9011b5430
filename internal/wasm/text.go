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
	for i, imported := range m.imports() {
		p.printf("  (import %s %s (%s))\n", quote(imported.Module), quote(imported.Field), p.describe(i, imported.what))
	}
	p.declarations()
	for i := range m.functions {
		p.definition(i, folded)
	}
	for i, s := range m.segments {
		if m.object != nil {
			p.printf("  ;; %s\n", identifier(m.object.Segments[i].Name))
		}
		p.printf("  (data (i32.const %d) %s)\n", s.Address, quote(string(s.Data)))
	}
	p.printf(")\n")
	return p.String()
}

// FunctionTexts returns the flat text of each function that the module defines.
func (m *Module) FunctionTexts() []string {
	p, texts := printer{Module: m, names: m.identifiers()}, make([]string, len(m.functions))
	for i := range texts {
		p.Reset()
		p.definition(i, false)
		texts[i] = p.String()
	}
	return texts
}

func (p *printer) definition(place int, folded bool) {
	f := p.functions[place]
	p.printf("  (func %s (type %d)%s", p.definedName(len(p.Imports)+place), f.Type, signature(p.Types[f.Type]))
	if len(f.Locals) > 0 {
		p.printf("\n   %s", typeList("local", f.Locals))
	}
	p.body(f, folded)
	p.printf(")\n")
}

// describe returns the kind and the type of an import or a definition.
func (p *printer) describe(index int, what any) string {
	limits := func(least uint32, most *uint32) string {
		if most == nil {
			return fmt.Sprint(least)
		}
		return fmt.Sprint(least, *most)
	}
	switch what := what.(type) {
	case *modulepb.Import:
		return fmt.Sprintf("func %s (type %d)", p.definedName(index), what.Type)
	case *modulepb.Table:
		return "table " + limits(tableLimits(what)) + " funcref"
	case *modulepb.Memory:
		return "memory " + limits(what.Min, what.Max)
	case *modulepb.Global:
		t := lower(what.Type)
		if what.Mutable {
			t = "(mut " + t + ")"
		}
		return "global " + t
	}
	return ""
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.Builder, format, args...) }

func (p *printer) declarations() {
	for _, t := range own(optional(p.Table)) {
		p.printf("  (%s)\n", p.describe(0, t))
	}
	if t := p.Table; t != nil {
		p.printf("  (elem (i32.const 1) func")
		for _, f := range t.Functions {
			p.printf(" %s", p.names[f])
		}
		p.printf(")\n")
	}
	for _, memory := range own(optional(p.Memory)) {
		p.printf("  (%s)\n", p.describe(0, memory))
	}
	for _, g := range own(p.Globals) {
		p.printf("  (%s (%s))\n", p.describe(0, g), p.instruction(constantOf(g.Type), []int64{g.Value}))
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
		switch name = identifier(name); {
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

// identifier replaces the characters that one cannot hold.
func identifier(name string) string {
	return strings.Map(func(r rune) rune {
		if r <= ' ' || r > '~' || strings.ContainsRune(`"(),;[]{}#`, r) {
			return '_'
		}
		return r
	}, name)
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
		return text + " " + p.names[uint32(immediates[0])]
	case typeIndex:
		return fmt.Sprintf("%s (type %d)", text, immediates[0])
	case memoryOffset, offsetAndLane:
		if immediates[0] != 0 {
			text += fmt.Sprint(" offset=", immediates[0])
		}
		immediates = immediates[1:]
	case sixteenBytes:
		if opcode == modulepb.Opcode_V128_CONST {
			return fmt.Sprintf("%s i64x2 %#x %#x", text, uint64(immediates[0]), uint64(immediates[1]))
		}
		return text + " " + strings.Trim(fmt.Sprintf("%d", appendHalves(nil, immediates)), "[]")
	case constant:
		text += " " + literal(opcode, immediates[0])
		if symbol, _ := relocatedBy(immediates[0]); p.object != nil && opcode == modulepb.Opcode_I32_CONST && symbol >= 0 {
			text += " (;" + identifier(p.object.Symbols[symbol].Name) + ";)"
		}
		return text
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
