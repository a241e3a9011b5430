package host

import (
	"bytes"
	"encoding/binary"
	"io/fs"
	"os"
	"syscall"

	wasi "github.com/tetratelabs/wazero/experimental/sys"
	"github.com/tetratelabs/wazero/sys"
)

// openFile is a file or a directory that the program has open. It is known only by its
// descriptor, whereas wazero's own is opened again by name to be listed or to change its flags.
type openFile struct {
	system *system
	file   *os.File
	fd     int
	flags  int

	first  *sys.Stat_t   // for what never changes
	unread []wasi.Dirent // of a directory
}

var _ wasi.PollableFile = (*openFile)(nil)

func (f *openFile) Stat() (sys.Stat_t, wasi.Errno) {
	f.system.examined = f.file
	info, err := f.file.Stat()
	if err != nil {
		return sys.Stat_t{}, f.system.report(err)
	}
	return sys.NewStat_t(info), 0
}

func (f *openFile) identity() (sys.Stat_t, wasi.Errno) {
	if f.first == nil {
		st, errno := f.Stat()
		if errno != 0 {
			return st, errno
		}
		f.first = &st
	}
	return *f.first, 0
}

func (f *openFile) Dev() (uint64, wasi.Errno) {
	st, errno := f.identity()
	return st.Dev, errno
}

func (f *openFile) Ino() (sys.Inode, wasi.Errno) {
	st, errno := f.identity()
	return st.Ino, errno
}

func (f *openFile) IsDir() (bool, wasi.Errno) {
	st, errno := f.identity()
	return st.Mode.IsDir(), errno
}

func (f *openFile) setFlag(flag int, on bool) wasi.Errno {
	err := setFlag(f.file, flag, on)
	if err == nil && on != (f.flags&flag != 0) {
		f.flags ^= flag
	}
	return f.system.report(err)
}

func (f *openFile) IsAppend() bool                 { return f.flags&syscall.O_APPEND != 0 }
func (f *openFile) SetAppend(on bool) wasi.Errno   { return f.setFlag(syscall.O_APPEND, on) }
func (f *openFile) IsNonblock() bool               { return f.flags&syscall.O_NONBLOCK != 0 }
func (f *openFile) SetNonblock(on bool) wasi.Errno { return f.setFlag(syscall.O_NONBLOCK, on) }

// Poll is asked only of a file that has taken the place of standard input.
func (f *openFile) Poll(wasi.Pflag, int32) (ready bool, _ wasi.Errno) { return true, 0 }

func (f *openFile) transfer(try func() (int, error)) (int, wasi.Errno) {
	n, err := uninterrupted(try)
	return n, f.system.report(err)
}

func (f *openFile) Read(p []byte) (int, wasi.Errno) {
	return f.transfer(func() (int, error) { return syscall.Read(f.fd, p) })
}

func (f *openFile) Pread(p []byte, at int64) (int, wasi.Errno) {
	return f.transfer(func() (int, error) { return syscall.Pread(f.fd, p, at) })
}

func (f *openFile) Write(p []byte) (int, wasi.Errno) {
	return f.writeAll(p, func(done int) (int, error) { return syscall.Write(f.fd, p[done:]) })
}

func (f *openFile) Pwrite(p []byte, at int64) (int, wasi.Errno) {
	return f.writeAll(p, func(done int) (int, error) { return syscall.Pwrite(f.fd, p[done:], at+int64(done)) })
}

// writeAll stops short only at an error, since wazero goes on to the next span regardless.
// That error is left for the next write to meet.
func (f *openFile) writeAll(p []byte, write func(done int) (int, error)) (done int, _ wasi.Errno) {
	for done < len(p) {
		n, err := uninterrupted(func() (int, error) { return write(done) })
		if err != nil && done == 0 {
			return 0, f.system.report(err)
		}
		if n == 0 {
			break
		}
		done += n
	}
	return done, 0
}

// fileOffset has a name so that vet does not take wazero's Seek for a faulty [io.Seeker].
type fileOffset = int64

func (f *openFile) Seek(offset fileOffset, whence int) (fileOffset, wasi.Errno) {
	if uint(whence) > 2 {
		return 0, wasi.EINVAL
	}
	f.unread = nil
	position, err := syscall.Seek(f.fd, offset, whence)
	return position, f.system.report(err)
}

// Readdir returns fewer than n entries only at the end, and all of them if n is not positive.
func (f *openFile) Readdir(n int) ([]wasi.Dirent, wasi.Errno) {
	var batch [8192]byte
	for n <= 0 || len(f.unread) < n {
		size, err := uninterrupted(func() (int, error) { return syscall.ReadDirent(f.fd, batch[:]) })
		if err != nil && err != syscall.ENOENT { // a removed directory is empty
			return nil, f.system.report(err)
		}
		if size == 0 {
			n = len(f.unread)
			break
		}
		f.unread = appendEntries(f.unread, batch[:size])
	}
	entries := f.unread[:n:n]
	f.unread = f.unread[n:]
	return entries, 0
}

var entryTypes = map[byte]fs.FileMode{
	syscall.DT_REG: 0, syscall.DT_DIR: fs.ModeDir, syscall.DT_LNK: fs.ModeSymlink,
	syscall.DT_BLK: fs.ModeDevice, syscall.DT_CHR: fs.ModeDevice | fs.ModeCharDevice,
}

// appendEntries decodes a row of Linux's dirent64, without "." and "..".
func appendEntries(entries []wasi.Dirent, batch []byte) []wasi.Dirent {
	const sizeOffset, typeOffset, nameOffset = 16, 18, 19
	for len(batch) > 0 {
		size := binary.NativeEndian.Uint16(batch[sizeOffset:])
		name, _, _ := bytes.Cut(batch[nameOffset:size], []byte{0})
		mode, known := entryTypes[batch[typeOffset]]
		if !known {
			mode = fs.ModeIrregular
		}
		if name := string(name); name != "." && name != ".." {
			entries = append(entries, wasi.Dirent{Ino: binary.NativeEndian.Uint64(batch), Name: name, Type: mode})
		}
		batch = batch[size:]
	}
	return entries
}

func (f *openFile) Truncate(size int64) wasi.Errno { return f.system.report(f.file.Truncate(size)) }
func (f *openFile) Sync() wasi.Errno               { return f.system.report(f.file.Sync()) }
func (f *openFile) Datasync() wasi.Errno           { return f.system.report(syscall.Fdatasync(f.fd)) }

func (f *openFile) Utimens(accessed, modified int64) wasi.Errno {
	return f.system.report(utimensat(f.fd, nil, accessed, modified, 0))
}

// Close may be repeated, as wazero does after it has failed.
func (f *openFile) Close() wasi.Errno {
	if f.fd < 0 {
		return 0
	}
	f.fd = -1
	return f.system.report(f.file.Close())
}
