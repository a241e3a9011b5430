package parse

import (
	_ "embed" // for the library's prototypes
	"strings"
	"sync"

	"github.com/weircc/weir/frontend/internal/ctype"
	"github.com/weircc/weir/frontend/internal/source"
)

// libraryText lists the functions whose prototypes the compiler knows.
//
//go:embed library.txt
var libraryText string

// librarySignatures maps the name of each such function to its signature.
var librarySignatures = sync.OnceValue(func() map[string]string {
	signatures := map[string]string{}
	for line := range strings.Lines(libraryText) {
		if signature, names, ok := strings.Cut(line, ":"); ok && line[0] != '#' {
			for name := range strings.FieldsSeq(names) {
				signatures[name] = signature
			}
		}
	}
	return signatures
})

// librarySignature returns the signature of a library function, or "".
func librarySignature(name string) string {
	if signature, ok := librarySignatures()[name]; ok {
		return signature
	}
	stem, _ := cutPrecision(name)
	if signature := librarySignatures()[stem]; strings.Contains(signature, "real") || strings.Contains(signature, "complex") {
		return signature
	}
	return ""
}

// libraryType returns the type of a library function, or nil.
func (p *parser) libraryType(name string) *ctype.Type {
	words := strings.Fields(librarySignature(name))
	if len(words) == 0 {
		return nil
	}
	_, precision := cutPrecision(name)
	signature := &ctype.Signature{Prototyped: true, NoReturn: words[0] == "never"}
	for _, word := range words[1:] {
		if signature.Variadic = word == "..."; !signature.Variadic {
			signature.Params = append(signature.Params, p.libraryWord(word, precision))
		}
	}
	return ctype.FunctionOf(p.libraryWord(words[0], precision), signature)
}

// libraryWord returns the type that one word of a signature stands for.
func (p *parser) libraryWord(word string, precision ctype.Kind) *ctype.Type {
	if target, ok := strings.CutSuffix(word, "*"); ok {
		return ctype.PointerTo(p.libraryWord(target, precision))
	}
	if plain, ok := strings.CutPrefix(word, "const-"); ok {
		return p.libraryWord(plain, precision).Qualified(ctype.Const)
	}
	if word == "complex" {
		return p.types.ComplexOf(p.types.Basic(precision))
	}
	return p.types.Basic(map[string]ctype.Kind{
		"void": ctype.Void, "never": ctype.Void, "char": ctype.Char, "int": ctype.Int, "long": ctype.Long,
		"size": ctype.ULong, "llong": ctype.LongLong, "ullong": ctype.ULongLong,
		"float": ctype.Float, "double": ctype.Double, "ldouble": ctype.LongDouble, "real": precision,
	}[word])
}

// libraryFunction refers to the external function of that name, whatever the
// program has declared.
func (p *parser) libraryFunction(name string, pos source.Pos) operand {
	s := p.library[name]
	if s == nil {
		s = p.newSymbol(name, p.libraryType(name), pos, false)
		p.library[name] = s
	}
	return p.global(s, s.typ, pos)
}

// callLibrary expands __builtin_f to a call of f.
func (c *invocation) callLibrary() operand {
	return c.callWith(c.libraryFunction(c.short, c.pos), c.operands...)
}
