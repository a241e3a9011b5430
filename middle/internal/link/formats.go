package link

import (
	"bytes"
	"regexp"
	"slices"

	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
)

// formatters maps the library's ways into its formatter to the parameter that is the format.
// What the library builds on them passes a format that is no constant, and so gets every part.
var formatters = map[string]int{
	"printf": 0, "vprintf": 0, "fprintf": 1, "vfprintf": 1, "sprintf": 1, "vsprintf": 1,
	"snprintf": 2, "vsnprintf": 2, "__format": 1,
}

// optionalFormats are the parts to which the formatter refers weakly, each with the
// conversions that may need it.
var optionalFormats = [...]struct {
	name   string
	needer *regexp.Regexp
}{
	{"__error_text", regexp.MustCompile(`%[- #'+$*.0-9hjlqtzL]*(wf?[0-9]*)?m`)},
	{"__rare_formats", regexp.MustCompile(`%[- #'+*.0-9hjlqtzL]*[$wCS]|%[- #'+*.0-9hjqtzL]*l[hjlqtzL]*[cs]`)},
}

// noteFormat looks at a mention of a symbol by reachable code or data. The call is nil
// unless the mention is one. A format that cannot be read here may need every part.
func (r *resolver) noteFormat(from, to *ir.Symbol, call *ir.Value) {
	position, formats := formatters[to.Name]
	if !formats || r.isLibraryFormatter(from) {
		return
	}
	r.startup.passesFloats = r.startup.passesFloats || from == nil // The host may pass anything.
	var text []byte
	known := false
	if call != nil && position < len(call.Args) {
		text, known = constantString(call.Args[position])
	}
	for i, part := range optionalFormats {
		r.startup.formats[i] = r.startup.formats[i] || !known || part.needer.Match(text)
	}
}

// takesHostArguments reports whether the host may give s variadic arguments.
func (r *resolver) takesHostArguments(s *ir.Symbol) bool {
	return s.Sig != nil && s.Sig.Variadic &&
		(s.ExportName != "" || slices.ContainsFunc(r.exports, func(e job.Export) bool { return e.Name == s.Name }))
}

// isLibraryFormatter reports whether s only passes on the format that it is given.
func (r *resolver) isLibraryFormatter(s *ir.Symbol) bool {
	if s == nil {
		return false
	}
	_, formats := formatters[s.Name]
	g := r.globals[s.Name]
	return formats && g != nil && g.best == s && g.strength == library
}

// constantString returns the string that v points to, if that can never change.
func constantString(v *ir.Value) (text []byte, ok bool) {
	if v.Op != ir.Addr || v.Sym.Linkage != ir.Internal || v.Sym.Data == nil {
		return nil, false
	}
	d := v.Sym.Data
	if !d.ReadOnly || len(d.Addresses) > 0 || len(d.Chunks) != 1 {
		return nil, false
	}
	start := v.Aux - int64(d.Chunks[0].Offset)
	if start < 0 || start > int64(len(d.Chunks[0].Bytes)) {
		return nil, false
	}
	text, _, _ = bytes.Cut(d.Chunks[0].Bytes[start:], []byte{0})
	return text, true
}

// needFormats asks for the optional parts of the formatter that the program may use.
func (r *resolver) needFormats() {
	need := func(name string, used bool) {
		if g := r.globals[name]; g != nil && g.reached && used {
			r.need(g, r.startup.unit)
		}
	}
	need(printFloatName, r.startup.passesFloats)
	for i, part := range optionalFormats {
		need(part.name, r.startup.formats[i])
	}
}
