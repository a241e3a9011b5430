package astcheck

import (
	"strings"
	"testing"

	"google.golang.org/protobuf/encoding/prototext"

	"github.com/weircc/weir/proto/astpb"
)

// check returns the verdict on a unit whose function int f(int) has the given fields.
func check(t *testing.T, types, function string) error {
	var u Unit
	for _, text := range []string{
		`tables { files: "a.c" types {} types { kind: INT size: 4 align: 4 } types { kind: FLOAT size: 8 align: 8 }
			types { kind: FUNCTION element: 1 params: 1 } ` + types + `}`,
		`function { type: 3 locals { type: 1 } ` + function + `}`,
		`symbols { symbols { name: "f" type: 3 } }`,
	} {
		decl := new(astpb.Decl)
		if err := prototext.Unmarshal([]byte(text), decl); err != nil {
			t.Fatal(err)
		}
		if err := u.Add(decl); err != nil {
			return err
		}
	}
	return u.Finish()
}

func TestRules(t *testing.T) {
	returns := func(expr string) string { return "body { kind: RETURN expr { " + expr + " } }" }
	if err := check(t, "", returns("op: ADD type: 1 x { op: LOCAL type: 1 } y { type: 1 value: 2 }")); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ types, function, want string }{
		{"types { kind: POINTER size: 4 element: 9 }", "", "type 4 refers to a type that is out of range"},
		{"types { kind: INT size: 3 }", "", "cannot have size 3"},
		{"types { kind: VECTOR size: 16 element: 1 length: 99 }", "", "cannot have size 16"},
		{"", returns("type: 99"), "type 99 is out of range"},
		{"", returns("op: LOCAL type: 1 value: 1"), "local 1 is out of range"},
		{"", returns("op: GLOBAL type: 1 value: 5"), "symbol 5 is out of range"},
		{"", returns("type: 1 file: 1 line: 7"), "file 1 is out of range"},
		{"", returns("op: NEG type: 1"), "an operand is missing"},
		{"", returns("op: ADD type: 1 line: 7 x { type: 1 } y { type: 2 }"), "near line 7: operator ADD does not fit"},
		{"", returns("op: ADDRESS type: 1 x { op: LOCAL type: 1 }"), "operator ADDRESS does not fit"},
		{"", returns("op: BUILTIN type: 1 builtin { kind: TRAP }"), "operator BUILTIN does not fit"},
		{"", returns("type: 2"), "not of the result's type"},
		{"", "body { kind: BREAK }", "BREAK has nowhere to go"},
		{"", "labels {} body { kind: GOTO }", "label 0 has no place"},
		{"", "scopes {} scopes { parent: 1 }", "parent scope 1 is out of range"},
		{"", "scopes {} scopes { cleanup { op: STATEMENT } }", "a cleanup holds a statement"},
		{"", strings.Repeat("body { kind: WHILE ", 5002) + strings.Repeat("}", 5002), "nested more than"},
		{"", "locals { type: 1 align: 3 }", "local 1 has the wrong type or alignment"},
		{"", "symbol: 1", "symbol 1 is out of range"},
	} {
		if err := check(t, c.types, c.function); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s%s: got %v, want %q", c.types, c.function, err, c.want)
		}
	}
}
