package host_test

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/weircc/weir/runtime/host"
)

// engine runs a module and returns its status and any complaint.
type engine func(t *testing.T, wasm []byte, cfg host.Config) (status int, message string)

func onWazero(t *testing.T, wasm []byte, cfg host.Config) (int, string) {
	cfg.Args = append([]string{"m"}, cfg.Args...)
	status, err := host.Run(t.Context(), wasm, cfg)
	if err == nil {
		return status, ""
	}
	if trap := (*host.Trap)(nil); errors.As(err, &trap) != (status == host.TrapStatus) {
		t.Errorf("status %d goes with an error of type %T", status, err)
	}
	return status, err.Error()
}

var loader, loaderErr = filepath.Abs("../node/run.mjs")

func onNode(t *testing.T, wasm []byte, cfg host.Config) (int, string) {
	if _, err := exec.LookPath("node"); err != nil && os.Getenv("CI") != "true" {
		t.Skip("node is not installed")
	}
	file := filepath.Join(t.TempDir(), "m")
	if err := errors.Join(loaderErr, os.WriteFile(file, wasm, 0o600)); err != nil {
		t.Fatal(err)
	}
	args := []string{loader}
	for _, mount := range cfg.Mounts {
		args = append(args, "--dir", strings.TrimSuffix(mount.Host+":"+mount.Guest, ":"))
	}
	for _, variable := range cfg.Env {
		args = append(args, "--env", variable)
	}
	var message strings.Builder
	node := exec.Command("node", append(append(args, file), cfg.Args...)...)
	node.Stdin, node.Stdout, node.Stderr = cfg.Stdin, cfg.Stdout, &message
	if err := node.Run(); node.ProcessState == nil {
		t.Fatal(err)
	}
	return node.ProcessState.ExitCode(), message.String()
}

func onBothEngines(t *testing.T, test func(t *testing.T, run engine)) {
	t.Run("wazero", func(t *testing.T) { test(t, onWazero) })
	t.Run("node", func(t *testing.T) { test(t, onNode) })
}

// memoryAfter runs code, which must succeed quietly, and returns the start of its buffer.
func memoryAfter(t *testing.T, run engine, cfg host.Config, code ...[]byte) []byte {
	t.Helper()
	var output bytes.Buffer
	cfg.Stdout = &output
	if status, message := run(t, module(join(code...), transfer(fdWrite, 1, 512)), cfg); status != 0 || message != "" {
		t.Fatalf("status %d: %s", status, message)
	}
	return output.Bytes()
}

func text(memory []byte) string { return string(bytes.TrimRight(memory, "\x00")) }

func TestEndings(t *testing.T) {
	const advice = "stack overflow: raise the stack size by linking with -Wl,-z,stack-size=BYTES"
	outOfBounds := join(push(-8), load32, drop)
	onBothEngines(t, func(t *testing.T, run engine) {
		for name, c := range map[string]struct {
			wasm    []byte
			status  int
			message string
		}{
			"return":         {module(), 0, ""},
			"exit":           {module(call(procExit, 7)), 7, ""},
			"negative exit":  {module(call(procExit, -1)), 255, ""},
			"unreachable":    {module(unreachable), host.TrapStatus, "unreachable"},
			"division":       {module(push(1, 0), divide, drop), host.TrapStatus, "by zero"},
			"wild pointer":   {module(outOfBounds), host.TrapStatus, "out of bounds"},
			"low stack":      {module(push(16), setStack, outOfBounds), host.TrapStatus, advice},
			"wrapped stack":  {module(push(-16), setStack, outOfBounds), host.TrapStatus, advice},
			"deep recursion": {module(call(start)), host.TrapStatus, "stack overflow: calls are nested"},
			"not a module":   {[]byte("int main;"), 1, "WebAssembly"},
		} {
			status, message := run(t, c.wasm, host.Config{})
			if status != c.status || !strings.Contains(message, c.message) || c.message == "" && message != "" {
				t.Errorf("%s: got %d and %q, want %d and %q", name, status, message, c.status, c.message)
			}
		}
	})
}

func TestProgramSeesWhatItIsGiven(t *testing.T) {
	t.Setenv("SECRET", "of the host")
	onBothEngines(t, func(t *testing.T, run engine) {
		cfg := host.Config{Args: []string{"--dir", "b c"}, Env: []string{"A=1=2"}, Stdin: strings.NewReader("typed")}
		if got := text(memoryAfter(t, run, cfg, transfer(fdRead, 0, 100))); got != "typed" {
			t.Errorf("input is %q", got)
		}
		if got := text(memoryAfter(t, run, cfg, call(argsGet, 0, buffer), drop)); !strings.HasSuffix(got, "m\x00--dir\x00b c") {
			t.Errorf("arguments are %q", got)
		}
		if got := text(memoryAfter(t, run, cfg, call(environGet, 0, buffer), drop)); got != "A=1=2" {
			t.Errorf("environment is %q", got)
		}
		if got := text(memoryAfter(t, run, cfg, call(fdPrestatDirName, 3, buffer, 1), drop)); got != "" {
			t.Errorf("%q is mounted", got)
		}
	})
}

func TestClockAndRandomnessAreReal(t *testing.T) {
	onBothEngines(t, func(t *testing.T, run engine) {
		code := join(push(0), zero64, call(clockTimeGet, buffer), drop, call(randomGet, buffer+8, 16), drop)
		first, second := memoryAfter(t, run, host.Config{}, code), memoryAfter(t, run, host.Config{}, code)
		if now := time.Unix(0, int64(binary.LittleEndian.Uint64(first))); time.Since(now).Abs() > time.Hour {
			t.Errorf("the time is %v", now)
		}
		if bytes.Equal(first[8:], second[8:]) {
			t.Error("two runs drew the same random bytes")
		}
	})
}

func TestGrowthKeepsMemory(t *testing.T) {
	const far = 3000 << 16
	got := memoryAfter(t, onWazero, host.Config{}, push(buffer, 'a'), store32,
		push(3000), memoryGrow, drop, push(far, 'b'), store32, push(1), memoryGrow, drop,
		push(buffer+1, far), load32, store32)
	if text(got) != "ab" {
		t.Errorf("memory holds %q", text(got))
	}
}

func TestNullDeviceIsNoTerminal(t *testing.T) {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	const characterDevice = 2
	exitWithFileType := module(call(fdFdstatGet, 1, buffer), drop, push(buffer), load8, call(procExit))
	if status, message := onWazero(t, exitWithFileType, host.Config{Stdout: null}); status == characterDevice || message != "" {
		t.Errorf("file type %d: %s", status, message)
	}
	if err := null.Close(); err != nil {
		t.Error(err)
	}
}

func TestMounts(t *testing.T) {
	onBothEngines(t, func(t *testing.T, run engine) {
		dir, err := filepath.EvalSymlinks(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		t.Chdir(dir)
		named := func(fd int32, want string) []byte {
			return join(call(fdPrestatDirName, fd, buffer, int32(len(want))), drop)
		}

		cfg := host.Config{Mounts: []host.Mount{{Host: dir, Guest: "/data"}}}
		if got := text(memoryAfter(t, run, cfg, named(3, "/data"), call(pathCreateDirectory, 3, buffer+1, 4), drop)); got != "/data" {
			t.Errorf("the mount is named %q", got)
		}
		if _, err := os.Stat("data"); err != nil {
			t.Errorf("the program did not make its directory: %v", err)
		}

		cfg = host.Config{Mounts: []host.Mount{{Host: "data"}}}
		for i, want := range []string{"data", filepath.ToSlash(filepath.Join(dir, "data"))} {
			if got := text(memoryAfter(t, run, cfg, named(int32(3+i), want))); got != want {
				t.Errorf("mount %d is named %q, want %q", i, got, want)
			}
		}

		cfg = host.Config{Mounts: []host.Mount{{Host: "missing"}}, Stdout: io.Discard}
		if status, message := run(t, module(), cfg); status != 1 || !strings.Contains(message, "missing") {
			t.Errorf("a missing directory gives %d and %q", status, message)
		}
	})
}
