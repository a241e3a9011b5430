package irwire

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"google.golang.org/protobuf/encoding/protowire"

	"github.com/weircc/weir/internal/base/wire"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
)

// peekFunction returns the body and the symbol of an irpb.Item that is one
// function.
func peekFunction(item []byte) (body []byte, symbol uint32, ok bool) {
	body = wire.Sole(item, itemFunction)
	inner := wire.NewReader(body)
	for inner.Next() {
		if inner.Field == functionSymbol {
			symbol = uint32(inner.Uint)
		}
	}
	return body, symbol, body != nil && !inner.Damaged()
}

// decoder turns an irpb.Function into a Func. Arguments and edges may refer
// forwards, so it collects their numbers and connects them at the end.
type decoder struct {
	f         *ir.Func
	symbols   []*ir.Symbol
	code      []*ir.Value
	byID      []*ir.Value
	args      []uint32 // of every instruction, in order
	preds     []uint32 // of every block, in order
	succs     []uint32
	ends      []edgeEnds
	edges     []ir.BlockEdges
	positions []*ir.Pos // by number
	err       error
}

type edgeEnds struct{ preds, succs int }

var decoders = sync.Pool{New: func() any { return new(decoder) }}

// maxSparseness bounds how far value_count may exceed the size of the message.
const maxSparseness = 1 << 20

func decodeFunction(body []byte, sym *ir.Symbol, symbols []*ir.Symbol) (*ir.Func, error) {
	d := decoders.Get().(*decoder)
	defer decoders.Put(d)
	f := ir.NewFunc(sym, sym.Sig.Params)
	*d = decoder{f: f, symbols: symbols, byID: d.byID, edges: d.edges, args: d.args[:0], preds: d.preds[:0], succs: d.succs[:0], ends: d.ends[:0]}
	for _, step := range []func([]byte){d.header, d.contents, d.connectArgs, d.connectEdges} {
		if step(body); d.err != nil {
			return nil, invalid(fmt.Errorf("function %q: %w", sym.Name, d.err))
		}
	}
	if err := verify.Shape(f); err != nil {
		return nil, err
	}
	f.Order()
	if err := verify.Dominance(f); err != nil {
		return nil, err
	}
	f.CompactInOrder()
	return f, nil
}

func (d *decoder) fail(format string, args ...any) {
	if d.err == nil {
		d.err = fmt.Errorf(format, args...)
	}
}

func (d *decoder) finish(r *wire.Reader) {
	if r.Damaged() {
		d.err = errors.New("damaged message")
	}
}

func (d *decoder) header(body []byte) {
	var fields [functionStart + 1]uint64
	var positions ir.PosTable
	blocks, leaves := 0, 0
	for r := wire.NewReader(body); r.Next(); {
		switch r.Field {
		case functionBlocks:
			blocks++
		case functionLeaves:
			leaves++
		case functionPositions:
			positions.Entries = append(positions.Entries, d.positionEntry(r.Bytes))
		case functionNames:
			positions.Names = append(positions.Names, string(r.Bytes))
		case functionLevel, functionValueCount, functionStart:
			fields[r.Field] = r.Uint
		default:
			d.f.Tuning = ir.TuningTable.Decode(d.f.Tuning, int(r.Field), r.Uint != 0)
		}
	}
	if len(positions.Entries) > 0 && d.err == nil {
		d.positions, d.err = positions.Positions()
	}
	d.f.Start = d.position(fields[functionStart])
	count, level := fields[functionValueCount], fields[functionLevel]
	if level > uint64(ir.Os) || count < uint64(len(d.f.Params)) || count > uint64(len(body))+maxSparseness {
		d.fail("level %d or value count %d is out of range", level, count)
		return
	}
	d.f.Level = ir.Level(level)
	d.f.Reserve(min(int(count), len(body)), blocks)
	d.f.ReserveLeaves(leaves)
	d.code = make([]*ir.Value, 0, max(min(int(count), len(body))-leaves, 0))
	d.byID = ir.Table(d.byID, int(count))
	copy(d.byID, d.f.Params)
}

func (d *decoder) positionEntry(message []byte) ir.PosEntry {
	var fields [6]uint32
	r := wire.NewReader(message)
	for r.Next() {
		if int(r.Field) < len(fields) {
			fields[r.Field] = uint32(r.Uint)
		}
	}
	d.finish(&r)
	return ir.PosEntry{File: fields[1], Line: fields[2], Column: fields[3], Callee: fields[4], Call: fields[5]}
}

func (d *decoder) position(number uint64) *ir.Pos {
	if number < uint64(len(d.positions)) {
		return d.positions[number]
	}
	if number != 0 {
		d.fail("position %d is out of range", number)
	}
	return nil
}

func (d *decoder) contents(body []byte) {
	for r := wire.NewReader(body); r.Next(); {
		switch r.Field {
		case functionLeaves:
			d.instr(r.Bytes, nil)
		case functionBlocks:
			d.block(r.Bytes)
		case functionRestrict:
			for _, param := range r.AppendList(nil) {
				if uint64(param) >= uint64(len(d.f.Params)) {
					d.fail("parameter %d is out of range", param)
					return
				}
				d.f.Params[param].Flags = ir.Restrict
			}
		}
	}
}

func (d *decoder) block(message []byte) {
	// The code of all blocks is in one list, each taking what it needs from the front.
	b := d.f.NewBlock()
	b.Code = d.code
	defer func() { b.Code, d.code = slices.Clip(b.Code), b.Code[len(b.Code):] }()
	r := wire.NewReader(message)
	for r.Next() {
		switch r.Field {
		case blockInstrs:
			d.instr(r.Bytes, b)
		case blockPreds:
			d.preds = r.AppendList(d.preds)
		case blockSuccs:
			d.succs = r.AppendList(d.succs)
		case blockWeight:
			b.Weight = ir.Weight(r.Uint)
		case blockCases:
			b.Cases = append(b.Cases, d.switchCase(r.Bytes))
		}
	}
	d.finish(&r)
	d.ends = append(d.ends, edgeEnds{len(d.preds), len(d.succs)})
}

func (d *decoder) switchCase(message []byte) (c ir.Case) {
	r := wire.NewReader(message)
	for r.Next() {
		switch r.Field {
		case caseLow:
			c.Low = r.Uint
		case caseHigh:
			c.High = r.Uint
		}
	}
	d.finish(&r)
	return c
}

// instr decodes an instruction of b, or a leaf if b is nil.
func (d *decoder) instr(message []byte, b *ir.Block) {
	var fields [instrLaneOp + 1]uint64
	var flags ir.Flags
	firstArg, position := len(d.args), uint64(0)
	r := wire.NewReader(message)
	for r.Next() {
		switch {
		case r.Field == instrArgs:
			d.args = r.AppendList(d.args)
		case r.Field <= instrLaneOp:
			fields[r.Field] = r.Uint
		case r.Field == instrPosition:
			position = r.Uint
		default:
			flags = ir.FlagTable.Decode(flags, int(r.Field), r.Uint != 0)
		}
	}
	d.finish(&r)
	fields[instrImmediate] = uint64(protowire.DecodeZigZag(fields[instrImmediate]))
	op, t, id := ir.OpOfWire(fields[instrOp]), fields[instrType], fields[instrID]
	if op == ir.Invalid || t >= uint64(ir.NumTypes) || fields[instrWidth] >= uint64(ir.NumWidths) {
		d.fail("operation %d, type %d or width %d is unknown", fields[instrOp], t, fields[instrWidth])
		return
	}
	if lane := fields[instrLaneOp]; lane != 0 && ir.OpOfWire(lane) == ir.Invalid {
		d.fail("operation %d is unknown", lane)
	}
	aux := int64(fields[instrImmediate])
	if op.HasLanes() { // what is too large stays so, for the verifier to refuse
		clamp := func(field int) int64 { return int64(min(fields[field], 0xff)) }
		aux = ir.Lanes{Size: clamp(instrLaneSize), Op: ir.OpOfWire(fields[instrLaneOp]), Index: clamp(instrImmediate)}.Aux()
	}
	d.f.Here = d.position(position)
	v := d.place(&ir.Value{
		Op: op, Type: ir.Type(t), Aux: aux,
		Width: ir.Width(fields[instrWidth]), Alias: ir.Alias(fields[instrAlias]), Align: uint32(fields[instrAlign]),
		Flags: flags,
	}, fields[instrSymbol], len(d.args)-firstArg, b)
	if v == nil || v.Type == ir.Void {
		return
	}
	if id >= uint64(len(d.byID)) || d.byID[id] != nil {
		d.fail("value id %d is out of range or defined twice", id)
		return
	}
	d.byID[id] = v
}

// place adds a value like the given one to b, or to the leaves if b is nil.
func (d *decoder) place(like *ir.Value, symbol uint64, args int, b *ir.Block) *ir.Value {
	if like.Op == ir.Addr || like.Op == ir.Call {
		if symbol >= uint64(len(d.symbols)) || like.Op == ir.Call && d.symbols[symbol].Sig == nil {
			d.fail("symbol %d is out of range or of the wrong kind", symbol)
			return nil
		}
		like.Sym = d.symbols[symbol]
	}
	if like.Op.IsLeaf() != (b == nil) || b == nil && args > 0 || like.Op == ir.Phi && len(b.Code) > 0 {
		d.fail("%s is out of place", like.Op)
		return nil
	}
	if b == nil {
		v := d.f.Leaf(like)
		if v.Type != like.Type {
			d.fail("%s cannot yield %s", like.Op, like.Type)
		}
		return v
	}
	v := d.f.NewValueN(like.Op, like.Type, args)
	v.Aux, v.Width, v.Alias, v.Align, v.Flags, v.Sym = like.Aux, like.Width, like.Alias, like.Align, like.Flags, like.Sym
	if v.Op != ir.Phi {
		return b.Append(v)
	}
	return b.AddPhi(v)
}

func (d *decoder) connectArgs([]byte) {
	ids := d.args
	for _, b := range d.f.Blocks {
		for v := range b.Values() {
			for i, id := range ids[:len(v.Args)] {
				if uint64(id) >= uint64(len(d.byID)) || d.byID[id] == nil {
					d.fail("value id %d is not defined", id)
					return
				}
				v.Args[i] = d.byID[id]
			}
			ids = ids[len(v.Args):]
		}
	}
}

func (d *decoder) connectEdges([]byte) {
	var start edgeEnds
	d.edges = ir.Table(d.edges, len(d.ends))
	for i, end := range d.ends {
		d.edges[i] = ir.BlockEdges{Preds: d.preds[start.preds:end.preds], Succs: d.succs[start.succs:end.succs]}
		start = end
	}
	d.err = d.f.Connect(d.edges)
}
