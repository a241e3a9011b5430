//go:build bazel

package bazel

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var (
	snippetCommand = regexp.MustCompile("(?s)```console\n\\$ bazel ([^\n]*)\n(.*?)```")
	snippetRelease = regexp.MustCompile(`(?s)(weir = use_extension.*?url = "(.*?)".*?\n\)\n)`)
)

func followManual(t *testing.T, w *workspace) {
	runCommands(t, w)
	w.bazel(t, "build", "//native:size", wasi)
	module := filepath.Join(t.TempDir(), "size.wasm")
	w.Output(t, harness.Tool(t, "cp"), "bazel-bin/native/size.wasm", module)
	expect(t, w.weir(t, "run", "--no-cache", module), "A pointer has 4 bytes\n")
}

// runCommands runs each command of the manual, and checks what it prints.
func runCommands(t *testing.T, w *workspace) {
	text, err := manual()
	commands := snippetCommand.FindAllStringSubmatch(text, -1)
	if err != nil || len(commands) == 0 {
		t.Fatal("no commands in the manual", err)
	}
	t.Log(w.Output(t, wrapper(), "--version"))
	for _, command := range commands {
		expect(t, w.bazel(t, strings.Fields(command[1])...), command[2])
	}
}

func TestManualWithBzlmod(t *testing.T) { followManual(t, shared) }

func TestManualWithWorkspace(t *testing.T) {
	if !regexp.MustCompile(`^bazel [78]\.`).MatchString(shared.Output(t, wrapper(), "--version")) {
		t.Skip("Bazel 9 has no WORKSPACE")
	}
	followManual(t, private(t, "WORKSPACE"))
}

// Here rules_go and Gazelle are empty modules.
func TestManualWithRelease(t *testing.T) {
	dist := t.TempDir()
	archive := strings.TrimSpace(harness.Process{Dir: checkout}.Output(t, harness.Tool(t, "go"), "run", "./tools/release", "-o", dist, runtime.GOOS+"/"+runtime.GOARCH))
	text, err := manual()
	snippet := snippetRelease.FindStringSubmatch(text)
	if err != nil || snippet == nil {
		t.Fatal("no release in the manual", err)
	}
	hash := fmt.Sprintf("%x", sha256.Sum256([]byte(harness.Process{}.Read(t, archive))))
	w := private(t, "MODULE.bazel")
	err = w.appendTo("MODULE.bazel", strings.NewReplacer("HASH", hash, snippet[2], "file://"+archive).Replace(snippet[1]))
	options := "common --noexperimental_repository_disable_download\n"
	for _, name := range []string{"rules_go", "gazelle"} {
		dir := filepath.Join(w.Dir, "empty", name)
		err = errors.Join(err, w.writeFile("empty/"+name+"/MODULE.bazel", fmt.Sprintf("module(name = %q)\n", name)))
		options += fmt.Sprintf("common --override_module=%s=%s\n", name, dir)
	}
	// tools/offline overrides this module, which on Bazel 7 only rules_go brings in.
	err = errors.Join(err, w.appendTo("MODULE.bazel", `bazel_dep(name = "rules_shell", version = "0.4.0")`+"\n"))
	if err := errors.Join(err, w.appendTo(".bazelrc", options)); err != nil {
		t.Fatal(err)
	}
	runCommands(t, w)
	for _, each := range []*workspace{w, shared} {
		each.bazel(t, "build", "-c", "opt", "//many", "//many:small", "//native:module")
	}
	for _, module := range []string{"many/many", "many/small", "native/module"} {
		if path := "bazel-bin/" + module + ".wasm"; w.Read(t, path) != shared.Read(t, path) {
			t.Errorf("%s differs from that of a Weir built from source", path)
		}
	}
}
