package tests

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/runtime/libc"
	"github.com/weircc/weir/tests/internal/harness"
)

// Where Debian puts wasi-libc.
const wasiHeaders, wasiArchives = "/usr/include/wasm32-wasi", "/usr/lib/wasm32-wasi"

// wasiLibcHeaders returns the names of its public headers.
func wasiLibcHeaders(t *testing.T) (names []string) {
	harness.Tool(t, "clang-22")
	err := fs.WalkDir(os.DirFS(wasiHeaders), ".", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".h") && !strings.HasPrefix(path, "__") && !strings.HasPrefix(path, "bits/") && !strings.HasPrefix(path, "c++/") {
			names = append(names, path)
		}
		return err
	})
	if err != nil || len(names) < 100 {
		t.Fatal("wasi-libc's headers are missing:", err)
	}
	return names
}

func TestEveryHeaderAndFunctionOfWasiLibc(t *testing.T) {
	t.Parallel()
	all := "#define _GNU_SOURCE\n"
	for _, name := range wasiLibcHeaders(t) {
		if _, err := fs.Stat(libc.Headers(), name); err != nil {
			t.Error("there is no", name)
		}
		all += "#include <" + name + ">\n"
	}
	p := harness.In(t, map[string]string{"all.c": all})
	word := regexp.MustCompile(`\w+`)
	theirs := word.FindAllString(p.Output(t, harness.Tool(t, "clang-22"), "--target=wasm32-wasi", "-w", "-E", "-P", "all.c",
		"-D_WASI_EMULATED_MMAN", "-D_WASI_EMULATED_SIGNAL", "-D_WASI_EMULATED_PROCESS_CLOCKS"), -1)
	ours := word.FindAllString(p.Output(t, "weir", "cc", "-E", "-P", "all.c"), -1)

	// A name with an underscore is public only if a header has it.
	archives, _ := filepath.Glob(wasiArchives + "/*.a")
	symbols := p.Output(t, harness.Tool(t, "llvm-nm-22"), append([]string{"--extern-only", "--defined-only"}, archives...)...)
	var addresses []string
	for _, match := range regexp.MustCompile(`(?m)^\w+ [TW] (\w+)$`).FindAllStringSubmatch(symbols, -1) {
		name := match[1]
		if _, defined := libc.Definer(name); name[0] == '_' && !slices.Contains(theirs, name) {
			continue
		} else if slices.Contains(ours, name) {
			addresses = append(addresses, "&"+name)
		} else if !defined {
			t.Error("there is no", name)
		}
	}
	if len(addresses) < 900 {
		t.Fatalf("only %d functions were found", len(addresses))
	}
	p = harness.In(t, map[string]string{"a.c": all +
		"void *volatile all[] = {" + strings.Join(addresses, ",\n") + "};\nint main(int n, char **v) { return !all[n]; }\n"})
	p.Output(t, "weir", "cc", "-O0", "-w", "a.c")
	expect(t, p.Run(t, "weir", "run", "a.wasm"), 0, "")
}

// The numbers and layouts of these headers come from a protocol, so both libraries must agree on them.
func TestProtocolsMatchWasiLibcs(t *testing.T) {
	t.Parallel()
	protocol := regexp.MustCompile(`^(wasi/api|arpa/(ftp|nameser|telnet|tftp)|netinet/(i[cg]mp6?|ip.*|udp)|netpacket/.*|stropts)\.h$`)
	constant := regexp.MustCompile(`(?m)^#define ((?:__WASI_|[A-Z])\w+) `)
	record := regexp.MustCompile(`(?m)^(?:typedef )?((?:struct|union) \w+) \{`)
	for _, name := range wasiLibcHeaders(t) {
		if !protocol.MatchString(name) {
			continue
		}
		t.Run(name, func(t *testing.T) {
			text, err := fs.ReadFile(libc.Headers(), strings.Replace(name, "wasi/api", "bits/wasi", 1))
			if err != nil {
				t.Fatal(err)
			}
			var values []string
			for _, match := range constant.FindAllStringSubmatch(string(text), -1) {
				values = append(values, match[1])
			}
			for _, match := range record.FindAllStringSubmatch(string(text), -1) {
				if match[1] != "struct strrecvfd" { // which they pad
					values = append(values, "sizeof("+match[1]+")")
				}
			}
			source := "#include <stdio.h>\n#include <" + name + ">\nint main(void) {\n"
			for _, value := range values {
				source += fmt.Sprintf("printf(\"%s %%lld\\n\", (long long)%s);\n", value, value)
			}
			p := harness.In(t, map[string]string{"a.c": source + "}\n"})
			clang(t, p, "a.c", "-o", "clang.wasm")
			if want := p.Output(t, "weir", "run", "clang.wasm"); want == "" {
				t.Error("nothing was compared")
			} else {
				expectLines(t, p.Output(t, "weir", "run", "a.c"), want)
			}
		})
	}
}

// An object from --emit=wasm-obj passes these to wasi-libc's functions.
func TestArgumentsMatchWasiLibcs(t *testing.T) {
	t.Parallel()
	wasiLibcHeaders(t)
	source := "#define _GNU_SOURCE\n"
	for name := range strings.FieldsSeq("dirent errno fcntl fmtmsg fnmatch ftw glob poll regex stdio unistd") {
		source += "#include <" + name + ".h>\n"
	}
	p := harness.In(t, map[string]string{"a.c": source})
	theirs := p.Output(t, harness.Tool(t, "clang-22"), "--target=wasm32-wasi", "-w", "-E", "-dM", "a.c")
	argument := regexp.MustCompile(`(?m)^#define ((?:_SC|_PC|AT|DT|F|FNM|FTW|GLOB|MM|O|REG|SEEK)_\w+|E[A-Z0-9]+|POLL\w+) `)
	source += "int main(void) {\n"
	for _, match := range argument.FindAllStringSubmatch(p.Output(t, "weir", "cc", "-E", "-dM", "a.c"), -1) {
		// Theirs is zero, and their open ignores the bit of ours.
		if name := match[1]; strings.Contains(theirs, match[0]) && name != "O_CLOEXEC" {
			source += fmt.Sprintf("printf(\"%s %%ld\\n\", (long)%s);\n", name, name)
		}
	}
	p = harness.In(t, map[string]string{"a.c": source + "return close(open(\".\", O_RDONLY | O_DIRECTORY | O_CLOEXEC)); }\n"})
	clang(t, p, "a.c", "-o", "clang.wasm")
	p.Output(t, "weir", "cc", "-c", "--emit=wasm-obj", "a.c")
	clang(t, p, "a.o", "-o", "mixed.wasm")
	want := p.Output(t, "weir", "run", "--dir", ".:/", "clang.wasm")
	if strings.Count(want, "\n") < 250 {
		t.Errorf("few were compared:\n%s", want)
	}
	expectLines(t, p.Output(t, "weir", "run", "--dir", ".:/", "mixed.wasm"), want)
}
