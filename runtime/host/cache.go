package host

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"time"

	"github.com/tetratelabs/wazero"

	"github.com/weircc/weir/internal/base/draft"
)

// Cache is a folder of compiled code, which any number of processes may share.
// Whatever goes wrong with it only costs the time to compile again.
//
// Each module has an entry: a folder, named for the module's hash, that wazero
// fills. It is sealed and then renamed into place, so it appears whole.
type Cache struct {
	// Dir is the folder. If it is empty, nothing is kept.
	Dir string
	// Limit is the size in bytes above which the entries used least recently go.
	Limit int64
}

const (
	userCacheLimit = 256 << 20

	// A smaller module compiles in about the time that storing it would take.
	smallestCached = 16 << 10
)

// UserCache returns the cache that the environment asks for. WEIR_CACHE is a
// folder or "off"; without it, the cache is in the user's cache folder, except
// under Bazel.
func UserCache() Cache {
	dir := os.Getenv("WEIR_CACHE")
	if base, err := os.UserCacheDir(); dir == "" && err == nil && !underBazel() {
		dir = filepath.Join(base, "weir")
	}
	if dir == "" || dir == "off" {
		return Cache{}
	}
	return Cache{Dir: dir, Limit: userCacheLimit}
}

// underBazel recognises bazel test and bazel run. A build action has no HOME,
// and so no cache folder.
func underBazel() bool {
	return os.Getenv("TEST_SRCDIR") != "" || os.Getenv("BUILD_WORKSPACE_DIRECTORY") != ""
}

func (c Cache) compile(ctx context.Context, module source) (*engine, error) {
	if c.Dir != "" && len(module.wasm) >= smallestCached {
		if e, err := c.fetch(ctx, module); err == nil {
			return e, nil
		}
	}
	return newEngine(ctx, module, nil)
}

func (c Cache) fetch(ctx context.Context, module source) (*engine, error) {
	entry := filepath.Join(c.Dir, fmt.Sprintf("%x", sha256.Sum256(module.wasm)))
	if isSealed(entry) {
		now := time.Now()
		_ = os.Chtimes(entry, now, now)
		store, err := wazero.NewCompilationCacheWithDir(entry)
		if err != nil {
			return nil, err
		}
		return newEngine(ctx, module, store)
	}
	_ = os.RemoveAll(entry)
	return c.add(ctx, module, entry)
}

func (c Cache) add(ctx context.Context, module source, entry string) (*engine, error) {
	if err := os.MkdirAll(c.Dir, 0o700); err != nil {
		return nil, err
	}
	folder := fmt.Sprint(entry, "-", rand.Uint64())
	var store wazero.CompilationCache
	discard, err := draft.Create(folder, func() (err error) {
		store, err = wazero.NewCompilationCacheWithDir(folder)
		return err
	})
	if err != nil {
		return nil, err
	}
	defer discard()
	e, err := newEngine(ctx, module, store)
	// Renaming fails if another process was faster, whose entry is as good.
	if err == nil && seal(folder, entry) == nil && os.Rename(folder, entry) == nil {
		c.trim()
	}
	return e, err
}
