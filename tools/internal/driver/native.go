package driver

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
)

// This file has what weir cc does for builds that expect a native compiler.

// NativeCC is weir-cc.
func NativeCC(p *cli.Process) error {
	// Meson knows only the compilers on its list, and picks options by what these two say.
	switch {
	case slices.Equal(p.Args, []string{"--version"}):
		return cli.Help("weir-cc takes the options of clang 16.0.0\n" + cli.Version())
	case slices.Contains(p.Args, "-Wl,--version"):
		return cli.Help("weir-cc takes the options of LLD 16.0.0\n" + cli.Version())
	}
	p.Args = append([]string{"--native"}, p.Args...)
	return CC(p)
}

func (c *compiler) setNative(string) error {
	c.native, c.Macros = true, append([]job.Macro{{Text: "__unix__"}, {Text: "__unix"}}, c.Macros...)
	return nil
}

// writeProgram writes a module, or its launcher, or both.
func (c *compiler) writeProgram(path string, module []byte) error {
	name, isModule := strings.CutSuffix(path, ".wasm")
	launches := (c.launcher || c.native && !isModule) && path != cli.Standard && !c.Link.Reactor && !c.Link.NoEntry
	if isModule || !launches {
		if err := c.Process.WriteProgram(path, module); err != nil || !launches {
			return err
		}
	}
	return c.Process.WriteProgram(name, append([]byte(launcherLine()), module...))
}

// launcherLine names weir by its path if the system can read that: a short one without spaces.
func launcherLine() string {
	const longestLine = 127
	path, err := sibling("weir")
	if line := "#!" + path + " exec\n"; err == nil && len(line) <= longestLine && !strings.ContainsAny(path, " \t\n") {
		return line
	}
	return "#!/usr/bin/env -S weir exec\n"
}

// sibling returns the path of a command that is installed beside the running one, or
// beside the link by which that was started.
func sibling(name string) (path string, err error) {
	self, _ := os.Executable()
	started, _ := exec.LookPath(os.Args[0])
	started, _ = filepath.Abs(started)
	if filepath.Ext(self) == ".exe" {
		name += ".exe"
	}
	for _, command := range []string{self, started} {
		path = filepath.Join(filepath.Dir(command), name)
		if _, err = os.Stat(path); err == nil {
			break
		}
	}
	return path, err
}

// writeShared writes what stands in for a shared library: an archive of the inputs and of the
// libraries that they name, since a program that links it will name none of those.
func (c *compiler) writeShared() error {
	if !c.native {
		return cli.Usagef("there are no shared libraries; make an archive, or a module for a host with -mexec-model=reactor")
	}
	units, err := c.Units()
	if err != nil {
		return err
	}
	var members []archive.Member
	seen := map[string]bool{}
	for i, u := range units {
		var object bytes.Buffer
		if err := u.Load(); err != nil {
			return err
		}
		if err := irwire.Write(&object, u); err != nil {
			return err
		}
		if !seen[object.String()] { // two libraries may hold a third
			seen[object.String()] = true
			members = append(members, archive.Member{Name: fmt.Sprintf("%d.o", i), Data: object.Bytes()})
		}
	}
	return c.Process.WriteBytes(cmp.Or(c.output, "a.out"), archive.Format(members))
}
