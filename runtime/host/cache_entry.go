package host

import (
	"bytes"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"time"
)

// sealName is the file with an entry's checksum. wazero has a checksum of its
// own, but that leaves out the offsets at which it enters the code.
const sealName = "checksum"

// seal records the checksum of a draft that is to become entry.
func seal(draft, entry string) error {
	sum, err := checksum(draft, entry)
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(draft, sealName), sum, 0o600)
}

func isSealed(entry string) bool {
	want, err := os.ReadFile(filepath.Join(entry, sealName))
	if err != nil {
		return false
	}
	got, err := checksum(entry, entry)
	return err == nil && bytes.Equal(got, want)
}

// checksum covers the files in dir, and the names that they have in entry.
func checksum(dir, entry string) ([]byte, error) {
	// Not wazero's polynomial: code followed by its own CRC always sums alike.
	sum := crc32.NewIEEE()
	files := os.DirFS(dir)
	err := fs.WalkDir(files, ".", func(path string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() || path == sealName {
			return err
		}
		file, err := files.Open(path)
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		_, _ = io.WriteString(sum, filepath.Base(entry)+"/"+path)
		_, err = io.Copy(sum, file)
		return err
	})
	return sum.Sum(nil), err
}

// trim removes the oldest entries that do not fit, and with them the drafts of
// runs that were killed. It leaves alone anything else in the folder.
func (c Cache) trim() {
	type entry struct {
		path string
		used time.Time
	}
	var entries []entry
	entryOrDraft := regexp.MustCompile(`^[0-9a-f]{64}(-\d+)?$`)
	listing, _ := os.ReadDir(c.Dir)
	for _, d := range listing {
		if info, err := d.Info(); err == nil && d.IsDir() && entryOrDraft.MatchString(d.Name()) {
			entries = append(entries, entry{filepath.Join(c.Dir, d.Name()), info.ModTime()})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return b.used.Compare(a.used) })
	var total int64
	for _, e := range entries {
		if total += treeSize(e.path); total > c.Limit {
			_ = os.RemoveAll(e.path)
		}
	}
}

func treeSize(dir string) (size int64) {
	_ = filepath.Walk(dir, func(_ string, info fs.FileInfo, err error) error {
		if err == nil {
			size += info.Size()
		}
		return nil
	})
	return size
}
