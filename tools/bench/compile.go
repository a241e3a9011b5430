package main

import (
	"os"
	"slices"

	"github.com/weircc/weir/internal/corpus"
)

// build is a command that leaves a stripped module.
type build struct {
	args   []string
	module string
}

func (b *bench) weirBuild(p corpus.Program, level string) build {
	module := b.path(p.Name + level + ".weir.wasm")
	return build{slices.Concat([]string{b.path("bin", "weir"), "cc", level, "-s", "-w", "-o", module}, p.Options, p.Sources), module}
}

func (b *bench) clangBuild(p corpus.Program, level string) build {
	module := b.path(p.Name + level + ".clang.wasm")
	start := []string{*clang, "--target=wasm32-wasi", "--no-wasm-opt", "-Wl,-z,stack-size=1048576", level, "-s", "-w", "-o", module}
	return build{slices.Concat(start, p.Options, p.Sources, p.ClangExtras), module}
}

// with returns the build of another module, with one more option.
func (c build) with(option string) build {
	other := build{append(slices.Clone(c.args), option), c.module + option}
	other.args[slices.Index(c.args, c.module)] = other.module
	return other
}

// result returns the module, and builds it unless an earlier table did.
func (c build) result() ([]byte, error) {
	if _, err := os.Stat(c.module); err != nil {
		if _, err := measure(c.args...); err != nil {
			return nil, err
		}
	}
	return os.ReadFile(c.module)
}

func (b *bench) group(kernels bool) []corpus.Program {
	return slices.DeleteFunc(slices.Clone(b.programs), func(p corpus.Program) bool { return p.Kernel != kernels })
}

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
		for _, level := range []string{"-O2", "-O0"} {
			costs, err := interleave(command(b.weirBuild(p, level).args), command(b.clangBuild(p, level).args), command(tcc))
			if err != nil {
				return err
			}
			ours, theirs, limit := costs[0], costs[1], costs[2]
			t.row(p.Name+" "+level, seconds(ours.wall), seconds(theirs.wall), factor(theirs.wall, ours.wall),
				seconds(ours.cpu), seconds(theirs.cpu), whole(ours.peak), whole(theirs.peak),
				seconds(limit.wall), factor(ours.wall, limit.wall))
		}
	}
	return nil
}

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
