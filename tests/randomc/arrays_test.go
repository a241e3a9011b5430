package randomc

import (
	"strings"
	"sync"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/tests/internal/cgen"
	"github.com/weircc/weir/tests/internal/harness"
	"github.com/weircc/weir/tools/pipeline"
)

const vectorOptions = "-O2 -msimd128"

func TestArrays(t *testing.T) {
	sets := []string{vectorOptions}
	if *options != "" {
		sets = strings.Split(*options, ",")
	}
	eachProgram(t, *count/10+1, cgen.Arrays, func(t *testing.T, p program) {
		for _, set := range sets {
			trained, args := p.train(t, set, func(build string, r harness.Result) { p.passes(t, build, r) })
			r := trained.runWeir(t, args, "")
			if p.passes(t, set, r) && *native && r.Stdout != p.runNative(t).Stdout {
				p.fail(t, set, "the output differs from that of gcc's build")
			}
		}
	})
}

func TestArraysAreDefined(t *testing.T) {
	harness.Tool(t, "gcc")
	n := min(*count, 2)
	if *sanitize {
		n = *count/10 + 1
	}
	eachProgram(t, n, cgen.Arrays, func(t *testing.T, p program) {
		p.passes(t, "gcc with sanitisers", p.runNative(t, "-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"))
	})
}

// vectorized returns the names of the functions that come to have vectors.
func (p program) vectorized() (map[string]bool, error) {
	var mu sync.Mutex
	names := map[string]bool{}
	b := pipeline.NewBuild(job.Job{Files: p.fs()})
	b.Report = func(diag.Diagnostic) {}
	b.Observe = func(f *ir.Func, _ timing.Part) {
		mu.Lock()
		defer mu.Unlock()
		for _, block := range f.Blocks {
			for _, v := range block.Code {
				if v.Type == ir.V128 {
					names[f.Sym.Name] = true
				}
			}
		}
	}
	command := cli.Command{Flags: b.Flags()}
	if _, err := command.Parse(strings.Fields(vectorOptions)); err != nil {
		return nil, err
	}
	u, err := middle.Lower(func(emit func(*astpb.Decl) error) error { return frontend.Parse("unit0.c", *b.Job, emit) }, b.Job)
	if err != nil {
		return nil, err
	}
	return names, middle.Optimize(u, b.Job)
}

func TestArraysReachVectorizer(t *testing.T) {
	const programs = 8
	loops := 0
	for seed := range uint64(programs) {
		names, err := program{seed: seed, files: cgen.Arrays(seed)}.vectorized()
		if err != nil {
			t.Fatal(err)
		}
		for name := range names {
			if strings.HasPrefix(name, "plain") {
				t.Errorf("seed %d: %s is vectorised, and so is no check", seed, name)
			} else if strings.HasPrefix(name, "loop") {
				loops++
			}
		}
	}
	const all = programs * cgen.ArrayLoops
	if t.Logf("%d of %d loops are vectorised", loops, all); loops <= all/2 {
		t.Error("that is not most of them")
	}
}
