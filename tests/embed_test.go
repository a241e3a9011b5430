package tests

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/weircc/weir/tests/internal/harness"
)

// The Go program of examples/embed is built around another library, whose answer is chosen
// by the first letter of the text.
func TestEmbeddedLibraryGetsARealSystem(t *testing.T) {
	if os.Getenv("TEST_SRCDIR") != "" {
		t.Skip("needs the go command and the module's sources")
	}
	t.Parallel()
	var here harness.Process
	p := harness.In(t, map[string]string{"main.go": here.Read(t, "../examples/embed/main.go"), "words.c": `
		#include <assert.h>
		#include <stdlib.h>
		#include <sys/random.h>
		#include <time.h>
		__attribute__((export_name("allocate"))) void *allocate(size_t size) { return malloc(size); }
		__attribute__((export_name("count_words"))) long answer(char *text, size_t size) {
			unsigned noise;
			getrandom(&noise, sizeof noise, 0);
			assert(*text != 'f');
			return *text == 'r' ? noise / 2 : time(NULL) / 60;
		}`})
	p.Output(t, "weir", "cc", "-mexec-model=reactor", "words.c", "-o", "words.wasm")
	program := filepath.Join(p.Dir, "embed")
	here.Output(t, harness.Tool(t, "go"), "build", "-o", program, filepath.Join(p.Dir, "main.go"))

	if first, second := p.Output(t, program, "random"), p.Output(t, program, "random"); first == second {
		t.Errorf("two processes drew %s", first)
	}
	minutes, _ := strconv.ParseInt(strings.TrimSpace(p.Output(t, program, "clock")), 10, 64)
	if now := time.Unix(60*minutes, 0); time.Since(now).Abs() > time.Hour {
		t.Errorf("the time is %v", now)
	}
	expect(t, p.Run(t, program, "fail"), 1, "", "Assertion `*text != 'f'' failed")
}
