package opt

import (
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/ipo"
	"github.com/weircc/weir/middle/internal/libcall"
	"github.com/weircc/weir/middle/internal/pass"
)

// Unit optimises a translation unit.
func Unit(u *ir.Unit, j *job.Job) error {
	u.Level = j.Level
	for _, s := range u.Symbols {
		if libcall.Knows(s.Name) && j.NoBuiltins.Has(s.Name) {
			s.Marks |= ir.NoBuiltin
		}
		if f := s.Func; f != nil {
			if f.Level, f.Tuning = j.Level, f.Tuning|j.Tuning; j.NoStrictAliasing {
				forgetAliasKinds(f)
			}
		}
	}
	m := newManager(u, j)
	if u.Program == nil { // else the linker has had the last word
		if err := m.run(steps("builtins")); err != nil {
			return err
		}
	}
	if j.Passes != nil {
		return m.run(steps(j.Passes...))
	}
	if err := m.run(unitStart.parse()(j.Level)); err != nil {
		return err
	}
	return m.optimize(func(*pass.Context) bool { return true })
}

// forgetAliasKinds lets every access of f touch an object of any type.
func forgetAliasKinds(f *ir.Func) {
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			v.Alias = ir.AliasAny
		}
	}
}

// Origin is what the linker knows of a symbol of a program.
type Origin = ipo.Origin

// Refresh optimises anew the functions that are stale, or that gain by inlining from
// another unit. There is an origin for each symbol.
func Refresh(u *ir.Unit, origins []Origin, j *job.Job) error {
	return newManager(u, j).refresh(origins)
}

func (m *manager) refresh(origins []Origin) error {
	return m.optimize(func(c *pass.Context) bool {
		s := c.F.Sym
		return c.F.Level != ir.O0 && (origins[s.Index].Stale || m.program.Stale[s] && ipo.WorthRedoing(c.F) || ipo.GainsFromOtherUnits(c, origins))
	})
}

// Program finishes a linked program, whose units have been through Unit.
func Program(u *ir.Unit, origins []Origin, j *job.Job) error {
	if j.Passes != nil {
		return Run(u, j, j.Passes...)
	}
	m := newManager(u, j)
	if err := m.run(parse(programStart)); err != nil {
		return err
	}
	if err := m.refresh(origins); err != nil {
		return err
	}
	return m.run(parse(programEnd))
}

// Run runs just the named passes.
func Run(u *ir.Unit, j *job.Job, names ...string) error {
	return newManager(u, j).run(steps(names...))
}

// Expand runs the pass of that name on functions that are in no program yet, and
// reports which are then stale.
func Expand(funcs []*ir.Func, j *job.Job) (stale []bool, err error) {
	m, expand := manager{Job: j, stage: "link"}, steps("expand")
	stale = make([]bool, len(funcs))
	err = parallel.With(len(funcs), func(c *pass.Context, i int) error {
		c.Begin(funcs[i])
		err := m.onFunction(c, expand)
		stale[i] = c.Stale
		return err
	})
	return stale, err
}
