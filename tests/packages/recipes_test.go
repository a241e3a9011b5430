//go:build packages

package packages_test

// A recipe builds, installs and tests one of Debian's source packages.
type recipe struct {
	name, suite string
	// These are shell commands. The first must succeed, and the second reports on each test.
	build, check string
	// excused gives the reason for each test that fails.
	excused map[string]string
}

const (
	configure = `./configure --host=wasm32-wasi --prefix="$PREFIX" && make -j2 && make install`
	noThreads = `./configure --host=wasm32-wasi --prefix="$PREFIX" --disable-threads && make -j2 && make install`
	makeCheck = `make -k -j2 check`
	cmake     = `cmake -B build.d -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$PREFIX"`
	ninja     = ` && cmake --build build.d && cmake --install build.d`
	ctest     = `ctest --test-dir build.d`
	quickJS   = `make CC="$CC" AR="$AR" STRIP="$STRIP" PREFIX="$PREFIX"`
)

// heedingModes starts a command to which a read-only folder is read-only. Root gives up its right to write there.
const heedingModes = `if [ "$(id -u)" = 0 ]; then chown -R 0 . && set -- setpriv --inh-caps=-dac_override --bounding-set=-dac_override; fi; "$@" `

const (
	processes = "starts a process"
	threads   = "starts a thread"
	dlopen    = "loads a shared library"
	expired   = "has a certificate that expired in 2023"
)

// recipes come after those of the libraries that they use.
var recipes = []recipe{
	{name: "zlib", build: `./configure --prefix="$PREFIX" && make -j2 && make install`, check: `make test && echo PASS: test || echo FAIL: test`},
	{name: "libpng1.6", build: cmake + ninja, check: ctest + " -j2"},
	{name: "freetype", build: cmake + ninja},
	{name: "libjpeg-turbo", build: cmake + " -DWITH_SIMD=OFF" + ninja, check: ctest + " -j2"},
	{name: "expat", build: cmake + " -S expat" + ninja, check: ctest},
	{name: "cmark", build: cmake + ninja, check: ctest, excused: map[string]string{
		"spectest_library": dlopen, "pathological_tests_library": dlopen, "roundtriptest_library": dlopen, "entity_library": dlopen,
	}},
	{name: "mbedtls", build: cmake + ninja, check: ctest, excused: map[string]string{"x509parse-suite": expired, "ssl-suite": expired}},
	{
		name:  "fribidi",
		build: `meson setup build.d --cross-file "$WEIR_MESON_CROSS" --prefix "$PREFIX" -Ddocs=false && meson install -C build.d`,
		check: `meson test -C build.d -t 10`,
	},
	{
		name: "quickjs", suite: "trixie", build: quickJS + " -j2 && " + quickJS + " install",
		check:   quickJS + ` -n test | grep '^./qjs ' | while read -r test; do $test && echo "PASS: ${test##*/}" || echo "FAIL: ${test##*/}"; done`,
		excused: map[string]string{"test_std.js": processes, "test_worker.js": threads, "test_bjson.js": dlopen, "test_point.js": dlopen},
	},
	{name: "libonig", build: "autoreconf -fi && " + configure, check: makeCheck},
	{name: "jq", build: "autoreconf -fi && " + configure, check: makeCheck + " NO_VALGRIND=1"},
	{name: "sed", build: noThreads, check: heedingModes + makeCheck, excused: map[string]string{
		"testsuite/execute-tests.sh": processes, "testsuite/posix-mode-s.sh": processes, "testsuite/sandbox.sh": processes, "testsuite/eval.sh": processes,
		"test-fcntl": processes, "test-pthread_sigmask1": processes, "test-sigprocmask": processes, "test-pthread-thread": threads,
	}},
	{name: "grep", build: noThreads, check: makeCheck, excused: map[string]string{
		"test-fcntl": processes, "test-pthread_sigmask1": processes, "test-sigprocmask": processes,
		"test-pthread-thread": threads, "stack-overflow": "catches SIGSEGV",
	}},
}
