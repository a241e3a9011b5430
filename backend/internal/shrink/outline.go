package shrink

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"github.com/weircc/weir/proto/modulepb"
)

// A call must save this many bytes where it is made. A short loop without calls stays so.
const (
	minSaving       = 1
	minSavingInLoop = 3
	tightLoop       = 70 // instructions
)

const (
	maxRun    = 40  // instructions
	maxInputs = 100 // operands, which become parameters
	// What a function takes besides its code: its type, size, locals and end.
	functionOverhead = 5
	// A function that is called this often is likely to get an index of one byte.
	manyCalls = 28
)

// run is where a pattern occurs.
type run struct {
	hash            uint64
	function, start int32
	length          uint8
	saving          int16 // with a call of two bytes
	cost            int16 // of its function
}

// candidate is the runs of one pattern.
type candidate struct {
	runs []run
	gain int
}

func (c *candidate) weigh() {
	each := int(c.runs[0].saving)
	if len(c.runs) < manyCalls {
		each--
	}
	c.gain = each*len(c.runs) - int(c.runs[0].cost)
}

// queue has the candidate with the most gain first.
type queue []candidate

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].gain > q[j].gain }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(c any)        { *q = append(*q, c.(candidate)) }
func (q *queue) Pop() (c any) {
	c, *q = (*q)[len(*q)-1], (*q)[:len(*q)-1]
	return c
}

// outliner is one round of outlining.
type outliner struct {
	*module
	steps   [][]step // by function
	taken   [][]bool
	calls   []map[int32]replacement
	pattern pattern
}

type replacement struct {
	length int32
	code   []instruction
}

// outline moves the runs that are repeated into functions, the most gainful first.
func (m *module) outline() {
	o := outliner{module: m, steps: make([][]step, len(m.funcs)), taken: make([][]bool, len(m.funcs)), calls: make([]map[int32]replacement, len(m.funcs))}
	q := o.findCandidates()
	for heap.Init(&q); len(q) > 0; {
		c := heap.Pop(&q).(candidate)
		if c.runs = o.free(c.runs); len(c.runs) < 2 {
			continue
		}
		if c.weigh(); c.gain > 0 && len(q) > 0 && c.gain < q[0].gain {
			heap.Push(&q, c)
		} else if c.gain > 0 {
			o.extract(c.runs)
		}
	}
	for place, calls := range o.calls {
		if calls != nil {
			m.funcs[place].replace(calls)
		}
	}
}

func (o *outliner) findCandidates() (q queue) {
	d := describer{module: o.module, effects: map[modulepb.Opcode]effect{}}
	var runs []run
	for place, f := range o.funcs {
		if !f.fixed {
			o.steps[place], o.taken[place] = d.steps(f), make([]bool, len(f.code))
			runs = o.appendRuns(runs, int32(place))
		}
	}
	slices.SortFunc(runs, func(a, b run) int {
		if a.hash != b.hash {
			return cmp.Compare(a.hash, b.hash)
		}
		return cmp.Or(cmp.Compare(a.function, b.function), cmp.Compare(a.start, b.start))
	})
	for len(runs) > 0 {
		n := 1
		for n < len(runs) && runs[n].hash == runs[0].hash {
			n++
		}
		c := candidate{runs: runs[:n:n]}
		if c.weigh(); c.gain > 0 {
			q = append(q, c)
		}
		runs = runs[n:]
	}
	return q
}

// leastSavings returns what a call must save in place of each instruction.
func (f *function) leastSavings() []int32 {
	var open []int
	least, lastCall, loops := make([]int32, len(f.code)), -1, 0
	for i, in := range f.code {
		if least[i] = minSaving; loops > 0 {
			least[i] = minSavingInLoop
		}
		switch in.op {
		case modulepb.Opcode_LOOP:
			open, loops = append(open, i), loops+1
		case modulepb.Opcode_BLOCK, modulepb.Opcode_IF:
			open = append(open, i)
		case modulepb.Opcode_CALL, modulepb.Opcode_CALL_INDIRECT:
			lastCall = i
		case modulepb.Opcode_END:
			start := open[len(open)-1]
			if open = open[:len(open)-1]; f.code[start].op != modulepb.Opcode_LOOP {
				continue
			}
			loops--
			for j := start; j < i && lastCall < start && i-start <= tightLoop; j++ {
				least[j] = math.MaxInt32
			}
		}
	}
	return least
}

func (o *outliner) appendRuns(runs []run, place int32) []run {
	code, steps, p := o.funcs[place].code, o.steps[place], &o.pattern
	for start, least := range o.funcs[place].leastSavings() {
		p.reset()
		for end := start; end < min(start+maxRun, len(code)) && p.extend(code[end], &steps[end]); end++ {
			if _, possible := p.result(); !possible {
				continue
			}
			if saving := p.size - p.mentionSize() - 2; saving >= least {
				cost := p.size + 2*int32(len(p.inputs)+min(p.set, 1)*2) + functionOverhead
				runs = append(runs, run{p.hash, place, int32(start), uint8(end - start + 1), int16(saving), int16(cost)})
			}
		}
	}
	return runs
}

// free returns the runs that overlap neither one that is taken nor the one before.
func (o *outliner) free(runs []run) []run {
	last := run{function: -1}
	return slices.DeleteFunc(runs, func(r run) bool {
		if r.function == last.function && r.start < last.start+int32(last.length) || slices.Contains(o.marks(r), true) {
			return true
		}
		last = r
		return false
	})
}

func (o *outliner) marks(r run) []bool { return o.taken[r.function][r.start:][:r.length] }

// study sets the pattern to that of a run, and returns its function.
func (o *outliner) study(r run) (*modulepb.FuncType, []valueType, []instruction) {
	code := o.funcs[r.function].code[r.start:][:r.length]
	o.pattern.reset()
	for i, in := range code {
		o.pattern.extend(in, &o.steps[r.function][int(r.start)+i])
	}
	return o.pattern.function(code)
}

func sameType(a, b *modulepb.FuncType) bool {
	return slices.Equal(a.Params, b.Params) && slices.Equal(a.Results, b.Results)
}

func sameCode(a, b []instruction) bool {
	return slices.EqualFunc(a, b, func(x, y instruction) bool { return x.op == y.op && slices.Equal(x.immediates, y.immediates) })
}

func (o *outliner) extract(runs []run) {
	t, locals, code := o.study(runs[0])
	number := slices.IndexFunc(o.Types, func(other *modulepb.FuncType) bool { return sameType(t, other) })
	if number < 0 {
		number, o.Types = len(o.Types), append(o.Types, t)
	}
	made := &function{Function: &modulepb.Function{Type: uint32(number), Locals: locals}, code: code}
	if o.funcs[0].Name != "" {
		made.Name = "shared"
	}
	for _, r := range runs {
		if otherType, otherLocals, otherCode := o.study(r); !sameType(t, otherType) || !slices.Equal(locals, otherLocals) || !sameCode(code, otherCode) {
			continue // only the hashes agree
		}
		if o.calls[r.function] == nil {
			o.calls[r.function] = map[int32]replacement{}
		}
		o.calls[r.function][r.start] = replacement{int32(r.length), o.pattern.call(len(o.Imports) + len(o.funcs))}
		for i := range o.marks(r) {
			o.marks(r)[i] = true
		}
	}
	o.funcs = append(o.funcs, made)
}

func (f *function) replace(calls map[int32]replacement) {
	code := make([]instruction, 0, len(f.code))
	for i := int32(0); int(i) < len(f.code); i++ {
		if r, replaced := calls[i]; replaced {
			code, i = append(code, r.code...), i+r.length-1
		} else {
			code = append(code, f.code[i])
		}
	}
	f.code = code
}
