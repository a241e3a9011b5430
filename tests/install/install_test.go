//go:build real

// Package install_test installs Weir as a user would, outside the checkout.
package install_test

import (
	"archive/zip"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

const maxDriverSize = 25_000_000

func checkout(t *testing.T) harness.Process {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	return harness.Process{Dir: root}
}

func only(t *testing.T, pattern string) string {
	t.Helper()
	paths, _ := filepath.Glob(pattern)
	if len(paths) != 1 {
		t.Fatalf("%s matches %q", pattern, paths)
	}
	return paths[0]
}

// use compiles and runs a program with nothing but bin on PATH.
func use(t *testing.T, bin string) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <math.h>
		#include <stdio.h>
		int main(int argc, char **argv) { printf("%s %.1f\n", argv[1], sqrt(argc * 8)); }`})
	const script = `
		weir cc -O2 a.c -o a.wasm && weir run a.wasm driver &&
		weir-parse a.c | weir-lower | weir-opt | weir-link | weir-codegen | weir-emit > b.wasm && weir-run b.wasm stages`
	if got := p.Output(t, harness.Tool(t, "env"), "-i", "PATH="+bin, harness.Tool(t, "sh"), "-c", script); got != "driver 4.0\nstages 4.0\n" {
		t.Errorf("got %q", got)
	}
	if info, err := os.Stat(filepath.Join(bin, "weir")); err != nil || info.Size() > maxDriverSize {
		t.Errorf("weir is missing or too large: %v, %v", info, err)
	}
	commands, _ := filepath.Glob(filepath.Join(bin, "*"))
	for _, command := range commands {
		if help := p.Output(t, command, "--help"); !strings.HasPrefix(help, "usage: "+filepath.Base(command)+" ") {
			t.Errorf("%s --help says %q", command, help)
		}
		if r := p.Run(t, command, "--no-such-option"); r.Status != 2 {
			t.Errorf("%s exits with %d on a wrong call", command, r.Status)
		}
	}
}

func TestReleaseArchives(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("installs the archive for Linux")
	}
	dist := t.TempDir()
	checkout(t).Output(t, harness.Tool(t, "go"), "run", "./tools/release", "-o", dist, "linux/"+runtime.GOARCH, "darwin/arm64", "windows/amd64")
	home := harness.In(t, nil)
	home.Output(t, harness.Tool(t, "tar"), "-xf", only(t, dist+"/*-linux-*.tar.gz"), "--strip-components=1")
	for file, want := range map[string]string{
		"LICENSE": "Weir", "licenses/github.com/tetratelabs/wazero/LICENSE": "Apache", "share/weir/weir.cmake": "CMAKE_C_COMPILER",
	} {
		if !strings.Contains(home.Read(t, file), want) {
			t.Errorf("%s lacks %q", file, want)
		}
	}
	use(t, filepath.Join(home.Dir, "bin"))

	if list := home.Output(t, harness.Tool(t, "tar"), "-tf", only(t, dist+"/*-darwin-*.tar.gz")); !strings.Contains(list, "/bin/weir\n") {
		t.Errorf("the archive for macOS has only %s", list)
	}
	name := only(t, dist+"/*.zip")
	windows, err := zip.OpenReader(name)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = windows.Close() }()
	if _, err := windows.Open(strings.TrimSuffix(filepath.Base(name), ".zip") + "/bin/weir.exe"); err != nil {
		t.Error(err)
	}
}

func TestGoInstallFromAClone(t *testing.T) {
	clone, bin := harness.In(t, nil), t.TempDir()
	clone.Output(t, harness.Tool(t, "git"), "clone", "-q", "file://"+checkout(t).Dir, ".")
	clone.Env = []string{"GOBIN=" + bin, "CGO_ENABLED=0"}
	clone.Output(t, harness.Tool(t, "go"), "install", "./tools/weir", "./.../cmd/...")
	if err := os.RemoveAll(clone.Dir); err != nil {
		t.Fatal(err)
	}
	use(t, bin)
}

func TestInstallYieldsOnlyTheCommands(t *testing.T) {
	p, bin := checkout(t), t.TempDir()
	p.Env = []string{"GOBIN=" + bin}
	p.Output(t, harness.Tool(t, "go"), "install", "./...")
	if stray, _ := filepath.Glob(filepath.Join(bin, "*")); slices.ContainsFunc(stray, func(path string) bool {
		return !strings.HasPrefix(filepath.Base(path), "weir")
	}) {
		t.Errorf("installed %q", stray)
	}
	use(t, bin)
}
