package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
)

// designation parses designators and their =, if any, and moves the path there.
//
//	designator: . identifier | [ constant ] | [ constant ... constant ]
func (in *initializer) designation(base int) bool {
	if in.tok.Kind == lex.Ident && in.peek().Kind == lex.Colon { // GNU's old "member: value"
		in.path = in.path[:base+1]
		in.designateMember(in.identifier())
		in.advance()
		return true
	}
	n := 0
	for ; in.tok.Kind == lex.Dot || in.tok.Kind == lex.LBracket; n++ {
		if n == 0 {
			in.path = in.path[:base+1]
		} else {
			in.descend()
		}
		if in.accept(lex.Dot) {
			in.designateMember(in.identifier())
		} else {
			in.designateElement()
		}
	}
	if n > 1 || n == 1 && (in.previous.Kind != lex.RBracket || in.tok.Kind == lex.Assign) {
		in.expect(lex.Assign)
	}
	return n > 0
}

func (in *initializer) descend() {
	part := in.current()
	in.path = append(in.path, cursor{place: part})
}

func (in *initializer) designateMember(name lex.Token) {
	for ; ; in.descend() {
		c := in.top()
		c.index = int64(in.findField(c.typ, name))
		if c.typ.Tag.Fields[c.index].Name != 0 {
			return
		}
	}
}

func (in *initializer) designateElement() {
	pos := in.advance()
	low := in.integerConstant()
	high := low
	if in.accept(lex.Ellipsis) {
		high = in.integerConstant()
	}
	in.expect(lex.RBracket)
	switch c := in.top(); {
	case c.typ.Kind != ctype.Array:
		in.failf(pos, "an array designator cannot initialise '%s'", c.typ)
	case low < 0 || high >= c.count():
		in.failf(pos, "array designator is outside the bounds of '%s'", c.typ)
	case low > high:
		in.failf(pos, "array designator range is empty")
	default:
		if c.index = high; high > low {
			in.repeats = append(in.repeats, repeat{uint32(high - low + 1), c.typ.Elem.Size})
		}
	}
}
