package host

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/experimental/sysfs"
)

// Mount makes the host directory Host appear at the path Guest.
//
// If Guest is empty or equal to Host, the program finds the directory where
// the calling process does, by its absolute path and by its relative one.
type Mount struct {
	Host, Guest string
	ReadOnly    bool
}

// mounter holds the directories of one run open.
type mounter struct {
	system *system
	opened map[Mount]*confinedFS // by Host and ReadOnly
}

func (m *mounter) close() {
	for _, files := range m.opened {
		if files.root != nil {
			_, _ = files.root.Close(), files.top.Close() // nothing was written through them
		}
	}
}

func (m *mounter) config(mounts []Mount, followLinks bool) (wazero.FSConfig, error) {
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
			if mount.Guest = filepath.ToSlash(mount.Host); !m.system.sharesRoot {
				aliases = append(aliases, otherSpellings(mount)...)
			}
		}
		named = append(named, mount)
	}

	config := wazero.NewFSConfig()
	taken := map[string]bool{}
	for _, mount := range append(named, aliases...) {
		// A guest starts in its root, so "a" and "/a" are one place.
		guest := path.Clean(mount.Guest)
		key := path.Clean("./" + guest)
		if taken[key] {
			continue
		}
		taken[key] = true
		files, err := m.open(mount, followLinks)
		if err != nil {
			return nil, fmt.Errorf("cannot mount a directory: %w", err)
		}
		config = config.(sysfs.FSConfig).WithSysFSMount(files, guest)
	}
	return config, nil
}

// open gives the spellings of a directory one file system, as wazero renames only within one.
func (m *mounter) open(mount Mount, followLinks bool) (_ *confinedFS, err error) {
	mount.Guest = ""
	if files := m.opened[mount]; files != nil {
		return files, nil
	}
	files := &confinedFS{FS: newDirectory(mount.Host, m.system), system: m.system, readOnly: mount.ReadOnly}
	m.opened[mount] = files
	if mount.ReadOnly { // this guards the files once they are open
		files.FS = &sysfs.ReadFS{FS: files.FS}
	}
	if followLinks {
		return files, nil
	}
	if files.root, err = os.OpenRoot(mount.Host); err == nil {
		files.top, err = files.root.Open(".")
	}
	if err == nil {
		files.identity, err = files.top.Stat()
	}
	return files, err
}

// otherSpellings returns the mounts that make a directory reachable by its absolute
// path and by paths relative to the working directory.
func otherSpellings(m Mount) []Mount {
	dir := m.Host
	cwd, err := os.Getwd()
	if err != nil {
		return nil
	}
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return nil
	}
	mounts := []Mount{{dir, filepath.ToSlash(absolute), m.ReadOnly}}
	relative, err := filepath.Rel(cwd, absolute)
	if err != nil {
		return mounts
	}
	relative = filepath.ToSlash(relative)
	mounts = append(mounts, Mount{dir, relative, m.ReadOnly})
	if containsCwd := path.Base(relative) == ".."; containsCwd {
		for strings.HasPrefix(relative, "..") {
			relative = path.Dir(relative)
			mounts = append(mounts, Mount{filepath.FromSlash(relative), relative, m.ReadOnly})
		}
	}
	return mounts
}
