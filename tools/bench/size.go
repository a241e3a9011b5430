package main

import "github.com/weircc/weir/tests/corpus"

func (b *bench) sizes() error {
	hello, err := b.hello()
	if err != nil {
		return err
	}
	t := newTable("Stripped size, in bytes", "program", "Weir -O2", "clang -O2", "ratio", "Weir -Os", "clang -Oz", "ratio")
	var fast, small mean
	row := func(p corpus.Program, fast, small *mean) error {
		var n []float64
		for _, c := range []build{b.weirBuild(p, "-O2"), b.clangBuild(p, "-O2"), b.weirBuild(p, "-Os"), b.clangBuild(p, "-Oz")} {
			module, err := c.result()
			if err != nil {
				return err
			}
			n = append(n, float64(len(module)))
		}
		t.row(p.Name, whole(n[0]), whole(n[1]), fast.add(n[0], n[1]), whole(n[2]), whole(n[3]), small.add(n[2], n[3]))
		return nil
	}
	for _, p := range b.group(false) {
		if err := row(p, &fast, &small); err != nil {
			return err
		}
	}
	t.row("geometric mean", "", "", fast.String(), "", "", small.String())
	return row(hello, new(mean), new(mean))
}
