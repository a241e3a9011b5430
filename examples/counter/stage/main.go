// Stage is an IR pass written against Weir's schemas alone. It has every function
// begin with a call of count_call, whose argument is the function's name.
//
// Usage: stage INPUT -o OUTPUT
package main

import (
	"log"
	"os"
	"slices"

	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/proto/irpb"
)

const hookName = "count_call"

func main() {
	if len(os.Args) != 4 || os.Args[2] != "-o" {
		log.Fatal("usage: stage INPUT -o OUTPUT")
	}
	items, err := readItems(os.Args[1])
	if err != nil {
		log.Fatalf("%s: %v", os.Args[1], err)
	}
	if err := writeItems(os.Args[3], instrument(items)); err != nil {
		log.Fatal(err)
	}
}

// instrument returns the items of a unit, followed by the strings that it adds.
func instrument(items []*irpb.Item) []*irpb.Item {
	unit := items[0].GetUnit()
	hook := declareHook(unit)
	for _, item := range items {
		if f := item.GetFunction(); f != nil && f.Symbol != hook {
			name := newString(unit, unit.Symbols[f.Symbol].Name)
			callFirst(f, hook, name.Symbol)
			items = append(items, &irpb.Item{Item: &irpb.Item_Data{Data: name}})
		}
	}
	return items
}

func addSymbol(unit *irpb.Unit, s *irpb.Symbol) uint32 {
	unit.Symbols = append(unit.Symbols, s)
	return uint32(len(unit.Symbols) - 1)
}

func declareHook(unit *irpb.Unit) uint32 {
	if i := slices.IndexFunc(unit.Symbols, func(s *irpb.Symbol) bool { return s.Name == hookName }); i >= 0 {
		return uint32(i)
	}
	signature := proto.Uint32(uint32(len(unit.Signatures)))
	unit.Signatures = append(unit.Signatures, &irpb.Signature{Params: []irpb.Type{irpb.Type_I32}})
	return addSymbol(unit, &irpb.Symbol{Name: hookName, Signature: signature})
}

func newString(unit *irpb.Unit, text string) *irpb.Data {
	return &irpb.Data{
		Symbol: addSymbol(unit, &irpb.Symbol{Name: text + ".name", Linkage: irpb.Symbol_INTERNAL}),
		Size:   uint32(len(text) + 1), Align: 1, ReadOnly: true,
		Chunks: []*irpb.Chunk{{Data: []byte(text)}},
	}
}

// callFirst relies on the entry block having no predecessors, and so no phis.
func callFirst(f *irpb.Function, callee, argument uint32) {
	address := &irpb.Instr{Op: irpb.Op_ADDR, Type: irpb.Type_I32, Id: f.ValueCount, Symbol: argument}
	f.Leaves, f.ValueCount = append(f.Leaves, address), f.ValueCount+1
	call := &irpb.Instr{Op: irpb.Op_CALL, Symbol: callee, Args: []uint32{address.Id}}
	f.Blocks[0].Instrs = slices.Insert(f.Blocks[0].Instrs, 0, call)
}
