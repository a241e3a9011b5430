package pipeline_test

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/weircc/weir/internal/base/stream"
)

// A changed byte mostly breaks a message's framing. Edits change its fields instead,
// so they get past the decoder. Each takes four bytes: which field, how, and a number.
const editSize = 4

// addWithEdits adds a stream as a seed, as it is and with seeded edits.
func addWithEdits(f *testing.F, data []byte) {
	f.Add(data, []byte{})
	random := rand.NewChaCha8([32]byte{byte(len(data))})
	for i := range 30 {
		edits := make([]byte, editSize*(1+i%3))
		_, _ = random.Read(edits)
		f.Add(data, edits)
	}
}

type field struct {
	owner protoreflect.Message
	protoreflect.FieldDescriptor
}

func collect(fields []field, m protoreflect.Message) []field {
	for i := range m.Descriptor().Fields().Len() {
		f := m.Descriptor().Fields().Get(i)
		if m.Has(f) || f.Message() == nil && i < 7 {
			fields = append(fields, field{m, f})
		}
		switch {
		case f.Message() == nil || !m.Has(f):
		case f.IsList():
			for j := range m.Get(f).List().Len() {
				fields = collect(fields, m.Get(f).List().Get(j).Message())
			}
		default:
			fields = collect(fields, m.Get(f).Message())
		}
	}
	return fields
}

// edited returns a stream after the edits, or as it is if it does not decode.
func edited[M any, P interface {
	*M
	proto.Message
}](data []byte, kind stream.Kind, edits []byte) []byte {
	var messages []P
	var fields []field
	err := stream.Each(bytes.NewReader(data), kind, func(m P) error {
		messages, fields = append(messages, m), collect(fields, m.ProtoReflect())
		return nil
	})
	if err != nil || len(fields) == 0 || len(edits) < editSize {
		return data
	}
	for ; len(edits) >= editSize; edits = edits[editSize:] {
		fields[(int(edits[0])<<8|int(edits[1]))%len(fields)].edit(edits[2], int(edits[3]))
	}
	var out bytes.Buffer
	w := stream.NewWriter(&out, kind)
	for _, m := range messages {
		_ = w.Write(m)
	}
	_ = w.Close()
	return out.Bytes()
}

func (f field) edit(how byte, n int) {
	switch {
	case how%8 == 0 || f.Message() != nil && !f.IsList():
		f.owner.Clear(f.FieldDescriptor)
	case !f.IsList():
		f.owner.Set(f.FieldDescriptor, f.changed(f.owner.Get(f.FieldDescriptor), how, n))
	case f.owner.Has(f.FieldDescriptor):
		list := f.owner.Mutable(f.FieldDescriptor).List()
		i, j := n%list.Len(), int(how/8)%list.Len()
		x, y := list.Get(i), list.Get(j)
		switch {
		case how%8 == 1:
			list.Truncate(i)
		case how%8 == 2 || f.Message() != nil:
			list.Set(i, y)
			list.Set(j, x)
		default:
			list.Set(i, f.changed(x, how, n))
		}
	}
}

func (f field) changed(old protoreflect.Value, how byte, n int) protoreflect.Value {
	number := func(old int64) int64 {
		return [...]int64{old + 1, old - 1, int64(n % 8), int64(n % 24), int64(n % 96), 1 << (n % 64), -1 << (n % 64), 1<<(n%64) - 1}[how/8%8]
	}
	switch x := old.Interface().(type) {
	case bool:
		return protoreflect.ValueOf(!x)
	case string:
		return protoreflect.ValueOf([]string{"", "f", "main", "memcpy", "memset", "strlen", "sqrt", "__heap_base", "memory"}[n%9])
	case protoreflect.EnumNumber:
		return protoreflect.ValueOf(protoreflect.EnumNumber(number(int64(x))))
	case int32:
		return protoreflect.ValueOf(int32(number(int64(x))))
	case uint32:
		return protoreflect.ValueOf(uint32(number(int64(x))))
	case int64:
		return protoreflect.ValueOf(number(x))
	case uint64:
		return protoreflect.ValueOf(uint64(number(int64(x))))
	}
	return protoreflect.ValueOf(make([]byte, n))
}
