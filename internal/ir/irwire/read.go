package irwire

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/proto/irpb"
)

// Decoder reads IR.
type Decoder struct {
	Times *timing.Report // may be nil
	ahead lookahead
}

// Read is that of the zero Decoder.
func Read(r io.Reader) (*ir.Unit, error) { return Decoder{}.Read(r) }

// Read reads input that is exactly one unit, and decodes all of it.
func (d Decoder) Read(r io.Reader) (*ir.Unit, error) {
	d.ahead = startAhead()
	units, err := d.ReadLazily(r)
	d.ahead.stop()
	if err != nil {
		return nil, err
	}
	if len(units) > 1 {
		return nil, fmt.Errorf("expected an IR stream, got %d of them", len(units))
	}
	return units[0], units[0].Load()
}

// ReadLazily reads one IR stream or several in a row, or else a unit in text
// form. The functions of a stream stay encoded, and unchecked, until loaded.
func (d Decoder) ReadLazily(r io.Reader) ([]*ir.Unit, error) {
	buffered := stream.Buffer(r)
	if start, _ := buffered.Peek(len(irtext.Opening)); string(start) == irtext.Opening {
		text, err := io.ReadAll(buffered)
		if err != nil {
			return nil, err
		}
		u, err := irtext.Parse(string(text))
		return []*ir.Unit{u}, err
	}
	var units []*ir.Unit
	for {
		u, err := d.readStream(buffered)
		if err != nil {
			return nil, err
		}
		units = append(units, u)
		if _, err := buffered.Peek(1); err == io.EOF {
			return units, nil
		}
	}
}

func (d Decoder) readStream(from io.Reader) (*ir.Unit, error) {
	in, err := stream.NewReader(from, stream.IR)
	if err != nil {
		return nil, err
	}
	var first irpb.Item
	if err := in.Read(&first); err != nil && err != io.EOF {
		return nil, err
	}
	if first.GetUnit() == nil {
		return nil, invalid(errors.New("the stream does not start with a unit"))
	}
	r, err := newUnitReader(first.GetUnit())
	if err != nil {
		return nil, invalid(err)
	}
	for {
		message, err := in.Next()
		if err == io.EOF {
			return r.unit, verify.Unit(r.unit)
		}
		if err != nil {
			return nil, err
		}
		if err := r.define(message, d); err != nil {
			return nil, invalid(err)
		}
	}
}

func invalid(err error) error { return fmt.Errorf("invalid IR: %w", err) }

// unitReader remembers the first index that is out of range, so that the
// conversions read straight through.
type unitReader struct {
	unit       *ir.Unit
	symbols    []*ir.Symbol // by the stream's indices, whatever becomes of the unit
	signatures []*ir.Signature
	err        error
}

func (r *unitReader) inRange(what string, index int64, limit int) bool {
	ok := index >= 0 && index < int64(limit)
	if !ok && r.err == nil {
		r.err = fmt.Errorf("%s %d is out of range", what, index)
	}
	return ok
}

func (r *unitReader) symbol(index uint32) *ir.Symbol {
	if !r.inRange("symbol", int64(index), len(r.symbols)) {
		return new(ir.Symbol)
	}
	return r.symbols[index]
}

func (r *unitReader) signature(index *uint32) *ir.Signature {
	if index == nil || !r.inRange("signature", int64(*index), len(r.signatures)) {
		return nil
	}
	return r.signatures[*index]
}

func newUnitReader(m *irpb.Unit) (*unitReader, error) {
	r := &unitReader{unit: &ir.Unit{Source: m.Source, Level: ir.Level(m.Level)}}
	r.inRange("level", int64(m.Level), len(irpb.Level_name))
	for _, s := range m.Signatures {
		r.inRange("result type", int64(s.Result), int(ir.NumTypes))
		sig := &ir.Signature{Result: ir.Type(s.Result), Variadic: s.Variadic}
		for _, t := range s.Params {
			r.inRange("parameter type", int64(t)-1, int(ir.NumTypes)-1)
			sig.Params = append(sig.Params, ir.Type(t))
		}
		r.signatures = append(r.signatures, sig)
	}
	for _, s := range m.Symbols {
		r.inRange("linkage", int64(s.Linkage), len(irpb.Symbol_Linkage_name))
		r.inRange("inlining", int64(s.Inlining), len(irpb.Symbol_Inlining_name))
		r.unit.Add(&ir.Symbol{
			Name: s.Name, Sig: r.signature(s.Signature), Marks: ir.MarkTable.Get(s.ProtoReflect()),
			Linkage: ir.Linkage(s.Linkage), Inlining: ir.Inlining(s.Inlining),
			Constructor: s.Constructor, Destructor: s.Destructor,
			ImportModule: s.ImportModule, ImportName: s.ImportName, ExportName: s.ExportName,
		})
	}
	r.symbols = slices.Clone(r.unit.Symbols)
	for i, s := range m.Symbols {
		if s.Alias != nil {
			r.symbols[i].Alias = r.symbol(*s.Alias)
		}
	}
	for _, c := range m.Casts {
		r.unit.Casts = append(r.unit.Casts, ir.Cast{From: r.signature(c.From), To: r.signature(c.To)})
	}
	if p := m.Program; p != nil {
		r.unit.Program = &ir.Program{
			StackSize: p.StackSize, InitialPages: p.InitialPages, MaxPages: p.MaxPages, Strip: p.Strip, StripDebug: p.StripDebug,
			FixedMemory: p.FixedMemory, ImportMemory: p.ImportMemory, ExportTable: p.ExportTable, GrowableTable: p.GrowableTable, Padded: p.Padded,
		}
	}
	return r, r.err
}

// undefined returns a symbol that is about to be defined.
func (r *unitReader) undefined(index uint32) *ir.Symbol {
	s := r.symbol(index)
	if s.Defined() {
		r.err = fmt.Errorf("symbol %q is defined twice", s.Name)
	}
	return s
}

func (r *unitReader) define(message []byte, with Decoder) error {
	if body, index, ok := peekFunction(message); ok {
		s, symbols := r.undefined(index), r.symbols
		s.Encoded = func() (*ir.Func, error) {
			defer with.Times.Start("decode", "").Stop()
			return decodeFunction(body, s, symbols)
		}
		if with.ahead != nil && s.Sig != nil {
			s.Encoded = with.ahead.add(s.Encoded)
		}
		return r.err
	}
	var item irpb.Item
	if err := stream.Unmarshal(message, &item); err != nil {
		return err
	}
	m := item.GetData()
	if m == nil {
		return errors.New("a message after the unit is neither one function nor data")
	}
	d := &ir.Data{Size: m.Size, Align: m.Align, ReadOnly: m.ReadOnly, Mergeable: m.Mergeable}
	for _, c := range m.Chunks {
		d.Chunks = append(d.Chunks, ir.Chunk{Offset: c.Offset, Bytes: c.Data})
	}
	for _, a := range m.Addresses {
		d.Addresses = append(d.Addresses, ir.Address{Offset: a.Offset, Symbol: r.symbol(a.Symbol), Addend: a.Addend})
	}
	r.undefined(m.Symbol).Data = d
	return r.err
}
