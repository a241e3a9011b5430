package main

import (
	"os"
	"slices"

	"github.com/weircc/weir/tests/corpus"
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
