// Package astwire converts the functions of an AST stream to and from wire format.
//
// Functions are nearly all of a stream, and the generated code would take longer
// over them than the parser does. So this package handles the common messages
// itself, by the field numbers of ast.proto, and leaves the rest to that code. A
// test holds the two to each other.
package astwire

import (
	"slices"

	"google.golang.org/protobuf/encoding/protowire"
	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/internal/base/wire"
	"github.com/weircc/weir/proto/astpb"
)

const declFunction = 2

// Encoder encodes declarations, and reuses its space.
type Encoder struct {
	w       wire.Backward
	scratch []byte
	err     error
}

// Encode returns a message of the stream, which lasts until the next call.
func (e *Encoder) Encode(d *astpb.Decl) (_ []byte, err error) {
	f := d.GetFunction()
	if f == nil {
		e.scratch, err = proto.MarshalOptions{}.MarshalAppend(e.scratch[:0], d)
		return e.scratch, err
	}
	e.w.Uint(9, f.Line)
	e.w.Uint(8, f.File)
	e.w.Bool(7, f.CallsSetjmp)
	e.stmt(6, f.Body)
	for _, label := range slices.Backward(f.Labels) {
		e.generated(5, label)
	}
	for _, scope := range slices.Backward(f.Scopes) {
		e.scope(4, scope)
	}
	for _, local := range slices.Backward(f.Locals) {
		e.local(3, local)
	}
	e.w.Uint(2, f.Type)
	e.w.Uint(1, f.Symbol)
	e.w.Wrap(declFunction, 0)
	return e.w.Take(), e.err
}

func (e *Encoder) generated(field protowire.Number, m proto.Message) {
	var err error
	if e.scratch, err = (proto.MarshalOptions{}).MarshalAppend(e.scratch[:0], m); err != nil {
		e.err = err
	}
	e.w.Bytes(field, e.scratch)
}

func (e *Encoder) local(field protowire.Number, l *astpb.Local) {
	end := e.w.Mark()
	e.w.Bool(7, l.Restrict)
	e.w.Bool(6, l.Volatile)
	e.w.Bool(5, l.AddressTaken)
	e.w.Uint(4, l.Align)
	e.w.Uint(3, l.Scope)
	if e.w.Uint(2, l.Type); l.Name != "" {
		e.w.Bytes(1, []byte(l.Name))
	}
	e.w.Wrap(field, end)
}

func (e *Encoder) scope(field protowire.Number, s *astpb.Scope) {
	end := e.w.Mark()
	e.w.Bool(3, s.FreesStack)
	e.expr(2, s.Cleanup)
	e.w.Uint(1, s.Parent)
	e.w.Wrap(field, end)
}

func (e *Encoder) stmt(field protowire.Number, s *astpb.Stmt) {
	if s == nil {
		return
	}
	end := e.w.Mark()
	if s.Cases != nil {
		e.generated(12, s.Cases)
	}
	e.w.Uint(11, s.Label)
	e.w.Uint(10, s.Scope)
	for _, item := range slices.Backward(s.List) {
		e.stmt(9, item)
	}
	e.stmt(8, s.Otherwise)
	e.stmt(7, s.Body)
	e.expr(6, s.Step)
	e.expr(5, s.Expr)
	e.w.Uint(4, s.Column)
	e.w.Uint(3, s.Line)
	e.w.Uint(2, s.File)
	e.w.Uint(1, uint32(s.Kind))
	e.w.Wrap(field, end)
}

func (e *Encoder) expr(field protowire.Number, x *astpb.Expr) {
	if x == nil {
		return
	}
	end := e.w.Mark()
	if x.Detail != nil {
		e.detail(x)
	}
	if x.Value != 0 {
		e.w.Present(10, protowire.EncodeZigZag(x.Value))
	}
	e.expr(9, x.Y)
	e.expr(8, x.X)
	e.w.Bool(7, x.MayAlias)
	e.w.Bool(6, x.Volatile)
	e.w.Uint(5, x.Column)
	e.w.Uint(4, x.Line)
	e.w.Uint(3, x.File)
	e.w.Uint(2, x.Type)
	e.w.Uint(1, uint32(x.Op))
	e.w.Wrap(field, end)
}

func (e *Encoder) detail(x *astpb.Expr) {
	switch d := x.Detail.(type) {
	case *astpb.Expr_High:
		e.w.Present(11, protowire.EncodeZigZag(d.High))
	case *astpb.Expr_Bits:
		e.generated(12, d.Bits)
	case *astpb.Expr_Init:
		e.initializer(13, d.Init)
	case *astpb.Expr_Otherwise:
		e.expr(14, d.Otherwise)
	case *astpb.Expr_Update:
		e.generated(15, d.Update)
	case *astpb.Expr_Call:
		e.call(16, d.Call)
	case *astpb.Expr_Builtin:
		e.builtin(17, d.Builtin)
	case *astpb.Expr_Stmt:
		e.stmt(18, d.Stmt)
	}
}

func (e *Encoder) call(field protowire.Number, c *astpb.Call) {
	end := e.w.Mark()
	e.w.Bool(4, c.MustTail)
	e.w.Bool(3, c.NoReturn)
	if c.Fixed != nil {
		e.w.Present(2, uint64(*c.Fixed))
	}
	for _, arg := range slices.Backward(c.Args) {
		e.expr(1, arg)
	}
	e.w.Wrap(field, end)
}

func (e *Encoder) builtin(field protowire.Number, b *astpb.Builtin) {
	end := e.w.Mark()
	for _, arg := range slices.Backward(b.Args) {
		e.expr(2, arg)
	}
	e.w.Uint(1, uint32(b.Kind))
	e.w.Wrap(field, end)
}

func (e *Encoder) initializer(field protowire.Number, init *astpb.Initializer) {
	end := e.w.Mark()
	for _, element := range slices.Backward(init.GetElements()) {
		elementEnd := e.w.Mark()
		if e.expr(3, element.Value); element.Bits != nil {
			e.generated(2, element.Bits)
		}
		e.w.Uint(1, element.Offset)
		e.w.Wrap(1, elementEnd)
	}
	e.w.Wrap(field, end)
}
