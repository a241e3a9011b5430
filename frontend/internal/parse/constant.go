package parse

import (
	"math"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/proto/astpb"
)

// Arithmetic on constants is folded as it is parsed. This file evaluates what
// remains, where the language needs a constant: addresses, complex numbers and,
// as an extension, the values of const objects.

// constant is a scalar known at compile time. If symbol is set, it is that
// symbol's address plus Real.
type constant struct {
	arith.Complex
	symbol *symbol
}

func realConstant(v arith.Value) constant { return constant{Complex: arith.Complex{Real: v}} }

// plus moves an address.
func (c constant) plus(bytes int64) constant {
	c.Real = arith.Value{Low: uint64(uint32(int64(c.Real.Low) + bytes))}
	return c
}

// integerConstant parses an integer constant expression.
func (p *parser) integerConstant() int64 { return p.requireConstant(p.conditional()).clamped() }

// requireConstant returns x as an integer CONST.
func (p *parser) requireConstant(x operand) operand {
	if x = p.fold(p.value(x)); !x.t.IsInteger() || !x.isConstant() {
		p.failf(x.pos, "expected an integer constant expression")
	}
	return x
}

// clamped returns an integer constant, or the nearest int64.
func (x operand) clamped() int64 {
	switch v := x.constantValue(); {
	case v == arith.Int(int64(v.Low)):
		return int64(v.Low)
	case x.t.Format().IsNegative(v):
		return math.MinInt64
	}
	return math.MaxInt64
}

// fold replaces a real value with a CONST, if it can be evaluated.
func (p *parser) fold(x operand) operand {
	if !x.isConstant() && x.t.IsReal() {
		if c, ok := p.evaluate(x.e); ok && c.symbol == nil {
			return p.constant(x.t, c.Real, x.pos)
		}
	}
	return x
}

// evaluate computes a scalar expression.
func (p *parser) evaluate(e *astpb.Expr) (constant, bool) {
	t := p.typeOf[e.Type]
	switch e.Op {
	case astpb.Expr_CONST:
		return realConstant(valueOf(e, t)), true
	case astpb.Expr_LOCAL:
		c, ok := p.fn.constants[e.Value]
		return c, ok
	case astpb.Expr_GLOBAL, astpb.Expr_DEREF, astpb.Expr_MEMBER, astpb.Expr_BITCAST:
		return p.evaluateRead(e, t)
	case astpb.Expr_ADDRESS:
		return p.evaluateAddress(e.X)
	case astpb.Expr_CONVERT:
		return p.evaluateConversion(e, t)
	case astpb.Expr_NEG, astpb.Expr_COMPLEMENT:
		return p.evaluateUnary(e, t)
	case astpb.Expr_NOT, astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR:
		holds, ok := p.evaluateTruth(e)
		return realConstant(arith.Truth(holds)), ok
	case astpb.Expr_CONDITIONAL, astpb.Expr_COMMA:
		if e = p.selected(e); e != nil {
			return p.evaluate(e)
		}
	case astpb.Expr_BUILTIN:
		if b := e.GetBuiltin(); b.Kind == astpb.Builtin_EXPECT {
			return p.evaluate(b.Args[0])
		} else if b.Kind == astpb.Builtin_IS_CONSTANT {
			return constant{}, true
		}
	default:
		if e.Op == astpb.Expr_COMPLEX || e.Op >= astpb.Expr_ADD && e.Op <= astpb.Expr_PTR_DIFF {
			return p.evaluateBinary(e, t)
		}
	}
	return constant{}, false
}

// selected returns the operand that gives ?: or a comma its value, or nil.
func (p *parser) selected(e *astpb.Expr) *astpb.Expr {
	if e.Op == astpb.Expr_COMMA {
		if hasEffects(e.X) {
			return nil
		}
		return e.Y
	}
	switch holds, ok := p.evaluateTruth(e.X); {
	case !ok:
		return nil
	case holds:
		return e.Y
	}
	return e.GetOtherwise()
}

func (p *parser) evaluateTruth(e *astpb.Expr) (holds, ok bool) {
	switch e.Op {
	case astpb.Expr_NOT:
		holds, ok = p.evaluateTruth(e.X)
		return !holds, ok
	case astpb.Expr_LOGICAL_AND, astpb.Expr_LOGICAL_OR:
		if holds, ok = p.evaluateTruth(e.X); !ok || holds == (e.Op == astpb.Expr_LOGICAL_OR) {
			return holds, ok
		}
		return p.evaluateTruth(e.Y)
	}
	c, ok := p.evaluate(e)
	if c.symbol != nil {
		return true, ok && !c.symbol.attributes.has(attrWeak)
	}
	f := p.typeOf[e.Type].Component().Format()
	return !f.IsZero(c.Real) || !f.IsZero(c.Imag), ok
}

// evaluateAddress computes the address of an lvalue.
func (p *parser) evaluateAddress(e *astpb.Expr) (constant, bool) {
	switch e.Op {
	case astpb.Expr_GLOBAL:
		return constant{symbol: p.all[e.Value]}, true
	case astpb.Expr_DEREF:
		return p.evaluate(e.X)
	case astpb.Expr_MEMBER:
		c, ok := p.evaluateAddress(e.X)
		return c.plus(e.Value), ok
	}
	return constant{}, false
}

// evaluateBytes returns an image, and the offset within it, that holds the
// value of an expression of any type.
func (p *parser) evaluateBytes(e *astpb.Expr) (m *image, offset uint32, ok bool) {
	t := p.typeOf[e.Type]
	switch e.Op {
	case astpb.Expr_MEMBER:
		m, offset, ok = p.evaluateBytes(e.X)
		return m, offset + uint32(e.Value), ok && !e.Volatile
	case astpb.Expr_BITCAST:
		return p.evaluateBytes(e.X)
	case astpb.Expr_GLOBAL, astpb.Expr_DEREF:
		c, ok := p.evaluateAddress(e)
		s := c.symbol
		if !ok || s == nil || s.image == nil || !s.isReadOnly() && !s.anonymous || s.attributes.has(attrWeak) {
			return nil, 0, false
		}
		return s.image, uint32(c.Real.Low), c.Real.Low+uint64(t.Size) <= uint64(s.typ.Size) && !e.Volatile
	case astpb.Expr_SPLAT:
		m, ok = &image{}, true
		for i := range t.Len {
			ok = ok && p.evaluateInto(m, i*t.Elem.Size, nil, e.X)
		}
		return m, 0, ok
	case astpb.Expr_INIT:
		m, ok = &image{}, true
		for _, element := range e.GetInit().Elements {
			ok = ok && p.evaluateInto(m, element.Offset, element.Bits, element.Value)
		}
		return m, 0, ok
	case astpb.Expr_CONDITIONAL, astpb.Expr_COMMA:
		if e = p.selected(e); e != nil {
			return p.evaluateBytes(e)
		}
		return nil, 0, false
	}
	m = &image{}
	return m, 0, t.IsScalar() && p.evaluateInto(m, 0, nil, e)
}

// evaluateRead computes a scalar that is part or all of some bytes.
func (p *parser) evaluateRead(e *astpb.Expr, t *ctype.Type) (constant, bool) {
	m, offset, ok := p.evaluateBytes(e)
	if !ok || !t.IsScalar() {
		return constant{}, false
	}
	if bits := e.GetBits(); bits != nil {
		f := t.Format()
		f.Width = uint8(bits.Width)
		return realConstant(f.Wrap(m.readBits(offset, bits))), true
	}
	if len(m.addressesWithin(offset, t.Size)) > 0 {
		a, ok := m.addresses[offset]
		return constant{symbol: a.symbol}.plus(int64(a.addend)), ok && holdsAddress(t)
	}
	part := t.Component()
	c := realConstant(part.Format().Wrap(m.readValue(offset, part.Size)))
	if t.Kind == ctype.Complex {
		c.Imag = part.Format().Wrap(m.readValue(offset+part.Size, part.Size))
	}
	return c, true
}

// evaluateInto stores the value of an expression of any type in an image.
func (p *parser) evaluateInto(m *image, offset uint32, bits *astpb.BitField, e *astpb.Expr) bool {
	t := p.typeOf[e.Type]
	if !t.IsScalar() {
		other, from, ok := p.evaluateBytes(e)
		if ok {
			m.copyFrom(offset, other, from, t.Size)
			m.size = max(m.size, offset+t.Size)
		}
		return ok
	}
	c, ok := p.evaluate(e)
	switch size := t.Component().Size; {
	case !ok || c.symbol != nil && (bits != nil || c.symbol.automatic):
		return false
	case c.symbol != nil:
		m.writeAddress(offset, address{c.symbol, int32(c.Real.Low)})
	case bits != nil:
		m.writeBits(offset, bits, c.Real)
	default:
		if m.writeValue(offset, size, c.Real); t.Kind == ctype.Complex {
			m.writeValue(offset+size, size, c.Imag)
		}
	}
	return true
}

// holdsAddress reports whether the linker can store an address in type t.
func holdsAddress(t *ctype.Type) bool {
	return t.Kind == ctype.Pointer || t.IsInteger() && t.Size == pointerSize
}

func (p *parser) evaluateConversion(e *astpb.Expr, t *ctype.Type) (constant, bool) {
	if t.Kind == ctype.Bool {
		holds, ok := p.evaluateTruth(e.X)
		return realConstant(arith.Truth(holds)), ok
	}
	if !t.IsScalar() {
		return constant{}, false
	}
	c, ok := p.evaluate(e.X)
	if !ok || c.symbol != nil {
		return c, ok && holdsAddress(t)
	}
	from, to := p.typeOf[e.X.Type].Component().Format(), t.Component().Format()
	result := realConstant(arith.Convert(c.Real, from, to))
	if t.Kind == ctype.Complex {
		result.Imag = arith.Convert(c.Imag, from, to)
	}
	return result, true
}

func (p *parser) evaluateUnary(e *astpb.Expr, t *ctype.Type) (constant, bool) {
	c, ok := p.evaluate(e.X)
	if !ok || c.symbol != nil {
		return c, false
	}
	f := t.Component().Format()
	if t.Kind == ctype.Complex {
		c.Imag = f.Negate(c.Imag)
	}
	if e.Op == astpb.Expr_NEG {
		c.Real = f.Negate(c.Real)
	} else if t.Kind != ctype.Complex {
		c.Real = f.Complement(c.Real)
	}
	return c, true
}

func (p *parser) evaluateBinary(e *astpb.Expr, t *ctype.Type) (constant, bool) {
	x, ok := p.evaluate(e.X)
	if !ok {
		return x, false
	}
	y, ok := p.evaluate(e.Y)
	left := p.typeOf[e.X.Type]
	f := left.Component().Format()
	switch {
	case !ok:
		return y, false
	case e.Op == astpb.Expr_PTR_ADD:
		return x.plus(int64(y.Real.Low) * e.Value), y.symbol == nil
	case e.Op == astpb.Expr_PTR_DIFF:
		return realConstant(arith.Int(int64(int32(x.Real.Low-y.Real.Low)) / e.Value)), x.symbol == y.symbol
	case x.symbol != nil || y.symbol != nil:
		return combineAddresses(e.Op, f, x, y)
	case e.Op == astpb.Expr_COMPLEX:
		x.Imag = y.Real
		return x, true
	case t.Kind == ctype.Complex:
		return p.evaluateComplex(e, f, x.Complex, y.Complex)
	case isComparison(e.Op):
		holds := f.Compare(e.Op, x.Real, y.Real)
		if left.Kind == ctype.Complex && holds == (e.Op == astpb.Expr_EQ) {
			holds = f.Compare(e.Op, x.Imag, y.Imag)
		}
		return realConstant(arith.Truth(holds)), true
	}
	if widest := uint64(f.Bits()) - 1; isShift(e.Op) && !f.IsNegative(y.Real) {
		y.Real = arith.Value{Low: min(y.Real.Low, widest)} // as clang folds an excessive shift
	}
	v, ok := f.Binary(e.Op, x.Real, y.Real)
	return realConstant(v), ok
}

// evaluateComplex applies an operator of which one operand may be real.
func (p *parser) evaluateComplex(e *astpb.Expr, f arith.Format, x, y arith.Complex) (constant, bool) {
	realX, realY := e.X.Type != e.Type, e.Y.Type != e.Type
	if realX && e.Op == astpb.Expr_MUL {
		x, y, realY = y, x, true
	}
	switch {
	case realY && (e.Op == astpb.Expr_MUL || e.Op == astpb.Expr_DIV):
		x.Real, _ = f.Binary(e.Op, x.Real, y.Real) // Only integers can fail.
		x.Imag, _ = f.Binary(e.Op, x.Imag, y.Real)
		return constant{Complex: x}, true
	case realY && e.Op == astpb.Expr_ADD:
		y.Imag = f.Negate(y.Imag) // Adding -0 changes nothing.
	case realX && e.Op != astpb.Expr_DIV:
		x.Imag = f.Negate(x.Imag)
	}
	z, ok := f.ComplexBinary(e.Op, x, y)
	return constant{Complex: z}, ok
}

// combineAddresses applies an operator to two constants, one at least an address.
func combineAddresses(op astpb.Expr_Op, f arith.Format, x, y constant) (constant, bool) {
	if x.symbol == nil && (op == astpb.Expr_ADD || isEquality(op)) {
		x, y = y, x
	}
	switch {
	case x.symbol == nil:
	case op == astpb.Expr_ADD && y.symbol == nil:
		return x.plus(int64(y.Real.Low)), true
	case op == astpb.Expr_SUB && y.symbol == nil:
		return x.plus(-int64(y.Real.Low)), true
	case op == astpb.Expr_SUB && x.symbol == y.symbol:
		return realConstant(f.Wrap(arith.Value{Low: x.Real.Low - y.Real.Low})), true
	case isComparison(op) && x.symbol == y.symbol:
		return realConstant(arith.Truth(f.Compare(op, x.Real, y.Real))), true
	case isEquality(op) && y == constant{} && !x.symbol.attributes.has(attrWeak):
		return realConstant(arith.Truth(op == astpb.Expr_NE)), true
	}
	return constant{}, false
}
