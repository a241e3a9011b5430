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

// over returns a remark that underlines from the start of x to the latest token.
func (p *parser) over(x operand) source.Remark { return p.Over(x.pos, p.previous.Pos) }

// finished describes an expression that ends with the latest token.
func (p *parser) finished(x operand) warn.Operand {
	return warn.Operand{Node: x.e, Type: x.t, First: x.pos, Last: p.previous.Pos}
}

// checkDiscarded looks at an expression, just parsed, whose value is not used.
func (p *parser) checkDiscarded(x operand) {
	switch e, f := x.e, p.fn; {
	case e.Op == astpb.Expr_ASSIGN || e.Op == astpb.Expr_UPDATE:
		if f.checks.Wants.Unused && e.X.Op == astpb.Expr_LOCAL && !e.X.Volatile {
			f.stores[e.X.Value]++
		}
	case !f.checks.Wants.UnusedValue:
	case e.Op == astpb.Expr_CALL:
		if s := p.callee(e.X); s != nil && s.attributes.has(attrUseResult) && x.t.Kind != ctype.Void {
			p.checker.IfEvaluated(e, p.over(x), "unused-result", x.pos, "the result of '%s' should not be ignored", s.name)
		}
	case x.pos.InMacro() || p.previous.Pos.InMacro() || e.Volatile: // A macro may serve as a statement and as a value.
	case isComparison(e.Op):
		hint := map[astpb.Expr_Op]string{astpb.Expr_EQ: "; did you mean '='?"}[e.Op]
		p.checker.IfEvaluated(e, p.over(x), "unused-comparison", x.pos, "comparison result unused%s", hint)
	case e.Op >= astpb.Expr_LOCAL && e.Op <= astpb.Expr_MEMBER, e.Op >= astpb.Expr_NEG && e.Op <= astpb.Expr_PTR_DIFF,
		e.Op == astpb.Expr_ADDRESS:
		p.checker.IfEvaluated(e, p.over(x), "unused-value", x.pos, "expression result unused")
	}
}

// checkUse warns of a name whose scope ends, if nothing has needed it.
func (p *parser) checkUse(b *binding) {
	what := "variable"
	if b.isParameter {
		what = "parameter"
	}
	switch {
	case b.mentions == 0 && b.meaning == isTypedef:
		p.Warnf("unused-local-typedef", b.pos, "unused typedef '%s'", p.text(b.name))
	case b.mentions == 0:
		p.Warnf("unused-"+what, b.pos, "unused %s '%s'", what, p.text(b.name))
	case b.meaning == isLocal && b.mentions == p.fn.stores[b.value]:
		p.Warnf("unused-but-set-"+what, b.pos, "%s '%s' is set but not used", what, p.text(b.name))
	}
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

// checkReturnedAddress warns of a pointer to what the return is about to end.
func (p *parser) checkReturnedAddress(x operand) {
	e := x.e
	for e.Op == astpb.Expr_PTR_ADD || e.Op == astpb.Expr_CONVERT && p.typeOf[e.X.Type].Kind == ctype.Pointer {
		e = e.X
	}
	if e.Op != astpb.Expr_ADDRESS {
		return
	}
	for e = e.X; e.Op == astpb.Expr_MEMBER; {
		e = e.X
	}
	if e.Op == astpb.Expr_LOCAL && e.Value >= 0 {
		p.checker.IfEvaluated(x.e, p.over(x), "return-stack-address", x.pos,
			"returning the address of '%s', which ends with the call", p.fn.locals[e.Value].Name)
	}
}
