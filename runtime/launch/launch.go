// Package launch is what weir run and weir-run share: it runs a module as if it
// were the command's own process.
package launch

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/runtime/host"
)

// Options holds what the user gives a program.
type Options struct {
	config       host.Config
	noCache      bool
	inherits     bool
	stackProfile string
	timeout      time.Duration
}

// Flags returns the options of both commands.
func (o *Options) Flags() []cli.Flag {
	return []cli.Flag{
		{Name: "--dir", Form: cli.Assigned, Arg: "HOST[:GUEST][:ro]", Help: "let the program use a directory, or with :ro only read it", Set: o.addDir},
		cli.Bool("--follow-links", &o.config.FollowLinks, "let symbolic links lead out of the directories"),
		{Name: "--env", Form: cli.Assigned, Arg: "KEY=VALUE", Help: "set a variable for the program", Set: o.addVariable},
		{Name: "--timeout", Form: cli.Assigned, Arg: "TIME", Help: "stop the program after seconds, or a time such as 500ms", Set: o.setTimeout},
		{Name: "--max-memory", Form: cli.Assigned, Arg: "SIZE", Help: "let its memory grow to a size such as 64M at most", Set: o.setMaxMemory},
		cli.Bool("--no-cache", &o.noCache, "neither use nor keep compiled code; so does WEIR_CACHE=off"),
		cli.String("--stack-profile", cli.Assigned, "FILE.svg", &o.stackProfile, "plot stack depth, and print the peak and the largest frames"),
	}
}

func (o *Options) addDir(value string) error {
	value, readOnly := strings.CutSuffix(value, ":ro")
	drive := filepath.VolumeName(value)
	path, guest, _ := strings.Cut(value[len(drive):], ":")
	o.config.Mounts = append(o.config.Mounts, host.Mount{Host: drive + path, Guest: guest, ReadOnly: readOnly})
	return nil
}

func (o *Options) addVariable(value string) error {
	if strings.Index(value, "=") < 1 {
		return errors.New("expected KEY=VALUE")
	}
	o.config.Env = append(o.config.Env, value)
	return nil
}

// Inherit gives the program what a native one would have: every file, the working
// directory and the environment.
func (o *Options) Inherit() error {
	dir, err := syscall.Getwd() // which has no links, unlike PWD
	volume := filepath.VolumeName(dir)
	o.config.Mounts = append(o.config.Mounts, host.Mount{Host: volume + string(filepath.Separator), Guest: "/"})
	o.config.WorkingDirectory, o.config.FollowLinks = filepath.ToSlash(dir[len(volume):]), true
	o.inherits = true
	for _, variable := range os.Environ() {
		_ = o.addVariable(variable) // Windows has some without a name
	}
	return err
}

// nameAsTyped undoes a search of PATH. The system tells a launcher only of its result,
// where a native program is told the name.
func nameAsTyped(path string) string {
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		if name := filepath.Base(path); filepath.IsAbs(dir) && filepath.Clean(path) == filepath.Join(dir, name) {
			return name
		}
	}
	return path
}

// Module returns the module in a file, which is in WebAssembly's binary format from its
// start, or in a launcher from its second line.
func Module(file []byte) (module []byte, ok bool) {
	if bytes.HasPrefix(file, []byte("#!")) {
		_, file, _ = bytes.Cut(file, []byte("\n"))
	}
	return file, bytes.HasPrefix(file, []byte("\x00asm"))
}

// Run runs a module with the process's standard streams, and returns its exit
// status as cli.Main wants it. The first argument is the program's name.
func (o *Options) Run(p *cli.Process, module []byte, args []string) error {
	if o.inherits {
		args[0] = nameAsTyped(args[0])
	}
	return o.withTimeout(args[0], func(started func()) error { return o.run(p, module, args, started) })
}

func (o *Options) run(p *cli.Process, module []byte, args []string, started func()) error {
	config := o.config
	config.OnStart = started
	config.Args, config.Stdin, config.Stdout, config.Stderr = args, os.Stdin, os.Stdout, os.Stderr
	var unsaved error
	saveProfile(p, module, &config, &unsaved)
	status, err := o.execute(p, module, config)
	err = errors.Join(err, unsaved)
	if trap := new(host.Trap); errors.As(err, &trap) {
		return cli.Exit{Status: status, Err: fmt.Errorf("%s: %w", args[0], err), Detail: trap.Backtrace.String()}
	}
	if err != nil {
		return err
	}
	return cli.Exit{Status: status}
}
