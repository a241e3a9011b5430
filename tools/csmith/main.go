// Csmith compares Weir with clang on random programs from the Csmith generator.
//
// Each program prints a checksum of its state. The reference is the checksum of
// clang's wasm32 build; a program that does not finish quickly is skipped.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/profile"
)

var (
	weir    = flag.String("weir", "weir", "the driver to test")
	clang   = flag.String("clang", "clang-22", "the reference compiler")
	include = flag.String("include", "/usr/include/csmith", "the folder of csmith.h")
	first   = flag.Int("seed", 1, "the first seed")
	count   = flag.Int("n", 100, "how many programs to compare, not counting those skipped")
	levels  = flag.String("levels", "-O0,-O2,-Os", "the builds to compare, with commas between them; with -fprofile-use, a first build takes the profile")
	cflags  = flag.String("cflags", "--verify", "options for each of Weir's builds")
	folder  = flag.String("cache", "", "a folder that keeps sources and reference checksums between runs")
	fill    = flag.Bool("fill", false, "only fill the cache")
)

// nested is set for every process that this one starts. A build of this tool has the
// generator's name, and would start itself without end if it came first on PATH.
const nested = "WEIR_CSMITH_NESTED"

func main() {
	if os.Getenv(nested) != "" {
		fmt.Fprintln(os.Stderr, "error: the csmith on PATH is Weir's tool for comparing, not the generator")
		os.Exit(1)
	}
	flag.Parse()
	if flag.NArg() > 0 || *fill && *folder == "" {
		fmt.Fprintln(os.Stderr, "csmith: there are no operands, and -fill needs -cache; try -help")
		os.Exit(2)
	}
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "csmith:", err)
		os.Exit(1)
	}
}

func run() error {
	scratch, err := os.MkdirTemp("", "weir-csmith")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	c, err := openCache(*folder, scratch)
	if err != nil {
		return err
	}
	var t tally
	for seed := *first; t.usable() < *count; {
		// No more seeds than are still needed, so that the cores do not decide
		// which programs count.
		outcomes := make([]outcome, min(*count-t.usable(), 8*runtime.GOMAXPROCS(0)))
		err := parallel.Each(len(outcomes), func(i int) (err error) {
			outcomes[i], err = try(c, seed+i)
			return err
		})
		if err != nil {
			return err
		}
		for _, o := range outcomes {
			t.add(seed, o)
			seed++
		}
	}
	return t.finish()
}

// outcome is what became of one seed.
type outcome struct {
	skipped bool
	faults  []string
}

func try(c *cache, seed int) (o outcome, err error) {
	p, err := c.program(seed)
	if o.skipped = p.checksum == ""; err != nil || o.skipped || *fill {
		return o, err
	}
	for level := range strings.SplitSeq(*levels, ",") {
		if err := trainAndCompare(p, strings.Fields(level+" "+*cflags), c.scratch); err != nil {
			o.faults = append(o.faults, fmt.Sprintf("%s: %v", level, err))
		}
	}
	return o, nil
}

// trainAndCompare first takes a profile, if the options ask for one. That run must agree too.
func trainAndCompare(p program, options []string, scratch string) error {
	at := slices.Index(options, "-fprofile-use")
	if at < 0 {
		return compare(p, options, "")
	}
	root, err := os.MkdirTemp(scratch, "profile")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(root) }()
	options[at] = "-fprofile-generate"
	if err := compare(p, options, root); err != nil {
		return fmt.Errorf("with counters: %w", err)
	}
	options[at] = "-fprofile-use=" + filepath.Join(root, profile.DefaultFile)
	return compare(p, options, "")
}

// compare builds and runs p with Weir.
func compare(p program, options []string, root string) error {
	module, err := output("", *weir, append([]string{"cc", "-w", "-I" + *include, "-o", "-", p.source}, options...)...)
	if err != nil {
		return fmt.Errorf("build: %w", err)
	}
	got, err := runCompiled(module, root)
	if err != nil {
		return fmt.Errorf("run: %w", err)
	}
	if got != p.checksum {
		return fmt.Errorf("mismatch: got %q, want %q", got, p.checksum)
	}
	return nil
}

type tally struct{ passed, failed, skipped int }

func (t *tally) usable() int { return t.passed + t.failed }

func (t *tally) add(seed int, o outcome) {
	for _, fault := range o.faults {
		fmt.Printf("seed %d %s\n", seed, fault)
	}
	switch {
	case o.skipped:
		t.skipped++
	case len(o.faults) > 0:
		t.failed++
	default:
		t.passed++
	}
}

func (t *tally) finish() error {
	if *fill {
		fmt.Printf("%d cached, %d skipped\n", t.passed, t.skipped)
		return nil
	}
	fmt.Printf("%d agree, %d failed, %d skipped\n", t.passed, t.failed, t.skipped)
	if t.failed > 0 {
		return errors.New("some programs failed")
	}
	return nil
}
