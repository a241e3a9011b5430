// Bench measures Weir beside clang, in one run with their turns interleaved.
// docs/performance.md describes the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/weircc/weir/tests/corpus"
)

var (
	clang   = flag.String("clang", "clang-22", "the peer compiler")
	wasmOpt = flag.String("wasm-opt", "wasm-opt", "Binaryen's optimiser, which follows the peer")
	rounds  = flag.Int("rounds", 3, "how often to take each measurement; the least counts")
	only    = flag.String("only", "", "a regular expression for the programs to measure")
	tables  = flag.String("tables", "compile,size,run", "what to measure, of: "+strings.Join(sectionNames(), ", "))
)

type section struct {
	name    string
	measure func(*bench) error
}

// Compilations come first, while this process is small: a child's peak memory
// counts what its parent had.
var sections = []section{
	{"compile", (*bench).compileTimes},
	{"growth", (*bench).growth},
	{"stages", (*bench).stageTimes},
	{"size", (*bench).sizes},
	{"run", (*bench).runTimes},
	{"bazel", (*bench).bazelTimes},
	{"simd", (*bench).kernelTimes},
	{"libc", (*bench).libcTimes},
	{"stack", (*bench).stackUse},
	{"start", (*bench).startTimes},
	{"host", (*bench).hostTimes},
}

func sectionNames() (names []string) {
	for _, s := range sections {
		names = append(names, s.name)
	}
	return names
}

type bench struct {
	root     string // of the checkout
	dir      string // for everything that the run makes
	programs []corpus.Program
	selected *regexp.Regexp // the names to measure
}

func main() {
	flag.Parse()
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() error {
	selected, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	wanted := strings.Split(*tables, ",")
	for _, name := range wanted {
		if !slices.Contains(sectionNames(), name) {
			return fmt.Errorf("there is no table %q; try -help", name)
		}
	}
	if *rounds < 1 {
		return errors.New("-rounds must be at least 1")
	}
	dir, err := os.MkdirTemp("", "weir-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	root, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/weircc/weir").Output()
	if err != nil {
		return fmt.Errorf("finding the checkout: %w", err)
	}
	b := &bench{root: strings.TrimSpace(string(root)), dir: dir, selected: selected}
	// As in a release archive, the commands are static.
	if _, err := measure("env", "CGO_ENABLED=0", "go", "build", "-C", b.root, "-o", b.path("bin")+string(filepath.Separator), "./..."); err != nil {
		return err
	}
	if b.programs, err = corpus.Load(dir); err != nil {
		return err
	}
	b.programs = b.chosen(b.programs)
	for _, s := range sections {
		if !slices.Contains(wanted, s.name) {
			continue
		}
		if err := s.measure(b); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) path(name ...string) string { return filepath.Join(b.dir, filepath.Join(name...)) }

func (b *bench) chosen(programs []corpus.Program) []corpus.Program {
	return slices.DeleteFunc(programs, func(p corpus.Program) bool { return !b.selected.MatchString(p.Name) })
}

// ifChosen measures the program of a name, unless the user left it out.
func (b *bench) ifChosen(name string, measure func(corpus.Program) error) error {
	if i := slices.IndexFunc(b.programs, func(p corpus.Program) bool { return p.Name == name }); i >= 0 {
		return measure(b.programs[i])
	}
	return nil
}

// group returns the chosen kernels, or else the chosen real programs.
func (b *bench) group(kernels bool) []corpus.Program {
	return slices.DeleteFunc(slices.Clone(b.programs), func(p corpus.Program) bool { return p.Kernel != kernels })
}
