// Package text tests lowering, the linker and code generation, each alone and through its
// command. A file of testdata holds an input and what it must become; -update rewrites that.
package text

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/texttest"
	"github.com/weircc/weir/tests/internal/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

// A case is C, and its "// flags:" go to weir-lower.
func TestLower(t *testing.T) {
	texttest.Run(t, "testdata/lower/*.c", func(c texttest.Case) (string, error) {
		text, err := pipe(t, harness.In(t, map[string]string{"case.c": string(c)}),
			[]string{"weir-parse", "case.c"},
			append([]string{"weir-lower", "--verify"}, c.Setting("flags")...),
			[]string{"weir", "dump"})
		return unitHeader.ReplaceAllString(text, ""), err
	})
}

// A case is several units, which are linked without the C library and with "; flags:".
// Those that "; archive:" names are the members of lib.a, which comes last. The linker
// optimises only a function that has a level, so most cases give none.
func TestLink(t *testing.T) {
	texttest.Run(t, "testdata/link/*.ir", func(c texttest.Case) (string, error) {
		link := append([]string{"weir-link", "--verify", "-nostdlib"}, c.Setting("flags")...)
		files := map[string]string{}
		var members []archive.Member
		for _, u := range splitUnits(string(c)) {
			if slices.Contains(c.Setting("archive"), u.Name) {
				members = append(members, u)
			} else {
				files[u.Name], link = string(u.Data), append(link, u.Name)
			}
		}
		if members != nil {
			files["lib.a"], link = string(archive.Format(members)), append(link, "lib.a")
		}
		text, err := pipe(t, harness.In(t, files), link, []string{"weir", "dump"})
		return unitHeader.ReplaceAllString(text, ""), err
	})
}

// A case is the symbols of a program whose stack ends at 8192, unless it has a program
// line of its own. The result is its functions, or with "; show: module" all of it.
func TestCodegen(t *testing.T) {
	const header = "unit \"case\" O2\nprogram stack 4096\n"
	texttest.Run(t, "testdata/codegen/*.ir", func(c texttest.Case) (string, error) {
		text, err := pipe(t, harness.Process{Stdin: header + string(c)},
			[]string{"weir-codegen", "--verify"},
			[]string{"weir-emit", "--wat=folded"})
		if slices.Contains(c.Setting("show"), "module") {
			return text, err
		}
		functions := strings.Join(function.FindAllString(text, -1), "")
		return indentOrType.ReplaceAllString(functions, ""), err
	})
}

var (
	unitHeader   = regexp.MustCompile(`\Aunit .*\n(program .*\n)?`)
	unitStart    = regexp.MustCompile(`(?m)^unit "(.*)"`)
	function     = regexp.MustCompile(`(?m)^  \(func .*\n(   .*\n)*`)
	indentOrType = regexp.MustCompile(`(?m)^  | \(type \d+\)`)
)

// splitUnits returns a file for each unit of a text, with the unit's name.
func splitUnits(text string) []archive.Member {
	starts := unitStart.FindAllStringSubmatchIndex(text, -1)
	files := make([]archive.Member, len(starts))
	for i, at := range slices.Backward(starts) {
		files[i] = archive.Member{Name: text[at[2]:at[3]], Data: []byte(text[at[0]:])}
		text = text[:at[0]]
	}
	return files
}

// pipe gives each command the output of the one before. The error is what the first to
// fail has printed.
func pipe(t *testing.T, p harness.Process, commands ...[]string) (string, error) {
	for _, command := range commands {
		r := p.Run(t, command[0], command[1:]...)
		if r.Status != 0 {
			return "", errors.New(strings.TrimSpace(strings.ReplaceAll(r.Stderr, command[0]+": error: ", "")))
		}
		p = p.With(r.Stdout)
	}
	return p.Stdin, nil
}
