package ir

import (
	"cmp"
	"strings"
)

// Op is an operation. All that is known of each is in its row of ops, and nothing
// depends on their order.
type Op uint8

// The operations. docs/ir.md gives their meaning.
const (
	Invalid Op = iota

	Const
	Undef
	Addr
	Slot
	Phi

	Add
	Sub
	Mul
	DivS
	DivU
	RemS
	RemU
	And
	Or
	Xor
	Shl
	ShrS
	ShrU
	Rotl
	Clz
	Ctz
	Popcnt
	Ext8
	Ext16

	Eq
	Ne
	LtS
	LtU
	GtS
	GtU
	LeS
	LeU
	GeS
	GeU

	FAdd
	FSub
	FMul
	FDiv
	FCopysign
	FAbs
	FNeg
	FCeil
	FFloor
	FTrunc
	FNearest
	FSqrt

	FEq
	FNe
	FLt
	FGt
	FLe
	FGe

	Wrap
	ExtendS
	ExtendU
	ToIntS
	ToIntU
	ToFloatS
	ToFloatU
	Promote
	Demote
	Bitcast
	Select
	IsConst
	Expose

	Load
	Store
	MemCopy
	MemFill
	MemSize
	MemGrow
	Barrier
	Call
	CallIndirect

	Live
	Dead
	Alloca
	StackSave
	StackRestore

	Setjmp
	Longjmp
	Unwinding
	SetUnwinding

	Jump
	Branch
	Switch
	Return
	Trap
	Unreachable

	Splat
	GetLane
	SetLane
	Lanewise
	BitSelect
	Simd // the SimdInstruction that Aux numbers

	// These two exist only in memory.
	Param // parameter number Aux
	Copy  // a value that a pass replaced by Args[0]; see Value.ReplaceWith

	NumOps
)

func (op Op) is(t trait) bool { return ops[op].is&t != 0 }

func (op Op) String() string { return ops[op].name }

// Wire returns the number of op in a stream, or zero if no stream can hold it.
func (op Op) Wire() uint64 { return uint64(ops[op].wire) }

var opsByWire = func() (table [256]Op) {
	for op := range NumOps {
		table[op.Wire()] = op
	}
	table[0] = Invalid
	return table
}()

// OpOfWire returns the operation with a number in a stream, or Invalid.
func OpOfWire(number uint64) Op { return opsByWire[min(number, 255)] }

// Form returns the types of the result and the arguments of op.
func (op Op) Form() string { return ops[op].form }

// Instruction returns the name of op in WebAssembly, given the names of the types of
// its result and its first argument. It is empty if op is no single instruction.
func (op Op) Instruction(result, arg string) string {
	return strings.ReplaceAll(strings.ReplaceAll(ops[op].wasm, "R", result), "A", arg)
}

// IsLeaf reports whether values of op belong to no block.
func (op Op) IsLeaf() bool { return op.is(leaf) }

// IsTerminator reports whether op ends a block.
func (op Op) IsTerminator() bool { return op.is(terminator) }

// IsMarker reports whether op begins or ends the life of a slot.
func (op Op) IsMarker() bool { return op == Live || op == Dead }

// IsCall reports whether op calls a function.
func (op Op) IsCall() bool { return op == Call || op == CallIndirect }

// LeavesFrame reports whether op calls a function or jumps between frames.
func (op Op) LeavesFrame() bool { return op.IsCall() || op == Setjmp || op == Longjmp }

// IsCompare reports whether op compares two numbers.
func (op Op) IsCompare() bool { return op.is(compares) }

// IsIntCompare reports whether op compares two integers.
func (op Op) IsIntCompare() bool { return op.is(compares) && ops[op].form[1] == 'I' }

// IsShift reports whether op shifts; on lanes, all by one I32.
func (op Op) IsShift() bool { return op.is(shifts) }

// Divides reports whether op yields a quotient or a remainder of integers.
func (op Op) Divides() bool { return op.is(divides) }

// IsSlow reports whether op takes as long as several others.
func (op Op) IsSlow() bool { return op.is(slow) }

// Narrows reports whether op on F32 gives what doing it in F64 and rounding does.
func (op Op) Narrows() bool { return op.is(narrows) }

// HasLanes reports whether values of op have Lanes.
func (op Op) HasLanes() bool { return op.is(hasLanes) }

// OnLanes reports whether Lanewise can do op on lanes of the given size.
func (op Op) OnLanes(size int64) bool {
	return uint64(size) <= 8 && strings.IndexByte(ops[op].lanes, '0'+byte(size)) >= 0
}

// Commutes reports whether the two arguments of op may trade places.
func (op Op) Commutes() bool { return op.is(commutative) }

// Reads reports whether op depends on memory or other state.
func (op Op) Reads() bool { return op.is(reads) }

// Writes reports whether op changes memory or other state.
func (op Op) Writes() bool { return op.is(writes) }

// IsPure reports whether op computes its result from its arguments alone.
func (op Op) IsPure() bool { return !op.is(reads|writes|terminator) && op != Phi }

// Swapped returns the operation that gives the result of op with its two
// arguments swapped, or Invalid.
func (op Op) Swapped() Op {
	if op.Commutes() {
		return op
	}
	return ops[op].swapped
}

// Negated returns the comparison that holds exactly when op does not, or Invalid.
func (op Op) Negated() Op { return ops[op].negated }

// Unsigned returns the unsigned operation that equals op if no argument is negative.
// That is op itself, if it has no such relative.
func (op Op) Unsigned() Op { return cmp.Or(ops[op].unsigned, op) }
