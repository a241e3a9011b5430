package parse

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// builtin is a function that the compiler spells out.
type builtin struct {
	// least and most bound the number of arguments. If most is ownSyntax,
	// expand parses what is between the parentheses.
	least, most int
	expand      func(*invocation) operand
}

const (
	ownSyntax = -1
	unlimited = 1 << 30
)

func (b builtin) exists() bool { return b.expand != nil }

// invocation is one call of a builtin.
type invocation struct {
	*parser
	sequence
	// name is as written, and short lacks the prefix __builtin_.
	name, short string
	pos         source.Pos
	operands    []operand
}

// HasBuiltin answers __has_builtin.
func HasBuiltin(name string) bool {
	return strings.HasPrefix(name, "__") && builtinNamed(name).exists()
}

// builtinBehind returns the builtin, if any, that replaces calls of a declared function.
func (p *parser) builtinBehind(s *symbol) builtin {
	switch {
	case s.internal || s.defined || s.typ.Kind != ctype.Function:
		return builtin{}
	case s.name != "abs" && s.name != "labs" && s.name != "llabs":
		return builtinNamed(s.name)
	case !p.static: // Elsewhere it is a call, since the program may yet define the function.
		return builtin{}
	case p.options.NoBuiltins.Has(s.name) || !s.typ.Signature.Prototyped || !p.types.Compatible(s.typ, p.libraryType(s.name)):
		return builtin{}
	}
	return integerBuiltin(s.name)
}

// builtinNamed returns the builtin with a name, or one that does not exist.
func builtinNamed(name string) builtin {
	switch name {
	case "alloca":
		return builtin{1, 1, (*invocation).alloca}
	case "setjmp", "_setjmp":
		return builtin{1, 1, (*invocation).setjmp}
	case "sigsetjmp":
		return builtin{2, 2, (*invocation).setjmp}
	}
	if !strings.HasPrefix(name, "__") {
		return builtin{}
	}
	short, ok := strings.CutPrefix(name, "__builtin_")
	if !ok {
		return atomicBuiltin(name)
	}
	for _, family := range [...]func(string) builtin{queryBuiltin, runtimeBuiltin, integerBuiltin, floatBuiltin, vectorBuiltin, simdBuiltin} {
		if b := family(short); b.exists() {
			return b
		}
	}
	if librarySignature(short) != "" {
		return builtin{0, unlimited, (*invocation).callLibrary}
	}
	return builtin{}
}

// builtinCall parses the parenthesised arguments of a builtin.
func (p *parser) builtinCall(b builtin, name string, pos source.Pos) operand {
	p.nest()
	c := &invocation{parser: p, sequence: sequence{p: p}, name: name, short: strings.TrimPrefix(name, "__builtin_"), pos: pos}
	p.expect(lex.LParen)
	if b.most != ownSyntax {
		for more := p.tok.Kind != lex.RParen; more; more = p.accept(lex.Comma) {
			c.operands = append(c.operands, p.assignment())
		}
		if p.tok.Kind != lex.RParen {
			p.expected("')'")
		}
		if n := len(c.operands); n < b.least {
			p.failf(p.tok.Pos, "too few arguments to '%s'", name)
		} else if n > b.most {
			p.failf(c.operands[b.most].pos, "too many arguments to '%s'", name)
		}
	}
	x := c.yield(b.expand(c))
	p.expect(lex.RParen)
	p.unnest()
	x.pos = pos
	return x
}

// arg returns an argument converted to a parameter's type.
func (c *invocation) arg(i int, t *ctype.Type) operand {
	return c.assignable(c.operands[i], t, passing)
}

// checkedArg returns the value of an argument, whose type must be suitable.
func (c *invocation) checkedArg(i int, suitable func(*ctype.Type) bool, what string) operand {
	x := c.value(c.operands[i])
	if !suitable(x.t) {
		c.failf(x.pos, "argument %d of '%s' must be %s, not '%s'", i+1, c.name, what, x.t)
	}
	return x
}

// constantArg returns an argument that must be an integer constant.
func (c *invocation) constantArg(i int) int64 { return c.requireConstant(c.operands[i]).clamped() }

// discardFrom evaluates, for their effects, the arguments from the ith.
func (c *invocation) discardFrom(i int) {
	for _, x := range c.operands[min(i, len(c.operands)):] {
		c.discard(x)
	}
}

func (c *invocation) op(x operand, token lex.Kind, y operand) operand {
	if token == lex.AndAnd || token == lex.OrOr {
		return c.logical(token, x, y, c.pos, true)
	}
	return c.binary(token, x, y, c.pos)
}

func (c *invocation) int(n int64) operand { return c.integer(c.types.Int, n, c.pos) }

func (c *invocation) boolean(x operand) operand { return c.convert(x, c.types.Basic(ctype.Bool)) }

func (c *invocation) primitive(kind astpb.Builtin_Kind, t *ctype.Type, args ...operand) operand {
	return c.builtinNode(kind, t, c.pos, args...)
}

// anyPointer returns the type to which every object pointer converts.
func (c *invocation) anyPointer() *ctype.Type {
	return ctype.PointerTo(c.types.Void.Qualified(ctype.Const | ctype.Volatile))
}
