package frontend

import (
	"strings"

	"github.com/weircc/weir/frontend/internal/lex"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

// prelude returns the directives that the options stand for.
func prelude(cfg *job.Job, dialect lex.Dialect) string {
	var b strings.Builder
	for _, m := range append(impliedMacros(cfg, dialect), cfg.Macros...) {
		text, _, _ := strings.Cut(m.Text, "\n")
		name, value, hasValue := strings.Cut(text, "=")
		switch {
		case m.Undefine:
			b.WriteString("#undef " + name + "\n")
		case hasValue:
			b.WriteString("#define " + name + " " + value + " /**/\n") // A final backslash is no splice.
		default:
			b.WriteString("#define " + name + " 1\n")
		}
	}
	for _, file := range cfg.MacroFiles {
		b.WriteString("#__include_macros \"" + file + "\"\n")
	}
	for _, file := range cfg.Includes {
		b.WriteString("#include \"" + file + "\"\n")
	}
	return b.String()
}

// impliedMacros returns the predefined macros that depend on options.
func impliedMacros(cfg *job.Job, dialect lex.Dialect) []job.Macro {
	optimize := cfg.Level != ir.O0
	var macros []job.Macro
	for _, m := range [...]struct {
		applies bool
		text    string
	}{
		{dialect.Version() != "", "__STDC_VERSION__=" + dialect.Version()},
		{!dialect.GNU, "__STRICT_ANSI__"},
		{!hasGNUInline(cfg, dialect), "__GNUC_STDC_INLINE__"},
		{hasGNUInline(cfg, dialect), "__GNUC_GNU_INLINE__"},
		{dialect.C23(), "__CHAR8_TYPE__=unsigned char"},
		{cfg.Freestanding, "__STDC_HOSTED__=0"},
		{!cfg.Freestanding, "__STDC_HOSTED__"},
		{cfg.UnsignedChar, "__CHAR_UNSIGNED__"},
		{cfg.Tuning&ir.SIMD != 0, "__wasm_simd128__"},
		{optimize, "__OPTIMIZE__"},
		{!optimize, "__NO_INLINE__"},
		{cfg.Level == ir.Os, "__OPTIMIZE_SIZE__"},
	} {
		if m.applies {
			macros = append(macros, job.Macro{Text: m.text})
		}
	}
	return macros
}

func hasGNUInline(cfg *job.Job, dialect lex.Dialect) bool { return cfg.GNUInline || !dialect.C99() }
