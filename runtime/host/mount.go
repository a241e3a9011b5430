package host

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/tetratelabs/wazero"
)

// Mount makes the host directory Host appear at the path Guest.
//
// If Guest is empty or equal to Host, the program finds the directory where
// the calling process does, by its absolute path and by its relative one.
type Mount struct{ Host, Guest string }

func fsConfig(mounts []Mount) (wazero.FSConfig, error) {
	var named, aliases []Mount
	for _, mount := range mounts {
		info, err := os.Stat(mount.Host)
		if err != nil {
			return nil, fmt.Errorf("cannot mount a directory: %w", err)
		}
		if !info.IsDir() {
			return nil, fmt.Errorf("cannot mount %s: not a directory", mount.Host)
		}
		if mount.Guest == "" || mount.Guest == mount.Host {
			mount.Guest = filepath.ToSlash(mount.Host)
			aliases = append(aliases, otherSpellings(mount.Host)...)
		}
		named = append(named, mount)
	}

	config := wazero.NewFSConfig()
	taken := map[string]bool{}
	for _, mount := range append(named, aliases...) {
		// A guest starts in its root, so "a" and "/a" are one place.
		guest := path.Clean(mount.Guest)
		if key := path.Clean("./" + guest); !taken[key] {
			taken[key] = true
			config = config.WithDirMount(mount.Host, guest)
		}
	}
	return config, nil
}

// otherSpellings returns the mounts that make dir reachable by its absolute
// path and by paths relative to the working directory.
func otherSpellings(dir string) []Mount {
	cwd, err := os.Getwd()
	if err != nil {
		return nil
	}
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return nil
	}
	mounts := []Mount{{dir, filepath.ToSlash(absolute)}}
	relative, err := filepath.Rel(cwd, absolute)
	if err != nil {
		return mounts
	}
	relative = filepath.ToSlash(relative)
	mounts = append(mounts, Mount{dir, relative})
	if containsCwd := path.Base(relative) == ".."; containsCwd {
		for strings.HasPrefix(relative, "..") {
			relative = path.Dir(relative)
			mounts = append(mounts, Mount{filepath.FromSlash(relative), relative})
		}
	}
	return mounts
}
