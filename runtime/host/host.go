// Package host runs WASI command modules on wazero. It serves Weir's own commands
// and the root package, and is not a stable API.
package host

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/experimental"
	"github.com/tetratelabs/wazero/sys"
)

// Config describes a run. A program sees nothing else of the host, besides clocks
// and randomness.
type Config struct {
	// Args is the command line, starting with the program's name.
	Args []string
	// Env holds the environment as KEY=VALUE strings.
	Env []string
	// Mounts are the directories that the program may use.
	Mounts []Mount
	// WorkingDirectory, if not empty, is where a program with Weir's C library starts.
	// It is an absolute path, and needs the host's root mounted as the root.
	WorkingDirectory string
	// FollowLinks lets symbolic links lead out of them.
	FollowLinks bool
	// MaxPages, if not zero, bounds the program's memory, in pages of 64 KiB.
	MaxPages uint32
	// Stdin is the standard input. Nil is an empty one.
	Stdin io.Reader
	// Stdout and Stderr receive the program's output. Nil discards it.
	Stdout, Stderr io.Writer
	// Cache keeps compiled code between runs. The zero Cache keeps none.
	Cache Cache
	// OnStart, if not nil, is called just before the program's first instruction.
	OnStart func()
	// OnProfile, if not nil, receives the profile of a program with counters that has ended
	// without saving it. The bytes last only for the call.
	OnProfile func([]byte)
}

// Run executes the module's _start function and returns its exit status. If
// the program traps, the status is [TrapStatus] and the error is a [*Trap]. Any
// other error means that the program could not be started.
//
// If ctx can end, that interrupts the program. wazero's checks for it slow every
// loop down several times over, so the commands pass one that cannot.
func Run(ctx context.Context, wasm []byte, cfg Config) (exitCode int, err error) {
	if ctx.Done() == nil {
		return run(ctx, wasm, cfg)
	}
	exitCode, err = abandonIfStuck(ctx, grace, func() (int, error) { return run(ctx, wasm, cfg) })
	if err != nil && exitCode == 0 {
		exitCode = 1
	}
	return exitCode, err
}

func run(ctx context.Context, wasm []byte, cfg Config) (exitCode int, err error) {
	mounts := mounter{system: &system{sharesRoot: cfg.WorkingDirectory != "", onProfile: cfg.OnProfile}, opened: map[Mount]*confinedFS{}}
	defer mounts.close()
	moduleConfig, err := cfg.moduleConfig(ctx, &mounts)
	if err != nil {
		return 1, err
	}
	if err := ctx.Err(); err != nil {
		return 1, err
	}
	ctx = experimental.WithCompilationWorkers(ctx, runtime.GOMAXPROCS(0))

	engine, err := cfg.Cache.compile(ctx, source{wasm, cfg.MaxPages})
	if err != nil && ctx.Err() != nil {
		return 1, ctx.Err()
	}
	if err != nil && cfg.MaxPages != 0 && strings.Contains(err.Error(), "over limit of") {
		return 1, fmt.Errorf("the module needs more memory to start than the limit allows: %w", err)
	}
	if err != nil {
		return 1, fmt.Errorf("not a valid WebAssembly module: %w", err)
	}
	defer func() {
		if closeErr := engine.close(ctx); err == nil {
			err = closeErr
		}
	}()
	if err := mounts.system.instantiate(ctx, engine); err != nil {
		return 1, err
	}

	// Go cannot preempt compiled wasm, so a collection that overlaps the run
	// spins on another core. Collecting now puts the next one far off.
	runtime.GC()

	if cfg.OnStart != nil {
		cfg.OnStart()
	}
	started := time.Now()
	moduleConfig = moduleConfig.WithNanotime(func() int64 { return int64(time.Since(started)) }, 1)
	module, err := engine.instantiate(ctx, moduleConfig)
	if err != nil {
		return 1, fmt.Errorf("cannot instantiate the module: %w", err)
	}
	start := module.ExportedFunction("_start")
	if start == nil {
		return 1, errors.New("the module is not a program: it exports no _start function")
	}

	_, err = start.Call(ctx)
	var exit *sys.ExitError
	switch {
	case err == nil:
		return 0, nil
	case ctx.Err() != nil:
		return 1, ctx.Err()
	case errors.As(err, &exit):
		return int(exit.ExitCode() & 0xff), nil
	default:
		return TrapStatus, newTrap(err, module, engine.code)
	}
}

func (cfg Config) moduleConfig(ctx context.Context, mounts *mounter) (wazero.ModuleConfig, error) {
	files, err := mounts.config(cfg.Mounts, cfg.FollowLinks)
	if err != nil {
		return nil, err
	}
	if dir := cfg.WorkingDirectory; len(dir) > len("/") { // WASI has no word for it but the name of a mount
		files = files.WithDirMount(dir, dir+"/.")
	}
	config := wazero.NewModuleConfig().
		WithStartFunctions().
		WithArgs(cfg.Args...).
		WithFSConfig(files).
		WithSysWalltime().
		WithNanosleep(func(ns int64) { sleep(ctx, time.Duration(ns)) }).
		WithRandSource(rand.Reader)
	for _, variable := range cfg.Env {
		key, value, ok := strings.Cut(variable, "=")
		if !ok || key == "" {
			return nil, fmt.Errorf("environment variable %q is not of the form KEY=VALUE", variable)
		}
		config = config.WithEnv(key, value)
	}
	streams := &mounts.system.streams
	if stdin := cfg.Stdin; stdin != nil && !isNullDevice(stdin) {
		if _, isFile := stdin.(*os.File); !isFile && ctx.Done() != nil {
			stdin = &impatientReader{ctx: ctx, from: stdin}
		}
		config, streams[0].value = config.WithStdin(stdin), stdin
	}
	if !isNullDevice(cfg.Stdout) {
		config, streams[1].value = config.WithStdout(cfg.Stdout), cfg.Stdout
	}
	if !isNullDevice(cfg.Stderr) {
		config, streams[2].value = config.WithStderr(cfg.Stderr), cfg.Stderr
	}
	return config, nil
}

// isNullDevice reports whether stream is the null device. wazero presents every
// character device as a terminal, so such a stream is better left unset, which
// behaves the same and is no terminal.
func isNullDevice(stream any) bool {
	file, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err == nil && os.SameFile(info, null)
}
