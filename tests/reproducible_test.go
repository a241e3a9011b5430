package tests

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestReproducible(t *testing.T) {
	files := map[string]string{
		"main.c": harness.Process{}.Read(t, absolute(t, "testdata/abi/side.c")), "abi.h": harness.Process{}.Read(t, absolute(t, "testdata/abi/abi.h")),
		"stamp.c": `__attribute__((used)) const char stamp[] = __FILE__ " " __DATE__ " " __TIME__;`,
	}
	const script = `set -e
		cc="weir cc -O2 -g -ffile-prefix-map=$PWD=/src"
		$cc -c "$PWD/main.c" -DME=b_ -DYOU=a_ -o b.o; $cc -c "$PWD/main.c" -DME=b_ -DYOU=a_ --emit=wasm-obj -o b.wasm
		weir ar r libb.a b.o
		$cc "$PWD/main.c" "$PWD/stamp.c" -DME=a_ -DYOU=b_ -DMAIN -L. -lb
		weir explain main.c -DME=a_ -DYOU=b_
		cksum b.o b.wasm libb.a a.wasm main.html`
	var first string
	for i, cores := range []int{1, 2, 7} {
		p := harness.In(t, files)
		p.Env = []string{fmt.Sprint("GOMAXPROCS=", cores), "SOURCE_DATE_EPOCH=86399", fmt.Sprint("TZ=UTC-", cores)}
		r := shell(t, p, script)
		if i == 0 {
			first = r.Stdout
		}
		expect(t, r, 0, first)
		if module := p.Read(t, "a.wasm"); !strings.Contains(module, "/src/stamp.c Jan  1 1970 23:59:59") || strings.Contains(module, p.Dir) {
			t.Error("the module has the wrong stamp, or names its directory")
		}
	}
}
