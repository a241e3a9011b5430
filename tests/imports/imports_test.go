// Package imports holds the rules for which package may import which.
package imports

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const root = "../.."

// layers lists, for the libraries under a folder, the folders that they may import.
// The first that fits counts. Commands, tools and tests may import whatever Go lets them.
var layers = []struct {
	folder  string
	imports []string
}{
	{"proto", []string{"proto"}},
	{"internal/base", []string{"proto", "internal/base"}},
	{"internal/job", []string{"internal/base", "internal/ir", "internal/profile"}},
	{"internal", []string{"proto", "internal/base", "internal/ast", "internal/ir", "internal/wasm"}},
	{"frontend", []string{"proto", "internal", "frontend"}},
	{"middle", []string{"proto", "internal", "middle"}},
	{"backend", []string{"proto", "internal", "backend"}},
	{"runtime", []string{"proto", "internal", "runtime"}},
}

// apart lists packages of one area that stay independent: none under the first folder
// imports one under the others.
var apart = [][]string{
	{"frontend/internal/warn", "frontend/internal/parse", "frontend/internal/cpp", "frontend/internal/lex"},
	{"middle/internal/scalar", "middle/internal/loop", "middle/internal/ipo", "middle/internal/opt"},
	{"middle/internal/loop", "middle/internal/scalar", "middle/internal/ipo", "middle/internal/opt"},
	{"middle/internal/ipo", "middle/internal/scalar", "middle/internal/loop", "middle/internal/opt"},
	{"middle/internal/link", "middle/internal/scalar", "middle/internal/loop", "middle/internal/ipo"},
	{"middle/internal/pgo", "middle/internal/scalar", "middle/internal/loop", "middle/internal/ipo", "middle/internal/opt"},
	{"backend/internal/shrink", "backend/internal/wasmgen", "internal/ir"},
	{"backend/internal/structure", "backend/internal/wasmgen", "internal/wasm", "proto"},
	{"backend/internal/legalize", "backend/internal/wasmgen", "internal/wasm", "proto"},
}

func under(name string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(name+"/", folder+"/") })
}

func layersAllow(from, to string) bool {
	for _, layer := range layers {
		if under(from, layer.folder) && path.Base(path.Dir(from)) != "cmd" {
			return under(to, layer.imports...)
		}
	}
	return true
}

// packages returns the imports within the module of each package, by folder.
func packages(t *testing.T) map[string][]string {
	const module = "github.com/weircc/weir/"
	list := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...")
	list.Dir = root
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	found := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		var names []string
		for _, name := range strings.Fields(line) {
			if folder, ours := strings.CutPrefix(name, module); ours {
				names = append(names, folder)
			}
		}
		if strings.HasPrefix(line, module) {
			found[names[0]] = names[1:]
		}
	}
	if len(found["middle"]) == 0 {
		t.Fatalf("go list gave:\n%s", out)
	}
	return found
}

func TestImports(t *testing.T) {
	for from, imports := range packages(t) {
		for _, to := range imports {
			crosses := func(folders []string) bool { return under(from, folders[0]) && under(to, folders[1:]...) }
			if !layersAllow(from, to) || slices.ContainsFunc(apart, crosses) {
				t.Errorf("%s must not import %s", from, to)
			}
		}
	}
}

// labels returns the strings in the first list that a pattern ends with, in a BUILD file.
func labels(t *testing.T, folder string, patterns ...string) []string {
	text, err := os.ReadFile(filepath.Join(root, folder, "BUILD.bazel"))
	for _, pattern := range patterns {
		if found := regexp.MustCompile(pattern + ` = \[([^]]*)\]`).FindSubmatch(text); found != nil {
			return strings.FieldsFunc(string(found[1]), func(r rune) bool { return strings.ContainsRune("\", \n", r) })
		}
	}
	t.Fatalf("%s has no list for %q: %v", folder, patterns, err)
	return nil
}

// Bazel must let no library of one area see what the layers keep from it. Within the
// shared folders, only TestImports holds the order.
func TestVisibilityAgrees(t *testing.T) {
	all, commands := packages(t), labels(t, ".", `name = "commands",\s+packages`)
	for to := range all {
		if under(to, "proto", "internal", "tests") && to != "tests/corpus" {
			continue
		}
		visibility := labels(t, to, `go_library\([^)]*\n    visibility`, `\(default_visibility`)
		if slices.Contains(visibility, "//:commands") {
			visibility = append(visibility, commands...)
		}
		for from := range all {
			sees := slices.ContainsFunc(visibility, func(label string) bool {
				folder := strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(label, "//"), ":__subpackages__"), "/...")
				return label == "//visibility:public" || label == "//:__subpackages__" || folder != "" && under(from, folder)
			})
			if sees && !layersAllow(from, to) {
				t.Errorf("Bazel lets %s import %s", from, to)
			}
		}
	}
}
