package frontend_test

import (
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/job"
)

// eachAssertionFile visits the files of static assertions, with their dialects.
func eachAssertionFile(t *testing.T, check func(t *testing.T, path, std string)) {
	paths, err := filepath.Glob("testdata/*.c")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test data: %v", err)
	}
	for _, path := range paths {
		std := "gnu17"
		if filepath.Base(path) == "c23.c" {
			std = "c23"
		}
		t.Run(filepath.Base(path), func(t *testing.T) { check(t, path, std) })
	}
}

func TestStaticAssertions(t *testing.T) {
	eachAssertionFile(t, func(t *testing.T, path, std string) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		cfg := job.Job{Std: std, NoWarnings: true}
		for form, source := range map[string]string{"source": string(text), "-E output": preprocess(t, string(text), cfg)} {
			if u := parse(source, cfg); u.err != nil {
				t.Errorf("%s:\n%s", form, strings.Join(u.messages(), "\n"))
			}
		}
	})
}

// TestClangAgrees shows that the assertions describe clang's wasm32 target.
func TestClangAgrees(t *testing.T) {
	clang, err := exec.LookPath("clang-22")
	if err != nil && os.Getenv("CI") != "true" {
		t.Skip("clang-22 is not installed")
	} else if err != nil {
		t.Fatal(err)
	}
	eachAssertionFile(t, func(t *testing.T, path, std string) {
		out, err := exec.Command(clang, "--target=wasm32-wasip1", "-fsyntax-only", "-w", "-std="+std, path).CombinedOutput()
		if err != nil {
			t.Errorf("%v\n%s", err, out)
		}
	})
}

// TestOverflowBuiltins checks each way of detecting overflow against exact
// arithmetic, at the edges of each type.
func TestOverflowBuiltins(t *testing.T) {
	type integer struct {
		name     string
		min, max *big.Int
	}
	var types []integer
	for name, width := range map[string]uint{"short": 16, "long long": 64, "__int128": 128} {
		half := new(big.Int).Lsh(big.NewInt(1), width-1)
		top := new(big.Int).Sub(half, big.NewInt(1))
		types = append(types, integer{name, new(big.Int).Neg(half), top}, integer{"unsigned " + name, new(big.Int), new(big.Int).Add(half, top)})
	}
	type value struct {
		text string
		n    *big.Int
	}
	var values []value
	for _, typ := range types {
		for _, n := range []*big.Int{typ.min, typ.max, big.NewInt(2)} {
			high, low := new(big.Int).DivMod(n, new(big.Int).Lsh(big.NewInt(1), 64), new(big.Int))
			values = append(values, value{fmt.Sprintf("(%s)((unsigned __int128)%sull << 64 | %sull)", typ.name, high, low), n})
		}
	}
	var source strings.Builder
	for name, apply := range map[string]func(z, x, y *big.Int) *big.Int{"add": (*big.Int).Add, "sub": (*big.Int).Sub, "mul": (*big.Int).Mul} {
		for _, x := range values {
			for _, y := range values {
				exact := apply(new(big.Int), x.n, y.n)
				for _, typ := range types {
					test := fmt.Sprintf("__builtin_%s_overflow_p(%s, %s, (%s)0)", name, x.text, y.text, typ.name)
					if exact.Cmp(typ.min) >= 0 && exact.Cmp(typ.max) <= 0 {
						test = "!" + test
					}
					fmt.Fprintf(&source, "_Static_assert(%s, %q);\n", test, test)
				}
			}
		}
	}
	if u := parse(source.String(), job.Job{}); u.err != nil {
		t.Error(strings.Join(u.messages(), "\n"))
	}
}
