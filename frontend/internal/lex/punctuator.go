package lex

import "strings"

// singles lists the punctuators that never start a longer one.
var singles = [256]Kind{
	'(': LParen, ')': RParen, '[': LBracket, ']': RBracket, '{': LBrace, '}': RBrace,
	'~': Tilde, '?': Question, ';': Semicolon, ',': Comma,
}

// candidates lists the other punctuators by first character, longest first.
var candidates = [128][]Kind{
	'.': {Ellipsis, Dot},
	'-': {Arrow, Dec, MinusAssign, Minus},
	'+': {Inc, PlusAssign, Plus},
	'*': {StarAssign, Star},
	'/': {SlashAssign, Slash},
	'%': {PercentAssign, Percent},
	'&': {AndAnd, AndAssign, And},
	'|': {OrOr, OrAssign, Or},
	'^': {XorAssign, Xor},
	'!': {NotEq, Not},
	'=': {Eq, Assign},
	'<': {ShlAssign, Shl, LessEq, Less},
	'>': {ShrAssign, Shr, GreaterEq, Greater},
	'#': {HashHash, Hash},
	':': {Colon},
}

// punctuator consumes the longest punctuator, or returns Other.
func (s *Scanner) punctuator(flags *Flags) Kind {
	rest := s.text[s.at:]
	if c := rest[1]; (c == ':' || c == '%' || c == '>') && rest[0] != '-' {
		if kind := s.digraph(rest); kind != Other {
			*flags |= Digraph
			return kind
		}
	}
	for _, kind := range candidates[rest[0]] {
		text := punctuators[kind]
		if len(text) == 1 || text[1] == rest[1] && (len(text) == 2 || text[2] == rest[2]) {
			s.at += len(text)
			return kind
		}
	}
	return Other
}

func (s *Scanner) digraph(rest string) Kind {
	if s.table.Dialect == (Dialect{Year: 1989}) {
		return Other
	}
	for _, kind := range [...]Kind{HashHash, Hash, LBracket, RBracket, LBrace, RBrace} {
		if strings.HasPrefix(rest, digraphs[kind]) {
			s.at += len(digraphs[kind])
			return kind
		}
	}
	return Other
}
