package host

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"

	wasi "github.com/tetratelabs/wazero/experimental/sys"
	"github.com/tetratelabs/wazero/sys"
)

// confinedFS passes an operation on to the file system for a directory, if that
// stays within the directory and does not change a read-only one.
//
// wazero refuses ".." itself, but follows symbolic links wherever they lead, and its
// read-only wrapper lets a file be created or truncated. A path is checked and then
// used, which the program's one thread cannot come between.
type confinedFS struct {
	wasi.FS
	system   *system
	root     *os.Root // nil if links may lead anywhere
	top      *os.File // the root's directory
	identity fs.FileInfo
	readOnly bool
}

// How an operation uses its path.
const (
	follows = 1 << iota // a symbolic link at its end
	changes
)

func (c *confinedFS) check(path string, use int) wasi.Errno {
	if c.readOnly && use&changes != 0 {
		return wasi.EROFS
	}
	if c.root == nil {
		return 0
	}
	// Through a mount of its parent, the program may have put a link in its place.
	if named, _ := os.Stat(c.root.Name()); !os.SameFile(c.identity, named) {
		return wasi.ENOENT
	}
	stat, name := c.root.Lstat, filepath.Join(".", strings.Trim(path, "/"))
	if use&follows != 0 || strings.HasSuffix(path, "/") {
		stat = c.root.Stat
	} else if dir := filepath.Dir(name); filepath.IsLocal(name) && (dir == "." || hasNoLinks(c.top, dir)) {
		return 0 // the usual case, for which the root takes many more system calls
	}
	switch _, err := stat(name); {
	case err == nil || errors.Is(err, fs.ErrNotExist):
		return 0
	case errors.As(err, new(syscall.Errno)):
		return wasi.UnwrapOSError(err)
	}
	return wasi.EPERM // it leads out
}

// allowed runs an operation unless its check fails.
func allowed[T any](errno wasi.Errno, do func(string) (T, wasi.Errno), path string) (result T, _ wasi.Errno) {
	if errno != 0 {
		return result, errno
	}
	return do(path)
}

func (c *confinedFS) OpenFile(path string, flag wasi.Oflag, perm fs.FileMode) (wasi.File, wasi.Errno) {
	use := 0
	if flag&wasi.O_NOFOLLOW == 0 || runtime.GOOS == "windows" {
		use |= follows
	}
	if flag&(wasi.O_WRONLY|wasi.O_RDWR|wasi.O_CREAT|wasi.O_TRUNC|wasi.O_APPEND) != 0 {
		use |= changes
	}
	if errno := c.check(path, use); errno != 0 {
		return nil, errno
	}
	return c.FS.OpenFile(path, flag, perm)
}

func (c *confinedFS) Stat(path string) (sys.Stat_t, wasi.Errno) {
	return allowed(c.check(path, follows), c.FS.Stat, path)
}

func (c *confinedFS) Lstat(path string) (sys.Stat_t, wasi.Errno) {
	return allowed(c.check(path, 0), c.FS.Lstat, path)
}

func (c *confinedFS) Readlink(path string) (string, wasi.Errno) {
	return allowed(c.check(path, 0), c.FS.Readlink, path)
}

// change runs an operation that changes what the paths name.
func (c *confinedFS) change(use int, do func() wasi.Errno, paths ...string) wasi.Errno {
	for _, path := range paths {
		// The directory itself is an entry of its parent's.
		if use&follows == 0 && filepath.Join(".", path) == "." {
			return wasi.EEXIST
		}
		if errno := c.check(path, use|changes); errno != 0 {
			return errno
		}
	}
	return do()
}

func (c *confinedFS) Mkdir(path string, perm fs.FileMode) wasi.Errno {
	return c.change(0, func() wasi.Errno { return c.FS.Mkdir(path, perm) }, path)
}

func (c *confinedFS) Chmod(path string, perm fs.FileMode) wasi.Errno {
	return c.change(follows, func() wasi.Errno { return c.FS.Chmod(path, perm) }, path)
}

func (c *confinedFS) Utimens(path string, accessed, modified int64) wasi.Errno {
	use := follows | changes
	if c.system.noFollow {
		use = changes
	}
	if errno := c.check(path, use); errno != 0 {
		return errno
	}
	return c.FS.Utimens(path, accessed, modified)
}

func (c *confinedFS) Rename(from, to string) wasi.Errno {
	return c.change(0, func() wasi.Errno { return c.FS.Rename(from, to) }, from, to)
}

func (c *confinedFS) Rmdir(path string) wasi.Errno {
	return c.change(0, func() wasi.Errno { return c.FS.Rmdir(path) }, path)
}

func (c *confinedFS) Unlink(path string) wasi.Errno {
	return c.change(0, func() wasi.Errno { return c.FS.Unlink(path) }, path)
}

// Link checks where the old name leads too, since some systems always link to that.
func (c *confinedFS) Link(old, path string) wasi.Errno {
	use := follows
	if c.system.noFollow && runtime.GOOS == "linux" {
		use = 0
	}
	if errno := c.check(old, use); errno != 0 {
		return errno
	}
	return c.change(0, func() wasi.Errno { return c.FS.Link(old, path) }, path)
}

func (c *confinedFS) Symlink(target, path string) wasi.Errno {
	return c.change(0, func() wasi.Errno { return c.FS.Symlink(target, path) }, path)
}
