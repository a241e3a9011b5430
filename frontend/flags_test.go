package frontend_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/job"
)

// configure applies a command line to a configuration that has a few files.
func configure(t *testing.T, args string) job.Job {
	t.Helper()
	cfg := job.Job{
		Headers: frontend.NewHeaders(files("stddef.h", "#include <bits/b.h>", "bits/b.h", "free", "stdio.h", "hosted")),
		Files:   files("late/stdio.h", "late", "late/only.h", "only", "m.h", "#define M macro\n#include \"i.h\"\ndropped", "i.h", "M"),
	}
	command := cli.Command{Flags: cfg.Flags(job.Parse)}
	if _, err := command.Parse(strings.Fields(args)); err != nil {
		t.Fatal(err)
	}
	return cfg
}

func TestPreprocessorFlags(t *testing.T) {
	const both = "#include <stddef.h>\n#include <stdio.h>"
	for _, c := range [][3]string{
		{"-idirafter late", both + "\n#include <only.h>", "free hosted only"},
		{"-idirafter late -nostdlibinc", both, "free late"},
		{"-nostdinc", "#if !__has_include(<stddef.h>)\nnone\n#endif", "none"},
		{"-include i.h -imacros m.h", "M", "macro macro"},
		{"-Wp,-DA=1,-DB,-UB", "A B", "1 B"},
		{"-ffile-prefix-map=/a=x -fmacro-prefix-map=/a/b=y", "#line 1 \"/a/b/c\"\n__FILE__\n#line 1 \"/a/c\"\n__FILE__", `"y/c" "x/c"`},
		{"-fdebug-prefix-map=t=x", "__FILE__", `"t.c"`},
	} {
		if got := words(t, c[1], configure(t, c[0])); got != c[2] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[2])
		}
	}
}

func TestFileNamesInTheTree(t *testing.T) {
	for args, want := range map[string]string{
		"-ffile-prefix-map=t=a/t": "a/t.c", "-fdebug-prefix-map==b/": "b/t.c", "-fmacro-prefix-map=t=c": "t.c",
	} {
		if got := mustParse(t, "int x;", configure(t, args)).decls[0].GetTables().GetFiles(); !slices.Equal(got, []string{want}) {
			t.Errorf("%s: got %q, want %s", args, got, want)
		}
	}
}

func TestShortEnums(t *testing.T) {
	mustParse(t, `_Static_assert(sizeof(enum { A = 255 }) == 1 && sizeof(enum { B = -129 }) == 2 && sizeof A == 4, "");`,
		configure(t, "-fshort-enums"))
}

func TestErrorFlags(t *testing.T) {
	for args, want := range map[string]int{
		"": 21, "-ferror-limit=2": 3, "-ferror-limit=30": 30, "-ferror-limit=0": 30, "-Wfatal-errors": 1,
	} {
		if got := parse(strings.Repeat("#error\n", 30), configure(t, args)).diagnostics; len(got) != want {
			t.Errorf("%q: %d diagnostics, want %d", args, len(got), want)
		}
	}
	checkDiagnostic(t, "int *p = @1;", "error", "int-conversion", configure(t, "-pedantic-errors"))
	if got := parse("", configure(t, "-Wno-formt")).messages(); len(got) != 1 || !strings.Contains(got[0], "did you mean '-Wno-format'?") {
		t.Errorf("got %q", got)
	}
}

// cancelling cancels a context on the first write.
type cancelling context.CancelFunc

func (c cancelling) Write(p []byte) (int, error) { c(); return len(p), nil }

func TestContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var out strings.Builder
	cfg := job.Job{Context: ctx, Source: strings.NewReader(doubling(";", 20) + "A20")}
	if err := frontend.Preprocess("t.c", cfg, io.MultiWriter(&out, cancelling(cancel))); !errors.Is(err, context.Canceled) || out.Len() > 1<<16 {
		t.Errorf("got %v after %d bytes", err, out.Len())
	}
	if u := parse("int x;", cfg); !errors.Is(u.err, context.Canceled) || len(u.decls) > 0 {
		t.Errorf("got %v after %v", u.err, u.decls)
	}
}

func TestFilesHideTheHost(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	path := filepath.Join(dir, "host.h")
	if err := os.WriteFile(path, []byte("int x;"), 0o600); err != nil {
		t.Fatal(err)
	}
	cfg := job.Job{Files: files(), IncludeDirs: []string{dir}, Headers: frontend.NewHeaders(files())}
	for _, name := range []string{"host.h", "Host.h", "hosts.h", path, "../" + filepath.Base(dir) + "/host.h"} {
		for _, directive := range []string{"#include ", "#embed "} {
			got := parse(directive+`"`+name+`"`, cfg).messages()
			if len(got) != 1 || !strings.HasSuffix(got[0], "file not found") {
				t.Errorf("%s%s: %q", directive, name, got)
			}
		}
	}
	if err := frontend.Preprocess(path, cfg, io.Discard); !errors.Is(err, diag.ErrReported) {
		t.Errorf("the main file: %v", err)
	}
}

func TestHiddenHeaderIsNotSuggested(t *testing.T) {
	got := parse("#include <stdio.h>", configure(t, "-nostdlibinc")).diagnostics
	if len(got) != 1 || got[0].Message != "'stdio.h' file not found" {
		t.Errorf("got %v", got)
	}
}
