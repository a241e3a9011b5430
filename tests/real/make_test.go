//go:build real

package real_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// These tests build programs by their own makefiles.

var toolVariables = []string{"CC=weir cc", "AR=weir ar", "RANLIB=weir ranlib"}

// tree returns a process in a copy of a program's files, with weir on its PATH.
func tree(t *testing.T, name string) harness.Process {
	t.Parallel()
	p := harness.In(t, nil)
	if err := os.CopyFS(p.Dir, os.DirFS(load(t, name).Tree)); err != nil {
		t.Fatal(err)
	}
	p.Env = []string{"PATH=" + filepath.Dir(harness.Command("weir")) + ":" + os.Getenv("PATH")}
	return p
}

func runMake(t *testing.T, p harness.Process, targets ...string) {
	t.Helper()
	p.Output(t, harness.Tool(t, "make"), append(targets, toolVariables...)...)
}

func TestZlibConfigureAndMake(t *testing.T) {
	p := tree(t, "zlib")
	p.Env = append(p.Env, toolVariables...)
	if log := p.Output(t, harness.Tool(t, "sh"), "configure"); !strings.Contains(log, "Checking for unistd.h... Yes") {
		t.Errorf("configure says:\n%s", log)
	}
	runMake(t, p)
	runZlibExample(t, p, "example")
}

func runZlibExample(t *testing.T, p harness.Process, module string) {
	if got := p.Output(t, "weir", "run", "--dir", ".", module); !strings.HasSuffix(got, "inflate with dictionary: hello, hello!\n") {
		t.Errorf("zlib's example says:\n%s", got)
	}
}

func TestZlibCMake(t *testing.T) {
	p, cmake := tree(t, "zlib"), harness.Tool(t, "cmake")
	toolchain, _ := filepath.Abs("../../tools/cmake/weir.cmake")
	// Debian leaves this folder out of zlib, whose CMake project wants a file from it.
	p.Output(t, cmake, "-E", "make_directory", "win32")
	p.Output(t, cmake, "-E", "touch", "win32/zlib1.rc")
	p.Output(t, cmake, "-S", ".", "-B", "build", "--toolchain", toolchain, "-DCMAKE_BUILD_TYPE=Release")
	p.Output(t, cmake, "--build", "build")
	runZlibExample(t, p, "build/example.wasm")
}

func TestBzip2Make(t *testing.T) {
	p := tree(t, "bzip2")
	runMake(t, p, "libbz2.a", "bzip2", "bzip2recover")
	expect(t, "sample 2", p.With(p.Read(t, "sample2.ref")).Output(t, "weir", "run", "bzip2", "-2"), p.Read(t, "sample2.bz2"))
	p.Output(t, harness.Tool(t, "llvm-dwarfdump-22"), "--verify", "bzip2") // its makefile says -g
}

func TestLuaMake(t *testing.T) {
	p := tree(t, "lua")
	runMake(t, p)
	expect(t, "the output", p.Output(t, "weir", "run", "src/lua", "-e", "print(pcall(error, 'caught'))"), "false\tcaught\n")
}
