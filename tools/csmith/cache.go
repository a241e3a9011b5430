package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"

	"github.com/weircc/weir/internal/base/cli"
)

// program is a generated source file with its reference output.
type program struct {
	source   string
	checksum string // empty if the reference did not finish
}

// cache is a folder with SEED.c and SEED.out for each seed tried so far.
type cache struct{ dir, scratch string }

// platform describes wasm32 to Csmith, which reads it in its working directory.
const platform = "integer size = 4\npointer size = 4\n"

func openCache(dir, scratch string) (*cache, error) {
	c := &cache{cmp.Or(dir, scratch), scratch}
	return c, errors.Join(os.MkdirAll(c.dir, 0o777), os.WriteFile(filepath.Join(scratch, "platform.info"), []byte(platform), 0o666))
}

// program returns the program of a seed, and makes it if need be.
func (c *cache) program(seed int) (program, error) {
	name := strconv.Itoa(seed)
	p := program{source: filepath.Join(c.dir, name+".c")}
	reference := filepath.Join(c.dir, name+".out")
	if checksum, err := os.ReadFile(reference); err == nil {
		p.checksum = string(checksum)
		return p, nil
	}
	text, err := output(c.scratch, "csmith", "--seed", name)
	if err == nil {
		err = new(cli.Process).WriteBytes(p.source, text)
	}
	if err == nil {
		p.checksum, err = referenceChecksum(p.source)
	}
	if err != nil {
		return p, fmt.Errorf("seed %d: %w", seed, err)
	}
	return p, new(cli.Process).WriteBytes(reference, []byte(p.checksum))
}

func referenceChecksum(source string) (string, error) {
	module, err := output("", *clang, "--target=wasm32-wasi", "--no-wasm-opt", "-Wl,-z,stack-size=1048576",
		"-O0", "-s", "-w", "-I"+*include, "-o", "-", source)
	if err != nil {
		return "", err
	}
	checksum, err := runInterpreted(module)
	if errors.Is(err, errSlow) {
		return "", nil
	}
	return checksum, err
}

var firstComplaint = regexp.MustCompile(`.*(error|panic): .*`)

// output runs a command in dir. Its error holds the first line of complaint.
func output(dir, name string, args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &stderr, append(os.Environ(), nested+"=1")
	out, err := cmd.Output()
	if err != nil {
		complaint := firstComplaint.FindString(stderr.String())
		return nil, fmt.Errorf("%s: %w: %s", filepath.Base(name), err, complaint)
	}
	return out, nil
}
