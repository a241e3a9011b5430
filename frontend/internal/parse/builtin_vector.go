package parse

import (
	"math/bits"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// vectorBuiltin finds a builtin that rearranges or converts lanes.
func vectorBuiltin(name string) builtin {
	switch name {
	case "shufflevector":
		return builtin{3, unlimited, (*invocation).shuffleByConstants}
	case "shuffle":
		return builtin{2, 3, (*invocation).shuffleByMask}
	case "convertvector":
		return builtin{0, ownSyntax, (*invocation).convertVector}
	}
	return builtin{}
}

func isVector(t *ctype.Type) bool { return t.Kind == ctype.Vector }

// maxShuffle bounds the lanes of a shuffle, each of which becomes an expression.
const maxShuffle = 1024

// gather builds a vector lane by lane.
func (p *parser) gather(t *ctype.Type, pos source.Pos, lane func(i int64) operand) operand {
	if t.Len > maxShuffle {
		p.failf(pos, "cannot shuffle more than %d lanes", maxShuffle)
	}
	elements := make([]*astpb.Element, t.Len)
	for i := range t.Len {
		elements[i] = &astpb.Element{Offset: i * t.Elem.Size, Value: lane(int64(i)).e}
	}
	return p.value(p.temporary(t, pos, elements...))
}

// sources saves the first n arguments, which are vectors of one type.
func (c *invocation) sources(n int) (vectors []reusable, t *ctype.Type) {
	for i := range n {
		x := c.checkedArg(i, func(u *ctype.Type) bool { return isVector(u) && (t == nil || u == t) }, "a vector, like the first")
		vectors, t = append(vectors, c.save(x)), x.t
	}
	return vectors, t
}

// shuffleByConstants takes two vectors, and an index or -1 for each lane.
func (c *invocation) shuffleByConstants() operand {
	vectors, t := c.sources(2)
	lanes, n := uint32(len(c.operands)-2), int64(t.Len)
	if bits.OnesCount32(lanes) != 1 && !t.Extended {
		c.failf(c.pos, "the number of lanes must be a power of two")
	}
	return c.gather(c.types.VectorOf(t.Elem, lanes, t.Extended), c.pos, func(i int64) operand {
		index := c.constantArg(int(2 + i))
		if index < -1 || index >= 2*n {
			c.failf(c.operands[2+i].pos, "shuffle index is out of range")
		}
		index = max(index, 0)
		return c.lane(vectors[index/n](), c.int(index%n), c.pos)
	})
}

// shuffleByMask takes one or two vectors, and a vector of indices.
func (c *invocation) shuffleByMask() operand {
	last := len(c.operands) - 1
	vectors, t := c.sources(last)
	mask := c.save(c.checkedArg(last, func(u *ctype.Type) bool {
		return isVector(u) && u.Elem.IsInteger() && u.Len == t.Len && u.Size == u.Len*u.Elem.Size
	}, "a vector of as many integers"))
	return c.gather(t, c.pos, func(i int64) operand {
		masked := func(by uint32) operand { return c.op(c.lane(mask(), c.int(i), c.pos), lex.And, c.int(int64(by))) }
		from := func(v reusable) operand { return c.value(c.lane(v(), masked(t.Len-1), c.pos)) }
		if last == 1 {
			return from(vectors[0])
		}
		return c.choose(masked(t.Len), from(vectors[1]), from(vectors[0]))
	})
}

// convertVector parses vector , type-name.
func (c *invocation) convertVector() operand {
	x := c.value(c.assignment())
	c.expect(lex.Comma)
	t, _ := c.sizedTypeName()
	if !isVector(x.t) || !isVector(t) || x.t.Len != t.Len {
		c.failf(c.pos, "'%s' requires two vector types with as many lanes", c.name)
	}
	return c.convert(x, t.Plain)
}
