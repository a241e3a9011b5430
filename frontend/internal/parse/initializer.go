package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// initializer walks an object as its initialiser is parsed (6.7.9). The values
// go to an image if the object is static, and otherwise to a list of elements.
type initializer struct {
	*parser
	image    *image
	elements []*astpb.Element
	// path leads from the object down to the part that comes next.
	path []cursor
	// repeats holds the ranges in the designators that apply.
	repeats []repeat
	// active maps a union to its initialised member, unless that is its first.
	active map[place]int64
	// end is the end of the furthest part that has a value.
	end uint32
	// flexibleEnd is the end of the last element of a flexible array member.
	flexibleEnd uint32
	// length counts the elements of the object, if it is an array of unknown length.
	length int64
	// constexpr is set if the object is.
	constexpr bool
}

// place is an object or a part of one.
type place struct {
	typ    *ctype.Type
	offset uint32
	bits   *astpb.BitField
}

// cursor is a position within an aggregate: the index of an element or field.
type cursor struct {
	place
	index int64
}

// repeat says that a value also goes to the count-1 elements before its own.
type repeat struct{ count, stride uint32 }

// initializeStatic parses the initialiser of a symbol, unless it is given.
func (p *parser) initializeStatic(s *symbol, given operand) {
	in := initializer{parser: p, image: &image{}, constexpr: s.constexpr}
	refs, static := len(p.refs), set(&p.static, true)
	s.defined = true
	s.typ = in.whole(s.typ, given)
	in.image.size = max(in.image.size, in.flexibleEnd)
	p.refs, p.static, s.image = p.refs[:refs], static, in.image
}

// initializeLocal parses the initialiser of a local, unless it is given. The
// result has the completed type, and is an lvalue if there were braces.
func (p *parser) initializeLocal(local int, t *ctype.Type, given operand, pos source.Pos) operand {
	if given.e == nil && p.tok.Kind != lex.LBrace && t.Kind != ctype.Array {
		given = p.assignment()
	}
	if given.e != nil {
		x := p.assignable(given, t, initializing)
		p.rememberConstant(local, t, x)
		return p.store(p.local(local, t, pos), x)
	}
	in := initializer{parser: p}
	t = in.whole(t, given)
	p.fn.locals[local].Type = p.typeID(t)
	if t.IsScalar() && len(in.elements) == 0 {
		p.rememberConstant(local, t, p.convert(p.integer(p.types.Int, 0, pos), t.Plain))
	} else if t.IsScalar() && len(in.elements) == 1 && in.elements[0].Value.Type == p.typeID(t) {
		p.rememberConstant(local, t, operand{e: in.elements[0].Value, t: t.Plain, pos: pos})
	}
	return p.initNode(p.local(local, t, pos), in.elements)
}

// rememberConstant lets a const scalar appear where a constant is required.
func (p *parser) rememberConstant(local int, t *ctype.Type, x operand) {
	if t.Quals&(ctype.Const|ctype.Volatile) != ctype.Const || !t.IsScalar() || hasEffects(x.e) {
		return
	}
	if c, ok := p.evaluate(x.e); ok {
		if p.fn.constants == nil {
			p.fn.constants = map[int64]constant{}
		}
		p.fn.constants[int64(local)] = c
	}
}

// whole initialises an object of type t, and returns the completed type.
func (in *initializer) whole(t *ctype.Type, given operand) *ctype.Type {
	object, pos := place{typ: t}, in.tok.Pos
	switch {
	case given.e != nil:
		in.store(object, given)
	case in.tok.Kind == lex.LBrace:
		in.braced(object)
	default:
		x := in.assignment()
		if t.Kind == ctype.Array && !in.fillsWhole(t, x) {
			in.failf(x.pos, "an array must be initialised with a braced list or a string of its character type")
		}
		in.store(object, x)
	}
	if t.Incomplete {
		return in.arrayOf(t.Elem, in.length, pos)
	}
	return t
}

// braced parses { initializer-list ,? } for a part.
func (in *initializer) braced(part place) {
	if t := part.typ.Innermost(); t.IsRecord() && t.Tag.Broken {
		in.abandon()
	}
	in.nest()
	in.advance()
	in.reset(part)
	base, repeats, links := len(in.path), len(in.repeats), in.links
	in.path = append(in.path, cursor{place: part})
	deepest := links
	for first := true; in.tok.Kind != lex.RBrace; first = false {
		in.repeats, in.links = in.repeats[:repeats], links
		designated := in.designation(base)
		in.item(base, first && !designated)
		deepest = max(deepest, in.links)
		if !in.accept(lex.Comma) {
			break
		}
	}
	if !in.accept(lex.RBrace) {
		in.unclosedList()
	}
	in.path, in.repeats, in.links = in.path[:base], in.repeats[:repeats], deepest
	in.unnest()
}

func (in *initializer) top() *cursor { return &in.path[len(in.path)-1] }

// count returns the number of parts that a list may give values to. A scalar
// is its own one part.
func (c *cursor) count() int64 {
	switch t := c.typ; {
	case t.IsRecord():
		return int64(len(t.Tag.Fields))
	case t.Incomplete:
		return ctype.MaxSize
	case t.IsAggregate():
		return int64(t.Len)
	}
	return 1
}

// next moves past the current part.
func (c *cursor) next() {
	if c.index++; c.typ.Kind == ctype.Union {
		c.index = c.count()
	}
}

// settle moves on to a part that takes a value, leaving aggregates whose braces
// were elided. It returns false if the aggregate at base is full.
func (in *initializer) settle(base int) bool {
	for {
		switch c := in.top(); {
		case c.index >= c.count():
			if len(in.path) == base+1 {
				return false
			}
			in.path = in.path[:len(in.path)-1]
			in.top().next()
		case c.typ.IsRecord() && c.typ.Tag.Fields[c.index].IsPadding():
			c.index++
		default:
			return true
		}
	}
}

// current returns the part at the innermost cursor, which is about to be given a value.
func (in *initializer) current() place {
	c := in.top()
	switch t := c.typ; {
	case t.IsRecord():
		f := &t.Tag.Fields[c.index]
		if t.Kind == ctype.Union {
			in.activate(c)
		}
		return place{f.Type, c.offset + f.Offset, bitsOf(f)}
	case !t.IsAggregate():
		return c.place
	case t.Incomplete:
		in.grow(c.place, c.index+1)
	}
	return place{typ: c.typ.Elem, offset: c.offset + uint32(c.index)*c.typ.Elem.Size}
}

// grow makes room for n elements in an array of unknown length: the whole
// object, or its flexible array member.
func (in *initializer) grow(array place, n int64) {
	end := int64(array.offset) + n*int64(array.typ.Elem.Size)
	switch whole := len(in.path) == 0 || in.path[0].typ == array.typ; {
	case end > ctype.MaxSize:
		in.failf(in.previous.Pos, "array is larger than %d bytes", ctype.MaxSize)
	case whole:
		in.length = max(in.length, n)
	case in.image == nil || in.path[0].typ.Kind == ctype.Array:
		in.failf(in.previous.Pos, "a flexible array member can be initialised only in a static struct")
	default:
		in.flexibleEnd = max(in.flexibleEnd, uint32(end))
	}
}

// activate makes the member at c the one that its union holds.
func (in *initializer) activate(c *cursor) {
	if in.active[c.place] == c.index {
		return
	}
	in.reset(c.place)
	if in.active == nil {
		in.active = map[place]int64{}
	}
	in.active[c.place] = c.index
}

// item parses one initialiser of the list for the aggregate at base. Alone is
// set if it is the first and has no designator.
func (in *initializer) item(base int, alone bool) {
	var x operand
	if in.tok.Kind != lex.LBrace {
		x = in.assignment()
		if alone && in.fillList(in.top(), x) {
			return
		}
	}
	for in.settle(base) {
		switch part := in.current(); {
		case x.e == nil:
			in.braced(part)
		case part.typ.IsAggregate() && !in.fillsWhole(part.typ, x):
			in.path = append(in.path, cursor{place: part})
			in.checkElision(part, x)
			continue
		default:
			in.store(part, x)
		}
		in.top().next()
		return
	}
	in.excess(x)
}

// checkElision rejects a value that would be passed from one empty element to
// the next without end.
func (in *initializer) checkElision(part place, x operand) {
	if t := part.typ; t.Size == 0 && !t.Incomplete {
		in.failf(x.pos, "the initialiser of the empty '%s' requires braces", t)
	}
}

// excess skips an initialiser for which there is no part; x if it is parsed.
func (in *initializer) excess(x operand) {
	if x.e != nil {
		in.Warnf("excess-initializers", x.pos, "excess elements in initialiser")
		return
	}
	in.Warnf("excess-initializers", in.tok.Pos, "excess elements in initialiser")
	depth := in.braces
	for in.advance(); in.braces > depth; in.advance() {
		if in.tok.Kind == lex.EOF {
			in.expected("'}'")
		}
	}
}

// fillList deals with a first value that does not go to a list's first part:
// a string, a vector, or the real half of a complex number.
func (in *initializer) fillList(list *cursor, x operand) bool {
	switch t, offset := list.typ, list.offset; {
	case t.Kind == ctype.Array && in.literalOf(x.e) != nil && in.fillsWhole(t, x), isVector(t) && isVector(x.t):
		in.store(list.place, x)
	case t.Kind == ctype.Complex && in.tok.Kind == lex.Comma && in.peek().Kind != lex.RBrace:
		in.store(place{typ: t.Elem, offset: offset}, x)
		in.advance()
		in.store(place{typ: t.Elem, offset: offset + t.Elem.Size}, in.assignment())
	default:
		return false
	}
	list.index = list.count()
	return true
}

// fillsWhole reports whether x is a value for a whole aggregate, not its first part.
func (in *initializer) fillsWhole(t *ctype.Type, x operand) bool {
	switch {
	case t.Kind != ctype.Array || x.t.Kind != ctype.Array:
		return in.types.Compatible(x.t.Plain, t.Plain) || t.Kind == ctype.Vector && x.t.Kind == ctype.Vector
	case in.literalOf(x.e) != nil:
		return t.Elem.IsInteger() && t.Elem.Kind != ctype.Bool && t.Elem.Width == 0 && t.Elem.Size == x.t.Elem.Size
	}
	// GNU C lets a compound literal initialise a static array.
	return x.e.Op == astpb.Expr_GLOBAL && in.all[x.e.Value].anonymous && in.samePointee(t, x.t)
}
