package cpp

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

const maxIncludeDepth = 200

// include obeys #include or #include_next.
func (p *Preprocessor) include(next bool) {
	h, ok := p.headerName()
	if !ok {
		return
	}
	p.endDirective(p.Next())
	f, dir := p.find(h, next)
	if f == nil {
		p.notFound(h)
		return
	}
	if f.guard != 0 && p.macro(f.guard) != nil || p.search.includedOnce(f) {
		return
	}
	if len(p.suspended) >= maxIncludeDepth {
		p.Unit.Fatalf(h.pos, "#include nested more than %d deep", maxIncludeDepth)
	}
	system := p.view().System || dir >= 0 && p.search.dirs[dir].system
	p.finishDirective()
	p.enter(f, dir, system, p.Unit.Origin(h.pos))
}

// includeMacros obeys the directive that stands for -imacros: an #include whose
// tokens are discarded.
func (p *Preprocessor) includeMacros() {
	depth := len(p.suspended)
	if p.include(false); len(p.suspended) > depth {
		p.sealed = true
		p.drain()
		p.sealed = false
	}
}

// drain reads to the end of the input.
func (p *Preprocessor) drain() {
	for p.Next().Kind != lex.EOF {
		continue
	}
}

// headerName reads "name" or <name>, directly or as the result of macros.
func (p *Preprocessor) headerName() (header, bool) {
	if len(p.runs) == 0 {
		pos := p.scanner.Peek().Pos
		if name, ok := p.scanner.HeaderName(); ok {
			return header{name[1 : len(name)-1], name[0] == '<', pos}, true
		}
	}
	first := p.Next()
	switch text := p.Table.Spelling(first); {
	case first.Kind == lex.String && text[0] == '"':
		return header{text[1 : len(text)-1], false, first.Pos}, true
	case first.Kind == lex.Less:
		var parts []lex.Token
		for tok := p.Next(); tok.Kind != lex.EOF; tok = p.Next() {
			if tok.Kind == lex.Greater {
				p.checkLength(p.Table.Length(parts), first.Pos)
				return header{p.Table.Join(parts), true, first.Pos}, true
			}
			parts = p.keep(parts, tok)
		}
	}
	p.unexpected(first, `expected "FILENAME" or <FILENAME>`)
	return header{}, false
}

// find returns the file that a header names and its search directory, or nil.
func (p *Preprocessor) find(h header, next bool) (*file, int) {
	after := -1
	if next {
		after = p.dir
	}
	for name, dir := range p.search.candidates(h, p.file.path, after) {
		f := p.load(name)
		if f.err == nil && (!next || f != p.file) && !p.isHidden(f) {
			return f, dir
		}
		if isFault(f.err) {
			p.Unit.Fatalf(h.pos, "cannot read '%s': %v", name, f.err)
		}
	}
	return nil, -1
}

// isHidden reports whether f is a header that -nostdlibinc takes away. Those
// that remain still see their own parts.
func (p *Preprocessor) isHidden(f *file) bool {
	const freestanding = " float.h iso646.h limits.h stdalign.h stdarg.h stdatomic.h stdbool.h stdckdint.h stddef.h stdint.h stdnoreturn.h wasm_simd128.h "
	if !p.options.NoLibraryHeaders || strings.HasPrefix(p.file.path, headersDir) {
		return false
	}
	name, ok := strings.CutPrefix(f.path, headersDir+"/")
	return ok && !strings.Contains(freestanding, " "+name+" ")
}

// load returns the file at a path, and counts the memory that it takes.
func (p *Preprocessor) load(name string) *file {
	f := p.search.files[name]
	if f == nil {
		f = p.search.load(name)
		p.size += len(f.text)
		p.charge(len(f.text)/4 + len(name))
	}
	return f
}

// enter suspends the current file, if any, and starts to read f.
func (p *Preprocessor) enter(f *file, dir int, system bool, from source.Pos) {
	if len(f.text) > source.MaxLines && strings.Count(f.text, "\n") > source.MaxLines {
		p.Unit.Fatalf(from, "'%s' has more than %d lines", f.path, source.MaxLines)
	}
	if t := f.text; len(t) > 4 && (t[0]|t[2] == 0) != (t[1]|t[3] == 0) {
		p.Unit.Fatalf(from, "'%s' looks like UTF-16 without a byte-order mark; save it as UTF-8", f.path)
	}
	p.charge(len(f.text) / 16)
	p.announce(f, system)
	if p.file != nil {
		p.suspended = append(p.suspended, p.input)
	}
	view := p.Unit.AddView(source.View{Name: f.path, Text: f.text, System: system, IncludedAt: from})
	scanner := lex.NewScanner(p.Table, p.Unit, view, f.text)
	if p.options.KeepComments {
		scanner.OnComment = func(pos source.Pos, text string) { p.comments = append(p.comments, comment{pos, text}) }
	}
	if p.options.ListIncludes && from != 0 && p.options.Process != nil {
		_, _ = fmt.Fprintln(p.options.Process.Stderr, strings.Repeat(".", len(p.suspended)), f.path)
	}
	p.input = input{scanner: scanner, file: f, dir: dir, first: scanner.Peek().Pos, outerConditions: len(p.conditions)}
}

func (p *Preprocessor) announce(f *file, system bool) {
	if !f.announced && p.options.OnFile != nil {
		p.options.OnFile(f.path, system)
	}
	f.announced = true
}

// leave ends the current file, and reports whether another resumes.
func (p *Preprocessor) leave() bool {
	for _, c := range p.conditions[p.outerConditions:] {
		p.Unit.Errorf(c.pos, "unterminated conditional directive")
	}
	p.conditions = p.conditions[:p.outerConditions]
	n := len(p.suspended) - 1
	if n < 0 || p.sealed {
		return false
	}
	p.input, p.suspended = p.suspended[n], p.suspended[:n]
	return true
}

// view returns a copy of the current view.
func (p *Preprocessor) view() source.View { return p.Unit.Views[p.scanner.Pos().View()] }
