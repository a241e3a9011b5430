package main

import (
	"os"
	"slices"

	"github.com/weircc/weir/tests/corpus"
)

const helloSource = `#include <stdio.h>
int main(void) { printf("%s %d\n", "hello", 42); }
`

func (b *bench) hello() (corpus.Program, error) {
	p := corpus.Program{Name: "hello", Sources: []string{b.path("hello.c")}}
	return p, os.WriteFile(p.Sources[0], []byte(helloSource), 0o666)
}

func (b *bench) compileTimes() error {
	hello, err := b.hello()
	if err != nil {
		return err
	}
	t := newTable("Compile and link, in seconds and MB",
		"program", "Weir", "clang", "times faster", "Weir CPU", "clang CPU", "Weir peak", "clang peak", "tcc", "times tcc")
	for _, p := range append(b.group(false), hello) {
		tcc := slices.Concat([]string{"tcc", "-w", "-o", b.path(p.Name + ".tcc")}, p.Options, p.Sources, []string{"-lm"})
		_, tccFailure := measure(tcc...)
		levels := []string{"-O2"}
		if p.Name == "sqlite" {
			levels = []string{"-O2", "-O3", "-O0"}
		}
		for _, level := range levels {
			contenders := []func() (cost, error){command(b.weirBuild(p, level).args), command(b.clangBuild(p, level).args)}
			if tccFailure == nil {
				contenders = append(contenders, command(tcc))
			}
			costs, err := interleave(contenders...)
			if err != nil {
				return err
			}
			ours, theirs := costs[0], costs[1]
			cells := []string{p.Name + " " + level, seconds(ours.wall), seconds(theirs.wall), factor(theirs.wall, ours.wall),
				seconds(ours.cpu), seconds(theirs.cpu), whole(ours.peak), whole(theirs.peak)}
			if tccFailure == nil {
				cells = append(cells, seconds(costs[2].wall), factor(ours.wall, costs[2].wall))
			}
			t.row(cells...)
		}
	}
	return nil
}
