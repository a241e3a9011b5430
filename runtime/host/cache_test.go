package host_test

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"

	"github.com/weircc/weir/runtime/host"
)

// cacheable returns a module that is worth caching and exits with status.
func cacheable(status int32) []byte {
	const nop = 1
	return module(bytes.Repeat([]byte{nop}, 20_000), call(procExit, status))
}

func newCache(t *testing.T) host.Cache { return host.Cache{Dir: t.TempDir(), Limit: 1 << 20} }

func runCached(t *testing.T, cache host.Cache, want int32) {
	t.Helper()
	if got, err := host.Run(t.Context(), cacheable(want), host.Config{Cache: cache}); err != nil || got != int(want) {
		t.Errorf("got status %d and error %v, want status %d", got, err, want)
	}
}

func entryOf(cache host.Cache, status int32) string {
	return filepath.Join(cache.Dir, fmt.Sprintf("%x", sha256.Sum256(cacheable(status))))
}

// codeOf returns the file in which wazero left the code.
func codeOf(t *testing.T, cache host.Cache, status int32) string {
	t.Helper()
	return glob(t, 1, entryOf(cache, status), "*", "*")[0]
}

func glob(t *testing.T, want int, pattern ...string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(pattern...))
	if err != nil || len(paths) != want {
		t.Fatalf("got %q and error %v, want %d files", paths, err, want)
	}
	return paths
}

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func TestCacheReusesCode(t *testing.T) {
	cache := newCache(t)
	runCached(t, cache, 7)
	mark := time.Unix(1e9, 0)
	must(t, os.Chtimes(codeOf(t, cache, 7), mark, mark))
	runCached(t, cache, 7)
	if info, err := os.Stat(codeOf(t, cache, 7)); err != nil || !info.ModTime().Equal(mark) {
		t.Errorf("the code was written again (error %v)", err)
	}
}

func TestCacheLeavesOutSmallAndInvalidModules(t *testing.T) {
	config := host.Config{Cache: newCache(t)}
	_, err := host.Run(t.Context(), module(), config)
	must(t, err)
	if _, err := host.Run(t.Context(), cacheable(1)[:19_000], config); err == nil {
		t.Error("a cut module ran")
	}
	glob(t, 0, config.Cache.Dir, "*")
}

func TestDamagedEntryIsReplaced(t *testing.T) {
	cache := newCache(t)
	runCached(t, cache, 7)
	runCached(t, cache, 8)
	good, err := os.ReadFile(codeOf(t, cache, 7))
	other, otherErr := os.ReadFile(codeOf(t, cache, 8))
	must(t, err, otherErr)
	damaged := [][]byte{nil, good[:len(good)/2], other}
	for i := 0; i < min(len(good), 64); i += 4 { // the header and the offsets
		changed := bytes.Clone(good)
		changed[i] ^= 0x10
		damaged = append(damaged, changed)
	}
	for i, contents := range damaged {
		must(t, os.WriteFile(codeOf(t, cache, 7), contents, 0o600))
		runCached(t, cache, 7)
		if got, _ := os.ReadFile(codeOf(t, cache, 7)); !bytes.Equal(got, good) {
			t.Fatalf("damage %d went unnoticed", i)
		}
	}
}

func TestUnusableCacheIsNoError(t *testing.T) {
	cache := newCache(t)
	file := entryOf(cache, 7)
	must(t, os.WriteFile(file, nil, 0o600))
	runCached(t, host.Cache{Dir: filepath.Join(file, "below"), Limit: 1 << 20}, 7)
	runCached(t, cache, 7)
	codeOf(t, cache, 7)
}

func TestCacheDropsLeastRecentlyUsed(t *testing.T) {
	cache := newCache(t)
	foreign := filepath.Join(cache.Dir, "foreign")
	must(t, os.Mkdir(foreign, 0o700), os.Chtimes(foreign, time.Unix(1, 0), time.Unix(1, 0)))
	for status := range int32(2) {
		runCached(t, cache, status)
		used := time.Unix(1e9+int64(status), 0)
		must(t, os.Chtimes(entryOf(cache, status), used, used))
	}
	var size int64
	must(t, filepath.Walk(entryOf(cache, 0), func(_ string, info fs.FileInfo, _ error) error {
		size += info.Size()
		return nil
	}))
	cache.Limit = size * 5 / 2
	runCached(t, cache, 0)
	runCached(t, cache, 2)
	glob(t, 1, entryOf(cache, 0))
	glob(t, 0, entryOf(cache, 1))
	glob(t, 1, entryOf(cache, 2))
	glob(t, 1, foreign)
}

func TestConcurrentRunsShareCache(t *testing.T) {
	for _, limit := range []int64{1 << 20, 10 << 10, 0} {
		cache := host.Cache{Dir: t.TempDir(), Limit: limit}
		var runs sync.WaitGroup
		for i := range int32(24) {
			runs.Go(func() { runCached(t, cache, i%3) })
		}
		runs.Wait()
		glob(t, 0, cache.Dir, "*-*")
	}
}

func TestUserCache(t *testing.T) {
	base, err := os.UserCacheDir()
	if err != nil {
		t.Setenv("HOME", t.TempDir())
		base, err = os.UserCacheDir()
	}
	must(t, err)
	for _, test := range []struct{ variable, value, want string }{
		{"WEIR_CACHE", "", filepath.Join(base, "weir")},
		{"WEIR_CACHE", "off", ""},
		{"WEIR_CACHE", "elsewhere", "elsewhere"},
		{"TEST_SRCDIR", "runfiles", ""},
		{"BUILD_WORKSPACE_DIRECTORY", "workspace", ""},
	} {
		for _, variable := range []string{"WEIR_CACHE", "TEST_SRCDIR", "BUILD_WORKSPACE_DIRECTORY"} {
			t.Setenv(variable, "")
		}
		t.Setenv(test.variable, test.value)
		if got := host.UserCache().Dir; got != test.want {
			t.Errorf("with %s=%s the cache is %q, want %q", test.variable, test.value, got, test.want)
		}
	}
}
