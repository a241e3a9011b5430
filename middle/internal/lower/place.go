package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/ssa"
	"github.com/weircc/weir/proto/astpb"
)

// place is an evaluated lvalue: memory at base+offset, or else an SSA variable.
type place struct {
	t        *ctype
	base     *ir.Value
	offset   int64
	variable ssa.Var
	alias    ir.Alias
	volatile bool
	field    *bitField
}

func memory(base *ir.Value, offset int64, t *ctype) place {
	return place{t: t, base: base, offset: offset}
}

func (l *lowerer) localPlace(index int) place {
	decl, local := l.tree.Locals[index], l.locals[index]
	return place{
		t: l.types[decl.Type], base: local.address, variable: local.variable,
		volatile: decl.Volatile || l.tree.CallsSetjmp,
	}
}

// place evaluates an lvalue. Any other expression gets a place in a temporary.
func (l *lowerer) place(e *astpb.Expr) place {
	t := l.types[e.Type]
	p := place{t: t, alias: aliasClass(t)}
	switch e.Op {
	case astpb.Expr_LOCAL:
		p = l.localPlace(int(e.Value))
		p.t, p.alias = t, aliasClass(t)
	case astpb.Expr_GLOBAL:
		p.base = l.f.Addr(l.symbols.at(uint32(e.Value)), 0)
	case astpb.Expr_DEREF:
		p.base = l.value(e.X)
	case astpb.Expr_MEMBER:
		p = l.member(l.place(e.X), e.Value, e.GetBits(), t)
	case astpb.Expr_INIT:
		p = l.place(e.X)
		l.initialize(p, e.GetInit())
	default:
		return memory(l.inMemory(l.operand(e)), 0, t)
	}
	p.volatile = p.volatile || e.Volatile
	if p.alias != ir.AliasAny && p.base != nil && l.mayPun(e) {
		p.alias = ir.AliasAny
	}
	return p
}

func (l *lowerer) member(whole place, offset int64, bits *astpb.BitField, t *ctype) place {
	if whole.base == nil { // __real__ of a real number is the number
		return whole
	}
	p := place{t: t, base: whole.base, offset: whole.offset + offset, volatile: whole.volatile}
	switch {
	case bits != nil:
		p.offset, p.field = whole.offset, newBitField(offset, bits, int64(whole.t.Size))
	case whole.t.Kind == astpb.Type_STRUCT && isScalar(t):
		p.alias = max(aliasClass(t), ir.AliasByte).Member(offset)
	}
	return p
}

// mayPun reports whether an lvalue may legally overlap an object of another
// type: it is marked so, or is reached through a union.
func (l *lowerer) mayPun(e *astpb.Expr) bool {
	for {
		if e.MayAlias || l.types[e.Type].Kind == astpb.Type_UNION {
			return true
		}
		switch e.Op {
		case astpb.Expr_MEMBER:
			e = e.X
		case astpb.Expr_DEREF:
			pointer := e.X
			for pointer.Op == astpb.Expr_PTR_ADD || pointer.Op == astpb.Expr_CONVERT {
				pointer = pointer.X
			}
			if pointer.Op != astpb.Expr_ADDRESS {
				return false
			}
			e = pointer.X
		default:
			return false
		}
	}
}

func (l *lowerer) address(p place) *ir.Value { return l.opConst(ir.Add, p.base, p.offset) }

func (l *lowerer) load(p place) *ir.Value {
	switch {
	case p.t.Kind == astpb.Type_VOID:
		return nil
	case p.base == nil:
		return l.vars.Read(p.variable, l.block())
	case p.field != nil:
		return l.loadBits(p)
	case !isScalar(p.t) && p.volatile && !p.t.Incomplete:
		copied := l.tempFor(p.t)
		l.copyBytes(copied, l.address(p), p)
		return copied
	case !isScalar(p.t):
		return l.address(p)
	}
	t := irType(p.t)
	return l.access(l.f.NewLoad(t, ir.WidthOf(t, int64(p.t.Size), p.t.Signed), p.base, p.offset), p)
}

// store assigns x to p, and returns the value that p then has.
func (l *lowerer) store(p place, x *ir.Value) *ir.Value {
	switch {
	case p.base == nil:
		l.vars.Write(p.variable, l.block(), x)
	case p.field != nil:
		return l.storeBits(p, x)
	case !isScalar(p.t):
		to := l.address(p)
		l.copyBytes(to, x, p)
		return to
	default:
		l.access(l.f.NewStore(ir.WidthOf(x.Type, int64(p.t.Size), false), p.base, p.offset, x), p)
	}
	return x
}

func (l *lowerer) access(v *ir.Value, p place) *ir.Value {
	if p.volatile {
		v.Flags |= ir.Volatile
	}
	if v.Op == ir.Load || v.Op == ir.Store {
		v.Alias = p.alias
	}
	return l.block().Append(v)
}

// copyBytes copies a value to or from p.
func (l *lowerer) copyBytes(to, from *ir.Value, p place) {
	if l.hasSIMD(p.t) && !p.volatile {
		l.block().Append(l.f.NewStore(ir.Full, to, 0, l.loadVector(operand{from, p.t})))
	} else if p.t.Size > 0 {
		l.access(l.f.NewValue(ir.MemCopy, ir.Void, to, from, l.f.Int(int64(p.t.Size))), p)
	}
}

// inMemory returns the address of the bytes of x.
func (l *lowerer) inMemory(x operand) *ir.Value {
	if !isScalar(x.t) {
		return x.v
	}
	slot := l.tempFor(x.t)
	l.store(memory(slot, 0, x.t), x.v)
	return slot
}

// snapshot returns the value of x in a form that later stores cannot change.
func (l *lowerer) snapshot(x operand) *ir.Value {
	if isScalar(x.t) {
		return x.v
	}
	return l.store(memory(l.tempFor(x.t), 0, x.t), x.v)
}

func (l *lowerer) initialize(p place, init *astpb.Initializer) {
	if p.base == nil {
		l.store(p, l.f.Const(irType(p.t), 0))
	} else if !l.covers(init, p.t) {
		l.access(l.f.NewValue(ir.MemFill, ir.Void, l.address(p), l.f.Int(0), l.f.Int(int64(p.t.Size))), p)
	}
	for _, element := range init.GetElements() {
		temps := len(l.temps)
		x := l.operand(element.Value)
		to := l.member(p, int64(element.Offset), element.Bits, x.t)
		to.alias = ir.AliasAny // the offset is not within the nearest struct
		l.store(to, x.v)
		if isScalar(x.t) {
			l.releaseTemps(temps)
		}
	}
}

// covers reports whether the elements set every byte of a t, one after another.
func (l *lowerer) covers(init *astpb.Initializer, t *ctype) bool {
	end := uint32(0)
	for _, element := range init.GetElements() {
		if element.Bits != nil || element.Offset != end {
			return false
		}
		end += l.types[element.Value.Type].Size
	}
	return end == t.Size
}
