package parse

import (
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// callDetail allocates all parts of a CALL's detail at once.
type callDetail struct {
	detail astpb.Expr_Call
	call   astpb.Call
	fixed  uint32
}

// call parses ( arguments ) after a callee.
func (p *parser) call(callee operand) operand {
	p.nest()
	callee = p.callable(callee)
	start := len(p.args)
	if style := p.formatOf(callee); style.Index != 0 {
		p.formatArguments(callee, style)
	} else {
		p.arguments(callee.t.Elem.Signature, nil)
	}
	p.unnest()
	return p.finishCall(callee, start, p.expect(lex.RParen))
}

// arguments parses from a call's parenthesis, and pushes the arguments. Unless it is
// nil, see is shown each one before its conversion.
func (p *parser) arguments(signature *ctype.Signature, see func(operand)) {
	start := len(p.args)
	p.link()
	for more := p.tok.Kind != lex.RParen; more; more = p.accept(lex.Comma) {
		x := p.assignment()
		if see != nil {
			see(x)
		}
		x = p.argument(x, signature, len(p.args)-start)
		p.args = append(p.args, x.e)
	}
}

// callWith calls a function with arguments that are already parsed.
func (p *parser) callWith(callee operand, args ...operand) operand {
	callee = p.callable(callee)
	start := len(p.args)
	for i, x := range args {
		p.args = append(p.args, p.argument(x, callee.t.Elem.Signature, i).e)
	}
	return p.finishCall(callee, start, callee.pos)
}

// callable returns the pointer through which x is called.
func (p *parser) callable(x operand) operand {
	if x.t.Kind == ctype.Function && !x.t.Signature.Prototyped && x.e.Op == astpb.Expr_GLOBAL {
		x = p.withLibraryPrototype(x)
		return p.unaryNode(astpb.Expr_ADDRESS, ctype.PointerTo(x.t), x, x.pos) // This pointer goes nowhere else.
	}
	if x = p.value(x); !x.t.IsFunctionPointer() {
		p.failOver(x, x.pos, "cannot call a value of type '%s'", x.t)
	}
	return x
}

// withLibraryPrototype makes old declarations such as "int printf();" work:
// in this ABI, a variadic function must be called as one.
func (p *parser) withLibraryPrototype(x operand) operand {
	if s := p.all[x.e.Value]; !s.internal && !s.defined && !p.options.NoBuiltins.Has(s.name) {
		if t := p.libraryType(s.name); t != nil && t.Signature.Variadic && t.Elem == x.t.Elem {
			x.t, x.e.Type, s.definedType = t, p.typeID(t), t
		}
	}
	return x
}

// argument converts the argument at an index.
func (p *parser) argument(x operand, signature *ctype.Signature, index int) operand {
	if index < len(signature.Params) {
		t := signature.Params[index]
		if t.Kind == ctype.Union && t.Tag.Transparent && x.t.Plain != t {
			return p.transparentArgument(p.value(x), t)
		}
		return p.assignable(x, t, passing)
	}
	if signature.Prototyped && !signature.Variadic {
		p.failOver(x, x.pos, "too many arguments: the function takes %d", len(signature.Params))
	}
	if x = p.promote(x); x.t.Kind == ctype.Void {
		p.failOver(x, x.pos, "an argument cannot have type 'void'")
	}
	p.notePun(x.t) // It may be received as another type.
	return p.convert(x, p.types.PromotedArgument(x.t))
}

// transparentArgument passes x as the first member of a union that suits it.
func (p *parser) transparentArgument(x operand, union *ctype.Type) operand {
	for i := range union.Tag.Fields {
		f := &union.Tag.Fields[i]
		t, from := f.Type.Plain, x.t
		suits := t == from || t.IsArithmetic() && from.IsArithmetic()
		if t.Kind == ctype.Pointer {
			suits = p.isNull(x) || from.Kind == ctype.Pointer &&
				(t.Elem.Kind == ctype.Void || from.Elem.Kind == ctype.Void || p.samePointee(t.Elem, from.Elem))
		}
		if suits {
			return p.wrapInUnion(x, union, f)
		}
	}
	return p.assignable(x, union, passing)
}

// finishCall makes the call whose arguments are on the stack from start.
func (p *parser) finishCall(callee operand, start int, end source.Pos) operand {
	signature, result := callee.t.Elem.Signature, callee.t.Elem.Elem
	if n := len(p.args) - start; n < len(signature.Params) {
		var declared source.Pos
		if s := p.callee(callee.e); s != nil && !s.implicit {
			declared = s.pos
		}
		p.With(declared, "it is declared here").
			Errorf(end, "too few arguments: the function takes %d, but is given %d", len(signature.Params), n)
		p.abandon()
	}
	if result.Incomplete && result.Kind != ctype.Void {
		p.failf(callee.pos, "cannot call a function with incomplete result type '%s'", result)
	}
	d := p.callSlab.New()
	d.detail.Call, d.call.Args, d.call.NoReturn = &d.call, pop(&p.exprListSlab, &p.args, start), signature.NoReturn
	if signature.Variadic {
		d.fixed, d.call.Fixed = uint32(len(signature.Params)), &d.fixed
	}
	x := p.unaryNode(astpb.Expr_CALL, result, callee, callee.pos)
	x.e.Detail = &d.detail
	return x
}

// implicitFunction declares a function that is called without a declaration.
// C23 does not allow that, and no builtin is declared so.
func (p *parser) implicitFunction(name lex.Token) (operand, bool) {
	text := p.text(name.Val)
	if p.dialect.C23() || strings.HasPrefix(text, "__builtin_") {
		return operand{}, false
	}
	s := p.linked[name.Val]
	if s == nil {
		t := p.libraryType(text)
		if t == nil || p.options.NoBuiltins.Has(text) {
			t = ctype.FunctionOf(p.types.Int, &ctype.Signature{})
		}
		s = p.newSymbol(text, t, name.Pos, false)
		s.implicit, p.linked[name.Val] = true, s
	}
	const warning = "implicit-function-declaration"
	if !s.mentioned && (p.dialect.C99() || s.typ.Kind == ctype.Function && s.typ.Signature.Prototyped || p.Asks(warning)) {
		p.Warnf(warning, name.Pos, "call to undeclared function '%s'%s", text, p.remedy(name.Val, (*binding).isCallable))
	}
	return p.global(s, s.typ, name.Pos), true
}

// callee returns the function that a pointer is the address of, or nil.
func (p *parser) callee(e *astpb.Expr) *symbol {
	if e.GetOp() == astpb.Expr_ADDRESS && e.X.Op == astpb.Expr_GLOBAL {
		return p.all[e.X.Value]
	}
	return nil
}

// tailCall parses the return statement after the attribute musttail.
func (p *parser) tailCall() {
	start, pos := len(p.stmts), p.tok.Pos
	if p.tok.Kind != lex.Return {
		p.failf(pos, "musttail applies only to a return statement")
	}
	p.unlabeledStatement()
	e := p.stmts[start].Expr
	if e == nil || e.Op != astpb.Expr_CALL {
		p.failf(pos, "musttail requires a call whose result is returned as it is")
	}
	own, other := p.fn.symbol.finalType().Signature, p.typeOf[e.X.Type].Elem.Signature
	switch sameType := func(a, b *ctype.Type) bool {
		return a.Kind == ctype.Pointer && b.Kind == ctype.Pointer || p.typeID(a) == p.typeID(b)
	}; {
	case own.Variadic || other.Variadic || !other.Prototyped && len(e.GetCall().GetArgs()) > 0 || !slices.EqualFunc(own.Params, other.Params, sameType):
		p.failf(pos, "musttail requires a function with the parameters of this one, and no variadic ones")
	case len(p.fn.guards) > 0:
		p.failf(pos, "musttail cannot leave the scope of a cleanup, a variable-length array or a statement expression")
	}
	e.GetCall().MustTail = true
}
