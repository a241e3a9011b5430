// Launcher is what bazel run and bazel test start, through a link that has the target's
// name. It runs the module that the file NAME.launch describes.
package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/runtime/launch"
)

// description is what launcher.bzl writes.
type description struct {
	Module    string   // within the runfiles
	Files     []string // likewise: the first arguments
	Variables []string // that the user has named
}

// The variables that every program gets, if Bazel has set them. It may use the directories
// that the first ones name, and the directories of the files that the next ones do.
var (
	directories = []string{
		"RUNFILES_DIR", "TEST_SRCDIR", "TEST_TMPDIR", "TEST_UNDECLARED_OUTPUTS_DIR", "TEST_UNDECLARED_OUTPUTS_ANNOTATIONS_DIR",
		"BUILD_WORKING_DIRECTORY", "BUILD_WORKSPACE_DIRECTORY",
	}
	reports = []string{
		"XML_OUTPUT_FILE", "TEST_SHARD_STATUS_FILE", "TEST_PREMATURE_EXIT_FILE", "TEST_WARNINGS_OUTPUT_FILE", "TEST_INFRASTRUCTURE_FAILURE_FILE",
	}
	// A test gets all others too, since nothing tells which came from --test_env. These are the shell's.
	notForTests = []string{"PATH", "PWD", "OLDPWD", "SHLVL", "_"}
)

func main() { cli.Main("weir-run", run) }

func run(p *cli.Process) error {
	self, runfiles, err := locate()
	if err != nil {
		return err
	}
	d, err := describe(self, runfiles)
	if err != nil {
		return err
	}
	var options launch.Options
	command := cli.Command{Flags: options.Flags()}
	if _, err := command.Parse(d.grants()); err != nil {
		return err
	}
	var args []string
	for _, file := range append([]string{d.Module}, d.Files...) {
		args = append(args, filepath.Join(runfiles, file))
	}
	module, err := p.ReadFile(args[0])
	if err != nil {
		return err
	}
	return options.Run(p, module, append(args, p.Args...))
}

// locate returns the path of the link, and sets RUNFILES_DIR.
func locate() (self, runfiles string, err error) {
	if self, err = filepath.Abs(os.Args[0]); err != nil {
		return "", "", err
	}
	if runfiles = self + ".runfiles"; !isDirectory(runfiles) {
		runfiles = cmp.Or(os.Getenv("RUNFILES_DIR"), os.Getenv("TEST_SRCDIR"))
	}
	if end := strings.LastIndex(self, ".runfiles"); runfiles == "" && end >= 0 {
		runfiles = self[:end+len(".runfiles")]
	} else if runfiles == "" {
		return "", "", errors.New("cannot find the runfiles")
	}
	if runfiles, err = filepath.Abs(runfiles); err != nil {
		return "", "", err
	}
	return self, runfiles, os.Setenv("RUNFILES_DIR", runfiles)
}

// describe reads the file beside the link. A tool of a sandboxed action has that only in its
// runfiles, under a repository, at some tail of the link's own path.
func describe(self, runfiles string) (d description, err error) {
	text, err := os.ReadFile(self + ".launch")
	repositories, _ := os.ReadDir(runfiles)
	for tail := filepath.ToSlash(self); err != nil && tail != ""; _, tail, _ = strings.Cut(tail, "/") {
		for i := 0; err != nil && i < len(repositories); i++ {
			text, err = os.ReadFile(filepath.Join(runfiles, repositories[i].Name(), tail+".launch"))
		}
	}
	if err == nil {
		err = json.Unmarshal(text, &d)
	}
	return d, err
}

// grants returns the options of weir-run. Runfiles are symbolic links to files elsewhere.
func (d description) grants() []string {
	options := []string{"--no-cache", "--follow-links", "--dir=."}
	for _, variable := range os.Environ() {
		name, dir, _ := strings.Cut(variable, "=")
		if slices.Contains(reports, name) {
			dir = filepath.Dir(dir)
		} else if !slices.Contains(directories, name) {
			dir = ""
		}
		if isDirectory(dir) {
			options = append(options, "--dir="+dir)
		}
		if dir != "" || slices.Contains(d.Variables, name) || os.Getenv("TEST_TARGET") != "" && !slices.Contains(notForTests, name) {
			options = append(options, "--env="+variable)
		}
	}
	return options
}

func isDirectory(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
