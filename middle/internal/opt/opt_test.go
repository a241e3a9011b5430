package opt

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/texttest"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/job"
)

// A file of testdata holds a unit or a program. It goes through "; passes: a b", or else
// through the whole pipeline, with the options in "; flags:".
func TestPasses(t *testing.T) {
	texttest.Run(t, "testdata/*.ir", func(c texttest.Case) (string, error) {
		u, err := irtext.Parse(string(c))
		if err != nil {
			return "", err
		}
		j := &job.Job{Level: ir.O2, Verify: true, Passes: c.Setting("passes"), Files: os.DirFS(".")}
		if _, err = (&cli.Command{Flags: j.Flags(job.Opt)}).Parse(c.Setting("flags")); err == nil {
			err = Unit(u, j)
		}
		_, text, _ := strings.Cut(irtext.Print(u), "\n")
		return strings.ReplaceAll(text, " O2 {", " {"), err
	})
}

func TestEachPassHasAFile(t *testing.T) {
	for _, name := range PassNames() {
		text, err := os.ReadFile(filepath.Join("testdata", name+".ir"))
		if passes := texttest.Case(text).Setting("passes"); len(passes) == 0 || passes[0] != name {
			t.Errorf("testdata/%s.ir must test that pass first: %v", name, err)
		}
	}
}
