// Suite builds and runs a folder of self-checking C programs.
//
// A program passes if it exits with 0 and, where NAME.c.expected or NAME.out
// lies beside it, prints exactly that.
package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/weircc/weir/internal/base/parallel"
)

var (
	weir    = flag.String("weir", "weir", "the driver to test")
	cflags  = flag.String("cflags", "-O2", "options for every program")
	ownFlag = flag.String("own", "", "a regular expression: its matches in a source are options for that program")
	match   = flag.String("match", "*.c", "which files of the folder to take")
	timeout = flag.Duration("timeout", 30*time.Second, "the limit for each build and each run")
)

func main() {
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: suite [OPTIONS] FOLDER")
		flag.PrintDefaults()
	}
	flag.Parse()
	own, err := regexp.Compile(*ownFlag)
	sources, _ := filepath.Glob(filepath.Join(flag.Arg(0), *match))
	if err != nil || flag.NArg() != 1 || len(sources) == 0 {
		flag.Usage()
		os.Exit(2)
	}
	failures := make([]error, len(sources))
	_ = parallel.Each(len(sources), func(i int) error {
		failures[i] = check(sources[i], own)
		return nil
	})
	failed := 0
	for i, err := range failures {
		if err != nil {
			failed++
			fmt.Printf("%s: %v\n", filepath.Base(sources[i]), err)
		}
	}
	fmt.Printf("%d passed, %d failed\n", len(sources)-failed, failed)
	os.Exit(min(failed, 1))
}

func check(source string, own *regexp.Regexp) error {
	text, err := os.ReadFile(source)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "weir-suite")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	options := strings.Fields(*cflags)
	if *ownFlag != "" {
		options = append(options, own.FindAllString(string(text), -1)...)
	}
	module := filepath.Join(dir, "program.wasm")
	if _, err := command(slices.Concat([]string{"cc"}, options, []string{source, "-o", module})); err != nil {
		return fmt.Errorf("build: %w", err)
	}
	got, err := command([]string{"run", "--no-cache", "--dir", dir + ":/", "--dir", dir + ":/tmp", module})
	if err != nil {
		return fmt.Errorf("run: %w", err)
	}
	for _, name := range []string{source + ".expected", strings.TrimSuffix(source, ".c") + ".out"} {
		if want, err := os.ReadFile(name); err == nil && !bytes.Equal(got, want) {
			return errors.New("run: the output differs")
		}
	}
	return nil
}

// command runs the driver. Its error holds the first error message.
func command(args []string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), *timeout)
	defer cancel()
	out, err := exec.CommandContext(ctx, *weir, args...).CombinedOutput()
	if err == nil {
		return out, nil
	}
	for line := range strings.Lines(string(out)) {
		if _, message, found := strings.Cut(line, "error: "); found {
			return nil, errors.New(strings.TrimSpace(message))
		}
	}
	return nil, err
}
