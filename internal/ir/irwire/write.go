// Package irwire converts between in-memory IR and the stream of irpb messages.
package irwire

import (
	"io"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/irpb"
)

// Write writes u as a whole stream. Its functions must be loaded and compact.
func Write(w io.Writer, u *ir.Unit) error { return WriteWith(w, u, nil) }

// WriteWith is Write for a unit that lacks some functions, which are encoded already.
func WriteWith(w io.Writer, u *ir.Unit, encoded map[*ir.Symbol][]byte) error {
	// The next stage decodes the first functions while the last are being encoded.
	out := stream.NewWriter(w, stream.IR)
	err := parallel.Stream(1+len(u.Symbols), func(e *Encoder, i int) ([]byte, error) {
		switch {
		case i == 0:
			return proto.Marshal(&irpb.Item{Item: &irpb.Item_Unit{Unit: unitMessage(u)}})
		case u.Symbols[i-1].Func != nil:
			return e.Function(u.Symbols[i-1].Func), nil
		case u.Symbols[i-1].Data != nil:
			return proto.Marshal(&irpb.Item{Item: &irpb.Item_Data{Data: dataMessage(u.Symbols[i-1])}})
		}
		return encoded[u.Symbols[i-1]], nil
	}, func(item []byte) error {
		if item == nil {
			return nil
		}
		return out.WriteEncoded(item)
	})
	if err != nil {
		return err
	}
	return out.Close()
}

func unitMessage(u *ir.Unit) *irpb.Unit {
	m := &irpb.Unit{Source: stream.Text(u.Source), Level: irpb.Level(u.Level)}
	signatures := map[string]uint32{}
	intern := func(sig *ir.Signature) *uint32 {
		if sig == nil {
			return nil
		}
		key := sig.String()
		if sig.Variadic {
			key += "..."
		}
		index, known := signatures[key]
		if !known {
			index = uint32(len(m.Signatures))
			signatures[key] = index
			m.Signatures = append(m.Signatures, signatureMessage(sig))
		}
		return &index
	}
	for _, s := range u.Symbols {
		symbol := &irpb.Symbol{
			Name: s.Name, Signature: intern(s.Sig),
			Linkage: irpb.Symbol_Linkage(s.Linkage), Inlining: irpb.Symbol_Inlining(s.Inlining),
			Constructor: s.Constructor, Destructor: s.Destructor,
			ImportModule: s.ImportModule, ImportName: s.ImportName, ExportName: s.ExportName,
		}
		if s.Marks != 0 {
			ir.MarkTable.Put(symbol.ProtoReflect(), s.Marks)
		}
		if s.Alias != nil {
			symbol.Alias = proto.Uint32(uint32(s.Alias.Index))
		}
		m.Symbols = append(m.Symbols, symbol)
	}
	for _, c := range u.Casts {
		m.Casts = append(m.Casts, &irpb.Cast{From: intern(c.From), To: intern(c.To)})
	}
	if p := u.Program; p != nil {
		m.Program = &irpb.Program{
			StackSize: p.StackSize, InitialPages: p.InitialPages, MaxPages: p.MaxPages, Strip: p.Strip, StripDebug: p.StripDebug,
			FixedMemory: p.FixedMemory, ImportMemory: p.ImportMemory, ExportTable: p.ExportTable, GrowableTable: p.GrowableTable, Padded: p.Padded,
		}
	}
	return m
}

func signatureMessage(sig *ir.Signature) *irpb.Signature {
	m := &irpb.Signature{Result: irpb.Type(sig.Result), Variadic: sig.Variadic}
	for _, t := range sig.Params {
		m.Params = append(m.Params, irpb.Type(t))
	}
	return m
}

func dataMessage(s *ir.Symbol) *irpb.Data {
	d := s.Data
	m := &irpb.Data{Symbol: uint32(s.Index), Size: d.Size, Align: d.Align, ReadOnly: d.ReadOnly, Mergeable: d.Mergeable}
	for _, c := range d.Chunks {
		m.Chunks = append(m.Chunks, &irpb.Chunk{Offset: c.Offset, Data: c.Bytes})
	}
	for _, a := range d.Addresses {
		m.Addresses = append(m.Addresses, &irpb.Address{Offset: a.Offset, Symbol: uint32(a.Symbol.Index), Addend: a.Addend})
	}
	return m
}
