package cli

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
)

// Standard names standard input or output where a file is expected.
const Standard = "-"

// Open opens a file, or standard input.
func Open(path string) (io.ReadCloser, error) {
	if path == Standard {
		return io.NopCloser(os.Stdin), nil
	}
	return os.Open(path)
}

// ReadFile reads all of a file, or of standard input.
func ReadFile(path string) ([]byte, error) {
	if path == Standard {
		return io.ReadAll(os.Stdin)
	}
	return os.ReadFile(path)
}

// WriteFile has write fill a file, or standard output. A regular file is replaced
// only once the new one is whole.
func WriteFile(path string, write func(io.Writer) error) error { return writeFile(path, 0o666, write) }

func writeFile(path string, mode os.FileMode, write func(io.Writer) error) error {
	if path == Standard {
		widenPipe(os.Stdout)
		return write(os.Stdout)
	}
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() {
		return writeInPlace(path, os.O_CREATE|os.O_TRUNC, mode, write)
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".weir-%x.tmp", rand.Uint64()))
	err := writeInPlace(temporary, os.O_CREATE|os.O_EXCL, mode, write)
	if err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
	}
	if failure := new(os.PathError); errors.As(err, &failure) && failure.Path == temporary {
		failure.Path = path
	}
	return err
}

func writeInPlace(path string, flags int, mode os.FileMode, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, mode)
	if err != nil {
		return err
	}
	if err := write(file); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}

// WriteBytes is WriteFile for contents that are at hand.
func WriteBytes(path string, contents []byte) error { return writeBytes(path, 0o666, contents) }

// WriteProgram is WriteBytes for a linked module. Builds expect that to be
// executable, and some systems can start it.
func WriteProgram(path string, contents []byte) error { return writeBytes(path, 0o777, contents) }

func writeBytes(path string, mode os.FileMode, contents []byte) error {
	return writeFile(path, mode, func(w io.Writer) error {
		_, err := w.Write(contents)
		return err
	})
}

// CheckOutput refuses an output that is one of the inputs.
func CheckOutput(output string, inputs ...string) error {
	target, err := os.Stat(output)
	if err != nil || output == Standard || !target.Mode().IsRegular() {
		return nil
	}
	if slices.ContainsFunc(inputs, func(input string) bool {
		source, err := os.Stat(input)
		return err == nil && os.SameFile(source, target)
	}) {
		return Usagef("the output %s is also an input", output)
	}
	return nil
}

// ParseStage parses the command line of a stage, which has one input and -o.
// Both are standard unless named.
func (c *Command) ParseStage(args []string) (input, output string, err error) {
	input, output = Standard, Standard
	c.Flags = append(c.Flags, OutputFlag(&output))
	operands, err := c.Parse(args)
	switch {
	case err != nil:
		return "", "", err
	case len(operands) > 1:
		return "", "", Usagef("expected one input, got %d", len(operands))
	case len(operands) == 1:
		input = operands[0]
	}
	return input, output, CheckOutput(output, input)
}

// OutputFlag returns -o.
func OutputFlag(p *string) Flag { return String("-o", Either, "FILE", p, "write to FILE") }

// Filter runs a stage from its input to its output.
func Filter(input, output string, stage func(io.Reader, io.Writer) error) error {
	in, err := Open(input)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	return WriteFile(output, func(out io.Writer) error { return stage(in, out) })
}
