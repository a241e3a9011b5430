package job

import (
	"errors"
	"fmt"
	"slices"

	"github.com/weircc/weir/internal/base/cli"
)

// harmlessOptions are the options of other compilers that ask for what Weir
// does anyway, for a hint that it may pass over, or for nothing that a module shows.
func harmlessOptions() []option {
	var switches []string
	for _, name := range []string{
		"PIC", "pic", "PIE", "pie", "plt", "lto", "ident", "strict-overflow", "function-sections", "data-sections",
		"omit-frame-pointer", "math-errno", "trapping-math", "fast-math", "finite-math-only", "exceptions", "rtti", "unwind-tables",
		"asynchronous-unwind-tables", "inline-functions", "unroll-loops", "tree-vectorize", "vectorize", "slp-vectorize",
		"semantic-interposition", "merge-all-constants", "wrapv", "stack-clash-protection", "signed-zeros", "reciprocal-math",
		"associative-math", "unsafe-math-optimizations", "tree-slp-vectorize", "unroll-all-loops", "inline", "jump-tables",
		"float-store", "peel-loops", "ipa-cp-clone", "strength-reduce", "zero-initialized-in-bss", "gcse", "crossjumping", "align-functions",
	} {
		switches = append(switches, "-f"+name, "-fno-"+name)
	}
	return slices.Concat(
		[]option{
			{Parse, valued("--target", cli.Assigned, "wasm32-wasi", checkTarget, "the one target")},
			{Parse, valued("-target", cli.Assigned, "", checkTarget, "")},
		},
		ignored(Parse, cli.Switch, switches...),
		ignored(Parse, cli.Switch,
			"-pipe", "-static", "-pthread", "-pedantic", "-pie", "-no-pie", "-nostartfiles", "-m32", "-Qunused-arguments",
			"-fstrict-aliasing", "-fno-stack-protector", "-fno-delete-null-pointer-checks",
			"-mbulk-memory", "-msign-ext", "-mnontrapping-fptoint", "-mmutable-globals", "-mmultivalue", "-mreference-types",
			"-mcpu=generic", "-no-canonical-prefixes", "-fno-rounding-math", "-fsigned-bitfields", "-fdollars-in-identifiers",
			"-finput-charset=UTF-8", "-fexec-charset=UTF-8", "-static-libgcc"),
		ignored(Parse, cli.Joined, "-fvisibility=", "-ffp-contract=", "-frandom-seed=", "-flto=", "-fuse-ld=", "-mtune=", "-fmessage-length=",
			"-fexcess-precision=", "-Wa,", "-falign-functions=", "-falign-loops=", "-finline-limit=", "-ftls-model=", "-fstrict-flex-arrays"),
		ignored(WasmLD, cli.Switch, "--gc-sections", "--stack-first", "--start-group", "--end-group", "-(", "-)", "--no-undefined",
			"--as-needed", "--no-as-needed", "--export-memory", "--fatal-warnings", "-Bstatic", "-Bdynamic", "--no-demangle",
			"--allow-shlib-undefined", "--no-allow-shlib-undefined", "-Bsymbolic", "-Bsymbolic-functions", "--enable-new-dtags", "--warn-common",
			"--no-gc-sections", "--sort-common", "--no-undefined-version", "--undefined-version"),
		ignored(WasmLD, cli.Joined, "-O", "--lto-O"),
		ignored(WasmLD, cli.Assigned, "-rpath", "--rpath", "-rpath-link", "--rpath-link", "-soname", "--soname",
			"-version-script", "--version-script", "--exclude-libs"))
}

func ignored(stages Stages, form cli.Form, names ...string) (options []option) {
	for _, flag := range cli.Ignored(form, names...) {
		options = append(options, option{stages, flag})
	}
	return options
}

func checkTarget(triple string) error {
	switch triple {
	case cli.Target, "wasm32-wasi", "wasm32-wasip1", "wasm32-unknown-wasip1", "wasm32", "wasm32-unknown-unknown":
		return nil
	}
	return errors.New("the only target is wasm32-wasi")
}

// LanguageFlag returns -x, which sets *isC unless its value is "none".
func LanguageFlag(isC *bool, help string) cli.Flag {
	return valued("-x", cli.Either, "c|none", func(language string) error {
		switch language {
		case "c", "cpp-output", "none":
			*isC = language != "none"
			return nil
		}
		return fmt.Errorf("only C can be compiled, not %s", language)
	}, help)
}
