package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// queryBuiltin finds a builtin that asks the compiler about types or expressions.
func queryBuiltin(name string) builtin {
	switch name {
	case "offsetof":
		return builtin{0, ownSyntax, (*invocation).offsetof}
	case "types_compatible_p":
		return builtin{0, ownSyntax, (*invocation).typesCompatible}
	case "choose_expr":
		return builtin{0, ownSyntax, (*invocation).chooseExpr}
	case "constant_p":
		return builtin{0, ownSyntax, (*invocation).constantP}
	case "classify_type":
		return builtin{0, ownSyntax, (*invocation).classifyType}
	case "object_size", "dynamic_object_size":
		return builtin{0, ownSyntax, (*invocation).objectSize}
	case "LINE", "FILE", "FUNCTION":
		return builtin{0, 0, (*invocation).sourceLocation}
	}
	return builtin{}
}

// offsetof parses type-name , member (. member | [ index ])*.
func (c *invocation) offsetof() operand {
	t, _ := c.sizedTypeName()
	c.expect(lex.Comma)
	x := c.indirect(c.integer(ctype.PointerTo(t), 0, c.pos), c.pos)
	for x = c.member(x, c.identifier()); ; {
		switch pos := c.tok.Pos; {
		case c.accept(lex.Dot):
			x = c.member(x, c.identifier())
		case x.t.Kind == ctype.Array && c.accept(lex.LBracket):
			x = c.subscript(c.value(x), c.expression(), pos) // As a pointer, it has no bounds to warn of.
			c.expect(lex.RBracket)
		default:
			return c.convert(c.address(x, c.pos), c.types.SizeT)
		}
	}
}

func (c *invocation) typesCompatible() operand {
	a, _ := c.sizedTypeName()
	c.expect(lex.Comma)
	b, _ := c.sizedTypeName()
	return c.truth(c.samePointee(a, b), c.pos)
}

func (c *invocation) chooseExpr() (chosen operand) {
	first := c.requireConstant(c.assignment()).isTrue()
	for _, taken := range [...]bool{first, !first} {
		if c.expect(lex.Comma); taken {
			chosen = c.assignment()
		} else {
			c.tentatively(c.assignment)
		}
	}
	return chosen
}

// unevaluatedValue parses an argument that is not evaluated.
func (c *invocation) unevaluatedValue() (operand, []*astpb.Expr) {
	return c.tentatively(func() operand { return c.value(c.assignment()) })
}

// constantP leaves the answer to the optimiser, unless it is already clear.
func (c *invocation) constantP() operand {
	x, refs := c.unevaluatedValue()
	if hasEffects(x.e) || !x.t.IsScalar() {
		return c.int(0)
	}
	if v, ok := c.evaluate(x.e); ok {
		return c.truth(v.symbol == nil || v.symbol.literal && v.Real.Low == 0, c.pos)
	}
	if !x.t.IsReal() || c.fn.symbol == nil {
		return c.int(0)
	}
	c.refs = append(c.refs, refs...)
	return c.primitive(astpb.Builtin_IS_CONSTANT, c.types.Int, x)
}

// classifyType returns GCC's number for the class of a type.
func (c *invocation) classifyType() operand {
	x, _ := c.unevaluatedValue()
	if x.t.IsFloat() {
		return c.int(8)
	} else if x.t.Width != 0 {
		return c.int(18)
	}
	classes := map[ctype.Kind]int64{
		ctype.Void: 0, ctype.Bool: 4, ctype.Pointer: 5, ctype.Complex: 9, ctype.Struct: 12, ctype.Union: 13, ctype.Vector: 19,
	}
	if class, ok := classes[x.t.Kind]; ok {
		return c.int(class)
	}
	return c.int(1)
}

// objectSize knows the space after the address of a variable, and otherwise
// gives the answer that stands for "unknown".
func (c *invocation) objectSize() operand {
	x, _ := c.unevaluatedValue()
	c.expect(lex.Comma)
	kind, pos := c.integerConstant(), c.previous.Pos
	if kind < 0 || kind > 3 || x.t.Kind != ctype.Pointer {
		c.failf(pos, "'%s' takes a pointer and a constant from 0 to 3", c.name)
	}
	const leastForSubobject = 3
	size := int64(-1)
	if space, ok := c.spaceAfter(x.e); ok && kind != leastForSubobject {
		size = max(space, 0)
	} else if kind >= 2 {
		size = 0
	}
	return c.integer(c.types.SizeT, size, c.pos)
}

// spaceAfter returns the bytes from a pointer, or an lvalue, to the end of its variable.
func (c *invocation) spaceAfter(e *astpb.Expr) (int64, bool) {
	var offset int64
	for lvalue := false; ; e = e.X {
		switch {
		case lvalue && (e.Op == astpb.Expr_LOCAL || e.Op == astpb.Expr_GLOBAL):
			t := c.typeOf[e.Type]
			flexible := t.IsRecord() && e.Op == astpb.Expr_GLOBAL && hasFlexibleMember(t)
			return int64(t.Size) - offset, !t.Incomplete && !flexible
		case lvalue && e.Op == astpb.Expr_MEMBER:
			offset += e.Value
		case lvalue && e.Op == astpb.Expr_DEREF, e.Op == astpb.Expr_ADDRESS:
			lvalue = !lvalue
		case e.Op == astpb.Expr_PTR_ADD && e.Y.Op == astpb.Expr_CONST:
			offset += int64(int32(e.Y.Value)) * e.Value
		case e.Op != astpb.Expr_CONVERT:
			return 0, false
		}
	}
}

func hasFlexibleMember(t *ctype.Type) bool {
	fields := t.Tag.Fields
	return len(fields) > 0 && fields[len(fields)-1].Type.Incomplete
}

func (c *invocation) sourceLocation() operand {
	at, text := c.Position(c.pos), c.fn.name
	switch c.short {
	case "LINE":
		return c.int(int64(at.Line))
	case "FILE":
		text = c.pp.FileName(at.File)
	}
	s := c.stringSymbol([]byte(text), c.types.Basic(ctype.Char).Qualified(ctype.Const), c.pos)
	return c.value(c.global(s, s.typ, c.pos))
}
