package loop

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/pass"
)

// maxPointers bounds the variables that a loop gains, since each takes a register.
const maxPointers = 5

// ReduceStrength replaces an address that each round of a loop computes from a
// counter by a pointer that each round moves on.
func ReduceStrength(o *pass.Context) {
	if o.ForSize() || len(o.Loops().All) == 0 {
		return
	}
	changed := false
	for _, l := range simpleLoops(o) {
		pointers := map[*ir.Value]*ir.Value{}
		for _, b := range l.Blocks {
			// An access that some rounds skip would make them all pay.
			if !o.Dom().Dominates(b, l.latch()) {
				continue
			}
			for _, v := range b.Code {
				if v.Op != ir.Load && v.Op != ir.Store {
					continue
				}
				// What is a constant away from an address shares its pointer.
				user := v
				if x := v.Args[0]; x.Op == ir.Add && x.Args[1].Op == ir.Const && !l.invariant(x) {
					user = x
				}
				address := user.Args[0]
				if pointers[address] == nil && len(pointers) < maxPointers && worthReducing(l, address) {
					pointers[address] = newPointer(l, address)
				}
				if pointer := pointers[address]; pointer != nil {
					user.Args[0], changed = pointer, true
				}
			}
		}
		for _, phi := range l.Header.Phis {
			if next := phi.Args[l.back]; next.Block == nil && next.Op == ir.Add {
				l.latch().Insert(next)
			}
		}
	}
	if changed {
		o.ChangedValues()
		o.CleanUp = true // or unroll would count the old addresses in the loop's cost
	}
}

func worthReducing(l simpleLoop, address *ir.Value) bool {
	operations, ok := l.linear(address, maxLinearDepth)
	if address.Op == ir.Add && address.Args[1].Op == ir.Addr {
		operations-- // the symbol will be the access's offset
	}
	return ok && operations >= 2
}

// newPointer returns a phi that equals the address. Its increment is yet to be
// put in a block.
func newPointer(l simpleLoop, address *ir.Value) *ir.Value {
	pointer := l.Header.NewPhi(ir.I32, nil, nil)
	pointer.Args[l.entry] = l.start(address)
	pointer.Args[l.back] = l.Header.Func.NewValue(ir.Add, ir.I32, pointer, l.growth(address))
	return pointer
}
