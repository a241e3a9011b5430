package parse

import (
	"cmp"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// number returns the symbol's index in the output.
func (p *parser) number(s *symbol) uint32 {
	if s.id != 0 {
		return s.id - 1
	}
	if !s.internal {
		s.id = p.external[s.name]
	}
	if s.id == 0 {
		p.numbered = append(p.numbered, s)
		if s.id = uint32(len(p.numbered)); !s.internal {
			p.external[s.name] = s.id
		}
	} else if p.numbered[s.id-1].attributes.has(attrWeakRef) {
		p.numbered[s.id-1] = s
	}
	if s.image != nil || s.body != nil {
		p.ready = append(p.ready, s)
	}
	return s.id - 1
}

// publish arranges for a definition that has just been completed to be emitted.
// If it is optional, that waits until something refers to it.
func (p *parser) publish(s *symbol, optional bool) {
	if s.id != 0 {
		p.ready = append(p.ready, s)
	} else if !optional {
		p.number(s)
	}
}

// flush emits the definitions that are ready, and those that they need.
func (p *parser) flush() {
	for i := 0; i < len(p.ready); i++ { //nolint:intrange // the list grows meanwhile
		if s := p.ready[i]; !s.sent && !s.isReplaceable() {
			p.sendDefinition(s)
		}
	}
	p.ready = p.ready[:0]
}

func (p *parser) sendDefinition(s *symbol) {
	s.sent = true
	if other := set(&p.numbered[s.id-1], s); other != s && other.sent {
		p.With(other.pos, "previous definition is here").Errorf(s.pos, "symbol '%s' is already defined", s.name)
	}
	switch {
	case p.Errors() > 0:
	case s.body == nil:
		p.send(&astpb.Decl{Decl: &astpb.Decl_Variable{Variable: p.variable(s)}})
	default:
		b := set(&s.body, nil)
		b.function.Symbol = s.id - 1
		for _, ref := range b.refs {
			ref.Value = int64(p.number(p.all[ref.Value]))
		}
		p.send(&astpb.Decl{Decl: &astpb.Decl_Function{Function: b.function}})
	}
}

func (p *parser) variable(s *symbol) *astpb.Variable {
	v := &astpb.Variable{
		Symbol: s.id - 1, Size: max(s.typ.Size, s.image.size), Align: s.alignment(),
		ReadOnly: s.isReadOnly(), Mergeable: s.literal, Chunks: s.image.chunks(),
	}
	for _, offset := range s.image.addressOffsets() {
		a := s.image.addresses[offset]
		v.Addresses = append(v.Addresses, &astpb.Address{Offset: offset, Symbol: p.number(a.symbol), Addend: a.addend})
	}
	return v
}

// finish emits what had to wait for the end of the unit.
func (p *parser) finish() {
	if p.Faults() > 0 {
		return
	}
	p.applyWeakPragmas()
	for _, s := range p.all {
		p.finishSymbol(s)
	}
	if p.Warns("unused-function") || p.Warns("unused-variable") || p.Warns("unused-const-variable") {
		for _, s := range p.all {
			p.checkSymbolUse(s)
		}
	}
	for i := 0; i < len(p.numbered); i++ { //nolint:intrange // the list grows meanwhile
		p.flush()
		if s := p.numbered[i]; s.body != nil && !s.sent {
			p.sendDefinition(s)
		}
	}
	table := &astpb.Symbols{}
	for _, s := range p.numbered {
		table.Symbols = append(table.Symbols, p.describeSymbol(s))
		if t := s.finalType(); s.loosePointer != nil && t.Signature.Prototyped {
			p.noteCast(p.typeID(ctype.PointerTo(t)), p.typeID(s.loosePointer))
		}
	}
	table.Casts = p.casts.list
	p.send(&astpb.Decl{Decl: &astpb.Decl_Symbols{Symbols: table}})
}

func (p *parser) finishSymbol(s *symbol) {
	a := &s.attributes
	if a.has(attrWeakRef) {
		p.bindWeakRef(s)
	}
	switch {
	case a.linkage().alias != "":
		p.number(p.aliasTarget(s))
		p.numbered[p.number(s)] = s
	case s.tentative && !s.defined:
		p.defineTentative(s)
	case s.defined && (a.isRoot() || s.body != nil && !s.internal && !s.isInlineOnly()):
		p.number(s)
	}
}

func (p *parser) defineTentative(s *symbol) {
	if s.typ.Kind == ctype.Array && s.typ.Incomplete {
		p.Warnf("tentative-definition-array", s.pos, "array '%s' is assumed to have one element", s.name)
		s.typ = ctype.ArrayOf(s.typ.Elem, 1)
	}
	if s.typ.Incomplete {
		p.Errorf(s.pos, "variable '%s' has type '%s', which is never completed", s.name, s.typ)
		return
	}
	s.defined, s.image = true, &image{}
	p.publish(s, false)
}

// aliasTarget returns the definition at the end of a chain of aliases.
func (p *parser) aliasTarget(s *symbol) *symbol {
	target := s
	for range maxNesting {
		name := target.attributes.linkage().alias
		if name == "" {
			break
		}
		if target = p.linked[p.names.Intern(name)]; target == nil && p.external[name] != 0 {
			target = p.numbered[p.external[name]-1]
		}
		if target == nil {
			p.Fatalf(s.pos, "'%s' is an alias of '%s', which is not declared", s.name, name)
		}
	}
	if !target.defined && !target.tentative || target.attributes.linkage().alias != "" {
		p.Fatalf(s.pos, "'%s' is an alias of '%s', which is not defined in this file", s.name, target.name)
	}
	if (target.typ.Kind == ctype.Function) != (s.typ.Kind == ctype.Function) {
		p.Fatalf(s.pos, "an alias cannot join a function and a variable")
	}
	target.mentioned = true
	return target
}

func (p *parser) describeSymbol(s *symbol) *astpb.Symbol {
	a, link := &s.attributes, s.attributes.linkage()
	w := &astpb.Symbol{
		Name: validText(s.name), Type: p.typeID(s.finalType()),
		Linkage: s.wireLinkage(), Inlining: s.wireInlining(), Used: a.has(attrUsed), Tentative: s.tentative && link.alias == "",
	}
	if s.typ.Kind == ctype.Function {
		w.NoBuiltin, w.Pure, w.Const, w.Cold = p.options.NoBuiltins.Has(s.name), a.has(attrPure), a.has(attrConst), a.has(attrCold)
	}
	switch {
	case link.alias != "":
		id := p.number(p.aliasTarget(s))
		w.Alias = &id
	case s.typ.Kind != ctype.Function:
	case s.defined:
		w.Constructor, w.Destructor, w.ExportName = link.constructor, link.destructor, link.exportName
	case s.internal:
		p.Warnf("undefined-internal", s.pos, "function '%s' has internal linkage but is not defined", s.name)
		w.Linkage = astpb.Symbol_EXTERNAL
	case link.importModule != "" || link.importName != "":
		w.ImportModule, w.ImportName = cmp.Or(link.importModule, "env"), cmp.Or(link.importName, w.Name)
	}
	return w
}

func (s *symbol) wireLinkage() astpb.Symbol_Linkage {
	switch {
	case s.internal:
		return astpb.Symbol_INTERNAL
	case s.defined && s.isInlineOnly():
		return astpb.Symbol_INLINE
	case s.attributes.has(attrWeak):
		return astpb.Symbol_WEAK
	}
	return astpb.Symbol_EXTERNAL
}

func (s *symbol) wireInlining() astpb.Symbol_Inlining {
	switch {
	case s.attributes.has(attrNoInline):
		return astpb.Symbol_NEVER
	case s.attributes.has(attrAlwaysInline):
		return astpb.Symbol_ALWAYS
	case s.inline:
		return astpb.Symbol_HINT
	}
	return astpb.Symbol_UNSPECIFIED
}

// send emits a message, after any table entries that it may need.
func (p *parser) send(d *astpb.Decl) {
	if p.Errors() > 0 {
		return
	}
	if len(p.unsent.Types)+len(p.unsent.Files) > 0 {
		p.send(&astpb.Decl{Decl: &astpb.Decl_Tables{Tables: set(&p.unsent, &astpb.Tables{})}})
	}
	if err := p.emit(d); err != nil {
		source.Abort(err)
	}
}
