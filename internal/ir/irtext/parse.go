package irtext

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/verify"
)

type parser struct {
	scanner
	unit    *ir.Unit
	symbols map[string]*ir.Symbol // by token; Index is -1 until declared
}

// Parse reads the text of a unit, and verifies it.
func Parse(text string) (u *ir.Unit, err error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case syntaxError:
			u, err = nil, problem.error
		default:
			panic(problem)
		}
	}()
	p := parser{scanner: scanner{rest: text, line: 1}, unit: new(ir.Unit), symbols: map[string]*ir.Symbol{}}
	p.take()
	for p.skipBlankLines(); p.tok != ""; p.skipBlankLines() {
		p.item()
	}
	for _, name := range slices.Sorted(maps.Keys(p.symbols)) {
		if p.symbols[name].Index < 0 {
			return nil, fmt.Errorf("%s is not declared", name)
		}
	}
	return p.unit, verify.Unit(p.unit)
}

func (p *parser) item() {
	switch word := p.take(); word {
	case "unit":
		p.unit.Source = p.quoted()
		p.unit.Level = p.level()
	case "program":
		p.unit.Program = p.program()
	case "cast":
		from := p.castSide()
		p.expect("to")
		p.unit.Casts = append(p.unit.Casts, ir.Cast{From: from, To: p.castSide()})
	case "data":
		if s := p.declare(false); p.accept("size") {
			s.Data = p.data()
		}
	case "func":
		s := p.declare(true)
		level, tuning := p.level(), ir.Tuning(0)
		for ir.TuningTable.Named(p.tok) != 0 {
			tuning |= ir.TuningTable.Named(p.take())
		}
		var start *ir.Pos
		if p.accept("from") {
			start = p.position()
		}
		if p.accept("{") {
			s.Func = p.function(s)
			s.Func.Level, s.Func.Tuning, s.Func.Start = level, tuning, start
		}
	default:
		p.failf("expected unit, program, cast, data or func, got %q", word)
	}
}

func (p *parser) program() *ir.Program {
	p.expect("stack")
	program := &ir.Program{StackSize: p.uint32()}
	if p.accept("pages") {
		program.InitialPages = p.uint32()
	}
	if p.accept("max_pages") {
		program.MaxPages = p.uint32()
	}
	for _, choice := range programChoices(program) {
		*choice.made = p.accept(choice.word)
	}
	return program
}

// position parses "file":line:column, and then for inlined code: in "callee"
// from, and the position of the call.
func (p *parser) position() *ir.Pos {
	first := new(ir.Pos)
	for pos, depth := first, 0; depth <= ir.MaxInlineDepth; pos, depth = pos.Call, depth+1 {
		pos.File = p.quoted()
		p.expect(":")
		pos.Line = p.uint32()
		p.expect(":")
		if pos.Column = p.uint32(); !p.accept("in") {
			return first
		}
		pos.Callee, pos.Call = p.quoted(), new(ir.Pos)
		p.expect("from")
	}
	p.failf("a position has too many calls")
	return nil
}

func (p *parser) level() ir.Level {
	level, ok := named(p.tok, ir.Os+1)
	if ok {
		p.take()
	}
	return level
}

func (p *parser) typeNamed(name string) ir.Type {
	t, ok := named(name, ir.NumTypes)
	if !ok {
		p.failf("expected a type, got %q", name)
	}
	return t
}

func (p *parser) castSide() *ir.Signature {
	if p.accept("data") {
		return nil
	}
	return p.signature()
}

func (p *parser) signature() *ir.Signature {
	sig := new(ir.Signature)
	for p.expect("("); !p.accept(")"); p.accept(",") {
		t := p.typeNamed(p.take())
		if t == ir.Void {
			p.failf("a parameter cannot be void")
		}
		sig.Params = append(sig.Params, t)
	}
	sig.Result = p.typeNamed(p.take())
	sig.Variadic = p.accept("variadic")
	return sig
}

// symbol parses a mention of a symbol, which may be declared later.
func (p *parser) symbol() *ir.Symbol {
	if len(p.tok) < 2 || p.tok[0] != '@' {
		p.failf("expected a symbol, got %q", p.tok)
	}
	if p.symbols[p.tok] == nil {
		name, _, _ := strings.Cut(p.tok[1:], "#")
		if quoted, err := strconv.QuotedPrefix(p.tok[1:]); err == nil {
			name, _ = strconv.Unquote(quoted)
		}
		p.symbols[p.tok] = &ir.Symbol{Name: name, Index: -1}
	}
	return p.symbols[p.take()]
}

func (p *parser) declare(isFunc bool) *ir.Symbol {
	s := p.symbol()
	if s.Index >= 0 {
		p.failf("%s is declared twice", s.Name)
	}
	if isFunc {
		s.Sig = p.signature()
	}
	for p.attribute(s) {
	}
	if s.Alias != nil && !p.atLineEnd() {
		p.failf("an alias cannot have a body")
	}
	return p.unit.Add(s)
}

func (p *parser) attribute(s *ir.Symbol) bool {
	priority := func() *uint32 {
		n := p.uint32()
		return &n
	}
	linkage, inlining := slices.Index(linkageWords[:], p.tok), slices.Index(inliningWords[:], p.tok)
	switch {
	case linkage > 0:
		s.Linkage = ir.Linkage(linkage)
		p.take()
	case inlining > 0:
		s.Inlining = ir.Inlining(inlining)
		p.take()
	case ir.MarkTable.Named(p.tok) != 0:
		s.Marks |= ir.MarkTable.Named(p.take())
	case p.accept("constructor"):
		s.Constructor = priority()
	case p.accept("destructor"):
		s.Destructor = priority()
	case p.accept("import"):
		s.ImportModule, s.ImportName = p.quoted(), p.quoted()
	case p.accept("export"):
		s.ExportName = p.quoted()
	case p.accept("alias"):
		s.Alias = p.symbol()
	default:
		return false
	}
	return true
}

func (p *parser) data() *ir.Data {
	d := &ir.Data{Size: p.uint32()}
	p.expect("align")
	d.Align = p.uint32()
	d.ReadOnly = p.accept("read_only")
	d.Mergeable = p.accept("mergeable")
	for p.expect("{"); !p.accept("}"); {
		offset := p.uint32()
		if p.expect(":"); strings.HasPrefix(p.tok, "@") {
			d.Addresses = append(d.Addresses, ir.Address{Offset: offset, Symbol: p.symbol(), Addend: p.offset()})
		} else {
			d.Chunks = append(d.Chunks, ir.Chunk{Offset: offset, Bytes: []byte(p.quoted())})
		}
	}
	return d
}
