package lower

import (
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/proto/astpb"
)

// passing is how the wasm32 C ABI moves a value between functions.
type passing uint8

const (
	ignored  passing = iota // void, and an empty record
	direct                  // one IR value
	halves                  // two I64 arguments; as a result, like indirect
	indirect                // a pointer to a copy; a result's comes first
)

// classify returns how a t is passed and, unless that is by pointer or not at
// all, as which type: a record that holds a single number travels as the number.
func (table typeTable) classify(t *ctype) (passing, *ctype) {
	switch {
	case t.Kind == astpb.Type_VOID || table.isEmpty(t):
		return ignored, nil
	case isScalar(t):
		return direct, t
	case isWide(t):
		return halves, t
	}
	if sole := table.soleElement(t); sole != nil && sole.Size == t.Size {
		return table.classify(sole)
	}
	return indirect, nil
}

func isRecord(t *ctype) bool { return t.Kind == astpb.Type_STRUCT || t.Kind == astpb.Type_UNION }

func (table typeTable) isEmpty(t *ctype) bool { return table.holdsNothing(t, new(map[*ctype]bool)) }

// holdsNothing notes the records that are empty, since the ways to one can be
// exponentially many.
func (table typeTable) holdsNothing(t *ctype, empty *map[*ctype]bool) bool {
	if t.Kind == astpb.Type_ARRAY {
		return !t.Incomplete && (t.Length == 0 || table.holdsNothing(table[t.Element], empty))
	}
	if !isRecord(t) || t.Incomplete || (*empty)[t] {
		return isRecord(t) && !t.Incomplete
	}
	for _, field := range t.Fields {
		if !isPadding(field) && !table.holdsNothing(table[field.Type], empty) {
			return false
		}
	}
	if *empty == nil {
		*empty = map[*ctype]bool{}
	}
	(*empty)[t] = true
	return true
}

func isPadding(field *astpb.Field) bool { return field.Bits != nil && field.Name == "" }

// soleElement returns the one member or element that t holds, or nil.
func (table typeTable) soleElement(t *ctype) *ctype {
	if t.Kind == astpb.Type_ARRAY && t.Length == 1 {
		return table[t.Element]
	}
	var sole *ctype
	for _, field := range t.Fields {
		if isPadding(field) || table.isEmpty(table[field.Type]) {
			continue
		}
		if sole != nil {
			return nil
		}
		sole = table[field.Type]
	}
	return sole
}

// resultType returns what a function with result t returns, and whether it
// writes through a first parameter instead.
func (table typeTable) resultType(t *ctype) (result ir.Type, byPointer bool) {
	how, as := table.classify(t)
	if how == direct {
		return irType(as), false
	}
	return ir.Void, how != ignored
}

func (table typeTable) signature(function *ctype) *ir.Signature {
	result, byPointer := table.resultType(table[function.Element])
	sig := &ir.Signature{Result: result, Variadic: function.Variadic}
	if byPointer {
		sig.Params = append(sig.Params, ir.I32)
	}
	for _, param := range function.Params {
		switch how, as := table.classify(table[param]); how {
		case direct:
			sig.Params = append(sig.Params, irType(as))
		case halves:
			sig.Params = append(sig.Params, ir.I64, ir.I64)
		case indirect:
			sig.Params = append(sig.Params, ir.I32)
		}
	}
	if function.Variadic {
		sig.Params = append(sig.Params, ir.I32)
	}
	return sig
}

// variadicLayout returns the size and alignment of a t among variadic arguments.
func (table typeTable) variadicLayout(t *ctype) (size, align int64) {
	const slot = 4
	switch how, as := table.classify(t); how {
	case ignored:
		return 0, 1
	case indirect:
		return slot, slot
	default:
		return max(int64(as.Size), slot), max(int64(as.Size), slot)
	}
}
