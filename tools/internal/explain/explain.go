// Package explain records what a build does to each function, and shows that as
// one page of HTML with no scripts and no outside parts.
package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/tools/pipeline"
)

// function is the history of one function.
type function struct {
	name     string
	start    ir.Pos
	lastLine uint32 // that has any code
	source   []string

	steps              []step
	lowered, optimised graph

	emitted   bool // it has code of its own
	place     int  // among the module's functions
	frameSize int64
	slots     []slot
	wasm      string
}

// step is the IR after a pass that changed it.
type step struct{ stage, pass, text string }

type slot struct {
	name         string
	offset, size int64
}

// recorder is called by many goroutines, but by one at a time for any function.
type recorder struct {
	wanted []string
	mu     sync.Mutex
	bySym  map[*ir.Symbol]*function
}

// Page runs a build, and returns the page for the wanted functions, or for all of
// them if none is named.
func Page(b *pipeline.Build, wanted []string) ([]byte, error) {
	r := &recorder{wanted: wanted, bySym: map[*ir.Symbol]*function{}}
	b.Positions, b.Observe, b.OnFrame = true, r.observe, r.frame
	// The sources need not be a whole program.
	b.Link.NoEntry, b.Link.ExportAll, b.Link.ImportUndefined = true, true, true
	program, err := b.Program()
	if err != nil {
		return nil, err
	}
	for _, f := range program.Funcs() {
		if history := r.find(f); history != nil {
			history.optimised = graphOf(f)
		}
	}
	parts, err := backend.Generate(program, b.Job)
	if err != nil {
		return nil, err
	}
	texts, err := backend.FunctionTexts(parts)
	if err != nil {
		return nil, err
	}
	funcs, err := r.finish(texts)
	return render(b, funcs), err
}

func (r *recorder) find(f *ir.Func) *function {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.bySym[f.Sym]
}

var stageTitles = map[string]string{"opt": "optimiser", "link": "linker", "codegen": "code generator"}

func (r *recorder) observe(f *ir.Func, after timing.Part) {
	if after == middle.Lowering {
		r.begin(f)
	} else if history := r.find(f); history != nil {
		if text := irtext.PrintFunc(f); text != history.steps[len(history.steps)-1].text {
			history.steps = append(history.steps, step{stageTitles[after.Stage], after.Pass, text})
		}
	}
}

func (r *recorder) begin(f *ir.Func) {
	start := cmp.Or(f.Start, new(ir.Pos))
	if isLibraryHeader := strings.HasPrefix(start.File, "<weir>/"); isLibraryHeader || r.wanted != nil && !slices.Contains(r.wanted, f.Sym.Name) {
		return
	}
	history := &function{
		name: f.Sym.Name, start: *start, lastLine: start.Line, lowered: graphOf(f),
		steps: []step{{"front end", middle.Lowering.Pass, irtext.PrintFunc(f)}},
	}
	for _, b := range f.Blocks {
		for _, v := range b.Code {
			if p := f.Pos(v); p != nil && p.File == start.File {
				history.lastLine = max(history.lastLine, p.Line)
			}
		}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.bySym[f.Sym] = history
}

func (r *recorder) frame(f *ir.Func, frame job.Frame) {
	history := r.find(f)
	if history == nil {
		return
	}
	history.emitted, history.place, history.frameSize = true, frame.Function, frame.Size
	for _, v := range f.Leaves {
		if offset, ok := frame.Offsets[v]; ok {
			history.slots = append(history.slots, slot{f.SlotNames[v], offset, v.Aux})
		}
	}
	slices.SortStableFunc(history.slots, func(a, b slot) int { return cmp.Compare(a.offset, b.offset) })
}

// finish returns the functions in the order of the source.
func (r *recorder) finish(texts []string) (funcs []*function, err error) {
	for _, f := range r.bySym {
		if funcs = append(funcs, f); f.emitted {
			f.wasm = texts[f.place]
		}
	}
	slices.SortFunc(funcs, func(a, b *function) int {
		return cmp.Or(cmp.Compare(a.start.File, b.start.File), cmp.Compare(a.start.Line, b.start.Line), cmp.Compare(a.name, b.name), cmp.Compare(a.wasm, b.wasm))
	})
	for _, name := range r.wanted {
		if !slices.ContainsFunc(funcs, func(f *function) bool { return f.name == name }) {
			return nil, fmt.Errorf("the sources define no function %q", name)
		}
	}
	addSources(funcs)
	return funcs, nil
}
