package randomc

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// A machine is a loop around a function that steps a few small numbers by nested tests.
// That has no memory, and much for the passes that reason about branches and ranges.
type machine struct{ *rand.Rand }

func (m machine) one(choices ...string) string { return choices[m.IntN(len(choices))] }

func (m machine) variable() string { return m.one("*a", "*b", "*c") }

func (m machine) constant() string {
	return m.one("0", "0", "1", "2", "2", "3", "4", "8", "16", "255", "-1")
}

func (m machine) operand() string {
	if m.IntN(5) == 0 {
		return m.variable()
	}
	return m.constant()
}

func (m machine) condition(depth int) string {
	if depth > 0 && m.IntN(3) > 0 {
		return "(" + m.condition(depth-1) + m.one(" && ", " || ") + m.condition(depth-1) + ")"
	}
	return "(" + m.variable() + m.one(" == ", " == ", " != ", " < ", " < ", " <= ", " > ", " & ") + m.operand() + ")"
}

func (m machine) statements(depth int) (text string) {
	for range 1 + m.IntN(3) {
		switch kind := m.IntN(8); {
		case kind < 3 && depth > 0:
			text += "if " + m.condition(2) + " {" + m.statements(depth-1) + m.one("", "return 1;", "return 1;") + "}\n"
		case kind == 3 && depth > 0:
			text += fmt.Sprintf("switch (%s) { case 0: %s case 2: %s return 1; case 3 ... 4: %s }\n", m.variable(), m.statements(0), m.statements(0), m.statements(0))
		case kind == 4:
			text += "if " + m.condition(2) + " return 1;"
		default:
			text += fmt.Sprintf(m.one("%s = %s;", "%s = %s;", "%s = %[1]s + 1u;%.0[2]s", "%s = %[1]s * 2u;%.0[2]s", "%s = (unsigned)%[1]s - %s;"), m.variable(), m.operand())
		}
	}
	return text
}

func machines(seed uint64) string {
	const count = 40
	m, text := machine{rand.New(rand.NewPCG(seed, 0))}, "#include <stdio.h>\n"
	var calls strings.Builder
	for i := range count {
		kind := func() string {
			return m.one("unsigned char", "unsigned char", "signed char", "unsigned", "int", "unsigned long long")
		}
		a, b, c := kind(), kind(), kind()
		text += fmt.Sprintf("static int step%d(%s *a, %s *b, %s *c) {\n%s%sreturn %s;\n}\n", i, a, b, c, m.statements(2), m.statements(2), m.one("0", "1", m.condition(1)))
		text += fmt.Sprintf(`__attribute__((noinline)) unsigned run%d(void) {
			%s a = 0; %s b = 0; %s c = 0; unsigned hash = 0;
			for (int n = 0; step%[1]d(&a, &b, &c) && n < 40; n++) hash = ((hash * 31 + a) * 31 + b) * 31 + c;
			return hash;
		}`+"\n", i, a, b, c)
		fmt.Fprintf(&calls, "printf(\"run%d %%u\\n\", run%[1]d());\n", i)
	}
	if seed%3 == 0 {
		text += m.interpreter()
		calls.WriteString("printf(\"interpret %u\\n\", start());\n")
	}
	return text + "int main(void) {\n" + calls.String() + "}\n"
}

func TestMachines(t *testing.T) {
	eachProgram(t, *count/10+1, func(seed uint64) map[string]string { return map[string]string{"unit0.c": machines(seed)} }, agreeAtEachLevel)
}
