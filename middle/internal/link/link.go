// Package link joins units into a program.
package link

import (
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
	Verify bool // check the IR after each pass
}

// Link returns the program that the inputs make. It takes the units over.
func Link(in Inputs, options Options) (*ir.Unit, error) {
	r, err := resolve(in)
	if err != nil {
		return nil, err
	}
	program, origins, err := r.merge()
	if err != nil {
		return nil, err
	}
	program.Level, program.Program = Level(in.Objects), &options.Program
	err = opt.Program(program, origins, opt.Options{Verify: options.Verify})
	if err != nil {
		return nil, err
	}
	adaptCastCalls(program)
	lowerLongjmp(program)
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
