package ir

import (
	"slices"

	"google.golang.org/protobuf/reflect/protoreflect"
)

// Flags qualify an operation.
type Flags uint8

// The flags.
const (
	Volatile      Flags = 1 << iota // an access that must happen as written
	Variadic                        // a call whose last argument points to variadic arguments
	VariadicFloat                   // a variadic call with a floating value among them
	Tail                            // a call that needs nothing in the caller's frame
	Unrolled                        // a branch that closes a loop which is not to be unrolled again
	Pointer                         // an Add that moves a pointer within its object
	Builtin                         // a Call that the linker may expand, if the callee is the C library's
	Restrict                        // a Param through which alone the function reaches what it points to
)

// Tuning holds the options of a function that later stages must honour.
type Tuning uint8

// The options.
const (
	NoTailCalls          Tuning = 1 << iota // -fno-optimize-sibling-calls
	TailCallInstructions                    // -mtail-call
	NoSlotSharing                           // -fstack-alloc=naive
	SIMD                                    // -msimd128
	MustTail                                // its calls that are flagged Tail stay so, at every level
	Smallest                                // -Oz: at Os, code may be shared with other functions
	endOfTuning
)

// Marks qualify a symbol.
type Marks uint8

// The marks.
const (
	Used      Marks = 1 << iota // kept even if nothing refers to it
	Common                      // weak data, of whose definitions the largest wins
	NoBuiltin                   // nothing may be assumed of the function from its name
	Pure                        // a call writes nothing, and returns
	Constant                    // and it reads no memory either
	Cold                        // it is seldom called
	endOfMarks
)

type bitSet interface{ ~uint8 }

// Attribute describes one bit of a set such as Flags.
type Attribute[Set bitSet] struct {
	Bit   Set
	Word  string // in the text form, and the name of its field in ir.proto
	Field int    // the number of that field
	Ops   []Op   // for a flag: the operations that may have it
}

// Attributes describes the bits of a set, in the order of their fields.
type Attributes[Set bitSet] []Attribute[Set]

// FlagTable describes the flags of the operations in blocks.
var FlagTable = Attributes[Flags]{
	{Volatile, "volatile", 12, []Op{Load, Store, MemCopy, MemFill}},
	{Variadic, "variadic", 13, []Op{Call, CallIndirect}},
	{VariadicFloat, "variadic_float", 14, []Op{Call, CallIndirect}},
	{Tail, "tail", 15, []Op{Call, CallIndirect}},
	{Unrolled, "unrolled", 16, []Op{Branch}},
	{Pointer, "pointer", 18, []Op{Add}},
	{Builtin, "builtin", 19, []Op{Call}},
}

// TuningTable describes the options of a function.
var TuningTable = Attributes[Tuning]{
	{NoTailCalls, "no_tail_calls", 6, nil},
	{TailCallInstructions, "tail_call_instructions", 7, nil},
	{NoSlotSharing, "no_slot_sharing", 8, nil},
	{SIMD, "simd", 9, nil},
	{MustTail, "must_tail", 14, nil},
	{Smallest, "smallest", 15, nil},
}

// MarkTable describes the marks of a symbol.
var MarkTable = Attributes[Marks]{
	{Used, "used", 5, nil},
	{Common, "common", 12, nil},
	{NoBuiltin, "no_builtin", 13, nil},
	{Pure, "pure", 14, nil},
	{Constant, "const", 15, nil},
	{Cold, "cold", 16, nil},
}

// Named returns the bit that a word stands for, or zero.
func (table Attributes[Set]) Named(word string) Set {
	for i := range table {
		if table[i].Word == word {
			return table[i].Bit
		}
	}
	return 0
}

// Decode returns set with the value that a field gives to its bit, if it has one.
func (table Attributes[Set]) Decode(set Set, field int, value bool) Set {
	for i := range table {
		if a := &table[i]; a.Field == field && value {
			return set | a.Bit
		} else if a.Field == field {
			return set &^ a.Bit
		}
	}
	return set
}

// Get returns the bits that a message has set, in fields that are named for them.
func (table Attributes[Set]) Get(message protoreflect.Message) (set Set) {
	fields := message.Descriptor().Fields()
	for _, a := range table {
		if field := fields.ByName(protoreflect.Name(a.Word)); field != nil && message.Has(field) {
			set |= a.Bit
		}
	}
	return set
}

// Put sets the fields of a message for the bits of a set.
func (table Attributes[Set]) Put(message protoreflect.Message, set Set) {
	for _, a := range table {
		if set&a.Bit != 0 {
			message.Set(message.Descriptor().Fields().ByNumber(protoreflect.FieldNumber(a.Field)), protoreflect.ValueOfBool(true))
		}
	}
}

// Allows reports whether a value of op may have the flags.
func (op Op) Allows(flags Flags) bool {
	for i := range FlagTable {
		if a := &FlagTable[i]; flags&a.Bit != 0 && slices.Contains(a.Ops, op) {
			flags &^= a.Bit
		}
	}
	return flags == 0
}
