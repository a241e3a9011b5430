//go:build !linux

package host

import (
	"io/fs"
	"os"
	"path/filepath"

	wasi "github.com/tetratelabs/wazero/experimental/sys"
	"github.com/tetratelabs/wazero/experimental/sysfs"
)

// directory is wazero's file system for a directory of the host's.
type directory struct {
	wasi.FS
	system *system
}

func newDirectory(path string, s *system) wasi.FS { return &directory{sysfs.DirFS(path), s} }

// Utimens cannot reach a link itself with package syscall.
func (d *directory) Utimens(path string, accessed, modified int64) wasi.Errno {
	if st, errno := d.Lstat(path); errno == 0 && d.system.noFollow && st.Mode&fs.ModeSymlink != 0 {
		return wasi.ENOTSUP
	}
	return d.FS.Utimens(path, accessed, modified)
}

// hasNoLinks reports whether it is sure that no link is in a clean, relative path from top.
func hasNoLinks(top *os.File, path string) bool {
	for ; path != "."; path = filepath.Dir(path) {
		if info, err := os.Lstat(top.Name() + string(filepath.Separator) + path); err != nil || info.Mode().Type() != fs.ModeDir {
			return false
		}
	}
	return true
}
