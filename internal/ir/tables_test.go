package ir

import (
	"strings"
	"testing"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/weircc/weir/proto/irpb"
)

func TestEachOpHasAWholeRow(t *testing.T) {
	for op := range NumOps {
		row := ops[op]
		inMemory := op == Invalid || op == Param || op == Copy
		computes := op.IsPure() && !op.IsLeaf() && !inMemory
		for problem, found := range map[string]bool{
			"no name or no form":                       row.name == "" || row.form == "",
			"not the number of its name in ir.proto":   !inMemory && strings.ToLower(irpb.Op(row.wire).String()) != row.name,
			"a number that leads to another":           !inMemory && OpOfWire(op.Wire()) != op,
			"not exactly one of fold and unfolded":     computes && (row.fold != nil) == op.is(unfolded),
			"not exactly one of wasm and byHand":       (row.wasm != "") == op.is(byHand),
			"a relative that is not mutual":            row.swapped != Invalid && row.swapped.Swapped() != op || row.negated != Invalid && row.negated.Negated() != op,
			"no opposite, though it compares integers": op.IsIntCompare() && (op.Negated() == Invalid || op.Swapped() == Invalid),
		} {
			if found {
				t.Errorf("operation %d (%s) has %s", op, op, problem)
			}
		}
	}
	for number, name := range irpb.Op_name {
		if number != 0 && OpOfWire(uint64(number)) == Invalid {
			t.Errorf("%s of ir.proto has no row", name)
		}
	}
}

// checkAttributes wants a row for each bit below end and for each bool of a message.
func checkAttributes[Set bitSet](t *testing.T, table Attributes[Set], end Set, message protoreflect.ProtoMessage) {
	t.Helper()
	fields, seen := message.ProtoReflect().Descriptor().Fields(), Set(0)
	for _, a := range table {
		field := fields.ByNumber(protoreflect.FieldNumber(a.Field))
		if field == nil || string(field.Name()) != a.Word || field.Kind() != protoreflect.BoolKind || seen&a.Bit != 0 {
			t.Errorf("%s is not bool field %d of its message, or shares its bit", a.Word, a.Field)
		}
		seen |= a.Bit
	}
	if seen != end-1 {
		t.Errorf("the bits %b have no row", (end-1)&^seen)
	}
	for i := range fields.Len() {
		if field := fields.Get(i); field.Kind() == protoreflect.BoolKind && table.Named(string(field.Name())) == 0 {
			t.Errorf("%s has no row", field.FullName())
		}
	}
}

func TestEachAttributeHasARow(t *testing.T) {
	checkAttributes(t, FlagTable, Restrict, new(irpb.Instr))
	checkAttributes(t, TuningTable, endOfTuning, new(irpb.Function))
	checkAttributes(t, MarkTable, endOfMarks, new(irpb.Symbol))
}
