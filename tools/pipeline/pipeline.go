// Package pipeline wires the stages together in one process. It is the one
// library that sees all of them, and only commands and the Go API import it. It is not
// a stable API.
package pipeline

import (
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/proto/astpb"
)

// Compile does what weir-parse, weir-lower and weir-opt do.
func Compile(path string, j job.Job) (*ir.Unit, error) {
	j.Window = middle.Window
	u, err := middle.Lower(func(emit func(*astpb.Decl) error) error { return frontend.Parse(path, j, emit) }, &j)
	if err != nil {
		return nil, err
	}
	return u, middle.Optimize(u, &j)
}
