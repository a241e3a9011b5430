package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// deferredLength is an array length in a parameter's type. Only a definition
// evaluates it, so its tokens and the closing bracket are kept, to be parsed again
// within the body.
type deferredLength struct {
	length *ctype.Length
	tokens []lex.Token
}

// arrayLength parses the size of an array: a constant, or else a variable length.
func (p *parser) arrayLength(step *derivation) {
	var recorded []lex.Token
	refs, outer := len(p.refs), p.recording
	if p.prototype != nil {
		p.recording = &recorded
	}
	x := p.lengthExpression()
	if p.recording = outer; outer != nil {
		*outer = append(*outer, recorded...)
	}
	written := x.e
	if x = p.fold(x); x.isConstant() {
		p.refs = p.refs[:refs]
		if x.clamped() < 0 {
			p.failf(x.pos, "array has a negative size")
		}
		step.count, step.folded = x.clamped(), (p.fn.symbol != nil || p.prototype != nil) && p.isLooseConstant(written)
		return
	}
	length := &ctype.Length{Local: -1}
	step.count, step.length = 0, length
	if p.prototype != nil {
		p.refs = p.refs[:refs]
		p.prototype.lengths = append(p.prototype.lengths, deferredLength{length, append(recorded, p.tok)})
	} else {
		p.evaluateLength(length, x)
	}
}

// isLooseConstant reports whether e, which can be folded, is no constant expression
// to the standard: it has a comma, or mentions an object that is not constexpr.
func (p *parser) isLooseConstant(e *astpb.Expr) bool {
	for ; e != nil; e = e.X {
		if e.Op == astpb.Expr_COMMA || e.Op == astpb.Expr_LOCAL || e.Op == astpb.Expr_GLOBAL && !p.all[e.Value].constexpr ||
			p.isLooseConstant(e.Y) || p.isLooseConstant(e.GetOtherwise()) {
			return true
		}
	}
	return false
}

func (p *parser) lengthExpression() operand {
	x := p.value(p.assignment())
	if !x.t.IsInteger() {
		p.failf(x.pos, "the size of an array has type '%s', which is not an integer", x.t)
	}
	return x
}

// evaluateLength keeps a length in a temporary, since x may change afterwards.
func (p *parser) evaluateLength(length *ctype.Length, x operand) {
	size := p.types.SizeT
	length.Local = p.newLocal("", size, 0)
	p.sizes = append(p.sizes, p.store(p.local(length.Local, size, x.pos), p.convert(x, size)).e)
}

// evaluateDeferredLengths runs the lengths in a parameter's type on entry.
func (p *parser) evaluateDeferredLengths(param *parameter) {
	sizes := len(p.sizes)
	for _, d := range param.lengths {
		if d.tokens == nil {
			p.failf(param.pos, "[*] may not appear in a function definition")
		}
		p.replay(d.tokens)
		p.evaluateLength(d.length, p.lengthExpression())
		p.expect(lex.RBracket)
	}
	p.runSizes(sizes)
}

// takeSizes removes the pending length computations after the first n.
func (p *parser) takeSizes(n int) []*astpb.Expr {
	sizes := slices.Clone(p.sizes[n:])
	p.sizes = p.sizes[:n]
	return sizes
}

// runSizes makes statements of the pending length computations after the first n.
func (p *parser) runSizes(n int) {
	for _, e := range p.takeSizes(n) {
		if p.fn.symbol != nil {
			p.addEffect(operand{e: e, pos: p.previous.Pos})
		}
	}
}

// sizedTypeName parses a type name within an expression, and returns it with the
// computations of its array lengths.
func (p *parser) sizedTypeName() (*ctype.Type, []*astpb.Expr) {
	n := len(p.sizes)
	t := p.typeName()
	return t, p.takeSizes(n)
}

// sizeOf returns the size of a complete type, as a size_t.
func (p *parser) sizeOf(t *ctype.Type, pos source.Pos) operand {
	size := p.types.SizeT
	if !t.VariableSize {
		return p.integer(size, int64(t.Size), pos)
	}
	count := p.integer(size, int64(t.Len), pos)
	if t.Length != nil {
		if t.Length.Local < 0 && p.prototype == nil {
			p.failf(pos, "the length of '%s' is not known here", t)
		}
		count = p.value(p.local(t.Length.Local, size, pos))
	}
	return p.arithmetic(astpb.Expr_MUL, size, count, p.sizeOf(t.Elem, pos), pos)
}

// allocateArray declares a variable-length array: a pointer to new stack space.
func (p *parser) allocateArray(d *declarator, align uint32) int {
	p.openGuard(d.pos, "a variable-length array").FreesStack = true
	pointer := ctype.PointerTo(d.typ)
	index := p.newLocal(p.text(d.name), pointer, 0)
	if align > d.typ.Align {
		if p.fn.arrayAligns == nil {
			p.fn.arrayAligns = map[int]uint32{}
		}
		p.fn.arrayAligns[index] = align
	}
	space := p.builtinNode(astpb.Builtin_ALLOCA, p.types.VoidPointer, d.pos,
		p.sizeOf(d.typ, d.pos), p.integer(p.types.SizeT, int64(max(align, d.typ.Align)), d.pos))
	p.addEffect(p.store(p.local(index, pointer, d.pos), p.convert(space, pointer)))
	return index
}

// clearArray parses {}, the only initialiser of a variable-length array.
func (p *parser) clearArray(local int, d *declarator) {
	if !p.accept(lex.LBrace) || !p.accept(lex.RBrace) {
		p.failf(d.pos, "a variable-length array cannot be initialised, except with {}")
	}
	start := p.convert(p.value(p.localVariable(local, d.typ, d.pos)), p.types.VoidPointer)
	p.addEffect(p.builtinNode(astpb.Builtin_MEMORY_FILL, start.t, d.pos, start, p.truth(false, d.pos), p.sizeOf(d.typ, d.pos)))
}

// localVariable returns the object that a local's declaration introduced.
func (p *parser) localVariable(index int, t *ctype.Type, pos source.Pos) operand {
	if t.VariableSize {
		x := p.indirect(p.local(index, ctype.PointerTo(t), pos), pos)
		x.align = p.fn.arrayAligns[index]
		return x
	}
	x := p.local(index, t, pos)
	if index >= 0 {
		x.align = p.fn.locals[index].Align
	}
	return x
}
