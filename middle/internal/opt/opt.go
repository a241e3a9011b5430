package opt

import (
	"context"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/ipo"
	"github.com/weircc/weir/middle/internal/libcall"
	"github.com/weircc/weir/middle/internal/pass"
)

// Options controls the optimiser.
type Options struct {
	Level  ir.Level
	Tuning ir.Tuning
	Passes []string // if not nil, exactly these run, once each; see CheckPasses
	Verify bool     // check the IR after each pass

	Context context.Context // if not nil, it can cancel the work

	// Observe, if not nil, sees each function after each pass. Several goroutines
	// call it.
	Observe func(f *ir.Func, pass string)

	NoStrictAliasing bool
	NoBuiltins       cli.NoBuiltins
}

// Unit optimises a translation unit.
func Unit(u *ir.Unit, options Options) error {
	u.Level = options.Level
	for _, s := range u.Symbols {
		if libcall.Knows(s.Name) && options.NoBuiltins.Has(s.Name) {
			s.Marks |= ir.NoBuiltin
		}
		if f := s.Func; f != nil {
			if f.Level, f.Tuning = options.Level, f.Tuning|options.Tuning; options.NoStrictAliasing {
				forgetAliasKinds(f)
			}
		}
	}
	m := newManager(u, options)
	if u.Program == nil { // else the linker has had the last word
		if err := m.run(steps("builtins")); err != nil {
			return err
		}
	}
	if options.Passes != nil {
		return m.run(steps(options.Passes...))
	}
	if err := m.run(unitStart.parse()(options.Level)); err != nil {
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
func Refresh(u *ir.Unit, origins []Origin, options Options) error {
	return newManager(u, options).optimize(func(c *pass.Context) bool {
		return c.F.Level != ir.O0 && (origins[c.F.Sym.Index].Stale || ipo.GainsFromOtherUnits(c, origins))
	})
}

// Program finishes a linked program, whose units have been through Unit.
func Program(u *ir.Unit, origins []Origin, options Options) error {
	if options.Passes != nil {
		return Run(u, options, options.Passes...)
	}
	if err := Refresh(u, origins, options); err != nil {
		return err
	}
	return newManager(u, options).run(parse(programEnd))
}

// Run runs just the named passes.
func Run(u *ir.Unit, options Options, names ...string) error {
	return newManager(u, options).run(steps(names...))
}

// Expand runs the pass of that name on functions that are in no program yet, and
// reports which are then stale.
func Expand(funcs []*ir.Func, options Options) (stale []bool, err error) {
	m, expand := manager{Options: options, stage: "link"}, steps("expand")
	stale = make([]bool, len(funcs))
	err = parallel.With(len(funcs), func(c *pass.Context, i int) error {
		c.Begin(funcs[i])
		err := m.onFunction(c, expand)
		stale[i] = c.Stale
		return err
	})
	return stale, err
}
