package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

type ctype = astpb.Type

// The types that lowering needs of its own accord.
var (
	typeInt    = &ctype{Kind: astpb.Type_INT, Size: 4, Align: 4, Signed: true}
	typeUint   = &ctype{Kind: astpb.Type_INT, Size: 4, Align: 4}
	typeFloat  = &ctype{Kind: astpb.Type_FLOAT, Size: 4, Align: 4}
	typeDouble = &ctype{Kind: astpb.Type_FLOAT, Size: 8, Align: 8}
	typeUint64 = &ctype{Kind: astpb.Type_INT, Size: 8, Align: 8}
)

const wideSize = 16 // of __int128 and long double

func isInteger(t *ctype) bool {
	return t.Kind == astpb.Type_INT || t.Kind == astpb.Type_BOOL || t.Kind == astpb.Type_POINTER
}

func isFloat(t *ctype) bool { return t.Kind == astpb.Type_FLOAT }

// isHalf reports whether t is _Float16, whose IR value is its bits.
func isHalf(t *ctype) bool { return t.Size == 2 && isFloat(t) }

func isNumber(t *ctype) bool { return isInteger(t) || isFloat(t) }

func isWide(t *ctype) bool { return t.Size == wideSize && isNumber(t) }

// isScalar reports whether a value of t is an IR value, and not an address.
func isScalar(t *ctype) bool { return t.Size < wideSize && isNumber(t) }

// irType returns the type of the IR value that stands for a t.
func irType(t *ctype) ir.Type {
	switch {
	case t.Kind == astpb.Type_VOID:
		return ir.Void
	case !isScalar(t):
		return ir.I32
	case !isFloat(t) || t.Size == 2:
		return ir.IntType(int64(t.Size))
	case t.Size == 4:
		return ir.F32
	}
	return ir.F64
}

func aliasClass(t *ctype) ir.Alias {
	switch {
	case !isScalar(t) || t.Size == 1:
		return ir.AliasAny
	case t.Kind == astpb.Type_POINTER:
		return ir.AliasPointer
	case t.Size == 2:
		return ir.AliasInt16
	}
	return [...]ir.Alias{ir.I32: ir.AliasInt32, ir.I64: ir.AliasInt64, ir.F32: ir.AliasFloat32, ir.F64: ir.AliasFloat64}[irType(t)]
}

type typeTable []*ctype

// pointee returns the signature of the function that a type points to, or nil
// if it points to no function with a prototype.
func (table typeTable) pointee(id uint32) *ir.Signature {
	t := table[id]
	target := table[t.Element]
	if t.Kind != astpb.Type_POINTER || target.Kind != astpb.Type_FUNCTION || target.Unprototyped {
		return nil
	}
	return table.signature(target)
}
