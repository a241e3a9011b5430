package pgo

import (
	"encoding/binary"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/middle/internal/edit"
	"github.com/weircc/weir/middle/internal/pass"
	"github.com/weircc/weir/proto/profilepb"
)

// These are as in the C library's profile/profile.h.
const (
	registerName = "__profile_register"
	arriveName   = "__profile_arrive"
	pendingName  = "__profile_pending"

	counterSize = 8
	callSize    = 64
	recordWords = 7
)

// counting adds counters to one unit.
type counting struct {
	*pass.Program
	arrive, pending *ir.Symbol
	// The records describe the functions, and point into the other two.
	records, heads, counters *ir.Symbol
}

// AddCounters has each block count its runs, and each call through a pointer its targets.
// A constructor shows the counters to the C library, which writes them out.
func AddCounters(p *pass.Program) error {
	funcs := p.Funcs()
	if !p.Job.Counters || len(funcs) == 0 {
		return nil
	}
	defer p.Changed()
	taken := p.AddressTaken()
	table := func(name string, readOnly bool) *ir.Symbol {
		return p.Add(&ir.Symbol{Name: "profile." + name, Linkage: ir.Internal, Data: &ir.Data{Align: counterSize, ReadOnly: readOnly}})
	}
	c := counting{
		Program: p, arrive: edit.Declare(p.Unit, arriveName, &ir.Signature{Params: []ir.Type{ir.I32}}), pending: p.Add(&ir.Symbol{Name: pendingName}),
		records: table("records", true), heads: table("heads", true), counters: table("counters", false),
	}
	for _, f := range funcs {
		if err := c.function(f, taken[f.Sym.Index] || f.Sym.Exposed()); err != nil {
			return err
		}
	}
	link := table("link", false)
	link.Data.Size = 3 * ir.PointerSize
	register := edit.Declare(p.Unit, registerName, &ir.Signature{Params: []ir.Type{ir.I32, ir.I32, ir.I32}})
	constructor := p.Add(&ir.Symbol{Name: "profile.register", Sig: new(ir.Signature), Linkage: ir.Internal, Constructor: new(uint32)})
	edit.Define(constructor, func(b *ir.Block) {
		f := b.Func
		b.Append(f.NewCall(register, ir.Void, f.Addr(link, 0), f.Addr(c.records, 0), f.Int(int64(len(funcs)))))
		b.Emit(ir.Return, ir.Void)
	})
	return nil
}

func (c *counting) function(f *ir.Func, mayBeTarget bool) error {
	calls, record := indirectCalls(f), int64(c.records.Data.Size)
	counts := c.reserve(len(f.Blocks) * counterSize)
	targets := c.reserve(len(calls) * callSize)
	if err := c.describe(f, counts, targets, len(calls)); err != nil {
		return err
	}
	setPending := func(b *ir.Block, x *ir.Value) { b.Append(f.NewStore(ir.Full, f.Addr(c.pending, 0), 0, x)) }
	for i, b := range f.Blocks {
		code := slices.Clone(b.Code)
		b.Code = b.Code[:0]
		f.At(code[0])
		counter := f.Addr(c.counters, int64(counts)+int64(i)*counterSize)
		b.Append(f.NewStore(ir.Full, counter, 0, edit.Appender{Block: b}.OpConst(ir.Add, b.Append(f.NewLoad(ir.I64, ir.Full, counter, 0)), 1)))
		if i == 0 && mayBeTarget {
			b.Append(f.NewCall(c.arrive, ir.Void, f.Addr(c.records, record)))
		}
		for _, v := range code {
			if len(calls) == 0 || v != calls[0] {
				b.Append(v)
				continue
			}
			setPending(b, f.Addr(c.counters, int64(targets)))
			b.Append(v)
			setPending(b, f.Int(0))
			calls, targets = calls[1:], targets+callSize
		}
	}
	f.Compact()
	return nil
}

// reserve returns the offset of new counters.
func (c *counting) reserve(size int) uint32 {
	c.counters.Data.Size += uint32(size)
	return c.counters.Data.Size - uint32(size)
}

// describe adds a function's record. Its head is the start of its message in the profile.
func (c *counting) describe(f *ir.Func, counts, targets uint32, calls int) error {
	message := &profilepb.Function{Name: NameOf(f.Sym, c.Unit).Message()}
	nameSize := proto.Size(message)
	message.Shape = shapeOf(f)
	head, err := proto.Marshal(message)
	heads, records := c.heads.Data, c.records.Data
	point := func(to *ir.Symbol, offset uint32) {
		records.Addresses = append(records.Addresses, ir.Address{Offset: records.Size, Symbol: to, Addend: int32(offset)})
		records.Size += ir.PointerSize
	}
	point(c.heads, heads.Size)
	point(c.counters, counts)
	point(c.counters, targets)
	var sizes []byte
	for _, n := range [recordWords - 3]int{len(head), nameSize, len(f.Blocks), calls} {
		sizes = binary.LittleEndian.AppendUint32(sizes, uint32(n))
	}
	appendBytes(records, sizes)
	appendBytes(heads, head)
	return err
}

func appendBytes(d *ir.Data, bytes []byte) {
	d.Chunks, d.Size = append(d.Chunks, ir.Chunk{Offset: d.Size, Bytes: bytes}), d.Size+uint32(len(bytes))
}
