//go:build bazel

package bazel

import (
	"regexp"
	"strings"
	"testing"
)

var snippetCommand = regexp.MustCompile("(?s)```console\n\\$ bazel ([^\n]*)\n(.*?)```")

// followManual runs each command of the manual, and checks what it prints.
func followManual(t *testing.T, w *workspace) {
	text, err := manual()
	commands := snippetCommand.FindAllStringSubmatch(text, -1)
	if err != nil || len(commands) == 0 {
		t.Fatal("no commands in the manual", err)
	}
	t.Log(w.Output(t, wrapper(), "--version"))
	for _, command := range commands {
		expect(t, w.bazel(t, strings.Fields(command[1])...), command[2])
	}
	expect(t, w.weir(t, "run", "--no-cache", "bazel-bin/native/size.wasm"), "A pointer has 4 bytes\n")
}

func TestManualWithBzlmod(t *testing.T) { followManual(t, shared) }

func TestManualWithWorkspace(t *testing.T) { followManual(t, private(t, "WORKSPACE")) }
