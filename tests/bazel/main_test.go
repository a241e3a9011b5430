//go:build bazel

package bazel

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// What the tests share.
var (
	checkout  string // the work tree under test
	scratch   string // beside the disk cache, since the sandbox hides the temporary folder
	diskCache string // that of .bazelrc
	weirRepo  string // a git repository with one commit, of the work tree as it is
	weirHead  string // that commit
	shared    *workspace
)

func TestMain(m *testing.M) {
	status := 1
	err := prepare()
	if err == nil {
		status = m.Run()
		err = shared.close()
	}
	if err = errors.Join(err, os.RemoveAll(scratch)); err != nil {
		fmt.Fprintln(os.Stderr, err)
		status = 1
	}
	os.Exit(status)
}

func prepare() error {
	home, err := os.UserHomeDir()
	if err != nil {
		return err
	}
	diskCache = filepath.Join(home, ".cache", "weir-bazel", "disk")
	if err := os.MkdirAll(diskCache, 0o777); err != nil {
		return err
	}
	if scratch, err = os.MkdirTemp(filepath.Dir(diskCache), "test"); err != nil {
		return err
	}
	if checkout, err = filepath.Abs("../.."); err != nil {
		return err
	}
	if err := commitWorkTree(); err != nil {
		return err
	}
	shared, err = newWorkspace("shared", "MODULE.bazel")
	return err
}

func commitWorkTree() error {
	weirRepo = filepath.Join(scratch, "weir.git")
	for _, args := range [][]string{
		{"init", "--quiet"},
		{"add", "--all"},
		{"-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message=Test"},
		{"rev-parse", "HEAD"},
	} {
		cmd := exec.Command("git", append([]string{"--git-dir", weirRepo, "--work-tree", "."}, args...)...)
		cmd.Dir = checkout
		out, err := cmd.CombinedOutput()
		if err != nil {
			return fmt.Errorf("%s: %w\n%s", cmd, err, out)
		}
		weirHead = strings.TrimSpace(string(out))
	}
	return nil
}
