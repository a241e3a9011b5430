package tac

import (
	"fmt"

	"github.com/weircc/weir/proto/astpb"
)

// place is an lvalue: a variable, or what a temporary points to.
type place struct {
	t       *astpb.Type
	name    string // empty if it is at pointer
	pointer temp
	bits    *astpb.BitField
}

// place leaves at most one temporary in use, the first that was free.
func (g *generator) place(e *astpb.Expr) place {
	g.visit(e)
	first, p := g.top, place{t: g.types[e.Type]}
	switch e.Op {
	case astpb.Expr_LOCAL:
		return g.named(p.t, g.locals[e.Value], g.tree.Locals[e.Value].AddressTaken)
	case astpb.Expr_GLOBAL:
		return g.named(p.t, g.globals[e.Value], true)
	case astpb.Expr_DEREF:
		p.pointer = g.value(e.X)
	case astpb.Expr_MEMBER:
		return g.member(first, g.place(e.X), p.t, int32(e.Value), e.GetBits())
	case astpb.Expr_ASSIGN:
		p.pointer = g.copyObject(e, true)
	case astpb.Expr_INIT:
		g.initialize(e)
		return g.place(e.X)
	case astpb.Expr_COMMA:
		g.effect(e.X)
		return g.place(e.Y)
	case astpb.Expr_CONDITIONAL:
		arm := func(e *astpb.Expr) func() temp { return func() temp { return g.pointerTo(e) } }
		p.pointer = g.join(e.X, arm(e.Y), arm(e.GetOtherwise()))
	default:
		g.scalar(e.Type)
		g.refuse("the address of a value")
	}
	return p
}

// named goes through the address of a narrow variable that others may reach, since
// a name stands for a whole word.
func (g *generator) named(t *astpb.Type, name string, shared bool) place {
	p := place{t: t, name: name}
	if shared && isWord(t) && t.Size < wordSize {
		return place{t: t, pointer: g.address(g.top, p)}
	}
	return p
}

func (g *generator) member(first temp, whole place, t *astpb.Type, offset int32, bits *astpb.BitField) place {
	p := place{t: t, pointer: g.address(first, whole), bits: bits}
	if offset != 0 {
		p.pointer = g.compute(first, "%s + %d", p.pointer, offset)
	}
	if bits != nil && bits.Shift+bits.Width > 32 {
		g.refuse("a bit-field that spans five bytes")
	}
	return p
}

func (g *generator) address(first temp, p place) temp {
	if p.name == "" {
		return p.pointer
	}
	return g.compute(first, "&%s", p.name)
}

func (g *generator) pointerTo(e *astpb.Expr) temp {
	first := g.top
	return g.address(first, g.place(e))
}

// String spells an access to p; for a bit-field, to the bytes around it.
func (p place) String() string {
	size, sign := p.t.Size, "u"
	switch {
	case p.name != "":
		return p.name
	case p.bits != nil:
		size = (p.bits.Shift + p.bits.Width + 7) / 8
	case p.t.Signed:
		sign = "i"
	}
	if size >= wordSize {
		return "*" + p.pointer.String()
	}
	return fmt.Sprintf("*(%s%d)%s", sign, 8*size, p.pointer)
}

func (g *generator) load(first temp, p place) temp {
	x := g.compute(first, "%s", p)
	if p.bits == nil {
		return x
	}
	return g.extract(first, x, p.bits.Shift, p.bits.Width, p.t.Signed)
}

// store returns the value that p has afterwards.
func (g *generator) store(p place, x temp) temp {
	if p.bits == nil {
		g.emit("%s = %s", p, x)
		return x
	}
	first, field := g.top, mask(p.bits.Width)<<p.bits.Shift
	others := g.compute(first, "%s & %d", g.compute(first, "%s", p), ^field)
	second := g.top
	moved := g.compute(second, "%s & %d", g.compute(second, "%s << %d", x, p.bits.Shift), field)
	g.emit("%s = %s", p, g.compute(first, "%s | %s", others, moved))
	return g.extract(first, x, 0, p.bits.Width, p.t.Signed)
}

// copyObject assigns an aggregate. If wanted, it returns the destination's address.
func (g *generator) copyObject(e *astpb.Expr, wanted bool) temp {
	first := g.top
	if e.Y.Op == astpb.Expr_ASSIGN { // nothing may come between that and the copy of its result
		g.emit("Push %s", g.pointerTo(e.X))
		g.emit("Push %s", g.pointerTo(e.Y))
	} else {
		source := g.pointerTo(e.Y)
		g.emit("Push %s", g.pointerTo(e.X))
		g.emit("Push %s", source)
	}
	g.emit("Push %d", g.types[e.Type].Size)
	return g.invoke(first, "memmove", 3, wanted)
}

func (g *generator) initialize(e *astpb.Expr) {
	first, t, elements := g.top, g.types[e.X.Type], e.GetInit().GetElements()
	if !isAggregate(t) {
		if g.scalar(e.X.Type); len(elements) == 0 {
			elements = []*astpb.Element{{Value: &astpb.Expr{Op: astpb.Expr_CONST, Type: e.X.Type}}}
		}
		for _, element := range elements {
			g.effect(&astpb.Expr{Op: astpb.Expr_ASSIGN, Type: e.X.Type, X: e.X, Y: element.Value})
		}
		return
	}
	g.emit("Push %s", g.pointerTo(e.X))
	g.emit("Push 0")
	g.emit("Push %d", t.Size)
	g.invoke(first, "memset", 3, false)
	g.release(first)
	for _, element := range elements {
		part := &astpb.Expr{Op: astpb.Expr_MEMBER, Type: element.Value.Type, X: e.X, Value: int64(element.Offset), Detail: &astpb.Expr_Bits{Bits: element.Bits}}
		g.effect(&astpb.Expr{Op: astpb.Expr_ASSIGN, Type: part.Type, X: part, Y: element.Value})
	}
}
