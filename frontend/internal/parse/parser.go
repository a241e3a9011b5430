// Package parse parses and checks C.
package parse

import (
	"github.com/weircc/weir/frontend/internal/cpp"
	"github.com/weircc/weir/proto/astpb"
)

// Options are the choices that change the meaning of a program.
type Options struct{ UnsignedChar, Freestanding bool }

// Unit parses a translation unit.
func Unit(pp *cpp.Preprocessor, _ Options, _ func(*astpb.Decl) error) {
	pp.Unit.Fatalf(0, "only preprocessing is supported")
}

// HasBuiltin answers __has_builtin.
func HasBuiltin(string) bool { return false }

// HasAttribute answers __has_attribute.
func HasAttribute(string) bool { return false }
