// Package irtext prints IR in its text form and parses that back. docs/ir.md
// describes the form.
package irtext

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

// Opening is how printed text starts, and how a stage tells it from a stream.
const Opening = `unit "`

var (
	linkageWords  = [...]string{ir.Internal: "internal", ir.Weak: "weak", ir.Inline: "inline"}
	inliningWords = [...]string{ir.InlineHint: "inline_hint", ir.InlineAlways: "always_inline", ir.InlineNever: "noinline"}
)

type choice struct {
	word string
	made *bool
}

func programChoices(p *ir.Program) []choice {
	return []choice{
		{"strip", &p.Strip}, {"strip_debug", &p.StripDebug}, {"fixed_memory", &p.FixedMemory},
		{"import_memory", &p.ImportMemory}, {"export_table", &p.ExportTable}, {"growable_table", &p.GrowableTable},
		{"padded", &p.Padded},
	}
}

type printer struct {
	strings.Builder
	names       map[*ir.Symbol]string
	noPositions bool
}

// PrintFunc returns the text of one function, without positions. It may be in
// any state that a pass leaves it in.
func PrintFunc(f *ir.Func) string {
	p := printer{noPositions: true}
	p.printf("func %s%s", p.name(f.Sym), signature(f.Sym.Sig))
	p.body(f)
	return p.String()
}

// Print returns the text of a unit whose functions are loaded.
func Print(u *ir.Unit) string {
	p := printer{names: uniqueNames(u)}
	p.printf("unit %q %s\n", u.Source, u.Level)
	if u.Program != nil {
		p.printf("program stack %d", u.Program.StackSize)
		p.wordIf(u.Program.InitialPages != 0, fmt.Sprint("pages ", u.Program.InitialPages))
		p.wordIf(u.Program.MaxPages != 0, fmt.Sprint("max_pages ", u.Program.MaxPages))
		for _, choice := range programChoices(u.Program) {
			p.wordIf(*choice.made, choice.word)
		}
		p.printf("\n")
	}
	for _, c := range u.Casts {
		p.printf("cast %s to %s\n", signature(c.From), signature(c.To))
	}
	spaced := true
	for _, s := range u.Symbols {
		if spaced || s.Func != nil {
			p.printf("\n")
		}
		p.symbol(s)
		spaced = s.Func != nil
	}
	return p.String()
}

// uniqueNames tells symbols of one name apart by a suffix.
func uniqueNames(u *ir.Unit) map[*ir.Symbol]string {
	names := make(map[*ir.Symbol]string, len(u.Symbols))
	seen := make(map[string]int, len(u.Symbols))
	for _, s := range u.Symbols {
		name := plainName(s)
		if n := seen[s.Name]; n > 0 {
			name += "#" + strconv.Itoa(n)
		}
		seen[s.Name]++
		names[s] = name
	}
	return names
}

func plainName(s *ir.Symbol) string {
	if s.Name == "" || strings.IndexFunc(s.Name, func(r rune) bool { return !isNameRune(r) }) >= 0 {
		return "@" + strconv.Quote(s.Name)
	}
	return "@" + s.Name
}

func (p *printer) name(s *ir.Symbol) string {
	if name, ok := p.names[s]; ok {
		return name
	}
	return plainName(s)
}

func isNameRune(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || r == '_' || r == '.'
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(&p.Builder, format, args...) }

func (p *printer) wordIf(present bool, word string) {
	if present && word != "" {
		p.printf(" %s", word)
	}
}

func printBits[Set ~uint8](p *printer, table ir.Attributes[Set], set Set) {
	for _, a := range table {
		p.wordIf(set&a.Bit != 0, a.Word)
	}
}

func signature(sig *ir.Signature) string {
	if sig != nil && sig.Variadic {
		return sig.String() + " variadic"
	}
	return sig.String()
}

func (p *printer) symbol(s *ir.Symbol) {
	if s.Sig == nil {
		p.printf("data %s", p.name(s))
	} else {
		p.printf("func %s%s", p.name(s), signature(s.Sig))
	}
	p.wordIf(true, linkageWords[s.Linkage])
	p.wordIf(true, inliningWords[s.Inlining])
	printBits(p, ir.MarkTable, s.Marks)
	if s.Constructor != nil {
		p.printf(" constructor %d", *s.Constructor)
	}
	if s.Destructor != nil {
		p.printf(" destructor %d", *s.Destructor)
	}
	p.wordIf(s.ImportName != "", fmt.Sprintf("import %q %q", s.ImportModule, s.ImportName))
	p.wordIf(s.ExportName != "", fmt.Sprintf("export %q", s.ExportName))
	switch {
	case s.Alias != nil:
		p.printf(" alias %s", p.name(s.Alias))
	case s.Data != nil:
		p.data(s.Data)
	case s.Func != nil:
		p.function(s.Func)
	}
	p.printf("\n")
}

func (p *printer) data(d *ir.Data) {
	p.printf(" size %d align %d", d.Size, d.Align)
	p.wordIf(d.ReadOnly, "read_only")
	p.wordIf(d.Mergeable, "mergeable")
	p.printf(" {")
	for _, c := range d.Chunks {
		p.printf(" %d: %+q", c.Offset, c.Bytes)
	}
	for _, a := range d.Addresses {
		p.printf(" %d: %s%s", a.Offset, p.name(a.Symbol), offset(int64(a.Addend)))
	}
	p.printf(" }")
}

func offset(n int64) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf("%+d", n)
}

// funcPrinter numbers the results in order of appearance, so that the text of
// a function does not depend on its ids.
type funcPrinter struct {
	*printer
	numbers []int // by value id
}

func (p *printer) function(f *ir.Func) {
	p.wordIf(f.Level != ir.O0, f.Level.String())
	printBits(p, ir.TuningTable, f.Tuning)
	p.position(f.Start)
	p.body(f)
}

func (p *printer) body(f *ir.Func) {
	p.printf(" {\n")
	fp := funcPrinter{p, make([]int, f.NumValues())}
	next := 0
	number := func(v *ir.Value) { fp.numbers[v.ID], next = next, next+1 }
	for _, v := range f.Params {
		number(v)
	}
	for _, param := range f.Restricted() {
		p.printf("  restrict %%%d\n", param)
	}
	for _, v := range f.Leaves {
		if v.Op == ir.Slot {
			number(v)
			p.printf("  %s = slot %d align %d\n", fp.operand(v), v.Aux, v.Align)
		}
	}
	for _, b := range f.Blocks {
		for v := range b.Values() {
			if v.Type != ir.Void {
				number(v)
			}
		}
	}
	for _, b := range f.Blocks {
		if p.printf("b%d:\n", b.ID); b.Weight != 0 {
			p.printf("  weight %d\n", b.Weight)
		}
		for v := range b.Values() {
			fp.instr(v)
		}
	}
	p.printf("}")
}

func (p funcPrinter) instr(v *ir.Value) {
	if v.Type == ir.Void {
		p.printf("  %s", v.Op)
	} else {
		p.printf("  %s = %s.%s", p.operand(v), v.Op, v.Type)
	}
	if v.Width != ir.Full {
		p.printf(".%s", v.Width)
	}
	if parts := p.operands(v); len(parts) > 0 {
		p.printf(" %s", strings.Join(parts, ", "))
	}
	if v.Op == ir.Load || v.Op == ir.Store {
		p.wordIf(v.Aux != 0, fmt.Sprint("offset ", v.Aux))
	}
	if v.Op.HasLanes() {
		lanes := v.Lanes()
		p.printf(" lanes %d", lanes.Size)
		p.wordIf(lanes.Op != ir.Invalid, "of "+lanes.Op.String())
		p.wordIf(lanes.Index != 0, fmt.Sprint("at ", lanes.Index))
	}
	if v.Op == ir.Simd {
		p.printf(" is %q", ir.SimdNumbered(v.Aux).Name)
	}
	p.wordIf(v.Alias != 0, fmt.Sprint("alias ", uint32(v.Alias)))
	p.wordIf(v.Align != 0, fmt.Sprint("align ", v.Align))
	printBits(p.printer, ir.FlagTable, v.Flags)
	p.position(v.Block.Func.Pos(v))
	p.printf("\n")
}

func (p *printer) position(pos *ir.Pos) {
	for ; pos != nil && !p.noPositions; pos = pos.Call {
		p.printf(" from %q:%d:%d", pos.File, pos.Line, pos.Column)
		p.wordIf(pos.Call != nil, "in "+strconv.Quote(pos.Callee))
	}
}

func (p funcPrinter) operands(v *ir.Value) []string {
	var parts []string
	if v.Op == ir.Call {
		parts = append(parts, p.name(v.Sym))
	}
	for i, arg := range v.Args {
		text := p.operand(arg)
		if v.Op == ir.Phi {
			text = fmt.Sprintf("b%d: %s", v.Block.Preds[i].Block.ID, text)
		}
		parts = append(parts, text)
	}
	if !v.Op.IsTerminator() {
		return parts
	}
	for i, e := range v.Block.Succs {
		label := ""
		if v.Op == ir.Switch && i > 0 {
			c := v.Block.Cases[i-1]
			if label = fmt.Sprintf("%d: ", c.Low); c.High != c.Low {
				label = fmt.Sprintf("%d to %d: ", c.Low, c.High)
			}
		}
		parts = append(parts, fmt.Sprintf("%sb%d", label, e.Block.ID))
	}
	return parts
}

func (p funcPrinter) operand(v *ir.Value) string {
	switch v.Op {
	case ir.Const:
		return constant(v)
	case ir.Undef:
		return "undef." + v.Type.String()
	case ir.Addr:
		return p.name(v.Sym) + offset(v.Aux)
	}
	return "%" + strconv.Itoa(p.numbers[v.ID])
}

func constant(v *ir.Value) string {
	switch {
	case v.Type == ir.I32:
		return strconv.FormatInt(v.Aux, 10)
	case v.Type == ir.I64:
		return strconv.FormatInt(v.Aux, 10) + ".i64"
	case math.IsNaN(v.Float()) || math.IsInf(v.Float(), 0):
		return fmt.Sprintf("%#x.%s", v.Unsigned(), v.Type)
	}
	return strconv.FormatFloat(v.Float(), 'g', -1, int(v.Type.Bits())) + "." + v.Type.String()
}
