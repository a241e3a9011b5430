package irwire

import (
	"google.golang.org/protobuf/encoding/protowire"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/stream"
	"github.com/weircc/weir/internal/wire"
)

// Function bodies are nearly all of a stream, so they go straight between
// in-memory IR and wire format, with no irpb.Instr in between. These are the
// field numbers of ir.proto; a test holds the result to the generated code's.
const (
	itemFunction = 2

	functionSymbol     = 1
	functionLevel      = 2
	functionValueCount = 3
	functionLeaves     = 4
	functionBlocks     = 5
	functionTuning     = 6 // the first of a bool for each bit of ir.Tuning
	functionRestrict   = 10
	functionPositions  = 11
	functionNames      = 12
	functionStart      = 13

	blockInstrs = 1
	blockPreds  = 2
	blockSuccs  = 3
	blockCases  = 4

	caseLow  = 1
	caseHigh = 2

	instrOp        = 1
	instrType      = 2
	instrID        = 3
	instrArgs      = 4
	instrImmediate = 5
	instrSymbol    = 6
	instrWidth     = 7
	instrAlias     = 8
	instrAlign     = 9
	instrLaneSize  = 10
	instrLaneOp    = 11
	instrFlags     = 12 // the first of a bool for each bit of ir.Flags
	instrPosition  = 17

	numTunings = 4
)

// Encoder encodes functions, and reuses its space.
type Encoder struct {
	wire.Writer
	f         *ir.Func
	positions ir.PosTable
}

// Function returns an irpb.Item that holds f.
func (e *Encoder) Function(f *ir.Func) []byte {
	e.f, e.positions = f, ir.PosTable{}
	function := e.Begin(itemFunction)
	e.Uint(functionSymbol, uint64(f.Sym.Index))
	e.Uint(functionLevel, uint64(f.Level))
	e.Uint(functionValueCount, uint64(f.NumValues()))
	for _, v := range f.Leaves {
		e.instr(functionLeaves, v)
	}
	for _, b := range f.Blocks {
		e.block(b)
	}
	e.bools(functionTuning, uint8(f.Tuning))
	if restricted := f.Restricted(); len(restricted) > 0 {
		list := e.Begin(functionRestrict)
		for _, param := range restricted {
			e.Varint(uint64(param))
		}
		e.End(list)
	}
	e.positionTable()
	e.End(function)
	return e.Take()
}

func (e *Encoder) positionTable() {
	start := e.positions.Number(e.f.Start)
	for _, p := range e.positions.Entries {
		position := e.Begin(functionPositions)
		for i, x := range [...]uint32{p.File, p.Line, p.Column, p.Callee, p.Call} {
			e.Uint(protowire.Number(i+1), uint64(x))
		}
		e.End(position)
	}
	for _, name := range e.positions.Names {
		e.String(functionNames, stream.Text(name))
	}
	e.Uint(functionStart, uint64(start))
}

func (e *Encoder) block(b *ir.Block) {
	block := e.Begin(functionBlocks)
	for v := range b.Values() {
		e.instr(blockInstrs, v)
	}
	e.edges(blockPreds, b.Preds)
	e.edges(blockSuccs, b.Succs)
	for _, c := range b.Cases {
		start := e.Begin(blockCases)
		e.Uint(caseLow, c.Low)
		e.Uint(caseHigh, c.High)
		e.End(start)
	}
	e.End(block)
}

func (e *Encoder) edges(field protowire.Number, edges []ir.Edge) {
	if len(edges) > 0 {
		list := e.Begin(field)
		for _, edge := range edges {
			e.Varint(uint64(edge.Block.ID))
		}
		e.End(list)
	}
}

func (e *Encoder) instr(field protowire.Number, v *ir.Value) {
	instr := e.Begin(field)
	e.Uint(instrOp, uint64(v.Op))
	if v.Type != ir.Void {
		e.Uint(instrType, uint64(v.Type))
		e.Uint(instrID, uint64(v.ID))
	}
	if len(v.Args) > 0 {
		list := e.Begin(instrArgs)
		for _, arg := range v.Args {
			e.Varint(uint64(arg.ID))
		}
		e.End(list)
	}
	lanes := ir.Lanes{Index: v.Aux}
	if v.Op.HasLanes() {
		lanes = v.Lanes()
	}
	e.Sint(instrImmediate, lanes.Index)
	if v.Sym != nil {
		e.Uint(instrSymbol, uint64(v.Sym.Index))
	}
	e.Uint(instrWidth, uint64(v.Width))
	e.Uint(instrAlias, uint64(v.Alias))
	e.Uint(instrAlign, uint64(v.Align))
	e.Uint(instrLaneSize, uint64(lanes.Size))
	e.Uint(instrLaneOp, uint64(lanes.Op))
	e.bools(instrFlags, uint8(v.Flags))
	if p := e.f.Pos(v); p != nil {
		e.Uint(instrPosition, uint64(e.positions.Number(p)))
	}
	e.End(instr)
}

// bools writes a field for each bit that is set.
func (e *Encoder) bools(first protowire.Number, bits uint8) {
	for ; bits != 0; first, bits = first+1, bits>>1 {
		e.Uint(first, uint64(bits&1))
	}
}
