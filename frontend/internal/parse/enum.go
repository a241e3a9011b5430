package parse

import (
	"cmp"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// wide is a format that holds the value of any enumerator.
var wide = arith.Format{Class: arith.Signed, Size: 16}

// enumeration is an enum whose body is being parsed.
type enumeration struct {
	typ *ctype.Type
	// fixed is set if the underlying type is given.
	fixed bool
	// repeats is set if an earlier definition has declared the constants.
	repeats         bool
	next, low, high arith.Value
	// given is the type of the expression that next counts from.
	given *ctype.Type
	// constants lists the bindings made so far.
	constants []int
}

// enumSpecifier parses enum tag? (: type)? ({ enumerator-list })?.
func (p *parser) enumSpecifier() *ctype.Type {
	pos := p.advance()
	var a attributes
	p.attributes(&a)
	name := p.tagName()
	underlying := p.underlyingType()
	t, earlier := p.taggedType(ctype.UInt, name, underlying != nil && p.tok.Kind == lex.Semicolon)
	if underlying != nil {
		if !t.Incomplete && t.Kind != underlying.Kind {
			p.failf(name.Pos, "'%s' is redeclared with another underlying type", t)
		}
		t.Complete(underlying)
	}
	if !p.accept(lex.LBrace) {
		p.noteTag(t, name, &a)
		return t
	}
	e, uses := enumeration{typ: t, fixed: !t.Incomplete, repeats: earlier != nil}, p.markUses()
	for more := true; more; more = p.accept(lex.Comma) && p.tok.Kind != lex.RBrace {
		for p.enumerator(&e); p.tok.Kind == lex.Ident; p.enumerator(&e) {
			p.missing(lex.Comma)
		}
	}
	p.expect(lex.RBrace)
	p.attributes(&a)
	if !e.fixed {
		p.completeEnum(&e, &a, pos)
	}
	if a.has(attrMayAlias) {
		t.Complete(t.Aliasing())
	}
	t = p.definedType(t, earlier, name)
	if d := p.finishTag(t, &a, uses); d != nil {
		for _, i := range e.constants {
			p.bindings[i].deprecation = cmp.Or(p.bindings[i].deprecation, d)
		}
	}
	return t
}

// underlyingType parses ": type", unless the colon starts a bit-field's width
// or the value of a generic association.
func (p *parser) underlyingType() *ctype.Type {
	if p.tok.Kind != lex.Colon || !p.startsType(p.peek()) {
		return nil
	}
	p.advance()
	var s specifiers
	if p.specifierQualifierList(&s); !s.typ.IsInteger() || s.typ.Tag != nil || s.typ.Width != 0 || s.typ.Size > 8 {
		p.failf(s.pos, "'%s' cannot be the underlying type of an enumeration", s.typ)
	}
	return s.typ.Plain
}

// enumerator parses identifier (= constant-expression)?.
func (p *parser) enumerator(e *enumeration) {
	name := p.identifier()
	var a attributes
	p.attributes(&a)
	v, wraps, uses := e.next, false, p.markUses()
	if p.accept(lex.Assign) {
		x := p.requireConstant(p.conditional())
		v, e.given = x.constantValue(), x.t.Plain
		wraps = wide.IsNegative(v) && !x.t.Signed
	}
	p.excuseIf(a.deprecation != nil, uses)
	t := p.enumeratorType(e, v)
	if t == nil || !holds(t, v) || wraps {
		p.failf(name.Pos, "the value of '%s' is out of range", p.text(name.Val))
	}
	e.given = t
	if wide.Order(v, e.low) < 0 {
		e.low = v
	} else if wide.Order(v, e.high) > 0 {
		e.high = v
	}
	if e.next = (arith.Value{Low: v.Low + 1, High: v.High}); e.next.Low == 0 {
		e.next.High++
	}
	if tag := e.typ.Tag; !a.has(attrUnused) {
		tag.Enumerators = append(tag.Enumerators, ctype.Enumerator{Name: name.Val, Value: int64(v.Low)})
	}
	if e.repeats {
		return
	}
	e.constants = append(e.constants, len(p.bindings))
	p.bindNew(binding{name: name.Val, pos: name.Pos, meaning: isConstant, typ: t, value: int64(v.Low), deprecation: a.deprecation})
}

// enumeratorType returns the type that a constant has until its enumeration is complete, or nil.
func (p *parser) enumeratorType(e *enumeration, v arith.Value) *ctype.Type {
	switch t := e.given; {
	case e.fixed:
		return e.typ
	case p.dialect.C23() && !holds(p.types.Int, v) && t.Size <= 8 && t.Width == 0 && holds(t, v):
		return t
	}
	return p.typeHolding(v, v, 4, true)
}

// holds reports whether an integer type can represent v.
func holds(t *ctype.Type, v arith.Value) bool { return arith.Convert(v, wide, t.Format()) == v }

// typeHolding returns the smallest integer type of at least size bytes for a
// range of values, or nil. It is signed only if it must or should be.
func (p *parser) typeHolding(low, high arith.Value, size uint32, preferSigned bool) *ctype.Type {
	for ; size <= 8; size *= 2 {
		for _, signed := range [...]bool{preferSigned, !preferSigned} {
			if t := p.types.Integer(size, signed); holds(t, low) && holds(t, high) {
				return t
			}
		}
	}
	return nil
}

// completeEnum picks the underlying type. Constants that do not fit an int
// take the enumeration's type; in C23, all then do.
func (p *parser) completeEnum(e *enumeration, a *attributes, pos source.Pos) {
	size := uint32(4)
	if a.has(attrPacked) || p.options.ShortEnums {
		size = 1
	}
	underlying := p.typeHolding(e.low, e.high, size, false)
	if underlying == nil {
		p.failf(pos, "the values of '%s' do not fit one integer type", e.typ)
	}
	e.typ.Complete(p.applyTypeAttributes(underlying, &attributes{mode: a.mode}, pos))
	allInts := holds(p.types.Int, e.low) && holds(p.types.Int, e.high)
	for _, i := range e.constants {
		if b := &p.bindings[i]; b.typ != p.types.Int || !allInts && p.dialect.C23() {
			b.typ = e.typ
		}
	}
}
