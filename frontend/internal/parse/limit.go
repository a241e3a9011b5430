package parse

import (
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
)

// These limits keep the stack, the memory and the time of this stage and of
// later ones in bounds, whatever the input.
const (
	// maxNesting bounds the recursion of the grammar, and the depth of a type.
	maxNesting = 4096
	// maxLinks bounds the chains that are parsed in a loop but deepen the tree:
	// left-associative operators, and else-ifs.
	maxLinks = 1 << 16
	// maxTypeParts bounds the function types within one type. Typedefs can make
	// their number grow exponentially.
	maxTypeParts = 1 << 12
	// maxNodes bounds the expressions and statements of one declaration.
	maxNodes = 1 << 21
	// maxAssociations bounds those of a _Generic, which are compared in pairs.
	maxAssociations = 1024
	// maxVector bounds the bytes of a vector, whose operations are spelt out by lane.
	maxVector = 4096

	// These bound the nodes of a unit, and the memory of its static initialisers.
	// They are meant for a short text that expands, so they grow with the source.
	baseNodes             = 1 << 21
	baseData, dataPerByte = 32 << 20, 8
)

// usage is what counts towards the limits.
type usage struct {
	nesting int
	// links counts the left-associative operators of the current expression.
	links int
	// nodes counts those of the current declaration, and earlierNodes the others.
	nodes, earlierNodes int
	// data counts the bytes of images, and repeated the values that ranges store.
	data, repeated int
}

// nest counts one level of recursion, until unnest.
func (p *parser) nest() {
	if p.nesting++; p.nesting > maxNesting {
		p.Fatalf(p.tok.Pos, "constructs nested more than %d deep", maxNesting)
	}
}

func (p *parser) unnest() { p.nesting-- }

// link consumes a left-associative operator and returns its position.
func (p *parser) link() source.Pos {
	if p.links++; p.links+p.fn.elseIfs > maxLinks {
		p.Fatalf(p.tok.Pos, "more than %d operators in one expression, with the else-ifs before it", maxLinks)
	}
	return p.advance()
}

// restartLinks begins a statement or declarator. One within an expression
// deepens that expression, and shares its count.
func (p *parser) restartLinks() {
	if !p.fn.inExpression {
		p.links = 0
	}
}

func (p *parser) countNode() {
	if p.nodes++; p.nodes > maxNodes {
		p.tooManyNodes()
	}
}

func (p *parser) tooManyNodes() {
	p.Fatalf(p.tok.Pos, "function or initialiser has more than %d expressions and statements", maxNodes)
}

// countDeclaration ends the count for one external declaration.
func (p *parser) countDeclaration() {
	p.earlierNodes += set(&p.nodes, 0)
	if limit := baseNodes + p.pp.Size(); p.earlierNodes > limit {
		p.Fatalf(p.previous.Pos, "translation unit expands to more than %d expressions and statements", limit)
	}
}

func (p *parser) countData(bytes int, pos source.Pos) {
	p.data += bytes
	if limit := baseData + dataPerByte*p.pp.Size(); p.data > limit {
		p.Fatalf(pos, "static initialisers and strings take more than %d MiB", limit>>20)
	}
}

func (p *parser) checkDepth(t *ctype.Type, pos source.Pos) {
	if t.Depth >= maxNesting {
		p.Fatalf(pos, "type nested more than %d deep", maxNesting)
	}
	if t.Parts > maxTypeParts {
		p.Fatalf(pos, "type is made of more than %d function types", maxTypeParts)
	}
}
