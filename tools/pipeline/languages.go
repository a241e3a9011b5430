package pipeline

import (
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle"
)

// compileSmall does what weir-simp or weir-typedrefs does, and then weir-opt.
func (b *Build) compileSmall(f *File, language frontend.Language) error {
	u, err := language(f.Path, f.Data, f.report)
	if err != nil {
		return err
	}
	f.Objects = []*ir.Unit{u}
	return middle.Optimize(u, b.Job)
}
