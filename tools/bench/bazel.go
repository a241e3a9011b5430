package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/weircc/weir/tests/corpus"
)

const luaModule = `bazel_dep(name = "weir")
local_path_override(module_name = "weir", path = %q)
`

const luaBuild = `load("@weir//:defs.bzl", "wasm_c_binary")

wasm_c_binary(name = "lua", srcs = glob(["src/*.c", "src/*.h"], exclude = ["src/luac.c"]))
`

// luaWorkspace is a Bazel workspace that builds Lua with the checkout's rules.
type luaWorkspace struct {
	dir, wrapper string
	edits        int
}

func (b *bench) bazelTimes() error { return b.ifChosen("lua", b.timeBazel) }

// timeBazel leaves out Bazel's start and its build of Weir and libc, which a user pays once.
func (b *bench) timeBazel(lua corpus.Program) (err error) {
	w := &luaWorkspace{dir: b.path("workspace"), wrapper: filepath.Join(b.root, "tools", "bazel")}
	err = errors.Join(
		os.CopyFS(filepath.Join(w.dir, "src"), os.DirFS(filepath.Dir(lua.Sources[0]))),
		os.WriteFile(filepath.Join(w.dir, "MODULE.bazel"), fmt.Appendf(nil, luaModule, b.root), 0o666),
		os.WriteFile(filepath.Join(w.dir, "BUILD.bazel"), []byte(luaBuild), 0o666))
	if err != nil {
		return err
	}
	defer func() {
		_, cleanErr := w.bazel("clean", "--expunge")
		err = errors.Join(err, cleanErr)
	}()
	if _, err := w.build(); err != nil {
		return err
	}
	costs, err := interleave(w.cleanBuild, w.editedBuild, w.build)
	if err != nil {
		return err
	}
	t := newTable("Bazel builds of Lua with -c opt, once Weir and libc are built, in seconds", "build", "time")
	for i, name := range []string{"clean", "one file edited", "nothing edited"} {
		t.row(name, seconds(costs[i].wall))
	}
	return nil
}

func (w *luaWorkspace) bazel(args ...string) (cost, error) {
	const inDir = `cd "$0" && exec "$@"`
	return measure(append([]string{"sh", "-c", inDir, w.dir, w.wrapper, "--nohome_rc"}, args...)...)
}

// build takes only Go actions from the disk cache that .bazelrc names.
func (w *luaWorkspace) build() (cost, error) {
	return w.bazel("build", "-c", "opt", "//:lua", "--experimental_output_paths=strip",
		"--disk_cache=~/.cache/weir-bazel/disk", "--modify_execution_info=Weir.*=+no-cache")
}

// cleanBuild runs every action of Lua's. Bazel's own clean would remove the compiler too.
func (w *luaWorkspace) cleanBuild() (cost, error) {
	outputs, err := filepath.EvalSymlinks(filepath.Join(w.dir, "bazel-bin"))
	if err == nil {
		err = os.RemoveAll(outputs)
	}
	if err != nil {
		return cost{}, err
	}
	return w.build()
}

// editedBuild changes the code of the virtual machine.
func (w *luaWorkspace) editedBuild() (cost, error) {
	w.edits++
	path := filepath.Join(w.dir, "src", "lvm.c")
	text, err := os.ReadFile(path)
	if err == nil {
		err = os.WriteFile(path, fmt.Appendf(text, "__attribute__((used)) int edit%d(void) { return %[1]d; }\n", w.edits), 0o666)
	}
	if err != nil {
		return cost{}, err
	}
	return w.build()
}
