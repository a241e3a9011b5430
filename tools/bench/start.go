package main

import (
	"os"
	"slices"

	"github.com/weircc/weir/tests/corpus"
)

func (b *bench) startTimes() error { return b.ifChosen("sqlite", b.startTime) }

// startTime runs p with no input, so that it does little but start.
func (b *bench) startTime(p corpus.Program) error {
	c := b.weirBuild(p, "-O2")
	if _, err := c.result(); err != nil {
		return err
	}
	cache := b.path("cache")
	again := command(slices.Concat([]string{"env", "WEIR_CACHE=" + cache, b.path("bin", "weir"), "run", c.module}, p.Steps[0]))
	first := func() (cost, error) {
		if err := os.RemoveAll(cache); err != nil {
			return cost{}, err
		}
		return again()
	}
	costs, err := interleave(first, again)
	if err != nil {
		return err
	}
	t := newTable("Start-up of weir run, in seconds", "program", "first run", "second run", "ratio")
	t.row(p.Name, seconds(costs[0].wall), seconds(costs[1].wall), ratio(costs[1].wall, costs[0].wall))
	return nil
}
