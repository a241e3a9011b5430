// Package harness lets tests use Weir's commands and outside tools as a user would.
package harness

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Tool returns the path of an outside tool. Without it the test is skipped, or
// fails if CI is true.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("CI needs %s: %v", name, err)
	} else if err != nil {
		t.Skipf("needs %s", name)
	}
	return path
}

// Result is how a process ended.
type Result struct {
	Stdout, Stderr string
	Status         int
}

// Process describes how to start one. The zero Process has empty input and the
// test's directory and environment.
type Process struct {
	Dir   string
	Stdin string
	Env   []string // added to the test's
}

// Run runs a program, which is one of Weir's commands unless it is a path.
func (p Process) Run(t testing.TB, program string, args ...string) Result {
	t.Helper()
	if !filepath.IsAbs(program) {
		program = Command(program)
	}
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir, cmd.Env = p.Dir, append(os.Environ(), p.Env...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewBufferString(p.Stdin), &stdout, &stderr
	if err := cmd.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return Result{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// Output runs a program that must succeed, and returns its standard output.
func (p Process) Output(t testing.TB, program string, args ...string) string {
	t.Helper()
	r := p.Run(t, program, args...)
	if r.Status != 0 {
		t.Fatalf("%s %q exited with %d\n%s%s", filepath.Base(program), args, r.Status, r.Stderr, r.Stdout[:min(len(r.Stdout), 2000)])
	}
	return r.Stdout
}

// In returns a Process that runs in a new directory with the given files.
func In(t testing.TB, files map[string]string) Process {
	t.Helper()
	dir := t.TempDir()
	for name, contents := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(contents), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return Process{Dir: dir}
}

// With returns p with other input.
func (p Process) With(stdin string) Process {
	p.Stdin = stdin
	return p
}

// Read returns the contents of a file, by its path from p's directory.
func (p Process) Read(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(p.Dir, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// Browse loads a page in headless Chromium, and returns its document once its
// scripts have run.
func Browse(t testing.TB, url string) string {
	t.Helper()
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + t.TempDir(), "--virtual-time-budget=60000", "--dump-dom", url,
	}
	if os.Geteuid() == 0 { // Chromium's sandbox refuses root.
		args = append(args, "--no-sandbox")
	}
	return Process{Env: []string{"HOME=" + t.TempDir()}}.Output(t, Tool(t, "chromium"), args...)
}
