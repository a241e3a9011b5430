package host

import (
	"debug/dwarf"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
)

// Frame is a call that was active at a trap.
type Frame struct {
	Function string // a name, or $ and a number if the module has no names
	Position string // file:line:column, if the module has DWARF
}

// Backtrace lists calls, innermost first. Those that were inlined count too.
type Backtrace struct {
	Frames []Frame
	Cut    bool // wazero reports only so many
}

// String returns a line for each frame, or for each run of equal ones.
func (b Backtrace) String() string {
	var text strings.Builder
	for frames := b.Frames; len(frames) > 0; {
		f, n := frames[0], 1
		for n < len(frames) && frames[n] == f {
			n++
		}
		if text.WriteString("    in " + f.Function); f.Position != "" {
			text.WriteString(" at " + f.Position)
		}
		if n > 1 {
			fmt.Fprintf(&text, ", %d times", n)
		}
		text.WriteByte('\n')
		frames = frames[n:]
	}
	if b.Cut {
		text.WriteString("    ...\n")
	}
	// Names come from the module, and must not command the terminal.
	return strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) {
			return '?'
		}
		return r
	}, text.String())
}

// parseBacktrace reads the text of wazero's error, which is all that it offers.
// There a function is one tab deep. Two tabs deep come an address with its
// position, and then the position of each call that inlined it.
func parseBacktrace(text string, code wazero.CompiledModule) (b Backtrace) {
	debug := readDWARF(code.CustomSections())
	var inlined []string // the names for the positions that are to come
	for line := range strings.SplitSeq(text, "\n") {
		position, isPosition := strings.CutPrefix(line, "\t\t")
		switch {
		case strings.HasPrefix(line, "\t..."):
			b.Cut = true
		case !isPosition && strings.Contains(line, "("):
			name, _, _ := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(line, "\t"), code.Name()+"."), "(")
			b.Frames, inlined = append(b.Frames, Frame{Function: name}), nil
		case isPosition && len(b.Frames) > 0:
			prefix, rest, _ := strings.Cut(position, ": ")
			if address, err := strconv.ParseUint(prefix, 0, 64); err == nil {
				position, inlined = rest, inlinedAt(debug, address)
			}
			position = strings.TrimSuffix(strings.TrimLeft(position, " "), " (inlined)")
			last := len(b.Frames) - 1
			if len(inlined) == 0 {
				b.Frames[last].Position = position
			} else {
				b.Frames, inlined = slices.Insert(b.Frames, last, Frame{inlined[0], position}), inlined[1:]
			}
		}
	}
	return b
}

func readDWARF(sections []api.CustomSection) *dwarf.Data {
	data := map[string][]byte{}
	for _, s := range sections {
		data[s.Name()] = s.Data()
	}
	// Without it, frames merely lack the names of what was inlined.
	debug, _ := dwarf.New(data[".debug_abbrev"], nil, nil, data[".debug_info"], nil, nil, data[".debug_ranges"], data[".debug_str"])
	return debug
}

// inlinedAt returns the functions that were inlined at an address, innermost first.
func inlinedAt(debug *dwarf.Data, address uint64) (names []string) {
	if debug == nil {
		return nil
	}
	for entries := debug.Reader(); ; {
		entry, err := entries.Next()
		if entry == nil || err != nil {
			break
		}
		if entry.Tag != dwarf.TagInlinedSubroutine && entry.Tag != dwarf.TagCompileUnit {
			continue
		}
		ranges, _ := debug.Ranges(entry)
		if !slices.ContainsFunc(ranges, func(r [2]uint64) bool { return r[0] <= address && address < r[1] }) {
			entries.SkipChildren()
		} else if entry.Tag == dwarf.TagInlinedSubroutine {
			names = append(names, originName(debug, entry))
		}
	}
	slices.Reverse(names)
	return names
}

func originName(debug *dwarf.Data, call *dwarf.Entry) string {
	if offset, ok := call.Val(dwarf.AttrAbstractOrigin).(dwarf.Offset); ok {
		entries := debug.Reader()
		entries.Seek(offset)
		if origin, _ := entries.Next(); origin != nil {
			if name, ok := origin.Val(dwarf.AttrName).(string); ok {
				return name
			}
		}
	}
	return "?"
}
