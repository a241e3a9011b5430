package main

import "github.com/weircc/weir/tests/corpus"

func (b *bench) libcTimes() error {
	t := newTable("The C library on wazero at -O2, in seconds", "part", "Weir", "wasi-libc", "ratio")
	var all mean
	for _, p := range b.chosen(corpus.LibraryKernels(b.dir)) {
		c, err := b.race(p, false, b.weirBuild(p, "-O2"), b.clangBuild(p, "-O2"))
		if err != nil {
			return err
		}
		t.row(p.Name, seconds(c[0].wall), seconds(c[1].wall), all.add(c[0].wall, c[1].wall))
	}
	t.row("geometric mean", "", "", all.String())
	return nil
}
