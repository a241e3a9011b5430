package main

import "github.com/weircc/weir/tests/corpus"

func (b *bench) sizes() error {
	hello, err := b.hello()
	if err != nil {
		return err
	}
	t := newTable("Stripped size, in bytes", "program",
		"Weir -O2", "clang -O2", "ratio", "Weir -Os", "clang -Oz", "ratio", "Weir -Oz", "clang's best", "ratio")
	row := func(p corpus.Program, means *[3]mean) error {
		modules, err := results(b.weirBuild(p, "-O2"), b.clangBuild(p, "-O2"), b.weirBuild(p, "-Os"), b.clangBuild(p, "-Oz"),
			b.weirBuild(p, "-Oz"), b.bestClangBuild(p, "-Oz"))
		if err != nil {
			return err
		}
		cells := []string{p.Name}
		for i := range means {
			ours, theirs := float64(len(modules[2*i])), float64(len(modules[2*i+1]))
			cells = append(cells, whole(ours), whole(theirs), means[i].add(ours, theirs))
		}
		t.row(cells...)
		return nil
	}
	var means [3]mean
	for _, p := range b.group(false) {
		if err := row(p, &means); err != nil {
			return err
		}
	}
	t.row("geometric mean", "", "", means[0].String(), "", "", means[1].String(), "", "", means[2].String())
	return row(hello, new([3]mean))
}
