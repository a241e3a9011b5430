// Package lex splits C source into preprocessing tokens and interns their spellings.
package lex

import "github.com/weircc/weir/frontend/internal/source"

// Token is a preprocessing token. It holds no pointer, so that buffers of
// tokens cost the collector nothing.
type Token struct {
	Pos source.Pos
	// Val indexes the table's names for an identifier or a keyword, and its
	// texts for a literal.
	Val   uint32
	Kind  Kind
	Flags Flags
}

// Flags describe the context of a token.
type Flags uint8

// The flags of a token.
const (
	// Spaced marks a token after white space.
	Spaced Flags = 1 << iota
	// First marks the first token of a line.
	First
	// Painted marks a macro name that must never be expanded.
	Painted
	// Digraph marks a punctuator in its alternative spelling.
	Digraph
	// Reported marks a token of kind Other that stands for a faulty macro call.
	Reported
)

// Kind classifies a token.
type Kind uint8

// The kinds of token.
const (
	// EOF ends a file, a directive or a macro argument.
	EOF Kind = iota
	Ident
	Number
	CharLit
	String
	// Other is a stray character or an unterminated literal.
	Other
	// Pragma stands for a whole pragma that the preprocessor passes on.
	Pragma
	// Param and VaOpt occur only in the bodies of macros.
	Param
	VaOpt

	LParen
	RParen
	LBracket
	RBracket
	LBrace
	RBrace
	Dot
	Arrow
	Inc
	Dec
	Tilde
	Not
	Question
	Colon
	Semicolon
	Ellipsis
	Comma
	Hash
	HashHash
	Star
	Slash
	Percent
	Plus
	Minus
	Shl
	Shr
	And
	Xor
	Or
	Less
	Greater
	LessEq
	GreaterEq
	Eq
	NotEq
	AndAnd
	OrOr
	Assign
	StarAssign
	SlashAssign
	PercentAssign
	PlusAssign
	MinusAssign
	ShlAssign
	ShrAssign
	AndAssign
	XorAssign
	OrAssign

	// The scanner gives keywords the kind Ident; the parser tells them apart.
	Break
	Case
	Continue
	Default
	Do
	Else
	For
	Goto
	If
	Return
	Switch
	While
	Sizeof
	Alignof
	Generic
	StaticAssert
	Asm
	Extension
	Real
	Imag
	Label
	True
	False
	Nullptr

	// These keywords start a declaration.
	Typedef
	Extern
	Static
	Auto
	Register
	ThreadLocal
	Constexpr
	Inline
	Noreturn
	Alignas
	Attribute
	Const
	Volatile
	Restrict
	Atomic
	Void
	Bool
	Char
	Short
	Int
	Long
	Int128
	BitInt
	Float16
	Float
	Double
	Float128
	Signed
	Unsigned
	Complex
	Struct
	Union
	Enum
	Typeof
	TypeofUnqual
	AutoType
	Unsupported
)

var punctuators = [...]string{
	LParen: "(", RParen: ")", LBracket: "[", RBracket: "]", LBrace: "{", RBrace: "}",
	Dot: ".", Arrow: "->", Inc: "++", Dec: "--", Tilde: "~", Not: "!",
	Question: "?", Colon: ":", Semicolon: ";", Ellipsis: "...", Comma: ",", Hash: "#",
	HashHash: "##", Star: "*", Slash: "/", Percent: "%", Plus: "+", Minus: "-",
	Shl: "<<", Shr: ">>", And: "&", Xor: "^", Or: "|", Less: "<",
	Greater: ">", LessEq: "<=", GreaterEq: ">=", Eq: "==", NotEq: "!=", AndAnd: "&&",
	OrOr: "||", Assign: "=", StarAssign: "*=", SlashAssign: "/=", PercentAssign: "%=", PlusAssign: "+=",
	MinusAssign: "-=", ShlAssign: "<<=", ShrAssign: ">>=", AndAssign: "&=", XorAssign: "^=", OrAssign: "|=",
}

var digraphs = [...]string{LBracket: "<:", RBracket: ":>", LBrace: "<%", RBrace: "%>", Hash: "%:", HashHash: "%:%:"}

// Punctuator returns the spelling of a punctuator.
func (k Kind) Punctuator() string { return punctuators[k] }

// IsWord reports whether k is an identifier or a keyword.
func (k Kind) IsWord() bool { return k == Ident || k >= Break }

// IsSpecifier reports whether k is a keyword that starts a declaration.
func (k Kind) IsSpecifier() bool { return k >= Typedef }

// Precedence returns how tightly a binary operator binds, from 1 for || to 10
// for *, or 0 for any other token.
func (k Kind) Precedence() int { return int(precedences[k]) }

var precedences = [256]uint8{
	OrOr: 1, AndAnd: 2, Or: 3, Xor: 4, And: 5, Eq: 6, NotEq: 6,
	Less: 7, Greater: 7, LessEq: 7, GreaterEq: 7, Shl: 8, Shr: 8,
	Plus: 9, Minus: 9, Star: 10, Slash: 10, Percent: 10,
}
