package host

import (
	"io/fs"
	"os"
	"strings"
	"syscall"
	"unsafe"

	wasi "github.com/tetratelabs/wazero/experimental/sys"
	"github.com/tetratelabs/wazero/experimental/sysfs"
)

// directory is the file system for a directory of the host's. Each operation that changes
// something is one system call, whose error reaches the program as it is.
type directory struct {
	wasi.FS
	prefix string
	system *system
}

func newDirectory(path string, s *system) wasi.FS {
	return &directory{sysfs.DirFS(path), strings.TrimSuffix(path, "/") + "/", s}
}

// report turns an error into wazero's, and keeps it for the program if that loses it.
func (s *system) report(err error) wasi.Errno {
	result := wasi.UnwrapOSError(err)
	if result == wasi.EIO {
		s.failure = errnoOf(err)
	}
	return result
}

// uninterrupted repeats a system call that a signal cuts short.
func uninterrupted(try func() (int, error)) (int, error) {
	for {
		if n, err := try(); err != syscall.EINTR {
			return max(n, 0), err
		}
	}
}

var openFlags = [...]struct {
	given  wasi.Oflag
	native int
}{
	{wasi.O_RDWR, syscall.O_RDWR}, {wasi.O_WRONLY, syscall.O_WRONLY}, {wasi.O_APPEND, syscall.O_APPEND},
	{wasi.O_CREAT, syscall.O_CREAT}, {wasi.O_DIRECTORY, syscall.O_DIRECTORY}, {wasi.O_DSYNC, syscall.O_DSYNC},
	{wasi.O_EXCL, syscall.O_EXCL}, {wasi.O_NOFOLLOW, syscall.O_NOFOLLOW}, {wasi.O_NONBLOCK, syscall.O_NONBLOCK},
	{wasi.O_RSYNC, syscall.O_RSYNC}, {wasi.O_SYNC, syscall.O_SYNC}, {wasi.O_TRUNC, syscall.O_TRUNC},
}

func (d *directory) OpenFile(path string, flag wasi.Oflag, perm fs.FileMode) (wasi.File, wasi.Errno) {
	native := syscall.O_CLOEXEC | syscall.O_NOCTTY
	for _, f := range openFlags {
		if flag&f.given != 0 {
			native |= f.native
		}
	}
	fd, err := uninterrupted(func() (int, error) { return syscall.Open(d.prefix+path, native, uint32(perm.Perm())) })
	if err != nil {
		return nil, d.system.report(err)
	}
	return &openFile{system: d.system, file: os.NewFile(uintptr(fd), path), fd: fd, flags: native}, 0
}

func (d *directory) Mkdir(path string, perm fs.FileMode) wasi.Errno {
	return d.system.report(syscall.Mkdir(d.prefix+path, uint32(perm.Perm())))
}

func (d *directory) Rename(from, to string) wasi.Errno {
	return d.system.report(syscall.Rename(d.prefix+from, d.prefix+to))
}

func (d *directory) Rmdir(path string) wasi.Errno {
	return d.system.report(syscall.Rmdir(d.prefix + path))
}

func (d *directory) Unlink(path string) wasi.Errno {
	return d.system.report(syscall.Unlink(d.prefix + path))
}

func (d *directory) Link(old, path string) wasi.Errno {
	return d.system.report(syscall.Link(d.prefix+old, d.prefix+path))
}

// Symlink refuses an absolute target, as WASI asks.
func (d *directory) Symlink(target, path string) wasi.Errno {
	if strings.HasPrefix(target, "/") && !d.system.sharesRoot {
		return wasi.EPERM
	}
	return d.system.report(syscall.Symlink(target, d.prefix+path))
}

func (d *directory) Utimens(path string, accessed, modified int64) wasi.Errno {
	const workingDirectory, noFollow = -100, 0x100 // AT_FDCWD, AT_SYMLINK_NOFOLLOW
	flags := 0
	if d.system.noFollow {
		flags = noFollow
	}
	name, err := syscall.BytePtrFromString(d.prefix + path)
	if err == nil {
		err = utimensat(workingDirectory, name, accessed, modified, flags)
	}
	return d.system.report(err)
}

// utimensat sets the times of fd itself if the name is nil.
func utimensat(fd int, name *byte, accessed, modified int64, flags int) error {
	const omit = 1<<30 - 2 // UTIME_OMIT
	var times [2]syscall.Timespec
	for i, t := range []int64{accessed, modified} {
		if times[i] = syscall.NsecToTimespec(t); t == wasi.UTIME_OMIT {
			times[i] = syscall.Timespec{Nsec: omit}
		}
	}
	_, _, failure := syscall.Syscall6(syscall.SYS_UTIMENSAT, uintptr(fd), uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(&times)), uintptr(flags), 0, 0)
	if failure != 0 {
		return failure
	}
	return nil
}

// hasNoLinks reports whether it is sure that no link is in a relative path from top.
func hasNoLinks(top *os.File, path string) bool {
	const openat2, pathOnly, noSymlinks, beneath = 437, 0x200000, 4, 8 // O_PATH, RESOLVE_*
	how := struct{ flags, mode, resolve uint64 }{flags: pathOnly | syscall.O_CLOEXEC, resolve: noSymlinks | beneath}
	name, err := syscall.BytePtrFromString(path)
	if err != nil {
		return false
	}
	fd, _, failure := syscall.Syscall6(openat2, top.Fd(), uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(&how)), unsafe.Sizeof(how), 0, 0)
	return failure == syscall.ENOENT || failure == 0 && syscall.Close(int(fd)) == nil
}
