// Package randomir compiles seeded random IR, with irreducible control flow, and
// compares what it computes with an interpreter.
package randomir

import (
	"bytes"
	"flag"
	"fmt"
	"testing"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
	"google.golang.org/protobuf/proto"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/proto/irpb"
	"github.com/weircc/weir/tests/internal/interp"
)

var (
	first = flag.Uint64("first", 0, "the first seed")
	count = flag.Uint64("programs", 400, "the number of seeds")
)

func must[T any](x T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return x
	}
}

func optimized(t *testing.T, seed uint64, level ir.Level) *ir.Unit {
	u, options := generate(seed), &job.Job{Level: level, Verify: true}
	if level == ir.O3 {
		options.Tuning = ir.SIMD | ir.TailCallInstructions
	}
	return must(u, middle.Optimize(u, options))(t)
}

func build(t *testing.T, u *ir.Unit) []byte {
	options := &job.Job{Link: job.Link{Program: ir.Program{StackSize: 1 << 15}, NoEntry: true}, Verify: true}
	program := must(middle.Link(middle.LinkInputs{Objects: []*ir.Unit{u}}, options))(t)
	return must(backend.Emit(must(backend.Generate(program, &job.Job{Verify: true}))(t), backend.Binary))(t)
}

func TestAgainstInterpreter(t *testing.T) {
	engine := wazero.NewRuntimeWithConfig(t.Context(), wazero.NewRuntimeConfigInterpreter().
		WithCoreFeatures(api.CoreFeaturesV2|experimental.CoreFeaturesTailCall))
	for seed := *first; seed < *first+*count; seed++ {
		for _, level := range []ir.Level{ir.O0, ir.O2, ir.O3, ir.Os} {
			t.Run(fmt.Sprint(seed, "-", level), func(t *testing.T) {
				module := must(engine.Instantiate(t.Context(), build(t, optimized(t, seed, level))))(t)
				defer func() { _ = module.Close(t.Context()) }()
				var program interp.Program
				u := generate(seed)
				program.Add(u)
				reference, run := interp.New(program), u.Funcs()[2].Sym
				for _, args := range [][]uint64{{0, 0}, {1, 1 << 63}, {1 << 31, 5}, {0xfffffff9, 0x123456789abcdef}} {
					got := must(module.ExportedFunction("run").Call(t.Context(), args...))(t)[0]
					if want := must(reference.Call(run, args...))(t); got != want {
						t.Fatalf("run(%#x) = %#x, want %#x", args, got, want)
					}
				}
			})
		}
	}
}

func encode(t *testing.T, u *ir.Unit) []byte {
	var encoded bytes.Buffer
	return must(&encoded, irwire.Write(&encoded, u))(t).Bytes()
}

func TestFormsRoundTrip(t *testing.T) {
	for seed := range uint64(100) {
		u := optimized(t, seed, ir.O3)
		encoded := encode(t, u)
		if !bytes.Equal(encode(t, must(irtext.Parse(irtext.Print(u)))(t)), encoded) {
			t.Fatalf("seed %d: the text form loses something", seed)
		}
		if !bytes.Equal(build(t, must(irwire.Read(bytes.NewReader(encoded)))(t)), build(t, u)) {
			t.Fatalf("seed %d: the decoded unit compiles differently", seed)
		}
		var again bytes.Buffer
		out := stream.NewWriter(&again, stream.IR)
		err := stream.Each(bytes.NewReader(encoded), stream.IR, func(item *irpb.Item) error {
			known := new(irpb.Item)
			err := proto.UnmarshalOptions{DiscardUnknown: true}.Unmarshal(must(proto.Marshal(item))(t), known)
			return out.Write(must(known, err)(t))
		})
		if err != nil || out.Close() != nil || !bytes.Equal(again.Bytes(), encoded) {
			t.Fatalf("seed %d: the generated code encodes the stream differently: %v", seed, err)
		}
	}
}

// Whatever a damaged stream decodes to is an error or compiles; nothing panics.
func TestDamagedStreams(t *testing.T) {
	encoded := encode(t, optimized(t, 3, ir.O2))
	refused := 0
	for i := range encoded {
		for _, change := range []byte{1, 0x40} {
			damaged := bytes.Clone(encoded)
			damaged[i] ^= change
			u, err := irwire.Read(bytes.NewReader(damaged))
			if err != nil {
				refused++
			} else if err := middle.Optimize(u, &job.Job{Level: ir.O2, Verify: true}); err != nil {
				t.Fatalf("byte %d: accepted, and then: %v", i, err)
			}
		}
	}
	if refused < len(encoded) {
		t.Errorf("only %d of %d damaged streams were refused", refused, 2*len(encoded))
	}
}
