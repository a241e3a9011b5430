package languages

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// assembly is Pseudo Assembly as the reference interpreter and the checker see it.
type assembly struct {
	code   []instruction
	starts map[string]int
	phis   map[string][]phi
}

type instruction struct {
	label, kind string // the kind is "<-", an operator or a keyword
	dest        string
	args        []string
	target      string
}

type phi struct {
	dest string
	args map[string]string
}

func parseAssembly(text string) *assembly {
	a, label := &assembly{starts: map[string]int{}, phis: map[string][]phi{}}, ""
	for line := range strings.Lines(strings.NewReplacer("(", " ", ",", " ", ")", " ", "r_ret", "rret").Replace(text)) {
		line, _, _ = strings.Cut(line, "//")
		w := strings.Fields(line)
		if len(w) > 0 && strings.HasSuffix(w[0], ":") {
			label, w = strings.TrimSuffix(w[0], ":"), w[1:]
			a.starts[label] = len(a.code)
		}
		switch {
		case len(w) == 0:
		case w[0] == "ret":
			a.code = append(a.code, instruction{label: label, kind: "ret", args: []string{"rret"}})
		case w[0] == "goto":
			a.code = append(a.code, instruction{label: label, kind: "goto", target: w[1]})
		case w[0] == "ifn":
			a.code = append(a.code, instruction{label: label, kind: "ifn", args: w[1:2], target: w[3]})
		case w[2] == "phi":
			p := phi{w[0], map[string]string{}}
			for _, pair := range w[3:] {
				from, arg, _ := strings.Cut(pair, ":")
				p.args[from] = arg
			}
			a.phis[label] = append(a.phis[label], p)
		case len(w) == 3:
			a.code = append(a.code, instruction{label: label, kind: "<-", dest: w[0], args: w[2:]})
		default:
			a.code = append(a.code, instruction{label: label, kind: w[3], dest: w[0], args: []string{w[2], w[4]}})
		}
	}
	return a
}

func isConstant(operand string) bool { return operand[0] == '-' || operand[0]-'0' < 10 }

// phisAt returns the phis that run as control comes to an instruction.
func (a *assembly) phisAt(pc int) []phi {
	if label := a.code[pc].label; a.starts[label] == pc {
		return a.phis[label]
	}
	return nil
}

// run refuses to read what has not been written.
func (a *assembly) run(t *testing.T, input int32) int32 {
	values := map[string]int32{"input": input}
	read := func(operand string) int32 {
		x, written := values[operand]
		if n, err := strconv.ParseInt(operand, 10, 32); err == nil {
			return int32(n)
		} else if !written {
			t.Fatalf("%s is read before it is written", operand)
		}
		return x
	}
	for pc, from, steps := 0, "", 0; steps < 1e7; steps++ {
		results := map[string]int32{}
		for _, p := range a.phisAt(pc) {
			results[p.dest] = read(p.args[from])
		}
		maps.Copy(values, results)
		in := a.code[pc]
		switch pc, from = pc+1, in.label; in.kind {
		case "ret":
			return read("rret")
		case "goto", "ifn":
			if in.kind == "goto" || read(in.args[0]) == 0 {
				pc = a.starts[in.target]
			}
		case "<-":
			values[in.dest] = read(in.args[0])
		default:
			values[in.dest] = apply(in.kind, read(in.args[0]), read(in.args[1]))
		}
	}
	t.Fatal("the program does not end")
	return 0
}

func (a *assembly) successors(pc int) (next []int) {
	in := a.code[pc]
	if in.target != "" {
		next = append(next, a.starts[in.target])
	}
	if in.kind != "goto" && in.kind != "ret" && pc+1 < len(a.code) {
		next = append(next, pc+1)
	}
	return next
}

// liveSets solves the textbook equations, and returns the names that are live
// before and after each instruction.
func (a *assembly) liveSets() []map[string]bool {
	sets := make([]map[string]bool, 2*len(a.code))
	for i := range sets {
		sets[i] = map[string]bool{}
	}
	for changed := true; changed; {
		changed = false
		add := func(set map[string]bool, name string) {
			if !isConstant(name) && !set[name] {
				set[name], changed = true, true
			}
		}
		for pc, in := range slices.Backward(a.code) {
			before, after := sets[2*pc], sets[2*pc+1]
			for _, next := range a.successors(pc) {
				phis := a.phisAt(next)
				for name := range sets[2*next] {
					if i := slices.IndexFunc(phis, func(p phi) bool { return p.dest == name }); i >= 0 {
						name = phis[i].args[in.label]
					}
					add(after, name)
				}
			}
			for name := range after {
				if name != in.dest {
					add(before, name)
				}
			}
			for _, name := range in.args {
				add(before, name)
			}
		}
	}
	return sets
}

func (a *assembly) mostLive() (most int) {
	for _, set := range a.liveSets() {
		most = max(most, len(set))
	}
	return most
}

// interference lists the pairs of names that are live at once.
func (a *assembly) interference() string {
	pairs := map[string]bool{}
	for _, set := range a.liveSets() {
		for x := range set {
			for y := range set {
				if x < y {
					pairs[x+"-"+y] = true
				}
			}
		}
	}
	return strings.Join(slices.Sorted(maps.Keys(pairs)), " ")
}

var registerName = regexp.MustCompile(`^r\d+$`)

// usage is what an allocated program takes.
type usage struct{ registers, slots int }

// checkTarget confirms that the program is one for a machine of k registers.
func (a *assembly) checkTarget(k int) (usage, error) {
	if len(a.phis) > 0 {
		return usage{}, fmt.Errorf("%d labels still have phis", len(a.phis))
	}
	registers, slots := map[string]bool{}, map[string]bool{}
	for _, in := range a.code {
		if !slices.Contains(strings.Fields("<- + - * < == ifn goto ret"), in.kind) {
			return usage{}, fmt.Errorf("%s: there is no operator %s", in.label, in.kind)
		}
		for _, name := range append([]string{in.dest}, in.args...) {
			switch {
			case name == "" || name == "rret" || isConstant(name):
			case registerName.MatchString(name):
				if n, _ := strconv.Atoi(name[1:]); n >= k {
					return usage{}, fmt.Errorf("%s: there is no register %s", in.label, name)
				}
				registers[name] = true
			case in.kind != "<-":
				return usage{}, fmt.Errorf("%s: the temporary %s is outside a move", in.label, name)
			case name != "input":
				slots[name] = true
			}
		}
	}
	return usage{len(registers), len(slots)}, nil
}

func (a *assembly) moves() (n int) {
	for _, in := range a.code {
		if in.kind == "<-" {
			n++
		}
	}
	return n
}

func TestCheckerRefuses(t *testing.T) {
	for _, text := range []string{"1: r2 <- 1", "1: r0 <- x + 1", "1: x <- r0 + 1", "1: ifn input goto 1", "1: r0 <- r0 / 2", "1: r0 <- phi(1:r1)\nret"} {
		if _, err := parseAssembly(text).checkTarget(2); err == nil {
			t.Errorf("the checker accepts %q", text)
		}
	}
}
