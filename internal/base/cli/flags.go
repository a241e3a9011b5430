package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/base/diag"
)

// Flag is one option of a command. Compilers spell options in ways that the
// standard flag package cannot parse, such as -O2 and -DNAME among file names.
type Flag struct {
	Name string
	Form Form
	Arg  string // what to call the value in the help
	Help string // if empty, the help leaves the flag out
	Set  func(value string) error
}

// Form says how a flag takes its value.
type Form uint8

// The forms.
const (
	Switch   Form = iota // -c
	Joined               // -O2, where the value may be empty
	Either               // -Idir or -I dir
	Assigned             // --dir=x or --dir x
)

// Bool returns a switch that sets *p.
func Bool(name string, p *bool, help string) Flag {
	return Flag{Name: name, Help: help, Set: func(string) error { *p = true; return nil }}
}

// Clear returns a switch that clears *p.
func Clear(name string, p *bool, help string) Flag {
	return Flag{Name: name, Help: help, Set: func(string) error { *p = false; return nil }}
}

// String returns a flag that sets *p to its value.
func String(name string, form Form, arg string, p *string, help string) Flag {
	return Flag{name, form, arg, help, func(value string) error { *p = value; return nil }}
}

// List returns a flag that appends its value to *p.
func List(name string, form Form, arg string, p *[]string, help string) Flag {
	return Flag{name, form, arg, help, func(value string) error { *p = append(*p, value); return nil }}
}

// Ignored returns flags that are accepted and change nothing.
func Ignored(form Form, names ...string) []Flag {
	flags := make([]Flag, len(names))
	for i, name := range names {
		flags[i] = Flag{Name: name, Form: form, Set: func(string) error { return nil }}
	}
	return flags
}

// match returns the value that arg holds for the flag, and whether the value is
// the next argument instead.
func (f *Flag) match(arg string) (value string, separate, ok bool) {
	value, ok = strings.CutPrefix(arg, f.Name)
	switch {
	case !ok || f.Form == Joined:
		return value, false, ok
	case value == "":
		return "", f.Form != Switch, true
	case f.Form == Assigned:
		return value[1:], false, value[0] == '='
	}
	return value, false, f.Form == Either
}

func (f *Flag) synopsis() string {
	if f.Form == Switch || f.Form == Joined {
		return f.Name + f.Arg
	}
	return f.Name + " " + f.Arg
}

// Command describes a command line.
type Command struct {
	Usage   string
	Summary string
	Flags   []Flag

	// If set, flags end at the first operand, and @file is not expanded.
	PassesArgs bool

	// If set, the arguments come from a Go program: --help is no option.
	Embedded bool

	// If set, OnOperand hears of each operand when just the flags before it have
	// been applied. It does not go with PassesArgs.
	OnOperand func(string)
}

// Parse applies the flags in args, and returns the operands.
func (c *Command) Parse(args []string) (operands []string, err error) {
	for len(args) > 0 {
		switch arg := args[0]; {
		case arg == "--":
			return c.addOperands(operands, args[1:]...), nil
		case (arg == "--help" || arg == "-h") && !c.Embedded:
			return nil, Help(c.help())
		case arg == "--version" && !c.Embedded:
			return nil, Help(Version())
		case len(arg) > 1 && arg[0] == '-':
			if args, err = c.apply(arg, args[1:]); err != nil {
				return nil, err
			}
		case c.PassesArgs:
			return args, nil
		default:
			operands, args = c.addOperands(operands, arg), args[1:]
		}
	}
	return operands, nil
}

func (c *Command) addOperands(operands []string, more ...string) []string {
	if c.OnOperand != nil {
		for _, operand := range more {
			c.OnOperand(operand)
		}
	}
	return append(operands, more...)
}

// apply sets the flag with the longest name that arg matches.
func (c *Command) apply(arg string, rest []string) ([]string, error) {
	var best *Flag
	for i := range c.Flags {
		if _, _, ok := c.Flags[i].match(arg); ok && (best == nil || len(c.Flags[i].Name) > len(best.Name)) {
			best = &c.Flags[i]
		}
	}
	if best == nil {
		return nil, Usagef("unknown option %q%s", arg, c.suggestion(arg))
	}
	value, separate, _ := best.match(arg)
	if separate {
		if len(rest) == 0 {
			return nil, Usagef("option %s needs a value", arg)
		}
		value, rest = rest[0], rest[1:]
	}
	if err := best.Set(value); errors.As(err, new(Help)) {
		return nil, err
	} else if err != nil {
		return nil, Usagef("option %s: %v", arg, err)
	}
	return rest, nil
}

func (c *Command) suggestion(arg string) string {
	name, _, _ := strings.Cut(arg, "=")
	nearest, least := "", 1+len(name)/4
	for _, f := range c.Flags {
		if d := diag.Distance(name, strings.TrimSuffix(f.Name, "=")); d <= least && len(f.Name) > 2 {
			nearest, least = f.Name, d-1
		}
	}
	if nearest == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %s?", nearest)
}

func (c *Command) help() string {
	var text strings.Builder
	fmt.Fprintf(&text, "usage: %s\n\n%s\n\n", c.Usage, c.Summary)
	for _, f := range c.Flags {
		if f.Help != "" {
			fmt.Fprintf(&text, "  %-24s %s\n", f.synopsis(), f.Help)
		}
	}
	return text.String()
}
