package ir

import (
	"math"
	"math/bits"
)

// opRow describes an operation. Tests hold each row to the schema, and its folding and
// its instruction to each other.
type opRow struct {
	name string // in the text form
	wire uint8  // its number in irpb.Op; zero if it exists only in memory

	// form spells the type of the result, then of the arguments, one letter each.
	//
	//	v i l f d x void, i32, i64, f32, f64, v128
	//	I F T       any integer, floating or non-void type; one letter is one type
	//	*           anything: the verifier has a rule of its own
	form string

	is trait

	// wasm names the instruction. R stands for the type of the result, and A for that
	// of the first argument.
	wasm  string
	lanes string // the sizes of the lanes on which Lanewise can do it

	// Its relatives: with the arguments swapped, with the opposite result, and for
	// arguments that are not negative.
	swapped, negated, unsigned Op

	fold folding
}

type trait uint16

const (
	leaf trait = 1 << iota
	terminator
	reads  // depends on memory or other state
	writes // changes memory or other state
	commutative
	compares
	shifts
	divides  // and so traps on some divisors
	slow     // not worth running just in case
	narrows  // done in F64 on F32 arguments and rounded again, it gives the F32 result
	hasLanes // in its Aux
	unfolded // it is pure, but has no folding
	byHand   // code generation has a rule of its own, and it has no one instruction
)

var ops = [NumOps]opRow{
	Invalid: {name: "invalid", form: "*", is: byHand},
	Const:   {name: "const", wire: 1, form: "T", is: leaf | byHand},
	Undef:   {name: "undef", wire: 2, form: "T", is: leaf | byHand},
	Addr:    {name: "addr", wire: 3, form: "i", is: leaf | byHand},
	Slot:    {name: "slot", wire: 4, form: "i", is: leaf | byHand},
	Param:   {name: "param", form: "T", is: leaf | byHand},
	Phi:     {name: "phi", wire: 5, form: "*", is: byHand},
	Copy:    {name: "copy", form: "TT", is: byHand},

	Add: {name: "add", wire: 6, form: "III", is: commutative, wasm: "A.add", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits + y.bits })},
	Sub: {name: "sub", wire: 7, form: "III", wasm: "A.sub", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits - y.bits })},
	Mul: {name: "mul", wire: 8, form: "III", is: commutative, wasm: "A.mul", lanes: "248",
		fold: toBits(func(x, y number) int64 { return x.bits * y.bits })},
	DivS: {name: "div_s", wire: 9, form: "III", is: divides | slow, wasm: "A.div_s", unsigned: DivU,
		fold: toBits(func(x, y number) int64 { return x.bits / y.bits })},
	DivU: {name: "div_u", wire: 10, form: "III", is: divides | slow, wasm: "A.div_u",
		fold: toBits(func(x, y number) int64 { return int64(x.u() / y.u()) })},
	RemS: {name: "rem_s", wire: 11, form: "III", is: divides | slow, wasm: "A.rem_s", unsigned: RemU,
		fold: toBits(func(x, y number) int64 { return x.bits % y.bits })},
	RemU: {name: "rem_u", wire: 12, form: "III", is: divides | slow, wasm: "A.rem_u",
		fold: toBits(func(x, y number) int64 { return int64(x.u() % y.u()) })},
	And: {name: "and", wire: 13, form: "III", is: commutative, wasm: "A.and", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits & y.bits })},
	Or: {name: "or", wire: 14, form: "III", is: commutative, wasm: "A.or", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits | y.bits })},
	Xor: {name: "xor", wire: 15, form: "III", is: commutative, wasm: "A.xor", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits ^ y.bits })},
	Shl: {name: "shl", wire: 16, form: "III", is: shifts, wasm: "A.shl", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits << y.count() })},
	ShrS: {name: "shr_s", wire: 17, form: "III", is: shifts, wasm: "A.shr_s", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return x.bits >> y.count() })},
	ShrU: {name: "shr_u", wire: 18, form: "III", is: shifts, wasm: "A.shr_u", lanes: "1248",
		fold: toBits(func(x, y number) int64 { return int64(x.u() >> y.count()) })},
	Rotl: {name: "rotl", wire: 19, form: "III", wasm: "A.rotl",
		fold: toBits(func(x, y number) int64 { return x.bits<<y.count() | int64(x.u()>>(x.Bits()-y.count())) })},
	Clz: {name: "clz", wire: 20, form: "II", wasm: "A.clz",
		fold: toBits(func(x, _ number) int64 { return x.Bits() - int64(bits.Len64(x.u())) })},
	Ctz: {name: "ctz", wire: 21, form: "II", wasm: "A.ctz",
		fold: toBits(func(x, _ number) int64 { return min(int64(bits.TrailingZeros64(x.u())), x.Bits()) })},
	Popcnt: {name: "popcnt", wire: 22, form: "II", wasm: "A.popcnt",
		fold: toBits(func(x, _ number) int64 { return int64(bits.OnesCount64(x.u())) })},
	Ext8: {name: "ext8", wire: 23, form: "II", wasm: "A.extend8_s",
		fold: toBits(func(x, _ number) int64 { return int64(int8(x.bits)) })},
	Ext16: {name: "ext16", wire: 24, form: "II", wasm: "A.extend16_s",
		fold: toBits(func(x, _ number) int64 { return int64(int16(x.bits)) })},

	Eq: {name: "eq", wire: 25, form: "iII", is: compares | commutative, wasm: "A.eq", lanes: "1248", negated: Ne,
		fold: toTruth(func(x, y number) bool { return x.bits == y.bits })},
	Ne: {name: "ne", wire: 26, form: "iII", is: compares | commutative, wasm: "A.ne", lanes: "1248", negated: Eq,
		fold: toTruth(func(x, y number) bool { return x.bits != y.bits })},
	LtS: {name: "lt_s", wire: 27, form: "iII", is: compares, wasm: "A.lt_s", lanes: "1248", swapped: GtS, negated: GeS, unsigned: LtU,
		fold: toTruth(func(x, y number) bool { return x.bits < y.bits })},
	LtU: {name: "lt_u", wire: 28, form: "iII", is: compares, wasm: "A.lt_u", lanes: "124", swapped: GtU, negated: GeU,
		fold: toTruth(func(x, y number) bool { return x.u() < y.u() })},
	GtS: {name: "gt_s", wire: 29, form: "iII", is: compares, wasm: "A.gt_s", lanes: "1248", swapped: LtS, negated: LeS, unsigned: GtU,
		fold: toTruth(func(x, y number) bool { return x.bits > y.bits })},
	GtU: {name: "gt_u", wire: 30, form: "iII", is: compares, wasm: "A.gt_u", lanes: "124", swapped: LtU, negated: LeU,
		fold: toTruth(func(x, y number) bool { return x.u() > y.u() })},
	LeS: {name: "le_s", wire: 31, form: "iII", is: compares, wasm: "A.le_s", lanes: "1248", swapped: GeS, negated: GtS, unsigned: LeU,
		fold: toTruth(func(x, y number) bool { return x.bits <= y.bits })},
	LeU: {name: "le_u", wire: 32, form: "iII", is: compares, wasm: "A.le_u", lanes: "124", swapped: GeU, negated: GtU,
		fold: toTruth(func(x, y number) bool { return x.u() <= y.u() })},
	GeS: {name: "ge_s", wire: 33, form: "iII", is: compares, wasm: "A.ge_s", lanes: "1248", swapped: LeS, negated: LtS, unsigned: GeU,
		fold: toTruth(func(x, y number) bool { return x.bits >= y.bits })},
	GeU: {name: "ge_u", wire: 34, form: "iII", is: compares, wasm: "A.ge_u", lanes: "124", swapped: LeU, negated: LtU,
		fold: toTruth(func(x, y number) bool { return x.u() >= y.u() })},

	FAdd: {name: "fadd", wire: 35, form: "FFF", is: commutative | narrows, wasm: "A.add", lanes: "48",
		fold: toFloat(func(x, y number) float64 { return x.f() + y.f() })},
	FSub: {name: "fsub", wire: 36, form: "FFF", is: narrows, wasm: "A.sub", lanes: "48",
		fold: toFloat(func(x, y number) float64 { return x.f() - y.f() })},
	FMul: {name: "fmul", wire: 37, form: "FFF", is: commutative | narrows, wasm: "A.mul", lanes: "48",
		fold: toFloat(func(x, y number) float64 { return x.f() * y.f() })},
	FDiv: {name: "fdiv", wire: 38, form: "FFF", is: narrows | slow, wasm: "A.div", lanes: "48",
		fold: toFloat(func(x, y number) float64 { return x.f() / y.f() })},
	FCopysign: {name: "fcopysign", wire: 39, form: "FFF", wasm: "A.copysign",
		fold: toBits(func(x, y number) int64 { return x.bits&^x.sign() | y.bits&y.sign() })},
	FAbs: {name: "fabs", wire: 40, form: "FF", is: narrows, wasm: "A.abs", lanes: "48",
		fold: toBits(func(x, _ number) int64 { return x.bits &^ x.sign() })},
	FNeg: {name: "fneg", wire: 41, form: "FF", is: narrows, wasm: "A.neg", lanes: "48",
		fold: toBits(func(x, _ number) int64 { return x.bits ^ x.sign() })},
	FCeil: {name: "fceil", wire: 42, form: "FF", is: narrows, wasm: "A.ceil", lanes: "48",
		fold: toFloat(func(x, _ number) float64 { return math.Ceil(x.f()) })},
	FFloor: {name: "ffloor", wire: 43, form: "FF", is: narrows, wasm: "A.floor", lanes: "48",
		fold: toFloat(func(x, _ number) float64 { return math.Floor(x.f()) })},
	FTrunc: {name: "ftrunc", wire: 44, form: "FF", is: narrows, wasm: "A.trunc", lanes: "48",
		fold: toFloat(func(x, _ number) float64 { return math.Trunc(x.f()) })},
	FNearest: {name: "fnearest", wire: 45, form: "FF", is: narrows, wasm: "A.nearest", lanes: "48",
		fold: toFloat(func(x, _ number) float64 { return math.RoundToEven(x.f()) })},
	FSqrt: {name: "fsqrt", wire: 46, form: "FF", is: narrows | slow, wasm: "A.sqrt", lanes: "48",
		fold: toFloat(func(x, _ number) float64 { return math.Sqrt(x.f()) })},

	FEq: {name: "feq", wire: 47, form: "iFF", is: compares | commutative, wasm: "A.eq", lanes: "48", negated: FNe,
		fold: toTruth(func(x, y number) bool { return x.f() == y.f() })},
	FNe: {name: "fne", wire: 48, form: "iFF", is: compares | commutative, wasm: "A.ne", lanes: "48", negated: FEq,
		fold: toTruth(func(x, y number) bool { return x.f() != y.f() })},
	FLt: {name: "flt", wire: 49, form: "iFF", is: compares, wasm: "A.lt", lanes: "48", swapped: FGt,
		fold: toTruth(func(x, y number) bool { return x.f() < y.f() })},
	FGt: {name: "fgt", wire: 50, form: "iFF", is: compares, wasm: "A.gt", lanes: "48", swapped: FLt,
		fold: toTruth(func(x, y number) bool { return x.f() > y.f() })},
	FLe: {name: "fle", wire: 51, form: "iFF", is: compares, wasm: "A.le", lanes: "48", swapped: FGe,
		fold: toTruth(func(x, y number) bool { return x.f() <= y.f() })},
	FGe: {name: "fge", wire: 52, form: "iFF", is: compares, wasm: "A.ge", lanes: "48", swapped: FLe,
		fold: toTruth(func(x, y number) bool { return x.f() >= y.f() })},

	Wrap: {name: "wrap", wire: 53, form: "il", wasm: "R.wrap_A",
		fold: toBits(func(x, _ number) int64 { return x.bits })},
	ExtendS: {name: "extend_s", wire: 54, form: "li", wasm: "R.extend_A_s",
		fold: toBits(func(x, _ number) int64 { return x.bits })},
	ExtendU: {name: "extend_u", wire: 55, form: "li", wasm: "R.extend_A_u",
		fold: toBits(func(x, _ number) int64 { return int64(x.u()) })},
	ToIntS: {name: "to_int_s", wire: 56, form: "IF", is: slow, wasm: "R.trunc_sat_A_s", lanes: "4",
		fold: toType(saturateSigned)},
	ToIntU: {name: "to_int_u", wire: 57, form: "IF", is: slow, wasm: "R.trunc_sat_A_u", lanes: "4",
		fold: toType(saturateUnsigned)},
	ToFloatS: {name: "to_float_s", wire: 58, form: "FI", is: slow, wasm: "R.convert_A_s", lanes: "4",
		fold: toType(func(t Type, x number) int64 { return nearest(t, x.bits) })},
	ToFloatU: {name: "to_float_u", wire: 59, form: "FI", is: slow, wasm: "R.convert_A_u", lanes: "4",
		fold: toType(func(t Type, x number) int64 { return nearest(t, x.u()) })},
	Promote: {name: "promote", wire: 60, form: "df", wasm: "R.promote_A",
		fold: toFloat(func(x, _ number) float64 { return x.f() })},
	Demote: {name: "demote", wire: 61, form: "fd", wasm: "R.demote_A",
		fold: toFloat(func(x, _ number) float64 { return x.f() })},
	Bitcast: {name: "bitcast", wire: 62, form: "*", wasm: "R.reinterpret_A",
		fold: toBits(func(x, _ number) int64 { return x.bits })},
	Select:  {name: "select", wire: 63, form: "TTTi", is: unfolded, wasm: "select"},
	IsConst: {name: "is_const", wire: 64, form: "iT", is: unfolded | byHand},
	Expose:  {name: "expose", wire: 94, form: "ii", is: byHand, fold: toBits(func(x, _ number) int64 { return int64(x.u()) })},

	Splat:     {name: "splat", wire: 89, form: "xT", is: hasLanes | unfolded | byHand},
	GetLane:   {name: "get_lane", wire: 90, form: "Tx", is: hasLanes | unfolded | byHand},
	SetLane:   {name: "set_lane", wire: 91, form: "xxT", is: hasLanes | unfolded | byHand},
	Lanewise:  {name: "lanewise", wire: 92, form: "*", is: hasLanes | unfolded | byHand},
	BitSelect: {name: "bit_select", wire: 93, form: "xxxx", is: unfolded, wasm: "v128.bitselect"},
	Simd:      {name: "simd", wire: 95, form: "*", is: unfolded | byHand},

	Load:         {name: "load", wire: 65, form: "Ti", is: reads | byHand},
	Store:        {name: "store", wire: 66, form: "viT", is: writes | byHand},
	MemCopy:      {name: "mem_copy", wire: 67, form: "viii", is: reads | writes, wasm: "memory.copy"},
	MemFill:      {name: "mem_fill", wire: 68, form: "viii", is: writes, wasm: "memory.fill"},
	MemSize:      {name: "mem_size", wire: 69, form: "i", is: reads, wasm: "memory.size"},
	MemGrow:      {name: "mem_grow", wire: 70, form: "ii", is: reads | writes, wasm: "memory.grow"},
	Barrier:      {name: "barrier", wire: 71, form: "*", is: reads | writes | byHand},
	Call:         {name: "call", wire: 72, form: "*", is: reads | writes | byHand},
	CallIndirect: {name: "call_indirect", wire: 73, form: "*", is: reads | writes | byHand},

	Live:         {name: "live", wire: 74, form: "vi", is: writes | byHand},
	Dead:         {name: "dead", wire: 75, form: "vi", is: writes | byHand},
	Alloca:       {name: "alloca", wire: 76, form: "ii", is: reads | writes | byHand},
	StackSave:    {name: "stack_save", wire: 77, form: "i", is: reads | byHand},
	StackRestore: {name: "stack_restore", wire: 78, form: "vi", is: writes | byHand},

	Setjmp:       {name: "setjmp", wire: 79, form: "ii", is: reads | writes | byHand},
	Longjmp:      {name: "longjmp", wire: 80, form: "vii", is: reads | writes | byHand},
	Unwinding:    {name: "unwinding", wire: 81, form: "i", is: reads | byHand},
	SetUnwinding: {name: "set_unwinding", wire: 82, form: "vi", is: writes | byHand},

	Jump:        {name: "jump", wire: 83, form: "v", is: terminator | byHand},
	Branch:      {name: "branch", wire: 84, form: "vi", is: terminator | byHand},
	Switch:      {name: "switch", wire: 85, form: "vI", is: terminator | byHand},
	Return:      {name: "return", wire: 86, form: "*", is: terminator | byHand},
	Trap:        {name: "trap", wire: 87, form: "v", is: terminator | byHand},
	Unreachable: {name: "unreachable", wire: 88, form: "v", is: terminator | byHand},
}
