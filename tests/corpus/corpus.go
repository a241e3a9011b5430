// Package corpus has the programs that the benchmark and the tests of real
// programs share. It downloads the real ones, whose sources stay unmodified.
package corpus

import (
	"embed"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

//go:embed files
var files embed.FS

// Program is a C program with some work for it.
type Program struct {
	Name    string
	Kernel  bool
	Options []string // for every compiler
	Sources []string
	Tree    string // all of a real program's files, with its own makefiles

	// What clang needs besides: stand-ins for what wasi-libc lacks.
	ClangExtras []string

	// The program is run once for each step. The first reads the file Input, if
	// there is one, and each other what the step before it wrote.
	Steps [][]string
	Input string
	// Training is other input for the same steps, from which to take a profile.
	Training string
}

// Load writes the project's own files into dir, and returns all programs.
func Load(dir string) ([]Program, error) {
	if err := os.CopyFS(dir, files); err != nil {
		return nil, err
	}
	own := filepath.Join(dir, "files")
	programs, err := realPrograms(own)
	return append(programs, kernels(filepath.Join(own, "kernels"))...), err
}

// LibraryKernels returns programs that each spend their time in one part of the
// C library. Load must have filled dir.
func LibraryKernels(dir string) []Program {
	return kernels(filepath.Join(dir, "files", "libc"), "-fno-builtin")
}

func kernels(dir string, options ...string) (programs []Program) {
	for _, source := range allSources(dir, "") {
		name := strings.TrimSuffix(filepath.Base(source), ".c")
		programs = append(programs, Program{Name: name, Kernel: true, Options: options, Sources: []string{source}, Steps: [][]string{nil}})
	}
	return programs
}

func allSources(dir string, except string) []string {
	sources, _ := filepath.Glob(filepath.Join(dir, "*.c"))
	return slices.DeleteFunc(sources, func(path string) bool { return filepath.Base(path) == except })
}

// NativeBuild returns the command with which the host's compiler builds p.
func (p Program) NativeBuild(output string) []string {
	return slices.Concat([]string{"cc", "-O1", "-ffp-contract=off", "-w", "-o", output}, p.Options, p.Sources, []string{"-lm"})
}
