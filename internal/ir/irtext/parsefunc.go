package irtext

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
)

// funcParser parses a body. Values and labels may be used before they are
// defined, so arguments and edges are kept by name until the closing brace.
type funcParser struct {
	*parser
	f       *ir.Func
	block   *ir.Block
	values  map[string]*ir.Value
	forward map[string][]**ir.Value
	labels  map[string]uint32
	edges   []namedEdges
}

type namedEdges struct{ preds, succs []string }

func (outer *parser) function(s *ir.Symbol) *ir.Func {
	p := funcParser{
		parser: outer, f: ir.NewFunc(s, s.Sig.Params),
		values: map[string]*ir.Value{}, forward: map[string][]**ir.Value{}, labels: map[string]uint32{},
	}
	for i, param := range p.f.Params {
		p.values["%"+strconv.Itoa(i)] = param
	}
	for p.skipBlankLines(); p.tok != "}"; p.skipBlankLines() {
		p.statement()
	}
	for _, name := range slices.Sorted(maps.Keys(p.forward)) {
		if p.values[name] == nil {
			p.failf("%s is not defined", name)
		}
		for _, arg := range p.forward[name] {
			*arg = p.values[name]
		}
	}
	p.check(p.f.Connect(p.numberEdges()))
	p.check(verify.Shape(p.f))
	p.f.Order()
	p.check(verify.Dominance(p.f))
	p.f.Compact()
	p.take()
	return p.f
}

func (p *funcParser) check(err error) {
	if err != nil {
		p.failf("%v", err)
	}
}

func (p *funcParser) numberEdges() []ir.BlockEdges {
	number := func(names []string) (ids []uint32) {
		for _, name := range names {
			id, known := p.labels[name]
			if !known {
				p.failf("label %q is not defined", name)
			}
			ids = append(ids, id)
		}
		return ids
	}
	edges := make([]ir.BlockEdges, len(p.edges))
	for i, named := range p.edges {
		edges[i] = ir.BlockEdges{Preds: number(named.preds), Succs: number(named.succs)}
	}
	// Only phis list predecessors; other blocks take them from the terminators.
	for from := range edges {
		for _, to := range edges[from].Succs {
			if p.edges[to].preds == nil {
				edges[to].Preds = append(edges[to].Preds, uint32(from))
			}
		}
	}
	return edges
}

func (p *funcParser) statement() {
	word := p.take()
	switch {
	case p.accept(":"):
		if _, twice := p.labels[word]; twice {
			p.failf("label %q is defined twice", word)
		}
		p.block = p.f.NewBlock()
		p.labels[word] = uint32(p.block.ID)
		p.edges = append(p.edges, namedEdges{})
	case p.accept("="):
		if p.values[word] != nil {
			p.failf("%s is defined twice", word)
		}
		p.values[word] = p.instr(p.take())
	case word == "weight" && p.block != nil:
		p.block.Weight = ir.Weight(p.uint32())
	case word == "restrict":
		param := p.operand()
		if param == nil || param.Op != ir.Param {
			p.failf("only a parameter can be restrict")
		}
		param.Flags = ir.Restrict
	default:
		p.instr(word)
	}
}

// instr parses what follows a mnemonic of the form op.type.width.
func (p *funcParser) instr(mnemonic string) *ir.Value {
	parts := strings.Split(mnemonic, ".")
	op, known := named(parts[0], ir.NumOps)
	if op == ir.Slot {
		size := p.uint32()
		p.expect("align")
		return p.f.NewSlot(int64(size), p.uint32())
	}
	if !known || op.Wire() == 0 || op.IsLeaf() || p.block == nil {
		p.failf("expected a label, or an operation after one, got %q", mnemonic)
	}
	v := p.f.NewValue(op, ir.Void)
	for _, part := range parts[1:] {
		if width, ok := named(part, ir.NumWidths); ok {
			v.Width = width
		} else {
			v.Type = p.typeNamed(part)
		}
	}
	if op == ir.Phi {
		p.block.AddPhi(v)
	} else {
		p.block.Append(v)
	}
	p.operands(v)
	for !p.atLineEnd() {
		p.qualifier(v)
	}
	return v
}

func (p *funcParser) operands(v *ir.Value) {
	edges := &p.edges[p.block.ID]
	var preds, names []string
	for more := !p.atLineEnd() && (p.tok != "from" || v.Op == ir.Jump); more; more = p.accept(",") {
		switch {
		case v.Op == ir.Call && v.Sym == nil:
			v.Sym = p.symbol()
		case v.Op == ir.Jump, v.Op == ir.Branch && len(v.Args) == 1, v.Op == ir.Switch && len(v.Args) == 1:
			if v.Op == ir.Switch && len(edges.succs) > 0 {
				p.block.Cases = append(p.block.Cases, p.switchCase())
			}
			edges.succs = append(edges.succs, p.take())
		default:
			if v.Op == ir.Phi {
				preds = append(preds, p.take())
				p.expect(":")
			}
			names = append(names, p.tok)
			v.Args = append(v.Args, p.operand())
		}
	}
	for i, name := range names {
		if v.Args[i] == nil {
			p.forward[name] = append(p.forward[name], &v.Args[i])
		}
	}
	switch {
	case v.Op == ir.Call && v.Sym == nil:
		p.failf("a call needs a callee")
	case v.Op == ir.Phi && edges.preds != nil && !slices.Equal(edges.preds, preds):
		p.failf("the phis of a block must list its predecessors in one order")
	case v.Op == ir.Phi:
		edges.preds = preds
	}
}

func (p *funcParser) switchCase() ir.Case {
	low := p.number(64)
	c := ir.Case{Low: low, High: low}
	if p.accept("to") {
		c.High = p.number(64)
	}
	p.expect(":")
	return c
}

func (p *funcParser) qualifier(v *ir.Value) {
	switch word := p.take(); word {
	case "offset":
		v.Aux = int64(p.uint32())
	case "lanes":
		lanes := ir.Lanes{Size: int64(p.number(8))}
		if p.accept("of") {
			lanes.Op, _ = named(p.take(), ir.NumOps)
		}
		if p.accept("at") {
			lanes.Index = int64(p.number(8))
		}
		v.Aux = lanes.Aux()
	case "is":
		v.Aux = ir.SimdNamed(p.quoted())
	case "from":
		if pos := p.position(); v.Op != ir.Phi {
			p.f.SetPos(v, pos)
		}
	case "alias":
		v.Alias = ir.Alias(p.uint32())
	case "align":
		v.Align = p.uint32()
	default:
		if ir.FlagTable.Named(word) == 0 {
			p.failf("unexpected %q", word)
		}
		v.Flags |= ir.FlagTable.Named(word)
	}
}

// operand returns nil for a value that is yet to be defined.
func (p *funcParser) operand() *ir.Value {
	switch {
	case strings.HasPrefix(p.tok, "%"):
		return p.values[p.take()]
	case strings.HasPrefix(p.tok, "@"):
		return p.f.Addr(p.symbol(), int64(p.offset()))
	}
	text, t := p.take(), ir.I32
	if dot := strings.LastIndexByte(text, '.'); dot >= 0 {
		text, t = text[:dot], p.typeNamed(text[dot+1:])
	}
	if t == ir.Void {
		p.failf("a constant cannot be void")
	}
	if text == "undef" {
		return p.f.Undef(t)
	}
	// Hexadecimal gives the bits, whatever the type.
	if bits, err := strconv.ParseUint(text, 0, int(t.Bits())); err == nil && strings.HasPrefix(text, "0x") {
		return p.f.Const(t, int64(bits))
	}
	if n, err := strconv.ParseInt(text, 10, int(t.Bits())); err == nil && t.IsInt() {
		return p.f.Const(t, n)
	}
	x, err := strconv.ParseFloat(text, int(t.Bits()))
	if err != nil || !t.IsFloat() {
		p.failf("expected an operand, got %q", text)
	}
	return p.f.Float(t, x)
}
