package cpp

import (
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
	p.enter(f, dir, system, h.pos)
}

// headerName reads "name" or <name>, directly or as the result of macros.
func (p *Preprocessor) headerName() (header, bool) {
	if len(p.contexts) == 0 {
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
				return header{p.Table.Join(parts), true, first.Pos}, true
			}
			parts = append(parts, tok)
		}
	}
	p.Unit.Errorf(first.Pos, `expected "FILENAME" or <FILENAME>`)
	return header{}, false
}

// find returns the file that a header names and its search directory, or nil.
func (p *Preprocessor) find(h header, next bool) (*file, int) {
	after := -1
	if next {
		after = p.dir
	}
	for name, dir := range p.search.candidates(h, p.file.path, after) {
		f := p.search.load(name)
		if f.err == nil && (!next || f != p.file) {
			return f, dir
		}
		if isFault(f.err) {
			p.Unit.Fatalf(h.pos, "cannot read '%s': %v", name, f.err)
		}
	}
	return nil, -1
}

// notFound ends the compilation, since all that follows would be noise.
func (p *Preprocessor) notFound(h header) {
	for name := range p.search.candidates(h, p.file.path, -1) {
		if other, ok := p.search.otherCase(name); ok {
			p.Unit.Fatalf(h.pos, "'%s' file not found; '%s' differs only in letter case", h.name, other)
		}
	}
	p.Unit.Fatalf(h.pos, "'%s' file not found", h.name)
}

// enter suspends the current file, if any, and starts to read f.
func (p *Preprocessor) enter(f *file, dir int, system bool, from source.Pos) {
	if len(f.text) > source.MaxLines && strings.Count(f.text, "\n") > source.MaxLines {
		p.Unit.Fatalf(from, "'%s' has more than %d lines", f.path, source.MaxLines)
	}
	p.announce(f, system)
	if p.file != nil {
		p.suspended = append(p.suspended, p.input)
	}
	view := p.Unit.AddView(source.View{Name: f.path, Text: f.text, System: system, IncludedAt: from})
	scanner := lex.NewScanner(p.Table, p.Unit, view, f.text)
	p.input = input{scanner, f, dir, scanner.Peek().Pos, len(p.conditions)}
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
	if n < 0 {
		return false
	}
	p.input, p.suspended = p.suspended[n], p.suspended[:n]
	return true
}

// view returns a copy of the current view.
func (p *Preprocessor) view() source.View { return p.Unit.Views[p.scanner.Pos().View()] }
