//go:build packages

// Package packages_test builds other people's packages with their own build systems,
// and runs their own tests.
package packages_test

import (
	"cmp"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/weircc/weir/tests/corpus"
	"github.com/weircc/weir/tests/internal/harness"
)

var keep = flag.String("keep", "", "build and install under this folder, and leave the logs there")

func TestMain(m *testing.M) { harness.Main(m) }

// reports match the lines in which Automake, ctest and Meson give a test's result.
var reports = []*regexp.Regexp{
	regexp.MustCompile(`(?m)^(?P<result>PASS|XFAIL|SKIP|FAIL|XPASS|ERROR): (?P<name>\S+)`),
	regexp.MustCompile(`(?m)Test +#\d+: (?P<name>\S+) [. *]+(?P<result>\w+)`),
	regexp.MustCompile(`(?m)^ *\d+/\d+ (?P<name>\S+) +(?P<result>[A-Z]+) `),
}

func results(log string) (passed, skipped int, failed []string) {
	byName := map[string]string{} // Automake may repeat its report
	for _, report := range reports {
		for _, m := range report.FindAllStringSubmatch(log, -1) {
			byName[m[report.SubexpIndex("name")]] = m[report.SubexpIndex("result")]
		}
	}
	for name, result := range byName {
		switch result {
		case "PASS", "XFAIL", "Passed", "OK":
			passed++
		case "SKIP", "Skipped", "Not":
			skipped++
		default:
			failed = append(failed, name)
		}
	}
	return passed, skipped, failed
}

func TestPackages(t *testing.T) {
	for _, tool := range []string{"apt-get", "make", "cmake", "ninja", "meson", "pkg-config", "autoreconf", "libtoolize", "perl", "python3"} {
		harness.Tool(t, tool)
	}
	root, err := filepath.Abs(cmp.Or(*keep, t.TempDir()))
	if err != nil {
		t.Fatal(err)
	}
	// Suites use valgrind if it works, and it would check the engine instead of them.
	stubs := harness.In(t, nil).Dir
	if err := os.Symlink(harness.Tool(t, "false"), filepath.Join(stubs, "valgrind")); err != nil {
		t.Fatal(err)
	}
	prefix := filepath.Join(root, "prefix")
	settings := harness.Process{}.Output(t, "weir", "env", "--prefix", prefix)
	for _, r := range recipes {
		t.Run(r.name, func(t *testing.T) {
			source, err := corpus.DebianSource(cmp.Or(r.suite, corpus.DebianSuite), r.name)
			if err != nil {
				t.Fatal(err)
			}
			p := harness.Process{Dir: filepath.Join(root, r.name), Env: []string{"PREFIX=" + prefix, "PATH=" + stubs + ":" + os.Getenv("PATH")}}
			sh := harness.Tool(t, "sh")
			harness.Process{}.Output(t, sh, "-ec", `rm -rf "$1"; mkdir -p "$1"; cp -pR "$0"/. "$1"`, source, p.Dir)
			p.Output(t, sh, "-c", settings+"("+r.build+") >../"+r.name+".build 2>&1 || { tail -n 30 ../"+r.name+".build; exit 1; }")
			if r.check != "" {
				p.Run(t, sh, "-c", settings+"("+r.check+") >../"+r.name+".check 2>&1")
				r.judge(t, p.Read(t, "../"+r.name+".check"))
			}
		})
	}
}

func (r recipe) judge(t *testing.T, log string) {
	passed, skipped, failed := results(log)
	t.Logf("%d pass, %d are skipped, %d fail", passed, skipped, len(failed))
	if failed = slices.DeleteFunc(failed, func(name string) bool { return r.excused[name] != "" }); passed == 0 || len(failed) > 0 {
		t.Errorf("none passes, or these fail without an excuse: %q", failed)
	}
	if broken := regexp.MustCompile(`(?m)^\S+\.[ch]:\d+:\d+: error: .*|^weir-cc: error: .*`).FindAllString(log, 10); broken != nil {
		t.Errorf("tests do not build: %q", broken)
	}
}
