package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

// Standard names standard input or output where a file is expected.
const Standard = "-"

// Protect keeps every output of the command from replacing these files.
func (p *Process) Protect(paths ...string) {
	for _, path := range paths {
		p.inputs.Store(path, nil)
	}
}

func (p *Process) checkOutput(output string) error {
	target, err := os.Stat(output)
	if err != nil {
		return nil
	}
	for input := range p.inputs.Range {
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
func (p *Process) Open(path string) (*os.File, error) {
	if p.Protect(path); path == Standard {
		return os.Stdin, nil
	}
	return os.Open(path)
}

// ReadFile reads all of a file, or of standard input.
func (p *Process) ReadFile(path string) ([]byte, error) {
	file, err := p.Open(path)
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

// Parse applies the flags on the command line, and returns the operands.
func (p *Process) Parse(c Command) (operands []string, err error) {
	args := p.Args
	if !c.PassesArgs {
		if args, err = p.ExpandResponseFiles(args); err != nil {
			return nil, err
		}
	}
	return c.Parse(args)
}

// ParseStage parses the command line of a stage, which has one input and -o.
// Both are standard unless named.
func (p *Process) ParseStage(c Command) (input, output string, err error) {
	input, output = Standard, Standard
	c.Flags = append(c.Flags, OutputFlag(&output))
	operands, err := p.Parse(c)
	switch {
	case err != nil:
		return "", "", err
	case len(operands) > 1:
		return "", "", Usagef("expected one input, got %d", len(operands))
	case len(operands) == 1:
		input = operands[0]
	}
	p.Protect(input)
	return input, output, nil
}

// Filter runs a stage from its input to its output.
func (p *Process) Filter(input, output string, stage func(io.Reader, io.Writer) error) error {
	in, err := p.Open(input)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	return p.WriteFile(output, func(out io.Writer) error { return stage(in, out) })
}
