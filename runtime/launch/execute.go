package launch

import (
	"context"
	"os"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/runtime/host"
	"github.com/weircc/weir/runtime/launch/stackprofile"
)

// execute is host.Run with the cache or the profile that the options ask for.
func (o *Options) execute(p *cli.Process, module []byte, config host.Config) (int, error) {
	if o.stackProfile != "" {
		return profileStack(p, module, config, o.stackProfile)
	}
	if !o.noCache {
		config.Cache = host.UserCache()
	}
	return host.Run(context.Background(), module, config)
}

// profileStack reports on a program that traps too, since a stack overflow is
// the usual reason to ask.
func profileStack(p *cli.Process, module []byte, config host.Config, picture string) (int, error) {
	profile, status, runErr := stackprofile.Run(context.Background(), module, config)
	if profile == nil {
		return status, runErr
	}
	_, _ = os.Stderr.WriteString(profile.Summary())
	if err := p.WriteBytes(picture, profile.SVG(config.Args[0])); err != nil {
		return 1, err
	}
	return status, runErr
}
