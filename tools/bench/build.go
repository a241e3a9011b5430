package main

import (
	"errors"
	"os"
	"slices"
	"sync"

	"github.com/weircc/weir/tests/corpus"
)

// build is a command that leaves a stripped module.
type build struct {
	args   []string
	module string
	// polish is the level at which wasm-opt then rewrites the module, if it does.
	polish string
}

func (b *bench) weirBuild(p corpus.Program, level string) build {
	module := b.path(p.Name + level + ".weir.wasm")
	start := []string{b.path("bin", "weir"), "cc", level, "-s", "-w", "-o", module}
	return build{args: slices.Concat(start, p.Options, p.Sources), module: module}
}

func (b *bench) clangBuild(p corpus.Program, level string) build {
	module := b.path(p.Name + level + ".clang.wasm")
	start := []string{*clang, "--target=wasm32-wasi", "--no-wasm-opt", "-Wl,-z,stack-size=1048576", level, "-s", "-w", "-o", module}
	return build{args: slices.Concat(start, p.Options, p.Sources, p.ClangExtras), module: module}
}

// bestClangBuild optimises at link time, and then with wasm-opt, which reads from a section
// what features it may use.
func (b *bench) bestClangBuild(p corpus.Program, level string) build {
	c := b.clangBuild(p, level).with("-flto")
	c.args, c.polish = append(c.args, "-Wl,--keep-section=target_features"), level
	return c
}

// with returns the build of another module, with one more option.
func (c build) with(option string) build { return c.variant(option, option) }

func (c build) variant(suffix, option string) build {
	other := build{args: append(slices.Clone(c.args), option), module: c.module + suffix}
	other.args[slices.Index(c.args, c.module)] = other.module
	return other
}

// result returns the module, and builds it unless an earlier table did.
func (c build) result() ([]byte, error) {
	if _, err := os.Stat(c.module); err != nil {
		if _, err = measure(c.args...); err == nil && c.polish != "" {
			_, err = measure(*wasmOpt, c.polish, "--strip-target-features", c.module, "-o", c.module)
		}
		if err != nil {
			return nil, err
		}
	}
	return os.ReadFile(c.module)
}

// results makes the modules side by side.
func results(builds ...build) ([][]byte, error) {
	modules, errs := make([][]byte, len(builds)), make([]error, len(builds))
	var all sync.WaitGroup
	for i, c := range builds {
		all.Go(func() { modules[i], errs[i] = c.result() })
	}
	all.Wait()
	return modules, errors.Join(errs...)
}
