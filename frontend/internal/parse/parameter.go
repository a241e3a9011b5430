package parse

import (
	"slices"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// parameterList is what a function declarator says, kept in case a body follows.
type parameterList struct {
	signature ctype.Signature
	params    []parameter
	// declared holds the tags and enumeration constants that the list declares.
	declared []binding
}

// parameter is one parameter. In an identifier list it has no type at first.
type parameter struct {
	name                     uint32
	register, unused, broken bool
	pos                      source.Pos
	typ                      *ctype.Type
	lengths                  []deferredLength
	deprecation              *deprecation
}

func (l *parameterList) isIdentifierList() bool { return !l.signature.Prototyped && len(l.params) > 0 }

// functionSuffix parses what follows the parenthesis that opens parameters.
func (p *parser) functionSuffix(pos source.Pos) {
	list := p.parameterListSlab.New()
	start := len(p.params)
	p.pushScope()
	switch {
	case p.tok.Kind == lex.RParen:
		list.signature.Prototyped = p.dialect.C23()
	case p.atIdentifierList():
		for more := true; more; more = p.accept(lex.Comma) {
			name := p.identifier()
			p.params = append(p.params, parameter{name: name.Val, pos: name.Pos})
			p.bindParameter(&p.params[len(p.params)-1], -1)
		}
	default:
		p.parameterTypeList(&list.signature)
	}
	p.expect(lex.RParen)
	p.leavePrototype(list)
	list.params = pop(&p.parameterSlab, &p.params, start)
	p.derivations = append(p.derivations, derivation{kind: ctype.Function, pos: pos, function: list})
}

// leavePrototype ends the scope of a parameter list.
func (p *parser) leavePrototype(list *parameterList) {
	for _, b := range p.bindings[p.marks[len(p.marks)-1]:] {
		if b.meaning != isLocal {
			list.declared = append(list.declared, b)
		}
	}
	p.popScope()
}

func (p *parser) atIdentifierList() bool {
	if p.tok.Kind != lex.Ident || p.isTypedefName(p.tok) || p.dialect.C23() {
		return false
	}
	return p.peek().Kind == lex.Comma || p.peek().Kind == lex.RParen
}

// parameterTypeList parses parameter-declaration (, parameter-declaration)* (, ...)?.
func (p *parser) parameterTypeList(signature *ctype.Signature) {
	signature.Prototyped = true
	start := len(p.params)
	for more := true; more; more = p.accept(lex.Comma) {
		if signature.Variadic = p.accept(lex.Ellipsis); signature.Variadic {
			if len(p.params) == start && !p.dialect.C23() {
				p.Errorf(p.previous.Pos, "'...' requires a named parameter before C23")
			}
			break
		}
		var s specifiers
		param := p.parameterDeclaration(&s, true)
		if param.typ.Kind == ctype.Void {
			if param.name == 0 && param.typ.Quals == 0 && len(p.params) == start && p.tok.Kind == lex.RParen {
				break
			}
			p.failf(param.pos, "a parameter cannot have type '%s'", param.typ)
		}
		p.countNode()
		p.params = append(p.params, param)
		p.bindParameter(&param, -1)
	}
	signature.Params = p.typeListSlab.Make(len(p.params) - start)
	for i := range signature.Params {
		signature.Params[i] = p.params[start+i].typ.Plain
	}
}

// parameterDeclaration parses one parameter, and its specifiers if they are new.
func (p *parser) parameterDeclaration(s *specifiers, newSpecifiers bool) parameter {
	param := set(&p.spareParameter, nil)
	if param == nil {
		param = new(parameter)
	}
	outer, sizes, uses := set(&p.prototype, param), len(p.sizes), p.markUses()
	if newSpecifiers {
		if !p.specifiers(s) {
			p.expectedType()
		}
		p.requireType(s)
		if s.storage != noStorage && s.storage != lex.Register || s.inline || s.threadLocal || s.inferred || s.alignas != 0 {
			p.Errorf(s.pos, "invalid specifier for a parameter")
		}
	}
	var d declarator
	p.declarator(&d, s, optionallyNamed)
	p.prototype, p.sizes = outer, p.sizes[:sizes]
	switch d.typ.Kind {
	case ctype.Array:
		d.typ = ctype.PointerTo(d.typ.Elem).Qualified(d.arrayQuals)
	case ctype.Function:
		d.typ = ctype.PointerTo(d.typ)
	}
	param.name, param.pos, param.typ, param.broken = d.name, d.pos, d.typ, s.broken
	param.register, param.unused = s.storage == lex.Register, d.attributes.has(attrUnused)
	param.deprecation = d.attributes.deprecation
	p.excuseIf(param.deprecation != nil, uses)
	p.spareParameter = param
	return set(param, parameter{})
}

// bindParameter makes a parameter visible, as a local or else with the index -1.
func (p *parser) bindParameter(param *parameter, local int) {
	b := binding{
		name: param.name, pos: param.pos, meaning: isLocal, typ: param.typ, value: int64(local), deprecation: param.deprecation,
		register: param.register, isParameter: true, watched: local >= 0 && !param.unused,
	}
	switch {
	case param.name == 0:
	case param.broken:
		p.bind(binding{name: param.name, meaning: isBroken})
	case local < 0:
		p.bindNew(b)
	default:
		p.bind(b) // Any clash was reported in the prototype.
	}
}

// oldStyleParameters parses the declarations between an identifier list and the
// body. It returns the indices of the parameters in order of declaration.
func (p *parser) oldStyleParameters(list *parameterList) (order []int) {
	p.pushScope()
	for p.tok.Kind != lex.LBrace {
		var s specifiers
		for first := true; first || p.accept(lex.Comma); first = false {
			param := p.parameterDeclaration(&s, first)
			i := slices.IndexFunc(list.params, func(other parameter) bool { return other.name == param.name })
			if i < 0 {
				p.Errorf(param.pos, "'%s' is not in the parameter list", p.text(param.name))
				continue
			}
			list.params[i], order = param, append(order, i)
			p.bindParameter(&param, -1)
		}
		p.semicolon()
	}
	p.leavePrototype(list)
	for i := range list.params {
		if param := &list.params[i]; param.typ == nil {
			p.requireType(&specifiers{implicit: true, pos: param.pos})
			param.typ, order = p.types.Int, slices.Insert(order, 0, i)
		}
	}
	return order
}

// oldStyleType returns the prototype with which an old-style definition is
// called: an earlier one, or else that of the promoted parameters.
func (p *parser) oldStyleType(d *declarator) *ctype.Type {
	params := d.function.params
	signature := &ctype.Signature{Prototyped: true}
	for _, param := range params {
		signature.Params = append(signature.Params, p.types.PromotedArgument(param.typ.Plain))
	}
	old := p.linked[d.name]
	if old == nil || old.implicit || old.typ.Kind != ctype.Function || !old.typ.Signature.Prototyped {
		return ctype.FunctionOf(d.typ.Elem, signature)
	}
	declared := old.typ.Signature
	matches := len(declared.Params) == len(params)
	for i := 0; matches && i < len(params); i++ {
		matches = p.types.Compatible(declared.Params[i], signature.Params[i]) ||
			p.types.Compatible(declared.Params[i], params[i].typ.Plain)
	}
	if matches {
		signature = declared
	}
	d.typ = ctype.FunctionOf(d.typ.Elem, signature) // A mismatch is reported as a conflict.
	return d.typ
}
