package parse

import (
	"cmp"
	"math/bits"
	"strings"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/frontend/internal/warn"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

// attributes is what the attributes of a declaration say.
type attributes struct {
	flags  attributeFlags
	format warn.Format
	align  uint32
	// These three change the declared type.
	vectorSize, vectorLanes, mode uint32

	cleanup     *symbol
	link        *linkAttributes
	deprecation *deprecation
}

type attributeFlags uint16

const (
	attrPacked attributeFlags = 1 << iota
	attrWeak
	attrUsed
	attrUnused
	attrNoInline
	attrAlwaysInline
	attrGNUInline
	attrNoReturn
	attrMayAlias
	attrTransparent
	attrUseResult
	attrPure
	attrConst
	attrCold
	attrWeakRef
	attrMustTail
)

// linkAttributes are rare, so they live apart. They are copied when edited.
type linkAttributes struct {
	label, alias                         string
	importModule, importName, exportName string
	constructor, destructor              *uint32
}

var noLinkAttributes linkAttributes

const (
	biggestAlignment = 16
	maxAlignment     = 1 << 28
	defaultPriority  = 65535
)

func (a *attributes) has(f attributeFlags) bool { return a.flags&f != 0 }

func (a *attributes) linkage() *linkAttributes { return cmp.Or(a.link, &noLinkAttributes) }

func (a *attributes) editLinkage() *linkAttributes {
	link := *a.linkage()
	a.link = &link
	return a.link
}

// isRoot reports whether a definition matters even if nothing refers to it.
func (a *attributes) isRoot() bool {
	link := a.linkage()
	return a.has(attrUsed) || link.constructor != nil || link.destructor != nil || link.exportName != ""
}

// merge adds what a redeclaration says about a symbol.
func (a *attributes) merge(b *attributes) {
	a.flags, a.format = a.flags|b.flags, cmp.Or(b.format, a.format)
	a.deprecation = cmp.Or(b.deprecation, a.deprecation)
	if from := b.link; from != nil {
		to := a.editLinkage()
		to.alias, to.exportName = cmp.Or(from.alias, to.alias), cmp.Or(from.exportName, to.exportName)
		to.importModule, to.importName = cmp.Or(from.importModule, to.importModule), cmp.Or(from.importName, to.importName)
		to.constructor, to.destructor = cmp.Or(from.constructor, to.constructor), cmp.Or(from.destructor, to.destructor)
	}
}

// Attributes returns what answers __has_attribute.
func Attributes(j *job.Job) func(name string) bool {
	return func(name string) bool {
		// Code that asks can do without, and then runs on more engines.
		if name = bareAttributeName(name); name == "musttail" {
			return j.Tuning&ir.TailCallInstructions != 0
		}
		return flagAttribute(name) != 0 || valueAttribute(name) != nil || isHint(name)
	}
}

func bareAttributeName(name string) string {
	if len(name) > 4 && strings.HasPrefix(name, "__") && strings.HasSuffix(name, "__") {
		return name[2 : len(name)-2]
	}
	return name
}

func flagAttribute(name string) attributeFlags {
	switch name {
	case "packed":
		return attrPacked
	case "weak":
		return attrWeak
	case "used", "retain":
		return attrUsed
	case "unused", "maybe_unused":
		return attrUnused
	case "noinline", "noipa", "optnone":
		return attrNoInline
	case "always_inline":
		return attrAlwaysInline
	case "gnu_inline":
		return attrGNUInline
	case "noreturn", "_Noreturn":
		return attrNoReturn
	case "may_alias":
		return attrMayAlias
	case "transparent_union":
		return attrTransparent
	case "warn_unused_result", "nodiscard":
		return attrUseResult
	case "pure":
		return attrPure
	case "const":
		return attrConst
	case "cold":
		return attrCold
	case "musttail":
		return attrMustTail
	}
	return 0
}

// valueAttribute returns the parser of an attribute's arguments, or nil.
func valueAttribute(name string) func(p *parser, a attributes, name string) attributes {
	switch name {
	case "aligned", "vector_size":
		return (*parser).sizeAttribute
	case "ext_vector_type":
		return (*parser).lanesAttribute
	case "weakref":
		return (*parser).weakRefAttribute
	case "constructor", "destructor":
		return (*parser).priorityAttribute
	case "alias", "import_module", "import_name", "export_name":
		return (*parser).nameAttribute
	case "mode", "cleanup":
		return (*parser).wordAttribute
	case "format":
		return (*parser).formatAttribute
	case "deprecated":
		return (*parser).deprecatedAttribute
	}
	return nil
}

// isHint reports whether ignoring an attribute leaves a program's meaning alone.
func isHint(name string) bool {
	switch name {
	case "access", "alloc_align", "alloc_size", "artificial", "assume_aligned", "cdecl", "common",
		"counted_by", "designated_init", "error", "externally_visible", "fallthrough", "flatten",
		"format_arg", "hot", "leaf", "malloc", "minsize", "no_builtin", "no_instrument_function",
		"no_sanitize", "no_sanitize_address", "no_stack_protector", "noclone", "nocommon", "nodebug",
		"nonnull", "nonstring", "nothrow", "optimize", "reproducible", "returns_nonnull", "returns_twice",
		"section", "sentinel", "stdcall", "target", "tls_model", "unavailable", "unsequenced", "visibility", "warning":
		return true
	}
	return false
}

// isStandard reports whether an attribute needs no vendor between brackets.
func isStandard(name string) bool {
	switch name {
	case "deprecated", "fallthrough", "maybe_unused", "nodiscard", "noreturn", "_Noreturn", "reproducible", "unsequenced":
		return true
	}
	return false
}

// isUnsupported reports whether ignoring an attribute would give wrong code.
func isUnsupported(name string) bool {
	switch name {
	case "ifunc", "naked", "overloadable":
		return true
	}
	return false
}

func (p *parser) atAttribute() bool {
	return p.tok.Kind == lex.Attribute || p.tok.Kind == lex.LBracket && p.peek().Kind == lex.LBracket
}

// attributes parses any number of attribute specifiers.
//
//	attribute-specifier: __attribute__ (( attribute-list )) | [[ attribute-list ]]
func (p *parser) attributes(a *attributes) {
	for p.atAttribute() {
		open, end := lex.LBracket, lex.RBracket
		if p.accept(lex.Attribute) {
			open, end = lex.LParen, lex.RParen
		}
		p.expect(open)
		p.expect(open)
		for more := true; more; more = p.accept(lex.Comma) {
			if p.tok.Kind.IsWord() {
				p.attribute(a, open == lex.LBracket)
			}
		}
		p.expect(end)
		p.expect(end)
	}
}

// attribute parses (vendor ::)? name (( arguments ))?.
func (p *parser) attribute(a *attributes, bracketed bool) {
	pos := p.tok.Pos
	name := p.attributeWord()
	if p.accept(lex.Colon) {
		p.expect(lex.Colon)
		if vendor := set(&name, p.attributeWord()); vendor != "gnu" && vendor != "clang" {
			name = vendor + "::" + name
		}
	} else if bracketed && !isStandard(name) {
		name = "[[" + name + "]]"
	}
	switch flag, parse := flagAttribute(name), valueAttribute(name); {
	case parse != nil:
		*a = parse(p, *a, name)
		return
	case flag != 0:
		a.flags |= flag
	case name == "no_builtin": // It then holds for the whole unit.
		p.options.NoBuiltins.All = true
	case isUnsupported(name):
		p.Errorf(pos, "the attribute '%s' is not supported", name)
	case !isHint(name):
		p.Warnf("unknown-attributes", pos, "unknown attribute '%s' ignored", name)
	}
	if p.tok.Kind == lex.LParen {
		p.skipParenthesized()
	}
}

func (p *parser) attributeWord() string {
	if !p.tok.Kind.IsWord() {
		p.expected("a name")
	}
	p.advance()
	return bareAttributeName(p.text(p.previous.Val))
}

// optionalInteger parses an attribute's one argument, if it has any.
func (p *parser) optionalInteger(otherwise int64) (int64, source.Pos) {
	if !p.accept(lex.LParen) || p.accept(lex.RParen) {
		return otherwise, p.previous.Pos
	}
	pos := p.tok.Pos
	n := p.integerConstant()
	p.expect(lex.RParen)
	return n, pos
}

func (p *parser) sizeAttribute(a attributes, name string) attributes {
	if name == "aligned" {
		a.align = max(a.align, p.powerOfTwo(p.optionalInteger(biggestAlignment)))
	} else {
		a.vectorSize = p.powerOfTwo(p.optionalInteger(0))
	}
	return a
}

func (p *parser) lanesAttribute(a attributes, _ string) attributes {
	n, pos := p.optionalInteger(0)
	if n < 1 || n > maxShuffle {
		p.failf(pos, "a vector must have from 1 to %d lanes", maxShuffle)
	}
	a.vectorLanes = uint32(n)
	return a
}

func (p *parser) weakRefAttribute(a attributes, _ string) attributes {
	if a.flags |= attrWeakRef; p.tok.Kind == lex.LParen {
		return p.nameAttribute(a, "alias")
	}
	return a
}

// powerOfTwo checks an alignment or the size of a vector.
func (p *parser) powerOfTwo(n int64, pos source.Pos) uint32 {
	if n < 0 || n > maxAlignment || bits.OnesCount64(uint64(n)) != 1 {
		p.failf(pos, "%d is not a power of two up to %d", n, maxAlignment)
	}
	return uint32(n)
}

func (p *parser) priorityAttribute(a attributes, name string) attributes {
	n, pos := p.optionalInteger(defaultPriority)
	if n < 0 || n > defaultPriority {
		p.Errorf(pos, "a priority must be from 0 to %d", defaultPriority)
	}
	if priority := uint32(n); name == "constructor" {
		a.editLinkage().constructor = &priority
	} else {
		a.editLinkage().destructor = &priority
	}
	return a
}

func (p *parser) nameAttribute(a attributes, name string) attributes {
	text, link := validText(p.parenthesizedString()), a.editLinkage()
	switch name {
	case "alias":
		link.alias = text
	case "import_module":
		link.importModule = text
	case "import_name":
		link.importName = text
	default:
		link.exportName = text
	}
	return a
}

func (p *parser) parenthesizedString() string {
	p.expect(lex.LParen)
	text := p.plainString()
	p.expect(lex.RParen)
	return text
}

func (p *parser) wordAttribute(a attributes, name string) attributes {
	p.expect(lex.LParen)
	word := p.identifier()
	p.expect(lex.RParen)
	if name == "mode" {
		a.mode = word.Val
		return a
	}
	b := p.lookup(word.Val, isSymbol)
	if b == nil || b.meaning != isSymbol || b.typ.Kind != ctype.Function {
		p.failf(word.Pos, "cleanup argument '%s' is not a function", p.text(word.Val))
	}
	p.noteUse(word, b.deprecation)
	a.cleanup = b.symbol
	return a
}

// applyTypeAttributes applies mode, vector_size and ext_vector_type, and takes them out of a.
func (p *parser) applyTypeAttributes(t *ctype.Type, a *attributes, pos source.Pos) *ctype.Type {
	if mode := set(&a.mode, 0); mode != 0 {
		t = p.withMode(t, bareAttributeName(p.text(mode)), pos).Qualified(t.Quals)
	}
	if lanes := set(&a.vectorLanes, 0); a.vectorSize|lanes != 0 {
		size := cmp.Or(set(&a.vectorSize, 0), lanes*t.Size)
		if !t.IsReal() || t.Kind == ctype.Bool || t.Width != 0 || t.Incomplete || size < t.Size || size > maxVector {
			p.failf(pos, "cannot make a vector of %d bytes from '%s'", size, t)
		}
		t = p.types.VectorOf(t, size/t.Size, lanes != 0).Qualified(t.Quals)
	}
	return t
}

// withMode returns the type like t that has the size of a GCC machine mode.
func (p *parser) withMode(t *ctype.Type, mode string, pos source.Pos) *ctype.Type {
	sizes := map[string]uint32{"QI": 1, "byte": 1, "HI": 2, "SI": 4, "word": 4, "pointer": 4, "DI": 8, "TI": 16}
	floats := map[string]ctype.Kind{"S": ctype.Float, "D": ctype.Double, "T": ctype.LongDouble}
	float, isFloat := floats[mode[:1]]
	switch {
	case t.IsInteger() && sizes[mode] != 0:
		return p.types.Integer(sizes[mode], t.Signed)
	case t.IsFloat() && isFloat && mode[1:] == "F":
		return p.types.Basic(float)
	case t.Kind == ctype.Complex && isFloat && mode[1:] == "C":
		return p.types.ComplexOf(p.types.Basic(float))
	}
	p.Errorf(pos, "the mode '%s' is not supported for '%s'", mode, t)
	return t
}
