package cpp

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/platform"
)

// notFound ends the compilation, since all that follows would be noise.
func (p *Preprocessor) notFound(h header) {
	hint := ""
	quoted := header{name: strings.TrimSpace(strings.ReplaceAll(h.name, `\`, "/"))}
	for name := range p.search.candidates(quoted, p.file.path, -1) {
		switch other := p.search.respell(strings.TrimSuffix(name, quoted.name), quoted.name); {
		case other == "", p.isHidden(&file{path: name}):
		case other == h.name && p.search.isUndeclared(name) && !strings.HasPrefix(name, headersDir):
			hint = "; it is there, but no hdrs or srcs declare it"
		case other != quoted.name && strings.EqualFold(other, quoted.name):
			p.Unit.Fatalf(h.pos, "'%s' file not found; '%s' differs only in letter case", h.name, other)
		case other == h.name && h.angled:
			hint = `; did you mean "` + other + `", in quotes?`
		case hint == "" && other != h.name:
			hint = "; did you mean '" + other + "'?"
		}
	}
	p.Unit.Fatalf(h.pos, "'%s' file not found%s", h.name, cmp.Or(platform.Foreign(h.name), hint))
}

// respell returns the path under dir that is most like name, or "".
func (s *search) respell(dir, name string) (found string) {
	if path.IsAbs(name) {
		found = "/"
	}
	for part := range strings.SplitSeq(strings.TrimLeft(name, "/"), "/") {
		if names := s.list(dir + found); part != "." && part != ".." && !slices.Contains(names, part) {
			// The extension would make all short names look alike.
			extension := path.Ext(part)
			stem := strings.TrimSuffix(part, extension)
			if i := slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, part) }); i >= 0 {
				part = names[i]
			} else if part = diag.Nearest(part, slices.Values(names)); part == "" ||
				path.Ext(part) != extension || diag.Distance(stem+extension, part) > len(stem)/3 {
				return ""
			}
		}
		found += part + "/"
	}
	return strings.TrimSuffix(found, "/")
}

// list returns the names in a directory. One that cannot be listed has none.
func (s *search) list(dir string) (names []string) {
	var entries []fs.DirEntry
	if sub, ok := strings.CutPrefix(dir, headersDir+"/"); ok && s.options.Headers != nil {
		entries, _ = fs.ReadDir(s.options.Headers, path.Clean(sub))
	} else if s.options.Files != nil {
		entries, _ = fs.ReadDir(s.options.Files, virtualPath(dir))
	} else {
		entries, _ = os.ReadDir(path.Clean(dir))
	}
	for _, e := range entries {
		names = append(names, e.Name())
	}
	return names
}

// HeaderOf returns the common standard header that declares a name, or "".
func (p *Preprocessor) HeaderOf(name string) string {
	switch {
	case p.options.Headers == nil:
		return ""
	case name == "NULL" || name == "size_t":
		return "stddef.h"
	case name == "FILE":
		return "stdio.h"
	case name == "va_list":
		return "stdarg.h"
	case name == "time_t" || name == "clock_t":
		return "time.h"
	case name == "ssize_t" || name == "off_t" || name == "pid_t" || name == "mode_t":
		return "sys/types.h"
	case strings.HasSuffix(name, "_t") && strings.HasPrefix(strings.TrimPrefix(name, "u"), "int"):
		return "stdint.h"
	}
	for header := range strings.FieldsSeq("stdio.h stdlib.h string.h ctype.h math.h time.h stdbool.h stddef.h " +
		"stdint.h stdarg.h limits.h errno.h assert.h setjmp.h signal.h unistd.h") {
		text, _ := p.options.Headers.Text(header) // A header that is missing declares nothing.
		for line := range strings.Lines(text) {
			if declares(line, name) {
				return header
			}
		}
	}
	return ""
}

// declares reports whether a line of a library header looks like the
// definition of a macro, or the prototype of a function, of that name.
func declares(line, name string) bool {
	if rest, ok := strings.CutPrefix(line, "#define "); ok {
		return strings.HasPrefix(rest, name+" ") || strings.HasPrefix(rest, name+"(")
	}
	head, _, _ := strings.Cut(line, "(")
	return line[0] >= '_' && (strings.HasSuffix(head, " "+name) || strings.HasSuffix(head, "*"+name))
}

// unexpected reports a token that does not belong in a directive. A stray
// character explains more than the message would.
func (p *Preprocessor) unexpected(tok lex.Token, message string) {
	if tok.Flags&lex.Reported != 0 {
		return
	}
	if text := p.Table.Spelling(tok); tok.Kind == lex.Other && text[0] >= utf8.RuneSelf {
		message = source.Stray(text)
	}
	p.Unit.Errorf(tok.Pos, "%s", message)
}
