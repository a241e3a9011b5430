package structure_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/weircc/weir/backend/internal/structure"
	"github.com/weircc/weir/internal/base/texttest"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/flow"
	"github.com/weircc/weir/internal/ir/irtext"
)

// printer is a second back end, which writes pseudocode.
type printer struct{ strings.Builder }

func (*printer) HasMoves(e ir.Edge) bool  { return len(e.Block.Phis) > 0 }
func (*printer) IsEmpty(b *ir.Block) bool { return len(b.Body()) == 0 && len(b.Term().Args) == 0 }

func (p *printer) list(n *structure.Node, indent string) {
	line := func(format string, args ...any) { _, _ = fmt.Fprintf(p, indent+format+"\n", args...) }
	for ; n != nil; n = n.Next {
		switch n.Kind {
		case structure.Code:
			line("b%d", n.From.ID)
		case structure.Moves:
			line("set the phis of b%d", n.From.Succs[n.Edge].Block.ID)
		case structure.Block:
			line("block L%d", n.Label)
		case structure.Loop:
			line("loop L%d", n.Label)
		case structure.If:
			line("if %t", n.Edge == 0)
		case structure.Break:
			line("break L%d", n.Label)
		case structure.BreakIf:
			line("break L%d if %t", n.Label, n.Edge == 0)
		case structure.Switch:
			line("switch to labels %d", n.Targets)
		case structure.Return:
			line("return")
		case structure.Trap:
			line("trap")
		}
		if p.list(n.Body, indent+"  "); n.Else != nil {
			line("else")
			p.list(n.Else, indent+"  ")
		}
	}
}

func TestTrees(t *testing.T) {
	var builder structure.Builder
	texttest.Run(t, "testdata/*.ir", func(c texttest.Case) (string, error) {
		u, err := irtext.Parse(string(c))
		if err != nil {
			return "", err
		}
		f, dom, loops, p := u.Funcs()[0], new(flow.Dom), new(flow.Loops), new(printer)
		dom.Compute(f)
		loops.Compute(f, dom)
		builder.Prepare(f, dom, loops, p)
		p.list(builder.Build().Body, "")
		return p.String(), nil
	})
}
