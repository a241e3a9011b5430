package randomir

import (
	"fmt"
	"math"
	"testing"

	"github.com/tetratelabs/wazero"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
	"github.com/weircc/weir/tests/internal/interp"
)

var scalars = []ir.Type{ir.I32, ir.I64, ir.F32, ir.F64}

func samples(t ir.Type) (all []int64) {
	if t.IsInt() {
		for _, x := range []int64{0, 1, -1, 7, -129, 33, 1<<24 + 1, 0x1234567890abcdef, int64(t.SignBit()), int64(t.SignBit() - 1)} {
			all = append(all, t.Wrap(x))
		}
		return all
	}
	for _, x := range []float64{0, math.Copysign(0, -1), 0.1, -2.5, 3.5, 3e9, -1e19, 1e30, math.Inf(1), math.NaN()} {
		all = append(all, new(ir.Func).Float(t, x).Aux)
	}
	return all
}

// operation returns a unit that exports op as "run", or nil if op cannot have those
// types. With a size, it does op on lanes and returns the last.
func operation(op ir.Op, result, arg ir.Type, size int64) *ir.Unit {
	u := new(ir.Unit)
	s := u.Add(&ir.Symbol{Name: "run", ExportName: "run", Sig: &ir.Signature{Params: []ir.Type{arg, arg}, Result: result}})
	f := ir.NewFunc(s, s.Sig.Params)
	b, args := f.NewBlock(), []*ir.Value{f.Params[0], f.Params[1]}[:max(len(op.Form())-1, 1)]
	if size == 0 {
		b.Emit(ir.Return, ir.Void, b.Emit(op, result, args...))
	} else {
		for i, x := range args {
			if i == 0 || !op.IsShift() {
				args[i] = b.Append(f.NewLanes(ir.Splat, ir.V128, ir.Lanes{Size: size}, x))
			} else if arg == ir.I64 {
				args[i] = b.Emit(ir.Wrap, ir.I32, x)
			}
		}
		vector := b.Append(f.NewLanes(ir.Lanewise, ir.V128, ir.Lanes{Size: size, Op: op}, args...))
		b.Emit(ir.Return, ir.Void, b.Append(f.NewLanes(ir.GetLane, result, ir.Lanes{Size: size, Index: 16/size - 1}, vector)))
	}
	s.Func = f
	if f.Compact(); verify.Unit(u) != nil {
		return nil
	}
	return u
}

// Three things must agree on each operation: its folding, its instruction, and the interpreter.
func TestOperations(t *testing.T) {
	engine := wazero.NewRuntimeWithConfig(t.Context(), wazero.NewRuntimeConfigInterpreter())
	for op := range ir.NumOps {
		if !op.IsPure() || len(op.Form()) > 3 || op.Instruction("", "") == "" {
			continue
		}
		tried := 0
		for _, result := range scalars {
			for _, arg := range scalars {
				if operation(op, result, arg, 0) == nil {
					continue
				}
				for _, size := range []int64{0, 1, 2, 4, 8} {
					lane := result
					if size != 0 && op.IsCompare() {
						lane = ir.IntType(arg.Size())
					}
					if u := operation(op, lane, arg, size); u != nil {
						t.Run(fmt.Sprint(op, "-", result, "-", arg, "-", size), func(t *testing.T) { checkOperation(t, engine, u, op, size) })
						tried++
					}
				}
			}
		}
		if tried == 0 {
			t.Errorf("no types suit %s", op)
		}
	}
}

func checkOperation(t *testing.T, engine wazero.Runtime, u *ir.Unit, op ir.Op, size int64) {
	var program interp.Program
	program.Add(u)
	run := u.Symbols[0]
	result, arg := run.Sig.Result, run.Sig.Params[0]
	module := must(engine.Instantiate(t.Context(), build(t, u)))(t)
	defer func() { _ = module.Close(t.Context()) }()
	for _, x := range samples(arg) {
		for _, y := range samples(arg) {
			args := []uint64{uint64(x) & arg.Mask(), uint64(y) & arg.Mask()}
			folded, folds := op.Evaluate(result, arg, x, y)
			got, err := module.ExportedFunction("run").Call(t.Context(), args...)
			if err != nil {
				if folds {
					t.Errorf("%#x is folded, but traps", args)
				}
				continue
			}
			bits := got[0] & result.Mask()
			if size == 0 && folds && uint64(folded)&result.Mask() != bits {
				t.Errorf("%#x is folded to %#x, but gives %#x", args, folded, bits)
			}
			isNaN := result.IsFloat() && math.IsNaN((&ir.Value{Type: result, Aux: int64(bits)}).Float())
			if want := must(interp.New(program).Call(run, args...))(t); want != bits && !isNaN {
				t.Errorf("%#x gives %#x, but %#x when interpreted", args, bits, want)
			}
		}
	}
}
