package irwire

import (
	"math"

	"google.golang.org/protobuf/encoding/protowire"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/base/wire"
	"github.com/weircc/weir/internal/ir"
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
	functionRestrict   = 10
	functionPositions  = 11
	functionNames      = 12
	functionStart      = 13

	blockInstrs = 1
	blockPreds  = 2
	blockSuccs  = 3
	blockCases  = 4
	blockWeight = 5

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
	instrPosition  = 17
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
	writeBits(e, ir.TuningTable, f.Tuning, 0, functionRestrict)
	if restricted := f.Restricted(); len(restricted) > 0 {
		list := e.Begin(functionRestrict)
		for _, param := range restricted {
			e.Varint(uint64(param))
		}
		e.End(list)
	}
	e.positionTable()
	writeBits(e, ir.TuningTable, f.Tuning, functionRestrict, math.MaxInt)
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
	e.Uint(blockWeight, uint64(b.Weight))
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
	e.Uint(instrOp, v.Op.Wire())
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
	e.Uint(instrLaneOp, lanes.Op.Wire())
	writeBits(e, ir.FlagTable, v.Flags, 0, instrPosition)
	if p := e.f.Pos(v); p != nil {
		e.Uint(instrPosition, uint64(e.positions.Number(p)))
	}
	writeBits(e, ir.FlagTable, v.Flags, instrPosition, math.MaxInt)
	e.End(instr)
}

// writeBits writes a field for each bit that is set, if its number is between two
// others: the generated code, too, writes fields in rising order.
func writeBits[Set ~uint8](e *Encoder, table ir.Attributes[Set], set Set, after, before int) {
	for i := 0; set != 0 && i < len(table); i++ {
		if a := &table[i]; set&a.Bit != 0 && a.Field > after && a.Field < before {
			e.Uint(protowire.Number(a.Field), 1)
		}
	}
}
