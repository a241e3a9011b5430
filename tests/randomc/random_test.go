// Package randomc compiles seeded random C programs, which check their own results.
package randomc

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/weircc/weir/tests/internal/cgen"
	"github.com/weircc/weir/tests/internal/harness"
)

var (
	first    = flag.Uint64("seed", 0, "the first seed")
	count    = flag.Uint64("programs", 300, "the number of seeds")
	native   = flag.Bool("native", false, "compare every program with gcc's build")
	sanitize = flag.Bool("sanitize", false, "build every program with gcc's sanitisers")
	command  = flag.String("weir", "", "the absolute `path` of a weir command to test instead")
	options  = flag.String("options", "", "the sets of options to build with, separated by commas, instead of the usual ones; with "+useProfile+" or "+useRandomProfile+", a first build takes the profile")
	keep     = flag.String("keep", "", "write each program's sources to a folder in `dir`")
)

func TestMain(m *testing.M) {
	debug.SetGCPercent(800) // little is live, and much is allocated
	os.Exit(m.Run())
}

// optionsFor returns the usual levels, and one or two more builds that depend on the seed.
func optionsFor(seed uint64) []string {
	if *options != "" {
		return strings.Split(*options, ",")
	}
	more := []string{"-O2 -msimd128", "-O3 -msimd128 -mtail-call", "-O2 -msimd128", "-O1"}
	small := []string{"-Os", "-Os", "-Os", "-Os", "-Oz"}
	usual := []string{"-O0", "-O2", small[seed%uint64(len(small))], more[seed%uint64(len(more))]}
	switch seed % 23 {
	case 0:
		return append(usual, "-O2 "+useProfile)
	case 1:
		return append(usual, usual[3]+" "+useRandomProfile)
	}
	return usual
}

// A program is the sources for one seed.
type program struct {
	seed  uint64
	files map[string]string
}

func (p program) units() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(p.files)), func(name string) bool { return filepath.Ext(name) != ".c" })
}

// eachProgram runs a subtest for each of n seeds, in parallel.
func eachProgram(t *testing.T, n uint64, generate func(uint64) map[string]string, check func(*testing.T, program)) {
	var taken atomic.Uint64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := taken.Add(1) - 1; i < n; i = taken.Add(1) - 1 {
				seed := *first + i
				t.Run(fmt.Sprint(seed), func(t *testing.T) {
					p := program{seed, generate(seed)}
					if *keep != "" {
						if err := os.CopyFS(filepath.Join(*keep, fmt.Sprint(seed)), p.fs()); err != nil {
							t.Fatal(err)
						}
					}
					check(t, p)
				})
			}
		})
	}
	workers.Wait()
}

// fail reports a problem with one build.
func (p program) fail(t *testing.T, build, problem string) {
	t.Helper()
	t.Errorf("seed %d, %s: %s\nfor the sources: go test ./tests/randomc -run %s -seed %[1]d -programs 1 -keep DIR", p.seed, build, problem, path.Dir(t.Name()))
}

// passes reports whether a build ran to its end with the right results, and fails the
// test with the names of the functions if not.
func (p program) passes(t *testing.T, build string, r harness.Result) bool {
	t.Helper()
	var wrong []string
	last := "none"
	for line := range strings.Lines(r.Stdout) {
		if last, _, _ = strings.Cut(line, " "); strings.HasSuffix(line, " wrong\n") {
			wrong = append(wrong, last)
		}
	}
	switch {
	case len(wrong) > 0:
		p.fail(t, build, "wrong result from "+strings.Join(slices.Compact(wrong), ", "))
	case r.Status != 0 || r.Stderr != "" || r.Stdout == "":
		p.fail(t, build, fmt.Sprintf("status %d, and the last function to return was %s\n%s", r.Status, last, r.Stderr))
	default:
		return true
	}
	return false
}

func TestPrograms(t *testing.T) { eachProgram(t, *count, cgen.Generate, agreeAtEachLevel) }

func agreeAtEachLevel(t *testing.T, p program) {
	var want string
	agree := func(build string, r harness.Result) {
		if !p.passes(t, build, r) {
			return
		}
		if want = cmp.Or(want, r.Stdout); r.Stdout != want {
			p.fail(t, build, "the output differs from an earlier build's")
		}
	}
	if *native {
		agree("gcc -O0", p.runNative(t))
	}
	for _, options := range optionsFor(p.seed) {
		trained, args := p.train(t, options, agree)
		agree(options, trained.runWeir(t, args, ""))
	}
}

func TestProgramsAreDefined(t *testing.T) {
	harness.Tool(t, "gcc")
	n := min(*count, 4)
	if *sanitize {
		n = *count
	}
	eachProgram(t, n, cgen.Generate, func(t *testing.T, p program) {
		p.passes(t, "gcc with sanitisers", p.runNative(t, "-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"))
	})
}

func TestSeedDecidesProgram(t *testing.T) {
	if !maps.Equal(cgen.Generate(*first), cgen.Generate(*first)) {
		t.Error("one seed gave two programs")
	}
	if maps.Equal(cgen.Generate(*first), cgen.Generate(*first+1)) {
		t.Error("two seeds gave one program")
	}
}
