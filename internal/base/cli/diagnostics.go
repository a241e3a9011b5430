package cli

import (
	"errors"

	"github.com/weircc/weir/internal/base/diag"
)

// DiagnosticFlags returns the options that choose how diagnostics look.
func DiagnosticFlags(p *diag.Printer) []Flag {
	colour := func(when string) error {
		switch when {
		case "auto":
			p.Colour = diag.Auto
		case "always":
			p.Colour = diag.Always
		case "never":
			p.Colour = diag.Never
		default:
			return errors.New("expected auto, always or never")
		}
		return nil
	}
	format := func(name string) error {
		if p.JSON = name == "json"; !p.JSON && name != "text" && name != "clang" {
			return errors.New("expected text or json")
		}
		return nil
	}
	always, never := func(string) error { return colour("always") }, func(string) error { return colour("never") }
	return append([]Flag{
		{"-fdiagnostics-color=", Joined, "WHEN", "colour diagnostics: auto, always or never", colour},
		{"-fdiagnostics-format=", Joined, "FORM", "print diagnostics as text or json", format},
		{Name: "-fdiagnostics-color", Set: always},
		{Name: "-fcolor-diagnostics", Set: always},
		{Name: "-fno-diagnostics-color", Set: never},
		{Name: "-fno-color-diagnostics", Set: never},
		Bool("-fno-caret-diagnostics", &p.NoExcerpts, ""),
	}, Ignored(Switch, "-fdiagnostics-show-option")...)
}
