package driver

import (
	"bytes"
	"fmt"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/profile"
)

func profileCommand(p *cli.Process) error {
	output := cli.Standard
	operands, err := p.Parse(cli.Command{
		Usage:   "weir profile merge [-o OUTPUT] FILE...",
		Summary: "Adds up profiles, which modules built with -fprofile-generate have written.",
		Flags:   []cli.Flag{cli.OutputFlag(&output)},
	})
	if err != nil {
		return err
	}
	if len(operands) < 2 || operands[0] != "merge" {
		return cli.Usagef("expected merge, and the profiles; try weir profile --help")
	}
	var sum profile.Profile
	for _, path := range operands[1:] {
		data, err := p.ReadFile(path)
		if err != nil {
			return err
		}
		if err := sum.Add(bytes.NewReader(data)); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	return p.WriteFile(output, sum.Write)
}
