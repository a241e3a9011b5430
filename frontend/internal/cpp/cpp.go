// Package cpp is the C preprocessor. The parser pulls tokens from it one at a
// time; no preprocessed text is ever built.
package cpp

import (
	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
	"github.com/weircc/weir/internal/base/slab"
	"github.com/weircc/weir/internal/job"
)

// Options say where files are found and what is defined at the start.
type Options struct {
	*job.Job
	// Prelude holds directives to read before the main file.
	Prelude string
	// HasBuiltin and HasAttribute answer __has_builtin and __has_attribute.
	HasBuiltin, HasAttribute func(name string) bool
}

// Preprocessor yields the tokens of one translation unit.
type Preprocessor struct {
	Table *lex.Table
	Unit  *source.Unit
	// Pragmas holds the words of each token of kind Pragma.
	Pragmas [][]lex.Token

	options  Options
	comments []comment // for -C: read, but not yet printed
	search   search
	budget

	input              // the file being read
	suspended  []input // the files that include it
	conditions []condition

	macros    []*macro // indexed by lex.Name.Macro
	saved     map[uint32][]int32
	runs      []run
	spare     [][]lex.Token
	spareArgs []argument
	spacing   lex.Flags // what a macro's name passes on to the next token
	nesting   int       // of arguments being expanded, or of a condition
	produced  int       // tokens made by the current outermost expansion
	counter   int

	embedding  []byte // what remains of the current #embed
	byteTokens []lex.Token

	macroSlab slab.Slab[macro]
	bodySlab  slab.Slab[lex.Token]

	vaArgs, vaOpt uint32
}

// input is a file in the middle of being read.
type input struct {
	scanner lex.Scanner
	file    *file
	// dir is the index of the search directory that supplied the file, or -1.
	dir int
	// first is the position of the file's first token.
	first source.Pos
	// outerConditions counts the conditionals that were open at the #include.
	outerConditions int
	// sealed keeps the end of the file from resuming the one before.
	sealed bool
}

// New returns a preprocessor with no input.
func New(unit *source.Unit, dialect lex.Dialect, options Options) *Preprocessor {
	p := &Preprocessor{Table: lex.NewTable(dialect), Unit: unit, options: options, macros: make([]*macro, 1, 256)}
	p.search = newSearch(&p.options, dialect.Trigraphs())
	p.vaArgs, p.vaOpt = p.Table.Intern("__VA_ARGS__"), p.Table.Intern("__VA_OPT__")
	p.saved = map[uint32][]int32{}
	p.install(p.Table.Intern("_Pragma"), &macro{dynamic: (*Preprocessor).pragmaOperator, functionLike: true})
	p.predefine(p.Table.Intern("_ILP32"))
	unit.MacroToken = p.macroToken
	return p
}

// Start opens the main file. If data is nil, the file is read from path.
func (p *Preprocessor) Start(path string, data []byte) {
	p.audit()
	main := &file{path: path}
	if data != nil {
		main.text = source.Normalize(data, p.search.trigraphs)
		main.announced, p.size = true, len(main.text)
	} else if main = p.load(path); main.err != nil {
		p.Unit.Fatalf(0, "cannot read '%s': %v", path, main.err)
	}
	p.enter(main, -1, false, 0)
	prelude := source.Normalize([]byte(p.options.Prelude), false)
	p.enter(&file{path: "<command line>", text: prelude, announced: true}, -1, false, 0)
}

// Next returns the next token, with macros expanded.
func (p *Preprocessor) Next() lex.Token {
	p.charge(1)
	for {
		tok := p.unexpanded()
		if tok.Kind != lex.Ident || p.Table.Names[tok.Val].Macro == 0 || !p.expand(tok) {
			return tok
		}
	}
}

// unexpanded returns the next token of the innermost expansion or file,
// obeying any directives on the way.
func (p *Preprocessor) unexpanded() lex.Token {
	for {
		var tok lex.Token
		if len(p.runs) > 0 {
			var ok bool
			if tok, ok = p.fromRun(); !ok {
				continue
			}
		} else if tok = p.scanner.Scan(); tok.Kind == lex.Hash && tok.Flags&lex.First != 0 {
			p.directive(tok)
			continue
		} else if tok.Kind == lex.EOF && !p.scanner.InDirective && p.leave() {
			continue
		}
		tok.Flags |= p.spacing
		p.spacing = 0
		return tok
	}
}

func (p *Preprocessor) macroToken(index int32, token int) (string, source.Pos) {
	m := p.macros[index]
	if token < 0 {
		return p.Table.Names[m.name].Text, m.pos
	}
	return p.Table.Names[m.name].Text, m.body[token].Pos
}

// text returns the spelling of an identifier, and "" for any other token.
func (p *Preprocessor) text(tok lex.Token) string {
	if tok.Kind != lex.Ident {
		return ""
	}
	return p.Table.Names[tok.Val].Text
}

// tokenize returns the tokens of one line that is not part of any file.
func (p *Preprocessor) tokenize(line string, pos source.Pos) []lex.Token {
	scanner := lex.NewScanner(p.Table, p.Unit, 0, line+" \n")
	var tokens []lex.Token
	for tok := scanner.Scan(); tok.Kind != lex.EOF; tok = scanner.Scan() {
		tok.Pos = pos
		tok.Flags &^= lex.First
		tokens = p.keep(tokens, tok)
	}
	return tokens
}
