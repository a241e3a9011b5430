package legalize

import (
	"slices"

	"github.com/weircc/weir/backend/internal/layout"
	"github.com/weircc/weir/internal/ir"
)

// maxRebased bounds the pointers that are tracked between two calls.
const maxRebased = 8

// rebase gives p[-1], p[0] and p[1] one base, so that they can share a bounds
// check. Offsets cannot be negative, so the base is the lowest of the addresses.
// That has not wrapped around if its own access is sure to happen.
func rebase(c *Context) error {
	if !c.F.Level.ForSpeed() {
		return nil
	}
	for _, b := range c.F.Blocks {
		if !slices.ContainsFunc(b.Code, func(v *ir.Value) bool { _, below := pointerOf(v); return below != 0 }) {
			continue
		}
		var groups []accessGroup
		place, fresh := 0, true
		c.rewrite(b, func(v *ir.Value) {
			if fresh {
				groups = findGroups(c.scratch[place:], groups[:0])
			}
			place, fresh = place+1, v.Op.IsCall()
			pointer, below := pointerOf(v)
			if i := groupOf(groups, pointer); i >= 0 && groups[i].accesses > 1 && groups[i].lowest != 0 && v.Aux < layout.MaxStatic {
				group := &groups[i]
				if group.base == nil && below == group.lowest {
					group.base = v.Args[0]
				} else if group.base == nil {
					group.base = emitConst(b, ir.Add, pointer, -group.lowest)
				}
				v.Args[0], v.Aux = group.base, v.Aux+group.lowest-below
			}
			b.Append(v)
		})
	}
	return nil
}

// accessGroup is the accesses around one pointer.
type accessGroup struct {
	pointer, base *ir.Value
	lowest        int64 // how far below the pointer
	accesses      int
}

// pointerOf returns the address of an access as a pointer and a distance below it.
func pointerOf(v *ir.Value) (pointer *ir.Value, below int64) {
	if v.Op != ir.Load && v.Op != ir.Store {
		return nil, 0
	}
	if x := v.Args[0]; x.Op == ir.Add && x.Args[1].Op == ir.Const && x.Args[1].Aux < 0 && x.Args[1].Aux >= -ir.NullGuard {
		return x.Args[0], -x.Args[1].Aux
	}
	return v.Args[0], 0
}

func groupOf(groups []accessGroup, pointer *ir.Value) int {
	return slices.IndexFunc(groups, func(g accessGroup) bool { return g.pointer == pointer })
}

// findGroups looks at the code up to the first call.
func findGroups(code []*ir.Value, groups []accessGroup) []accessGroup {
	if end := slices.IndexFunc(code, func(v *ir.Value) bool { return v.Op.IsCall() }); end >= 0 {
		code = code[:end]
	}
	for _, v := range code {
		if pointer, below := pointerOf(v); below != 0 && len(groups) < maxRebased && groupOf(groups, pointer) < 0 {
			groups = append(groups, accessGroup{pointer: pointer})
		}
	}
	for _, v := range code {
		pointer, below := pointerOf(v)
		if i := groupOf(groups, pointer); i >= 0 {
			groups[i].accesses, groups[i].lowest = groups[i].accesses+1, max(groups[i].lowest, below)
		}
	}
	return groups
}
