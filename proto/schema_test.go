package proto_test

import (
	_ "embed"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/proto/irpb"
	"github.com/weircc/weir/proto/modulepb"
	"github.com/weircc/weir/proto/profilepb"
	"github.com/weircc/weir/proto/streampb"
	"github.com/weircc/weir/proto/trefpb"
)

// released has a line for each field and enum value that users may rely on. Lines
// are added, and never changed or removed.
//
//go:embed released.txt
var released string

var update = flag.Bool("update", false, "add new fields and values to released.txt")

type container interface {
	Enums() protoreflect.EnumDescriptors
	Messages() protoreflect.MessageDescriptors
}

func describe(lines []string, c container) []string {
	for i := range c.Enums().Len() {
		enum := c.Enums().Get(i)
		for j := range enum.Values().Len() {
			lines = append(lines, fmt.Sprint(enum.FullName(), " ", enum.Values().Get(j).Name(), " ", enum.Values().Get(j).Number()))
		}
	}
	for i := range c.Messages().Len() {
		message := c.Messages().Get(i)
		for j := range message.Fields().Len() {
			lines = append(lines, describeField(message.Fields().Get(j)))
		}
		lines = describe(lines, message)
	}
	return lines
}

func describeField(f protoreflect.FieldDescriptor) string {
	line := fmt.Sprint(f.FullName(), " ", f.Number(), " ")
	switch oneof := f.ContainingOneof(); {
	case f.IsList():
		line += "repeated "
	case f.HasOptionalKeyword():
		line += "optional "
	case oneof != nil:
		line += "oneof " + string(oneof.Name()) + " "
	}
	switch {
	case f.Message() != nil:
		return line + string(f.Message().FullName())
	case f.Enum() != nil:
		return line + string(f.Enum().FullName())
	}
	return line + f.Kind().String()
}

func TestSchemasOnlyGrow(t *testing.T) {
	var now []string
	for _, file := range []protoreflect.FileDescriptor{
		streampb.File_proto_streampb_stream_proto, astpb.File_proto_astpb_ast_proto, trefpb.File_proto_trefpb_tref_proto, profilepb.File_proto_profilepb_profile_proto,
		irpb.File_proto_irpb_ir_proto, modulepb.File_proto_modulepb_module_proto,
	} {
		now = describe(now, file)
	}
	before := strings.FieldsFunc(released, func(r rune) bool { return r == '\n' })
	for _, line := range before {
		if !slices.Contains(now, line) {
			t.Errorf("incompatible change: the schemas no longer have %s", line)
		}
	}
	switch {
	case t.Failed() || len(now) == len(before):
	case *update:
		if err := os.WriteFile("released.txt", []byte(strings.Join(now, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	default:
		t.Error("the schemas have grown; record that with go test ./proto -update")
	}
}
