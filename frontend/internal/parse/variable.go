package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
)

// variable is the declaration of an object, up to its initialiser.
type variable struct {
	declarator
	spec        specifiers
	initialized bool
	// given is the initialiser, if it had to be parsed to infer the type.
	given operand
}

func (p *parser) declareObject(s *specifiers, d *declarator) {
	v := variable{declarator: *d, spec: *s, initialized: p.accept(lex.Assign)}
	if s.constexpr && v.spec.storage != lex.Extern {
		v.spec.storage = lex.Static
	}
	if (s.inferred || s.constexpr) && !v.initialized {
		p.failf(d.pos, "'%s' needs an initialiser", p.text(d.name))
	}
	if s.inferred {
		p.inferType(&v)
	}
	if s.constexpr {
		p.checkConstexprType(v.typ, s.threadLocal, d.pos)
		v.typ = v.typ.Qualified(ctype.Const)
	}
	linked := p.atFileScope() || v.spec.storage == lex.Extern
	p.declaring = d.name
	switch t := v.typ; {
	case t.Incomplete && v.initialized && t.Kind != ctype.Array,
		t.Incomplete && !v.initialized && !linked,
		t.Kind == ctype.Void && v.spec.storage != lex.Extern:
		p.failDeclarator(&v.declarator, "variable '%s' has incomplete type '%s'")
	case linked:
		p.declareGlobal(&v)
	case v.spec.storage == lex.Static:
		p.declareStaticLocal(&v)
	default:
		p.declareLocal(&v)
	}
	p.declaring = 0
}

// inferType parses the initialiser of a variable declared with auto or __auto_type.
func (p *parser) inferType(v *variable) {
	if v.typ.Plain != v.spec.typ.Plain {
		p.failf(v.pos, "inferring a type requires a plain name")
	}
	static := set(&p.static, p.atFileScope() || v.spec.storage == lex.Static)
	v.given = p.value(p.assignment())
	p.static, v.typ = static, v.given.t.Qualified(v.spec.typ.Quals)
}

func (p *parser) declareGlobal(v *variable) {
	sym := p.declareLinked(&v.spec, &v.declarator)
	switch {
	case !v.initialized:
		sym.tentative = sym.tentative || v.spec.storage != lex.Extern && !sym.defined
	case !p.atFileScope():
		p.failf(v.pos, "an extern variable in a block cannot be initialised")
	default:
		if sym.defined || sym.attributes.linkage().alias != "" {
			p.redefinition(v.name, v.pos, sym.pos)
		}
		sym.pos, sym.tentative, sym.constexpr = v.pos, false, v.spec.constexpr
		p.initializeStatic(sym, v.given)
		p.lookup(v.name, isSymbol).typ = sym.typ
		sym.mentioned = sym.mentioned || v.spec.constexpr // It stands for a macro, and need not be used.
		p.publish(sym, v.spec.constexpr)
	}
}

func (p *parser) declareStaticLocal(v *variable) {
	sym := p.newSymbol(p.fn.name+"."+p.text(v.name), v.typ, v.pos, true)
	sym.align, sym.attributes.flags = p.declaredAlignment(&v.spec, &v.declarator), v.attributes.flags&attrUsed
	sym.constexpr = v.spec.constexpr
	index := len(p.bindings)
	p.bindNew(binding{
		name: v.name, pos: v.pos, meaning: isSymbol, typ: v.typ, symbol: sym, deprecation: v.attributes.deprecation,
		watched: !v.attributes.has(attrUnused | attrUsed),
	})
	if v.typ.VariablyModified {
		p.openGuard(v.pos, "a variably modified variable")
	}
	if v.initialized {
		p.initializeStatic(sym, v.given)
		p.bindings[index].typ = sym.typ
	} else {
		sym.defined, sym.image = true, &image{}
	}
	p.publish(sym, true)
}

func (p *parser) declareLocal(v *variable) {
	local, index := p.allocate(v), len(p.bindings)
	p.bindNew(binding{
		name: v.name, pos: v.pos, meaning: isLocal, typ: v.typ, value: int64(local), deprecation: v.attributes.deprecation,
		register: v.spec.storage == lex.Register, watched: !v.attributes.has(attrUnused) && v.attributes.cleanup == nil,
	})
	switch {
	case !v.initialized:
	case v.typ.VariableSize:
		p.clearArray(local, &v.declarator)
	default:
		x := p.initializeLocal(local, v.typ, v.given, v.pos)
		p.addEffect(x)
		if v.typ.Incomplete {
			v.typ, p.bindings[index].typ = x.t, x.t
		}
	}
	if cleanup := v.attributes.cleanup; cleanup != nil {
		address := p.address(p.localVariable(local, v.typ, v.pos), v.pos)
		call := p.callWith(p.global(cleanup, cleanup.typ, v.pos), address)
		p.openGuard(v.pos, "a variable with a cleanup").Cleanup = call.e
	}
}

// allocate returns the local that holds, or points to, an automatic variable.
func (p *parser) allocate(v *variable) int {
	align := p.declaredAlignment(&v.spec, &v.declarator)
	if v.typ.VariableSize {
		return p.allocateArray(&v.declarator, align)
	}
	if v.typ.VariablyModified {
		p.openGuard(v.pos, "a variably modified variable")
	}
	return p.newLocal(p.text(v.name), v.typ, align)
}
