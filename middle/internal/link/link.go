// Package link joins units into a program.
package link

import (
	"context"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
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

// Options controls a link.
type Options struct {
	ir.Program

	// A program starts at _start, which calls main, unless it has an Entry of its
	// own or is a library: a Reactor, which the host starts by _initialize, or one
	// with NoEntry, which has that only if it has constructors.
	Entry            string
	Reactor, NoEntry bool

	Exports   []Export
	ExportAll bool     // every external symbol that the objects define
	Needed    []string // symbols to take from the archives, used or not

	ImportUndefined bool // from env, if it is a function; otherwise it is null
	AllowDuplicates bool // the first definition wins

	// These are as for the optimiser.
	Passes  []string
	Verify  bool
	Context context.Context
	Observe func(f *ir.Func, pass string)
}

func (o *Options) optimizing() opt.Options {
	return opt.Options{Passes: o.Passes, Verify: o.Verify, Context: o.Context, Observe: o.Observe}
}

// Link returns the program that the inputs make. It takes the units over.
func Link(in Inputs, options Options) (*ir.Unit, error) {
	r, err := resolve(in, options)
	if err != nil {
		return nil, err
	}
	program, origins, err := r.merge()
	if err != nil {
		return nil, err
	}
	program.Level, program.Program = Level(in.Objects), &options.Program
	if err := opt.Program(program, origins, options.optimizing()); err != nil {
		return nil, err
	}
	if options.Verify {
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
