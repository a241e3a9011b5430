package cpp

import (
	_ "embed" // for the target's macros
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/frontend/internal/source"
)

// targetText has one line for each macro that describes the target, as it
// would follow #define.
//
//go:embed target.txt
var targetText string

// targetMacros maps the name of each such macro to the rest of its line.
var targetMacros = sync.OnceValue(func() map[string]string {
	macros := make(map[string]string, strings.Count(targetText, "\n"))
	for line := range strings.Lines(targetText) {
		end := strings.IndexAny(line, " (\r\n")
		macros[line[:end]] = line[end:]
	}
	return macros
})

// predefine defines a name if it is a predefined macro. This happens when the
// name is first met, so a unit pays only for the macros that it mentions.
func (p *Preprocessor) predefine(name uint32) {
	text := p.Table.Names[name].Text
	if rest, ok := targetMacros()[text]; ok {
		m := &macro{}
		scanner := lex.NewScanner(p.Table, p.Unit, 0, strings.Replace(rest, "\r", "", 1))
		p.readDefinition(m, &scanner)
		p.install(name, m)
	} else if compute := dynamicMacro(text); compute != nil {
		p.install(name, &macro{dynamic: func(p *Preprocessor, name lex.Token) {
			p.push(run{tokens: []lex.Token{compute(p, name)}, pos: name.Pos})
		}})
	}
}

// dynamicMacro returns the function that computes a macro's one token, or nil.
func dynamicMacro(text string) func(p *Preprocessor, name lex.Token) lex.Token {
	switch text {
	case "__FILE__", "__FILE_NAME__", "__BASE_FILE__":
		return (*Preprocessor).fileMacro
	case "__LINE__", "__COUNTER__", "__INCLUDE_LEVEL__":
		return (*Preprocessor).countMacro
	case "__DATE__", "__TIME__", "__TIMESTAMP__":
		return (*Preprocessor).timeMacro
	case "__has_include", "__has_include_next", "__has_embed":
		return (*Preprocessor).hasFile
	case "__has_builtin", "__has_attribute", "__has_c_attribute", "__has_feature", "__has_extension":
		return (*Preprocessor).hasFeature
	}
	return nil
}

func (p *Preprocessor) number(n int) lex.Token { return p.Table.Literal(lex.Number, strconv.Itoa(n)) }

// FileName returns the name by which a program knows one of its files.
func (p *Preprocessor) FileName(path string) string { return p.options.MacroPrefixes.Apply(path) }

func (p *Preprocessor) fileMacro(name lex.Token) lex.Token {
	file := p.Unit.Position(name.Pos).File
	if p.text(name) == "__BASE_FILE__" {
		file = p.Unit.Views[source.MainView].Name
	}
	if file = p.FileName(file); p.text(name) == "__FILE_NAME__" {
		file = file[strings.LastIndexAny(file, `/\`)+1:]
	}
	p.checkLength(len(file), name.Pos)
	return p.Table.Literal(lex.String, lex.Quote(file))
}

func (p *Preprocessor) countMacro(name lex.Token) lex.Token {
	switch p.text(name) {
	case "__LINE__":
		return p.number(p.Unit.Position(name.Pos).Line)
	case "__COUNTER__":
		p.counter++
		return p.number(p.counter - 1)
	}
	return p.number(len(p.suspended))
}

// timeMacro never reads the clock, so that builds are reproducible.
func (p *Preprocessor) timeMacro(name lex.Token) lex.Token {
	var seconds int64
	if text := os.Getenv("SOURCE_DATE_EPOCH"); text != "" {
		var err error
		if seconds, err = strconv.ParseInt(text, 10, 38); err != nil || seconds < 0 {
			p.Unit.Errorf(name.Pos, "SOURCE_DATE_EPOCH is not a number of seconds: %q", text)
		}
	}
	layout := time.ANSIC
	switch p.text(name) {
	case "__DATE__":
		layout = "Jan _2 2006"
	case "__TIME__":
		layout = time.TimeOnly
	}
	return p.Table.Literal(lex.String, lex.Quote(time.Unix(seconds, 0).UTC().Format(layout)))
}

func (p *Preprocessor) hasFile(name lex.Token) lex.Token {
	if !p.scanner.InDirective || p.unexpanded().Kind != lex.LParen {
		p.Unit.Errorf(name.Pos, "'%s' must be used in a directive, with a parenthesised file name", p.text(name))
		return p.number(0)
	}
	p.nest(name.Pos)
	defer func() { p.nesting-- }()
	if p.text(name) == "__has_embed" {
		return p.number(p.hasResource())
	}
	h, ok := p.headerName()
	if !ok {
		return p.number(0)
	}
	if tok := p.Next(); tok.Kind != lex.RParen {
		p.Unit.Errorf(tok.Pos, "expected ')' after the file name")
	}
	f, _ := p.find(h, p.text(name) == "__has_include_next")
	return p.number(int(truth(f != nil).bits))
}

// hasResource returns the value of one of the __STDC_EMBED_ macros.
func (p *Preprocessor) hasResource() int {
	const notFound, found, empty = 0, 1, 2
	r, ok := p.resource(lex.RParen)
	if !ok || r.unknown != "" {
		return notFound
	}
	r.limit = min(r.limit, 1)
	switch data, ok := p.readResource(r); {
	case !ok:
		return notFound
	case len(data) == 0:
		return empty
	}
	return found
}

func (p *Preprocessor) hasFeature(name lex.Token) lex.Token {
	operand := p.parenthesized(name)
	p.checkLength(p.Table.Length(operand), name.Pos)
	feature := strings.ReplaceAll(p.Table.Join(operand), " ", "")
	has := false
	switch p.text(name) {
	case "__has_builtin":
		has = p.options.HasBuiltin(feature)
	case "__has_attribute":
		has = p.options.HasAttribute(feature)
	case "__has_c_attribute":
		vendor, attribute, scoped := strings.Cut(feature, "::")
		if !scoped {
			return p.number(standardAttributeDate(strings.Trim(feature, "_")))
		}
		vendor = strings.Trim(vendor, "_")
		has = (vendor == "gnu" || vendor == "clang") && p.options.HasAttribute(attribute)
	default:
		switch strings.Trim(feature, "_") {
		case "c_alignas", "c_alignof", "c_atomic", "c_generic_selections", "c_static_assert", "c_thread_local":
			has = true
		}
	}
	return p.number(int(truth(has).bits))
}

func standardAttributeDate(name string) int {
	switch name {
	case "deprecated", "fallthrough", "maybe_unused", "nodiscard", "noreturn", "Noreturn", "reproducible", "unsequenced":
		return 202311
	}
	return 0
}
