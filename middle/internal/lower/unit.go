// Package lower translates the checked C syntax tree to IR in SSA form.
//
// A value of a scalar type is an IR value; one narrower than int is kept
// extended to 32 bits. A value of any other type, which includes __int128, long
// double, complex numbers and vectors, is the address of its bytes. The
// optimiser takes such temporaries out of memory again.
package lower

import (
	"fmt"
	"maps"
	"runtime"
	"slices"
	"sync"

	"github.com/weircc/weir/internal/ast/astcheck"
	"github.com/weircc/weir/internal/ast/astwire"
	"github.com/weircc/weir/internal/base/guard"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

// Unit lowers the declarations of one translation unit. Functions are lowered
// in the background while more arrive.
type Unit struct {
	options Options
	input   astcheck.Unit
	symbols symbolTable
	jobs    []*task
	queue   chan *task
	workers sync.WaitGroup
}

// Options controls lowering.
type Options struct {
	*job.Job
	Check bool // the tree, which a stream's must be

	// Encode has functions encoded as they are finished, and left out of the unit.
	Encode bool
}

type task struct {
	number     int
	tree       *astpb.Function
	encoded    []byte          // the tree, if it has yet to be decoded
	tables     astcheck.Tables // as of the function's arrival
	definition astcheck.Definition
	sym        *ir.Symbol
	f          *ir.Func
	sig        *ir.Signature
	err        error
	running    sync.WaitGroup

	output     []byte          // in place of f
	taken      []*ir.Symbol    // whose addresses it has
	looseCalls []*ir.Signature // of the calls through pointers without a prototype
}

// Window is the most trees that are in use at a time, counting one that is yet to be added.
const Window = 12

// queueLength lets a reader of encoded trees run well ahead of the workers.
const queueLength = 256

// NewUnit starts an empty unit. The caller must call Finish.
func NewUnit(options Options) *Unit {
	return &Unit{
		options: options,
		symbols: symbolTable{byIndex: map[uint32]*ir.Symbol{}, support: map[string]*ir.Symbol{}},
		queue:   make(chan *task, queueLength),
	}
}

// Add takes the next message of an AST stream.
func (u *Unit) Add(decl *astpb.Decl) error {
	if f := decl.GetFunction(); f != nil {
		u.start(&task{tree: f})
		if oldest := len(u.jobs) - Window; oldest >= 0 {
			u.jobs[oldest].running.Wait()
		}
		return nil
	}
	if err := u.input.Add(decl); err != nil {
		return err
	}
	if v := decl.GetVariable(); v != nil {
		u.addVariable(v)
	}
	return nil
}

// AddEncoded is Add for a message in wire format.
func (u *Unit) AddEncoded(message []byte) error {
	if function := astwire.PeekFunction(message); function != nil {
		u.start(&task{encoded: function})
		return nil
	}
	decl, err := astwire.Decode(message)
	if err != nil {
		return err
	}
	return u.Add(decl)
}

func (u *Unit) start(j *task) {
	if len(u.jobs) < runtime.GOMAXPROCS(0) {
		u.workers.Go(u.work)
	}
	j.tables, j.number, u.jobs = u.input.Tables, len(u.jobs), append(u.jobs, j)
	j.running.Add(1)
	u.queue <- j
}

// worker holds what one goroutine reuses from function to function.
type worker struct {
	lowerer
	decoder astwire.Decoder
	space   ir.Workspace
	encoder irwire.Encoder
}

func (u *Unit) work() {
	parallel.GrowStack()
	var w worker
	for j := range u.queue {
		j.err = u.lower(j, &w)
		j.tree, j.encoded, j.tables = nil, nil, astcheck.Tables{}
		j.running.Done()
	}
}

func (u *Unit) lower(j *task, w *worker) (err error) {
	defer guard.Catch(&err)
	if j.tree == nil {
		if j.tree, err = w.decoder.Function(j.encoded); err != nil {
			return astcheck.Invalid("%w", err)
		}
	}
	if u.options.Check {
		if j.definition, err = j.tables.Function(j.tree); err != nil {
			return err
		}
	}
	j.sym = u.symbols.at(j.tree.Symbol)
	if !u.options.Encode && j.number < Window { // a small unit is not worth a workspace
		w.function(j, &u.symbols, u.options, ir.NewFunc)
		return nil
	}
	// A support routine has no index until the unit is finished.
	if w.function(j, &u.symbols, u.options, w.space.NewFunc); w.callsSupport || !u.options.Encode {
		j.f = j.f.Copy()
		return nil
	}
	for _, v := range j.f.Leaves {
		if v.Op == ir.Addr {
			j.taken = append(j.taken, v.Sym)
		}
	}
	j.f, j.output = nil, w.encoder.Function(j.f)
	return nil
}

// Encoded returns the functions that Options.Encode has kept out of a finished unit.
func (u *Unit) Encoded() map[*ir.Symbol][]byte {
	encoded := make(map[*ir.Symbol][]byte, len(u.jobs))
	for _, j := range u.jobs {
		encoded[j.sym] = j.output
	}
	return encoded
}

func (u *Unit) addVariable(v *astpb.Variable) {
	d := &ir.Data{Size: v.Size, Align: max(v.Align, 1), ReadOnly: v.ReadOnly, Mergeable: v.Mergeable}
	for _, c := range v.Chunks {
		d.Chunks = append(d.Chunks, ir.Chunk{Offset: c.Offset, Bytes: c.Data})
	}
	for _, a := range v.Addresses {
		d.Addresses = append(d.Addresses, ir.Address{Offset: a.Offset, Symbol: u.symbols.at(a.Symbol), Addend: a.Addend})
	}
	u.symbols.at(v.Symbol).Data = d
}

// Finish waits for the functions and returns the unit.
func (u *Unit) Finish() (*ir.Unit, error) {
	close(u.queue)
	u.workers.Wait()
	if err := u.finishChecks(); err != nil {
		return nil, err
	}
	unit := new(ir.Unit)
	if len(u.input.Files) > 0 {
		unit.Source = u.input.Files[0]
	}
	for i, s := range u.input.Symbols.GetSymbols() {
		u.declare(unit.Add(u.symbols.at(uint32(i))), s)
	}
	for _, j := range u.jobs {
		if j.err != nil {
			return nil, fmt.Errorf("lowering function %q: %w", j.sym.Name, j.err)
		}
		j.sym.Func, j.sym.Sig = j.f, j.sig
	}
	u.addSupportSymbols(unit)
	u.addCasts(unit)
	return unit, nil
}

func (u *Unit) finishChecks() error {
	for _, j := range u.jobs {
		if j.sym == nil {
			return j.err
		}
		if u.options.Check {
			if err := u.input.Define(j.definition); err != nil {
				return err
			}
		}
	}
	return u.input.Finish()
}

func (u *Unit) types() typeTable { return u.input.Types }

func (u *Unit) declare(sym *ir.Symbol, s *astpb.Symbol) {
	sym.Name, sym.Linkage, sym.Inlining = s.Name, ir.Linkage(s.Linkage), ir.Inlining(s.Inlining)
	sym.Constructor, sym.Destructor, sym.Marks = s.Constructor, s.Destructor, ir.MarkTable.Get(s.ProtoReflect())
	sym.ImportModule, sym.ImportName, sym.ExportName = s.ImportModule, s.ImportName, s.ExportName
	if t := u.types()[s.Type]; t.Kind == astpb.Type_FUNCTION {
		sym.Sig, sym.Marks = u.types().signature(t), u.types().keptPromises(t, sym.Marks)
	}
	if u.options.Common && s.Tentative && sym.Linkage == ir.External && sym.Data != nil && !sym.Data.ReadOnly {
		sym.Linkage, sym.Marks = ir.Weak, sym.Marks|ir.Common
	}
	if s.Alias != nil {
		sym.Alias = u.symbols.at(*s.Alias)
	}
}

// addSupportSymbols declares the support routines that lowering called, unless
// the source has its own declaration.
func (u *Unit) addSupportSymbols(unit *ir.Unit) {
	own := map[*ir.Symbol]*ir.Symbol{}
	for _, s := range unit.Symbols {
		if routine := u.symbols.support[s.Name]; routine != nil && s.Linkage != ir.Internal {
			own[routine] = s
		}
	}
	for _, name := range slices.Sorted(maps.Keys(u.symbols.support)) {
		if routine := u.symbols.support[name]; own[routine] == nil {
			unit.Add(routine)
		}
	}
	if len(own) == 0 {
		return
	}
	for _, s := range unit.Symbols {
		s.Rebind(func(to *ir.Symbol) *ir.Symbol {
			if own[to] != nil {
				return own[to]
			}
			return to
		})
	}
}

// addCasts keeps the conversions that change how a function would be called. A
// pointer without a prototype counts as a pointer to data: functions are cast to
// it when their address is taken, and from it when it is called.
func (u *Unit) addCasts(unit *ir.Unit) {
	seen := map[[2]string]bool{}
	add := func(from, to *ir.Signature) {
		if key := [2]string{from.String(), to.String()}; key[0] != key[1] && !seen[key] {
			seen[key] = true
			unit.Casts = append(unit.Casts, ir.Cast{From: from, To: to})
		}
	}
	for _, c := range u.input.Symbols.GetCasts() {
		add(u.types().pointee(c.From), u.types().pointee(c.To))
	}
	taken := unit.AddressTaken()
	for _, j := range u.jobs {
		for _, s := range j.taken {
			taken[s.Index] = true
		}
	}
	for i, s := range u.input.Symbols.GetSymbols() {
		if taken[i] && u.types()[s.Type].Unprototyped {
			add(unit.Symbols[i].Sig, nil)
		}
	}
	for _, j := range u.jobs {
		for _, sig := range j.looseCalls {
			add(nil, sig)
		}
	}
}

// symbolTable hands out symbols before their declarations arrive.
type symbolTable struct {
	mu      sync.Mutex
	byIndex map[uint32]*ir.Symbol
	support map[string]*ir.Symbol
}

func (t *symbolTable) at(index uint32) *ir.Symbol {
	t.mu.Lock()
	defer t.mu.Unlock()
	s := t.byIndex[index]
	if s == nil {
		s = &ir.Symbol{Index: int(index)}
		t.byIndex[index] = s
	}
	return s
}

// routine returns the support routine that a call names.
func (t *symbolTable) routine(name string, call *ir.Value) *ir.Symbol {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.support[name] == nil {
		t.support[name] = &ir.Symbol{Name: name, Sig: call.CallSignature()}
	}
	return t.support[name]
}
