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
	"github.com/weircc/weir/tests/internal/interp"
	"github.com/weircc/weir/tools/pipeline"
)

// version is a function as a pass left it.
type version struct {
	pass string
	code *interp.Code
}

// history holds a program as it was lowered, and each later version of its functions.
type history struct {
	lowered  interp.Program
	mu       sync.Mutex
	versions map[*ir.Symbol][]version
}

func (h *history) observe(f *ir.Func, after timing.Part) {
	code := interp.Snapshot(f)
	h.mu.Lock()
	defer h.mu.Unlock()
	if list := h.versions[f.Sym]; h.lowered.Code[f.Sym] != nil && (list == nil || !reflect.DeepEqual(list[len(list)-1].code, code)) {
		h.versions[f.Sym] = append(list, version{after.Pass, code})
	}
}

// record compiles and links p. The C library is left to the interpreter.
func (p program) record(t *testing.T, options string) (*history, error) {
	h := &history{versions: map[*ir.Symbol][]version{}}
	b := pipeline.NewBuild(job.Job{Files: p.fs()})
	b.Observe, b.Report = h.observe, func(diag.Diagnostic) {}
	command := cli.Command{Flags: b.Flags()}
	if _, err := command.Parse(strings.Fields(options + " -nostdlib -Wl,--entry=main,--allow-undefined")); err != nil {
		return nil, err
	}
	var in pipeline.Input
	for _, path := range p.units() {
		u, err := middle.Lower(func(emit func(*astpb.Decl) error) error { return frontend.Parse(path, *b.Job, emit) }, b.Job)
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
	for step, more := 0, true; more; step++ {
		next := now
		next.Code, more = maps.Clone(now.Code), false
		for s, versions := range h.versions {
			if step < len(versions) {
				next.Code[s], more = versions[step].code, true
			}
		}
		if more && behaviour(next) != want {
			return h.blame(now, step, want)
		}
		now = next
	}
	return ""
}

func (h *history) blame(p interp.Program, step int, want string) string {
	for _, s := range slices.SortedFunc(maps.Keys(h.versions), func(a, b *ir.Symbol) int { return strings.Compare(a.Name, b.Name) }) {
		if versions := h.versions[s]; step < len(versions) {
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
		h, err := p.record(t, options)
		if err != nil {
			t.Fatal(err)
		}
		if fault := h.firstFault(); fault != "" {
			p.fail(t, options, fault)
		}
	})
}
