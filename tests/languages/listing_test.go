package languages

import (
	bin "encoding/binary"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// listing interprets three-address code.
type listing struct {
	t         *testing.T
	functions []*procedure // the address of one is its index
	globals   map[string]int32
	memory    []byte
	free      int32 // the first byte that no variable has
	pushed    []int32
	out       strings.Builder
}

type procedure struct {
	name   string
	params []string
	locals []string
	temps  int // as its heading claims
	code   [][]string
	labels map[string]int
}

var (
	heading    = regexp.MustCompile(`^(\S+)\((.*)\): // (\d+) temporar`)
	sized      = regexp.MustCompile(`^(\S+)\[(\d+)\]`)
	globalPart = regexp.MustCompile(`(\d+): (?:("(?:[^"\\]|\\.)*")|&([\w.]+)([-+]\d+)?|(-?\d+))`)
	access     = regexp.MustCompile(`^\*(?:\(([iu])(\d+)\))?(t\d+)$`)
	tempName   = regexp.MustCompile(`^t\d+$`)
)

func integer(text string) int32 {
	n, _ := strconv.Atoi(text)
	return int32(n)
}

func parseListing(t *testing.T, text string) *listing {
	l := &listing{t: t, functions: []*procedure{nil}, globals: map[string]int32{}, memory: make([]byte, 1<<20), free: 16}
	var data []string
	for line := range strings.Lines(text) {
		words, f := strings.Fields(strings.ReplaceAll(line, ",", "")), l.functions[len(l.functions)-1]
		switch m := heading.FindStringSubmatch(line); {
		case len(words) == 0:
		case words[0] == "Global":
			l.declare(l.globals, words[1])
			data = append(data, strings.TrimPrefix(line, "Global "))
		case m != nil:
			l.globals[m[1]] = int32(len(l.functions))
			params := strings.Fields(strings.ReplaceAll(m[2], ",", ""))
			l.functions = append(l.functions, &procedure{name: m[1], params: params, temps: int(integer(m[3])), labels: map[string]int{}})
		case words[0] == "Local":
			f.locals = words[1:]
		case strings.HasSuffix(words[0], ":"):
			f.labels[strings.TrimSuffix(words[0], ":")] = len(f.code)
		default:
			f.code = append(f.code, words)
		}
	}
	for _, line := range data {
		l.initialize(line)
	}
	return l
}

func (l *listing) declare(scope map[string]int32, name string) {
	size := int32(4)
	if m := sized.FindStringSubmatch(name); m != nil {
		name, size = m[1], integer(m[2])
	}
	scope[name] = l.free
	l.free += (size + 15) &^ 15
}

func (l *listing) initialize(line string) {
	start := l.globals[sized.FindStringSubmatch(line)[1]]
	for _, m := range globalPart.FindAllStringSubmatch(line, -1) {
		if text, err := strconv.Unquote(m[2]); err == nil {
			copy(l.memory[start+integer(m[1]):], text)
		} else {
			bin.LittleEndian.PutUint32(l.memory[start+integer(m[1]):], uint32(l.globals[m[3]]+integer(m[4])+integer(m[5])))
		}
	}
}

// activation is one call. It has no more temporaries than its heading claims.
type activation struct {
	*listing
	locals map[string]int32
	temps  []int32
}

func (a *activation) address(name string) int32 {
	for _, scope := range []map[string]int32{a.locals, a.globals} {
		if address, known := scope[name]; known {
			return address
		}
	}
	a.t.Fatalf("%s is not declared", name)
	return 0
}

// bytes returns the memory that a variable or an access through * stands for.
func (a *activation) bytes(operand string) (bytes []byte, signed bool) {
	m := access.FindStringSubmatch(operand)
	switch {
	case m == nil:
		return a.memory[a.address(operand):][:4], false
	case m[1] == "":
		return a.memory[a.read(m[3]):][:4], false
	}
	return a.memory[a.read(m[3]):][:integer(m[2])/8], m[1] == "i"
}

func (a *activation) read(operand string) int32 {
	switch {
	case isConstant(operand):
		return integer(operand)
	case operand[0] == '&':
		return a.address(operand[1:])
	case tempName.MatchString(operand):
		return a.temps[integer(operand[1:])]
	}
	var word [4]byte
	bytes, signed := a.bytes(operand)
	spare := 32 - 8*copy(word[:], bytes)
	x := int32(bin.LittleEndian.Uint32(word[:]))
	if signed {
		return x << spare >> spare
	}
	return x
}

func (a *activation) write(operand string, x int32) {
	if tempName.MatchString(operand) {
		a.temps[integer(operand[1:])] = x
		return
	}
	bytes, _ := a.bytes(operand)
	copy(bytes, bin.LittleEndian.AppendUint32(nil, uint32(x)))
}

func operate(op string, x, y int32) int32 {
	switch u, v := uint32(x), uint32(y); op {
	case "%":
		return x % y
	case "/u":
		return int32(u / v)
	case "%u":
		return int32(u % v)
	case "&":
		return x & y
	case "|":
		return x | y
	case "^":
		return x ^ y
	case "<<":
		return x << (v % 32)
	case ">>":
		return x >> (v % 32)
	case ">>u":
		return int32(u >> (v % 32))
	case "<u", ">u", "<=u", ">=u":
		return apply(op[:len(op)-1], int32(u^1<<31), int32(v^1<<31))
	}
	return apply(op, x, y)
}

func (l *listing) call(f *procedure, args []int32) int32 {
	defer func(free int32) { l.free = free }(l.free)
	a := activation{l, map[string]int32{}, make([]int32, f.temps)}
	for _, name := range f.locals {
		l.declare(a.locals, name)
	}
	for i, name := range f.params {
		l.declare(a.locals, name)
		a.write(name, args[i])
	}
	for pc := 0; ; {
		w := f.code[pc]
		switch pc++; {
		case w[0] == "Return" && len(w) == 1:
			return 0
		case w[0] == "Return":
			return a.read(w[1])
		case w[0] == "Goto", w[0] == "IfZ":
			if w[0] == "Goto" || a.read(w[1]) == 0 {
				pc = f.labels[w[len(w)-1]]
			}
		case w[0] == "Push":
			l.pushed = append(l.pushed, a.read(w[1]))
		case w[0] == "Pop":
			l.pushed = l.pushed[:len(l.pushed)-int(integer(w[1]))]
		case w[0] == "Call":
			a.invoke(w[1], f.code[pc])
		case w[2] == "Call":
			a.write(w[0], a.invoke(w[3], f.code[pc]))
		case len(w) == 3:
			a.write(w[0], a.read(w[2]))
		default:
			a.write(w[0], operate(w[3], a.read(w[2]), a.read(w[4])))
		}
	}
}

// invoke learns the number of arguments from the Pop that follows a call.
func (a *activation) invoke(callee string, next []string) int32 {
	var args []int32
	if next[0] == "Pop" {
		args = a.pushed[len(a.pushed)-int(integer(next[1])):]
	}
	switch {
	case callee == "printf":
		a.printf(args)
	case callee == "memmove":
		copy(a.memory[args[0]:], a.memory[args[1]:][:args[2]])
	case callee == "memset":
		copy(a.memory[args[0]:], strings.Repeat(string([]byte{byte(args[1])}), int(args[2])))
	case callee[0] == '*':
		return a.call(a.functions[a.read(callee[1:])], args)
	default:
		return a.call(a.functions[a.address(callee)], args)
	}
	return args[0]
}

// printf knows %d and %s.
func (l *listing) printf(args []int32) {
	text := func(at int32) string {
		s, _, _ := strings.Cut(string(l.memory[at:][:200]), "\x00")
		return s
	}
	var values []any
	for i, verb := range strings.Split(text(args[0]), "%")[1:] {
		if values = append(values, args[i+1]); verb[0] == 's' {
			values[i] = text(args[i+1])
		}
	}
	fmt.Fprintf(&l.out, text(args[0]), values...)
}
