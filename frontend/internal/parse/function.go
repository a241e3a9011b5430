package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/frontend/internal/warn"
	"github.com/weircc/weir/proto/astpb"
)

// function is the state of a function whose body is being parsed.
type function struct {
	// symbol is nil outside any function.
	symbol *symbol
	name   string
	result *ctype.Type
	// nameString is __func__, once it has been used.
	nameString *symbol
	variadic   bool

	locals []*astpb.Local
	// constants holds the values of const locals, for contexts that need a constant.
	constants map[int64]constant
	// arrayAligns holds, by local, what variable-length arrays ask for.
	arrayAligns map[int]uint32
	// swizzles holds those that may be assigned to, by the nodes that read them.
	swizzles    map[*astpb.Expr]*swizzle
	callsSetjmp bool

	// earlierFaults counts those before the body. Damaged is set if a part of the
	// body has been abandoned, which may happen without a new error.
	earlierFaults int
	damaged       bool

	checks warn.Function
	// assignedAt is the operator of the latest assignment.
	assignedAt source.Pos
	// item is the start of the latest statement or declaration of a block, and
	// misclosed the first brace whose partner is indented too little.
	item, misclosed source.Pos

	stmtContext
	jumps
}

func newFunction(s *symbol) *function {
	f := &function{symbol: s}
	f.scopes, f.extents = []*astpb.Scope{{}}, []extent{{last: openEnded}}
	return f
}

// isSound reports whether the function's tree is whole, so that what it lacks
// is worth a message.
func (p *parser) isSound() bool { return !p.fn.damaged && p.Faults() == p.fn.earlierFaults }

// atFunctionBody reports whether a definition follows the declarator.
func (p *parser) atFunctionBody(d *declarator) bool {
	return d.function != nil && (p.tok.Kind == lex.LBrace || d.function.isIdentifierList() && p.startsType(p.tok))
}

// functionDefinition parses what follows the declarator of a definition.
func (p *parser) functionDefinition(s *specifiers, d *declarator) {
	list, t := d.function, d.typ
	order := make([]int, len(list.params))
	for i := range order {
		order[i] = i
	}
	if !list.signature.Prototyped {
		order = p.oldStyleParameters(list)
		t = p.oldStyleType(d)
	}
	sym := p.defineFunction(s, d)
	if p.options.Window > 0 && !sym.inline { // so it is emitted before the next is parsed
		defer p.useScratch(p.options.Window)()
	}
	outer := set(&p.fn, newFunction(sym))
	p.fn.name, p.fn.result, p.fn.variadic = p.text(d.name), t.Elem, t.Signature.Variadic
	p.fn.checks, p.fn.earlierFaults = p.checker.Begin(p.fn.name, t.Elem), p.Faults()
	p.refs = p.refs[:0]
	f := p.functionBody(t, list, order)
	f.File, f.Line, _ = p.locate(d.pos)
	sym.definedType, sym.body = t, &body{f, pop(&p.exprListSlab, &p.refs, 0)}
	p.fn = outer
	p.publish(sym, sym.inline)
	p.distrust(d)
}

func (p *parser) defineFunction(s *specifiers, d *declarator) *symbol {
	switch result := d.typ.Elem; {
	case !p.atFileScope() && p.Origin(s.pos).Column() == 1:
		p.unclosedBrace().Fatalf(s.pos, "expected '}' before the definition of '%s'; nested functions are not supported", p.text(d.name))
	case !p.atFileScope():
		p.bind(binding{name: d.name, meaning: isBroken})
		p.failf(d.pos, "nested functions are not supported")
	case s.storage == lex.Typedef:
		p.failf(d.pos, "a function definition cannot be a typedef")
	case result.Incomplete && result.Kind != ctype.Void:
		p.failDeclarator(d, "'%s' of type '%s' has an incomplete result type")
	case s.broken:
		p.bind(binding{name: d.name, meaning: isBroken})
		p.abandon()
	}
	p.checkSpecifiers(s, d)
	old := p.linked[d.name]
	redefines := old != nil && (old.defined && !old.isReplaceable() || old.attributes.linkage().alias != "")
	sym := p.declareFunction(s, d)
	if redefines && sym == old {
		p.redefinition(d.name, d.pos, old.pos)
	}
	sym.notOnlyInline = sym.notOnlyInline || !s.inline
	sym.defined, sym.pos, sym.body = true, d.pos, nil
	return sym
}

// functionBody parses the body of a function that is called with type t.
func (p *parser) functionBody(t *ctype.Type, list *parameterList, order []int) *astpb.Function {
	start := len(p.stmts)
	p.pushScope()
	for _, b := range list.declared {
		p.bind(b)
	}
	for i, param := range list.params {
		if param.typ.Incomplete {
			p.failf(param.pos, "parameter '%s' has incomplete type '%s'", p.text(param.name), param.typ)
		}
		p.newLocal(p.text(param.name), t.Signature.Params[i].Qualified(param.typ.Quals), 0)
	}
	for _, i := range order {
		p.receiveParameter(i, &list.params[i], t.Signature.Params[i])
	}
	pos := p.expect(lex.LBrace)
	p.blockItems()
	p.closeGuards(0)
	block := p.block(start, 0, pos)
	p.closeScope()
	p.checkJumps()
	p.forgetLabels()
	f := p.fn
	tree := &astpb.Function{Locals: f.locals, Scopes: f.scopes, Labels: f.wireLabels(), Body: block, CallsSetjmp: f.callsSetjmp}
	if p.isSound() {
		f.checks.CheckFlow(tree, len(list.params), p.tok.Pos)
	}
	p.functionEnd = p.expect(lex.RBrace)
	tree.Type = p.typeID(t)
	return tree
}

// receiveParameter makes a parameter visible. One that arrives promoted is
// first copied to a local of its declared type.
func (p *parser) receiveParameter(local int, param *parameter, passed *ctype.Type) {
	p.evaluateDeferredLengths(param)
	if p.typeID(passed) != p.typeID(param.typ) {
		arrived := p.value(p.local(local, passed, param.pos))
		local = p.newLocal(p.text(param.name), param.typ, 0)
		p.addEffect(p.store(p.local(local, param.typ, param.pos), p.convert(arrived, param.typ.Plain)))
	}
	p.bindParameter(param, local)
}
