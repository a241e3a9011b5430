package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// An expr is an expression: its text, and what it means. It has no side effects, so
// the order of evaluation cannot matter.
type expr struct {
	text   string
	loose  bool // it needs parentheses as an operand
	typ    *ctype
	eval   func(*machine) value
	source *lvalue // what it reads, if it does no more than that
}

func (e *expr) String() string {
	if e.loose {
		return "(" + e.text + ")"
	}
	return e.text
}

func (e *expr) test(m *machine) bool { return e.eval(m).bits != 0 }

func evalAll(m *machine, list []*expr) []value {
	values := make([]value, len(list))
	for i, e := range list {
		values[i] = e.eval(m)
	}
	return values
}

func commas(list []*expr) string {
	texts := make([]string, len(list))
	for i, e := range list {
		texts[i] = e.text
	}
	return strings.Join(texts, ", ")
}

type lvalue struct {
	text        string
	typ         *ctype
	route       string // the variable or pointer that it starts from
	locate      func(*machine) place
	addressable bool
	bitField    bool
	reserved    bool
	anchor      *expr
}

// A stmt is a statement or a declaration.
type stmt struct {
	text     string // with a hole for each block
	blocks   []*block
	exec     func(*machine) signal
	declares *variable
	calls    bool
	parent   *block
	trial    *trial // the last that reached it
}

// simple makes a statement that always proceeds to the next.
func simple(text string, effect func(*machine)) *stmt {
	return &stmt{text: text + ";", exec: func(m *machine) signal {
		effect(m)
		return proceed
	}}
}

// hole marks the place of a block in a statement's text.
const hole = "@"

func compound(text string, exec func(*machine) signal, blocks ...*block) *stmt {
	s := &stmt{text: text, exec: exec, blocks: blocks}
	for _, b := range blocks {
		b.owner = s
	}
	return s
}

type block struct {
	stmts      []*stmt
	head, tail int       // how many statements must stay first, and last
	owner      *stmt     // nil for a function's body
	function   *function // set only for that
	loop       bool
	breakable  bool
	counter    *variable
	until      *expr // of a loop that only its last statement leaves, the condition for that
	trial      *trial
	sealed     bool // no goto may enter it, and what alloca gave within it ends with it
}

func newBlock(stmts ...*stmt) *block {
	b := new(block)
	b.insert(0, stmts...)
	return b
}

func (b *block) insert(at int, stmts ...*stmt) {
	b.stmts = slices.Insert(b.stmts, at, stmts...)
	for _, s := range stmts {
		s.parent = b
	}
}

// outwards yields b and the blocks around it.
func (b *block) outwards(yield func(*block) bool) {
	for yield(b) && b.owner != nil {
		b = b.owner.parent
	}
}

// blocksOf returns all the blocks within some statements.
func blocksOf(stmts []*stmt) (blocks []*block) {
	for _, s := range stmts {
		for _, b := range s.blocks {
			blocks = append(append(blocks, b), blocksOf(b.stmts)...)
		}
	}
	return blocks
}

// isGuard reports whether b leads up to a jump or a call.
func (b *block) isGuard() bool { return b.head == 0 && b.tail > 0 && !b.loop }

// level counts the blocks around b.
func (b *block) level() int { return len(slices.Collect(b.outwards)) - 1 }

// find returns the index of the statement that is or holds s, or -1.
func (b *block) find(s *stmt) int {
	for s != nil && s.parent != b {
		s = s.parent.owner
	}
	return slices.Index(b.stmts, s)
}

// mentions counts the statements, at any depth, that use a name, or one that starts with it.
func mentions(stmts []*stmt, name string) (n int) {
	for _, s := range stmts {
		if strings.Contains(s.text, name) {
			n++
		}
		for _, inner := range s.blocks {
			n += mentions(inner.stmts, name)
		}
	}
	return n
}

// prune removes the declarations that nothing uses and that call nothing, and empty scopes.
func (b *block) prune() {
	for i, s := range slices.Backward(b.stmts) {
		if s.declares != nil && !s.calls && mentions(b.stmts, s.declares.name) == 1 || s.text == hole && len(s.blocks[0].stmts) == 0 {
			b.stmts = slices.Delete(b.stmts, i, i+1)
		}
	}
}

func (b *block) print(out *strings.Builder, indent string) {
	out.WriteString("{\n")
	for _, s := range b.stmts {
		out.WriteString(indent + "  ")
		for i, text := range strings.Split(s.text, hole) {
			out.WriteString(text)
			if i < len(s.blocks) {
				s.blocks[i].print(out, indent+"  ")
			}
		}
		out.WriteString("\n")
	}
	out.WriteString(indent + "}")
}

type function struct {
	name     string
	prefix   string // its storage class and attributes
	unit     int
	result   *ctype
	params   []*variable
	variadic int // how many of them come through an ellipsis
	body     *block
	slots    int
	answer   *variable // what it returns at its end
	indirect bool      // a global points to it
}

func (f *function) isStatic() bool { return strings.HasPrefix(f.prefix, "static") }

func (v *variable) declaration() string {
	name := v.name
	if v.restrict {
		name = "restrict " + name
	}
	if v.volatile {
		name = "volatile " + name
	}
	return v.typ.declare(name)
}

func (f *function) signature(name string) string {
	var params []string
	for _, p := range f.params[:len(f.params)-f.variadic] {
		params = append(params, p.declaration())
	}
	if f.variadic > 0 {
		params = append(params, "...")
	}
	return fmt.Sprintf("%s %s(%s)", f.result.name, name, strings.Join(params, ", "))
}

func (f *function) print(out *strings.Builder) {
	fmt.Fprintf(out, "\n%s%s ", f.prefix, f.signature(f.name))
	body := *f.body
	if named := len(f.params) - f.variadic; f.variadic > 0 {
		prologue := []*stmt{{text: "__builtin_va_list args;"}, {text: "__builtin_va_start(args, " + f.params[named-1].name + ");"}}
		for _, p := range f.params[named:] {
			prologue = append(prologue, &stmt{text: fmt.Sprintf("%s = __builtin_va_arg(args, %s);", p.declaration(), p.typ.name)})
		}
		body.stmts = slices.Concat(prologue, []*stmt{{text: "__builtin_va_end(args);"}}, body.stmts)
	}
	body.print(out, "")
	out.WriteString("\n")
}
