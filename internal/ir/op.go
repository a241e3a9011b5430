package ir

// Op is an operation. Those that a stream can hold have the numbers of irpb.Op.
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

	// These two exist only in memory.
	Param // parameter number Aux
	Copy  // a value that a pass replaced by Args[0]; see Value.ReplaceWith

	NumOps
)

type trait uint8

const (
	leaf trait = 1 << iota
	commutative
	mayTrap
	reads  // depends on memory or other state
	writes // changes memory or other state
	terminator
)

// The form of an operation spells its result, then its arguments, one letter
// each. The verifier checks it.
//
//	v i l f d x void, i32, i64, f32, f64, v128
//	I F T       any integer, floating or non-void type; one letter is one type
//	*           anything: the verifier has a rule of its own
var ops = [NumOps]struct {
	name   string
	form   string
	traits trait
}{
	Invalid: {"invalid", "*", 0},
	Const:   {"const", "T", leaf},
	Undef:   {"undef", "T", leaf},
	Addr:    {"addr", "i", leaf},
	Slot:    {"slot", "i", leaf},
	Param:   {"param", "T", leaf},
	Phi:     {"phi", "*", 0},
	Copy:    {"copy", "TT", 0},

	Add:    {"add", "III", commutative},
	Sub:    {"sub", "III", 0},
	Mul:    {"mul", "III", commutative},
	DivS:   {"div_s", "III", mayTrap},
	DivU:   {"div_u", "III", mayTrap},
	RemS:   {"rem_s", "III", mayTrap},
	RemU:   {"rem_u", "III", mayTrap},
	And:    {"and", "III", commutative},
	Or:     {"or", "III", commutative},
	Xor:    {"xor", "III", commutative},
	Shl:    {"shl", "III", 0},
	ShrS:   {"shr_s", "III", 0},
	ShrU:   {"shr_u", "III", 0},
	Rotl:   {"rotl", "III", 0},
	Clz:    {"clz", "II", 0},
	Ctz:    {"ctz", "II", 0},
	Popcnt: {"popcnt", "II", 0},
	Ext8:   {"ext8", "II", 0},
	Ext16:  {"ext16", "II", 0},

	Eq:  {"eq", "iII", commutative},
	Ne:  {"ne", "iII", commutative},
	LtS: {"lt_s", "iII", 0},
	LtU: {"lt_u", "iII", 0},
	GtS: {"gt_s", "iII", 0},
	GtU: {"gt_u", "iII", 0},
	LeS: {"le_s", "iII", 0},
	LeU: {"le_u", "iII", 0},
	GeS: {"ge_s", "iII", 0},
	GeU: {"ge_u", "iII", 0},

	FAdd:      {"fadd", "FFF", commutative},
	FSub:      {"fsub", "FFF", 0},
	FMul:      {"fmul", "FFF", commutative},
	FDiv:      {"fdiv", "FFF", 0},
	FCopysign: {"fcopysign", "FFF", 0},
	FAbs:      {"fabs", "FF", 0},
	FNeg:      {"fneg", "FF", 0},
	FCeil:     {"fceil", "FF", 0},
	FFloor:    {"ffloor", "FF", 0},
	FTrunc:    {"ftrunc", "FF", 0},
	FNearest:  {"fnearest", "FF", 0},
	FSqrt:     {"fsqrt", "FF", 0},

	FEq: {"feq", "iFF", commutative},
	FNe: {"fne", "iFF", commutative},
	FLt: {"flt", "iFF", 0},
	FGt: {"fgt", "iFF", 0},
	FLe: {"fle", "iFF", 0},
	FGe: {"fge", "iFF", 0},

	Wrap:     {"wrap", "il", 0},
	ExtendS:  {"extend_s", "li", 0},
	ExtendU:  {"extend_u", "li", 0},
	ToIntS:   {"to_int_s", "IF", 0},
	ToIntU:   {"to_int_u", "IF", 0},
	ToFloatS: {"to_float_s", "FI", 0},
	ToFloatU: {"to_float_u", "FI", 0},
	Promote:  {"promote", "df", 0},
	Demote:   {"demote", "fd", 0},
	Bitcast:  {"bitcast", "*", 0},
	Select:   {"select", "TTTi", 0},
	IsConst:  {"is_const", "iT", 0},

	Splat:     {"splat", "xT", 0},
	GetLane:   {"get_lane", "Tx", 0},
	SetLane:   {"set_lane", "xxT", 0},
	Lanewise:  {"lanewise", "*", 0},
	BitSelect: {"bit_select", "xxxx", 0},

	Load:         {"load", "Ti", reads | mayTrap},
	Store:        {"store", "viT", writes},
	MemCopy:      {"mem_copy", "viii", reads | writes},
	MemFill:      {"mem_fill", "viii", writes},
	MemSize:      {"mem_size", "i", reads},
	MemGrow:      {"mem_grow", "ii", reads | writes},
	Barrier:      {"barrier", "*", reads | writes},
	Call:         {"call", "*", reads | writes},
	CallIndirect: {"call_indirect", "*", reads | writes},

	Live:         {"live", "vi", writes},
	Dead:         {"dead", "vi", writes},
	Alloca:       {"alloca", "ii", reads | writes},
	StackSave:    {"stack_save", "i", reads},
	StackRestore: {"stack_restore", "vi", writes},

	Setjmp:       {"setjmp", "ii", reads | writes},
	Longjmp:      {"longjmp", "vii", reads | writes},
	Unwinding:    {"unwinding", "i", reads},
	SetUnwinding: {"set_unwinding", "vi", writes},

	Jump:        {"jump", "v", terminator},
	Branch:      {"branch", "vi", terminator},
	Switch:      {"switch", "vI", terminator},
	Return:      {"return", "*", terminator},
	Trap:        {"trap", "v", terminator},
	Unreachable: {"unreachable", "v", terminator},
}

func (op Op) String() string { return ops[op].name }

// Form returns the types of the result and the arguments of op.
func (op Op) Form() string { return ops[op].form }

// IsLeaf reports whether values of op belong to no block.
func (op Op) IsLeaf() bool { return ops[op].traits&leaf != 0 }

// IsTerminator reports whether op ends a block.
func (op Op) IsTerminator() bool { return ops[op].traits&terminator != 0 }

// IsMarker reports whether op begins or ends the life of a slot.
func (op Op) IsMarker() bool { return op == Live || op == Dead }

// IsCall reports whether op calls a function.
func (op Op) IsCall() bool { return op == Call || op == CallIndirect }

// IsIntCompare reports whether op compares two integers.
func (op Op) IsIntCompare() bool { return Eq <= op && op <= GeU }

// IsCompare reports whether op compares two numbers.
func (op Op) IsCompare() bool { return op.IsIntCompare() || FEq <= op && op <= FGe }

// Commutes reports whether the two arguments of op may trade places.
func (op Op) Commutes() bool { return ops[op].traits&commutative != 0 }

// Reads reports whether op depends on memory or other state.
func (op Op) Reads() bool { return ops[op].traits&reads != 0 }

// Writes reports whether op changes memory or other state.
func (op Op) Writes() bool { return ops[op].traits&writes != 0 }

// IsPure reports whether op computes its result from its arguments alone.
func (op Op) IsPure() bool { return ops[op].traits&(reads|writes|terminator) == 0 && op != Phi }

// Swapped returns the operation that gives the result of op with its two
// arguments swapped, or Invalid.
func (op Op) Swapped() Op {
	if op.Commutes() {
		return op
	}
	return swapped[op]
}

// Negated returns the comparison that holds exactly when op does not, or Invalid.
func (op Op) Negated() Op { return negated[op] }

var swapped = [NumOps]Op{
	LtS: GtS, GtS: LtS, LeS: GeS, GeS: LeS,
	LtU: GtU, GtU: LtU, LeU: GeU, GeU: LeU,
	FLt: FGt, FGt: FLt, FLe: FGe, FGe: FLe,
}

var negated = [NumOps]Op{
	Eq: Ne, Ne: Eq, FEq: FNe, FNe: FEq,
	LtS: GeS, GeS: LtS, LeS: GtS, GtS: LeS,
	LtU: GeU, GeU: LtU, LeU: GtU, GtU: LeU,
}
