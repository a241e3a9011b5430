package main

import (
	"crypto/sha256"
	_ "embed" // for the toolchain
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/weircc/weir/tests/corpus"
)

const benchModule = `bazel_dep(name = "platforms", version = "0.0.10")
bazel_dep(name = "rules_cc", version = "0.1.5")
bazel_dep(name = "weir")
local_path_override(module_name = "weir", path = %q)
use_extension("@weir//:extensions.bzl", "weir").release(url = "file://%s", sha256 = "%x")
`

const benchBuild = `load("@rules_cc//cc:cc_binary.bzl", "cc_binary")
load("@weir//:defs.bzl", "wasm_c_binary")
load(":clang.bzl", "clang_toolchain")

LUA = glob(["src/*.c", "src/*.h"], exclude = ["src/luac.c"])

wasm_c_binary(name = "lua", srcs = LUA)
cc_binary(name = "peer", srcs = LUA)
wasm_c_binary(name = "hello", srcs = ["hello.c"])
genrule(name = "empty", outs = ["empty.txt"], cmd = "touch $@")
clang_toolchain(name = "clang", clang = %q, options = "%s".split(" "))
`

//go:embed clang.bzl
var clangToolchain []byte

// bazelWorkspace has a server of its own, and takes Weir from a release archive.
type bazelWorkspace struct {
	dir, wrapper string
	edits        int
}

func (b *bench) bazelTimes() error { return b.ifChosen("lua", b.timeBazel) }

func (b *bench) timeBazel(lua corpus.Program) (err error) {
	release := exec.Command("go", "run", "./tools/release", "-o", b.path("dist"), runtime.GOOS+"/"+runtime.GOARCH)
	release.Dir, release.Stderr = b.root, os.Stderr
	archive, err := release.Output()
	if err != nil {
		return err
	}
	// Another platform would cost a workspace its analysis, so clang has a second one.
	own, peer := b.bazelWorkspace("own"), b.bazelWorkspace("peer")
	for _, w := range []*bazelWorkspace{own, peer} {
		if err := w.fill(b.root, strings.TrimSpace(string(archive)), lua); err != nil {
			return err
		}
		defer func() {
			_, cleanErr := w.bazel("clean", "--expunge")
			err = errors.Join(err, cleanErr)
		}()
	}
	if err := own.timeFirstBuild(); err != nil {
		return err
	}
	contenders := slices.Concat(
		own.rebuilds("//:lua"), own.rebuilds("//:lua", "--spawn_strategy=sandboxed,local"),
		peer.rebuilds("//:peer", "--platforms=@weir//:wasm32_wasi", "--extra_toolchains=//:clang"))
	for _, warmUp := range []int{2, len(contenders) - 1} {
		if _, err := contenders[warmUp](); err != nil {
			return err
		}
	}
	costs, err := interleave(contenders...)
	if err != nil {
		return err
	}
	t := newTable("Bazel builds of Lua with -c opt, in seconds", "build", "Weir", "Weir, no workers", "clang", "times faster")
	for i, name := range []string{"clean", "one file edited", "nothing edited"} {
		t.row(name, seconds(costs[i].wall), seconds(costs[3+i].wall), seconds(costs[6+i].wall), factor(costs[6+i].wall, costs[i].wall))
	}
	return nil
}

func (b *bench) bazelWorkspace(name string) *bazelWorkspace {
	return &bazelWorkspace{dir: b.path(name), wrapper: filepath.Join(b.root, "tools", "bazel")}
}

func (w *bazelWorkspace) fill(root, archive string, lua corpus.Program) error {
	data, err := os.ReadFile(archive)
	compiler, pathErr := exec.LookPath(*clang)
	err = errors.Join(err, pathErr, os.CopyFS(filepath.Join(w.dir, "src"), os.DirFS(filepath.Dir(lua.Sources[0]))))
	for name, text := range map[string][]byte{
		"MODULE.bazel": fmt.Appendf(nil, benchModule, root, archive, sha256.Sum256(data)),
		"BUILD.bazel":  fmt.Appendf(nil, benchBuild, compiler, strings.Join(lua.ClangExtras, " ")),
		"clang.bzl":    clangToolchain,
		"hello.c":      []byte("#include <stdio.h>\nint main(void) { puts(\"Hello\"); }\n"),
		".bazelrc":     []byte("common --noexperimental_repository_disable_download --repository_cache=\nbuild -c opt\n"),
	} {
		err = errors.Join(err, os.WriteFile(filepath.Join(w.dir, name), text, 0o666))
	}
	return err
}

func (w *bazelWorkspace) bazel(args ...string) (cost, error) {
	const inDir = `cd "$0" && exec "$@"`
	return measure(append([]string{"sh", "-c", inDir, w.dir, w.wrapper, "--nohome_rc"}, args...)...)
}

func (w *bazelWorkspace) timeFirstBuild() error {
	first := func(target string) func() (cost, error) {
		return func() (cost, error) {
			if _, err := w.bazel("clean", "--expunge"); err != nil {
				return cost{}, err
			}
			return w.bazel("build", target)
		}
	}
	costs, err := interleave(first("//:hello"), first("//:empty"))
	if err == nil {
		t := newTable("Bazel builds from an empty output base, in seconds", "hello world", "an empty genrule", "difference")
		t.row(seconds(costs[0].wall), seconds(costs[1].wall), seconds(costs[0].wall-costs[1].wall))
	}
	return err
}

// rebuilds returns a build of every action, one after an edit to Lua's virtual machine, and one
// with nothing to do. The first leaves the server as it is, which Bazel's own clean would not.
func (w *bazelWorkspace) rebuilds(args ...string) (builds []func() (cost, error)) {
	for _, prepare := range []func() error{w.removeOutputs, w.edit, func() error { return nil }} {
		builds = append(builds, func() (cost, error) {
			if err := prepare(); err != nil {
				return cost{}, err
			}
			return w.bazel(append([]string{"build"}, args...)...)
		})
	}
	return builds
}

func (w *bazelWorkspace) removeOutputs() error {
	outputs, err := filepath.EvalSymlinks(filepath.Join(w.dir, "bazel-bin"))
	if err != nil {
		return err
	}
	return os.RemoveAll(outputs)
}

func (w *bazelWorkspace) edit() error {
	w.edits++
	path := filepath.Join(w.dir, "src", "lvm.c")
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return os.WriteFile(path, fmt.Appendf(text, "__attribute__((used)) int edit%d(void) { return %[1]d; }\n", w.edits), 0o666)
}
