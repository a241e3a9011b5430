//go:build !linux

package host

import (
	"io/fs"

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
