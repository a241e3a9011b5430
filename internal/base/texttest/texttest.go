// Package texttest runs tests that are text files: an input, a divider, and what the
// input must become. With -update, a test writes the part after the divider.
package texttest

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the expectations in testdata")

// divider is a comment of the input's language.
var divider = regexp.MustCompile(`(?m)^(;|//) ---- becomes\n`)

// Case is the part of a file before its divider.
type Case string

// Setting returns the words after "NAME:" in a comment that has a line to itself.
func (c Case) Setting(name string) []string {
	found := regexp.MustCompile(`(?m)^(?:;|//) ` + name + `:(.*)$`).FindStringSubmatch(string(c))
	if found == nil {
		return nil
	}
	return strings.Fields(found[1])
}

// Run has a subtest for each file that matches a pattern. An error is a result like any
// other: a line that starts with "error: ".
func Run(t *testing.T, pattern string, produce func(Case) (string, error)) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { check(t, path, produce) })
	}
}

func check(t *testing.T, path string, produce func(Case) (string, error)) {
	data, err := os.ReadFile(path)
	at := divider.FindIndex(data)
	if at == nil {
		t.Fatal("the file has no divider", err)
	}
	got, err := produce(Case(data[:at[0]]))
	if err != nil {
		got = "error: " + err.Error() + "\n"
	}
	got = "\n" + strings.TrimLeft(got, "\n")
	if *update {
		if err := os.WriteFile(path, append(data[:at[1]], got...), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if want := string(data[at[1]:]); got != want {
		t.Errorf("got:%s\nwant:%s", got, want)
	}
}
