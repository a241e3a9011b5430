package interp

import (
	"fmt"
	"testing"

	"github.com/weircc/weir/internal/ir/irtext"
)

func TestMemoryModel(t *testing.T) {
	for code, want := range map[string]string{
		"live %s\n store %s, 7":                                   "7 <nil>",
		"store %s, 7":                                             "7 <nil>",
		"live %s\n store %s, 7\n dead %s":                         "0 in f: access to a dead slot",
		"store %s, 7\n live %s":                                   "0 in f: access to a dead slot",
		"store %s, 7 offset 4":                                    "0 in f: access to no object",
		"live %s\n store %s, 7\n dead %s\n live %s":               "2779096485 <nil>",
		"%p = call.i32 @malloc, 4\n call @free, %p\n store %p, 1": "0 in f: access to freed memory",
	} {
		u, err := irtext.Parse("func @malloc(i32) i32\nfunc @free(i32) void\nfunc @f() i32 {\n%s = slot 4 align 4\nb:\n" +
			code + "\n%x = load.i32 %s\nreturn %x\n}")
		if err != nil {
			t.Fatal(err)
		}
		var p Program
		p.Add(u)
		if got := fmt.Sprint(New(p).Call(p.Exposed["f"])); got != want {
			t.Errorf("%q gives %s, want %s", code, got, want)
		}
	}
}
