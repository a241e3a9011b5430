package regalloc

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
)

// choose returns the function to allocate, or why the unit cannot be expressed.
func choose(u *ir.Unit) (*ir.Func, *diag.Diagnostic) {
	funcs := u.Funcs()
	if i := slices.IndexFunc(funcs, func(f *ir.Func) bool { return f.Sym.Name == ir.SmallProgram }); i >= 0 {
		funcs = funcs[i : i+1]
	}
	if len(funcs) == 0 {
		return nil, &diag.Diagnostic{Severity: diag.Error, Position: diag.Position{File: u.Source}, Message: "the unit defines no function"}
	}
	for _, f := range funcs {
		removeUnused(f)
		for _, b := range f.Blocks {
			for v := range b.Values() {
				if what := inexpressible(v); what != "" {
					return nil, refuse(u, f, f.Pos(v), what)
				}
			}
		}
		if f.Sym.Sig.Result != ir.I32 {
			return nil, refuse(u, f, nil, "a result that is not a 32-bit integer")
		}
	}
	if len(funcs) > 1 {
		return nil, refuse(u, funcs[1], nil, "a second function")
	}
	return funcs[0], nil
}

func refuse(u *ir.Unit, f *ir.Func, at *ir.Pos, what string) *diag.Diagnostic {
	d := &diag.Diagnostic{Severity: diag.Error, Message: "Pseudo Assembly cannot express " + what}
	if at = cmp.Or(at, f.Start); at != nil {
		d.Position = diag.Position{File: at.File, Line: int(at.Line), Column: int(at.Column)}
	} else {
		d.File = u.Source
		d.Notes = []diag.Diagnostic{{Message: "the IR has no positions; weir-lower -g keeps them"}}
	}
	if f.Sym.Name != ir.SmallProgram {
		d.Message += fmt.Sprintf(", in '%s'", f.Sym.Name)
	}
	return d
}

// inexpressible names what the target lacks for v, if anything.
func inexpressible(v *ir.Value) string {
	switch {
	case v.Op.IsCall():
		return "a call"
	case v.Op.Reads() || v.Op.Writes():
		return "the use of memory"
	case v.Op.Divides():
		return "division"
	}
	for _, x := range append([]*ir.Value{v}, v.Args...) {
		switch {
		case x.Type != ir.I32 && x.Type != ir.Void:
			return "a value of type " + x.Type.String()
		case x.Op == ir.Addr || x.Op == ir.Slot:
			return "an address"
		case x.Op == ir.Param && x.Aux > 0:
			return "a second input"
		}
	}
	if !isNative(v.Op) && v.Op != ir.Switch && expansion(v.Op) == nil {
		return "the operation " + v.Op.String()
	}
	return ""
}

// removeUnused drops the values that nothing needs. Each would take a register,
// though it is never live.
func removeUnused(f *ir.Func) {
	used := make([]bool, f.NumValues())
	var work []*ir.Value
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if v.HasEffect() || v.Op.IsPure() && !v.Speculable() {
				work = append(work, v)
			}
		}
	}
	for len(work) > 0 {
		v := work[len(work)-1]
		if work = work[:len(work)-1]; !used[v.ID] {
			used[v.ID], work = true, append(work, v.Args...)
		}
	}
	for _, b := range f.Blocks {
		for v := range b.Values() {
			if !used[v.ID] {
				v.Delete()
			}
		}
	}
	f.Compact()
}
