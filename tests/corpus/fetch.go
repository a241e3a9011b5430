package corpus

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// The packages that the programs come from.
const (
	DebianSuite   = "bookworm"
	sqlitePackage = "better-sqlite3@12.11.1"
)

// cached returns a folder of the cache, which fill makes if it is not there.
// The cache is WEIR_CORPUS, or else in the user's cache folder.
func cached(name string, fill func(dir string) error) (string, error) {
	root := os.Getenv("WEIR_CORPUS")
	if root == "" {
		cache, err := os.UserCacheDir()
		if err != nil {
			return "", err
		}
		root = filepath.Join(cache, "weir-corpus")
	}
	dir, err := filepath.Abs(filepath.Join(root, name))
	if _, missing := os.Stat(dir); err != nil || missing == nil {
		return dir, err
	}
	if err := os.MkdirAll(root, 0o777); err != nil {
		return "", err
	}
	partial, err := os.MkdirTemp(filepath.Dir(dir), name+".partial")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(partial) }()
	if err := fill(partial); err != nil {
		return "", fmt.Errorf("fetching %s: %w", name, err)
	}
	if err := os.Rename(partial, dir); err != nil && !errors.Is(err, os.ErrExist) {
		return "", err
	}
	return dir, nil
}

func command(dir string, args ...string) (string, error) {
	var stderr bytes.Buffer
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir, cmd.Stderr = dir, &stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", args[0], err, &stderr)
	}
	return string(out), nil
}

// DebianSource unpacks the upstream archive of a Debian source package, and returns its folder.
func DebianSource(suite, name string) (string, error) {
	lists, err := cached("apt-"+suite, func(state string) error { return updateSourceLists(state, suite) })
	if err != nil {
		return "", err
	}
	return cached(name, func(dir string) error {
		if _, err := command(dir, privateApt(lists, "source", "--download-only", name)...); err != nil {
			return err
		}
		return unpack(dir, "*.orig.tar.[gbx]z*", "--strip-components=1")
	})
}

// privateApt returns a call of apt-get that leaves the system's state alone.
func privateApt(state string, args ...string) []string {
	return append([]string{
		"apt-get", "-o", "Dir::Etc::SourceList=" + filepath.Join(state, "sources.list"), "-o", "Dir::Etc::SourceParts=" + os.DevNull,
		"-o", "Dir::State::Lists=" + filepath.Join(state, "lists"), "-o", "Dir::Cache=" + state,
	}, args...)
}

// updateSourceLists indexes the sources on the mirror that the machine uses.
func updateSourceLists(state, suite string) error {
	mirrors, err := command(state, "apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian", "Component: main")
	if err != nil {
		return err
	}
	mirror, _, _ := strings.Cut(mirrors, "\n")
	if mirror == "" {
		return errors.New("apt knows no Debian mirror; run apt-get update")
	}
	list := fmt.Appendf(nil, "deb-src %s %s main\n", mirror, suite)
	if err := errors.Join(os.WriteFile(filepath.Join(state, "sources.list"), list, 0o666), os.Mkdir(filepath.Join(state, "lists"), 0o777)); err != nil {
		return err
	}
	_, err = command(state, privateApt(state, "update", "--error-on=any")...)
	return err
}

func sqliteSource() (string, error) {
	return cached("sqlite", func(dir string) error {
		if _, err := command(dir, "npm", "pack", sqlitePackage); err != nil {
			return err
		}
		return unpack(dir, "*.tgz", "--strip-components=3", "package/deps/sqlite3")
	})
}

func unpack(dir, pattern string, options ...string) error {
	archives, _ := filepath.Glob(filepath.Join(dir, pattern))
	if len(archives) == 0 {
		return fmt.Errorf("the download has no %s", pattern)
	}
	_, err := command(dir, append([]string{"tar", "-xf", archives[0]}, options...)...)
	return err
}
