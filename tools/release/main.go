// Release builds the archives that users download. Run it at the root of a clone.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
)

func main() { cli.Main("release", run) }

// The Bazel rules need this program, and the C library as archives.
const launcher = "./tools/rules/launcher"

var (
	platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"}
	commands  = []string{"./tools/weir", "./.../cmd/..."}

	// extras are the files that go with the commands, by the folder that they go in.
	extras = map[string][]string{
		".":          {"README.md", "LICENSE"},
		"docs":       {"docs/*.md"},
		"share/weir": {"tools/cmake/weir.cmake", "tools/meson/weir.ini", "runtime/node/run.mjs", "proto/*/*.proto"},
	}
)

func run(p *cli.Process) error {
	dir := "dist"
	command := cli.Command{
		Usage:   "go run ./tools/release [-o DIR] [OS/ARCH...]",
		Summary: "Builds a release archive for each platform; the default is " + strings.Join(platforms, ", ") + ".",
		Flags:   []cli.Flag{cli.String("-o", cli.Either, "DIR", &dir, "write to DIR (default dist)")},
	}
	wanted, err := p.Parse(command)
	if err != nil {
		return err
	}
	if len(wanted) == 0 {
		wanted = platforms
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	libraries, err := os.MkdirTemp("", "weir-libc")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(libraries) }()
	for name, level := range map[string]string{"libc.a": "-O2", "libc-small.a": "-Os"} {
		if out, err := exec.Command("go", "run", "./tools/libcarchive", level, "-o", filepath.Join(libraries, name)).CombinedOutput(); err != nil {
			return fmt.Errorf("building the C library: %w\n%s", err, out)
		}
	}
	for _, platform := range wanted {
		if err := release(p, dir, platform, libraries); err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
	}
	return nil
}

// contents maps the names in an archive to the files that go there.
type contents map[string]string

func (c contents) add(folder string, patterns ...string) error {
	for _, pattern := range patterns {
		files, _ := filepath.Glob(pattern)
		if len(files) == 0 {
			return fmt.Errorf("no file matches %s", pattern)
		}
		for _, file := range files {
			c[path.Join(folder, filepath.Base(file))] = file
		}
	}
	return nil
}

func release(p *cli.Process, dir, platform, libraries string) error {
	system, arch, _ := strings.Cut(platform, "/")
	name := fmt.Sprintf("weir-%s-%s-%s", cli.Release, system, arch)
	bin, err := os.MkdirTemp("", "weir-release")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(bin) }()
	goTool := func(args ...string) (string, error) {
		cmd := exec.Command("go", args...)
		cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0"), os.Stderr
		out, err := cmd.Output()
		return strings.TrimSpace(string(out)), err
	}
	if _, err := goTool(append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", bin, launcher}, commands...)...); err != nil {
		return err
	}
	files := contents{}
	err = errors.Join(
		files.add("bin", filepath.Join(bin, "weir*")), addLicences(files, goTool),
		files.add("libexec/weir", filepath.Join(bin, "launcher*")), files.add("lib/weir", filepath.Join(libraries, "*")))
	for folder, patterns := range extras {
		err = errors.Join(err, files.add(folder, patterns...))
	}
	if err != nil {
		return err
	}
	archive, write := filepath.Join(dir, name+".tar.gz"), files.writeTar
	if system == "windows" {
		archive, write = filepath.Join(dir, name+".zip"), files.writeZip
	}
	fmt.Println(archive)
	return p.WriteFile(archive, func(w io.Writer) error { return write(w, name) })
}

// addLicences adds those of Go and of the modules that the commands contain.
func addLicences(files contents, goTool func(...string) (string, error)) error {
	root, rootErr := goTool("env", "GOROOT")
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	modules, err := goTool(append([]string{"list", "-deps", "-f", format}, commands...)...)
	err = errors.Join(err, rootErr)
	for line := range strings.Lines("go " + root + "\n" + modules) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		err = errors.Join(err, files.add("licenses/"+module, filepath.Join(dir, "LICENSE")))
		_ = files.add("licenses/"+module, filepath.Join(dir, "NOTICE")) // only some have one
	}
	return err
}
