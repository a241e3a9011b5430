// Libcarchive compiles the whole C library, as the linker would on demand, into
// an archive for weir-link --libc.
package main

import (
	"bytes"
	"path"

	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/base/parallel"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/runtime/libc"
	"github.com/weircc/weir/tools/pipeline"
)

func main() { cli.Main("libcarchive", run) }

func run(p *cli.Process) error {
	j, output := &job.Job{Level: ir.O2}, cli.Standard
	command := cli.Command{
		Usage:   "libcarchive [OPTIONS]",
		Summary: "Compiles the C library to an archive.",
		Flags:   []cli.Flag{j.LevelFlag(), cli.OutputFlag(&output)},
	}
	operands, err := p.Parse(command)
	if err != nil {
		return err
	}
	if len(operands) > 0 {
		return cli.Usagef("unexpected %q", operands[0])
	}
	paths := libc.Sources()
	members := make([]archive.Member, len(paths))
	err = parallel.Each(len(paths), func(i int) (err error) {
		members[i], err = compile(paths[i], j)
		return err
	})
	if err != nil {
		return err
	}
	return p.WriteBytes(output, archive.Format(members))
}

func compile(source string, j *job.Job) (archive.Member, error) {
	u, err := pipeline.CompileLibrarySource(source, j.Level, j)
	if err != nil {
		return archive.Member{}, err
	}
	var object bytes.Buffer
	err = irwire.Write(&object, u)
	return archive.Member{Name: path.Base(source) + ".o", Data: object.Bytes()}, err
}
