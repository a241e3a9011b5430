//go:build bazel

package bazel

import (
	"bytes"
	"encoding/binary"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"google.golang.org/protobuf/encoding/protowire"

	"github.com/weircc/weir/tests/internal/harness"
)

func TestRemoteExecution(t *testing.T) {
	args := []string{
		"//many", "--output_groups=+wat",
		"--remote_executor=grpc://" + startProxy(t, startBuildBox(t)),
		"--remote_download_outputs=all", "--noremote_upload_local_results",
		"--modify_execution_info=Weir.*=-no-cache", "--spawn_strategy=sandboxed,local", "--strategy_regexp=^Weir=remote",
	}
	shared.bazel(t, "build", "//many")
	local := shared.Read(t, "bazel-bin/many/many.wasm")
	for _, runner := range []string{"remote", "remote cache hit"} {
		shared.bazel(t, "clean")
		spawns := shared.spawns(t, append(args, "--disk_cache="+copyOfDiskCache(t))...)
		expectAllStages(t, spawns)
		for _, s := range spawns {
			if s.Runner != runner {
				t.Errorf("%v: got %q, want %q", s, s.Runner, runner)
			}
		}
		if shared.Read(t, "bazel-bin/many/many.wasm") != local {
			t.Errorf("the module by %s differs from the local one", runner)
		}
	}
}

// copyOfDiskCache supplies the compiler to one build, and keeps that build's
// results from the next.
func copyOfDiskCache(t *testing.T) string {
	dir := filepath.Join(scratch, "disk")
	if err := os.RemoveAll(dir); err != nil {
		t.Fatal(err)
	}
	harness.Process{}.Output(t, harness.Tool(t, "cp"), "-al", diskCache, dir)
	return dir
}

// startBuildBox returns the loopback address of a remote execution server.
func startBuildBox(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	address := listener.Addr().String()
	if err := listener.Close(); err != nil {
		t.Fatal(err)
	}
	start, runner := []string{filepath.Join(checkout, "tools", "offline", "run"), "buildbox-casd"}, "/usr/bin/buildbox-run-hosttools"
	if installed, err := exec.LookPath(filepath.Base(runner)); err == nil {
		start, runner = start[1:], installed
	}
	var log bytes.Buffer
	cmd := exec.CommandContext(t.Context(), start[0], append(start[1:], "--bind", address, "--buildbox-run", runner, "--jobs", "2", t.TempDir())...)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &log, &log, 10*time.Second
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := cmd.Wait(); t.Failed() {
			t.Logf("buildbox-casd: %v\n%s", err, &log)
		}
	})
	awaitListener(t, address)
	return address
}

func awaitListener(t *testing.T, address string) {
	for deadline := time.Now().Add(3 * time.Minute); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		if conn, err := net.Dial("tcp", address); err == nil {
			_ = conn.Close()
			return
		}
	}
	t.Fatal("nothing listens at", address)
}

// startProxy returns the address of a proxy for a server. BuildBox offers versions
// 2.1 and up of the API, and Bazel 7 asks for 2.0, so the proxy offers that too.
func startProxy(t *testing.T, server string) string {
	var grpc http.Protocols
	grpc.SetUnencryptedHTTP2(true)
	proxy := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: server})
	proxy.Transport, proxy.FlushInterval = &http.Transport{Protocols: &grpc}, -1
	proxy.ModifyResponse = func(r *http.Response) error {
		moveStatusToTrailers(r)
		if !strings.HasSuffix(r.Request.URL.Path, "/GetCapabilities") {
			return nil
		}
		reply, err := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(offerVersion2(reply)))
		return err
	}
	front := httptest.NewUnstartedServer(proxy)
	front.Config.Protocols = &grpc
	front.Start()
	t.Cleanup(front.Close)
	return front.Listener.Addr().String()
}

// moveStatusToTrailers splits a gRPC reply that is a status alone, such as a cache miss.
// Its headers must end the stream, but the proxy may flush them before it sees the end.
func moveStatusToTrailers(r *http.Response) {
	if r.Header.Get("Grpc-Status") != "" {
		r.Header, r.Trailer = http.Header{"Content-Type": r.Header["Content-Type"]}, r.Header
		r.Trailer.Del("Content-Type")
	}
}

// offerVersion2 rewrites a gRPC frame that holds ServerCapabilities.
func offerVersion2(frame []byte) []byte {
	const headerSize, lowAPIVersion, major = 5, 4, 1
	version := protowire.AppendVarint(protowire.AppendTag(nil, major, protowire.VarintType), 2)
	message := protowire.AppendBytes(protowire.AppendTag(nil, lowAPIVersion, protowire.BytesType), version)
	for rest := frame[min(headerSize, len(frame)):]; len(rest) > 0; {
		number, _, size := protowire.ConsumeField(rest)
		if size < 0 {
			return frame
		}
		if number != lowAPIVersion {
			message = append(message, rest[:size]...)
		}
		rest = rest[size:]
	}
	return append(binary.BigEndian.AppendUint32([]byte{0}, uint32(len(message))), message...)
}
