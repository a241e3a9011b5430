package irwire

import (
	"bytes"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/proto/irpb"
)

const everything = `unit "a b.c" Os
program stack 64 strip
cast (i32) void to data

func @"odd name"(i32, f32) f64 weak noinline used constructor 1 destructor 0 export "e" O3 no_tail_calls simd {
  restrict %0
  %2 = slot 24 align 32
b0:
  %3 = alloca.i32 %0 align 64
  %4 = load.i64.s16 %2 offset 6 alias 34 volatile
  %5 = call.f64 @imported, 0x7fc00001.f32, -0.f64, 1e+100.f64, undef.i64, @x#1-4 variadic variadic_float tail
  switch %4, b1, 3 to 18446744073709551615: b1
b1:
  %6 = phi.f64 b0: %5, b0: 0.1.f64
  return %6
}

func @imported(i32) i32 variadic import "m" "f"
data @x internal size 9 align 1 read_only mergeable { 0: "\x00\xff\"" 5: @other+1 }
data @x#1 internal size 0 align 2 { }
data @other alias @x
`

func TestEverythingSurvives(t *testing.T) {
	u, err := irtext.Parse(everything)
	if err != nil {
		t.Fatal(err)
	}
	var encoded bytes.Buffer
	if err := Write(&encoded, u); err != nil {
		t.Fatal(err)
	}
	if u, err = Read(&encoded); err != nil {
		t.Fatal(err)
	}
	if got := irtext.Print(u); got != everything {
		t.Errorf("got:\n%s", got)
	}
}

// foreign returns a stream as another stage might write it: with its own ids,
// and blocks and predecessors in its own order.
func foreign(change func(*irpb.Function)) *bytes.Buffer {
	f := &irpb.Function{
		ValueCount: 50,
		Leaves:     []*irpb.Instr{{Op: irpb.Op_CONST, Type: irpb.Type_I32, Id: 49, Immediate: 5}},
		Blocks: []*irpb.Block{
			{Instrs: []*irpb.Instr{{Op: irpb.Op_BRANCH, Args: []uint32{0}}}, Succs: []uint32{2, 1}},
			{Preds: []uint32{2, 0}, Instrs: []*irpb.Instr{
				{Op: irpb.Op_PHI, Type: irpb.Type_I32, Id: 7, Args: []uint32{20, 49}},
				{Op: irpb.Op_RETURN, Args: []uint32{7}},
			}},
			{Preds: []uint32{0}, Succs: []uint32{1}, Instrs: []*irpb.Instr{
				{Op: irpb.Op_CLZ, Type: irpb.Type_I32, Id: 20, Args: []uint32{0}},
				{Op: irpb.Op_JUMP},
			}},
		},
	}
	change(f)
	var encoded bytes.Buffer
	out := stream.NewWriter(&encoded, stream.IR)
	_ = out.Write(&irpb.Item{Item: &irpb.Item_Unit{Unit: &irpb.Unit{
		Signatures: []*irpb.Signature{{Params: []irpb.Type{irpb.Type_I32}, Result: irpb.Type_I32}},
		Symbols:    []*irpb.Symbol{{Name: "f", Signature: new(uint32)}},
	}}})
	_ = out.Write(&irpb.Item{Item: &irpb.Item_Function{Function: f}})
	_ = out.Close()
	return &encoded
}

func TestForeignStream(t *testing.T) {
	u, err := Read(foreign(func(*irpb.Function) {}))
	if err != nil {
		t.Fatal(err)
	}
	if got := irtext.Print(u); !strings.Contains(got, "b2:\n  %2 = phi.i32 b0: 5, b1: %1\n") {
		t.Errorf("got:\n%s", got)
	}
	for want, change := range map[string]func(*irpb.Function){
		"symbol 3 is out of range":     func(f *irpb.Function) { f.Symbol = 3 },
		"value id 21 is not defined":   func(f *irpb.Function) { f.Blocks[1].Instrs[0].Args[0] = 21 },
		"block 9 is out of range":      func(f *irpb.Function) { f.Blocks[2].Succs[0] = 9 },
		"lists the wrong predecessors": func(f *irpb.Function) { f.Blocks[1].Preds[0] = 1 },
		"cannot yield i64 from [i32]":  func(f *irpb.Function) { f.Blocks[2].Instrs[0].Type, f.Blocks[1].Instrs[0].Args[0] = irpb.Type_I64, 0 },
		"not defined on every path":    func(f *irpb.Function) { f.Blocks[1].Instrs[1].Args[0] = 20 },
		"has no terminator":            func(f *irpb.Function) { f.Blocks[2].Instrs = f.Blocks[2].Instrs[:1] },
	} {
		if _, err := Read(foreign(change)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
