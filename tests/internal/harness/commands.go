package harness

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

var commandDir string

// Main provides the commands, runs the tests and exits. TestMain calls it.
func Main(m *testing.M) {
	_ = os.Setenv("WEIR_CACHE", "off") // tests must not fill the user's cache
	dir, err := os.MkdirTemp("", "weir-commands")
	if err == nil {
		commandDir, err = dir, provide(dir)
	}
	status := 1
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	} else {
		status = m.Run()
	}
	_ = os.RemoveAll(dir)
	os.Exit(status)
}

// Command returns the path of one of Weir's commands.
func Command(name string) string { return filepath.Join(commandDir, name) }

// provide puts the commands in dir. Bazel has built them already.
func provide(dir string) error {
	if runfiles := os.Getenv("TEST_SRCDIR"); runfiles != "" {
		return link(dir, filepath.Join(runfiles, os.Getenv("TEST_WORKSPACE")))
	}
	return build(dir)
}

func link(dir, root string) (err error) {
	for _, pattern := range []string{"tools/weir", "*/cmd/*"} {
		// rules_go leaves the command NAME at NAME_/NAME.
		paths, globErr := filepath.Glob(filepath.Join(root, pattern, "*_", "*"))
		err = errors.Join(err, globErr)
		for _, path := range paths {
			err = errors.Join(err, os.Symlink(path, filepath.Join(dir, filepath.Base(path))))
		}
	}
	return err
}

func build(dir string) error {
	const module = "github.com/weircc/weir/"
	args := []string{"build", "-o", dir + string(filepath.Separator), module + "tools/weir"}
	for _, area := range []string{"frontend", "middle", "backend", "runtime", "tools"} {
		args = append(args, module+area+"/cmd/...")
	}
	if out, err := exec.Command("go", args...).CombinedOutput(); err != nil {
		return fmt.Errorf("building the commands: %w\n%s", err, out)
	}
	return nil
}
