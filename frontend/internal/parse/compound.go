package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// literalStorage is what the storage classes of a compound literal say.
type literalStorage struct{ given, static, constexpr, register bool }

// literalStorage parses those that C23 allows before the type name.
func (p *parser) literalStorage() (s literalStorage) {
	for ; p.dialect.C23(); s.given = true {
		switch {
		case p.accept(lex.Static), p.accept(lex.ThreadLocal):
			s.static = true
		case p.accept(lex.Constexpr):
			s.static, s.constexpr = true, true
		case p.accept(lex.Register):
			s.register = true
		default:
			return s
		}
	}
	return s
}

// compoundLiteral parses the braces after ( storage-classes? type-name ).
func (p *parser) compoundLiteral(t *ctype.Type, storage literalStorage, sizes []*astpb.Expr, pos source.Pos) operand {
	switch {
	case p.tok.Kind != lex.LBrace:
		p.expected("'{'")
	case t.VariableSize || t.Kind == ctype.Function || t.Incomplete && t.Kind != ctype.Array:
		p.failf(pos, "a compound literal cannot have type '%s'", t)
	case storage.constexpr:
		p.checkConstexprType(t, false, pos)
		t = t.Qualified(ctype.Const)
	}
	if storage.static || p.static || p.fn.symbol == nil && p.prototype == nil {
		s := p.newSymbol(".literal", t, pos, true)
		s.anonymous, s.automatic, s.constexpr = true, p.fn.symbol != nil && !storage.static, storage.constexpr
		p.initializeStatic(s, operand{})
		return p.global(s, s.typ, pos)
	}
	x := p.initializeLocal(p.newLocal("", t, 0), t, operand{}, pos)
	if len(sizes) > 0 {
		x = p.indirect(p.after(sizes, p.address(x, pos)), pos)
	}
	x.register = storage.register
	return x
}
