package parse

import (
	"slices"
	"strings"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/frontend/internal/warn"
	"github.com/weircc/weir/proto/astpb"
)

// The warnings here need tokens or the symbol table. Package warn has those that
// need only a tree.

// over returns a remark that underlines from the start of x to the latest token.
func (p *parser) over(x operand) source.Remark { return p.Over(x.pos, p.previous.Pos) }

// finished describes an expression that ends with the latest token.
func (p *parser) finished(x operand) warn.Operand {
	return warn.Operand{Node: x.e, Type: x.t, First: x.pos, Last: p.previous.Pos}
}

// checkSymbolUse warns of a static function or variable that nothing mentions.
func (p *parser) checkSymbolUse(s *symbol) {
	switch {
	case !s.internal || s.mentioned || !s.defined || s.attributes.isRoot() || s.attributes.has(attrUnused):
	case s.typ.Kind == ctype.Function:
		if !s.inline || p.InMainFile(s.pos) {
			p.Warnf("unused-function", s.pos, "unused function '%s'", s.name)
		}
	case strings.Contains(s.name, ".") || !p.InMainFile(s.pos): // The first are literals and static locals.
	case s.isReadOnly():
		p.Warnf("unused-const-variable", s.pos, "unused variable '%s'", s.name)
	default:
		p.Warnf("unused-variable", s.pos, "unused variable '%s'", s.name)
	}
}

// checkEmptyBody warns of "if (x);". With a gap, a macro may have vanished there.
func (p *parser) checkEmptyBody() {
	if pos := p.tok.Pos; p.tok.Kind == lex.Semicolon && pos == p.previous.Pos+1 && !pos.InMacro() && p.peek().Kind != lex.Else {
		p.Warnf("empty-body", pos, "'if' has an empty body")
	}
}

// isWrittenString reports whether a pointer is a string literal that no macro hides.
func (p *parser) isWrittenString(x operand) bool {
	return x.e.Op == astpb.Expr_ADDRESS && p.literalOf(x.e.X) != nil && !x.pos.InMacro()
}

// checkEnumerators notes whether a switch on an enumeration has a case for each
// of its constants, and warns if it has not even a default.
func (p *parser) checkEnumerators(s *astpb.Stmt, c *switchCases, x operand) {
	var missing []string
	format := c.typ.Format()
	for _, e := range x.t.Tag.Enumerators {
		v := format.Wrap(arith.Int(e.Value))
		i, _ := slices.BinarySearchFunc(c.ranges, v, func(r caseRange, v arith.Value) int { return format.Order(r.high, v) })
		if i < len(c.ranges) && format.Order(c.ranges[i].low, v) <= 0 {
			continue
		}
		if len(missing) == 3 {
			missing = append(missing, "and more")
			break
		}
		missing = append(missing, "'"+p.text(e.Name)+"'")
	}
	switch {
	case missing == nil:
		p.fn.checks.NoteExhaustive(s)
	case c.defaultLabel == nil:
		p.Warnf("switch", x.pos, "switch on '%s' does not handle %s", x.t, strings.Join(missing, ", "))
	}
}
