package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/proto/astpb"
)

// runtimeBuiltin finds a builtin that concerns control, the stack or memory.
func runtimeBuiltin(name string) builtin {
	switch name {
	case "va_start":
		return builtin{1, 2, (*invocation).vaStart}
	case "c23_va_start":
		return builtin{1, unlimited, (*invocation).vaStart}
	case "va_arg":
		return builtin{0, ownSyntax, (*invocation).vaArg}
	case "va_copy":
		return builtin{2, 2, (*invocation).vaCopy}
	case "va_end":
		return builtin{1, 1, (*invocation).ignore}
	case "trap", "debugtrap", "unreachable":
		return builtin{0, 0, (*invocation).stop}
	case "expect":
		return builtin{2, 2, (*invocation).expectation}
	case "expect_with_probability":
		return builtin{3, 3, (*invocation).expectation}
	case "assume":
		return builtin{0, ownSyntax, (*invocation).assume}
	case "prefetch", "__clear_cache":
		return builtin{1, 3, (*invocation).ignore}
	case "assume_aligned", "extract_return_addr":
		return builtin{1, 3, (*invocation).samePointer}
	case "alloca":
		return builtin{1, 1, (*invocation).alloca}
	case "alloca_with_align":
		return builtin{2, 2, (*invocation).alloca}
	case "frame_address", "return_address":
		return builtin{1, 1, (*invocation).frameAddress}
	case "setjmp":
		return builtin{1, 1, (*invocation).setjmp}
	case "longjmp":
		return builtin{2, 2, (*invocation).longjmp}
	case "memcpy", "memmove", "memcpy_inline", "memset", "memset_inline":
		return builtin{3, 3, (*invocation).blockOperation}
	case "strlen":
		return builtin{1, 1, (*invocation).strlen}
	case "wasm_memory_size":
		return builtin{1, 1, (*invocation).memorySize}
	case "wasm_memory_grow":
		return builtin{2, 2, (*invocation).memorySize}
	}
	return builtin{}
}

// vaList checks that x is a va_list that can be changed.
func (c *invocation) vaList(x operand) operand {
	if !x.lvalue || x.t.Plain != c.types.VoidPointer || x.t.Quals&ctype.Const != 0 {
		c.failf(x.pos, "'%s' requires a variable of type va_list, not '%s'", c.name, x.t)
	}
	return x
}

func (c *invocation) vaStart() operand {
	if !c.fn.variadic {
		c.failf(c.pos, "va_start is used in a function with fixed parameters")
	}
	start := c.primitive(astpb.Builtin_VARARGS, c.types.VoidPointer)
	return c.convert(c.store(c.vaList(c.operands[0]), start), c.types.Void)
}

func (c *invocation) vaCopy() operand {
	return c.convert(c.store(c.vaList(c.operands[0]), c.arg(1, c.types.VoidPointer)), c.types.Void)
}

// vaArg parses va_list , type-name.
func (c *invocation) vaArg() operand {
	list := c.vaList(c.assignment())
	c.expect(lex.Comma)
	pos := c.tok.Pos
	t, sizes := c.sizedTypeName()
	if t.Incomplete || t.Kind == ctype.Array || t.Kind == ctype.Function {
		c.failf(pos, "va_arg cannot take an argument of type '%s'", t)
	}
	passed := c.types.PromotedArgument(t.Plain)
	if passed.Size != t.Size {
		c.Warnf("varargs", pos, "an argument of type '%s' is passed as '%s'", t, passed)
	}
	c.steps = sizes
	c.notePun(t)
	return c.convert(c.unaryNode(astpb.Expr_VA_ARG, passed, list, c.pos), t.Plain)
}

// ignore keeps only the effects of the arguments.
func (c *invocation) ignore() operand {
	c.discardFrom(0)
	return c.nothing(c.pos)
}

func (c *invocation) assume() operand {
	c.unevaluatedValue()
	return c.nothing(c.pos)
}

func (c *invocation) stop() operand {
	if c.short == "unreachable" {
		return c.primitive(astpb.Builtin_UNREACHABLE, c.types.Void)
	}
	return c.primitive(astpb.Builtin_TRAP, c.types.Void)
}

func (c *invocation) expectation() operand {
	long := c.types.Basic(ctype.Long)
	x, expected := c.arg(0, long), c.fold(c.arg(1, long))
	if x.isConstant() || !expected.isConstant() {
		c.discard(expected)
		return x
	}
	return c.primitive(astpb.Builtin_EXPECT, long, x, expected)
}

func (c *invocation) samePointer() operand {
	c.discardFrom(1)
	return c.convert(c.arg(0, c.anyPointer()), c.types.VoidPointer)
}

func (c *invocation) alloca() operand {
	align := uint32(biggestAlignment)
	if len(c.operands) > 1 {
		align = max(c.powerOfTwo(c.constantArg(1), c.pos)/8, 1) // It is given in bits.
	}
	size := c.types.SizeT
	return c.primitive(astpb.Builtin_ALLOCA, c.types.VoidPointer, c.arg(0, size), c.integer(size, int64(align), c.pos))
}

// frameAddress gives null, as GCC allows, for what WebAssembly hides: return
// addresses, and the frames of callers.
func (c *invocation) frameAddress() operand {
	if c.constantArg(0) != 0 || c.short == "return_address" {
		return c.integer(c.types.VoidPointer, 0, c.pos)
	}
	return c.primitive(astpb.Builtin_FRAME_ADDRESS, c.types.VoidPointer)
}

func (c *invocation) setjmp() operand {
	c.discardFrom(1)
	c.fn.callsSetjmp = true
	return c.primitive(astpb.Builtin_SETJMP, c.types.Int, c.arg(0, c.anyPointer()))
}

func (c *invocation) longjmp() operand {
	return c.primitive(astpb.Builtin_LONGJMP, c.types.Void, c.arg(0, c.anyPointer()), c.arg(1, c.types.Int))
}

func (c *invocation) blockOperation() operand {
	kind, source := astpb.Builtin_MEMORY_COPY, c.anyPointer()
	if c.short == "memset" || c.short == "memset_inline" {
		kind, source = astpb.Builtin_MEMORY_FILL, c.types.Int
	}
	return c.primitive(kind, c.types.VoidPointer, c.arg(0, c.types.VoidPointer), c.arg(1, source), c.arg(2, c.types.SizeT))
}

// strlen is a constant for a literal, so that it can appear in an initialiser.
func (c *invocation) strlen() operand {
	if text, ok := c.literalText(c.operands[0].e); ok {
		return c.integer(c.types.SizeT, int64(len(text)), c.pos)
	}
	return c.callLibrary()
}

func (c *invocation) memorySize() operand {
	if c.constantArg(0) != 0 {
		c.failf(c.operands[0].pos, "there is only one memory, whose index is 0")
	}
	if len(c.operands) == 1 {
		return c.primitive(astpb.Builtin_MEMORY_SIZE, c.types.SizeT)
	}
	return c.primitive(astpb.Builtin_MEMORY_GROW, c.types.SizeT, c.arg(1, c.types.SizeT))
}
