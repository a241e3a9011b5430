package job

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/timing"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/profile"
)

// This file reads the values of options.

func valued(name string, form cli.Form, arg string, set func(string) error, help string) cli.Flag {
	return cli.Flag{Name: name, Form: form, Arg: arg, Help: help, Set: set}
}

// LevelFlag returns -O.
func (j *Job) LevelFlag() cli.Flag {
	return valued("-O", cli.Joined, "0|1|2|3|s|z", j.setLevel, fmt.Sprintf("optimise for speed, or for size (default -%s)", j.Level))
}

func (j *Job) setLevel(value string) error {
	if j.Tuning &^= ir.Smallest; value == "z" {
		j.Tuning |= ir.Smallest
	}
	switch n, err := strconv.ParseUint(value, 10, 8); {
	case err == nil:
		j.Level = ir.Level(min(n, uint64(ir.O3)))
	case value == "" || value == "g":
		j.Level = ir.O1
	case value == "fast":
		j.Level = ir.O3
	case value == "s" || value == "z":
		j.Level = ir.Os
	default:
		return errors.New("the levels are 0, 1, 2, 3, s and z")
	}
	return nil
}

// setDebugLevel takes what follows -g. All kinds of debug information are one.
func (j *Job) setDebugLevel(level string) error {
	switch strings.TrimPrefix(level, "gdb") {
	case "0":
		j.Positions = false
	case "", "1", "2", "3", "lldb", "line-tables-only", "mlt", "dwarf", "dwarf-2", "dwarf-3", "dwarf-4", "dwarf-5":
		j.Positions = true
	case "column-info", "no-column-info", "strict-dwarf", "no-split-dwarf":
	default:
		return errors.New("expected -g, or -g0 to -g3")
	}
	return nil
}

func (j *Job) tune(name string, set, unset ir.Tuning, help string) cli.Flag {
	return cli.Flag{Name: name, Help: help, Set: func(string) error {
		j.Tuning = j.Tuning&^unset | set
		return nil
	}}
}

func (j *Job) useProfile(name string) error {
	if name == "" {
		return errors.New("expected a file")
	}
	j.Profile = sync.OnceValues(func() (*profile.Profile, error) {
		file, err := j.Open(name)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		p := new(profile.Profile)
		if err := p.Add(file); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		return p, nil
	})
	return nil
}

func (j *Job) startTiming(string) error {
	j.Times = timing.New()
	j.Process.Times = j.Times
	return nil
}

func (j *Job) dropHeaders(string) error {
	j.Headers = nil
	return nil
}

func (j *Job) macro(undefine bool) func(string) error {
	return func(text string) error {
		j.Macros = append(j.Macros, Macro{text, undefine})
		return nil
	}
}

func prefixFlag(name, help string, maps ...*PrefixMap) cli.Flag {
	return cli.Flag{Name: name, Form: cli.Joined, Arg: "OLD=NEW", Help: help, Set: func(value string) error {
		from, to, ok := strings.Cut(value, "=")
		if !ok {
			return errors.New("expected OLD=NEW")
		}
		for _, m := range maps {
			*m = append(*m, Prefix{from, to})
		}
		return nil
	}}
}

func (j *Job) setErrorLimit(value string) error {
	n, err := strconv.ParseUint(value, 10, 31)
	if err != nil {
		return errors.New("expected a number")
	}
	j.ErrorLimit = cmp.Or(int(n), math.MaxInt32)
	return nil
}

func (j *Job) passToPreprocessor(list string) (err error) {
	words, command := strings.Split(list, ","), cli.Command{Flags: j.Flags(Parse)}
	if j.Process != nil {
		words, err = j.Process.ExpandResponseFiles(words)
	}
	if err == nil {
		words, err = command.Parse(words)
	}
	if err != nil || len(words) > 0 {
		return errors.New("expected options such as -D, -U and -I")
	}
	return nil
}

func (j *Job) passListToLinker(list string) error { return j.passToLinker(strings.Split(list, ",")...) }

func (j *Job) passToLinker(words ...string) error {
	l := &j.Link
	command := cli.Command{
		Usage: "-Wl,OPTION[,OPTION...]", Summary: "These options of wasm-ld are supported.", Flags: j.Flags(WasmLD), PassesArgs: true,
	}
	// An option's value may come with the next -Wl.
	words, l.Pending = append(l.Pending, words...), nil
	if last := len(words) - 1; slices.ContainsFunc(command.Flags, func(f cli.Flag) bool {
		return f.Name == words[last] && (f.Form == cli.Either || f.Form == cli.Assigned)
	}) {
		words, l.Pending = words[:last], words[last:]
	}
	operands, err := command.Parse(words)
	if exit, ok := err.(cli.Exit); ok {
		return exit.Err
	}
	if len(operands) > 0 {
		return fmt.Errorf("unexpected %q", operands[0])
	}
	return err
}

func (l *Link) addLibrary(name string) error {
	l.Libraries = append(l.Libraries, Library{name, l.WholeArchive})
	return nil
}

func (l *Link) export(ifDefined bool) func(string) error {
	return func(name string) error {
		switch name {
		case ir.Memory, ir.StackPointer: // every module exports these
		case ir.FunctionTable:
			l.ExportTable = true
		default:
			l.Exports = append(l.Exports, Export{name, ifDefined})
		}
		return nil
	}
}

func (l *Link) setModel(model string) error {
	if l.Reactor = model == "reactor"; !l.Reactor && model != "command" {
		return errors.New("the models are command and reactor")
	}
	return nil
}

func (l *Link) setKeyword(keyword string) error {
	if slices.Contains([]string{"relro", "now", "noexecstack", "defs", "nodelete", "lazy", "text", "origin"}, keyword) {
		return nil
	}
	text, known := strings.CutPrefix(keyword, "stack-size=")
	size, err := strconv.ParseUint(text, 0, 31)
	if !known || err != nil || size == 0 {
		return fmt.Errorf("expected stack-size=BYTES, below 2 GiB, got %q", keyword)
	}
	l.StackSize = uint32(size)
	return nil
}

func pagesFlag(name string, pages *uint32, help string) cli.Flag {
	return cli.Flag{Name: name, Form: cli.Assigned, Arg: "BYTES", Help: help, Set: func(text string) error {
		size, err := strconv.ParseUint(text, 0, 64)
		if err != nil || size%ir.PageSize != 0 || size/ir.PageSize > ir.MaxPages {
			return fmt.Errorf("expected a multiple of %d, up to 4 GiB", ir.PageSize)
		}
		*pages = uint32(size / ir.PageSize)
		return nil
	}}
}
