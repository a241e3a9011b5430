package tests

import (
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// box returns a folder in which box is to be mounted and outside is not, and a
// function that tries operations and returns those that worked.
func box(t *testing.T) (harness.Process, func(options, operations string) string) {
	p := harness.In(t, map[string]string{"box/file": "text", "box/sub/file": "text", "outside/secret": "text"})
	p.Output(t, "weir", "cc", absolute(t, "testdata/probe.c"))
	expect(t, shell(t, p, `mkdir box/empty outside/empty; cd box
		ln -s ../outside up; ln -s "$PWD/../outside/secret" absolute; ln -s ../outside/new dangling; ln -s ../file sub/inside
		ln -s ../outside/secret hop0; for i in $(seq 12); do ln -s hop$((i - 1)) hop$i; done`), 0, "")
	return p, func(options, operations string) string {
		t.Helper()
		return strings.TrimSpace(p.Output(t, "weir", strings.Fields("run "+options+" a.wasm "+operations)...))
	}
}

func snapshot(t *testing.T, p harness.Process, dir string) string {
	return shell(t, p, "find "+dir+" -printf '%p %s %n %T@\n' | sort").Stdout
}

func TestNothingLeadsOutOfADirectory(t *testing.T) {
	p, try := box(t)
	before := snapshot(t, p, "outside")
	var attempts []string
	for _, op := range strings.Fields("read write create truncate touch stat") {
		for _, path := range strings.Fields("../outside/secret sub/../../outside/secret up/secret absolute dangling hop12 " + p.Dir + "/outside/secret") {
			attempts = append(attempts, op+":"+path)
		}
	}
	attempts = append(attempts, `lstat:up/ lstat:up/secret read-link:up/ read-link:absolute enter:up enter:.. mkdir:up/new rmdir:up/empty unlink:up/secret
		rename:up/secret:mine rename:file:up/file link:up/secret:mine link:absolute:mine link:file:up/file symlink:file:up/link rename:.:sub/all`)
	if got := try("--dir box:/", strings.Join(attempts, " ")); got != "" {
		t.Errorf("these worked: %s", got)
	}
	for options, steps := range map[string][2]string{
		"--dir box:/":                     {"symlink:../outside:own enter:sub", "read:../own/secret"},
		"--dir box:/box":                  {"symlink:../outside:also", "read:also/secret"},
		"--dir ./box:/":                   {"mkdir:d enter:d in:3 rename:d:e symlink:../outside:d in:4", "read:secret"},
		"--dir box:/ --dir box/empty:/in": {"rename:empty:moved symlink:../outside:empty in:4", "read:secret"},
	} {
		if got := try(options, steps[0]+" "+steps[1]); got != steps[0] {
			t.Errorf("%s: these worked: %s", options, got)
		}
	}
	if after := snapshot(t, p, "outside"); after != before {
		t.Errorf("outside was\n%sand is\n%s", before, after)
	}
	const allowed = "read:sub/inside write:sub/../file lstat:absolute rename:absolute:other unlink:other link:file:twin"
	if got := try("--dir box:/", allowed); got != allowed {
		t.Errorf("only these worked: %s", got)
	}
	if got := try("--follow-links --dir box:/", "read:up/secret read:../outside/secret"); got != "read:up/secret" {
		t.Errorf("with --follow-links, these worked: %s", got)
	}
}

func TestReadOnlyDirectory(t *testing.T) {
	p, try := box(t)
	before := snapshot(t, p, "box")
	const allowed = "read:file stat:file read:sub/inside"
	for _, options := range []string{"--dir box:/:ro", "--dir box:ro --follow-links"} {
		got := try(options, allowed+` write:file create:new truncate:file resize:file touch:file touch-open:file mkdir:new rmdir:empty
			unlink:file rename:file:new link:file:new symlink:file:new`)
		if got != allowed || snapshot(t, p, "box") != before {
			t.Errorf("%s: something changed, or these worked: %s", options, got)
		}
	}
}

func TestTimeout(t *testing.T) {
	p := harness.In(t, map[string]string{
		"spin.c":  "int main(void) { for (;;); }",
		"sleep.c": "#include <unistd.h>\nint main(void) { return sleep(100000); }",
		"quick.c": "int main(void) { return 3; }",
	})
	p.Env = []string{"GOMAXPROCS=1"}
	for _, file := range []string{"spin.c", "sleep.c"} {
		expect(t, p.Run(t, "weir", "run", "--timeout", "0.05", file), 124, "", "timed out after 50ms")
	}
	expect(t, p.Run(t, "weir", "run", "--timeout=1h", "quick.c"), 3, "")
	expect(t, p.Run(t, "weir", "run", "--timeout=soon", "quick.c"), 2, "", "expected a time")
}

func TestMaxMemory(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <stdlib.h>
		void *volatile block;
		int main(void) { int n = 0; while (n < 99 && (block = malloc(1 << 20))) n++; return n; }`})
	p.Output(t, "weir", "cc", "a.c", "-Wl,--max-memory=1073741824")
	for size, status := range map[string]int{"8M": 6, "16MiB": 14, "8388608": 6, "4G": 99} {
		expect(t, p.Run(t, "weir", "run", "--max-memory", size, "a.wasm"), status, "")
	}
	expect(t, p.Run(t, "weir", "run", "--max-memory=512k", "a.wasm"), 1, "", "more memory to start")
	expect(t, p.Run(t, "weir", "run", "--max-memory=8Q", "a.wasm"), 2, "", "expected a size")
}
