package host

import (
	"context"
	"os"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
	"github.com/tetratelabs/wazero/sys"
)

// system is WASI for one run: wazero's functions, with mends around them.
type system struct {
	streams streams
	// sharesRoot is set if an absolute path means to the program what it does to the host.
	sharesRoot bool
	onProfile  func([]byte)
	// What wazero's interface to a file system has no room for passes beside it.
	// Each is about the current call.
	failure  errno    // its true error, if wazero lacks that code
	noFollow bool     // it is about a link itself
	examined *os.File // the file whose status it has asked for
}

// call is a WASI function. It finds its arguments on the stack, and leaves its errno there.
type call = api.GoModuleFunc

// instantiate provides the WASI functions that the engine's module imports.
func (s *system) instantiate(ctx context.Context, e *engine) error {
	// wazero gives its functions out only as a compiled module, which is cheapest to interpret.
	donor := wazero.NewRuntimeWithConfig(ctx, wazero.NewRuntimeConfigInterpreter())
	defer func() { _ = donor.Close(ctx) }()
	stock, err := wasi_snapshot_preview1.NewBuilder(donor).Compile(ctx)
	if err != nil {
		return err
	}
	functions, builder := stock.ExportedFunctions(), e.NewHostModuleBuilder(wasi_snapshot_preview1.ModuleName)
	for _, imported := range e.code.ImportedFunctions() {
		module, name, _ := imported.Import()
		if f := functions[name]; f != nil && module == wasi_snapshot_preview1.ModuleName {
			mended := s.mend(name, f.GoFunction().(api.GoModuleFunction).Call)
			builder.NewFunctionBuilder().WithGoModuleFunction(s.finish(mended), f.ParamTypes(), f.ResultTypes()).Export(name)
		}
	}
	_, err = builder.Instantiate(ctx)
	return err
}

func (s *system) mend(name string, stock call) call {
	switch name {
	case "fd_read":
		return s.streams.read(stock)
	case "fd_write":
		return s.streams.write(stock)
	case "fd_seek":
		return s.streams.seek(stock, 3)
	case "fd_tell":
		return s.streams.seek(stock, 1)
	case "fd_close":
		return s.streams.close(stock)
	case "fd_fdstat_get":
		return s.getFlags(stock)
	case "fd_fdstat_set_flags":
		return s.streams.setFlags(stock)
	case "fd_filestat_get":
		return s.streams.stat(stock)
	case "fd_filestat_set_times":
		return s.streams.setTimes(stock)
	case "proc_exit":
		return s.collectProfile(stock)
	case "path_filestat_set_times", "path_link":
		return s.heedLookup(stock)
	}
	return stock
}

// finish gives a call its true error. Once the context has ended, no call starts or returns.
func (s *system) finish(inner call) call {
	return func(ctx context.Context, m api.Module, stack []uint64) {
		stopIfDone(ctx)
		s.failure, s.noFollow, s.examined = 0, false, nil
		inner(ctx, m, stack)
		if s.failure != 0 && errno(stack[0]) == errnoIO {
			stack[0] = uint64(s.failure)
		}
		stopIfDone(ctx)
	}
}

// exit ends the program from within a call, in the way of wazero's proc_exit.
func exit(status uint32) { panic(sys.NewExitError(status)) }

func stopIfDone(ctx context.Context) {
	if ctx.Err() != nil {
		exit(sys.ExitCodeContextCanceled)
	}
}

// heedLookup tells the file system whether to follow a link, and wazero always to do so.
// Otherwise it would set times through a file opened for writing, and so follow the link.
func (s *system) heedLookup(stock call) call {
	const followLinks = 1
	return func(ctx context.Context, m api.Module, stack []uint64) {
		s.noFollow = stack[1]&followLinks == 0
		stack[1] |= followLinks
		stock(ctx, m, stack)
	}
}
