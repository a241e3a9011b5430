// Package tac translates the C AST to a listing of three-address code, which
// docs/languages.md defines. Its values are 32-bit integers and pointers.
package tac

import (
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/proto/astpb"
)

// Temps is a way to name temporaries.
type Temps uint8

// The ways.
const (
	Naive    Temps = iota // a new one for each subexpression
	Stack                 // reused like a stack
	Weighted              // likewise, and the heavier operand goes first (Sethi and Ullman 1970)
)

const wordSize = 4

type unit struct {
	temps   Temps
	files   []string
	types   []*astpb.Type
	symbols []*astpb.Symbol
	globals []string // by symbol
	names   namer
	out     strings.Builder
}

// refusal is the panic that ends a listing early.
type refusal diag.Diagnostic

// Listing returns the text for a whole unit that astcheck accepts. What that
// cannot express goes to report, and the result is then diag.ErrReported.
func Listing(decls []*astpb.Decl, temps Temps, report func(diag.Diagnostic)) (text string, err error) {
	defer func() {
		switch problem := recover().(type) {
		case nil:
		case refusal:
			report(diag.Diagnostic(problem))
			err = diag.ErrReported
		default:
			panic(problem)
		}
	}()
	u := &unit{temps: temps}
	for _, d := range decls {
		u.files = append(u.files, d.GetTables().GetFiles()...)
		u.types = append(u.types, d.GetTables().GetTypes()...)
		u.symbols = append(u.symbols, d.GetSymbols().GetSymbols()...)
	}
	u.files = append(u.files, "") // for a stream without positions
	u.nameGlobals()
	for _, d := range decls {
		if v := d.GetVariable(); v != nil {
			u.variable(v)
		}
	}
	for _, d := range decls {
		if f := d.GetFunction(); f != nil {
			u.function(f)
		}
	}
	return u.out.String(), nil
}

// namer keeps names apart from one another, from those of an outer namer, and
// from the listing's own.
type namer struct {
	outer *namer
	next  map[string]int // by name given out: the number to try after it
}

var keywords = []string{"IfZ", "Goto", "Push", "Call", "Pop", "Return", "Local", "Global"}

func (n *namer) taken(name string) bool {
	numbered := len(name) > 1 && strings.Contains("tL", name[:1]) && strings.Trim(name[1:], "0123456789") == ""
	return numbered || slices.Contains(keywords, name) || n.next[name] > 0 || n.outer != nil && n.outer.taken(name)
}

func (n *namer) unique(wish string) string {
	if n.next == nil {
		n.next = map[string]int{}
	}
	name := wish
	for n.taken(name) {
		n.next[wish]++
		name = fmt.Sprintf("%s.%d", wish, n.next[wish])
	}
	n.next[name] = 1
	return name
}

// nameGlobals lets the names that other units see go first.
func (u *unit) nameGlobals() {
	u.globals = make([]string, len(u.symbols))
	for _, internal := range []bool{false, true} {
		for i, s := range u.symbols {
			if internal == (s.Linkage == astpb.Symbol_INTERNAL) {
				u.globals[i] = u.names.unique(s.Name)
			}
		}
	}
	for i, s := range u.symbols {
		if s.Alias != nil {
			u.globals[i] = u.globals[*s.Alias]
		}
	}
}

// variable lists the parts of an object that are not zero, each after its offset.
func (u *unit) variable(v *astpb.Variable) {
	var parts []string
	t := u.types[u.symbols[v.Symbol].Type]
	if v.Size%wordSize != 0 || t.Kind == astpb.Type_ARRAY && u.types[t.Element].Size == 1 {
		for _, c := range v.Chunks {
			parts = append(parts, fmt.Sprintf("%d: %+q", c.Offset, c.Data))
		}
	} else {
		parts = words(v.Chunks)
	}
	for _, a := range v.Addresses {
		part := fmt.Sprintf("%d: &%s", a.Offset, u.globals[a.Symbol])
		if a.Addend != 0 {
			part += fmt.Sprintf("%+d", a.Addend)
		}
		parts = append(parts, part)
	}
	if fmt.Fprintf(&u.out, "Global %s[%d]", u.globals[v.Symbol], v.Size); len(parts) > 0 {
		u.out.WriteString(" = " + strings.Join(parts, ", "))
	}
	u.out.WriteByte('\n')
}

func words(chunks []*astpb.Chunk) (parts []string) {
	var offset uint32
	var word int32
	flush := func() {
		if word != 0 {
			parts = append(parts, fmt.Sprintf("%d: %d", offset, word))
		}
	}
	for _, c := range chunks {
		for i, b := range c.Data {
			at := c.Offset + uint32(i)
			if at-at%wordSize != offset {
				flush()
				offset, word = at-at%wordSize, 0
			}
			word |= int32(b) << (at % wordSize * 8)
		}
	}
	flush()
	return parts
}
