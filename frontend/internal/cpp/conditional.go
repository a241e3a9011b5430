package cpp

import (
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// condition is an #if that awaits its #endif.
type condition struct {
	pos            source.Pos
	taken, sawElse bool
	// guard is the macro tested by an #ifndef that may enclose its whole file.
	guard uint32
}

// openCondition obeys #if, #ifdef or #ifndef.
func (p *Preprocessor) openCondition(hash, name lex.Token) {
	c := condition{pos: name.Pos}
	if hash.Pos == p.first && p.text(name) == "ifndef" {
		if tok := p.scanner.Peek(); tok.Kind == lex.Ident {
			c.guard = tok.Val
		}
	}
	c.taken = p.test(p.text(name))
	if p.conditions = append(p.conditions, c); len(p.conditions) > maxNesting {
		p.Unit.Fatalf(name.Pos, "#if nested more than %d deep", maxNesting)
	}
	if !c.taken {
		p.skipGroups()
	}
}

// continueCondition obeys a directive that ends a group that was taken.
func (p *Preprocessor) continueCondition(name lex.Token) {
	if len(p.conditions) == p.outerConditions {
		p.Unit.Errorf(name.Pos, "#%s without #if", p.text(name))
	} else if !p.nextGroup(name) {
		p.skipGroups()
	}
}

// nextGroup obeys #elif, #else or #endif, and reports whether the lines after
// it are to be read.
func (p *Preprocessor) nextGroup(name lex.Token) bool {
	c := &p.conditions[len(p.conditions)-1]
	text := p.text(name)
	if text == "endif" {
		p.closeCondition()
		return true
	}
	if c.sawElse {
		p.Unit.Errorf(name.Pos, "#%s after #else", text)
	}
	c.guard = 0
	if text == "else" {
		c.sawElse = true
		p.endDirective(p.scanner.Scan())
	}
	if c.taken {
		return false
	}
	c.taken = text == "else" || p.test(text[len("el"):])
	return c.taken
}

func (p *Preprocessor) closeCondition() {
	n := len(p.conditions) - 1
	guard := p.conditions[n].guard
	p.conditions = p.conditions[:n]
	p.endDirective(p.scanner.Scan())
	p.finishDirective()
	if guard != 0 && p.scanner.Peek().Kind == lex.EOF {
		p.file.guard = guard
	}
}

// test reads the operand of the directive "if", "ifdef" or "ifndef".
func (p *Preprocessor) test(directive string) bool {
	if directive == "if" {
		holds := p.evaluate().bits != 0
		p.finishDirective()
		return holds
	}
	name, ok := p.macroName()
	if !ok {
		return false
	}
	p.endDirective(p.scanner.Scan())
	return (p.macro(name.Val) != nil) == (directive == "ifdef")
}

// skipGroups passes lines until a group of the innermost conditional is taken,
// or the conditional ends.
func (p *Preprocessor) skipGroups() {
	depth := 0
	for p.scanner.SkipToDirective() {
		name := p.scanner.Scan()
		p.charge(1)
		switch text := p.text(name); text {
		case "if", "ifdef", "ifndef":
			depth++
		case "elif", "elifdef", "elifndef", "else", "endif":
			if depth == 0 && p.nextGroup(name) {
				return
			}
			if depth > 0 && text == "endif" {
				depth--
			}
		}
	}
}
