package main

import "github.com/weircc/weir/tests/corpus"

// duel is a table of Weir's times beside clang's, on both engines.
type duel struct {
	title        string
	ours, theirs int // places among the builds of a race
}

// print takes the result of a race on both engines for each program.
func (d duel) print(programs []corpus.Program, races [][]cost) {
	t := newTable(d.title+", in seconds", "program", "Weir, wazero", "clang, wazero", "ratio", "Weir, Node", "clang, Node", "ratio")
	var engines [2]mean
	for i, p := range programs {
		cells := []string{p.Name}
		for e := range engines {
			costs := races[i][e*len(races[i])/2:]
			ours, theirs := costs[d.ours].wall, costs[d.theirs].wall
			cells = append(cells, seconds(ours), seconds(theirs), engines[e].add(ours, theirs))
		}
		t.row(cells...)
	}
	t.row("geometric mean", "", "", engines[0].String(), "", "", engines[1].String())
}

// duels races the builds of each program once, for all of the tables.
func (b *bench) duels(programs []corpus.Program, builds func(corpus.Program) ([]build, error), tables ...duel) error {
	if len(programs) == 0 {
		return nil
	}
	races := make([][]cost, len(programs))
	for i, p := range programs {
		all, err := builds(p)
		if err == nil {
			races[i], err = b.race(p, true, all...)
		}
		if err != nil {
			return err
		}
	}
	for _, d := range tables {
		d.print(programs, races)
	}
	return nil
}

func (b *bench) runTimes() error {
	builds := func(p corpus.Program) ([]build, error) {
		trained, err := b.trainedBuild(p)
		return []build{b.weirBuild(p, "-O2"), b.clangBuild(p, "-O2"), trained, b.weirBuild(p, "-O3"), b.bestClangBuild(p, "-O3")}, err
	}
	return b.duels(b.group(false), builds,
		duel{"Run time at -O2", 0, 1},
		duel{"Run time at -O2 with a profile, beside clang -O2", 2, 1},
		duel{"Run time at -O3, beside clang -O3 -flto and wasm-opt -O3", 3, 4})
}

func (b *bench) kernelTimes() error {
	builds := func(p corpus.Program) ([]build, error) {
		ours, theirs := b.weirBuild(p, "-O2"), b.clangBuild(p, "-O2")
		return []build{ours, theirs, ours.with("-msimd128"), theirs.with("-msimd128")}, nil
	}
	return b.duels(b.group(true), builds, duel{"Kernels at -O2", 0, 1}, duel{"Kernels at -O2 -msimd128", 2, 3})
}
