package tests

import (
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/runtime/libc"
	"github.com/weircc/weir/tests/internal/harness"
)

// includeLines has an #include for each public header of the C library.
func includeLines(t *testing.T) []string {
	t.Helper()
	var lines []string
	err := fs.WalkDir(libc.Headers(), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasPrefix(path, "bits/") {
			lines = append(lines, "#include <"+path+">\n")
		}
		return err
	})
	if err != nil || len(lines) == 0 {
		t.Fatal("no headers", err)
	}
	return lines
}

func TestHeadersCompileAloneAndTogether(t *testing.T) {
	lines := includeLines(t)
	files := map[string]string{"all.c": strings.Join(lines, "")}
	for _, line := range lines {
		files[regexp.MustCompile(`\W+`).ReplaceAllString(line, "_")+".c"] = line
	}
	for _, options := range []string{"-std=c89", "-std=c99", "-std=c11", "-std=c17", "-std=c23", "-std=gnu89", "-std=gnu23 -D_GNU_SOURCE"} {
		t.Run(options, func(t *testing.T) {
			t.Parallel()
			args := append([]string{"cc", "-fsyntax-only", "-Werror", "-msimd128"}, strings.Fields(options)...)
			for name := range files {
				args = append(args, name)
			}
			harness.In(t, files).Output(t, "weir", args...)
		})
	}
}

// A prototype starts its line, and its name comes before the first parenthesis.
var prototype = regexp.MustCompile(`(?m)^(\w+)[\w *]*[ *]([a-z]\w*)\([^*]`)

// The compiler makes each call of these.
var withoutAddress = []string{"alloca", "setjmp", "sigsetjmp"}

func TestDeclaredFunctionsLink(t *testing.T) {
	headers := "#define _GNU_SOURCE\n" + strings.Join(includeLines(t), "")
	text := harness.In(t, map[string]string{"a.c": headers}).Output(t, "weir", "cc", "-std=gnu23", "-msimd128", "-E", "a.c")
	var names []string
	for _, match := range prototype.FindAllStringSubmatch(text, -1) {
		if match[1] != "typedef" && match[1] != "static" && !slices.Contains(withoutAddress, match[2]) {
			names = append(names, match[2])
		}
	}
	if len(names) < 800 {
		t.Fatalf("only %d prototypes were found", len(names))
	}
	p := harness.In(t, map[string]string{"a.c": headers +
		"void *volatile all[] = {" + strings.Join(names, ",\n") + "};\nint main(int n, char **v) { return !all[n]; }\n"})
	p.Output(t, "weir", "cc", "-std=gnu23", "-msimd128", "-O0", "a.c")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 0, "")
}
