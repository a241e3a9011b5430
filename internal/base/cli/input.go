package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"sync"
)

// Standard names standard input or output where a file is expected.
const Standard = "-"

// inputs has as its keys the files that the command reads.
var inputs sync.Map

// Protect keeps every output of the command from replacing these files.
func Protect(paths ...string) {
	for _, path := range paths {
		inputs.Store(path, nil)
	}
}

func checkOutput(output string) error {
	target, err := os.Stat(output)
	if err != nil {
		return nil
	}
	for input := range inputs.Range {
		source, err := os.Stat(input.(string))
		if input == Standard {
			source, err = os.Stdin.Stat()
		}
		if err == nil && os.SameFile(source, target) {
			return Usagef("the output %s is also an input", output)
		}
	}
	return nil
}

// Open opens a file, or standard input.
func Open(path string) (*os.File, error) {
	if Protect(path); path == Standard {
		return os.Stdin, nil
	}
	return os.Open(path)
}

// ReadFile reads all of a file, or of standard input.
func ReadFile(path string) ([]byte, error) {
	file, err := Open(path)
	if err != nil {
		return nil, err
	}
	if path != Standard { // a program that is run may read on
		defer func() { _ = file.Close() }()
	}
	var size int64
	if info, err := file.Stat(); err == nil {
		size = info.Size()
	}
	return ReadAll(path, file, size)
}

// maxInput bounds a file that is read whole, since a device or a pipe may never end.
const maxInput = 256 << 20

// ReadAll reads the rest of a file, whose size is zero if it is not known.
func ReadAll(name string, r io.Reader, size int64) (data []byte, err error) {
	limited := io.LimitReader(r, maxInput+1)
	if size > 0 {
		buffer := bytes.NewBuffer(make([]byte, 0, min(size, maxInput+1)+bytes.MinRead))
		_, err = buffer.ReadFrom(limited)
		data = buffer.Bytes()
	} else {
		data, err = io.ReadAll(limited)
	}
	if len(data) > maxInput {
		return nil, fmt.Errorf("%s is larger than %d MiB", name, maxInput>>20)
	}
	return data, err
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
	Protect(input)
	return input, output, nil
}

// Filter runs a stage from its input to its output.
func Filter(input, output string, stage func(io.Reader, io.Writer) error) error {
	in, err := Open(input)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	return WriteFile(output, func(out io.Writer) error { return stage(in, out) })
}
