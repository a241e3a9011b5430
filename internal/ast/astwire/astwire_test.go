package astwire

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/weircc/weir/proto/astpb"
)

// fill sets fields at random, by the schema, so a new field is covered unasked.
func fill(random *rand.Rand, m protoreflect.Message, depth int) {
	fields := m.Descriptor().Fields()
	for i := range fields.Len() {
		field := fields.Get(i)
		switch n := random.Uint32N(300); {
		case n < 100 || field.Message() != nil && depth == 0:
		case field.IsList():
			for range 2 {
				fill(random, m.Mutable(field).List().AppendMutable().Message(), depth-1)
			}
		case field.Message() != nil:
			fill(random, m.Mutable(field).Message(), depth-1)
		default:
			m.Set(field, protoreflect.ValueOf(map[protoreflect.Kind]any{
				protoreflect.BoolKind: true, protoreflect.StringKind: "name", protoreflect.Uint32Kind: n,
				protoreflect.Sint64Kind: -int64(n) << 40, protoreflect.EnumKind: protoreflect.EnumNumber(n),
			}[field.Kind()]))
		}
	}
}

func TestAgreesWithGeneratedCode(t *testing.T) {
	var d Decoder
	var e Encoder
	for seed := range uint64(300) {
		want := new(astpb.Function)
		fill(rand.New(rand.NewPCG(seed, 0)), want.ProtoReflect(), 5)
		encoded, err := proto.Marshal(want)
		if err != nil {
			t.Fatal(err)
		}
		decl := &astpb.Decl{Decl: &astpb.Decl_Function{Function: want}}
		if own, err := e.Encode(decl); err != nil || !bytes.Equal(PeekFunction(own), encoded) {
			t.Fatalf("seed %d: %v\ngot  %x\nwant %x", seed, err, own, encoded)
		}
		if got, err := d.Function(encoded); err != nil || !proto.Equal(got, want) {
			t.Fatalf("seed %d: %v\ngot  %v\nwant %v", seed, err, got, want)
		}
		if _, err := d.Function(encoded[:max(len(encoded)-1, 0)]); err == nil && len(encoded) > 0 {
			t.Fatalf("seed %d: a cut function was accepted", seed)
		}
	}
}
