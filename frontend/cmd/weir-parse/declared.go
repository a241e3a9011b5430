package main

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/job"
)

// declaredFiles are those that a build knows a source may read.
type declaredFiles struct {
	source     string
	wasRead    map[string]bool // has each as a key
	unusedList string
}

func (d *declaredFiles) flags(p *cli.Process, j *job.Job) []cli.Flag {
	load := func(list string) error {
		text, err := p.ReadFile(list)
		d.wasRead, j.IsDeclared = map[string]bool{}, d.has
		for line := range strings.Lines(string(text)) {
			d.wasRead[filepath.Clean(strings.TrimSuffix(line, "\n"))] = false
		}
		return err
	}
	return []cli.Flag{
		{Name: "--declared", Form: cli.Assigned, Arg: "LIST", Help: "find no header by a relative path but those on the lines of LIST", Set: load},
		cli.String("--unused", cli.Assigned, "LIST", &d.unusedList, "write to LIST those of them that were not read"),
	}
}

func (d *declaredFiles) has(path string) bool {
	_, listed := d.wasRead[filepath.Clean(path)]
	return listed || filepath.IsAbs(path) || filepath.Clean(path) == filepath.Clean(d.source)
}

func (d *declaredFiles) noteRead(path string) {
	if _, listed := d.wasRead[filepath.Clean(path)]; listed {
		d.wasRead[filepath.Clean(path)] = true
	}
}

func (d *declaredFiles) writeUnused(p *cli.Process) error {
	if d.unusedList == "" {
		return nil
	}
	d.noteRead(d.source)
	var text []byte
	for _, path := range slices.Sorted(maps.Keys(d.wasRead)) {
		if !d.wasRead[path] {
			text = append(text, filepath.ToSlash(path)+"\n"...)
		}
	}
	return p.WriteBytes(d.unusedList, text)
}
