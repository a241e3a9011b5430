// Libcindex writes the index of which C library source defines which symbol.
//
// Usage: libcindex OUTPUT
package main

import (
	"fmt"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/runtime/libc"
	"github.com/weircc/weir/tools/pipeline"
)

func main() { cli.Main("libcindex", run) }

func run(p *cli.Process) error {
	if len(p.Args) != 1 {
		return cli.Usagef("usage: libcindex OUTPUT")
	}
	var index strings.Builder
	definers := map[string]string{}
	for _, source := range libc.Sources() {
		u, err := pipeline.CompileLibrarySource(source, ir.O2, &job.Job{Verify: true})
		if err != nil {
			return err
		}
		index.WriteString(source + " ")
		for _, s := range u.Symbols {
			if !s.Exposed() {
				continue
			}
			if other, twice := definers[s.Name]; twice {
				return fmt.Errorf("%s and %s both define %s", other, source, s.Name)
			}
			definers[s.Name] = source
			index.WriteString(s.Name + " ")
		}
		index.WriteString("\n")
	}
	return p.WriteBytes(p.Args[0], []byte(index.String()))
}
