package cli

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"
)

// Dependencies holds the options that ask for make rules.
type Dependencies struct {
	// Only is set if the rules take the place of the command's usual output.
	Only bool

	wanted, system, phony bool
	file                  string
	targets               []string
}

// Flags returns -M and its kin, which mean what they do to clang.
func (d *Dependencies) Flags() []Flag {
	mode := func(name string, only, system bool, help string) Flag {
		return Flag{Name: name, Help: help, Set: func(string) error {
			d.wanted, d.Only, d.system = true, d.Only || only, system
			return nil
		}}
	}
	return []Flag{
		mode("-M", true, true, "write only a make rule that lists the files read"),
		mode("-MM", true, false, "the same, without system headers"),
		mode("-MD", false, true, "also write that rule, to a .d file"),
		mode("-MMD", false, false, "the same, without system headers"),
		String("-MF", Either, "FILE", &d.file, "write the rule to FILE"),
		List("-MT", Either, "TARGET", &d.targets, "name the rule's target"),
		{"-MQ", Either, "TARGET", "the same, escaped for make", func(target string) error {
			d.targets = append(d.targets, escapeForMake(target))
			return nil
		}},
		Bool("-MP", &d.phony, "add an empty rule for each header"),
	}
}

// Reads lists the files that the compilation of one source has read.
type Reads struct {
	source  string
	headers []string
	system  bool
}

// Track returns an empty list for a source.
func (d *Dependencies) Track(source string) *Reads { return &Reads{source: source, system: d.system} }

// Add notes a file. It suits the front end's OnFile.
func (r *Reads) Add(path string, system bool) {
	if path != r.source && (r.system || !system) {
		r.headers = append(r.headers, escapePath(path))
	}
}

// Write writes the rules, if any were asked for. Output is the value of -o.
func (d *Dependencies) Write(p *Process, output string, all ...*Reads) error {
	if !d.wanted {
		return nil
	}
	var paths []string
	rules := map[string][]byte{}
	for _, r := range all {
		path, target := d.names(output, r.source)
		if rules[path] == nil {
			paths = append(paths, path)
		}
		rules[path] = d.appendRule(rules[path], target, r)
	}
	for _, path := range paths {
		if err := p.WriteBytes(path, rules[path]); err != nil {
			return err
		}
	}
	return nil
}

// names returns the file that a source's rule goes to, and the rule's target.
func (d *Dependencies) names(output, source string) (path, target string) {
	product := output
	if d.Only || output == "" || output == Standard {
		product = WithExtension(filepath.Base(source), ".o")
	}
	path = WithExtension(product, ".d")
	if d.Only {
		path = cmp.Or(output, Standard)
	}
	return cmp.Or(d.file, path), cmp.Or(strings.Join(d.targets, " "), escapeForMake(product))
}

func (d *Dependencies) appendRule(out []byte, target string, r *Reads) []byte {
	out = fmt.Appendf(out, "%s:", target)
	if r.source != Standard {
		out = fmt.Appendf(out, " %s", escapePath(r.source))
	}
	for _, header := range r.headers {
		out = fmt.Appendf(out, " \\\n  %s", header)
	}
	out = append(out, '\n')
	if d.phony {
		for _, header := range r.headers {
			out = fmt.Appendf(out, "%s:\n", header)
		}
	}
	return out
}

// WithExtension returns path with another extension.
func WithExtension(path, extension string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + extension
}

// escapePath drops a leading "./" but keeps "..", which may follow a symbolic link.
func escapePath(path string) string {
	for strings.HasPrefix(path, "./") {
		path = strings.TrimLeft(path[2:], "/")
	}
	return escapeForMake(path)
}

func escapeForMake(name string) string {
	var out []byte
	for i := range len(name) {
		switch name[i] {
		case ' ':
			// Backslashes stand for themselves, except before a space.
			out = append(out, name[len(strings.TrimRight(name[:i], `\`)):i]+`\`...)
		case '#':
			out = append(out, '\\')
		case '$':
			out = append(out, '$')
		}
		out = append(out, name[i])
	}
	return string(out)
}
