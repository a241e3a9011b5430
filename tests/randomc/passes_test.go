package randomc

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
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
	"github.com/weircc/weir/tests/internal/interp"
	"github.com/weircc/weir/tools/pipeline"
)

// version is a function as a pass left it.
type version struct {
	pass string
	code *interp.Code
}

// jointPass changes callers and callees together, so no mix of their versions from before and
// after it will run. Each time that it runs is an era of its own, and another follows.
const jointPass = "arguments"

// An era holds the versions that functions get in it.
type era map[*ir.Symbol][]version

// history holds a program as it was lowered, and each later version of its functions.
type history struct {
	lowered interp.Program
	mu      sync.Mutex
	eras    []era
	reached map[*ir.Symbol]int // the index of its era
	latest  map[*ir.Symbol]*interp.Code
}

func (h *history) observe(f *ir.Func, after timing.Part) {
	code := interp.Snapshot(f)
	h.mu.Lock()
	defer h.mu.Unlock()
	s, at := f.Sym, h.reached[f.Sym]
	if after.Pass == jointPass {
		at, h.reached[s] = at+1, at+2
	}
	if h.lowered.Code[s] == nil || reflect.DeepEqual(h.latest[s], code) {
		return
	}
	for len(h.eras) <= at {
		h.eras = append(h.eras, era{})
	}
	h.eras[at][s], h.latest[s] = append(h.eras[at][s], version{after.Pass, code}), code
}

func (p program) newBuild(t *testing.T, options []string) *pipeline.Build {
	b := pipeline.NewBuild(job.Job{Files: p.fs()})
	b.Report = func(diag.Diagnostic) {}
	command := cli.Command{Flags: b.Flags()}
	if _, err := command.Parse(options); err != nil {
		t.Fatal(err)
	}
	return b
}

func lower(b *pipeline.Build, path string) (*ir.Unit, error) {
	return middle.Lower(func(emit func(*astpb.Decl) error) error { return frontend.Parse(path, *b.Job, emit) }, b.Job)
}

// record compiles and links p. The C library is left to the interpreter.
func (p program) record(t *testing.T, options []string) (*history, error) {
	h := &history{reached: map[*ir.Symbol]int{}, latest: map[*ir.Symbol]*interp.Code{}}
	b := p.newBuild(t, append(options, "-nostdlib", "-Wl,--entry=main,--allow-undefined"))
	b.Observe = h.observe
	var in pipeline.Input
	for _, path := range p.units() {
		u, err := lower(b, path)
		if err != nil {
			return nil, err
		}
		h.lowered.Add(u)
		if err := middle.Optimize(u, b.Job); err != nil {
			return nil, err
		}
		in.Objects = append(in.Objects, u)
	}
	_, err := b.Join([]pipeline.Input{in})
	return h, err
}

// behaviour returns all that can be seen of a run.
func behaviour(p interp.Program) string {
	m := interp.New(p)
	status, err := m.Call(p.Exposed["main"])
	return fmt.Sprintf("%sstatus %d, error %v", m.Output, status, err)
}

// firstFault moves all functions on by one version at a time. If that changes the
// behaviour, it finds a function to blame.
func (h *history) firstFault() string {
	now := h.lowered
	want := behaviour(now)
	if !strings.HasSuffix(want, "status 0, error <nil>") {
		return "once lowered: " + want
	}
	for _, e := range h.eras {
		for step, more := 0, true; more; step++ {
			next := now
			next.Code, more = maps.Clone(now.Code), false
			for s, versions := range e {
				if step < len(versions) {
					next.Code[s], more = versions[step].code, true
				}
			}
			if more && behaviour(next) != want {
				return e.blame(now, step, want)
			}
			now = next
		}
	}
	return ""
}

func (e era) blame(p interp.Program, step int, want string) string {
	for _, s := range slices.SortedFunc(maps.Keys(e), func(a, b *ir.Symbol) int { return strings.Compare(a.Name, b.Name) }) {
		if versions := e[s]; step < len(versions) {
			if versions[step].pass == jointPass {
				return jointPass + " has changed what the program does"
			}
			p.Code[s] = versions[step].code
			if got := behaviour(p); got != want {
				return fmt.Sprintf("%s has changed what %s does: %s", versions[step].pass, s.Name, got[strings.LastIndex(got, "status"):])
			}
		}
	}
	return "the interpreter is not deterministic"
}

func TestEachPassKeepsBehaviour(t *testing.T) {
	eachProgram(t, *count/3, cgen.Generate, func(t *testing.T, p program) {
		optimising := slices.DeleteFunc(optionsFor(p.seed), func(options string) bool { return options == "-O0" })
		options := optimising[p.seed%uint64(len(optimising))]
		trained, args := p.train(t, options, func(build string, r harness.Result) { p.passes(t, build, r) })
		h, err := trained.record(t, args)
		if err != nil {
			t.Fatal(err)
		}
		if fault := h.firstFault(); fault != "" {
			p.fail(t, options, fault)
		}
	})
}
