package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// declarator is one declared name, with its full type.
type declarator struct {
	name       uint32
	pos        source.Pos
	typ        *ctype.Type
	attributes attributes
	// function is set if the name is directly followed by a parameter list.
	function *parameterList
	// arrayQuals are those in the brackets of an array parameter.
	arrayQuals ctype.Quals
}

// naming says whether a declarator has a name.
type naming uint8

const (
	named naming = iota
	abstract
	optionallyNamed
)

// derivation is one step from a type to a pointer, an array or a function.
type derivation struct {
	kind  ctype.Kind
	quals ctype.Quals
	// decorated is set if an array's brackets hold static or qualifiers.
	decorated bool
	pos       source.Pos
	// An array has a constant count, a variable length, or a count of -1.
	count    int64
	folded   bool // see ctype.Type.Folded
	length   *ctype.Length
	function *parameterList
}

// declarator parses a declarator and the attributes after it.
func (p *parser) declarator(d *declarator, s *specifiers, n naming) {
	d.pos, d.attributes = p.tok.Pos, s.attributes
	start := len(p.derivations)
	if n == named {
		p.restartLinks()
	}
	p.derive(d, n)
	if n == named && p.accept(lex.Asm) {
		d.attributes.editLinkage().label = p.parenthesizedString()
	}
	p.attributes(&d.attributes)
	t := p.applyTypeAttributes(s.typ, &d.attributes, d.pos)
	// Compilers differ on which part of a declarator may_alias is for, so it goes on all.
	mayAlias := d.attributes.has(attrMayAlias)
	if mayAlias {
		t = t.Aliasing()
	}
	steps := p.derivations[start:]
	for i := len(steps) - 1; i >= 0; i-- {
		if steps[i].decorated && (i > 0 || n != optionallyNamed) {
			p.Errorf(steps[i].pos, "static and qualifiers may appear only in a parameter's outermost brackets")
		}
		if t = p.applyDerivation(t, &steps[i]); mayAlias && t.Kind == ctype.Pointer {
			t = t.Aliasing()
		}
	}
	if len(steps) > 0 {
		d.function, d.arrayQuals = steps[0].function, steps[0].quals
	}
	if d.typ, p.derivations = t, p.derivations[:start]; n == named {
		p.declaring = 0
	}
}

// derive pushes a declarator's derivations, from the name outwards.
//
//	declarator: * qualifiers declarator | direct-declarator
//	direct-declarator: (identifier | ( declarator )) ([ size ] | ( parameters ))*
func (p *parser) derive(d *declarator, n naming) {
	p.nest()
	defer p.unnest()
	p.attributes(&d.attributes)
	if pos := p.tok.Pos; p.accept(lex.Star) {
		quals := p.qualifiers(&d.attributes)
		p.derive(d, n)
		p.derivations = append(p.derivations, derivation{kind: ctype.Pointer, quals: quals, pos: pos})
		return
	}
	switch {
	case p.tok.Kind == lex.Ident && n != abstract:
		if d.name = p.tok.Val; n == named {
			p.declaring = d.name
		}
		d.pos = p.advance()
	case p.tok.Kind == lex.LParen:
		p.parenthesizedDeclarator(d, n)
	case n == named:
		p.expected("an identifier")
	}
	p.suffixes(d)
}

// parenthesizedDeclarator parses ( declarator ), or the parameters of a
// function without a name.
func (p *parser) parenthesizedDeclarator(d *declarator, n naming) {
	pos, outside, start := p.advance(), d.attributes.flags, len(p.derivations)
	p.attributes(&d.attributes)
	if n != named && (p.tok.Kind == lex.RParen || p.tok.Kind == lex.Ellipsis || p.startsType(p.tok)) {
		p.functionSuffix(pos)
		return
	}
	p.derive(d, n)
	p.expect(lex.RParen)
	// In int (noreturn *f(void))(int), the promise is not f's.
	if slices.ContainsFunc(p.derivations[start:], func(step derivation) bool { return step.kind == ctype.Pointer }) {
		d.attributes.flags &= outside | ^(attrNoReturn | attrPure | attrConst)
	}
}

func (p *parser) suffixes(d *declarator) {
	for {
		switch {
		case p.tok.Kind == lex.LParen:
			p.functionSuffix(p.advance())
		case p.tok.Kind != lex.LBracket:
			return
		case p.atAttribute():
			p.attributes(&d.attributes)
		default:
			p.arraySuffix()
		}
	}
}

func (p *parser) qualifiers(a *attributes) (quals ctype.Quals) {
	for p.attributes(a); qualifierOf(p.tok.Kind) != 0; p.attributes(a) {
		quals |= qualifierOf(p.tok.Kind)
		p.advance()
	}
	return quals
}

// arraySuffix parses [ static? qualifiers static? (size | *)? ].
func (p *parser) arraySuffix() {
	step := derivation{kind: ctype.Array, pos: p.advance(), count: -1}
	static := p.accept(lex.Static)
	step.quals = p.qualifiers(new(attributes))
	static = p.accept(lex.Static) || static
	step.decorated = static || step.quals != 0
	switch {
	case p.tok.Kind == lex.Star && p.peek().Kind == lex.RBracket:
		if pos := p.advance(); p.prototype == nil {
			p.failf(pos, "[*] may appear only in a function prototype")
		}
		step.length = &ctype.Length{Local: -1}
		p.prototype.lengths = append(p.prototype.lengths, deferredLength{length: step.length})
	case p.tok.Kind != lex.RBracket || static:
		p.arrayLength(&step)
	}
	p.expect(lex.RBracket)
	p.derivations = append(p.derivations, step)
}

func (p *parser) applyDerivation(t *ctype.Type, step *derivation) *ctype.Type {
	p.checkDepth(t, step.pos)
	switch step.kind {
	case ctype.Pointer:
		return p.qualify(ctype.PointerTo(t), step.quals, step.pos)
	case ctype.Array:
		return p.arrayType(t, step)
	}
	if t.Kind == ctype.Array || t.Kind == ctype.Function {
		p.failf(step.pos, "a function cannot return '%s'", t)
	}
	return ctype.FunctionOf(t.Plain, &step.function.signature)
}

func (p *parser) arrayType(elem *ctype.Type, step *derivation) *ctype.Type {
	switch {
	case elem.Kind == ctype.Function:
		p.failf(step.pos, "an array cannot hold functions")
	case elem.Incomplete:
		p.failf(step.pos, "array has incomplete element type '%s'", elem)
	case elem.Size%elem.Align != 0:
		p.failf(step.pos, "the size of an array's elements is not a multiple of their alignment")
	case step.length != nil:
		return ctype.VariableArrayOf(elem, step.length)
	case step.count < 0:
		return ctype.IncompleteArrayOf(elem)
	}
	t := p.arrayOf(elem, step.count, step.pos)
	t.Folded = step.folded || elem.Folded
	return t
}

func (p *parser) arrayOf(elem *ctype.Type, count int64, pos source.Pos) *ctype.Type {
	if count > ctype.MaxSize || count*int64(elem.Size) > ctype.MaxSize {
		p.failf(pos, "array is larger than %d bytes", ctype.MaxSize)
	}
	return ctype.ArrayOf(elem, uint32(count))
}
