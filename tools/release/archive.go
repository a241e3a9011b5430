package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"time"
)

// Equal sources give equal archives, so every file has this date.
var date = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

// each passes the files to add in order, with their names under the folder root.
func (c contents) each(root string, add func(name string, mode fs.FileMode, size int64) (io.Writer, error)) error {
	for _, name := range slices.Sorted(maps.Keys(c)) {
		data, err := os.ReadFile(c[name])
		if err != nil {
			return err
		}
		mode := fs.FileMode(0o644)
		if strings.HasPrefix(name, "bin/") || strings.HasPrefix(name, "libexec/") {
			mode = 0o755
		}
		w, err := add(root+"/"+name, mode, int64(len(data)))
		if err != nil {
			return err
		}
		if _, err := w.Write(data); err != nil {
			return err
		}
	}
	return nil
}

func (c contents) writeTar(w io.Writer, root string) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	err := c.each(root, func(name string, mode fs.FileMode, size int64) (io.Writer, error) {
		return archive, archive.WriteHeader(&tar.Header{Name: name, Mode: int64(mode), Size: size, ModTime: date})
	})
	return errors.Join(err, archive.Close(), compressed.Close())
}

func (c contents) writeZip(w io.Writer, root string) error {
	archive := zip.NewWriter(w)
	err := c.each(root, func(name string, mode fs.FileMode, _ int64) (io.Writer, error) {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: date}
		header.SetMode(mode)
		return archive.CreateHeader(header)
	})
	return errors.Join(err, archive.Close())
}
