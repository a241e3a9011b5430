package main

import (
	"fmt"
	"os"

	"github.com/weircc/weir/tests/corpus"
)

func (b *bench) growth() error {
	t := newTable("Growth from a tenth of the input to all of it, in seconds and MB",
		"input", "N", "time at N/10", "time at N", "ratio", "peak at N/10", "peak at N", "ratio")
	for _, shape := range corpus.Shapes {
		if !b.selected.MatchString(shape.Name) {
			continue
		}
		small, err := b.generate(shape, shape.Size/10)
		if err != nil {
			return err
		}
		large, err := b.generate(shape, shape.Size)
		if err != nil {
			return err
		}
		for _, level := range []string{"-O2", "-O0"} {
			c, err := interleave(command(b.weirBuild(small, level).args), command(b.weirBuild(large, level).args))
			if err != nil {
				return fmt.Errorf("%s %s: %w", shape.Name, level, err)
			}
			t.row(shape.Name+" "+level, fmt.Sprint(shape.Size), seconds(c[0].wall), seconds(c[1].wall), factor(c[1].wall, c[0].wall),
				whole(c[0].peak), whole(c[1].peak), factor(c[1].peak, c[0].peak))
		}
	}
	return nil
}

func (b *bench) generate(shape corpus.Shape, n int) (corpus.Program, error) {
	dir := b.path(fmt.Sprint(shape.Name, n))
	if err := os.Mkdir(dir, 0o777); err != nil {
		return corpus.Program{}, err
	}
	return shape.Generate(dir, n)
}
