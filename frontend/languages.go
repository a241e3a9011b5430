package frontend

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/weircc/weir/frontend/internal/pseudo"
	"github.com/weircc/weir/frontend/internal/simp"
	"github.com/weircc/weir/frontend/internal/small"
	"github.com/weircc/weir/frontend/internal/typedrefs"
	"github.com/weircc/weir/internal/ast/trefast"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/ir"
)

// Language translates a program in one of the small languages to IR that is not
// optimised. Its first error goes to report, and the result is then
// diag.ErrReported.
type Language func(path string, text []byte, report func(diag.Diagnostic)) (*ir.Unit, error)

// LanguageOf returns the small language that a file's name stands for, or nil.
func LanguageOf(path string) Language {
	switch extensionOf(path) {
	case ".simp":
		return simp.Compile
	case ".pa":
		return pseudo.Compile
	case ".tref":
		return CompileTypedRefs
	}
	return nil
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

// CompileSIMP is the Language of SIMP and Pseudo Assembly. If the name does not
// say which, the text does.
func CompileSIMP(path string, text []byte, report func(diag.Diagnostic)) (*ir.Unit, error) {
	if extension := extensionOf(path); extension == ".pa" || extension != ".simp" && pseudo.Starts(text) {
		return pseudo.Compile(path, text, report)
	}
	return simp.Compile(path, text, report)
}

// CompileTypedRefs is the Language of TypedRefs.
func CompileTypedRefs(path string, text []byte, report func(diag.Diagnostic)) (*ir.Unit, error) {
	tree, err := ParseTypedRefs(path, text, report)
	if err != nil {
		return nil, err
	}
	return typedrefs.Lower(tree), nil
}

// ParseTypedRefs is CompileTypedRefs as far as the typed tree.
func ParseTypedRefs(path string, text []byte, report func(diag.Diagnostic)) (*trefast.Tree, error) {
	return typedrefs.Parse(path, text, report)
}

// ReadSmall reads a file or standard input for a Language, and returns its name
// too. It stops once the text is certain to be too large.
func ReadSmall(p *cli.Process, path string) (name string, text []byte, err error) {
	in, err := p.Open(path)
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = in.Close() }()
	text, err = io.ReadAll(io.LimitReader(in, small.MaxSize+1))
	return nameOf(path), text, err
}
