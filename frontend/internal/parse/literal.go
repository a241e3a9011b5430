package parse

import (
	"bytes"
	"errors"
	"math"

	"github.com/weircc/weir/frontend/internal/arith"
	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/proto/astpb"
)

// numberLiteral parses an integer, floating or imaginary constant.
func (p *parser) numberLiteral() operand {
	n, err := lex.ParseNumber(p.names.Spelling(p.tok))
	pos := p.advance()
	if err != nil {
		p.failf(pos, "%v", err)
	}
	var x operand
	if n.Floating != "" {
		x = p.floatingConstant(n, pos)
	} else if n.BitPrecise {
		x = p.bitPreciseConstant(n, pos)
	} else {
		x = p.constant(p.integerConstantType(n, pos), arith.Value{Low: n.Value}, pos)
	}
	if n.Imaginary {
		return p.binaryNode(astpb.Expr_COMPLEX, p.types.ComplexOf(x.t), p.constant(x.t, arith.Value{}, pos), x, pos)
	}
	return x
}

func (p *parser) floatingConstant(n lex.Numeral, pos source.Pos) operand {
	t := p.types.Basic(ctype.Double + ctype.Kind(n.Longs))
	if n.Single {
		t = p.types.Basic(ctype.Float)
	} else if n.Half {
		t = p.types.Basic(ctype.Float16)
	}
	v := t.Format().ParseFloat(n.Floating)
	if !t.Format().IsFinite(v) {
		p.Warnf("literal-range", pos, "floating constant is too large for '%s'", t)
	}
	return p.constant(t, v, pos)
}

// bitPreciseConstant has the narrowest type that fits.
func (p *parser) bitPreciseConstant(n lex.Numeral, pos source.Pos) operand {
	v := arith.Value{Low: n.Value, High: n.High}
	width := max(arith.Format{Size: 16}.Big(v).BitLen(), 1)
	if !n.Unsigned {
		width++
	}
	if width > ctype.MaxWidth {
		p.failf(pos, "integer constant is too large for any signed integer type")
	}
	return p.constant(p.types.BitInt(uint8(width), !n.Unsigned), v, pos)
}

// integerConstantType returns the first type that fits, from the list in 6.4.4.1.
func (p *parser) integerConstantType(n lex.Numeral, pos source.Pos) *ctype.Type {
	if n.Value <= math.MaxInt32 && n.Longs == 0 && !n.Unsigned {
		return p.types.Int
	}
	for kind := ctype.Int + 2*ctype.Kind(n.Longs); kind <= ctype.ULongLong; kind++ {
		t := p.types.Basic(kind)
		allowed := t.Signed != n.Unsigned || !t.Signed && (!n.Decimal || kind == ctype.ULong && !p.dialect.C99())
		if allowed && holds(t, arith.Value{Low: n.Value}) {
			return t
		}
	}
	p.Warnf("implicitly-unsigned-literal", pos, "integer constant is too large to be signed, so it is unsigned")
	return p.types.Basic(ctype.ULongLong)
}

func (p *parser) characterLiteral() operand {
	c, err := lex.ParseCharacter(p.names.Spelling(p.tok), p.options.UnsignedChar)
	pos := p.advance()
	p.checkEscapes(err, pos)
	if c.Multiple {
		p.Warnf("multichar", pos, "multi-character character constant")
	}
	if c.Encoding == lex.Plain {
		return p.integer(p.types.Int, c.Value, pos)
	}
	return p.integer(p.unitType(c.Encoding), c.Value, pos)
}

func (p *parser) checkEscapes(err error, pos source.Pos) {
	switch {
	case err == nil:
	case errors.As(err, new(lex.UnknownEscape)):
		p.Warnf("unknown-escape-sequence", pos, "%v", err)
	default:
		p.failf(pos, "%v", err)
	}
}

// unitType returns the type of the code units of an encoding.
func (p *parser) unitType(e lex.Encoding) *ctype.Type {
	if e == lex.Plain || e == lex.UTF8 && !p.dialect.C23() {
		return p.types.Basic(ctype.Char)
	}
	return p.types.Integer(uint32(e.UnitSize()), e == lex.Wide)
}

// stringBytes parses adjacent string literals, and returns their code units.
func (p *parser) stringBytes() ([]byte, lex.Encoding) {
	if p.tok.Kind != lex.String {
		p.expected("a string literal")
	}
	parts, encoding, size := make([]lex.Token, 0, 4), lex.Plain, 0
	for ; p.tok.Kind == lex.String; p.advance() {
		e, body := lex.SplitQuoted(p.names.Spelling(p.tok))
		if e != lex.Plain && encoding != lex.Plain && e != encoding {
			p.failf(p.tok.Pos, "cannot join string literals with different prefixes")
		}
		parts, encoding, size = append(parts, p.tok), max(encoding, e), size+len(body)
		p.countData(len(body)*encoding.UnitSize()+len(`""`), p.tok.Pos)
		p.countNode()
	}
	data := make([]byte, 0, size*encoding.UnitSize())
	for _, part := range parts {
		var err error
		_, body := lex.SplitQuoted(p.names.Spelling(part))
		data, err = lex.Unescape(data, body, encoding)
		p.checkEscapes(err, part.Pos)
	}
	return data, encoding
}

// plainString parses a string that is meant for the compiler.
func (p *parser) plainString() string {
	pos := p.tok.Pos
	data, encoding := p.stringBytes()
	if encoding.UnitSize() != 1 {
		p.failf(pos, "a wide string is not allowed here")
	}
	return string(data)
}

func (p *parser) stringLiteral() operand {
	pos := p.tok.Pos
	data, encoding := p.stringBytes()
	s := p.stringSymbol(data, p.unitType(encoding), pos)
	return p.global(s, s.typ, pos)
}

// stringSymbol defines an array that holds data and a terminating zero.
func (p *parser) stringSymbol(data []byte, unit *ctype.Type, pos source.Pos) *symbol {
	s := p.newSymbol(".str", p.stringType(unit, uint32(len(data))/unit.Size+1), pos, true)
	s.literal, s.defined, s.image = true, true, imageOf(data)
	return s
}

// stringType shares the types of narrow strings, of which there are many.
func (p *parser) stringType(unit *ctype.Type, length uint32) *ctype.Type {
	if unit != p.types.Basic(ctype.Char) {
		return ctype.ArrayOf(unit, length)
	}
	if p.stringTypes[length] == nil {
		p.stringTypes[length] = ctype.ArrayOf(unit, length)
	}
	return p.stringTypes[length]
}

// literalOf returns the symbol of a string literal, or nil if e is not one.
func (p *parser) literalOf(e *astpb.Expr) *symbol {
	if e.Op == astpb.Expr_GLOBAL && p.all[e.Value].literal {
		return p.all[e.Value]
	}
	return nil
}

// functionName returns __func__.
func (p *parser) functionName(pos source.Pos) operand {
	f := p.fn
	if f.symbol == nil {
		p.Warnf("predefined-identifier-outside-function", pos, "predefined identifier is valid only inside a function")
	}
	if f.nameString == nil {
		f.nameString = p.stringSymbol([]byte(f.name), p.types.Basic(ctype.Char).Qualified(ctype.Const), pos)
	}
	return p.global(f.nameString, f.nameString.typ, pos)
}

// literalText returns the characters of a narrow string literal, up to the first zero.
func (p *parser) literalText(e *astpb.Expr) (string, bool) {
	s := p.literalOf(e)
	if s == nil || s.typ.Elem.Size != 1 {
		return "", false
	}
	text := make([]byte, s.typ.Size)
	s.image.read(0, text)
	return string(text[:bytes.IndexByte(text, 0)]), true
}
