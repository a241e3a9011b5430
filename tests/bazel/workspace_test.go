//go:build bazel

package bazel

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// workspace is a user's project, with a Bazel server of its own.
type workspace struct {
	harness.Process
	outputBase string
}

// A snippet of the manual is a file if it opens with a comment that names one.
var snippetFile = regexp.MustCompile("(?s)```(?:starlark|c)\n(?:#|//) (\\S+)\n(.*?)```")

func manual() (string, error) {
	text, err := os.ReadFile(filepath.Join(checkout, "docs", "bazel.md"))
	return strings.NewReplacer("/path/to/weir", weirRepo, `"COMMIT"`, `"`+weirHead+`"`).Replace(string(text)), err
}

// newWorkspace holds testdata and the manual's files. Of MODULE.bazel and
// WORKSPACE, it has only the one named by setup. It builds Weir from source.
func newWorkspace(name, setup string) (*workspace, error) {
	w := &workspace{harness.Process{Dir: filepath.Join(scratch, name)}, filepath.Join(scratch, name+".output")}
	text, err := manual()
	err = errors.Join(err, os.CopyFS(w.Dir, os.DirFS("testdata")))
	for _, match := range snippetFile.FindAllStringSubmatch(text, -1) {
		if path := match[1]; path == setup || strings.Contains(path, "/") {
			err = errors.Join(err, w.writeFile(path, match[2]))
		}
	}
	if setup == "MODULE.bazel" {
		err = errors.Join(err, w.appendTo(setup, `bazel_dep(name = "platforms", version = "0.0.10")`+"\n"))
	}
	// The compiler comes from the cache that the checkout's own builds fill, but
	// what it compiles never does.
	options := "build --experimental_output_paths=strip --disk_cache=" + diskCache + "\n" +
		"build --noshow_progress --test_output=errors\n" +
		"build --modify_execution_info=Weir.*=+no-cache,Cpp.*=+no-cache\n"
	if setup == "WORKSPACE" {
		options += "common --noenable_bzlmod --enable_workspace\n"
	}
	return w, errors.Join(err, w.writeFile(".bazelrc", options))
}

// private returns a workspace that lasts as long as the test.
func private(t *testing.T, setup string) *workspace {
	t.Helper()
	w, err := newWorkspace(t.Name(), setup)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := w.close(); err != nil {
			t.Error(err)
		}
	})
	return w
}

func wrapper() string { return filepath.Join(checkout, "tools", "bazel") }

// close stops the server, and removes its read-only outputs.
func (w *workspace) close() error {
	cmd := exec.Command(wrapper(), w.args("clean", "--expunge")...)
	cmd.Dir = w.Dir
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", cmd, err, out)
	}
	return nil
}

func (w *workspace) writeFile(name, text string) error {
	path := filepath.Join(w.Dir, name)
	return errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666))
}

func (w *workspace) appendTo(name, text string) error {
	before, err := os.ReadFile(filepath.Join(w.Dir, name))
	return errors.Join(err, w.writeFile(name, string(before)+text))
}

// edit replaces text in a file, until the test ends.
func (w *workspace) edit(t *testing.T, name, from, to string) {
	t.Helper()
	text := w.Read(t, name)
	if !strings.Contains(text, from) {
		t.Fatalf("%s lacks %q", name, from)
	}
	write := func(text string) {
		if err := w.writeFile(name, text); err != nil {
			t.Fatal(err)
		}
	}
	write(strings.Replace(text, from, to, 1))
	t.Cleanup(func() { write(text) })
}

func (w *workspace) args(args ...string) []string {
	return append([]string{"--nohome_rc", "--max_idle_secs=900", "--output_base=" + w.outputBase}, args...)
}

// try runs Bazel, which may fail.
func (w *workspace) try(t *testing.T, args ...string) harness.Result {
	t.Helper()
	return w.Run(t, wrapper(), w.args(args...)...)
}

// bazel runs Bazel, which must succeed, and returns its standard output.
func (w *workspace) bazel(t *testing.T, args ...string) string {
	t.Helper()
	return w.Output(t, wrapper(), w.args(args...)...)
}

// spawn is an entry of Bazel's execution log.
type spawn struct {
	Mnemonic, Runner     string
	ListedOutputs        []string
	EnvironmentVariables []struct{ Name string }
	Inputs               []struct{ Path string }
}

func (s spawn) String() string { return s.Mnemonic + " " + filepath.Base(s.ListedOutputs[0]) }

// spawns builds, and returns the actions that ran Weir or were fetched from a cache.
func (w *workspace) spawns(t *testing.T, args ...string) []spawn {
	t.Helper()
	w.bazel(t, append([]string{"build", "--execution_log_json_file=spawns.json"}, args...)...)
	var all []spawn
	for log := json.NewDecoder(strings.NewReader(w.Read(t, "spawns.json"))); log.More(); {
		var s spawn
		if err := log.Decode(&s); err != nil {
			t.Fatal(err)
		}
		if strings.HasPrefix(s.Mnemonic, "Weir") || strings.HasPrefix(s.Mnemonic, "Cpp") {
			all = append(all, s)
		}
	}
	slices.SortFunc(all, func(a, b spawn) int { return strings.Compare(a.String(), b.String()) })
	return all
}

// weir runs the driver that Bazel has built for the workspace.
func (w *workspace) weir(t *testing.T, args ...string) string {
	t.Helper()
	w.bazel(t, "build", "//:weir")
	return w.Output(t, filepath.Join(w.Dir, "bazel-bin", "weir.exe"), args...)
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
