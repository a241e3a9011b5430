package cli

import (
	"errors"
	"slices"
)

// Target is the triple of what Weir compiles for.
const Target = "wasm32-unknown-wasi"

// HarmlessFlags returns the options of other compilers that ask for what Weir
// does anyway, for a hint that it may pass over, or for nothing that a module shows.
func HarmlessFlags() []Flag {
	var switches []string
	for _, name := range []string{
		"PIC", "pic", "PIE", "pie", "plt", "lto", "ident", "strict-overflow", "function-sections", "data-sections",
		"omit-frame-pointer", "math-errno", "trapping-math", "fast-math", "finite-math-only", "exceptions", "rtti", "unwind-tables",
		"asynchronous-unwind-tables", "inline-functions", "unroll-loops", "tree-vectorize", "vectorize", "slp-vectorize",
		"semantic-interposition", "merge-all-constants", "wrapv", "stack-clash-protection", "signed-zeros", "reciprocal-math",
		"associative-math", "unsafe-math-optimizations", "tree-slp-vectorize", "unroll-all-loops", "inline", "jump-tables",
	} {
		switches = append(switches, "-f"+name, "-fno-"+name)
	}
	return slices.Concat(
		[]Flag{{"--target", Assigned, "wasm32-wasi", "the one target", checkTarget}, {Name: "-target", Form: Assigned, Set: checkTarget}},
		Ignored(Switch, switches...),
		Ignored(Switch,
			"-pipe", "-static", "-pthread", "-pedantic", "-pie", "-no-pie", "-nostartfiles", "-m32", "-Qunused-arguments",
			"-fstrict-aliasing", "-fno-stack-protector", "-fno-delete-null-pointer-checks",
			"-mbulk-memory", "-msign-ext", "-mnontrapping-fptoint", "-mmutable-globals", "-mmultivalue", "-mreference-types",
			"-mcpu=generic", "-no-canonical-prefixes", "-fno-rounding-math", "-fsigned-bitfields", "-fdollars-in-identifiers",
			"-finput-charset=UTF-8", "-fexec-charset=UTF-8", "-static-libgcc"),
		Ignored(Joined, "-fvisibility=", "-ffp-contract=", "-frandom-seed=", "-flto=", "-fuse-ld=", "-mtune=", "-fmessage-length=",
			"-fexcess-precision="))
}

func checkTarget(triple string) error {
	switch triple {
	case Target, "wasm32-wasi", "wasm32-wasip1", "wasm32-unknown-wasip1", "wasm32", "wasm32-unknown-unknown":
		return nil
	}
	return errors.New("the only target is wasm32-wasi")
}
