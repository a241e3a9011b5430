package driver

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/tools/cmake"
	"github.com/weircc/weir/tools/meson"
)

const envHeading = `# After eval "$(weir env)", in a package's folder:
#   make CC="$CC" AR="$AR" RANLIB="$RANLIB" STRIP="$STRIP"
#   ./configure --host=wasm32-wasi
#   cmake -S . -B build
#   meson setup build --cross-file "$WEIR_MESON_CROSS"
`

func env(p *cli.Process) error {
	var prefix string
	command := cli.Command{
		Usage:   "weir env [--prefix DIR] [NAME...]",
		Summary: "Prints the settings that build systems need, as commands for a shell, or just the values of those named.",
		Flags:   []cli.Flag{cli.String("--prefix", cli.Assigned, "DIR", &prefix, "let builds find the libraries that were installed under DIR")},
	}
	names, err := p.Parse(command)
	if err != nil {
		return err
	}
	settings, err := buildSettings(p, prefix)
	if err != nil {
		return err
	}
	text := ""
	if len(names) == 0 {
		text = envHeading
		for _, s := range settings {
			text += fmt.Sprintf("export %s='%s'\n", s.name, strings.ReplaceAll(s.value, "'", `'\''`))
		}
	}
	for _, name := range names {
		i := slices.IndexFunc(settings, func(s setting) bool { return s.name == name })
		if i < 0 {
			return cli.Usagef("there is no setting %s", name)
		}
		text += settings[i].value + "\n"
	}
	return p.WriteBytes(cli.Standard, []byte(text))
}

type setting struct{ name, value string }

func buildSettings(p *cli.Process, prefix string) (settings []setting, err error) {
	for _, name := range []string{"cc", "ar", "ranlib"} {
		path, err := sibling("weir-" + name)
		if err != nil {
			return nil, fmt.Errorf("weir-%s must be installed beside weir: %w", name, err)
		}
		settings = append(settings, setting{strings.ToUpper(name), path})
	}
	dir, err := writeToolchainFiles(p, filepath.Dir(settings[0].value))
	if err != nil {
		return nil, err
	}
	settings = append(settings, setting{"STRIP", "true"}, // the host's would fail; -s strips a module as it is linked
		setting{"CMAKE_TOOLCHAIN_FILE", filepath.Join(dir, "weir.cmake")}, setting{"WEIR_MESON_CROSS", filepath.Join(dir, "weir.ini")})
	if prefix == "" { // a folder without packages keeps pkg-config from the host's
		return append(settings, setting{"PKG_CONFIG_LIBDIR", dir}), nil
	}
	prefix, err = filepath.Abs(prefix)
	in := func(folder string) string { return filepath.Join(prefix, folder) }
	return append(settings,
		setting{"PKG_CONFIG_LIBDIR", in("lib/pkgconfig") + string(filepath.ListSeparator) + in("share/pkgconfig")},
		setting{"CMAKE_PREFIX_PATH", prefix}, setting{"CPPFLAGS", "-I" + in("include")}, setting{"LDFLAGS", "-L" + in("lib")}), err
}

// writeToolchainFiles puts copies that name the folder of the commands in the user's cache.
// Their folder is named for their text, as a build keeps reading the one that configured it.
func writeToolchainFiles(p *cli.Process, bin string) (string, error) {
	bin = filepath.ToSlash(bin)
	toolchain := strings.Replace(cmake.Toolchain, "${CMAKE_CURRENT_LIST_DIR}/../../bin\"", bin+"\" NO_DEFAULT_PATH", 1)
	crossFile := strings.Replace(meson.CrossFile, "bin = ''", "bin = '"+bin+"/'", 1)
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256([]byte(toolchain + crossFile))
	dir := filepath.Join(cache, "weir-env", fmt.Sprintf("%x", sum[:8]))
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return "", err
	}
	return dir, errors.Join(
		p.WriteBytes(filepath.Join(dir, "weir.cmake"), []byte(toolchain)), p.WriteBytes(filepath.Join(dir, "weir.ini"), []byte(crossFile)))
}
