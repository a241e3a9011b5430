package cpp

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/weircc/weir/frontend/internal/source"
)

// headersDir is the directory in which the library's headers appear to be.
const headersDir = "<weir>/include"

// maxFileSize bounds a source file or an embedded one.
const maxFileSize = 256 << 20

// Headers is the library's headers, read once and shared between compilations.
type Headers struct {
	fs.FS
	texts sync.Map
}

// NewHeaders returns the headers at the root of files.
func NewHeaders(files fs.FS) *Headers { return &Headers{FS: files} }

// Text returns a header, ready to be scanned.
func (h *Headers) Text(name string) (string, error) {
	if text, ok := h.texts.Load(name); ok {
		return text.(string), nil
	}
	data, err := fs.ReadFile(h.FS, name)
	if err != nil {
		return "", err
	}
	text := source.Normalize(data, false)
	h.texts.Store(name, text)
	return text, nil
}

// file is what is known about one path.
type file struct {
	path string
	text string
	info fs.FileInfo
	err  error
	// guard is a macro whose definition makes the whole file vanish, or 0.
	guard     uint32
	announced bool
}

type directory struct {
	path   string
	system bool
}

// search finds and reads files.
type search struct {
	options   *Options
	trigraphs bool
	dirs      []directory
	angled    int // the first of dirs that <name> searches
	files     map[string]*file
	once      []*file
}

func newSearch(o *Options, trigraphs bool) search {
	s := search{options: o, trigraphs: trigraphs, angled: len(o.QuoteDirs), files: map[string]*file{}}
	add := func(system bool, paths ...string) {
		for _, p := range paths {
			s.dirs = append(s.dirs, directory{filepath.ToSlash(p), system})
		}
	}
	add(false, o.QuoteDirs...)
	// As in other compilers, a directory that is named both ways is a system one.
	add(false, slices.DeleteFunc(slices.Clone(o.IncludeDirs), func(dir string) bool { return slices.Contains(o.SystemDirs, dir) })...)
	add(true, o.SystemDirs...)
	if o.Headers != nil {
		add(true, headersDir)
	}
	add(true, o.LateDirs...)
	return s
}

// load reads the source file at a path; its err says if it cannot be read.
func (s *search) load(name string) *file {
	f := &file{path: name}
	s.files[name] = f
	if header, ok := strings.CutPrefix(name, headersDir+"/"); ok && s.options.Headers != nil {
		f.text, f.err = s.options.Headers.Text(path.Clean(header))
		f.announced = true // It is not a file that a build could depend on.
		return f
	}
	var data []byte
	if data, f.info, f.err = s.read(name, maxFileSize+1); f.err == nil {
		f.text = source.Normalize(data, s.trigraphs)
	}
	return f
}

// read returns at most limit bytes of a user's file.
func (s *search) read(name string, limit int64) (data []byte, info fs.FileInfo, err error) {
	var f fs.File
	switch {
	case s.options.Files != nil:
		f, err = s.options.Files.Open(virtualPath(name))
	case s.isUndeclared(name):
		err = fs.ErrNotExist
	default:
		f, err = os.Open(name)
	}
	if err == nil {
		defer func() { _ = f.Close() }() // Nothing was written.
		if info, err = f.Stat(); err == nil && min(info.Size(), limit) > maxFileSize {
			err = errTooLarge
		} else if err == nil {
			data, err = ReadAll(io.LimitReader(f, limit), min(info.Size(), limit))
		}
	}
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	return data, info, err
}

func (s *search) isUndeclared(name string) bool {
	return s.options.IsDeclared != nil && !s.options.IsDeclared(name)
}

// virtualPath returns the name of a file within Options.Files.
func virtualPath(name string) string { return path.Clean(strings.TrimLeft(name, "/")) }

var errTooLarge = errors.New("file is larger than 256 MiB")

// ReadAll reads a source file of about the expected size. The result is not nil.
func ReadAll(r io.Reader, expected int64) ([]byte, error) {
	// Parts are joined only at the end, so that an endless file costs no more than the limit.
	var parts [][]byte
	for total, size := 0, int(expected)+bytes.MinRead; total <= maxFileSize; size = min(total, 1<<20) {
		part := make([]byte, size)
		n, err := io.ReadFull(r, part)
		switch parts, total = append(parts, part[:n]), total+n; {
		case err == nil || total > maxFileSize:
		case !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF):
			return nil, err
		case len(parts) == 1:
			return parts[0], nil
		default:
			return bytes.Join(parts, nil), nil
		}
	}
	return nil, errTooLarge
}

// header is the operand of an #include.
type header struct {
	name   string
	angled bool
	pos    source.Pos
}

// candidates yields the paths at which a header may be, each with the index of
// its search directory or -1. A search resumes after directory after, if that
// is not negative.
func (s *search) candidates(h header, includer string, after int) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		start := after + 1
		switch {
		case filepath.IsAbs(h.name):
			yield(h.name, -1)
			return
		case after >= 0:
		case h.angled:
			start = s.angled
		default:
			dir, _ := path.Split(filepath.ToSlash(includer))
			if !yield(dir+h.name, -1) {
				return
			}
		}
		for i := start; i < len(s.dirs); i++ {
			if !yield(strings.TrimSuffix(s.dirs[i].path, "/")+"/"+h.name, i) {
				return
			}
		}
	}
}

// isFault reports whether a search must stop at a file that it failed to read.
func isFault(err error) bool {
	return errors.Is(err, fs.ErrPermission) || errors.Is(err, errTooLarge)
}

// includedOnce reports whether f, by this path or another, said #pragma once.
func (s *search) includedOnce(f *file) bool {
	return slices.ContainsFunc(s.once, func(other *file) bool {
		return f.text == other.text && (path.Clean(f.path) == path.Clean(other.path) || os.SameFile(f.info, other.info))
	})
}
