package cpp

import (
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// pragmaOperator expands _Pragma("...").
func (p *Preprocessor) pragmaOperator(name lex.Token) {
	operand := p.appendExpanded(nil, p.parenthesized(name), name.Pos)
	if len(operand) != 1 || operand[0].Kind != lex.String {
		p.Unit.Errorf(name.Pos, "_Pragma takes a string literal")
		return
	}
	_, body := lex.SplitQuoted(p.Table.Spelling(operand[0]))
	line := strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(body)
	p.pragma(p.tokenize(line, name.Pos), name.Pos)
}

// pragma obeys a pragma that concerns the preprocessor, and turns any other
// into one token for the parser or the printer.
func (p *Preprocessor) pragma(words []lex.Token, pos source.Pos) {
	if len(words) == 0 {
		return
	}
	switch name := p.text(words[0]); {
	case name == "once":
		p.search.once = append(p.search.once, p.file)
		return
	case name == "push_macro" || name == "pop_macro":
		p.stackMacro(words, name == "push_macro")
		return
	case name == "pack":
		words = p.appendExpanded(words[:1:1], words[1:], pos)
	case name == "message":
		p.Unit.Warnf("#pragma-messages", words[0].Pos, "%s", p.messageOf(p.appendExpanded(nil, words[1:], pos)))
	case (name == "GCC" || name == "clang") && len(words) > 2 && p.text(words[1]) == "diagnostic":
		p.diagnosticPragma(words[2], words[3:], pos)
	case (name == "GCC" || name == "clang") && len(words) > 1 && p.gccPragma(words[1], words[2:]):
		return
	}
	p.Pragmas = append(p.Pragmas, words)
	p.push(run{tokens: []lex.Token{{Kind: lex.Pragma, Val: uint32(len(p.Pragmas) - 1), Pos: pos}}})
}

// gccPragma reports whether it has dealt with #pragma GCC name.
func (p *Preprocessor) gccPragma(name lex.Token, rest []lex.Token) bool {
	switch p.text(name) {
	case "system_header":
		if view := p.view(); view.IncludedAt != 0 {
			view.System = true
			p.scanner.SetView(p.Unit.AddView(view))
		}
	case "error":
		p.Unit.Errorf(name.Pos, "%s", p.messageOf(rest))
	case "warning":
		p.Unit.Warnf("#pragma-messages", name.Pos, "%s", p.messageOf(rest))
	default:
		return false
	}
	return true
}

// messageOf joins the values of the strings among tokens.
func (p *Preprocessor) messageOf(tokens []lex.Token) string {
	var b strings.Builder
	for _, tok := range tokens {
		text, _ := p.stringValue(tok)
		p.checkLength(b.Len()+len(text), tok.Pos)
		b.WriteString(text)
	}
	return b.String()
}

// diagnosticPragma obeys #pragma GCC diagnostic.
func (p *Preprocessor) diagnosticPragma(action lex.Token, rest []lex.Token, pos source.Pos) {
	level := slices.Index([]string{source.Ignored: "ignored", source.Warned: "warning", source.Refused: "error"}, p.text(action))
	switch group, isOption := strings.CutPrefix(p.messageOf(rest), "-W"); {
	case p.text(action) == "push":
		p.Unit.PushOverrides()
	case p.text(action) == "pop":
		p.Unit.PopOverrides(pos)
	case level >= 0 && isOption:
		p.Unit.Override(pos, group, source.Level(level))
	}
}

// stackMacro obeys push_macro("name") or pop_macro("name").
func (p *Preprocessor) stackMacro(words []lex.Token, push bool) {
	var text string
	if len(words) == 4 && words[1].Kind == lex.LParen && words[3].Kind == lex.RParen {
		text, _ = p.stringValue(words[2])
	}
	if text == "" {
		p.Unit.Errorf(words[0].Pos, "#pragma %s requires a parenthesised string", p.text(words[0]))
		return
	}
	id := p.Table.Intern(text)
	name, stack := &p.Table.Names[id], p.saved[id]
	switch {
	case push:
		p.saved[id] = append(stack, name.Macro)
	case len(stack) > 0:
		name.Macro, p.saved[id] = stack[len(stack)-1], stack[:len(stack)-1]
	}
}
