package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/frontend/internal/warn"
	"github.com/weircc/weir/proto/astpb"
)

// facts is the parser's [warn.Facts].
type facts struct{ p *parser }

func (f facts) TypeOf(id uint32) *ctype.Type { return f.p.typeOf[id] }

func (f facts) SymbolOf(global *astpb.Expr) warn.Symbol {
	s := f.p.all[global.Value]
	return warn.Symbol{Name: s.name, Internal: s.internal, Literal: s.literal, UseResult: s.attributes.has(attrUseResult)}
}

func (f facts) Text(e *astpb.Expr) (text string, ok bool) { return f.p.literalText(e) }

func (f facts) Truth(e *astpb.Expr) (holds, constant bool) { return f.p.evaluateTruth(e) }

func (f facts) Integer(e *astpb.Expr) (value uint64, constant bool) {
	c, ok := f.p.evaluate(e)
	return c.Real.Low, ok && c.symbol == nil
}

func (f facts) LabelPos(label int) source.Pos { return f.p.fn.labels[label].pos }
