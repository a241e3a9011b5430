package tests

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"

	"github.com/weircc/weir/tests/internal/harness"
)

var hostSeeds = flag.Int("host-seeds", 4, "how many seeds the comparisons with native programs try")

func needLinux(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs Linux")
	}
}

// onOurHosts runs a test with the command line that starts each host.
func onOurHosts(t *testing.T, test func(t *testing.T, host ...string)) {
	t.Run("wazero", func(t *testing.T) { test(t, harness.Command("weir"), "run") })
	t.Run("node", func(t *testing.T) { test(t, harness.Tool(t, "node"), absolute(t, "../runtime/node/run.mjs")) })
}

// buildTwice builds a program of testdata with gcc and with Weir.
func buildTwice(t *testing.T, name string) (native, module string) {
	needLinux(t)
	p, source := harness.In(t, nil), absolute(t, "testdata/"+name)
	p.Output(t, harness.Tool(t, "gcc"), "-w", source, "-o", "native")
	p.Output(t, "weir", "cc", "-O2", source)
	return filepath.Join(p.Dir, "native"), filepath.Join(p.Dir, "a.wasm")
}

// expectLines reports the first line that differs, after some of those before it.
func expectLines(t *testing.T, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got+"(end)", "\n"), strings.Split(want+"(end)", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("after\n%s\ngot  %s\nwant %s", strings.Join(wantLines[max(i-10, 0):i], "\n"), gotLines[i], wantLines[i])
		}
	}
}

func TestRandomTimesAndPatterns(t *testing.T) {
	t.Parallel()
	native, module := buildTwice(t, "random_text.c")
	p, count := harness.Process{Env: []string{"TZ=UTC"}}, fmt.Sprint(*hostSeeds*5)
	expectLines(t, p.Output(t, "weir", "run", module, "1", count), p.Output(t, native, "1", count))
}

func TestRandomFileOperations(t *testing.T) {
	t.Parallel()
	native, module := buildTwice(t, "random_files.c")
	args := []string{"1", fmt.Sprint(*hostSeeds)}
	want := harness.In(t, nil).Output(t, native, args...)
	onOurHosts(t, func(t *testing.T, host ...string) {
		line := append(append(host[1:], "--dir", ".:/", module), args...)
		expectLines(t, harness.In(t, nil).Output(t, host[0], line...), want)
	})

	args = []string{"100001", fmt.Sprint(*hostSeeds / 2), "stock"}
	want = harness.In(t, nil).Output(t, native, args...)
	t.Run("stock wazero", func(t *testing.T) {
		var out bytes.Buffer
		engine := wazero.NewRuntime(t.Context())
		defer func() { _ = engine.Close(t.Context()) }()
		wasi_snapshot_preview1.MustInstantiate(t.Context(), engine)
		config := wazero.NewModuleConfig().WithArgs(append([]string{"a"}, args...)...).WithStdout(&out).
			WithFSConfig(wazero.NewFSConfig().WithDirMount(t.TempDir(), "/"))
		if _, err := engine.InstantiateWithConfig(t.Context(), []byte(harness.Process{}.Read(t, module)), config); err != nil {
			t.Fatal(err)
		}
		expectLines(t, out.String(), want)
	})
	t.Run("stock node", func(t *testing.T) {
		const loader = `const host = new wasi.WASI({ version: "preview1", args: process.argv.slice(1), preopens: { "/": "." } });
			host.start(new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(process.argv[1])), host.getImportObject()));`
		line := append([]string{"--no-warnings", "--no-turbo-fast-api-calls", "-e", loader, module}, args...)
		expectLines(t, harness.In(t, nil).Output(t, harness.Tool(t, "node"), line...), want)
	})
}

func TestPathsStayInTheirMounts(t *testing.T) {
	t.Parallel()
	onOurHosts(t, func(t *testing.T, host ...string) {
		p := harness.In(t, map[string]string{"box/file": "", "box/sub/file": "", "other/file": "", "outside/file": "", "a.c": `
			#include <errno.h>
			#include <fcntl.h>
			#include <stdio.h>
			#include <stdlib.h>
			int main(int argc, char **argv) {
				for (char *real; *++argv;)
					puts(open(*argv, O_RDONLY) >= 0 && (real = realpath(*argv, 0)) ? real : errno == EPERM ? "EPERM" : errno == ENOENT ? "ENOENT" : "other");
			}`})
		expect(t, shell(t, p, `weir cc a.c; cd box; ln -s ../outside up; ln -s "$PWD/../outside/file" absolute; ln -s ../up sub/up; ln -s ../sub sub/self`), 0, "")
		for options, paths := range map[string]map[string]string{
			"--dir box:/": {
				"up/file": "EPERM", "up/../file": "EPERM", "absolute": "EPERM", "sub/up/file": "EPERM", "../file": "EPERM", "sub/../../outside/file": "EPERM",
				"/../file": "/file", "..": "/", "sub/self/self/../file": "/file", "missing/../file": "ENOENT",
			},
			"--dir box:/x/box --dir other:/x/other": {"x/box/../other/file": "/x/other/file", "x/box/../outside/file": "ENOENT", "x/box/sub/self/file": "/x/box/sub/file"},
			"--dir box:/ --dir other:../other":      {"../other/file": "/../other/file", "sub/../../other/file": "/../other/file"},
			"--follow-links --dir box:/":            {"up/file": "/up/file", "sub/../absolute": "/absolute", "sub/up/file": "/sub/up/file", "up/../file": "EPERM"},
		} {
			line, want := append(host[1:], strings.Fields(options+" a.wasm")...), ""
			for path, outcome := range paths {
				line, want = append(line, path), want+outcome+"\n"
			}
			if got := p.Output(t, host[0], line...); got != want {
				t.Errorf("%q gives\n%swant\n%s", line, got, want)
			}
		}
	})
}

func TestStandardStreamsAndFullDisk(t *testing.T) {
	t.Parallel()
	needLinux(t)
	p := harness.In(t, map[string]string{"input": "", "a.c": `
		#include <errno.h>
		#include <fcntl.h>
		#include <stdio.h>
		#include <unistd.h>
		#define CHECK(x) if (!(x)) return __LINE__
		int main(void) {
			CHECK(fcntl(0, F_GETFL) == O_RDONLY && fcntl(1, F_GETFL) == O_WRONLY && fcntl(2, F_GETFL) == (O_WRONLY | O_APPEND));
			CHECK(!fdopen(0, "w") && errno == EINVAL && !fdopen(1, "r+") && errno == EINVAL);
			CHECK(lseek(0, 0, SEEK_CUR) == -1 && errno == ESPIPE);
			CHECK(puts("lost") >= 0 && fflush(stdout) == EOF && errno == ENOSPC);
			CHECK(write(open("/dev/full", O_WRONLY), "lost", 4) == -1 && errno == ENOSPC);
			return 0;
		}`})
	p.Output(t, "weir", "cc", "a.c")
	onOurHosts(t, func(t *testing.T, host ...string) {
		expect(t, shell(t, p, "cat input | "+strings.Join(host, " ")+" --dir /dev a.wasm >/dev/full 2>>log"), 0, "")
	})
}

func TestTimesOfStandardStreams(t *testing.T) {
	t.Parallel()
	needLinux(t)
	p := harness.In(t, map[string]string{"a.c": `
		#include <errno.h>
		#include <sys/stat.h>
		#define CHECK(x) if (!(x)) return __LINE__
		int main(void) {
			CHECK(futimens(0, 0) == -1 && errno == ENOTSUP && !fchmod(0, 0600));
			CHECK(!futimens(1, (struct timespec[]){{5, 6}, {7, 8}}) && !fchmod(1, 0600));
			CHECK(!futimens(1, (struct timespec[]){{0, UTIME_OMIT}, {9, 10}}));
			return 0;
		}`})
	expect(t, shell(t, p, "weir run a.c </dev/null >out && stat -c '%.9X %.9Y' out"), 0, "5.000000006 9.000000010\n")
}

func TestClosedPipeEndsAProgram(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{"a.c": "#include <stdio.h>\nint main(void) { for (;;) puts(\"more\"); }"})
	p.Output(t, "weir", "cc", "a.c")
	onOurHosts(t, func(t *testing.T, host ...string) {
		expect(t, shell(t, p, strings.Join(host, " ")+" a.wasm | head -1; exit ${PIPESTATUS[0]}"), 141, "more\n")
	})
}

func TestMallocFailsUnderAnAddressLimit(t *testing.T) {
	t.Parallel()
	needLinux(t)
	p := harness.In(t, map[string]string{"a.c": `
		#include <stdlib.h>
		int main(void) {
			int *volatile blocks[4096], count = 0;
			while ((blocks[count] = malloc(4 << 20))) *blocks[count] = count, count++;
			for (int i = 0; i < count; i++)
				if (*blocks[i] != i) return 1;
			return count > 8 ? 7 : 2;
		}`})
	p.Output(t, "weir", "cc", "a.c")
	p.Output(t, "weir", "cc", "a.c", "-Wl,--initial-memory=4026531840", "-o", "huge.wasm")
	p.Env = []string{"GOMAXPROCS=2"} // each thread takes address space
	for _, limit := range []string{"-v 2200000", "-v 3500000", "-v 5600000", "-d 600000"} {
		for _, command := range []string{"weir run a.wasm", "weir-run <a.wasm"} {
			expect(t, shell(t, p, "ulimit "+limit+"; "+command), 7, "")
		}
	}
	expect(t, shell(t, p, "ulimit -v 3000000; weir run huge.wasm"), 1, "", "cannot instantiate the module: out of memory")
}

func TestSignalLeavesNoDraftInTheCache(t *testing.T) {
	t.Parallel()
	var source strings.Builder
	for i := range 1500 {
		fmt.Fprintf(&source, "int f%d(int n) { while (n %% 97) n = n * n + %[1]d; return n; }\n", i)
	}
	p := harness.In(t, map[string]string{"a.c": source.String() + "int main(void) { for (;;); }"})
	p.Output(t, "weir", "cc", "a.c", "-Wl,--export-all")
	for _, s := range []syscall.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGHUP} {
		if signal.Ignored(s) { // as under nohup, and then by the command too
			continue
		}
		cache := t.TempDir()
		run := exec.CommandContext(t.Context(), harness.Command("weir"), "run", "a.wasm")
		run.Dir, run.Env = p.Dir, append(os.Environ(), "WEIR_CACHE="+cache)
		if err := run.Start(); err != nil {
			t.Fatal(err)
		}
		for entries, _ := os.ReadDir(cache); len(entries) == 0; entries, _ = os.ReadDir(cache) {
			time.Sleep(time.Millisecond)
		}
		_ = run.Process.Signal(s)
		err := run.Wait()
		if drafts, _ := filepath.Glob(cache + "/*-*"); len(drafts) > 0 || fmt.Sprint(err) != "signal: "+s.String() {
			t.Errorf("%v: it ended with %v, and left %q", s, err, drafts)
		}
	}
}
