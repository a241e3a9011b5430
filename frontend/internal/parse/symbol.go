package parse

import (
	"cmp"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// symbol is a function, or an object of static storage duration.
type symbol struct {
	name string
	typ  *ctype.Type
	pos  source.Pos
	// index is the symbol's place among all symbols. Id is one more than its
	// place in the output, which it gets when the output first needs it.
	index int
	id    uint32
	align uint32

	internal, defined, threadLocal, constexpr bool
	// tentative is set while all of a variable's definitions lack an initialiser.
	tentative bool
	// implicit is set until a function that was called undeclared is declared.
	implicit  bool
	mentioned bool
	// literal is set for a string literal, and anonymous for a compound one.
	literal, anonymous bool
	// automatic marks a compound literal in a function. A static initialiser
	// may use its value, but not its address.
	automatic bool
	// inline is set if some declaration says so, and notOnlyInline if some
	// declaration at file scope calls for an external definition.
	inline, notOnlyInline bool
	sent                  bool

	attributes attributes
	// definedType is the type of a function's definition.
	definedType *ctype.Type
	// loosePointer is the type of a function's address, if that was taken while
	// the function had no prototype.
	loosePointer *ctype.Type

	// The definition: an object's value or a function's body. It is emitted once
	// the symbol has a number, so unused literals and inline functions never are.
	image *image
	body  *body
}

// body is a finished function, with the GLOBAL nodes that await their numbers.
type body struct {
	function *astpb.Function
	refs     []*astpb.Expr
}

// symbols is the unit's symbol table.
type symbols struct {
	all []*symbol
	// linked maps each name with linkage to its symbol, whatever is in scope.
	linked map[uint32]*symbol
	// numbered lists the output's symbols. External ones are unique by name,
	// which asm labels and builtins could otherwise repeat.
	numbered []*symbol
	external map[string]uint32
	// ready lists the numbered symbols whose definitions have not been emitted.
	ready []*symbol
	// refs lists the GLOBAL nodes of the code so far. Until its function is
	// emitted, such a node holds the index of its symbol.
	refs []*astpb.Expr

	casts casts
	// library holds the functions that builtins call.
	library map[string]*symbol
}

func (p *parser) initSymbols() {
	p.linked, p.external = map[uint32]*symbol{}, map[string]uint32{}
	p.casts.seen, p.library = map[[2]uint32]bool{}, map[string]*symbol{}
}

func (p *parser) newSymbol(name string, t *ctype.Type, pos source.Pos, internal bool) *symbol {
	s := p.symbolSlab.New()
	s.name, s.typ, s.pos, s.internal, s.index = name, t, pos, internal, len(p.all)
	p.all = append(p.all, s)
	return s
}

// isReplaceable reports whether s has only a GNU extern inline definition,
// which a real one may follow.
func (s *symbol) isReplaceable() bool {
	return s.body != nil && s.attributes.has(attrGNUInline) && s.isInlineOnly()
}

func (s *symbol) isInlineOnly() bool { return s.inline && !s.notOnlyInline && !s.internal }

func (s *symbol) isReadOnly() bool {
	return s.literal || s.typ.Innermost().Quals&(ctype.Const|ctype.Volatile) == ctype.Const
}

func (s *symbol) finalType() *ctype.Type { return cmp.Or(s.definedType, s.typ) }

func (s *symbol) alignment() uint32 { return max(s.align, s.typ.Align) }
