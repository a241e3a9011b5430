// Package worker lets a stage stay running for Bazel, as a multiplex persistent worker.
package worker

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/weircc/weir/internal/base/cli"
)

// These are the messages of Bazel's worker protocol, in its JSON form.
type (
	request struct {
		Arguments []string `json:"arguments"`
		ID        int      `json:"requestId"`
	}
	response struct {
		ExitCode int    `json:"exitCode"`
		Output   string `json:"output"`
		ID       int    `json:"requestId"`
	}
)

const flagFile = "--flagfile="

// Capable returns a command that does what stage does, unless its one argument is one of
// Bazel's: --persistent_worker, or --flagfile= and a file with an argument on each line.
func Capable(stage func(*cli.Process) error) func(*cli.Process) error {
	once := func(p *cli.Process) error {
		if len(p.Args) == 1 && strings.HasPrefix(p.Args[0], flagFile) {
			text, err := p.ReadFile(p.Args[0][len(flagFile):])
			if err != nil {
				return err
			}
			p.Args = strings.Split(strings.TrimSuffix(string(text), "\n"), "\n")
		}
		return stage(p)
	}
	return func(p *cli.Process) error {
		if !slices.Equal(p.Args, []string{"--persistent_worker"}) {
			return once(p)
		}
		// A stage must not take the requests for its input, or write among the responses.
		requests, responses := os.Stdin, os.Stdout
		os.Stdin, os.Stdout = nil, os.Stderr
		return serve(p.Name, once, requests, responses)
	}
}

// serve runs the requests at once, and answers each when it is done.
func serve(name string, stage func(*cli.Process) error, requests io.Reader, responses io.Writer) error {
	var running sync.WaitGroup
	var answering sync.Mutex
	defer running.Wait()
	for decoder := json.NewDecoder(requests); ; {
		var r request
		if err := decoder.Decode(&r); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		running.Go(func() {
			var output bytes.Buffer
			status := (&cli.Process{Name: name, Args: r.Arguments, Stderr: &output}).Run(stage, &output)
			answering.Lock()
			defer answering.Unlock()
			_ = json.NewEncoder(responses).Encode(response{status, output.String(), r.ID}) // If Bazel is gone, so are the requests.
		})
	}
}
