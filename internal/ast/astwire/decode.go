package astwire

import (
	"errors"
	"fmt"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/base/wire"
	"github.com/weircc/weir/proto/astpb"
)

// Decoder decodes a function into nodes that the next one reuses, since fresh
// memory would cost a stage more than lowering does.
type Decoder struct {
	exprs  pool[astpb.Expr]
	stmts  pool[astpb.Stmt]
	locals pool[astpb.Local]
	scopes pool[astpb.Scope]
	depth  int
	err    error
}

// PeekFunction returns the encoded function that a message of the stream is, or nil.
func PeekFunction(message []byte) []byte { return wire.Sole(message, declFunction) }

// pool hands out the same nodes again after a reset. The caller clears each.
type pool[T any] struct {
	blocks [][]T
	used   int
}

func (p *pool[T]) next() *T {
	const blockSize = 64
	if p.used == len(p.blocks)*blockSize {
		p.blocks = append(p.blocks, make([]T, blockSize))
	}
	p.used++
	return &p.blocks[(p.used-1)/blockSize][(p.used-1)%blockSize]
}

// generated decodes a message with the generated code.
func generated[M any, P interface {
	*M
	proto.Message
}](d *Decoder, message []byte) P {
	m := P(new(M))
	if err := stream.Unmarshal(message, m); err != nil {
		d.err = err
	}
	return m
}

// maxDepth bounds the stack of every stage that walks a tree. A chain of operators
// nests once for each link, and once more for a conversion.
const maxDepth = 160_000

func (d *Decoder) open(message []byte) wire.Reader {
	if d.depth++; d.depth > maxDepth {
		d.err, message = fmt.Errorf("a function is nested more than %d deep", maxDepth), nil
	}
	return wire.NewReader(message)
}

func (d *Decoder) close(r *wire.Reader) {
	if d.depth--; r.Damaged() {
		d.err = errors.New("a function is damaged")
	}
}

// Function decodes what PeekFunction returned. The tree lasts until the next call.
func (d *Decoder) Function(message []byte) (*astpb.Function, error) {
	d.exprs.used, d.stmts.used, d.locals.used, d.scopes.used, d.err = 0, 0, 0, 0, nil
	f, r := new(astpb.Function), d.open(message)
	for r.Next() {
		switch r.Field {
		case 1:
			f.Symbol = uint32(r.Uint)
		case 2:
			f.Type = uint32(r.Uint)
		case 3:
			f.Locals = append(f.Locals, d.local(r.Bytes))
		case 4:
			f.Scopes = append(f.Scopes, d.scope(r.Bytes))
		case 5:
			f.Labels = append(f.Labels, generated[astpb.Label](d, r.Bytes))
		case 6:
			f.Body = d.stmt(r.Bytes)
		case 7:
			f.CallsSetjmp = r.Uint != 0
		case 8:
			f.File = uint32(r.Uint)
		case 9:
			f.Line = uint32(r.Uint)
		}
	}
	d.close(&r)
	return f, d.err
}

func (d *Decoder) local(message []byte) *astpb.Local {
	l, r := d.locals.next(), d.open(message)
	for *l = (astpb.Local{}); r.Next(); {
		switch r.Field {
		case 1:
			l.Name = stream.Text(string(r.Bytes))
		case 2:
			l.Type = uint32(r.Uint)
		case 3:
			l.Scope = uint32(r.Uint)
		case 4:
			l.Align = uint32(r.Uint)
		case 5:
			l.AddressTaken = r.Uint != 0
		case 6:
			l.Volatile = r.Uint != 0
		case 7:
			l.Restrict = r.Uint != 0
		}
	}
	d.close(&r)
	return l
}

func (d *Decoder) scope(message []byte) *astpb.Scope {
	s, r := d.scopes.next(), d.open(message)
	for *s = (astpb.Scope{}); r.Next(); {
		switch r.Field {
		case 1:
			s.Parent = uint32(r.Uint)
		case 2:
			s.Cleanup = d.expr(r.Bytes)
		case 3:
			s.FreesStack = r.Uint != 0
		}
	}
	d.close(&r)
	return s
}

func (d *Decoder) stmt(message []byte) *astpb.Stmt {
	s, r := d.stmts.next(), d.open(message)
	for *s = (astpb.Stmt{List: s.List[:0]}); r.Next(); {
		switch r.Field {
		case 1:
			s.Kind = astpb.Stmt_Kind(r.Uint)
		case 2:
			s.File = uint32(r.Uint)
		case 3:
			s.Line = uint32(r.Uint)
		case 4:
			s.Column = uint32(r.Uint)
		case 5:
			s.Expr = d.expr(r.Bytes)
		case 6:
			s.Step = d.expr(r.Bytes)
		case 7:
			s.Body = d.stmt(r.Bytes)
		case 8:
			s.Otherwise = d.stmt(r.Bytes)
		case 9:
			s.List = append(s.List, d.stmt(r.Bytes))
		case 10:
			s.Scope = uint32(r.Uint)
		case 11:
			s.Label = uint32(r.Uint)
		case 12:
			s.Cases = generated[astpb.Cases](d, r.Bytes)
		}
	}
	d.close(&r)
	return s
}

func (d *Decoder) expr(message []byte) *astpb.Expr {
	e, r := d.exprs.next(), d.open(message)
	for *e = (astpb.Expr{}); r.Next(); {
		switch r.Field {
		case 1:
			e.Op = astpb.Expr_Op(r.Uint)
		case 2:
			e.Type = uint32(r.Uint)
		case 3:
			e.File = uint32(r.Uint)
		case 4:
			e.Line = uint32(r.Uint)
		case 5:
			e.Column = uint32(r.Uint)
		case 6:
			e.Volatile = r.Uint != 0
		case 7:
			e.MayAlias = r.Uint != 0
		case 8:
			e.X = d.expr(r.Bytes)
		case 9:
			e.Y = d.expr(r.Bytes)
		case 10:
			e.Value = r.Sint()
		default:
			d.detail(e, &r)
		}
	}
	d.close(&r)
	return e
}

func (d *Decoder) detail(e *astpb.Expr, r *wire.Reader) {
	switch r.Field {
	case 11:
		e.Detail = &astpb.Expr_High{High: r.Sint()}
	case 12:
		e.Detail = &astpb.Expr_Bits{Bits: generated[astpb.BitField](d, r.Bytes)}
	case 13:
		e.Detail = &astpb.Expr_Init{Init: d.initializer(r.Bytes)}
	case 14:
		e.Detail = &astpb.Expr_Otherwise{Otherwise: d.expr(r.Bytes)}
	case 15:
		e.Detail = &astpb.Expr_Update{Update: generated[astpb.Update](d, r.Bytes)}
	case 16:
		e.Detail = &astpb.Expr_Call{Call: d.call(r.Bytes)}
	case 17:
		e.Detail = &astpb.Expr_Builtin{Builtin: d.builtin(r.Bytes)}
	case 18:
		e.Detail = &astpb.Expr_Stmt{Stmt: d.stmt(r.Bytes)}
	}
}

func (d *Decoder) call(message []byte) *astpb.Call {
	c, r := new(astpb.Call), d.open(message)
	for r.Next() {
		switch r.Field {
		case 1:
			c.Args = append(c.Args, d.expr(r.Bytes))
		case 2:
			c.Fixed = proto.Uint32(uint32(r.Uint))
		case 3:
			c.NoReturn = r.Uint != 0
		case 4:
			c.MustTail = r.Uint != 0
		}
	}
	d.close(&r)
	return c
}

func (d *Decoder) builtin(message []byte) *astpb.Builtin {
	b, r := new(astpb.Builtin), d.open(message)
	for r.Next() {
		switch r.Field {
		case 1:
			b.Kind = astpb.Builtin_Kind(r.Uint)
		case 2:
			b.Args = append(b.Args, d.expr(r.Bytes))
		}
	}
	d.close(&r)
	return b
}

func (d *Decoder) initializer(message []byte) *astpb.Initializer {
	init, r := new(astpb.Initializer), d.open(message)
	for r.Next() {
		if r.Field == 1 {
			init.Elements = append(init.Elements, d.element(r.Bytes))
		}
	}
	d.close(&r)
	return init
}

func (d *Decoder) element(message []byte) *astpb.Element {
	e, r := new(astpb.Element), d.open(message)
	for r.Next() {
		switch r.Field {
		case 1:
			e.Offset = uint32(r.Uint)
		case 2:
			e.Bits = generated[astpb.BitField](d, r.Bytes)
		case 3:
			e.Value = d.expr(r.Bytes)
		}
	}
	d.close(&r)
	return e
}

// Decode returns any message of the stream, in nodes of its own.
func Decode(message []byte) (*astpb.Decl, error) {
	if encoded := PeekFunction(message); encoded != nil {
		f, err := new(Decoder).Function(encoded)
		return &astpb.Decl{Decl: &astpb.Decl_Function{Function: f}}, err
	}
	decl := new(astpb.Decl)
	return decl, stream.Unmarshal(message, decl)
}
