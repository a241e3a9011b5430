// Package link joins units into a program.
package link

import (
	"cmp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle/internal/opt"
)

// Inputs are the units that a link draws on.
type Inputs struct {
	Objects []*ir.Unit

	// A member of an archive joins the link if it defines a symbol that an object
	// or another joined member needs. The first such member wins.
	Members []*ir.Unit

	// Library returns the units of the C library that define any of the names.
	// It is asked only for what reachable code needs and nothing else defines,
	// and never returns a unit twice. It may be nil.
	Library func(names []string) ([]*ir.Unit, error)
}

// defaultStackSize is the size in bytes of the shadow stack, unless told.
const defaultStackSize = 1 << 20

// Link returns the program that the inputs make. It takes the units over.
func Link(in Inputs, j *job.Job) (*ir.Unit, error) {
	r, err := resolve(in, j)
	if err != nil {
		return nil, err
	}
	program, origins, err := r.merge()
	if err != nil {
		return nil, err
	}
	settings := j.Link.Program
	settings.StackSize, settings.Padded = cmp.Or(settings.StackSize, defaultStackSize), r.isPadded()
	program.Level, program.Program = Level(in.Objects), &settings
	if program.Level == ir.Os {
		shareTuning(program)
	}
	if err := opt.Program(program, origins, j); err != nil {
		return nil, err
	}
	if j.Verify {
		return program, verify.Unit(program)
	}
	return program, nil
}

// Level returns the level for the C library: small if all objects are, else fast.
func Level(objects []*ir.Unit) ir.Level {
	for _, u := range objects {
		if u.Level != ir.Os {
			return ir.O2
		}
	}
	return ir.Os
}

// shareTuning has the C library, which has one form for size, follow a program built with -Oz.
func shareTuning(program *ir.Unit) {
	funcs := program.Funcs()
	if slices.ContainsFunc(funcs, func(f *ir.Func) bool { return f.Tuning&ir.Smallest != 0 }) {
		for _, f := range funcs {
			f.Tuning |= ir.Smallest
		}
	}
}
