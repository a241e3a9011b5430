package tests

import (
	"os"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// The call through the pointer mostly reaches a static function of another unit.
func profiled(t *testing.T) harness.Process {
	t.Helper()
	t.Parallel()
	p := harness.In(t, map[string]string{
		"steps.c": `
			static unsigned usual(unsigned x) { return x * 2654435761u + 1; }
			static unsigned odd(unsigned x) { return x ^ 5; }
			unsigned (*choose(int i))(unsigned) { return i % 100 ? usual : odd; }`,
		"main.c": `
			#include <stdio.h>
			unsigned (*choose(int))(unsigned);
			__attribute__((noinline)) unsigned apply(unsigned (*step)(unsigned), unsigned x) { return step(x); }
			int main(int argc, char **argv) {
				unsigned x = 1;
				for (int i = 0; i < 1000 * argc; i++) x = apply(choose(i), x);
				printf("%u\n", x % 1000);
			}`,
	})
	p.Output(t, "weir", "cc", "-O2", "-fprofile-generate", "main.c", "steps.c", "-o", "counting.wasm")
	return p
}

const trained = "173\n"

func TestProfileIsWritten(t *testing.T) {
	p := profiled(t)
	onOurHosts(t, func(t *testing.T, host ...string) {
		run := strings.Join(host, " ") + " "
		for _, script := range []string{
			run + `$M && mv default.weirprof found`,
			run + `--dir . $M && mv default.weirprof found`,
			`mkdir d && ` + run + `--dir d:/ --env WEIR_PROFILE_FILE=/p $M && mv d/p found`,
			run + `--env WEIR_PROFILE_FILE=found $M`,
			`WEIR_PROFILE_FILE=found ` + run + `$M`,
			`WEIR_PROFILE_FILE=found ` + run + `--dir . $M`,
		} {
			here := harness.In(t, nil)
			here.Env = []string{"M=" + p.Dir + "/counting.wasm"}
			expect(t, shell(t, here, script+` && test ! -e default.weirprof && weir dump found | grep -A2 '^"apply"' | sed 's/shape [0-9a-f]* //'`), 0,
				trained+"\"apply\" counts [1000]\n  call 0 to \"steps.c:usual\" 990\n  call 0 to \"steps.c:odd\" 10\n")
		}
	})
}

func TestProfilesAddUp(t *testing.T) {
	expect(t, shell(t, profiled(t), `
		WEIR_PROFILE_FILE=a weir run counting.wasm >/dev/null; WEIR_PROFILE_FILE=b weir run counting.wasm twice >/dev/null
		weir profile merge -o ab a b; weir profile merge b a | cmp - ab
		weir dump ab | grep -A1 '^"apply"' | sed 's/shape [0-9a-f]* //'`), 0, "\"apply\" counts [3000]\n  call 0 to \"steps.c:usual\" 2970\n")
}

func TestProfileGuidesTheDriverAndThePipe(t *testing.T) {
	r := shell(t, profiled(t), `
		weir run counting.wasm
		weir cc -O2 -fprofile-use main.c steps.c && weir run a.wasm
		for unit in main steps; do weir-parse $unit.c | weir-lower | weir-opt -fprofile-use=default.weirprof >$unit.o; done
		weir-link main.o steps.o | tee linked | weir-codegen | weir-emit | cmp - a.wasm
		weir dump linked | sed -n '/^func @apply/,/^}/p' | grep -c -e 'eq.i32 %0, @usual' -e 'mul.i32 %1, -1640531535'`)
	if expect(t, r, 0, trained+trained+"2\n"); r.Stderr != "" {
		t.Error(r.Stderr)
	}
}

func TestProfileLeavesTheProgramItsNames(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{"a.c": `
		#include <stdio.h>
		int open(void) { return puts("open"); }
		int write(void) { return puts("write"); }
		int close(void) { return puts("close"); }
		int main(void) { write(); }`})
	expect(t, shell(t, p, `
		weir cc -fprofile-generate a.c && mkdir d && weir run --dir d:/ a.wasm
		weir dump d/default.weirprof | sed 's/shape [0-9a-f]* //' | sort`), 0,
		"write\n\"close\" counts []\n\"main\" counts [1]\n\"open\" counts []\n\"write\" counts [1]\n")
}

func TestCountersOverrideAProfile(t *testing.T) {
	r := shell(t, profiled(t), `weir run counting.wasm; weir cc -O2 -fprofile-generate -fprofile-use main.c steps.c && cmp a.wasm counting.wasm`)
	if expect(t, r, 0, trained); r.Stderr != "" {
		t.Error(r.Stderr)
	}
}

func TestStaleProfile(t *testing.T) {
	p := profiled(t)
	p.Output(t, "weir", "run", "counting.wasm")
	r := shell(t, p, `sed -i 's/return x ^ 5;/return x ? x ^ 5 : 5;/' steps.c; weir cc -O2 -fprofile-use main.c steps.c && weir run a.wasm`)
	if expect(t, r, 0, trained); r.Stderr != "steps.c: warning: the profile is stale for \"odd\", which has changed\n" {
		t.Error(r.Stderr)
	}
	expect(t, shell(t, p, `echo 'int f(void) { return 0; }' >new.c; weir cc -c -O2 -fprofile-use new.c`), 0, "", "none of this file's functions")
	// The function that the profile suggests is gone.
	expect(t, shell(t, p, `sed -i 's/usual/common/g' steps.c; weir cc -w -O2 -fprofile-use main.c steps.c && weir run a.wasm`), 0, trained)
}

func TestDamagedProfile(t *testing.T) {
	p := profiled(t)
	p.Output(t, "weir", "run", "counting.wasm")
	const build = "weir cc -O2 --verify -fprofile-use=damaged main.c steps.c"
	expect(t, shell(t, p, build), 1, "", "damaged", "no such file")
	expect(t, shell(t, p, "cp main.c damaged; "+build), 1, "", "damaged: expected a profile, got text")
	expect(t, shell(t, p, "head -c 40 default.weirprof >damaged; "+build), 1, "", "cut short")
	whole := p.Read(t, "default.weirprof")
	for at := 0; at < len(whole); at += 5 {
		damaged := []byte(whole)
		damaged[at] ^= 1 << (at % 8)
		if err := os.WriteFile(p.Dir+"/damaged", damaged, 0o666); err != nil {
			t.Fatal(err)
		}
		if r := shell(t, p, build+" && weir run a.wasm"); r.Stdout != trained && (r.Status != 1 || !strings.Contains(r.Stderr, "damaged: ")) {
			t.Errorf("with byte %d changed: %+v", at, r)
		}
	}
}

func TestLibraryHandsOverItsProfile(t *testing.T) {
	p := profiled(t)
	p.Output(t, "weir", "cc", "-fprofile-generate", "-mexec-model=reactor", "-Wl,--export=choose", "steps.c")
	p.Output(t, harness.Tool(t, "node"), "-e", `
		const wasi_snapshot_preview1 = new Proxy({}, {get: (_, name) => () => name.startsWith('environ') ? 0 : 8});
		const {exports} = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync('a.wasm')), {wasi_snapshot_preview1});
		exports._initialize();
		for (const name of ['first', 'second']) {
			exports.choose(1);
			const at = exports.__weir_profile(), memory = Buffer.from(exports.memory.buffer);
			fs.writeFileSync(name, memory.subarray(at + 4, at + 4 + memory.readUInt32LE(at)));
		}`)
	expect(t, shell(t, p, `for f in first second; do weir dump $f | grep '^"choose"' | grep -o '\[.'; done`), 0, "[1\n[2\n")
}
