package weir_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/weircc/weir"
)

func source(text string) fs.FS { return fstest.MapFS{"a.c": {Data: []byte(text)}} }

func compile(t *testing.T, text string, args ...string) []byte {
	module, _, err := weir.Compile(t.Context(), source(text), append(args, "a.c")...)
	if err != nil {
		t.Error(err)
	}
	return module
}

func TestConcurrentUse(t *testing.T) {
	const text = "#include <stdio.h>\nint main(void) { printf(\"%d\", N); return N; }"
	modules := make([][]byte, 8)
	var all sync.WaitGroup
	for i := range modules {
		all.Go(func() {
			modules[i] = compile(t, text, "-g", fmt.Sprint("-DN=", i/2))
			var out strings.Builder
			if status, err := weir.Run(t.Context(), modules[i], weir.RunConfig{Stdout: &out}); status != i/2 || out.String() != fmt.Sprint(i/2) {
				t.Errorf("program %d: status %d, output %q, error %v", i/2, status, out.String(), err)
			}
		})
	}
	all.Wait()
	if !bytes.Equal(modules[0], modules[1]) {
		t.Error("two builds of one program differ")
	}
}

func TestDiagnostics(t *testing.T) {
	module, diagnostics, err := weir.Compile(t.Context(), source("#warning careful\nint main(void) { return 0; }"), "a.c")
	if module == nil || err != nil || len(diagnostics) != 1 || diagnostics[0].Severity != weir.Warning || !strings.Contains(diagnostics[0].Text, "| #warning") {
		t.Errorf("got %+v and %v", diagnostics, err)
	}
	var first weir.Diagnostic
	module, diagnostics, err = weir.Compile(t.Context(), source("int a = b;\nint c = d;"), "a.c")
	if module != nil || len(diagnostics) != 2 || !errors.As(err, &first) || !strings.HasPrefix(first.Error(), "a.c:1:9: error: ") {
		t.Errorf("got %+v and %v", diagnostics, err)
	}
}

func TestBadInputIsAnError(t *testing.T) {
	outside := filepath.Join(t.TempDir(), "outside.h")
	if err := os.WriteFile(outside, []byte("int main(void) { return 0; }"), 0o666); err != nil {
		t.Fatal(err)
	}
	files := fstest.MapFS{
		"include.c": {Data: fmt.Appendf(nil, "#include %q", outside)}, "cut.o": {Data: []byte("\x00weir\x04")},
		"undefined.c": {Data: []byte("int f(void); int main(void) { return f(); }")},
	}
	for arg, want := range map[string]string{
		"missing.c": "missing.c", "-fbogus": "unknown option", "--help": "unknown option", "-O2": "no input", "cut.o": "cut.o",
		"undefined.c": `undefined symbol "f"`, "include.c": "not found", outside: "outside.h", "@" + outside: "not exist", "-": "not exist",
	} {
		if module, _, err := weir.Compile(t.Context(), files, arg); module != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", arg, err, want)
		}
	}
	if _, err := weir.Run(t.Context(), []byte("\x00asm junk"), weir.RunConfig{}); err == nil {
		t.Error("junk ran")
	}
}

// cancelling is an output that ends a context.
type cancelling func()

func (cancel cancelling) Write(p []byte) (int, error) {
	cancel()
	return len(p), nil
}

func TestCancellation(t *testing.T) {
	const text = "#include <stdio.h>\nint main(void) { fputs(\"started\", stderr); for (;;); }"
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := weir.Run(ctx, compile(t, text), weir.RunConfig{Stderr: cancelling(cancel)}); !errors.Is(err, context.Canceled) {
		t.Errorf("Run: %v", err)
	}
	if _, _, err := weir.Compile(ctx, source(text), "a.c"); !errors.Is(err, context.Canceled) {
		t.Errorf("Compile: %v", err)
	}
}

// stuck is an output that blocks until it is closed.
type stuck chan struct{}

func (s stuck) Write(p []byte) (int, error) {
	<-s
	return len(p), nil
}

func TestCancellationWhileWaiting(t *testing.T) {
	module := compile(t, `
		#include <poll.h>
		#include <unistd.h>
		int main(int argc, char **argv) {
			static char data[1 << 20];
			write(2, "", 1);
			switch (*argv[0]) {
			case 's': sleep(100000); break;
			case 'r': read(0, data, 1); break;
			case 'p': poll(&(struct pollfd){0, POLLIN}, 1, -1); break;
			case 'w': write(1, data, sizeof data); break;
			}
			return 0;
		}`)
	reader, writer := io.Pipe()
	silent, toSilent, err := os.Pipe()
	unread, full, otherErr := os.Pipe()
	if err := errors.Join(err, otherErr); err != nil {
		t.Fatal(err)
	}
	release := make(chan struct{})
	defer close(release)
	defer func() { _ = errors.Join(writer.Close(), toSilent.Close(), unread.Close()) }()
	for name, config := range map[string]weir.RunConfig{
		"sleep": {}, "read a reader": {Stdin: reader}, "read a file": {Stdin: silent}, "poll": {Stdin: silent},
		"write a file": {Stdout: full}, "write a writer": {Stdout: stuck(release)},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		config.Args, config.Stderr = []string{name}, cancelling(func() { time.AfterFunc(20*time.Millisecond, cancel) })
		if _, err := weir.Run(ctx, module, config); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: %v", name, err)
		}
		cancel()
	}
}

func TestClosedPipeEndsTheProgram(t *testing.T) {
	reader, writer := io.Pipe()
	_ = reader.Close()
	module := compile(t, "#include <stdio.h>\nint main(void) { for (;;) puts(\"more\"); }")
	if status, err := weir.Run(t.Context(), module, weir.RunConfig{Stdout: writer}); status != 141 || err != nil {
		t.Errorf("status %d, error %v", status, err)
	}
}

func TestRunSeesWhatItIsGiven(t *testing.T) {
	module, dir := compile(t, `
		#include <stdio.h>
		#include <stdlib.h>
		int main(void) { return fprintf(fopen("/out/file", "w"), "%s %c", getenv("KEY"), getchar()) < 0; }`), t.TempDir()
	config := weir.RunConfig{Env: []string{"KEY=value"}, Stdin: strings.NewReader("x"), Dirs: map[string]string{"/out": dir}}
	status, err := weir.Run(t.Context(), module, config)
	if written, _ := os.ReadFile(filepath.Join(dir, "file")); status != 0 || string(written) != "value x" {
		t.Errorf("status %d, error %v, file %q", status, err, written)
	}
}
