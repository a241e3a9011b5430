package lower

import (
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// A slot is in use from a Live marker to a Dead marker, which lets code
// generation give slots of different scopes the same space.

type scope struct {
	parent     uint32
	depth      int
	firstLocal int       // one more than its index, or 0
	stack      *ir.Value // the stack pointer to go back to
	jumpedInto bool
}

func (l *lowerer) measureScopes() {
	for id := 1; id < len(l.scopes); id++ {
		parent := l.tree.Scopes[id].Parent
		l.scopes[id].parent, l.scopes[id].depth = parent, l.scopes[:id][parent].depth+1
	}
}

func (l *lowerer) blockStmt(s *astpb.Stmt) {
	outer := l.scope
	if s.Scope != 0 {
		l.openScope(s.Scope)
	}
	for _, inner := range s.List {
		l.stmt(inner)
	}
	l.leaveScopes(outer)
	l.scope = outer
}

func (l *lowerer) openScope(id uint32) {
	l.scope = id
	if l.tree.Scopes[id].FreesStack {
		l.scopes[id].stack = l.emit(ir.StackSave, ir.I32)
	}
	for i := l.scopes[id].firstLocal; i != 0; i = l.locals[i-1].next {
		if local := l.locals[i-1]; local.address != nil {
			l.emit(ir.Live, ir.Void, local.address)
		} else {
			// Else the value from a loop's last round would be kept alive.
			l.vars.Write(local.variable, l.block(), l.f.Undef(irType(l.types[l.tree.Locals[i-1].Type])))
		}
	}
}

// leaveScopes emits what must happen on the way to a place in scope to.
func (l *lowerer) leaveScopes(to uint32) {
	for from := l.scope; from != to; {
		if l.scopes[from].depth < l.scopes[to].depth {
			l.scopes[to].jumpedInto = true
			to = l.scopes[to].parent
			continue
		}
		if l.b != nil {
			l.closeScope(from)
		}
		from = l.scopes[from].parent
	}
}

func (l *lowerer) closeScope(id uint32) {
	if cleanup := l.tree.Scopes[id].Cleanup; cleanup != nil {
		l.effect(cleanup)
	}
	if stack := l.scopes[id].stack; stack != nil {
		l.emit(ir.StackRestore, ir.Void, stack)
	}
	for i := l.scopes[id].firstLocal; i != 0; i = l.locals[i-1].next {
		if address := l.locals[i-1].address; address != nil {
			l.emit(ir.Dead, ir.Void, address)
		}
	}
}

// runCleanups is what a return needs of leaveScopes: it frees the frame anyway.
func (l *lowerer) runCleanups() {
	for id := l.scope; id != 0; id = l.scopes[id].parent {
		if cleanup := l.tree.Scopes[id].Cleanup; cleanup != nil {
			l.effect(cleanup)
		}
	}
}

// markEntered notes a jump from the current scope to a scope within it.
func (l *lowerer) markEntered(to uint32) {
	for l.scopes[to].depth > l.scopes[l.scope].depth {
		l.scopes[to].jumpedInto = true
		to = l.scopes[to].parent
	}
}

// dropUnsafeMarkers makes a slot last for the whole function if a jump can
// bypass its Live marker.
func (l *lowerer) dropUnsafeMarkers() {
	unsafe := map[*ir.Value]bool{}
	for i, decl := range l.tree.Locals {
		if address := l.locals[i].address; address != nil && l.scopes[decl.Scope].jumpedInto {
			unsafe[address] = true
		}
	}
	if len(unsafe) == 0 && !l.tree.CallsSetjmp {
		return
	}
	for _, b := range l.f.Blocks {
		b.Code = slices.DeleteFunc(b.Code, func(v *ir.Value) bool {
			return (v.Op == ir.Live || v.Op == ir.Dead) && (l.tree.CallsSetjmp || unsafe[v.Args[0]])
		})
	}
}

// temp returns space that lasts to the end of the current statement.
func (l *lowerer) temp(size int64, align uint32) *ir.Value {
	slot := l.f.NewSlot(size, max(align, 1))
	l.emit(ir.Live, ir.Void, slot)
	l.temps = append(l.temps, slot)
	return slot
}

func (l *lowerer) tempFor(t *ctype) *ir.Value { return l.temp(int64(t.Size), t.Align) }

// releaseTemps ends the temporaries after the first keep.
func (l *lowerer) releaseTemps(keep int) {
	if l.b != nil {
		for _, slot := range l.temps[keep:] {
			l.emit(ir.Dead, ir.Void, slot)
		}
	}
	l.temps = l.temps[:keep]
}
