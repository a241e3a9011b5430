package tests

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/weircc/weir/tests/internal/harness"
)

// shell runs a script with Weir's commands on its PATH.
func shell(t *testing.T, p harness.Process, script string) harness.Result {
	t.Helper()
	p.Env = append(p.Env, "PATH="+filepath.Dir(harness.Command("weir"))+":"+os.Getenv("PATH"))
	return p.Run(t, harness.Tool(t, "bash"), "-c", script)
}

func listing(t *testing.T, p harness.Process) string {
	t.Helper()
	entries, err := os.ReadDir(p.Dir)
	if err != nil {
		t.Fatal(err)
	}
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return strings.Join(names, " ")
}

const large = "const char text[200000] = {[0 ... 199999] = 1}; int main(int argc, char **argv) { return text[argc]; }"

func TestFailureKeepsTheOldOutput(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": large, "bad.c": "int f(void) { return 1; } int g = h;", "old": "old", "old.a": "!<arch>\n"})
	const full = "trap '' XFSZ; ulimit -f 8; " // no file may grow past 8 KiB
	expect(t, shell(t, p, "weir cc -c a.c && ln -s old link"), 0, "")
	for _, script := range []string{
		"weir cc bad.c -o old", "weir-parse bad.c -o old", "weir-parse bad.c -o link", "weir-parse bad.c -o new", "head -c 99 a.o | weir-opt -o old",
		full + "weir cc a.o -o old", full + "weir cc -c a.c -o link", full + "weir-parse a.c -o new", full + "weir ar r old.a a.o",
	} {
		expect(t, shell(t, p, script), 1, "", "error: ")
		if files := listing(t, p); p.Read(t, "old")+p.Read(t, "old.a") != "old!<arch>\n" || files != "a.c a.o bad.c link old old.a" {
			t.Fatalf("%s: an output has changed, or the files are now %s", script, files)
		}
	}
}

func TestInterruptKeepsTheOldOutput(t *testing.T) {
	p := harness.In(t, map[string]string{"old": "old"})
	stage := exec.CommandContext(t.Context(), harness.Command("weir-opt"), "-o", "old")
	stage.Dir = p.Dir
	if _, err := stage.StdinPipe(); errors.Join(err, stage.Start()) != nil {
		t.Fatal("cannot start the stage")
	}
	for listing(t, p) == "old" { // until it has its draft, and waits for input
		time.Sleep(time.Millisecond)
	}
	_ = stage.Process.Signal(syscall.SIGTERM)
	if err := stage.Wait(); err == nil || err.Error() != "signal: terminated" || listing(t, p) != "old" || p.Read(t, "old") != "old" {
		t.Errorf("it ended with %v, and left %s", err, listing(t, p))
	}
}

func TestOutputsThatAreNoPlainFiles(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": large})
	for _, script := range []string{
		"weir cc a.c -o want; weir cc a.c -o /dev/stdout | cmp - want",
		"mkfifo fifo; weir cc a.c -o fifo & cmp fifo want && test -p fifo",
		"weir cc a.c -o >(cat >copy); wait $!; cmp copy want",
		"mkdir sub; ln -s ../target sub/link; weir cc a.c -o sub/link; cmp target want && test -L sub/link",
		"{ echo -n 1; weir cc -E -P -xc - -o /dev/stdout <<<2; } >log; grep -q 12 log",
	} {
		expect(t, shell(t, p, script), 0, "")
	}
}

func TestOutputNeverReplacesAnInput(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": "#include \"a.h\"\nint main(void) { return 0; }", "a.h": "int n;", "options": "-O2"})
	expect(t, shell(t, p, "weir cc -c a.c && weir ar r liba.a a.o && ln -s a.c link && ln a.c twin && cp a.c a.wasm && cksum * >.sums"), 0, "")
	for _, script := range []string{
		"weir cc a.c -o ./a.c", "weir cc a.c -o link", "weir cc a.c -o twin", "weir cc a.c -o a.h", "weir-parse a.c -o a.h", "weir cc -E a.c -o a.h",
		"weir cc -M a.c -MF a.h", "weir cc a.c @options -o options", "weir cc a.c -L. -la -o liba.a", "weir-link a.o -o a.o", "weir-opt -o a.o <a.o",
		"weir cc -c a.o", "weir cc -xc a.wasm", "weir ar r liba.a liba.a", "weir explain a.c -o a.c", "weir dump a.o -o a.o",
		"weir run --stack-profile a.c a.c",
	} {
		if r := shell(t, p, script); r.Status != 2 || !strings.Contains(r.Stderr, "is also an input") {
			t.Errorf("%s: %+v", script, r)
		}
	}
	expect(t, shell(t, p, "cksum * | diff - .sums"), 0, "")
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	p := harness.In(t, map[string]string{
		"a.c":   strings.ReplaceAll(strings.ReplaceAll(large, "200000", "3000000"), "199999", "2999999"),
		"yes.c": "#include <stdio.h>\nint main(void) { for (;;) puts(\"y\"); }",
	})
	for _, command := range []string{"weir-parse a.c", "weir-parse a.c -o /dev/stdout", "weir cc a.c -o -", "weir run --timeout 1m yes.c"} {
		if r := shell(t, p, command+" | head -c 1 >/dev/null; exit ${PIPESTATUS[0]}"); r.Status != 141 || r.Stderr != "" {
			t.Errorf("%s: %+v", command, r)
		}
	}
}

func TestEndlessInputIsRefused(t *testing.T) {
	expect(t, shell(t, harness.In(t, nil), "yes | weir-link"), 1, "", "larger than")
}
