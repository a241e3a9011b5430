package tests

import (
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// The files in testdata/formats were written by the release that introduced their
// version, from the sources beside them. They are never written again: whatever users
// have stored must go on working.
func TestVersion1StillLoads(t *testing.T) {
	t.Parallel()
	p := harness.In(t, nil)
	p.Env = []string{"V=" + absolute(t, "testdata/formats/v1")}
	const toEnd = " | weir-codegen | weir-emit | weir-run"
	for _, script := range []string{
		`weir-lower -fcommon $V/program.ast | weir-opt | weir-link - $V/library.a` + toEnd,
		`weir-opt $V/program.ir | weir-link - $V/library.a` + toEnd,
		`weir cc $V/program.o $V/library.a && weir run a.wasm`,
		`weir dump $V/program.o | weir-link - $V/library.a` + toEnd,
		`cat $V/linked.ir` + toEnd,
		`weir-emit $V/program.module | weir-run`,
	} {
		expect(t, shell(t, p, script), 7, "6 1 -1 3 1 one 3.75 2\n1 2\nmany\n")
	}
	expect(t, shell(t, p, `weir dump $V/closure.ast | grep -c letrec`), 0, "1\n")
	expect(t, shell(t, p, `weir-llj $V/closure.ast | grep -c "public class Main"`), 0, "1\n")
	expect(t, shell(t, p, `weir ar t $V/library.a`), 0, "a_member_with_a_long_name.o\n")
}
