// Package shrink makes a finished module smaller, at some cost in speed. It merges functions
// that are alike, and moves code that is repeated into functions of its own.
package shrink

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/weircc/weir/internal/wasm"
	"github.com/weircc/weir/proto/modulepb"
)

// instruction is one of a function. Only a br_table and the vector instructions have more
// than one immediate.
type instruction struct {
	op         modulepb.Opcode
	immediates []int64
}

func instructionOf(op modulepb.Opcode, immediates ...int64) instruction {
	return instruction{op, immediates}
}

func (in instruction) index() int64 { return in.immediates[0] }

func (in instruction) calls() bool {
	return in.op == modulepb.Opcode_CALL || in.op == modulepb.Opcode_RETURN_CALL
}

type function struct {
	*modulepb.Function
	code []instruction
	// fixed says that its code stays as it is: it was not compiled for this, or has positions.
	fixed bool
}

type module struct {
	*modulepb.Module
	funcs []*function // after the imports
}

const (
	// Each round of merging finds the twins among the callers of those that the one before has merged.
	maxMerges = 16
	// Each round of outlining finds the patterns among the calls that the one before has made.
	rounds = 3
)

// Module shrinks those of a module's functions that are wanted, and returns the new list of all.
func Module(header *modulepb.Module, bodies []*modulepb.Function, wanted []bool) []*modulepb.Function {
	m := module{Module: header}
	for i, body := range bodies {
		f := &function{Function: body, fixed: !wanted[i] || body.Start != 0}
		for op, immediates := range wasm.Instructions(body) {
			f.code = append(f.code, instruction{op, immediates})
		}
		if m.funcs = append(m.funcs, f); !f.fixed {
			m.passResults(f)
		}
	}
	for range maxMerges {
		if !m.mergeTwins() {
			break
		}
	}
	for range rounds {
		m.outline()
		for _, f := range m.funcs {
			if !f.fixed {
				m.passResults(f)
			}
		}
		m.sortByUse()
	}
	bodies = nil
	for _, f := range m.funcs {
		f.Opcodes, f.Immediates = nil, nil
		for _, in := range f.code {
			f.Opcodes, f.Immediates = append(f.Opcodes, in.op), append(f.Immediates, in.immediates...)
		}
		bodies = append(bodies, f.Function)
	}
	return bodies
}

func (m *module) typeOfCallee(index int64) *modulepb.FuncType {
	if imports := int64(len(m.Imports)); index >= imports {
		return m.Types[m.funcs[index-imports].Type]
	}
	return m.Types[m.Imports[index].Type]
}

func (m *module) typeOfLocal(f *function, index int64) modulepb.ValueType {
	params := m.Types[f.Type].Params
	if int(index) < len(params) {
		return params[index]
	}
	return f.Locals[int(index)-len(params)]
}

// eachMention passes each index of a function through change.
func (m *module) eachMention(change func(index uint32) uint32) {
	for _, f := range m.funcs {
		for _, in := range f.code {
			if in.calls() {
				in.immediates[0] = int64(change(uint32(in.index())))
			}
		}
	}
	for i, index := range m.Table.GetFunctions() {
		m.Table.Functions[i] = change(index)
	}
	for _, e := range m.Exports {
		if e.Kind == modulepb.Export_FUNCTION {
			e.Index = change(e.Index)
		}
	}
}

// rearrange leaves the functions at the given places, in that order. The mentions of each go
// to the one at the place that standIn has for it.
func (m *module) rearrange(kept []int, standIn func(place int) int) {
	imports, places, funcs := uint32(len(m.Imports)), make([]uint32, len(m.funcs)), make([]*function, len(kept))
	for place, old := range kept {
		places[old], funcs[place] = uint32(place), m.funcs[old]
	}
	m.funcs = funcs
	m.eachMention(func(index uint32) uint32 {
		if index < imports {
			return index
		}
		return imports + places[standIn(int(index-imports))]
	})
}

// mergeTwins keeps one of the functions that have the same code, and reports whether there were
// any. Their addresses stay apart, since those are places in the table.
func (m *module) mergeTwins() bool {
	first, standIns := map[string]int{}, make([]int, len(m.funcs))
	var kept []int
	var key []byte
	for place, f := range m.funcs {
		key = binary.AppendUvarint(binary.AppendUvarint(key[:0], uint64(f.Type)), uint64(len(f.Locals)))
		for _, t := range f.Locals {
			key = append(key, byte(t))
		}
		for _, in := range f.code {
			key = binary.AppendUvarint(key, uint64(in.op))
			for _, immediate := range in.immediates {
				key = binary.AppendVarint(key, immediate)
			}
		}
		twin, seen := first[string(key)]
		if standIns[place] = twin; !seen || f.fixed {
			first[string(key)], standIns[place], kept = place, place, append(kept, place)
		}
	}
	m.rearrange(kept, func(place int) int { return standIns[place] })
	return len(kept) < len(standIns)
}

// sortByUse gives the indices that take one byte to the functions that are mentioned most.
func (m *module) sortByUse() {
	mentions, order := make([]int, len(m.Imports)+len(m.funcs)), make([]int, len(m.funcs))
	m.eachMention(func(index uint32) uint32 {
		mentions[index]++
		return index
	})
	for i := range order {
		order[i] = i
	}
	mentions = mentions[len(m.Imports):]
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(mentions[b], mentions[a]) })
	m.rearrange(order, func(place int) int { return place })
}
