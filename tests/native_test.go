package tests

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// These tests use Weir as builds do that expect a native compiler.

func TestLauncher(t *testing.T) {
	t.Parallel()
	p := harness.In(t, map[string]string{"data": "above", "sub/a.c": `
		#include <stdio.h>
		#include <stdlib.h>
		#include <string.h>
		#include <unistd.h>
		int main(int argc, char **argv) {
			if (argc == 2 && !strcmp(argv[1], "name")) return puts(argv[0]) < 0;
			if (argc == 4) return lseek(0, 0, SEEK_CUR) || lseek(0, 0, SEEK_END) || isatty(0);
			if (argc == 3) return symlink(argv[1], "link") || strcmp(realpath("link/sub/..", 0), argv[2]);
			char line[9] = "", *dir = getcwd(0, 0);
			FILE *f = fopen("../data", "r");
			if (f) fgets(line, sizeof line, f);
			printf("%s %s %s %d\n", strrchr(dir, '/'), line, getenv("WORD") ?: "-", __unix__);
			return argc;
		}`})
	p.Dir, p.Env = filepath.Join(p.Dir, "sub"), []string{"WORD=set"}
	p.Output(t, "weir-cc", "a.c", "-o", "a")
	p.Output(t, "weir-cc", "a.c", "-o", "plain.wasm")
	p.Output(t, "weir-cc", "a.c", "-o", "both.wasm", "--launcher")
	for _, name := range []string{"a", "both"} {
		expect(t, p.Run(t, filepath.Join(p.Dir, name), "one"), 2, "/sub above set 1\n")
		if _, module, _ := strings.Cut(p.Read(t, name), "\n"); module != p.Read(t, "plain.wasm") || module != p.Read(t, "both.wasm") {
			t.Errorf("%s is not one line and then the module", name)
		}
	}
	expect(t, p.Run(t, harness.Tool(t, "sh"), "-c", "PATH=$(pwd) a name"), 0, "a\n")
	expect(t, p.Run(t, harness.Tool(t, "sh"), "-c", "./a on the null </dev/null"), 0, "")
	above, err := filepath.EvalSymlinks(filepath.Dir(p.Dir))
	if err != nil {
		t.Fatal(err)
	}
	expect(t, p.Run(t, "weir", "exec", "a", "/.."+above, above), 0, "")
	expect(t, p.Run(t, "weir", "exec", "plain.wasm"), 1, "/sub above set 1\n")
	expect(t, p.Run(t, "weir", "run", "a"), 1, "/  - 1\n")
	expect(t, p.Run(t, "weir-run", "a"), 1, "/  - 1\n")
	expect(t, p.Run(t, harness.Tool(t, "node"), absolute(t, "../runtime/node/run.mjs"), "a"), 1, "/  - 1\n")
}

// layered is a program that uses a shared library, which uses an installed one.
var layered = map[string]string{
	"low/low.c": "int low(void) { return 40; }", "prefix/include/low.h": "int low(void);",
	"prefix/lib/pkgconfig/low.pc": "Name: low\nDescription: -\nVersion: 1\nCflags: -I${pcfiledir}/../../include\nLibs: -L${pcfiledir}/.. -llow\n",

	"high.c": "#include <low.h>\nint high(void) { return low() + 2; }",
	"main.c": "int high(void); int main(void) { return high() != 42; }",
	"CMakeLists.txt": `
		cmake_minimum_required(VERSION 3.19)
		project(sample)
		find_library(LOW low REQUIRED)
		find_package(PkgConfig REQUIRED)
		pkg_check_modules(FOUND REQUIRED low)
		add_library(high SHARED high.c)
		add_library(high_static STATIC high.c)
		set_target_properties(high_static PROPERTIES OUTPUT_NAME high)
		include_directories(${FOUND_INCLUDE_DIRS})
		target_link_libraries(high PRIVATE ${LOW})
		add_executable(program main.c)
		target_link_libraries(program high)
		enable_testing()
		add_test(NAME by_path COMMAND sh -c "$<TARGET_FILE:program>; exit $?")
		add_test(by_name program)`,
	"meson.build": `
		project('sample', 'c', default_options: ['warning_level=2', 'werror=true'])
		high = both_libraries('high', 'high.c', dependencies: dependency('low'), version: '1.2.3')
		test('runs', executable('program', 'main.c', link_with: high))`,
	"Makefile": "check: program\n\t./program\nprogram: main.c libhigh.so\n\t$(CC) main.c -L. -lhigh -o $@\n" +
		"libhigh.so: high.c\n\t$(CC) $(CPPFLAGS) -shared -Wl,-soname,$@ high.c $(LDFLAGS) -llow -o $@\n",
}

func TestBuildSystemsFromEnv(t *testing.T) {
	for tool, script := range map[string]string{
		"make":  "make check",
		"cmake": "cmake -S . -B build -G Ninja && cmake --build build && ctest --test-dir build --no-tests=error",
		"meson": `meson setup build --cross-file "$WEIR_MESON_CROSS" && meson test -C build`,
	} {
		t.Run(tool, func(t *testing.T) {
			if tool == "meson" && os.Getenv("TEST_SRCDIR") != "" {
				t.Skip("tools/offline gives Bazel's tests a Python that is too new for Debian 12's Meson; go test runs this")
			}
			t.Parallel()
			for _, name := range []string{tool, "ninja", "pkg-config"} {
				harness.Tool(t, name)
			}
			p := harness.In(t, layered)
			p.Env = []string{"XDG_CACHE_HOME=" + t.TempDir()}
			settings := p.Output(t, "weir", "env", "--prefix", "prefix")
			p.Output(t, harness.Tool(t, "sh"), "-ec", settings+`"$CC" -c low/low.c; "$AR" rcs prefix/lib/liblow.a low.o; `+script)
		})
	}
}
