// Package parse parses and checks C in one recursive descent, and builds the
// nodes of astpb as it goes. There is no other tree: an operand pairs a node
// with its C type for as long as checking needs one.
package parse

import (
	"github.com/weircc/weir/frontend/internal/cpp"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/frontend/internal/warn"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/proto/astpb"
)

type parser struct {
	*source.Unit
	options *job.Job
	dialect lex.Dialect
	names   *lex.Table
	types   *ctype.Universe
	checker *warn.Checker
	emit    func(*astpb.Decl) error

	tokens
	scopes
	tables
	symbols
	slabs
	pragmas
	usage
	deprecations

	// fn is the function being defined. Outside any, it takes the temporaries of
	// expressions that are never evaluated.
	fn *function
	// sizes holds the assignments of array lengths that await a place in the code.
	sizes []*astpb.Expr
	// declaring is the name of a declarator or variable that is not yet complete.
	declaring uint32
	// functionEnd is the closing brace of the latest function.
	functionEnd source.Pos
	// prototype is the parameter being declared, if any.
	prototype *parameter
	// static is set within the initialiser of a static object.
	static bool
	// abandoning is set while the panic of abandon unwinds.
	abandoning bool

	// These stacks hold the parts of lists until their lengths are known.
	stmts       []*astpb.Stmt
	args        []*astpb.Expr
	derivations []derivation
	params      []parameter
}

// Unit parses a translation unit. It must run within the Run of pp's source
// unit, through which it fails.
//
//	translation-unit: external-declaration*
func Unit(pp *cpp.Preprocessor, options *job.Job, emit func(*astpb.Decl) error) {
	p := &parser{
		Unit: pp.Unit, options: options, dialect: pp.Table.Dialect, names: pp.Table,
		types: ctype.NewUniverse(options.UnsignedChar), emit: emit, fn: newFunction(nil),
	}
	p.pp, p.checker = pp, warn.NewChecker(pp.Unit, p.types, facts{p})
	p.types.TagsMatch = p.dialect.C23()
	p.initScopes()
	p.initTables()
	p.initSymbols()
	p.advance()
	for p.tok.Kind != lex.EOF {
		p.recovering(p.externalDeclaration)
		p.reportDeprecatedUses()
		p.checker.Flush()
		p.countDeclaration()
		p.flush()
	}
	p.finish()
}

// text spells an interned name.
func (p *parser) text(name uint32) string { return p.names.Names[name].Text }

// set changes a variable and returns its old value.
func set[T any](variable *T, value T) T {
	old := *variable
	*variable = value
	return old
}
