package cli

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/weircc/weir/internal/base/draft"
)

// OutputFlag returns -o.
func OutputFlag(p *string) Flag { return String("-o", Either, "FILE", p, "write to FILE") }

// WriteFile has write fill a file, or standard output. A regular file is replaced
// only once the new one is whole, and never if the command has read it.
func (p *Process) WriteFile(path string, write func(io.Writer) error) error {
	return p.writeFile(path, 0o666, write)
}

// WriteBytes is WriteFile for contents that are at hand.
func (p *Process) WriteBytes(path string, contents []byte) error {
	return p.writeBytes(path, 0o666, contents)
}

// WriteProgram is WriteBytes for a linked module. Builds expect that to be
// executable, and some systems can start it.
func (p *Process) WriteProgram(path string, contents []byte) error {
	return p.writeBytes(path, 0o777, contents)
}

func (p *Process) writeBytes(path string, mode os.FileMode, contents []byte) error {
	return p.writeFile(path, mode, func(w io.Writer) error {
		_, err := w.Write(contents)
		return err
	})
}

func (p *Process) writeFile(path string, mode os.FileMode, write func(io.Writer) error) error {
	if path == Standard {
		widenPipe(os.Stdout)
		return write(os.Stdout)
	}
	target, replaceable := follow(path)
	if !replaceable {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, mode)
		if err != nil {
			return err
		}
		return fill(file, write)
	}
	temporary := directoryOf(target) + fmt.Sprintf(".weir-%x.tmp", rand.Uint64())
	var file *os.File
	discard, err := draft.Create(temporary, func() (err error) {
		file, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
		return err
	})
	if err == nil {
		defer discard()
		err = fill(file, write)
	}
	if err == nil {
		err = p.checkOutput(path)
	}
	if err == nil {
		err = os.Rename(temporary, target)
	}
	if failure := new(os.PathError); errors.As(err, &failure) && failure.Path == temporary {
		failure.Path = path
	}
	return err
}

// directoryOf does not clean the path, since ".." may follow a symbolic link.
func directoryOf(path string) string {
	dir, _ := filepath.Split(path)
	return dir
}

// follow returns where a path's symbolic links lead, and whether a new file can take
// the place of what is there. A device, a pipe or an open descriptor must be written to.
func follow(path string) (target string, replaceable bool) {
	const maxLinks = 40
	for range maxLinks {
		info, err := os.Lstat(path)
		switch {
		case strings.HasPrefix(path, "/proc/") || strings.HasPrefix(path, "/dev/fd/"):
			return path, false
		case err != nil || info.Mode().IsRegular():
			return path, true
		}
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			next = directoryOf(path) + next
		}
		path = next
	}
	return path, false
}

// fill has write fill a file, and closes it.
func fill(file *os.File, write func(io.Writer) error) error {
	if err := write(file); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}
