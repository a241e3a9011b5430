package tests

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

var layoutSeeds = flag.Uint64("layouts", 2, "the number of programs of random types to compare with clang")

// layouts writes a program that declares random records, and prints where their parts are.
type layouts struct {
	*rand.Rand
	declarations, prints strings.Builder
	types                []string // that a member may have
	empty                map[string]bool
}

var bitFieldTypes = map[string]int{"_Bool": 1, "char": 8, "unsigned short": 16, "int": 32, "unsigned long": 32, "long long": 64, "small": 8, "loose": 32}

func (l *layouts) oneOf(choices ...string) string { return choices[l.IntN(len(choices))] }

// seldom returns text one time in n.
func (l *layouts) seldom(n int, text string) string {
	if l.IntN(n) == 0 {
		return text
	}
	return ""
}

func (l *layouts) attributes(n int) string {
	return l.seldom(n, " __attribute__((packed))") + l.seldom(n, fmt.Sprintf(" __attribute__((aligned(%d)))", 1<<l.IntN(6)))
}

func (l *layouts) member(record, name string) string {
	if l.IntN(3) == 0 {
		t := l.oneOf("_Bool", "char", "unsigned short", "int", "unsigned long", "long long", "small", "loose")
		if l.IntN(5) == 0 {
			return fmt.Sprintf("%s : %d%s;", t, l.IntN(2)*l.IntN(bitFieldTypes[t]+1), l.attributes(12))
		}
		l.empty[record] = false
		fmt.Fprintf(&l.prints, "BITS(%s, %s)\n", record, name)
		return fmt.Sprintf("%s %s : %d%s;", t, name, 1+l.IntN(bitFieldTypes[t]), l.attributes(12))
	}
	t, bounds := l.types[l.IntN(1+l.IntN(len(l.types)))], ""
	if t != "strict" { // whose size is no multiple of its alignment
		bounds = l.seldom(3, fmt.Sprintf("[%d]", l.IntN(4)))
	}
	l.empty[record] = l.empty[record] && (l.empty[t] || bounds == "[0]")
	if !l.empty[t] && l.IntN(3) == 0 { // clang lets an empty atomic member overlap the next
		t = "_Atomic(" + t + ")"
	}
	fmt.Fprintf(&l.prints, "MEMBER(%s, %s)\n", record, name)
	return t + " " + name + bounds + l.attributes(10) + ";"
}

func (l *layouts) record(name string) {
	l.empty[name] = true
	fmt.Fprintf(&l.prints, "TYPE(%s) TYPE(_Atomic(%[1]s))\n", name)
	fmt.Fprintf(&l.declarations, "#pragma pack(%s)\ntypedef %s {", l.seldom(5, l.oneOf("1", "2", "4", "8")), l.oneOf("struct", "struct", "union"))
	for i := range l.IntN(2 + l.IntN(6)) {
		l.declarations.WriteString(" " + l.member(name, fmt.Sprint("m", i)))
	}
	fmt.Fprintf(&l.declarations, " }%s %s;\n", l.attributes(6), name)
	l.types = append(l.types[:min(len(l.types), 40)], name)
	l.Shuffle(len(l.types), func(i, j int) { l.types[i], l.types[j] = l.types[j], l.types[i] })
}

func randomLayouts(seed uint64) string {
	l := layouts{Rand: rand.New(rand.NewPCG(seed, 0)), empty: map[string]bool{}}
	for i := range 300 {
		if i%15 == 0 {
			l.types = []string{
				"char", "char", "char", "short", "short", "int", "long long", "float", "double", "long double", "void *", "__int128",
				"_Complex float", "_Complex double", "_Complex char", "small", "loose", "strict", "vector", "three", "six",
			}
		}
		l.record(fmt.Sprint("T", i))
	}
	return `#include <stddef.h>
		#include <stdio.h>
		typedef enum __attribute__((packed)) { A } small;
		typedef int loose __attribute__((aligned(1)));
		typedef short strict __attribute__((aligned(8)));
		typedef char vector __attribute__((vector_size(8)));
		typedef struct { char c[3]; } three;
		typedef union { short s[3]; } six;
		static void bits(const char *name, const unsigned char *p, size_t size) {
			for (size_t i = 0; i < size; i++) if (p[i]) printf("%s %zu %x\n", name, i, p[i]);
		}
		#define TYPE(T) printf(#T " %zu %zu\n", sizeof(T), _Alignof(T));
		#define MEMBER(T, m) printf(#T "." #m " %zu %zu\n", offsetof(T, m), sizeof ((T *)0)->m);
		#define BITS(T, m) { static T x; x.m = -1; bits(#T "." #m, (void *)&x, sizeof x); }
		` + l.declarations.String() + "int main(void) {\n" + l.prints.String() + "}"
}

func TestLayoutsMatchClangs(t *testing.T) {
	for seed := range *layoutSeeds {
		p := harness.In(t, map[string]string{"a.c": randomLayouts(seed)})
		clang(t, p, "a.c", "-o", "a.wasm")
		got, want := strings.Split(p.Output(t, "weir", "run", "-w", "-O0", "a.c"), "\n"), strings.Split(p.Output(t, "weir", "run", "a.wasm"), "\n")
		for i, line := range want {
			if got[min(i, len(got)-1)] != line {
				t.Fatalf("seed %d: got %q, want %q, of\n%s", seed, got[min(i, len(got)-1)], line, declarationOf(p.Read(t, "a.c"), line))
			}
		}
	}
}

// declarationOf returns that of the type which a line of output is about.
func declarationOf(source, line string) string {
	name := regexp.MustCompile(`T\d+`).FindString(line)
	return regexp.MustCompile(`#pragma.*\n.* ` + name + `;`).FindString(source)
}

func TestAtomicRecordsHaveTheirPadding(t *testing.T) {
	p := harness.In(t, map[string]string{"a.c": `
		#include <string.h>
		typedef struct { char c[3]; } three;
		static _Atomic three all[2];
		int main(void) {
			_Atomic three one;
			volatile char after = 1;
			memset(&one, 7, sizeof one);
			all[1] = one;
			three copy = all[1];
			return after + copy.c[2] + 10 * ((char *)&all[1] - (char *)all) + ((char *)all)[3];
		}`})
	expect(t, p.Run(t, "weir", "run", "-O0", "a.c"), 48, "")
}
