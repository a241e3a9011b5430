package parse

import "github.com/weircc/weir/frontend/internal/lex"

// pragmas is the state that #pragma sets.
type pragmas struct {
	// pack is the greatest alignment of a member, or 0.
	pack      uint32
	packStack []savedPack
	weak      []weakPragma
}

type savedPack struct {
	label string
	pack  uint32
}

// weakPragma is #pragma weak name, or #pragma weak name = target.
type weakPragma struct {
	name   lex.Token
	target uint32
}

// pragma obeys a pragma. Those that Weir does not know have no effect.
func (p *parser) pragma(words []lex.Token) {
	name, rest := p.names.Spelling(words[0]), words[1:]
	if name == "GCC" || name == "clang" {
		p.checker.PolicyChanged() // The preprocessor may have turned a warning on.
	}
	if name == "pack" && !p.pragmaPack(rest) || name == "weak" && !p.pragmaWeak(rest) {
		p.Warnf("ignored-pragmas", words[0].Pos, "malformed '#pragma %s' ignored", name)
	}
}

// pragmaPack obeys pack(), pack(n), and pack(push) and pack(pop), each of
// which may also have a label and an n.
func (p *parser) pragmaPack(words []lex.Token) bool {
	if len(words) < 2 || words[0].Kind != lex.LParen || words[len(words)-1].Kind != lex.RParen {
		return false
	}
	var action, label string
	pack, sets := uint32(0), len(words) == 2
	for _, word := range words[1 : len(words)-1] {
		switch text := p.names.Spelling(word); {
		case word.Kind == lex.Number:
			n, err := lex.ParseNumber(text)
			if err != nil || n.Value > 16 || n.Value&(n.Value-1) != 0 {
				return false
			}
			pack, sets = uint32(n.Value), true
		case word.Kind == lex.Ident && action == "":
			action = text
		case word.Kind == lex.Ident:
			label = text
		}
	}
	switch action {
	case "push":
		p.packStack = append(p.packStack, savedPack{label, p.pack})
	case "pop":
		p.popPack(label)
	case "", "show":
	default:
		return false
	}
	if sets {
		p.pack = pack
	}
	return true
}

func (p *parser) popPack(label string) {
	for i := len(p.packStack) - 1; i >= 0; i-- {
		if label == "" || p.packStack[i].label == label {
			p.pack, p.packStack = p.packStack[i].pack, p.packStack[:i]
			return
		}
	}
}

func (p *parser) pragmaWeak(words []lex.Token) bool {
	switch {
	case len(words) == 0 || words[0].Kind != lex.Ident:
		return false
	case len(words) == 1:
		p.weak = append(p.weak, weakPragma{name: words[0]})
	case len(words) == 3 && words[1].Kind == lex.Assign && words[2].Kind == lex.Ident:
		p.weak = append(p.weak, weakPragma{words[0], words[2].Val})
	default:
		return false
	}
	return true
}

// applyWeakPragmas runs at the end, since a pragma may precede its declaration.
func (p *parser) applyWeakPragmas() {
	for _, w := range p.weak {
		s, target := p.linked[w.name.Val], p.linked[w.target]
		if s == nil && target != nil {
			s = p.newSymbol(p.text(w.name.Val), target.typ, w.name.Pos, false)
		}
		if s == nil {
			continue
		}
		s.attributes.flags |= attrWeak
		if w.target != 0 && !s.defined {
			s.attributes.editLinkage().alias = p.text(w.target)
		}
	}
}
