package main

func (b *bench) simdTimes() error {
	t := newTable("Run time at -O2 -msimd128, in seconds", "program",
		"Weir, wazero", "clang, wazero", "ratio", "to Weir without", "Weir, Node", "clang, Node", "ratio", "to Weir without")
	var engines [2]struct{ toClang, toScalar mean }
	for _, p := range b.group(true) {
		scalar := b.weirBuild(p, "-O2")
		c, err := b.race(p, true, scalar.with("-msimd128"), b.clangBuild(p, "-O2").with("-msimd128"), scalar)
		if err != nil {
			return err
		}
		cells := []string{p.Name}
		for i := range engines {
			ours, theirs, without := c[3*i].wall, c[3*i+1].wall, c[3*i+2].wall
			cells = append(cells, seconds(ours), seconds(theirs), engines[i].toClang.add(ours, theirs), engines[i].toScalar.add(ours, without))
		}
		t.row(cells...)
	}
	cells := []string{"geometric mean"}
	for _, e := range engines {
		cells = append(cells, "", "", e.toClang.String(), e.toScalar.String())
	}
	t.row(cells...)
	return nil
}
