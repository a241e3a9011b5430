package driver

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
)

const arHelp = `usage: %s OPERATION[MODIFIERS] ARCHIVE [FILE...]

Makes, lists or unpacks an ordinary ar archive.

  r  add the files, in place of members with their names
  q  append the files
  d  delete the members
  t  list the members
  x  unpack the members
  s  check the archive, like weir ranlib

The modifiers c, s, u, v, D and U are accepted and change nothing. If the name of
the archive ends in .a, the operation may be left out, and is r: some makefiles
keep it in the variable AR.
`

// Ar is weir ar.
func Ar(p *cli.Process) error {
	args, err := p.ExpandResponseFiles(p.Args)
	switch {
	case err != nil:
		return err
	case len(args) > 0 && (args[0] == "--help" || args[0] == "-h"):
		return cli.Help(fmt.Sprintf(arHelp, p.Name))
	case len(args) > 0 && args[0] == "--version":
		return cli.Help(cli.Version())
	case len(args) > 1 && filepath.Ext(args[0]) == ".a":
		args = slices.Insert(args, 0, "r")
	case len(args) < 2:
		return cli.Usagef("expected an operation and an archive; try weir ar --help")
	}
	operation := strings.Map(func(r rune) rune {
		if strings.ContainsRune("-csuvDU", r) {
			return -1
		}
		return r
	}, args[0])
	if !slices.Contains([]string{"r", "q", "d", "t", "x"}, operation) && (operation != "" || !strings.Contains(args[0], "s")) {
		return cli.Usagef("unknown operation %q; try weir ar --help", args[0])
	}
	path, names := args[1], args[2:]
	members, err := readArchive(path)
	if adds := operation == "r" || operation == "q"; err != nil && (!adds || !errors.Is(err, os.ErrNotExist)) {
		return err
	}
	switch operation {
	case "r", "q":
		if members, err = addMembers(p, members, names, operation == "r"); err != nil {
			return err
		}
	case "d":
		members = slices.DeleteFunc(members, func(m archive.Member) bool { return slices.Contains(names, m.Name) })
	case "t":
		return eachMember(members, names, func(m archive.Member) error { _, err := fmt.Println(m.Name); return err })
	case "x":
		p.Protect(path)
		return eachMember(members, names, func(m archive.Member) error { return p.WriteBytes("./"+filepath.Base(m.Name), m.Data) })
	default:
		return nil
	}
	return p.WriteBytes(path, archive.Format(members))
}

func readArchive(path string) ([]archive.Member, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	members, err := archive.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return members, nil
}

// addMembers replaces only members from before: objects of one name from
// different directories all go in.
func addMembers(p *cli.Process, members []archive.Member, paths []string, replace bool) ([]archive.Member, error) {
	earlier := map[string][]int{}
	for i, m := range members {
		earlier[m.Name] = append(earlier[m.Name], i)
	}
	for _, path := range paths {
		data, err := p.ReadFile(path)
		if err != nil {
			return nil, err
		}
		m := archive.Member{Name: filepath.Base(path), Data: data}
		if places := earlier[m.Name]; replace && len(places) > 0 {
			members[places[0]], earlier[m.Name] = m, places[1:]
		} else {
			members = append(members, m)
		}
	}
	return members, nil
}

// eachMember visits the named members, or all if none is named.
func eachMember(members []archive.Member, names []string, visit func(archive.Member) error) error {
	for _, name := range names {
		if !slices.ContainsFunc(members, func(m archive.Member) bool { return m.Name == name }) {
			return fmt.Errorf("the archive has no member %s", name)
		}
	}
	for _, m := range members {
		if len(names) > 0 && !slices.Contains(names, m.Name) {
			continue
		}
		if err := visit(m); err != nil {
			return err
		}
	}
	return nil
}

// Ranlib is weir ranlib.
func Ranlib(p *cli.Process) error {
	command := cli.Command{
		Usage:   p.Name + " ARCHIVE...",
		Summary: "Checks archives, for builds that expect to index them. The linker needs no index.",
		Flags:   cli.Ignored(cli.Switch, "-D"),
	}
	paths, err := p.Parse(command)
	if err == nil && len(paths) == 0 {
		return cli.Usagef("no archive")
	}
	for _, path := range paths {
		if _, err := readArchive(path); err != nil {
			return err
		}
	}
	return err
}
