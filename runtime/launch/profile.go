package launch

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/profile"
	"github.com/weircc/weir/runtime/host"
)

// saveProfile has a module with counters told where its profile goes, and writes that for it
// if it cannot. Only the user names the file. Any failure is then left in *err.
func saveProfile(p *cli.Process, module []byte, config *host.Config, err *error) {
	if !bytes.Contains(module, append([]byte{byte(len(profile.Export))}, profile.Export...)) {
		return
	}
	const setting = profile.FileVariable + "="
	path := os.Getenv(profile.FileVariable)
	if i := slices.IndexFunc(config.Env, func(v string) bool { return strings.HasPrefix(v, setting) }); i >= 0 {
		path = config.Env[i][len(setting):]
	} else if path != "" {
		config.Env = append(slices.Clip(config.Env), setting+path)
	}
	if path == "" {
		path = profile.DefaultFile
	}
	config.OnProfile = func(stream []byte) {
		var checked profile.Profile
		if *err = checked.Add(bytes.NewReader(stream)); *err == nil {
			*err = p.WriteFile(path, checked.Write)
		}
		if *err != nil {
			*err = fmt.Errorf("saving the profile: %w", *err)
		}
	}
}
